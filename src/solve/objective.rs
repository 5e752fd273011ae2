//! Hands an arena to the solver for its distance.

use std::sync::Arc;

use super::arena_strategy::ArenaStrategy;
use super::journal::Journal;
use super::{discounted, first_mismatch, lead, limit_average, pointwise};
use crate::game::arena::Arena;
use crate::game::{Distance, Limit, Options};

pub fn solve_arena(
    arena: &Arc<Arena>,
    options: &Options,
    journal: &mut Journal,
) -> Result<Box<dyn ArenaStrategy>, Limit> {
    Ok(match options.distance {
        distance @ (Distance::Discrete | Distance::Cantor) => {
            Box::new(first_mismatch::solve(arena, distance, journal))
        }
        Distance::Pointwise => Box::new(pointwise::solve(arena, journal)),
        Distance::Discounted if options.counts_first_round_only() => {
            Box::new(discounted::first_round_only(arena))
        }
        Distance::Discounted => Box::new(discounted::solve(arena, options, journal)?),
        Distance::LimitAverage => Box::new(limit_average::solve(arena, journal)),
        Distance::MaxLead => Box::new(lead::MaxLead::new(arena, options.budget(), journal)?),
    })
}
