//! Processes as shared terms: equal processes have the same number.

use dashu_ratio::RBig;

use crate::index::{Interner, define_id};

define_id! {
    /// The name of a channel, a process or a set.
    NameId
}
define_id!(WeightId);
define_id!(TermId);
define_id!(ListId);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Action {
    /// `None` is `tau`.
    pub channel: Option<NameId>,
    pub is_output: bool,
    pub weight: Option<WeightId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Term {
    Nil,
    Constant(NameId),
    Prefix(Action, TermId),
    Choice(TermId, TermId),
    Parallel(TermId, TermId),
    Restriction(TermId, Channels),
    Relabelling(TermId, ListId),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Channels {
    Listed(ListId),
    Named(NameId),
}

/// Channels in ascending order, each with its new name if the list is a relabelling.
pub type List = Vec<(NameId, Option<NameId>)>;

#[derive(Default)]
pub struct Terms {
    pub names: Interner<NameId, String>,
    /// Each with its spelling.
    pub weights: Interner<WeightId, (String, RBig)>,
    pub lists: Interner<ListId, List>,
    terms: Interner<TermId, Term>,
}

impl Terms {
    pub fn get(&self, id: TermId) -> Term {
        self.terms[id]
    }

    /// Drops what has no effect, so that finished parts do not pile up into new states.
    pub fn add(&mut self, term: Term) -> TermId {
        let is_nil = |id| self.get(id) == Term::Nil;
        match term {
            Term::Parallel(done, other) | Term::Parallel(other, done) if is_nil(done) => other,
            Term::Restriction(done, _) | Term::Relabelling(done, _) if is_nil(done) => done,
            Term::Restriction(inner, channels) if matches!(self.get(inner), Term::Restriction(_, same) if same == channels) => {
                inner
            }
            _ => self.terms.intern(term),
        }
    }

    /// Joins `parts` in a balanced tree, so that a long sum is not a deep one.
    pub fn join(&mut self, parts: &[TermId], operator: fn(TermId, TermId) -> Term) -> TermId {
        if let [only] = parts {
            return *only;
        }
        let (left, right) = parts.split_at(parts.len() / 2);
        let joined = operator(self.join(left, operator), self.join(right, operator));
        self.add(joined)
    }

    pub fn label(&self, Action { channel, is_output, weight }: Action) -> String {
        let mark = if is_output { "'" } else { "" };
        let channel = channel.map_or("tau", |channel| &self.names[channel]);
        match weight {
            Some(weight) => format!("{mark}{channel}:{}", self.weights[weight].0),
            None => format!("{mark}{channel}"),
        }
    }

    /// The term as it is written, if that is short enough to name a state.
    pub fn spelled(&self, id: TermId) -> Option<String> {
        self.spelled_within(id, 0, &mut 12).filter(|text| text.chars().count() <= 16)
    }

    /// `room` counts the subterms that may still follow.
    fn spelled_within(&self, id: TermId, tightness: u8, room: &mut usize) -> Option<String> {
        *room = room.checked_sub(1)?;
        let mut part = |id, tightness| self.spelled_within(id, tightness, room);
        let (own, text) = match self.get(id) {
            Term::Nil => (2, "0".into()),
            Term::Constant(name) => (2, self.names[name].clone()),
            Term::Prefix(action, next) => (2, format!("{}.{}", self.label(action), part(next, 2)?)),
            Term::Parallel(left, right) => (1, format!("{}|{}", part(left, 1)?, part(right, 1)?)),
            Term::Choice(left, right) => (0, format!("{}+{}", part(left, 0)?, part(right, 0)?)),
            Term::Restriction(..) | Term::Relabelling(..) => return None,
        };
        Some(if own < tightness { format!("({text})") } else { text })
    }
}
