//! The plain route: solve an arena, and read its moves in terms of the systems.

use std::sync::Arc;

use super::arena_strategy::{self, ArenaStrategy};
use super::journal::Journal;
use super::objective::solve_arena;
use crate::game::{Challenge, Limit, Reduction};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// The strategy holds at every position of the `reduction`.
pub fn solve(reduction: Arc<Reduction>) -> Result<Box<dyn Strategy>, Limit> {
    let options = &reduction.problem.options;
    let strategy = solve_arena(&reduction.arena, options, &mut Journal::default())?;
    Ok(Box::new(OnArena { reduction, strategy }))
}

struct OnArena {
    reduction: Arc<Reduction>,
    strategy: Box<dyn ArenaStrategy>,
}

impl OnArena {
    fn locate(&self, at: &Situation) -> arena_strategy::Situation {
        at.with(self.reduction.id(at.position))
    }
}

impl Strategy for OnArena {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        self.strategy.value(&self.locate(at))
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        self.strategy.bias(&self.locate(at))
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        let at = self.locate(at);
        let best = self.strategy.challenge(&at)?;
        let mut challenges = self.reduction.challenges(at.position);
        Ok(challenges.find(|&(id, _)| Some(id) == best).map(|(_, challenge)| challenge))
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        let at = self.locate(at);
        let mut challenges = self.reduction.challenges(at.position);
        let Some((id, _)) = challenges.find(|&(_, challenge)| challenge == to) else {
            return Ok(None);
        };
        let best = self.strategy.answer(&at, id)?;
        let mut answers = self.reduction.answers(id, to);
        Ok(answers.find(|&(id, _)| Some(id) == best).map(|(_, answer)| answer))
    }
}
