//! With silent steps, every game is solved on the quotients by branching bisimilarity.
//!
//! Equivalent states have the same distance to everything, and a quotient has far fewer weak moves.
//! It lacks only the *inert* ones: silent moves within a class, which there are empty. They never
//! help the maximizer, but a person may make one, and the minimizer may then gain by moving on.
//!
//! Branching bisimilarity is that of van Glabbeek and Weijland, *Branching time and abstraction in
//! bisimulation semantics*, 1996.

use std::sync::Arc;

use super::quotients::{Lifted, Quotients};
use crate::game::{Challenge, Limit, Moves, Position, Problem, Side};
use crate::index::IdVec;
use crate::lts::{StateId, Successor, branching_quotient};
use crate::number::Value;
use crate::strategy::{LinearStrategy, Situation, Strategy};

#[derive(Clone)]
pub struct Weak {
    quotients: Arc<Quotients>,
    /// The silent component of each state of each side. Silent steps lead towards the lesser
    /// components.
    component_of: Arc<[IdVec<StateId, StateId>; 2]>,
}

impl Weak {
    /// Builds the quotients of all states that the initial states and the `starts` reach.
    pub fn new(problem: &Arc<Problem>, starts: &[Position]) -> Self {
        let [left, right] = Side::BOTH.map(|side| {
            let roots = Vec::from_iter(starts.iter().map(|start| start.states()[side.index()]));
            branching_quotient(problem.moves(side).transitions(), &roots)
        });
        let sides = [
            (Moves::weak(Side::Left, left.system), left.class_of),
            (Moves::weak(Side::Right, right.system), right.class_of),
        ];
        Self {
            quotients: Quotients::new(problem, sides),
            component_of: Arc::new([left.component_of, right.component_of]),
        }
    }

    /// The game on the quotients.
    pub fn problem(&self) -> &Arc<Problem> {
        &self.quotients.problem
    }

    /// The positions of the `starts` in the game on the quotients.
    pub fn positions(&self, starts: &[Position]) -> Vec<Position> {
        starts.iter().map(|&start| self.quotients.position(start)).collect()
    }

    pub fn lift(&self, strategy: Box<dyn Strategy>) -> Box<dyn Strategy> {
        let lifted = self.quotients.lift(strategy);
        Box::new(WithInertMoves { weak: self.clone(), lifted })
    }

    /// A linear strategy takes any path, and so one with empty moves too.
    pub fn lift_linear(&self, strategy: Box<dyn LinearStrategy>) -> Box<dyn LinearStrategy> {
        Box::new(self.quotients.lift(strategy))
    }

    fn is_inert(&self, Challenge { side, hers, step, .. }: Challenge) -> bool {
        step.is_silent() && self.quotients.class(side, step.to) == self.quotients.class(side, hers)
    }

    /// The maximizer's challenge where all her moves are inert. She goes as far as she can, so that
    /// the play soon ends or repeats.
    fn farthest_challenge(&self, at: Position) -> Option<Challenge> {
        let challenges = || self.quotients.original.challenges(at);
        let side = challenges().next()?.side;
        let on_that_side = challenges().filter(|challenge| challenge.side == side);
        on_that_side.min_by_key(|Challenge { step, .. }| {
            (self.component_of[side.index()][step.to], step.to)
        })
    }
}

struct WithInertMoves {
    weak: Weak,
    lifted: Lifted<dyn Strategy>,
}

impl Strategy for WithInertMoves {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        self.lifted.value(at)
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        self.lifted.bias(at)
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        Ok(self.lifted.challenge(at)?.or_else(|| self.weak.farthest_challenge(at.position)))
    }

    /// Against an inert move the minimizer stays, unless moving lowers the value. That can happen
    /// only finitely often, so the rounds that count are still those of his strategy.
    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        if !self.weak.is_inert(to) {
            return self.lifted.answer(at, to);
        }
        let problem = &self.weak.quotients.original;
        let mut best: Option<(Value, Successor)> = None;
        // The empty move comes first.
        for answer in problem.answers(to) {
            let value = self.lifted.value(&at.with(problem.target(to, answer)))?;
            let is_least_possible = value == Value::of(at.peak.clone());
            if best.as_ref().is_none_or(|(least, _)| value < *least) {
                best = Some((value, answer));
            }
            if is_least_possible {
                break;
            }
        }
        Ok(best.map(|(_, answer)| answer))
    }
}
