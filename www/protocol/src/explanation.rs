//! The reasons behind a value.

use ltsdist::Side;
use ltsdist::unstable::explain::{
    MaxMin, Number, Parameter, Relation, Sample, Step, SubsetMove, Support,
};
use serde::{Deserialize, Serialize};

use super::graph::GraphPart;
use super::moves::DrawnMove;

/// Why nobody does better at one position of the play.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BestMoves {
    pub table: MaxMin,
    /// The round that begins there.
    pub round: usize,
    pub witness: Option<Witness>,
}

/// How the solver came to the value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub part: GraphPart,
    /// `None` if the game is too large to follow.
    pub steps: Option<Vec<Step>>,
}

impl Steps {
    /// Stage 0 is before the first step, and one more stage follows the last.
    pub fn last_stage(&self) -> Option<usize> {
        self.steps.as_ref().map(|steps| steps.len() + 1)
    }
}

/// What the value rests on, and how it follows one number there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Changes {
    pub value: Number,
    pub supports: Vec<Support>,
    /// How many more there are.
    pub unlisted: usize,
    pub plot: Option<(Parameter, Vec<Sample>)>,
}

/// The proof of a discrete or a Cantor distance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Witness {
    Relations(Vec<Relation>),
    /// `None` if there is no short one.
    Formula(Option<String>),
}

/// The subset construction along the optimal play of a linear game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subsets {
    pub value: Number,
    pub steps: Vec<SubsetStep>,
    pub is_whole: bool,
    /// As [`ltsdist::unstable::explain::all_subsets`].
    pub all: Option<Vec<SubsetMove>>,
    /// Where weights add up. The `value` is then the lower end.
    pub upper: Option<UpperEnd>,
    /// The step after which her path repeats forever, if it does and is whole.
    pub repeats_from: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UpperEnd {
    pub value: Number,
    /// Unless the two ends meet.
    pub interval: Option<Number>,
    /// The value of the branching counterpart.
    pub counterpart: Number,
    pub is_counterparts: bool,
}

/// Where the players can be after a part of the maximizer's path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubsetStep {
    /// Of her path.
    pub side: Side,
    /// The move that led here, unless the path begins here.
    pub challenge: Option<DrawnMove>,
    pub hers: usize,
    pub his: Vec<usize>,
    /// Where weights add up, what it takes to reach each of those.
    pub sums: Vec<Number>,
}
