//! The reasons behind a value, as data: the calculation of a play, the max–min table of a position,
//! the game graph, the solver's steps, formulas, relations, and what a changed weight would do.

mod calculation;
mod expression;
mod formula;
mod graph;
mod leads;
mod max_min;
mod moves;
mod number;
mod pairs;
mod ranges;
mod relation;
mod sensitivity;
mod steps;
mod subsets;
mod sums;
mod weight;
mod worth;

pub use calculation::{Calculation, Rule, calculation};
pub use expression::{Expression, Function, Operator, Part};
pub use formula::{Formula, formula};
pub use graph::{AnswerEdge, ChallengeNode, Graph, PositionNode, graph, trail};
pub use leads::SafeLeads;
pub use max_min::{Entry, Lead, MaxMin, Row, max_min};
pub use moves::DrawnMove;
pub use number::{Number, superscript};
pub use pairs::pairs;
pub use ranges::{Ranges, ranges};
pub use relation::{Relation, relations};
pub use sensitivity::{End, Parameter, Sample, Support, samples, supports};
pub use steps::{Cause, Reason, Step, Switch, steps};
pub use subsets::{SubsetMove, SubsetStep, all_subsets, subset_steps};
pub use sums::{sum_steps, why_between};
pub use weight::{WeightSource, weight_source};
pub use worth::Equation;
