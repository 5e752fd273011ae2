//! The front door: two systems go in, and a value comes out with its play.

mod access;
mod enclosure;
mod finding;
mod report;
mod route;
mod solution;
mod solved_game;
mod spectrum;
mod weaker;

pub use access::{contest, ends, own_contest, own_play, report, solution, tighten, why_between};
pub use finding::{Comparison, Finding, compare, compare_loosely, compare_plain};
pub use solution::{Solution, solve};
pub use spectrum::{Spectrum, spectrum};

pub(crate) use solved_game::values_from;
