//! Moves, rounds and plays, as the user sees them.

use serde::{Deserialize, Serialize};

use super::side::Side;
use crate::index::Id;
use crate::lts::{Label, StateId, Successor};
use crate::number::Value;

/// What a player does on one turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Move {
    /// A challenge or an answer.
    Take {
        /// The system in which the move is made.
        side: Side,
        /// The number of the transition. With silent steps, it only tells a [`WeakMove`] from the
        /// others of its state.
        transition: usize,
    },
    /// The maximizer completes a path by repeating its last challenges forever.
    Repeat {
        /// The system in which the path lies.
        side: Side,
        /// The round of the first challenge that is repeated.
        round: usize,
    },
}

impl Move {
    pub(crate) fn new(side: Side, step: Successor) -> Self {
        Self::Take { side, transition: step.number as usize }
    }

    /// The system in which the move is made.
    pub fn side(self) -> Side {
        let (Self::Take { side, .. } | Self::Repeat { side, .. }) = self;
        side
    }

    /// The number of the transition, if the move takes one.
    pub fn transition(self) -> Option<usize> {
        match self {
            Self::Take { transition, .. } => Some(transition),
            Self::Repeat { .. } => None,
        }
    }
}

/// Any number of silent steps around at most one visible transition, which count as one move.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WeakMove {
    /// The number of the state where it begins.
    pub from: usize,
    /// The label of its visible transition, or else `tau`.
    pub label: Label,
    /// The number of the state where it ends.
    pub to: usize,
    /// The numbers of the fewest transitions that make it up. The empty move has none.
    pub steps: Vec<usize>,
}

impl WeakMove {
    /// The move that stays in its state.
    pub(crate) fn empty(state: StateId) -> Self {
        Self { from: state.index(), label: Label::tau(), to: state.index(), steps: Vec::new() }
    }
}

/// A challenge and its answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// The side of the challenge.
    pub side: Side,
    /// The [number](crate::Move::transition) of the maximizer's transition, on `side`.
    pub challenge: usize,
    /// The number of the minimizer's transition, on the other side, if he has one.
    pub answer: Option<usize>,
    /// The round's weight, before any discount.
    pub weight: Value,
    /// Whether this is a ready move, after which the play ends.
    pub ready: bool,
    /// In a linear game, the number of the path that the challenge is part of, from 0. All
    /// challenges of a path are made before the first of them is answered.
    pub path: Option<usize>,
    /// With silent steps, the challenge and then any answer.
    pub(crate) weak_moves: Vec<WeakMove>,
}

impl Round {
    /// The number of the transition that is taken on `side`, by either player.
    pub fn transition(&self, side: Side) -> Option<usize> {
        if side == self.side { Some(self.challenge) } else { self.answer }
    }

    /// With silent steps, the move that is made on `side`, by either player.
    pub fn weak_move(&self, side: Side) -> Option<&WeakMove> {
        self.weak_moves.get(if side == self.side { 0 } else { 1 })
    }
}

/// A play: the rounds of the stem, and then those of the cycle over and over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Play {
    /// The rounds that are played once.
    pub stem: Vec<Round>,
    /// The rounds that repeat forever. There are none if the play ends.
    pub cycle: Vec<Round>,
}

impl Play {
    pub(crate) fn ending(stem: Vec<Round>) -> Self {
        Self { stem, cycle: Vec::new() }
    }

    /// All rounds in order, without end if there is a cycle.
    pub fn rounds(&self) -> impl Iterator<Item = &Round> {
        self.stem.iter().chain(self.cycle.iter().cycle())
    }
}
