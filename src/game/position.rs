//! Where a play is, in terms of the two systems.

use super::round::Move;
use super::rules::Phase;
use super::side::Side;
use crate::lts::{StateId, Successor};

/// A node of the game at which the maximizer moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub left: StateId,
    pub right: StateId,
    pub phase: Phase,
}

impl Position {
    pub fn new([left, right]: [StateId; 2], phase: Phase) -> Self {
        Self { left, right, phase }
    }

    pub fn states(self) -> [StateId; 2] {
        [self.left, self.right]
    }
}

/// A move of the maximizer, and so also a node of the game at which the minimizer moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Challenge {
    pub side: Side,
    /// The state that the maximizer moves from.
    pub hers: StateId,
    /// The state that the minimizer has to answer from.
    pub his: StateId,
    pub step: Successor,
    pub next_phase: Phase,
}

impl Challenge {
    pub fn as_move(self) -> Move {
        Move::new(self.side, self.step)
    }

    /// The minimizer's move that gives this `answer`.
    pub fn answered_by(self, answer: Successor) -> Move {
        Move::new(self.side.other(), answer)
    }
}
