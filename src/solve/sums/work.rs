//! What a search may spend. It is counted and not timed, so that every platform finds the same.

use crate::budget::Overrun;
use crate::game::{Limit, Problem};

/// A game gets this much work for each position that `max_positions` allows. A unit takes about 10
/// ns.
const UNITS_PER_POSITION: usize = 24;
/// This limit fits the 32-bit `usize` of WebAssembly.
const MAX_UNITS: usize = 4_000_000_000;
/// A large game must not take much longer than its counterpart did. It gets one part in this many
/// of the units, and some for each transition.
const LARGE_SHARE: usize = 1024;
const UNITS_PER_TRANSITION: usize = 8;

/// A search has stopped without an outcome.
pub struct Undecided;

pub struct Work {
    pub left: usize,
}

impl Work {
    /// How many units one game gets.
    pub fn total(problem: &Problem, is_small: bool) -> usize {
        let units = problem.options.max_positions.saturating_mul(UNITS_PER_POSITION).min(MAX_UNITS);
        if is_small {
            return units;
        }
        let transitions = problem.systems.iter().map(|system| system.edges.len());
        units.min(units / LARGE_SHARE + UNITS_PER_TRANSITION * transitions.sum::<usize>())
    }

    pub fn spend(&mut self, units: usize) -> Result<(), Undecided> {
        let is_enough = units <= self.left;
        self.charge(units);
        if is_enough { Ok(()) } else { Err(Undecided) }
    }

    /// Records work that is done already. If it was too much, the next [`Self::spend`] fails.
    pub fn charge(&mut self, units: usize) {
        self.left = self.left.saturating_sub(units);
    }
}

impl From<Limit> for Undecided {
    fn from(_: Limit) -> Self {
        Self
    }
}

impl From<Overrun> for Undecided {
    fn from(_: Overrun) -> Self {
        Self
    }
}
