//! Playing a solved game: the optimal play, the worth of each move, and a contest with a person.
//!
//! Each kind of game has a [`PartialPlay`], which knows its rules and asks its strategies.
//! [`contest`] is the only loop that moves one forward.

pub(crate) mod branching;
mod choice;
mod contest;
mod history;
pub(crate) mod linear;
mod partial_play;

pub use choice::{Choice, ChoiceError};
pub use contest::{Contest, Decision, Mistake};

pub(crate) use choice::choices;
pub(crate) use contest::{contest, optimal};
pub(crate) use partial_play::PartialPlay;
