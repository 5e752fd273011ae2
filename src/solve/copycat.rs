//! Between bisimilar states every distance is 0, and the minimizer only has to copy each move.
//! Finding them takes only transitions, and no weak moves.

use std::sync::Arc;

use super::large;
use crate::game::{Challenge, Limit, Position, Problem, Side};
use crate::lts::{Classes, Successor, bisimilarity};
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// Any other position is left to the route for [`large`] systems, with these `starts`.
pub fn solve(problem: &Arc<Problem>, starts: Vec<Position>) -> Box<dyn Strategy> {
    let systems = Side::BOTH.map(|side| problem.moves(side).transitions());
    let (classes, _) = bisimilarity(systems, &mut |letter, _| letter.into());
    Box::new(Copycat { problem: Arc::clone(problem), classes, starts, elsewhere: None })
}

struct Copycat {
    problem: Arc<Problem>,
    classes: [Classes; 2],
    starts: Vec<Position>,
    elsewhere: Option<Box<dyn Strategy>>,
}

impl Copycat {
    /// The other strategy, unless he can copy her.
    fn unless_bisimilar(&mut self, at: &Situation) -> Result<Option<&mut dyn Strategy>, Limit> {
        let [left, right] = &self.classes;
        if left.are_bisimilar(at.position.left, right, at.position.right) {
            return Ok(None);
        }
        if self.elsewhere.is_none() {
            self.elsewhere = Some(large::solve(&self.problem, &self.starts)?);
        }
        Ok(self.elsewhere.as_mut().map(|strategy| strategy.as_mut() as _))
    }
}

impl Strategy for Copycat {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        match self.unless_bisimilar(at)? {
            Some(strategy) => strategy.value(at),
            None => Ok(Value::of(at.peak.clone())),
        }
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        self.unless_bisimilar(at).ok()??.bias(at)
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        match self.unless_bisimilar(at)? {
            Some(strategy) => strategy.challenge(at),
            None => Ok(self.problem.challenges(at.position).next()),
        }
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        if let Some(strategy) = self.unless_bisimilar(at)? {
            return strategy.answer(at, to);
        }
        let [hers, his] = to.side.orient(self.classes.each_ref());
        Ok(self.problem.answers(to).find(|answer| {
            answer.letter.label() == to.step.letter.label()
                && hers.are_bisimilar(to.step.to, his, answer.to)
        }))
    }
}
