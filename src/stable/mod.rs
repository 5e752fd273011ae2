//! The released interface to a solved game, as a thin adapter.
//!
//! These types keep their shape in every release. The engine has types of the same names, which
//! are free to change.

mod comparison;
mod moves;
mod solution;

pub use comparison::{Comparison, compare};
pub use moves::{Choice, Move};
pub use solution::{Solution, solve};
