//! The discrete and the Cantor distance.
//!
//! Every weight is 0 or ∞, so both only ask whether and when the maximizer forces a mismatch, which
//! the [attractor](super::attractor) tells. The reduction is that of Fahrenberg, Legay and Quaas,
//! *Computing branching distances using quantitative games*, 2019.

use super::arena_strategy::ArenaStrategy;
use super::attractor::force_infinity;
use super::journal::Journal;
use super::strategies::Positional;
use crate::game::Distance;
use crate::game::arena::Arena;
use crate::number::Value;

pub fn solve(
    arena: &Arena,
    distance: Distance,
    journal: &mut Journal,
) -> impl ArenaStrategy + use<> {
    let utility = move |rounds| distance.of_mismatch(rounds);
    let (rounds, strategies) = force_infinity(arena);
    journal.layers(&rounds, utility);
    Positional {
        strategies,
        value: move |position| Ok(rounds[position].map_or(Value::ZERO, utility)),
    }
}
