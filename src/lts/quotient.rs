//! Systems with their bisimilar states merged.

use rustc_hash::FxHashSet;

use super::bisimilarity::{Kind, Kinds, bisimilarity};
use super::{Lts, StateId};
use crate::index::{Id, Interner, ids};

/// The reachable part of a system with its bisimilar states merged.
pub struct Quotient {
    /// The first reachable state of each class, in ascending order.
    pub states: Vec<usize>,
    /// The class of each reachable state.
    pub classes: Vec<usize>,
    /// The transitions of `states`, without those that repeat an earlier one.
    pub transitions: Vec<usize>,
}

impl Lts {
    pub(crate) fn quotient(&self) -> Quotient {
        let kinds = self.kinds_by_label();
        let ([merged], _) = bisimilarity([(self, &kinds)]);
        let (mut states, mut classes) = (Vec::new(), vec![usize::MAX; self.state_count]);
        for state in 0..self.state_count {
            let Some(member) = merged.of(StateId::new(state)) else { continue };
            if member.representative.index() == state {
                classes[state] = states.len();
                states.push(state);
            }
            classes[state] = classes[member.representative.index()];
        }
        let mut seen = FxHashSet::default();
        let transitions = self.edges.ids().filter(|&transition| {
            let edge = self.edges[transition];
            let from = edge.from.index();
            states.get(classes[from]) == Some(&from)
                && seen.insert((from, kinds[transition], classes[edge.to.index()]))
        });
        let transitions = transitions.map(Id::index).collect();
        Quotient { states, classes, transitions }
    }

    /// The same transitions, each bent to the first state that is bisimilar to its target and
    /// also lists its transitions in the same order. So even ties fall as they did.
    pub(crate) fn merged_in_order(&self) -> Self {
        let mut kinds = self.kinds_by_label();
        let mut placed = Interner::<Kind, _>::default();
        for state in ids::<StateId>(0..self.state_count) {
            for (place, &transition) in self.outgoing[state].iter().enumerate() {
                kinds[transition] = placed.intern((kinds[transition], place));
            }
        }
        let ([classes], _) = bisimilarity([(self, &kinds)]);
        let mut merged = self.clone();
        merged.initial = classes.representative(self.initial);
        for transition in self.edges.ids() {
            merged.edges[transition].to = classes.representative(self.edges[transition].to);
        }
        merged
    }

    fn kinds_by_label(&self) -> Kinds {
        let mut distinct = Interner::default();
        let kinds: Vec<Kind> = self.labels.iter().map(|label| distinct.intern(label)).collect();
        self.edges.map(|edge| kinds[edge.label.index()])
    }
}
