//! A linear game whose weights add up. Its ends begin at the value of its branching counterpart,
//! and a search brings them closer.

use std::sync::Arc;

use super::branching::Branching;
use super::enclosure::{Enclosure, ends_or_enclosure};
use super::method::{Method, Route};
use super::solved_game::{Bound, SolvedGame};
use crate::game::{Limit, Play, Problem};
use crate::number::Value;
use crate::play::PartialPlay;
use crate::play::linear::{LinearPlay, SumGuide};
use crate::solve::sums::{Interval, Solver};
use crate::verify::{self, Refutation};

pub struct Sums {
    problem: Arc<Problem>,
    counterpart: Branching,
    bound: Bound,
    solver: Solver,
}

impl Sums {
    /// Solves the counterpart, by any `forced` method. It has not searched yet.
    pub fn new(problem: Arc<Problem>, forced: Option<Method>) -> Result<Self, Limit> {
        let game = problem.options.game.counterpart();
        let branching = problem.with_game(game);
        let mut counterpart = Branching::new(Route::from_start(Arc::clone(&branching), forced))?;
        let ([_, value], enclosure) = ends_or_enclosure(&mut counterpart, &problem.options)?;
        let play = counterpart.play();
        let solver =
            Solver::new(&branching, &value, play.clone().ok().filter(|_| enclosure.is_none()));
        let caveat = enclosure.map(|Enclosure { caveat, .. }| format!("under {game}, {caveat}"));
        Ok(Self { problem, counterpart, bound: Bound { game, value, play, caveat }, solver })
    }
}

impl SolvedGame for Sums {
    fn method(&self) -> Method {
        self.counterpart.method()
    }

    fn ends(&mut self) -> Result<[Value; 2], Limit> {
        Ok(self.solver.ends())
    }

    fn start(&mut self) -> Box<dyn PartialPlay + '_> {
        Box::new(LinearPlay::new(&self.problem, SumGuide::new(&mut self.solver)))
    }

    fn play(&mut self) -> Result<Play, Limit> {
        Ok(self.solver.interval.witness.clone())
    }

    fn verify(&mut self, [lower, upper]: &[Value; 2]) -> Result<(), Refutation> {
        let bound = &self.bound.value;
        self.counterpart.verify(&[bound.clone(), bound.clone()])?;
        let Interval { plan, witness, invariant, .. } = &self.solver.interval;
        verify::lower_end(self.solver.problem(), plan, witness, lower)?;
        verify::upper_end(self.solver.problem(), invariant.as_ref(), bound, upper)
    }

    fn tighten(&mut self, stage: u8) -> Option<([Value; 2], bool)> {
        self.solver.tighten(stage);
        Some((self.solver.ends(), self.solver.is_open()))
    }

    fn bound(&self) -> Option<&Bound> {
        Some(&self.bound)
    }
}
