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
    /// The round that begins at this position.
    pub round: usize,
    pub witness: Option<Witness>,
}

/// How the solver came to the value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub part: GraphPart,
    /// There are no steps if the game is too large to follow.
    pub steps: Option<Vec<Step>>,
}

impl Steps {
    /// Stage 0 is before the first step, and one more stage follows the last.
    pub fn last_stage(&self) -> Option<usize> {
        self.steps.as_ref().map(|steps| steps.len() + 1)
    }
}

/// The transitions on which the value rests, and how the value changes with one of their weights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Changes {
    pub value: Number,
    pub supports: Vec<Support>,
    /// How many further supports are not listed.
    pub unlisted: usize,
    pub plot: Option<(Parameter, Vec<Sample>)>,
}

/// The proof of a discrete or a Cantor distance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Witness {
    Relations(Vec<Relation>),
    /// A distinguishing formula, or `None` if there is no short one.
    Formula(Option<String>),
}

/// The subset construction along the optimal play of a linear game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subsets {
    pub value: Number,
    pub steps: Vec<SubsetStep>,
    pub is_whole: bool,
    /// The whole construction, if [`ltsdist::unstable::explain::all_subsets`] finds it small
    /// enough.
    pub all: Option<Vec<SubsetMove>>,
    /// The upper end of the distance, if weights add up. The `value` is then the lower end.
    pub upper: Option<UpperEnd>,
    /// The step after which the maximizer's path repeats forever, if it does and is shown whole.
    pub repeats_from: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UpperEnd {
    pub value: Number,
    /// The interval is missing if the two ends meet.
    pub interval: Option<Number>,
    /// The value of the branching counterpart.
    pub counterpart: Number,
    pub is_counterparts: bool,
}

/// Where the players can be after a part of the maximizer's path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubsetStep {
    /// The side of the maximizer's path.
    pub side: Side,
    /// The move that led here, unless the path begins here.
    pub challenge: Option<DrawnMove>,
    pub hers: usize,
    pub his: Vec<usize>,
    /// If weights add up, this is what the minimizer pays to reach each of his states.
    pub sums: Vec<Number>,
}
