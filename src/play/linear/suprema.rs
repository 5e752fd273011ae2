//! Guides a linear play in which only the greatest weight counts, and how soon it comes.

use super::paths::{OpenPath, Paths};
use super::{Guide, Rest};
use crate::game::{Challenge, Limit, Move, Problem, Side};
use crate::lts::Successor;
use crate::strategy::{BestAnswers, LinearStrategy, Path, Supremum};

/// With nothing to win the maximizer still shows a path, of at most this many steps.
const IDLE_PATH: usize = 12;

pub struct SupremumGuide<'a> {
    problem: &'a Problem,
    strategy: &'a mut dyn LinearStrategy,
    /// The best answers to the open path, once they have been needed.
    best_answers: Option<BestAnswers>,
}

impl<'a> SupremumGuide<'a> {
    pub fn new(problem: &'a Problem, strategy: &'a mut dyn LinearStrategy) -> Self {
        Self { problem, strategy, best_answers: None }
    }

    /// What the minimizer can hold the rounds after this `answer` to.
    fn supremum_after(&mut self, open: &OpenPath, answer: Successor) -> Result<Supremum, Limit> {
        let best_answers = match &mut self.best_answers {
            Some(known) => known,
            unknown => unknown.insert(self.strategy.best_answers(&open.path)?),
        };
        Ok(best_answers(open.index + 1, answer.to))
    }

    fn rest(&self, supremum: Supremum) -> Rest {
        Rest { value: supremum.utility(self.problem.options.distance), is_exact: true }
    }
}

impl Guide for SupremumGuide<'_> {
    const HAS_INFINITE_PATHS: bool = false;

    fn plan(&mut self, paths: &mut Paths) -> Result<Vec<Move>, Limit> {
        let mut growing = paths.growing();
        let (supremum, mut best) = match &mut growing[..] {
            [open] if paths.open.is_some() => (self.strategy.complete(open)?, growing.pop()),
            _ => self.strategy.best_path(growing)?,
        };
        if supremum.weight <= *paths.history.tally().running() {
            best = idle_path(paths);
        }
        Ok(best.map_or_else(Vec::new, |path| path.moves_from(paths.laid()).collect()))
    }

    fn after_path(&mut self, mut path: Path, _: Option<usize>) -> Result<Rest, Limit> {
        let supremum = self.strategy.complete(&mut path)?;
        Ok(self.rest(supremum))
    }

    /// Between answers that are worth the same, the one with the closest label is the best.
    fn best_answer(&mut self, open: &OpenPath, to: Challenge) -> Result<Option<Successor>, Limit> {
        let problem = self.problem;
        let mut ranked = Vec::new();
        for answer in problem.answers(to) {
            let weight = problem.weight(to, answer);
            let supremum = self.supremum_after(open, answer)?.after_round(weight.clone());
            ranked.push(((supremum, weight, problem.difference(to, answer)), answer));
        }
        Ok(ranked.into_iter().min_by(|(a, _), (b, _)| a.cmp(b)).map(|(_, answer)| answer))
    }

    fn after_answer(
        &mut self,
        open: &OpenPath,
        _: Challenge,
        answer: Successor,
    ) -> Result<Rest, Limit> {
        let supremum = self.supremum_after(open, answer)?;
        Ok(self.rest(supremum))
    }

    fn follow_path(&mut self, _: &OpenPath) {
        self.best_answers = None;
    }
}

/// The first path with one more step, to a new state if there is one, until it closes a cycle.
fn idle_path(paths: &Paths) -> Option<Path> {
    let closes_cycle = |path: &Path| path.cycle_starts().next().is_some();
    let is_enough =
        |open: &OpenPath| open.path.steps.len() >= IDLE_PATH || closes_cycle(&open.path);
    if paths.latest.is_some() || paths.open.as_ref().is_some_and(is_enough) {
        return None;
    }
    let growing = paths.growing();
    let longer =
        growing.iter().flat_map(|path| paths.steps_after(path).map(|it| path.with_step(it)));
    longer.min_by_key(|path| (path.side == Side::Right, closes_cycle(path)))
}
