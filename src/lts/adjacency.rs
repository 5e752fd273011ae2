//! Systems as the algorithms see them: arrays of successors, with labels as shared numbers.

use std::borrow::Cow;

use super::label::{Label, Modality};
use super::letter::{LabelId, Letter};
use super::system::{Lts, StateId};
use crate::index::{Groups, Id, IdVec, Interner};

/// A move from some state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Successor {
    pub letter: Letter,
    pub to: StateId,
    /// The number of the transition, or the place of a weak move among those of its state.
    pub number: u32,
}

impl Successor {
    pub fn is_silent(self) -> bool {
        self.letter.is_silent()
    }
}

/// The successors of each state, in the order of the input.
#[derive(Clone, Debug)]
pub struct Adjacency {
    pub initial: StateId,
    pub successors: Groups<StateId, Successor>,
}

impl Adjacency {
    pub fn state_count(&self) -> usize {
        self.successors.key_count()
    }

    /// Whether each state can be reached.
    pub fn reachable(&self) -> IdVec<StateId, bool> {
        let mut is_reached = IdVec::filled(self.state_count(), false);
        let mut unexplored = vec![self.initial];
        while let Some(state) = unexplored.pop() {
            if !std::mem::replace(&mut is_reached[state], true) {
                unexplored.extend(self.successors[state].iter().map(|step| step.to));
            }
        }
        is_reached
    }

    pub fn has_may_steps(&self) -> bool {
        self.successors.items().iter().any(|step| !step.letter.is(Modality::Must))
    }
}

/// The distinct labels of some systems.
#[derive(Debug)]
pub struct Alphabet {
    /// One spelling of each label.
    pub labels: IdVec<LabelId, Label>,
}

impl Alphabet {
    /// Collects the labels of the `systems`, and gives each system in terms of them. `read` gives a
    /// label's modality and, unless it is silent, the label without that modality.
    pub fn of<const N: usize>(
        systems: [&Lts; N],
        read: impl Fn(&Label) -> (Modality, Option<Cow<'_, Label>>),
    ) -> (Self, [Adjacency; N]) {
        let readings = systems.map(|system| Vec::from_iter(system.labels.iter().map(&read)));
        let mut label_ids = Interner::<LabelId, _>::default();
        label_ids.intern(None);
        let adjacencies = std::array::from_fn(|index| {
            let system = systems[index];
            let letters = readings[index]
                .iter()
                .map(|(modality, label)| Letter::of(label_ids.intern(label.as_deref()), *modality));
            let letter_of: Vec<Letter> = letters.collect();
            let successors = system.edges.iter().enumerate().map(|(number, edge)| {
                let letter = letter_of[edge.label.index()];
                (edge.from, Successor { letter, to: edge.to, number: number as u32 })
            });
            let successors = Groups::new(system.state_count(), successors);
            Adjacency { initial: system.initial, successors }
        });
        let labels = label_ids.map(|label| label.cloned().unwrap_or_else(Label::tau));
        (Self { labels }, adjacencies)
    }
}
