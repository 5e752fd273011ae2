//! The discounted distance: floats rule out most moves, and the exact solver gets the rest.
//!
//! If no score moved by more than δ in the last sweep, and a rounding is off by at most ρ, every
//! score is within (δ + ρ)/(1 − λ) of the value. A move that trails the best by more than twice
//! that is not optimal. The game of the other moves has all optimal ones, and so the same values
//! and the same ties. From the start it reaches few positions.
//!
//! The sweeps are the value iteration of Shapley, *Stochastic games*, 1953.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::product::Product;
use super::table::{Equation, Table, greater};
use crate::game::arena::{AnswerId, Arena, ChallengeId, Explorer, PositionId};
use crate::game::{Challenge, Limit, Position};
use crate::index::{IdVec, Interner};
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::arena_strategy::ArenaStrategy;
use crate::solve::journal::Journal;
use crate::solve::objective::solve_arena;
use crate::solve::partial::PartialStrategy;
use crate::strategy::{Situation, Strategy};

/// The error to aim for, as a share of the largest weight.
const ERROR: f32 = 1e-4;
/// For a greater λ, strategy iteration is quicker than the many sweeps.
const MAX_LAMBDA: f32 = 0.98;
const MAX_SWEEPS: usize = 1000;

struct Discount(f32);

impl Equation for Discount {
    type Score = f32;
    const AT_THE_END: f32 = 0.0;

    #[inline(always)]
    fn worth(&self, weight: f32, score: f32) -> f32 {
        weight + self.0 * score
    }
}

pub fn solve(product: &Arc<Product>) -> Option<Box<dyn PartialStrategy>> {
    let problem = &product.problem;
    let lambda = problem.options.lambda.0.to_f32().value();
    if !lambda.is_normal() || lambda > MAX_LAMBDA {
        return None;
    }
    let weights = product.weights();
    let largest =
        weights.iter().filter_map(Value::finite).max().filter(|largest| !largest.is_zero());
    let scale = largest.map_or(RBig::ONE, |largest| RBig::ONE / largest);
    let weights = weights.iter().map(|weight| weight.times(&scale).to_f64() as f32).collect();
    let mut table = Table::new(product, Discount(lambda), weights);

    let horizon = 1.0 / (1.0 - lambda);
    // A worth is at most the horizon, and takes four roundings. This is twice their error.
    let rounding = 4.0 * f32::EPSILON * horizon;
    let tolerance = greater(ERROR / horizon, rounding);
    if !table.converge(tolerance, MAX_SWEEPS) {
        return None;
    }
    // Two errors can add up in a comparison, and a third share covers its own roundings.
    let margin = 3.0 * (tolerance + rounding) * horizon;
    let allowance = product.cell_count();
    Some(Box::new(Discounted { table, margin, allowance, latest: None }))
}

struct Discounted {
    table: Table<Discount>,
    margin: f32,
    /// How many more positions of candidates may be solved. Past that, the whole game is cheaper.
    allowance: usize,
    latest: Option<Candidates>,
}

impl PartialStrategy for Discounted {
    fn extend_to(&mut self, at: Position) -> Result<bool, Limit> {
        if self.latest.as_ref().is_some_and(|latest| latest.positions.find(&at).is_some()) {
            return Ok(true);
        }
        // Among infinite worths, no move is ruled out.
        if self.allowance == 0 || self.table.score(at).is_infinite() {
            return Ok(false);
        }
        let latest = self.latest.insert(Candidates::new(&self.table, self.margin, at)?);
        self.allowance = self.allowance.saturating_sub(latest.positions.len());
        Ok(true)
    }
}

/// The game of the moves that may be optimal, from one position on.
struct Candidates {
    arena: Arc<Arena>,
    positions: Interner<PositionId, Position>,
    challenges: IdVec<ChallengeId, Challenge>,
    answers: IdVec<AnswerId, Successor>,
    strategy: Box<dyn ArenaStrategy>,
}

impl Candidates {
    fn new(table: &Table<Discount>, margin: f32, start: Position) -> Result<Self, Limit> {
        let problem = &table.product.problem;
        let mut explorer = Explorer::new([start], problem.budget());
        let mut weights = Interner::default();
        let mut challenges = IdVec::default();
        let mut answers = IdVec::default();
        while let Some(position) = explorer.next_position() {
            let all = Vec::from_iter(table.challenges(position));
            let best = all.iter().map(|&(_, worth)| worth).fold(0.0, greater);
            for (challenge, least) in all.into_iter().filter(|&(_, worth)| worth >= best - margin) {
                explorer.challenge()?;
                challenges.push(challenge);
                for (answer, _) in
                    table.answers(challenge).filter(|&(_, worth)| worth <= least + margin)
                {
                    let weight =
                        problem.weight(challenge, answer).finite().cloned().unwrap_or_default();
                    explorer.answer(weights.intern(weight), problem.target(challenge, answer))?;
                    answers.push(answer);
                }
            }
        }
        let positions = explorer.positions.clone();
        let arena = Arc::new(explorer.finish(weights.into_keys()).0);
        let strategy = solve_arena(&arena, &problem.options, &mut Journal::default())?;
        Ok(Self { arena, positions, challenges, answers, strategy })
    }
}

impl Discounted {
    /// The game of candidates and the place in it of a situation to which the strategy has been
    /// extended.
    fn locate(&mut self, at: &Situation) -> (&mut Candidates, Situation<PositionId>) {
        let latest = self.latest.as_mut().expect("the strategy has been extended");
        let id = latest.positions.find(&at.position).expect("it has been extended to here");
        (latest, at.with(id))
    }
}

impl Strategy for Discounted {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        let (game, at) = self.locate(at);
        game.strategy.value(&at)
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        let (game, at) = self.locate(at);
        Ok(game.strategy.challenge(&at)?.map(|id| game.challenges[id]))
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        let (game, at) = self.locate(at);
        let Some(id) = game.arena.challenges(at.position).find(|&id| game.challenges[id] == to)
        else {
            return Ok(None);
        };
        Ok(game.strategy.answer(&at, id)?.map(|id| game.answers[id]))
    }
}
