//! The point-wise distance, by sweeps in whole numbers that floats hold exactly.
//!
//! A score is the rank of the weight that the maximizer forces, times a stride, less the rounds
//! that she needs before it. So a greater score is a greater weight, or the same one sooner. Sweeps
//! from 0 rise to the least solution, which counts only what she really reaches.
//!
//! It is value iteration on the equation that [`pointwise`](crate::solve::pointwise) solves by an
//! attractor.

use std::sync::Arc;

use super::product::Product;
use super::table::{Equation, Table, greater, lesser};
use crate::game::{Challenge, Limit, Position};
use crate::index::sorted_set;
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::partial::PartialStrategy;
use crate::strategy::{Situation, Strategy};

/// A chain of positions takes one sweep for each step, so long chains are left to the backward
/// pass.
const MAX_SWEEPS: usize = 150;

struct Ranks {
    /// The score of an infinite weight.
    top: f32,
}

impl Equation for Ranks {
    type Score = f32;
    const AT_THE_END: f32 = 0.0;

    #[inline(always)]
    fn worth(&self, weight: f32, score: f32) -> f32 {
        greater(weight, score - 1.0)
    }

    #[inline(always)]
    fn settle(&self, best: f32) -> f32 {
        lesser(best, self.top)
    }
}

pub fn solve(product: &Arc<Product>) -> Option<Box<dyn PartialStrategy>> {
    let weights = product.weights();
    let ranked = sorted_set([&weights[..], &[Value::ZERO, Value::INFINITY]].concat());
    let stride = (1 << f32::MANTISSA_DIGITS) / ranked.len();
    let score = |weight: &Value| (ranked.partition_point(|less| less < weight) * stride) as f32;
    let equation = Ranks { top: score(&Value::INFINITY) };
    let mut table = Table::new(product, equation, weights.iter().map(score).collect());
    // One more round from such a score would pass for a lesser weight.
    let is_too_slow = |&score: &f32| score as usize % stride == 1;
    if stride < 3 || !table.converge(0.0, MAX_SWEEPS) || table.scores.iter().any(is_too_slow) {
        return None;
    }
    Some(Box::new(Pointwise { table, ranked, stride }))
}

struct Pointwise {
    table: Table<Ranks>,
    ranked: Vec<Value>,
    stride: usize,
}

impl Strategy for Pointwise {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        let rank = (self.table.score(at.position) as usize).div_ceil(self.stride);
        Ok(self.ranked[rank].clone())
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        Ok(self.table.best_challenge(at.position))
    }

    fn answer(&mut self, _: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        Ok(self.table.best_answer(to))
    }
}

impl PartialStrategy for Pointwise {
    fn extend_to(&mut self, _: Position) -> Result<bool, Limit> {
        Ok(true)
    }
}
