//! Processes as shared terms: equal processes have the same number.

use crate::index::{Interner, define_id};
use crate::number::Range;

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
    pub polarity: Polarity,
    pub weight: Option<WeightId>,
    /// `?a`, in a specification.
    pub is_may: bool,
}

/// Which half of a handshake an action is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Polarity {
    /// `a`
    Input,
    /// `'a`
    Output,
    /// equiv.io's `a!`, which meets `a`.
    BangOutput,
    /// `a!`, which meets `a?`.
    Send,
    /// `a?`
    Receive,
    /// pseuCo's `e`, which all parallel parts take together when they end.
    Exit,
}

impl Action {
    pub const TAU: Self =
        Self { channel: None, polarity: Polarity::Input, weight: None, is_may: false };

    /// The action `tau` with this action's weight and modality.
    pub fn hidden(self) -> Self {
        Self { channel: None, polarity: Polarity::Input, ..self }
    }
}

impl Polarity {
    pub fn meets(self, other: Self) -> bool {
        use Polarity::{BangOutput, Exit, Input, Output, Receive, Send};
        matches!(
            (self, other),
            (Input, Output | BangOutput)
                | (Output | BangOutput, Input)
                | (Send, Receive)
                | (Receive, Send)
                | (Exit, Exit)
        )
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Term {
    Nil,
    Constant(NameId),
    Prefix(Action, TermId),
    Choice(TermId, TermId),
    Parallel(TermId, TermId),
    /// pseuCo's `P; Q`, where `Q` starts once `P` exits.
    Sequence(TermId, TermId),
    Restriction(TermId, Channels),
    Relabelling(TermId, Channels),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Channels {
    Listed(ListId),
    Named(NameId),
    /// pseuCo's `{*, a, b}`.
    AllBut(ListId),
}

/// Channels in ascending order, each with its new name if the list is a relabelling.
pub type List = Vec<(NameId, Option<NameId>)>;

#[derive(Default)]
pub struct Terms {
    pub names: Interner<NameId, String>,
    /// The weights, each with its spelling.
    pub weights: Interner<WeightId, (String, Range)>,
    pub lists: Interner<ListId, List>,
    /// Whether some process can exit. Then `P | 0` differs from `P`, since `0` never joins in the
    /// exit.
    pub has_exit: bool,
    terms: Interner<TermId, Term>,
}

impl Terms {
    pub fn get(&self, id: TermId) -> Term {
        self.terms[id]
    }

    /// Interns `term` without the operators that have no effect, so that finished parts do not pile
    /// up into new states.
    pub fn add(&mut self, term: Term) -> TermId {
        let is_nil = |id| self.get(id) == Term::Nil;
        let restricts =
            |id, channels| matches!(self.get(id), Term::Restriction(_, same) if same == channels);
        match term {
            Term::Parallel(done, other) | Term::Parallel(other, done)
                if is_nil(done) && !self.has_exit =>
            {
                other
            }
            Term::Restriction(done, _) | Term::Relabelling(done, _) if is_nil(done) => done,
            Term::Restriction(inner, channels) if restricts(inner, channels) => inner,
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

    pub fn label(&self, Action { channel, polarity, weight, is_may }: Action) -> String {
        let channel = channel.map_or("tau", |channel| &self.names[channel]);
        let action = match polarity {
            Polarity::Input | Polarity::Exit => channel.to_owned(),
            Polarity::Output => format!("'{channel}"),
            Polarity::BangOutput | Polarity::Send => format!("{channel}!"),
            Polarity::Receive => format!("{channel}?"),
        };
        let may = if is_may { "?" } else { "" };
        match weight {
            Some(weight) => format!("{may}{action}:{}", self.weights[weight].0),
            None => format!("{may}{action}"),
        }
    }
}
