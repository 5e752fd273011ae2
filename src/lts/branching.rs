//! Branching bisimilarity, by signature refinement. It is finer than weak bisimilarity and needs no
//! saturation.
//!
//! States on a silent cycle are equivalent, so each cycle first becomes one state. A silent step
//! within a block is *inert*. A state's signature lists its steps: each by its letter and the block
//! of its target, but an inert one by the signature of its target. A state that adds nothing to the
//! signature of an inert successor takes that one instead. So a block whose states have one
//! signature is stable, and equivalent states always get the same. These are the inductive
//! signatures of Martens and Laveaux, *Faster signature refinement for branching bisimilarity
//! minimization*, 2026.
//!
//! A round looks only at the states whose signature the last round's splits have changed.
//!
//! A silent may transition counts as visible here. Hiding it afterwards keeps the classes
//! equivalent, and so does dropping it, so they hold for the moves of both modalities.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashSet;

use super::adjacency::{Adjacency, Successor};
use super::letter::Letter;
use super::partition::{BlockId, Partition};
use super::system::StateId;
use crate::budget::Progress;
use crate::index::{Groups, IdVec, Interner, define_id, sorted_set};

/// A system's quotient by branching bisimilarity. The tables hold only for states that can be
/// reached.
pub struct BranchingQuotient {
    /// The quotient, with a state for each class and no inert steps.
    pub system: Adjacency,
    pub class_of: IdVec<StateId, StateId>,
    /// The silent component of each state. States on one silent cycle share it, and every other
    /// silent step leads to a lesser component.
    pub component_of: IdVec<StateId, StateId>,
}

/// The quotient of what the initial state and the other `roots` reach.
pub fn branching_quotient(system: &Adjacency, roots: &[StateId]) -> BranchingQuotient {
    let (acyclic, component_of) = without_silent_cycles(system, roots);
    let partition = Refinement::new(&acyclic).run();

    let mut class_of_block = IdVec::<BlockId, _>::filled(partition.block_count(), None);
    let mut bottom_states = IdVec::<StateId, StateId>::default();
    let classes = acyclic.successors.keys().map(|state| {
        *class_of_block[partition.block_of[state]].get_or_insert_with(|| bottom_states.push(state))
    });
    let classes: IdVec<StateId, StateId> = classes.collect();

    // The least state of a class has no inert step, and so has every step of the class itself.
    let mut successors = Groups::default();
    for &state in bottom_states.iter() {
        let mut seen = FxHashSet::default();
        let steps = acyclic.successors[state].iter();
        let steps = steps.map(|&step| Successor { to: classes[step.to], ..step });
        successors.push(steps.filter(|step| seen.insert((step.letter, step.to))));
    }
    BranchingQuotient {
        system: Adjacency { initial: classes[acyclic.initial], successors },
        class_of: component_of.map(|&component| classes[component]),
        component_of,
    }
}

/// The reachable part with a state for each silent component, and the component of each state.
fn without_silent_cycles(
    system: &Adjacency,
    roots: &[StateId],
) -> (Adjacency, IdVec<StateId, StateId>) {
    let mut silent = DiGraph::<StateId, ()>::new();
    let mut node_of = IdVec::<StateId, Option<NodeIndex>>::filled(system.state_count(), None);
    for &root in [system.initial].iter().chain(roots) {
        node_of[root].get_or_insert_with(|| silent.add_node(root));
    }
    let mut node = NodeIndex::new(0);
    while let Some(&state) = silent.node_weight(node) {
        for step in &system.successors[state] {
            let target = *node_of[step.to].get_or_insert_with(|| silent.add_node(step.to));
            if step.letter == Letter::SILENT {
                silent.add_edge(node, target, ());
            }
        }
        node = NodeIndex::new(node.index() + 1);
    }

    // The components come in reverse topological order.
    let components: IdVec<StateId, _> = kosaraju_scc(&silent).into_iter().collect();
    let mut component_of = IdVec::filled(system.state_count(), StateId::default());
    for component in components.ids() {
        for &node in &components[component] {
            component_of[silent[node]] = component;
        }
    }
    let mut successors = Groups::default();
    for component in components.ids() {
        let steps = components[component].iter().flat_map(|&node| &system.successors[silent[node]]);
        let steps = steps.map(|&step| Successor { to: component_of[step.to], ..step });
        successors.push(steps.filter(|step| step.letter != Letter::SILENT || step.to != component));
    }
    (Adjacency { initial: component_of[system.initial], successors }, component_of)
}

define_id! {
    /// A signature of the current round. It is greater than those that it mentions.
    SignatureId
}

/// One step in a signature. The inert ones sort last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Step {
    Into(Letter, BlockId),
    /// `None` is the signature that all unchanged states of the block share.
    Inert(Option<SignatureId>),
}

struct Refinement<'a> {
    /// Its silent steps lead to lesser states.
    system: &'a Adjacency,
    incoming: Groups<StateId, (Letter, StateId)>,
    partition: Partition,
    /// During a round, the new signature of each state whose signature has changed.
    signature_of: IdVec<StateId, Option<SignatureId>>,
    is_changed: IdVec<StateId, bool>,
}

impl<'a> Refinement<'a> {
    fn new(system: &'a Adjacency) -> Self {
        let count = system.state_count();
        let incoming = system.successors.keys().flat_map(|from| {
            system.successors[from].iter().map(move |step| (step.to, (step.letter, from)))
        });
        Self {
            system,
            incoming: Groups::new(count, incoming),
            partition: Partition::new(count),
            signature_of: IdVec::filled(count, None),
            is_changed: IdVec::filled(count, false),
        }
    }

    fn run(mut self) -> Partition {
        let mut changed: Vec<StateId> = self.system.successors.keys().collect();
        for round in 1.. {
            let old_blocks = self.partition.block_count();
            let groups = self.group_by_signature(&changed);
            for signature in groups.keys() {
                self.partition.split(&groups[signature], round);
                Progress::tick(Progress::Classes, self.partition.block_count());
            }
            changed = self.changed_by_blocks_from(old_blocks);
            if changed.is_empty() {
                break;
            }
        }
        self.partition
    }

    /// Groups the `states` by their new signatures. They must be in ascending order, so that each
    /// comes after its inert successors.
    fn group_by_signature(&mut self, states: &[StateId]) -> Groups<SignatureId, StateId> {
        let mut signatures = Interner::<SignatureId, Vec<Step>>::default();
        let mut grouped = Vec::with_capacity(states.len());
        for &state in states {
            let steps = self.steps(state);
            let signature = match steps.split_last() {
                Some((&Step::Inert(Some(greatest)), others))
                    if others
                        .iter()
                        .all(|step| signatures[greatest].binary_search(step).is_ok()) =>
                {
                    greatest
                }
                _ => signatures.intern(steps),
            };
            self.signature_of[state] = Some(signature);
            grouped.push((signature, state));
        }
        for &state in states {
            self.signature_of[state] = None;
        }
        Groups::new(signatures.len(), grouped.iter().copied())
    }

    fn steps(&self, state: StateId) -> Vec<Step> {
        let steps = self.system.successors[state].iter().map(|step| {
            if self.is_inert(state, step.letter, step.to) {
                Step::Inert(self.signature_of[step.to])
            } else {
                Step::Into(step.letter, self.partition.block_of[step.to])
            }
        });
        sorted_set(steps.collect())
    }

    /// The states that are in a new block or, after inert steps, can step into one.
    fn changed_by_blocks_from(&mut self, first: usize) -> Vec<StateId> {
        let new_blocks = self.partition.ranges_from(first);
        let moved = new_blocks.flat_map(|range| self.partition.states_in(range));
        let mut open = Vec::new();
        for &state in moved {
            open.push(state);
            open.extend(self.incoming[state].iter().map(|&(_, from)| from));
        }
        let mut changed = Vec::new();
        while let Some(state) = open.pop() {
            if !std::mem::replace(&mut self.is_changed[state], true) {
                changed.push(state);
                let steps = self.incoming[state].iter();
                let inert = steps.filter(|&&(letter, from)| self.is_inert(from, letter, state));
                open.extend(inert.map(|&(_, from)| from));
            }
        }
        for &state in &changed {
            self.is_changed[state] = false;
        }
        sorted_set(changed)
    }

    fn is_inert(&self, from: StateId, letter: Letter, to: StateId) -> bool {
        letter == Letter::SILENT && self.partition.block_of[from] == self.partition.block_of[to]
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::index::{Id, ids};
    use crate::lts::{LabelId, Modality, Saturation};

    /// The definition: the greatest relation in which each step is matched after silent ones.
    fn naive(system: &Adjacency) -> FxHashSet<(StateId, StateId)> {
        let saturation = Saturation::new(system.clone());
        let states = || system.successors.keys();
        let mut relation =
            FxHashSet::from_iter(states().flat_map(|s| states().map(move |t| (s, t))));
        loop {
            let is_matched = |s, t| {
                system.successors[s].iter().all(|step| {
                    let answers = |before| {
                        relation.contains(&(s, before))
                            && system.successors[before].iter().any(|answer| {
                                answer.letter == step.letter
                                    && relation.contains(&(step.to, answer.to))
                            })
                    };
                    step.is_silent() && relation.contains(&(step.to, t))
                        || saturation.closure([t], Modality::Must).into_iter().any(answers)
                })
            };
            let kept =
                relation.iter().copied().filter(|&(s, t)| is_matched(s, t) && is_matched(t, s));
            let kept = FxHashSet::from_iter(kept);
            if kept.len() == relation.len() {
                return relation;
            }
            relation = kept;
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 3000, ..Default::default() })]

        #[test]
        fn the_classes_are_those_of_the_definition(
            steps in prop::collection::vec((0..12_usize, 0..5_usize, 0..12_usize), 0..26),
        ) {
            let steps = steps.iter().map(|&(from, letter, to)| {
                let letter = Letter::of(LabelId::new(letter / 2), Modality::Must);
                (StateId::new(from), Successor { letter, to: StateId::new(to), number: 0 })
            });
            let system = Adjacency { initial: StateId::default(), successors: Groups::new(12, steps) };
            let states = Vec::from_iter(ids(0..12));
            let class_of = branching_quotient(&system, &states).class_of;
            let relation = naive(&system);
            for (&s, &t) in states.iter().flat_map(|s| states.iter().map(move |t| (s, t))) {
                prop_assert_eq!(class_of[s] == class_of[t], relation.contains(&(s, t)));
            }
        }
    }
}
