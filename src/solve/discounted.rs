//! The discounted distance, Σ λⁿ wₙ.
//!
//! The values are the one solution of v(p) = max min (w + λ·v(p′)). Each improvement moves them
//! strictly the improver's way, so strategy iteration ends, and it ends in that solution.
//!
//! Every comparison is exact. Floats with a proven error decide most of them, and fractions are
//! worked out only for the near ties and for the values that someone asks for.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_ratio::RBig;
use rustc_hash::{FxHashMap, FxHashSet};

use super::attractor::finite_part;
use super::forecast::forecast;
use super::improvement::{Piece, Profile, Valuation, backwards, optimize};
use super::strategies::{Positional, Strategies};
use super::{Journal, Solved};
use crate::Value;
use crate::game::arena::{Answer, Arena, PositionId, WeightId};
use crate::index::IdVec;

/// Solves for 0 < λ < 1.
pub fn solve(arena: &Arc<Arena>, lambda: &RBig, journal: &mut Journal) -> impl Solved + use<> {
    let (game, mut strategies) = finite_part(arena, journal);
    let mut sums =
        Sums { floats: Floats::new(arena, lambda), exact: Fractions::new(arena, lambda) };
    let guess = forecast(&game, &sums.floats.weights, sums.floats.lambda);
    optimize(&game, guess, &mut sums, &mut |player, profile, sums| {
        journal.improvement(player, &game, profile, |at| Value::of(sums.exact.value(at)));
    });
    strategies.refine(&game, |a, b| sums.compare(a, b));
    let (infinite, mut exact) = (game.removed, sums.exact);
    let value = move |p| if infinite[p] { Value::INFINITY } else { Value::of(exact.value(p)) };
    Positional { strategies, value }
}

/// Solves for λ = 0, where even an infinite weight does not count after the first round.
pub fn first_round_only(arena: &Arena) -> impl Solved + use<> {
    let weights = &arena.weights;
    let strategies = Strategies::greedy(arena, |a, b| weights[a.weight].cmp(&weights[b.weight]));
    let values =
        strategies.challenge.map(|challenge| match challenge.map(|c| strategies.answer[c]) {
            None => Value::ZERO,
            Some(None) => Value::INFINITY,
            Some(Some(answer)) => Value::of(arena.weight(answer).clone()),
        });
    Positional { strategies, value: move |position| values[position].clone() }
}

struct Sums {
    floats: Floats,
    exact: Fractions,
}

impl Valuation for Sums {
    fn evaluate(&mut self, profile: &Profile) {
        self.floats.evaluate(profile);
        self.exact.profile.clone_from(profile);
        self.exact.known.clear();
    }

    #[inline(always)]
    fn compare(&mut self, a: Answer, b: Answer) -> Ordering {
        self.floats.compare(a, b).unwrap_or_else(|| self.exact.compare(a, b))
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
    /// Covers underflow. It is infinite for input so extreme that floats prove nothing.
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
            Piece::Step(position, answer) => self.values[position] = self.worth(answer),
            Piece::Cycle(position, answers) => {
                // 1 − λⁿ = (1 − λ)(1 + λ + … + λⁿ⁻¹), which cancels no digits when λ is near 1.
                let (lap, powers) = answers.iter().rfold((0.0, 0.0), |(lap, powers), answer| {
                    (self.weights[answer.weight] + self.lambda * lap, 1.0 + self.lambda * powers)
                });
                self.values[position] = lap / (self.one_minus_lambda * powers);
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

/// The exact values, on demand.
struct Fractions {
    arena: Arc<Arena>,
    lambda: RBig,
    profile: Profile,
    known: FxHashMap<PositionId, RBig>,
}

impl Fractions {
    /// A fraction grows with the length of its play, so keeping all of them along a chain would
    /// take quadratic memory. Each step earns this many bits towards keeping the next one.
    const BITS_PER_STEP: usize = 1024;

    fn new(arena: &Arc<Arena>, lambda: &RBig) -> Self {
        let (profile, known) = Default::default();
        Self { arena: Arc::clone(arena), lambda: lambda.clone(), profile, known }
    }

    fn compare(&mut self, a: Answer, b: Answer) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        if a.target == b.target {
            return self.arena.weights[a.weight].cmp(&self.arena.weights[b.weight]);
        }
        let (after_a, after_b) = (self.value(a.target), self.value(b.target));
        if a.weight == b.weight {
            return after_a.cmp(&after_b);
        }
        self.worth(a, after_a).cmp(&self.worth(b, after_b))
    }

    fn worth(&self, answer: Answer, afterwards: RBig) -> RBig {
        afterwards * &self.lambda + &self.arena.weights[answer.weight]
    }

    fn value(&mut self, mut position: PositionId) -> RBig {
        let mut path: Vec<(PositionId, Answer)> = Vec::new();
        let mut on_path = FxHashSet::default();
        let mut value = loop {
            if let Some(known) = self.known.get(&position) {
                break known.clone();
            }
            let Some((_, answer)) = self.profile[position] else { break RBig::ZERO };
            if !on_path.insert(position) {
                let cycle = path.split_off(path.iter().take_while(|(p, _)| *p != position).count());
                let lap = cycle.iter().rfold(RBig::ZERO, |rest, &(_, a)| self.worth(a, rest));
                let value = lap / (RBig::ONE - self.lambda.pow(cycle.len() as isize));
                self.known.insert(position, value.clone());
                break value;
            }
            path.push((position, answer));
            position = answer.target;
        };
        // The steps between two values that are kept are summed up on their own, in small numbers.
        let (mut sum, mut steps) = (RBig::ZERO, 0);
        while let Some((position, answer)) = path.pop() {
            (sum, steps) = (self.worth(answer, sum), steps + 1);
            let is_kept = steps * Self::BITS_PER_STEP >= value.denominator().bit_len();
            if is_kept || path.is_empty() {
                value = value * self.lambda.pow(steps as isize) + sum;
                (sum, steps) = (RBig::ZERO, 0);
            }
            if is_kept {
                self.known.insert(position, value.clone());
            }
        }
        value
    }
}
