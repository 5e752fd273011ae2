//! Playing a solved game, in terms of the two systems' own transitions.

mod optimal;
mod tally;
mod walk;
mod worth;

pub use optimal::{Play, Round};
pub use tally::Tally;
pub use worth::{Choice, ChoiceError, Move};
