//! Why a game is not solved.

use thiserror::Error;

use super::rules::Game;
use super::side::Side;
use crate::budget::Overrun;

/// The game outgrew [`Options::max_positions`](crate::Options::max_positions) or
/// [`Options::max_memory`](crate::Options::max_memory), has no solver, or has a label that cannot
/// be read.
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
    #[error("this linear game may have only bounds, such as the value of {0}")]
    OnlyBounded(Game),
    /// The label of the transition with this number fails [`Options::check`](crate::Options::check),
    /// which tells why.
    #[error("the weight of transition {1} on the {0} is no range that this distance can take")]
    Unreadable(Side, usize),
    /// The game would take more than this many bytes.
    #[error("the game needs more than {} of memory", size(*.0))]
    Memory(usize),
}

impl From<Overrun> for Limit {
    fn from(overrun: Overrun) -> Self {
        match overrun {
            Overrun::Positions(allowed) => Self::Positions(allowed),
            Overrun::Moves(allowed) => Self::Moves(allowed),
            Overrun::Bytes(allowed) => Self::Memory(allowed),
        }
    }
}

fn size(bytes: usize) -> String {
    match bytes / 1_000_000 {
        0 => format!("{bytes} bytes"),
        megabytes => format!("{megabytes} MB"),
    }
}
