//! The positions of the subset construction.

use std::sync::Arc;

use super::thresholds::Level;
use crate::game::{Phase, Side};
use crate::lts::StateId;

/// States of one system, in ascending order.
pub type Set = Arc<[StateId]>;

/// The side and the phase of the maximizer's path, and the threshold that she wants to reach.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Goal {
    pub side: Side,
    pub phase: Phase,
    pub threshold: Level,
}

/// The maximizer's state, and the states that the minimizer can be in. His set is never empty.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Node {
    pub goal: Goal,
    pub hers: StateId,
    pub his: Set,
}
