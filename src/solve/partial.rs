//! Strategies that are worked out only where they are asked for.

use crate::game::{Limit, Position};
use crate::strategy::Strategy;

/// A strategy that holds only at the positions to which it was extended. It may give no answer to a
/// challenge that is not optimal.
pub trait PartialStrategy: Strategy {
    /// Makes the strategy hold at a position, and tells whether it can.
    fn extend_to(&mut self, at: Position) -> Result<bool, Limit>;
}
