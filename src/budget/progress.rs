//! Reports on the progress of a long solve. WebAssembly has no clock, so the listener decides what
//! to show and when.

use std::fmt;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

/// What the engine is doing, and how much of it is done. No total is known in advance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Progress {
    /// The engine has told this many classes of states apart.
    Classes(usize),
    /// The engine has found this many positions.
    Positions(usize),
    /// The backward pass has settled this many positions.
    Settled(usize),
    /// The engine has made this many rounds of estimates in floats.
    Estimates(usize),
    /// The engine has improved the strategies this many times.
    Improvements(usize),
    /// The engine has tried this many pairs of a position and a lead against one bound.
    Leads(usize),
    /// The engine has found this many pairs of a state and a set of states.
    Subsets(usize),
}

static LISTENER: OnceLock<fn(Progress)> = OnceLock::new();

/// Has every later solve call `listener`, which must be cheap. Only the first listener counts.
pub fn on_progress(listener: fn(Progress)) {
    LISTENER.get_or_init(|| listener);
}

impl Progress {
    pub(crate) fn report(self) {
        if let Some(listener) = LISTENER.get() {
            listener(self);
        }
    }

    /// Reports some of the values of a `count` that goes up one by one in a hot loop.
    pub(crate) fn tick(kind: fn(usize) -> Self, count: usize) {
        if count % 4096 == 4095 {
            kind(count + 1).report();
        }
    }
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (phase, count, unit) = match self {
            Self::Classes(count) => ("merging equal states", count, "classes"),
            Self::Positions(count) => ("building the game", count, "positions"),
            Self::Settled(count) => ("solving backwards", count, "positions"),
            Self::Estimates(count) => ("estimating the values", count, "rounds"),
            Self::Improvements(count) => ("improving the strategies", count, "steps"),
            Self::Subsets(count) => ("following sets of states", count, "positions"),
            Self::Leads(count) => ("trying a bound on the lead", count, "leads"),
        };
        write!(f, "{phase}: {count} {unit}")
    }
}
