//! A proof that the maximum lead is ∞, where the maximizer makes it drift one way.
//!
//! Each weight is scaled to a whole number below it. A score is how far the minimizer can make the
//! sum of those fall before the maximizer has it rising for good. Once no score moves, each of her
//! best challenges leaves every answer worth at least the score. So no cycle has a negative sum of
//! these weights, and each has a positive sum of the true ones.
//!
//! This is the value iteration for energy games of Brim, Chaloupka, Doyen, Gentilini and Raskin,
//! *Faster algorithms for mean-payoff games*, 2011.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::product::Product;
use super::table::{Equation, Table, lesser};
use crate::game::{Challenge, Limit, Position};
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::partial::PartialStrategy;
use crate::strategy::{Situation, Strategy};

/// A clear drift shows within a few sweeps. Any other is left to the exact solver.
const MAX_SWEEPS: usize = 25;
/// The largest weight is scaled to this number.
const LARGEST: u32 = 1 << 12;
/// Below this score, sums would soon be inexact, so the maximizer gives the position up.
const LOWEST: f32 = -((1 << 23) as f32);
/// The score of a position that is given up. No finite weight changes it, and an infinite weight
/// makes up for it.
const GIVEN_UP: f32 = -1e20;

struct Energy;

impl Equation for Energy {
    type Score = f32;
    const AT_THE_END: f32 = GIVEN_UP;

    #[inline(always)]
    fn worth(&self, weight: f32, score: f32) -> f32 {
        weight + score
    }

    #[inline(always)]
    fn settle(&self, best: f32) -> f32 {
        if best < LOWEST { GIVEN_UP } else { lesser(best, 0.0) }
    }
}

/// A strategy that makes the lead drift from `start`, if the sweeps find one.
pub fn solve(product: &Arc<Product>, start: Position) -> Option<Box<dyn PartialStrategy>> {
    let weights = product.weights();
    let largest = weights.iter().filter(|weight| weight.is_finite()).map(Value::abs).max()?;
    let scale = RBig::from(LARGEST) / largest.finite().filter(|largest| !largest.is_zero())?;
    [scale.clone(), -scale].into_iter().find_map(|scale| {
        let below = |weight: &Value| weight.map(|weight| ((weight * &scale).ceil() - 1_u8).into());
        let weights = weights.iter().map(|weight| below(weight).to_f64() as f32).collect();
        let mut table = Table::new(product, Energy, weights);
        let drifts = table.converge(0.0, MAX_SWEEPS) && table.score(start) >= LOWEST;
        drifts.then(|| Box::new(Drift(table)) as Box<dyn PartialStrategy>)
    })
}

struct Drift(Table<Energy>);

impl Strategy for Drift {
    fn value(&mut self, _: &Situation) -> Result<Value, Limit> {
        Ok(Value::INFINITY)
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        Ok(self.0.best_challenge(at.position))
    }

    fn answer(&mut self, _: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        let problem = &self.0.product.problem;
        // Where the maximizer has given up, the scores do not tell the best answer.
        let mut answers = self.0.answers(to);
        let drifts = answers.all(|(answer, _)| self.drifts(problem.target(to, answer)));
        Ok(self.0.best_answer(to).filter(|_| drifts))
    }
}

impl PartialStrategy for Drift {
    fn extend_to(&mut self, at: Position) -> Result<bool, Limit> {
        Ok(self.drifts(at))
    }
}

impl Drift {
    fn drifts(&self, at: Position) -> bool {
        self.0.score(at) >= LOWEST
    }
}
