//! What every solver yields: a value, and each player's move in a situation.
//!
//! Play, verification and explanation see only these two traits, whichever method found them. Some
//! moves are worked out only when they are asked for, hence `&mut self` and the limits. A linear
//! game whose weights add up may have only bounds, and so has a [`Plan`] for the maximizer and an
//! [`Invariant`] for the minimizer.

mod branching;
mod invariant;
mod linear;
mod plan;

pub use branching::{Situation, Strategy};
pub use invariant::{Invariant, InvariantNode};
pub use linear::{BestAnswers, LinearStrategy, Path, Supremum};
pub use plan::{Place, Plan};
