//! The discounted distance, Σ λⁿ wₙ.
//!
//! The values are the one solution of v(p) = max min (w + λ·v(p′)). See Zwick and Paterson, *The
//! complexity of mean payoff games on graphs*, 1996. Each improvement changes the values strictly
//! in favour of the player who makes it, so [strategy iteration](super::strategy_iteration) ends,
//! and it ends in that solution.
//!
//! Every comparison is exact. Floats with a proven error decide most of them, and fractions are
//! worked out only for the near ties and for the values that someone asks for.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_ratio::RBig;

use super::arena_strategy::ArenaStrategy;
use super::attractor::finite_part;
use super::fractions::Fractions;
use super::functional_graph::Piece;
use super::guess::guess_profile;
use super::journal::Journal;
use super::strategies::{Positional, Strategies, Subgame};
use super::strategy_iteration::{Profile, Valuation, backwards, optimize, played};
use crate::game::arena::{Answer, Arena, PositionId, WeightId};
use crate::game::{Limit, Options};
use crate::index::IdVec;
use crate::number::Value;

/// Solves for 0 < λ < 1.
pub fn solve(
    arena: &Arc<Arena>,
    options: &Options,
    journal: &mut Journal,
) -> Result<impl ArenaStrategy + use<>, Limit> {
    let (game, mut strategies) = finite_part(arena, journal);
    let floats = Floats::new(arena, &options.lambda.0);
    let exact = Fractions::new(arena, options);
    let mut sums = Sums { floats, exact, undecided: Ok(()) };
    let guess = guess_profile(&game, &sums.floats.weights, sums.floats.lambda);
    optimize(&game, guess, &mut sums, &mut |player, profile, sums| {
        journal.improvement(player, &game, profile, |at| {
            let value = sums.exact.value(at).inspect_err(|&limit| sums.undecided = Err(limit));
            (Value::of(value.unwrap_or_default()), None)
        });
    });
    strategies.refine(&game, |a, b| sums.compare(a, b));
    sums.undecided?;
    let infinite = game.removed;
    let mut exact = sums.exact;
    let value =
        move |p| if infinite[p] { Ok(Value::INFINITY) } else { exact.value(p).map(Value::of) };
    Ok(Positional { strategies, value })
}

/// Solves for λ = 0, where even an infinite weight does not count after the first round.
pub fn first_round_only(arena: &Arena) -> impl ArenaStrategy + use<> {
    let weights = &arena.weights;
    let strategies = Strategies::greedy(arena, |a, b| weights[a.weight].cmp(&weights[b.weight]));
    let values =
        strategies.challenge.map(|challenge| match challenge.map(|c| strategies.answer[c]) {
            None => Value::ZERO,
            Some(None) => Value::INFINITY,
            Some(Some(answer)) => Value::of(arena.weight(answer).clone()),
        });
    Positional { strategies, value: move |position| Ok(values[position].clone()) }
}

/// The discounted sums of a profile's plays, in floats and exactly.
struct Sums {
    floats: Floats,
    exact: Fractions,
    /// Once a near tie is too long to decide, the search stops and its result is thrown away.
    undecided: Result<(), Limit>,
}

impl Valuation for Sums {
    fn evaluate(&mut self, profile: &Profile) {
        self.floats.evaluate(profile);
        self.exact.follow(profile);
    }

    #[inline(always)]
    fn compare(&mut self, a: Answer, b: Answer) -> Ordering {
        self.floats.compare(a, b).unwrap_or_else(|| self.decide(a, b))
    }

    fn is_enough(&self, _: &Subgame) -> bool {
        self.undecided.is_err()
    }
}

impl Sums {
    fn decide(&mut self, a: Answer, b: Answer) -> Ordering {
        let order = self.undecided.and_then(|()| self.exact.compare(a, b));
        self.undecided = order.map(drop);
        order.unwrap_or(Ordering::Equal)
    }
}

/// Estimates of the values.
///
/// No term is negative and nothing is subtracted, so each rounding adds at most ε to the relative
/// error, and an estimate takes fewer than 16 roundings for each position on its play.
struct Floats {
    lambda: f64,
    one_minus_lambda: f64,
    weights: IdVec<WeightId, f64>,
    values: IdVec<PositionId, f64>,
    relative_error: f64,
    /// This term covers underflow. It is infinite for input so extreme that floats prove nothing.
    absolute_error: f64,
}

impl Floats {
    fn new(arena: &Arena, exact_lambda: &RBig) -> Self {
        let lambda = exact_lambda.to_f64().value();
        let one_minus_lambda = (RBig::ONE - exact_lambda).to_f64().value();
        let weights = arena.weights.map(|weight| weight.to_f64().value());
        let is_tame = lambda.min(one_minus_lambda) > 1e-100 && weights.iter().all(|&w| w < 1e100);
        Self {
            lambda,
            one_minus_lambda,
            weights,
            values: arena.per_position(0.0),
            relative_error: 16.0 * (arena.position_count() + 1) as f64 * f64::EPSILON,
            absolute_error: if is_tame { 1e-200 } else { f64::INFINITY },
        }
    }

    fn evaluate(&mut self, profile: &Profile) {
        backwards(profile, |piece| match piece {
            Piece::End(position) => self.values[position] = 0.0,
            Piece::Step(position) => self.values[position] = self.worth(played(profile, position)),
            Piece::Cycle(positions) => {
                let answers = positions.iter().map(|&position| played(profile, position));
                // 1 − λⁿ = (1 − λ)(1 + λ + … + λⁿ⁻¹), which cancels no digits when λ is near 1.
                let (lap, powers) = answers.rfold((0.0, 0.0), |(lap, powers), answer| {
                    (self.weights[answer.weight] + self.lambda * lap, 1.0 + self.lambda * powers)
                });
                self.values[positions[0]] = lap / (self.one_minus_lambda * powers);
            }
        });
    }

    #[inline(always)]
    fn worth(&self, answer: Answer) -> f64 {
        self.weights[answer.weight] + self.lambda * self.values[answer.target]
    }

    /// The order of two answers, if the estimates are far enough apart to prove it.
    #[inline(always)]
    fn compare(&self, a: Answer, b: Answer) -> Option<Ordering> {
        let (a, b) = (self.worth(a), self.worth(b));
        let error = (a + b) * self.relative_error + self.absolute_error;
        ((a - b).abs() > error).then(|| a.total_cmp(&b))
    }
}
