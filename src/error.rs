//! The ways in which input is refused.

use thiserror::Error;

use crate::Game;

/// A label, a number or a setting that makes no sense. The message says why.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{0}")]
pub struct Invalid(pub(crate) String);

/// A fault at one place in a text.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{line}:{column}: {cause}")]
#[non_exhaustive]
pub struct ParseError {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// What is wrong there.
    pub cause: String,
}

/// The game outgrew [`Options::max_positions`](crate::Options::max_positions), or has no solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Limit {
    /// Too many pairs of states can be reached.
    #[error("the game has more than {0} positions")]
    Positions(usize),
    /// The positions have too many challenges and answers.
    #[error("the game has more than {0} moves")]
    Moves(usize),
    /// Under the maximum lead, too many different leads can be reached.
    #[error("the game has more than {0} pairs of a position and a lead")]
    Leads(usize),
    /// A discounted value is too long a fraction. [`compare`](crate::compare) may have bounds.
    #[error("an exact value has more than {0} digits")]
    Digits(usize),
    /// A linear game has too many weights to rank.
    #[error("the game has more than {0} pairs of labels")]
    Labels(usize),
    /// No budget is enough. See [`Options::bounding`](crate::Options::bounding).
    #[error("this distance has no exact solver for a linear game, only the upper bound from {0}")]
    OnlyBounded(Game),
}

/// Users' text as a message quotes it: short, and without control characters for a terminal.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let printable = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    let shown: String = text.chars().take(LONGEST).map(printable).collect();
    let ellipsis = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("‘{shown}{ellipsis}’")
}
