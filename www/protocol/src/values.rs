//! Many values at once: under other games, other distances, other λ and from other states.

use ltsdist::Game;
use ltsdist::unstable::explain::Number;
use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;

/// What is known about one distance under one game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Exact(Number),
    /// A proven interval, made by [`Number::between`].
    Between(Number),
    TooLarge,
    /// The distance is the maximum lead, which cannot measure a range of weights.
    HasRange,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spectrum {
    pub games: Games,
    /// The findings under each of [`ltsdist::Distance::ALL`]. They are left out while all games are
    /// shown.
    pub distances: Vec<Finding>,
    /// The lower and the upper end of the discounted distance against λ, if that is the chosen one.
    pub discounts: Vec<(f64, [Number; 2])>,
    /// Whether a later stage could tighten an interval.
    pub is_tightening: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Games {
    /// The few games that a course names, from the weakest up.
    Named(Vec<NamedGame>),
    All(Vec<GameFinding>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NamedGame {
    pub game: Game,
    pub finding: Finding,
    /// What the maximizer gains, if this game's value is greater than that of the game before it.
    pub gain: Option<Gain>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gain {
    pub power: Power,
    /// The round of the optimal play in which the maximizer first uses the power, and her move.
    pub first_use: Option<(usize, DrawnMove)>,
}

/// What a named game lets the maximizer do that the next weaker game does not.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Power {
    /// The maximizer chooses each challenge only after the answer to the previous one.
    Adapting,
    ReadyMove,
    OneSwitch,
    MoreSwitches,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GameFinding {
    pub game: Game,
    pub finding: Finding,
    /// The place of an exact value among the different values, from 0 for the least. Rounding never
    /// ties two ranks.
    pub rank: Option<usize>,
}

/// The distance or its interval for each pair of states. Of a large system, only the first states
/// count.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pairs {
    pub rows: Vec<Vec<Number>>,
}
