//! The moves that take a transition, which are the only ones that the released interface names.

use serde::{Deserialize, Serialize};

use crate::game::{self, Side, WeakMove};
use crate::number::Value;
use crate::play;

/// A challenge or an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Move {
    /// The system in which it is made.
    pub side: Side,
    /// The number of the transition. With [silent steps](crate::Options::weak), it only tells a
    /// [`WeakMove`] from the others of its state.
    pub transition: usize,
}

impl Move {
    pub(super) fn to_engine(self) -> game::Move {
        game::Move::Take { side: self.side, transition: self.transition }
    }
}

/// A legal move, and what comes of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The move.
    pub step: Move,
    /// The utility of the whole play, history included, if both play optimally after it.
    pub worth: Value,
    /// Whether the optimal strategy takes it. Others may be worth as much and yet get nowhere.
    pub preferred: bool,
    /// With silent steps, what the move is made of.
    pub weak_move: Option<WeakMove>,
}

impl Choice {
    pub(super) fn from_engine(choice: play::Choice) -> Option<Self> {
        let play::Choice { step, worth, preferred, weak_move, .. } = choice;
        let step = Move { side: step.side(), transition: step.transition()? };
        Some(Self { step, worth, preferred, weak_move })
    }
}
