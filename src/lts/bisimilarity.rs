//! Bisimilarity in O(m log n), after Paige and Tarjan, *Three partition refinement algorithms*,
//! 1987.
//!
//! Transitions that share their source, their kind and the *region* of their target share a
//! counter. Regions are unions of blocks, and every block is stable under every region. Making a
//! block a region of its own splits the others three ways: into states that can step only into
//! that block, only into the rest of its old region, or into both. The counters tell the last two
//! apart without looking at the rest. A new block is always the smaller half, so a state is in one
//! at most log n times; once all have been made regions, blocks are stable under blocks.
//!
//! Each round makes regions of the blocks as the last round left them. So round k parts exactly
//! those states that the maximizer needs k rounds of the bisimulation game to tell apart.

use super::adjacency::Adjacency;
use super::label::Modality;
use super::letter::Letter;
use super::partition::{BlockId, Partition};
use super::system::{StateId, TransitionId};
use crate::budget::Progress;
use crate::index::{Groups, Id, IdVec, define_id};

define_id! {
    /// Transitions of one kind can answer each other.
    Kind
}

impl Kind {
    /// Splits this kind in two: one for its must transitions, and one for its may transitions.
    pub fn split_by(self, modality: Modality) -> Self {
        Self(2 * self.0 + u32::from(modality == Modality::May))
    }
}

impl From<Letter> for Kind {
    /// Each letter answers only itself.
    fn from(letter: Letter) -> Self {
        Self::new(letter.index())
    }
}

/// The classes of the reachable states of one system.
pub struct Classes(IdVec<StateId, Option<Member>>);

#[derive(Clone, Copy)]
pub struct Member {
    pub block: BlockId,
    /// The first state of the same system in the same block.
    pub representative: StateId,
}

impl Classes {
    pub fn of(&self, state: StateId) -> Option<Member> {
        self.0[state]
    }

    /// Whether `state` is bisimilar to `other_state`, of the system with the `other` classes.
    pub fn are_bisimilar(&self, state: StateId, other: &Self, other_state: StateId) -> bool {
        self.of(state).zip(other.of(other_state)).is_some_and(|(a, b)| a.block == b.block)
    }

    /// The first state of the class of `state`. A state that cannot be reached stands for itself.
    pub fn representative(&self, state: StateId) -> StateId {
        self.of(state).map_or(state, |member| member.representative)
    }
}

/// Partitions the states of all `systems`, so that two share a block if and only if they are
/// bisimilar. The `kind` of a transition follows from its letter and its place among those of its
/// state.
pub fn bisimilarity<const N: usize>(
    systems: [&Adjacency; N],
    kind: &mut dyn FnMut(Letter, usize) -> Kind,
) -> ([Classes; N], Partition) {
    let mut union = Union::default();
    union.steps.reserve_exact(systems.iter().map(|system| system.successors.items().len()).sum());
    let numbers = systems.map(|system| union.add(system, kind));
    let partition = union.refine();
    (numbers.map(|numbers| classes(&numbers, &partition)), partition)
}

fn classes(numbers: &IdVec<StateId, Option<StateId>>, partition: &Partition) -> Classes {
    let mut firsts = vec![None; partition.block_count()];
    let members = numbers.ids().map(|state| {
        let block = partition.block_of[numbers[state]?];
        Some(Member { block, representative: *firsts[block.index()].get_or_insert(state) })
    });
    Classes(members.collect())
}

/// The reachable parts of some systems, side by side.
#[derive(Default)]
struct Union {
    state_count: usize,
    kind_count: usize,
    /// Each step, after its target.
    steps: Vec<(StateId, Step)>,
}

#[derive(Clone, Copy, Default)]
struct Step {
    source: StateId,
    kind: Kind,
    id: TransitionId,
}

impl Union {
    /// Adds the reachable part of a `system`, and returns the numbers that its states get.
    fn add(
        &mut self,
        system: &Adjacency,
        kind: &mut dyn FnMut(Letter, usize) -> Kind,
    ) -> IdVec<StateId, Option<StateId>> {
        let mut numbers = IdVec::filled(system.state_count(), None);
        let first = self.state_count;
        let mut found = vec![system.initial];
        numbers[system.initial] = Some(StateId::new(first));
        while let Some(&state) = found.get(self.state_count - first) {
            let source = StateId::new(self.state_count);
            self.state_count += 1;
            for (place, successor) in system.successors[state].iter().enumerate() {
                let kind = kind(successor.letter, place);
                let target = *numbers[successor.to].get_or_insert_with(|| {
                    found.push(successor.to);
                    StateId::new(first + found.len() - 1)
                });
                self.kind_count = self.kind_count.max(kind.index() + 1);
                self.steps.push((target, Step { source, kind, id: Id::new(self.steps.len()) }));
            }
        }
        numbers
    }

    fn refine(self) -> Partition {
        let incoming = Groups::new(self.state_count, self.steps.iter().copied());
        drop(self.steps);
        let mut partition = Partition::new(self.state_count);
        let mut counters = Counters::new(self.state_count, incoming.items().len());
        let mut by_kind = vec![Vec::new(); self.kind_count];
        let mut splitters = Vec::new();
        let mut kinds = Vec::new();
        let mut round = 0;
        let mut regions = 0;
        while regions < partition.block_count() {
            round += 1;
            splitters.extend(partition.ranges_from(regions));
            for splitter in splitters.drain(..) {
                regions += 1;
                Progress::tick(Progress::Classes, regions);
                for &step in partition.states_in(splitter).iter().flat_map(|&to| &incoming[to]) {
                    let steps = &mut by_kind[step.kind.index()];
                    if steps.is_empty() {
                        kinds.push(step.kind);
                    }
                    steps.push(step);
                }
                for kind in kinds.drain(..) {
                    counters.move_to_new_region(&by_kind[kind.index()]);
                    by_kind[kind.index()].clear();
                    partition.split(&counters.sources, round);
                    // If all are exhausted, they have just been parted from the rest.
                    if counters.exhausted.len() < counters.sources.len() {
                        partition.split(&counters.exhausted, round);
                    }
                }
            }
        }
        partition
    }
}

define_id!(CounterId);

struct Counters {
    counts: IdVec<CounterId, u32>,
    of_step: IdVec<TransitionId, CounterId>,
    newest: IdVec<StateId, CounterId>,
    /// The states with a step into the latest region.
    sources: Vec<StateId>,
    /// The `sources` that have no step of this kind into the rest of the old region.
    exhausted: Vec<StateId>,
}

impl Counters {
    /// Until the first round, all steps share a counter that never runs out.
    fn new(state_count: usize, step_count: usize) -> Self {
        Self {
            counts: IdVec::filled(1, u32::MAX),
            of_step: IdVec::filled(step_count, CounterId::default()),
            newest: IdVec::filled(state_count, CounterId::default()),
            sources: Vec::new(),
            exhausted: Vec::new(),
        }
    }

    /// Takes all steps of one kind into the new region.
    fn move_to_new_region(&mut self, steps: &[Step]) {
        self.sources.clear();
        self.exhausted.clear();
        let first_new = self.counts.len();
        for &Step { source, id, .. } in steps {
            let new = &mut self.newest[source];
            if new.index() < first_new {
                *new = self.counts.push(0);
                self.sources.push(source);
            }
            let old = std::mem::replace(&mut self.of_step[id], *new);
            self.counts[*new] += 1;
            self.counts[old] -= 1;
            if self.counts[old] == 0 {
                self.exhausted.push(source);
            }
        }
    }
}
