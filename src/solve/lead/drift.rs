//! Where the lead cannot be kept bounded.
//!
//! If the maximizer can force a mean weight above 0, or one below 0, the lead drifts off. These
//! positions are removed, which takes answers from the minimizer and may expose more of them.
//! On what remains in the end, he has one positional strategy without a rising cycle and one
//! without a falling cycle. Using the first while the lead is positive and the second otherwise
//! keeps |lead| within nW, for n positions and a largest |weight| of W.

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::game::arena::{Arena, PositionId, WeightId};
use crate::index::IdVec;
use crate::number::Value;
use crate::solve::attractor::finite_part;
use crate::solve::journal::{Event, Journal};
use crate::solve::limit_average::{Goal, Means};
use crate::solve::strategies::Strategies;
use crate::solve::strategy_iteration::Valuation;

/// The steepest drift makes the clearest play, but from this many positions on any drift will do.
const LARGE: usize = 1000;

/// The positions of infinite value, and strategies that are optimal there.
pub fn unbounded_positions(
    arena: &Arena,
    weights: &IdVec<WeightId, IBig>,
    journal: &mut Journal,
) -> (IdVec<PositionId, bool>, Strategies) {
    let (mut game, mut strategies) = finite_part(arena, journal);
    let mut weights = weights.clone();
    let goal = if arena.position_count() < LARGE { Goal::Greatest } else { Goal::Positive };
    // The turns look upwards and downwards alternately. A turn leaves no drift in its own
    // direction, so the search is over when the next turn removes nothing.
    for turn in 0.. {
        let mut means = Means::solve(&game, weights.clone(), goal, &mut |_, _, _| {});
        let drifting: Vec<_> = game.positions().filter(|&p| *means.gain(p) > RBig::ZERO).collect();
        if !drifting.is_empty() {
            strategies.refine(&game, |a, b| means.compare(a, b));
        } else if turn > 0 {
            break;
        }
        let lost = drifting.iter().map(|&position| (position, Value::INFINITY));
        journal.settle(|| Event::Drift(turn % 2 == 0), lost);
        for position in drifting {
            game.removed[position] = true;
        }
        weights = weights.map(|weight| -weight);
    }
    (game.removed, strategies)
}
