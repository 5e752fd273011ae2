//! The limit-average distance: floats find the moves, and one pass in whole numbers confirms them.
//!
//! That pass checks that at each position the best of all moves, by gain and then by bias, gives
//! the position the gain and the bias that it has. Then the gains are the values, as in
//! [`limit_average`](crate::solve::limit_average).

use std::sync::Arc;

use super::gains::Gains;
use super::product::Product;
use super::table::{Equation, Table};
use crate::game::{Challenge, Limit, Phase, Position};
use crate::index::Id;
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::limit_average::integer_weights;
use crate::solve::optimistic_iteration::{Estimated, Round, is_tie, settle};
use crate::solve::partial::PartialStrategy;
use crate::strategy::{Situation, Strategy};

/// A cell holds a score, a round and the number of a gain, and some marks during a pass.
pub const BYTES_PER_CELL: usize = 22;
/// The sweeps that may be spent on finding the infinite positions. Long chains of them are left to
/// the backward pass.
const MAX_SWEEPS: usize = 150;

struct Total;

impl Equation for Total {
    type Score = f64;
    const AT_THE_END: f32 = 0.0;

    #[inline(always)]
    fn worth(&self, weight: f64, score: f64) -> f64 {
        weight + score
    }
}

pub fn solve(product: &Arc<Product>) -> Option<Box<dyn PartialStrategy>> {
    let exact = product.weights();
    let finite = exact.iter().map(|weight| weight.finite().cloned().unwrap_or_default());
    let (units, unit) = integer_weights(&finite.collect());
    let infinities =
        exact.iter().map(|weight| if weight.is_finite() { 0.0 } else { f64::INFINITY });
    let mut table = Table::new(product, Total, infinities.collect());
    if !table.converge(0.0, MAX_SWEEPS) {
        return None;
    }
    for (weight, units) in table.weights.iter_mut().zip(units.iter()) {
        // A round keeps its weight in an `f32`.
        *weight += f64::from(u32::try_from(units).ok().filter(|&units| units < 1 << 24)?);
    }

    let rounds = settle(&mut table, 1.0)?;
    let gains = Gains::encode(&rounds, &mut table.scores, unit, &table.weights)?;
    for weight in &mut table.weights {
        *weight *= gains.scale;
    }
    are_best(&rounds, &table, gains.scale).then(|| Box::new(MeanPayoff { table, gains }) as _)
}

fn are_best(rounds: &[Round], table: &Table<Total>, scale: f64) -> bool {
    let is_best = |(round, &best): (&Round, &f64)| {
        best == f64::from(round.weight) * scale + table.scores[round.target.index()]
    };
    let mut holds = true;
    table.for_each_row(|phase, class, best| {
        holds &= rounds[table.product.row(phase, class)].iter().zip(best).all(is_best);
    });
    holds
}

impl Estimated for Table<Total> {
    fn values(&mut self) -> &mut [f64] {
        &mut self.scores
    }

    fn improve(&mut self, rounds: &mut [Round], is_first: bool) -> usize {
        let mut switches = 0;
        self.for_each_row(|phase, class, best| {
            let rounds = &mut rounds[self.product.row(phase, class)];
            switches += self.improve_row((phase, class), best, rounds, is_first);
        });
        switches
    }
}

impl Table<Total> {
    /// Gives each position of a row a round of the `best` worth, and counts the switches. Any pair
    /// of moves with that worth will do, even one that no player would choose.
    #[inline(never)]
    fn improve_row(
        &self,
        (phase, class): (Phase, usize),
        best: &[f64],
        rounds: &mut [Round],
        is_first: bool,
    ) -> usize {
        let product = &self.product;
        let mut halves = Vec::new();
        for (_, next) in product.problem.options.game.sides(phase) {
            for own in &product.left.moves[class] {
                let row = product.row(next, own.to as usize);
                halves.push((&self.weights[product.weights_of(own.label)], row.start));
            }
        }
        let mut switches = 0;
        for ((round, &best), others) in rounds.iter_mut().zip(best).zip(&product.right.moves) {
            if best.is_infinite() || !is_first && is_tie(best, round.worth(1.0, &self.scores)) {
                continue;
            }
            let mut pairs = halves.iter().flat_map(|&(weights, row)| {
                others.iter().map(move |other| Round {
                    weight: weights[other.label.index()] as f32,
                    target: Id::new(row + other.to as usize),
                })
            });
            *round = pairs.find(|pair| pair.worth(1.0, &self.scores) == best).unwrap_or(*round);
            switches += 1;
        }
        switches
    }
}

struct MeanPayoff {
    table: Table<Total>,
    gains: Gains,
}

impl Strategy for MeanPayoff {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        Ok(self.gains.gain(self.table.score(at.position)))
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        Some(self.gains.bias(self.table.score(at.position)))
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        Ok(self.table.best_challenge(at.position))
    }

    fn answer(&mut self, _: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        Ok(self.table.best_answer(to))
    }
}

impl PartialStrategy for MeanPayoff {
    /// The strategy holds only at finite positions, because the table does not tell the maximizer's
    /// quickest way to an infinite weight.
    fn extend_to(&mut self, at: Position) -> Result<bool, Limit> {
        Ok(self.table.score(at).is_finite())
    }
}
