//! A slow solver that follows the definitions in `docs/distances.md` word by word. It shares no code
//! with the engine, and takes nothing from it but the options.
//!
//! To check a new game, give [`Rules::named`] its name and say there which challenges it allows.
//! `against_naive.rs` tries every game that the engine lists, and fails on one that is unknown here.
//!
//! Numbers are floats, which hold ∞ and the halves in the tests' labels exactly.

mod branching;
mod linear;
mod moves;
mod rules;

use ltsdist::{Distance, Options};

use crate::support::System;
pub use linear::value_of_short_paths;
use moves::Moves;
pub use moves::{Label, saturated};
use rules::Rules;

/// The distance, or `None` for a linear game whose weights add up, which no method decides.
pub fn value(left: &System, right: &System, options: &Options) -> Option<f64> {
    let (moves, rules) = (Moves::new([left, right], options), Rules::named(options.game));
    match options.distance {
        _ if !rules.is_linear => Some(branching::value(&moves, &rules)),
        Distance::Discrete | Distance::Pointwise | Distance::Cantor => {
            Some(linear::value(&moves, &rules))
        }
        _ => None,
    }
}
