//! A strategy as claims about a game. Its moves are checked for legality as they are read.

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::refutation::{Refutation, ensure_at};
use super::search::Search;
use crate::game::{Challenge, Limit, Position, Problem};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// Which plays are checked.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// The plays from each position that rounds of finite weight reach.
    Everywhere,
    /// The plays from the initial states, up to where the claim is the worst that a player can get.
    FromTheStart,
}

pub struct Claims<'a> {
    pub problem: &'a Problem,
    pub starts: Vec<Position>,
    extent: Extent,
    strategy: &'a mut dyn Strategy,
    values: FxHashMap<Position, Value>,
}

/// A round of finite weight.
pub struct Round {
    pub weight: RBig,
    pub target: Position,
}

impl<'a> Claims<'a> {
    pub fn new(
        problem: &'a Problem,
        extent: Extent,
        strategy: &'a mut dyn Strategy,
    ) -> Result<Self, Limit> {
        let mut search = Search::new([problem.start()], problem.budget())?;
        while let Some((_, position)) = search.next().filter(|_| extent == Extent::Everywhere) {
            for challenge in problem.challenges(position) {
                for answer in problem.finite_answers(challenge) {
                    search.visit(problem.target(challenge, answer))?;
                }
            }
        }
        let starts = search.seen.to_vec();
        Ok(Self { problem, starts, extent, strategy, values: FxHashMap::default() })
    }

    /// The claimed value of a play that starts at this `position`.
    pub fn value(&mut self, position: Position) -> Result<Value, Limit> {
        if let Some(value) = self.values.get(&position) {
            return Ok(value.clone());
        }
        let value = self.strategy.value(&Situation::at(position))?;
        self.values.insert(position, value.clone());
        Ok(value)
    }

    /// Whether to skip a player's moves where the `claim` is the `worst` for that player.
    pub fn needs_no_proof(&self, claim: &Value, worst: &Value) -> bool {
        self.extent == Extent::FromTheStart && claim == worst
    }

    /// The rounds of finite weight that the minimizer can make of the maximizer's challenge, or
    /// `None` if she has no challenge.
    pub fn challenge(&mut self, at: &Situation) -> Result<Option<Vec<Round>>, Refutation> {
        let problem = self.problem;
        let chosen = self.strategy.challenge(at)?;
        let is_legal = is_among(chosen, problem.challenges(at.position));
        ensure_at(is_legal, at.position, "the maximizer's move is not legal")?;
        let rounds = |to| problem.answers(to).filter_map(move |answer| round(problem, to, answer));
        Ok(chosen.map(|challenge| rounds(challenge).collect()))
    }

    /// The round that the minimizer makes of each challenge, or `None` where every answer weighs ∞.
    pub fn answers(&mut self, at: &Situation) -> Result<Vec<Option<Round>>, Refutation> {
        let problem = self.problem;
        let rounds = problem.challenges(at.position).map(|challenge| {
            let chosen = self.strategy.answer(at, challenge)?;
            let is_legal = is_among(chosen, problem.finite_answers(challenge));
            ensure_at(is_legal, at.position, "the minimizer's move is not legal")?;
            Ok(chosen.and_then(|answer| round(problem, challenge, answer)))
        });
        rounds.collect()
    }
}

fn round(problem: &Problem, challenge: Challenge, answer: Successor) -> Option<Round> {
    let weight = problem.weight(challenge, answer).finite()?.clone();
    Some(Round { weight, target: problem.target(challenge, answer) })
}

/// Whether the `chosen` move is legal. A player may make no move only if there is none.
fn is_among<M: PartialEq>(chosen: Option<M>, mut legal: impl Iterator<Item = M>) -> bool {
    match chosen {
        Some(chosen) => legal.any(|other| other == chosen),
        None => legal.next().is_none(),
    }
}
