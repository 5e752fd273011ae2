//! The two systems and the two players.

use std::fmt;

use serde::{Deserialize, Serialize};

/// One of the two systems.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// The first system, often a specification.
    Left,
    /// The second system, often an implementation.
    Right,
}

impl Side {
    /// Left, then right.
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    /// The opposite side.
    pub fn other(self) -> Self {
        self.pick(Self::Right, Self::Left)
    }

    /// The one of two things that belongs to this side.
    pub fn pick<T>(self, left: T, right: T) -> T {
        match self {
            Self::Left => left,
            Self::Right => right,
        }
    }

    /// The index of this side in a pair of a left and a right thing.
    pub(crate) fn index(self) -> usize {
        self.pick(0, 1)
    }

    /// Turns (left, right) into (on this side, opposite), and the other way round.
    pub(crate) fn orient<T>(self, [first, second]: [T; 2]) -> [T; 2] {
        match self {
            Self::Left => [first, second],
            Self::Right => [second, first],
        }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.pick("left", "right"))
    }
}

/// One of the two who build the play.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Player {
    /// The player who challenges, and wants the play to be worth much.
    Maximizer,
    /// The player who answers, and wants the play to be worth little.
    Minimizer,
}

impl Player {
    /// The player's name, in lower case.
    pub fn name(self) -> &'static str {
        if self == Self::Maximizer { "maximizer" } else { "minimizer" }
    }
}
