//! Many values at once: under other games, other distances, other λ and from other states.

use ltsdist::Game;
use ltsdist::unstable::explain::Number;
use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;

/// What is known about one distance under one game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Exact(Number),
    /// As [`Number::between`].
    Between(Number),
    TooLarge,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spectrum {
    pub games: Games,
    /// In the order of [`ltsdist::Distance::ALL`]. Beside all games there is no room for these.
    pub distances: Vec<Finding>,
    /// The lower and the upper end of the discounted distance against λ, if that is the chosen one.
    pub discounts: Vec<(f64, [Number; 2])>,
    /// Whether a later stage could tighten an interval.
    pub is_tightening: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Games {
    /// The few that a course names, from the weakest up.
    Named(Vec<NamedGame>),
    All(Vec<GameFinding>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NamedGame {
    pub game: Game,
    pub finding: Finding,
    /// If its value is greater than that of the game before it.
    pub gain: Option<Gain>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gain {
    pub power: Power,
    /// The round of the optimal play in which she first uses it, and her move.
    pub first_use: Option<(usize, DrawnMove)>,
}

/// What a named game lets the maximizer do that the one before it does not.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Power {
    /// To choose each move only after his answer to the last.
    Adapting,
    ReadyMove,
    OneSwitch,
    MoreSwitches,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GameFinding {
    pub game: Game,
    pub finding: Finding,
    /// The place of an exact value among the different ones, from 0 for the least. Rounding never
    /// ties two ranks.
    pub rank: Option<usize>,
}

/// The distance or its interval from each of the first left states to each of the first right ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pairs {
    pub rows: Vec<Vec<Number>>,
}
