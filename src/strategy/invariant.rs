//! The minimizer's strategy in a linear game whose weights add up.

use dashu_ratio::RBig;

use crate::game::{Phase, Side};
use crate::lts::StateId;
use crate::number::Value;

/// Whatever paths the maximizer lays down, the minimizer's answers so far are at least as good as
/// those of one of the `nodes`. So no play is worth more than the `bound`.
#[derive(Clone, Debug)]
pub struct Invariant {
    /// Without a bound, the invariant only shows that the minimizer always has an answer of finite
    /// weight.
    pub bound: Option<RBig>,
    pub nodes: Vec<InvariantNode>,
}

/// Where the maximizer is on a path, and where the minimizer's answers to it can be.
#[derive(Clone, Debug)]
pub struct InvariantNode {
    pub side: Side,
    pub phase: Phase,
    pub hers: StateId,
    /// Each state of the minimizer, with the *gap* of an answer that leads there.
    ///
    /// - Discounted, it is (the sum − the bound)/λⁿ after n rounds, and must not be above 0.
    /// - Under the limit average it is the sum of (weight − the bound) since she last made a move
    ///   that she cannot make again. It is ∞ for an answer that is only known to be finite.
    /// - Under the maximum lead it is the lead, and must be within the bound.
    pub his: Vec<(StateId, Value)>,
}
