//! Two systems go in, a [`Method`] is chosen, and a [`Solution`] comes out.
//!
//! A solution holds one kind of [`solved_game`], and everything above this module treats them alike.

mod branching;
mod enclosure;
mod linear;
mod method;
mod report;
mod solution;
mod solved_game;
mod spectrum;
mod sums;

pub use method::{Extent, Method, Quotient, methods};
pub use report::report;
pub use solution::{Finding, Solution, compare, solve, solve_by};
pub use solved_game::{Bound, Kind};
pub use spectrum::{Spectrum, spectrum};

pub(crate) use solution::ends_from;
