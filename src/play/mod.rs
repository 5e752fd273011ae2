//! Playing a game from any strategy: the optimal play, the worth of a move, and a contest with a
//! person.

pub(crate) mod branching;
mod choice;
mod contest;
pub(crate) mod linear;
pub(crate) mod sums;

pub use choice::{Choice, ChoiceError, repeated_round};
pub use contest::{Contest, Decision, Mistake};
