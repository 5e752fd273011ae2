//! Weak moves: any number of silent steps, around at most one visible transition.
//!
//! There can be as many of them as pairs of states, so they are found one state at a time. A weak
//! move is a must move if must transitions alone make it up.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;
use std::sync::{Mutex, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::adjacency::{Adjacency, Successor};
use super::label::Modality;
use super::letter::Letter;
use super::system::StateId;
use crate::index::{Groups, IdVec};

/// Finds the weak moves of a system.
#[derive(Debug)]
pub struct Saturation {
    pub system: Adjacency,
    silent: Groups<StateId, (Letter, StateId)>,
    has_may_steps: bool,
    /// The marks of the current search. All are `false` between searches, so that a search costs
    /// only as much as it finds.
    is_found: Mutex<IdVec<StateId, bool>>,
}

impl Saturation {
    pub fn new(system: Adjacency) -> Self {
        let mut silent = Groups::default();
        for state in system.successors.keys() {
            let steps = system.successors[state].iter().filter(|step| step.is_silent());
            silent.push(steps.map(|step| (step.letter, step.to)));
        }
        let is_found = Mutex::new(IdVec::filled(system.state_count(), false));
        let has_may_steps = system.has_may_steps();
        Self { system, silent, has_may_steps, is_found }
    }

    /// The weak moves of a state, with each letter and target once: the visible letters as they
    /// first occur, and then the silent moves. Nearer targets come first, so the first silent move
    /// is the empty one.
    pub fn moves(&self, from: StateId) -> Vec<Successor> {
        let mut moves = self.moves_within(from, Modality::May);
        if self.has_may_steps {
            let must = self.moves_within(from, Modality::Must);
            let must = FxHashSet::from_iter(must.iter().map(|step| (step.letter, step.to)));
            for step in moves.iter_mut().filter(|step| !must.contains(&(step.letter, step.to))) {
                step.letter = step.letter.with(Modality::May);
            }
        }
        moves
    }

    /// The moves that transitions of this `modality` make up, each with a must letter.
    fn moves_within(&self, from: StateId, modality: Modality) -> Vec<Successor> {
        let before = self.closure([from], modality);
        let mut letters = Vec::new();
        let mut targets = FxHashMap::<Letter, Vec<StateId>>::default();
        for step in self.visible_steps(&before, modality) {
            let letter = step.letter.with(Modality::Must);
            let targets = targets.entry(letter).or_default();
            if targets.is_empty() {
                letters.push(letter);
            }
            targets.push(step.to);
        }
        let mut moves = Vec::new();
        let mut add = |letter, targets: Vec<StateId>| {
            let numbered = targets.into_iter().zip(moves.len() as u32..);
            moves.extend(numbered.map(|(to, number)| Successor { letter, to, number }));
        };
        for letter in letters {
            add(letter, self.closure(targets[&letter].iter().copied(), modality));
        }
        add(Letter::SILENT, before);
        moves
    }

    /// Where any of the states `from` get by a visible move with a letter that is `allowed`.
    pub fn after_visible(
        &self,
        from: &[StateId],
        modality: Modality,
        allowed: impl Fn(Letter) -> bool,
    ) -> Vec<StateId> {
        let before = self.closure(from.iter().copied(), modality);
        let steps = self.visible_steps(&before, modality).filter(|step| allowed(step.letter));
        self.closure(steps.map(|step| step.to), modality)
    }

    /// The states `from` and those that silent steps lead to, in breadth-first order.
    pub fn closure(
        &self,
        from: impl IntoIterator<Item = StateId>,
        modality: Modality,
    ) -> Vec<StateId> {
        let mut is_found = self.is_found.lock().unwrap_or_else(PoisonError::into_inner);
        let mut is_new = |&state: &StateId| !std::mem::replace(&mut is_found[state], true);
        let mut found: Vec<StateId> = from.into_iter().filter(&mut is_new).collect();
        let mut next = 0;
        while let Some(&state) = found.get(next) {
            let steps = self.silent[state].iter().filter(|(letter, _)| letter.is(modality));
            found.extend(steps.map(|&(_, to)| to).filter(&mut is_new));
            next += 1;
        }
        for &state in &found {
            is_found[state] = false;
        }
        found
    }

    /// The fewest transitions that make up a `weak` move, of those that its modality allows.
    pub fn steps(&self, from: StateId, weak: Successor) -> Vec<Successor> {
        // A node is a state, and whether the visible transition is still to come.
        let start = (from, !weak.is_silent());
        let goal = (weak.to, false);
        let mut reached_by = FxHashMap::from_iter([(start, None)]);
        let mut queue = VecDeque::from([start]);
        while !reached_by.contains_key(&goal)
            && let Some(node @ (state, is_before)) = queue.pop_front()
        {
            for &step in &self.system.successors[state] {
                let is_the_visible_one = is_before && step.letter.label() == weak.letter.label();
                let fits = step.letter.is(weak.letter.modality())
                    && (step.is_silent() || is_the_visible_one);
                let next = (step.to, is_before && step.is_silent());
                if fits && let Entry::Vacant(entry) = reached_by.entry(next) {
                    entry.insert(Some((node, step)));
                    queue.push_back(next);
                }
            }
        }
        let mut steps = Vec::new();
        let mut node = goal;
        while let Some(&Some((previous, step))) = reached_by.get(&node) {
            steps.push(step);
            node = previous;
        }
        steps.reverse();
        steps
    }

    fn visible_steps(
        &self,
        from: &[StateId],
        modality: Modality,
    ) -> impl Iterator<Item = Successor> {
        let steps = from.iter().flat_map(|&state| &self.system.successors[state]);
        steps.copied().filter(move |step| !step.is_silent() && step.letter.is(modality))
    }
}
