//! A system as it was read.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::label::Label;
use crate::index::{Id, IdVec, define_id};
use crate::number::Invalid;

define_id!(StateId);
define_id!(TransitionId);
define_id! {
    /// One spelling of a label, within one system.
    SpellingId
}

/// The most states of a system. Each costs memory even if no transition mentions it.
pub const MAX_STATES: usize = 50_000_000;

/// A finite labelled transition system. States and transitions are numbered as in its source.
#[derive(Clone, Debug)]
pub struct Lts {
    pub(crate) initial: StateId,
    /// Copies of a system share their labels, because there can be as many as transitions.
    pub(crate) labels: Arc<IdVec<SpellingId, Label>>,
    pub(crate) edges: IdVec<TransitionId, Edge>,
    state_count: usize,
    /// The names of the states. It is empty if they go by their numbers.
    names: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub from: StateId,
    pub label: SpellingId,
    pub to: StateId,
}

/// One transition of an [`Lts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transition<'a> {
    /// The number of its source.
    pub from: usize,
    /// Its label.
    pub label: &'a Label,
    /// The number of its target.
    pub to: usize,
}

impl Lts {
    /// The number of the initial state.
    pub fn initial(&self) -> usize {
        self.initial.index()
    }

    /// How many states there are.
    pub fn state_count(&self) -> usize {
        self.state_count
    }

    /// What the source calls a state: its name, or else its number.
    pub fn state_name(&self, state: usize) -> String {
        self.names.get(state).cloned().unwrap_or_else(|| state.to_string())
    }

    /// The transition with this number, if there is one.
    pub fn transition(&self, number: usize) -> Option<Transition<'_>> {
        let edge = self.edges.get(number)?;
        let label = &self.labels[edge.label];
        Some(Transition { from: edge.from.index(), label, to: edge.to.index() })
    }

    /// The number of the first transition whose label passes the `test`. Each spelling is tested
    /// once.
    pub(crate) fn first_transition_with(&self, test: impl Fn(&Label) -> bool) -> Option<usize> {
        let label = self.labels.ids().find(|&label| test(&self.labels[label]))?;
        self.edges.iter().position(|edge| edge.label == label)
    }
}

/// Collects transitions. The reader of each format checks the state numbers, as only it can say
/// where a wrong one stands.
#[derive(Default)]
pub struct Builder<'a> {
    labels: IdVec<SpellingId, Label>,
    spellings: FxHashMap<&'a str, SpellingId>,
    edges: IdVec<TransitionId, Edge>,
}

impl<'a> Builder<'a> {
    /// Adds a transition, and gives the label that `text` spells.
    pub fn add(&mut self, from: usize, text: &'a str, to: usize) -> Result<&Label, Invalid> {
        let label = match self.spellings.get(text) {
            Some(&label) => label,
            None => {
                let label = self.labels.push(text.parse()?);
                self.spellings.insert(text, label);
                label
            }
        };
        self.edges.push(Edge { from: StateId::new(from), label, to: StateId::new(to) });
        Ok(&self.labels[label])
    }

    pub fn finish(self, initial: usize, state_count: usize, names: Vec<String>) -> Lts {
        let Self { labels, edges, .. } = self;
        Lts { initial: StateId::new(initial), labels: Arc::new(labels), edges, state_count, names }
    }
}

/// Each spelling of a label that the system has.
pub fn labels(system: &Lts) -> impl Iterator<Item = &Label> {
    system.labels.iter()
}
