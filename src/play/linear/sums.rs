//! Guides a linear play whose weights add up. Some of its worths may be only lower bounds.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::paths::{OpenPath, Paths};
use super::{Guide, Rest};
use crate::game::{Challenge, Limit, Move};
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::sums::{CompletePath, Estimate, Solver, Worths};
use crate::strategy::{Path, Place, Plan, Situation};

pub struct SumGuide<'a> {
    worths: &'a mut Worths,
    /// The maximizer's best known plan. It begins with the open path, if there is one.
    best: Estimate,
    /// The answers to the open path as it stands and how far they have got, once that is needed.
    answering: Option<(CompletePath, Situation<Place>)>,
}

impl<'a> SumGuide<'a> {
    pub fn new(solver: &'a mut Solver) -> Self {
        Self { best: Estimate::of(&solver.interval), worths: &mut solver.worths, answering: None }
    }

    fn answering(
        &mut self,
        open: &OpenPath,
    ) -> Result<&mut (CompletePath, Situation<Place>), Limit> {
        Ok(match &mut self.answering {
            Some(known) => known,
            unknown => {
                let complete = match open.cycle_start {
                    Some(start) => self.worths.of_lasso(&open.path, start, &self.best)?,
                    None => self.worths.of_ending(&open.path, &self.best)?,
                };
                let start = complete.answers.start();
                unknown.insert((complete, start))
            }
        })
    }
}

impl Guide for SumGuide<'_> {
    const HAS_INFINITE_PATHS: bool = true;

    /// The maximizer begins another path only for a gain.
    fn plan(&mut self, paths: &mut Paths) -> Result<Vec<Move>, Limit> {
        if paths.open.is_none() && paths.latest.is_some() {
            let tally = paths.history.tally();
            if tally.utility(self.best.lower.clone()) <= tally.utility(Value::ZERO) {
                return Ok(Vec::new());
            }
        }
        let Plan { path, cycle_start, .. } = &*self.best.plan;
        let repeat = cycle_start.map(|start| paths.repeating(path, start));
        Ok(path.moves_from(paths.laid()).chain(repeat).collect())
    }

    fn after_path(&mut self, path: Path, cycle_start: Option<usize>) -> Result<Rest, Limit> {
        let is_exact = self.best.is_exact();
        let Some(start) = cycle_start else {
            let estimate = self.worths.of_path(&path, &self.best);
            return Ok(Rest { is_exact: is_exact && estimate.is_exact(), value: estimate.lower });
        };
        let mut answers = self.worths.of_lasso(&path, start, &self.best)?.answers;
        Ok(Rest { value: answers.value(&answers.start())?, is_exact })
    }

    fn best_answer(&mut self, open: &OpenPath, to: Challenge) -> Result<Option<Successor>, Limit> {
        let (complete, at) = self.answering(open)?;
        complete.answers.best(at, to)
    }

    fn after_answer(
        &mut self,
        open: &OpenPath,
        to: Challenge,
        answer: Successor,
    ) -> Result<Rest, Limit> {
        let (CompletePath { answers, later }, at) = self.answering(open)?;
        let value =
            answers.after(at, to, answer).map_or(Ok(Value::ZERO), |it| answers.value(&it))?;
        Ok(Rest { value, is_exact: later.iter().all(Estimate::is_exact) })
    }

    fn follow_path(&mut self, open: &OpenPath) {
        self.answering = None;
        if open.cycle_start.is_none() {
            self.best = self.worths.of_path(&open.path, &self.best);
        }
    }

    fn follow_answer(
        &mut self,
        open: &OpenPath,
        to: Challenge,
        answer: Successor,
    ) -> Result<(), Limit> {
        let (CompletePath { answers, later }, at) = self.answering(open)?;
        let Some(next) = answers.after(at, to, answer) else { return Ok(()) };
        *at = next;
        // The last answer to a path leads to the start of the maximizer's next plan.
        let is_reached =
            |it: &&Estimate| Arc::ptr_eq(&it.plan, &at.position.plan) && it.lead == at.lead;
        if let Some(estimate) = later.iter().find(is_reached) {
            self.best = estimate.clone();
        }
        Ok(())
    }

    fn lead(&mut self, open: &OpenPath) -> Result<RBig, Limit> {
        let (complete, at) = self.answering(open)?;
        Ok(complete.answers.cycle_key(at)?.1)
    }
}
