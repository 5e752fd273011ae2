//! The linear games under the distances that add weights up.
//!
//! No method decides all of them, so each has an [`interval`]. Its lower end is what the
//! minimizer's best [`answers`] to one plan of the maximizer cost. Its upper end is the value of
//! the branching [`counterpart`], or a bound that a [`search`] shows him to keep. A search that
//! fails yields a better plan.
//!
//! The ends must meet wherever there are only finitely many sets of [`gaps`] up to a common offset,
//! since each search then ends and can propose only finitely many plans. That is so without cycles,
//! with a bounded lead, and for a whole 1/λ if he always has a finite answer.
//!
//! The subset construction with gaps follows Boker and Henzinger, *Exact and approximate
//! determinization of discounted-sum automata*, 2014. That the limit average is undecidable is
//! shown by Degorre, Doyen, Gentilini, Raskin and Toruńczyk, *Energy and mean-payoff games with
//! imperfect information*, 2010.
//!
//! The solver works on the counterpart's [`Problem`], which has the same moves, weights and phases.

mod answers;
mod antichain;
mod counterpart;
mod gaps;
mod interval;
mod search;
mod systems;
mod work;
mod worths;

use std::sync::Arc;

use dashu_ratio::RBig;

use crate::game::{Distance, Options, Play, Problem};
use crate::lts::StateId;
use crate::number::Value;
use crate::strategy::Path;
use counterpart::{AsPaths, as_paths};
pub use interval::Interval;
use systems::Systems;
pub use worths::{CompletePath, Estimate, Worths};

/// The work is done in stages from 0 to this one, each with four times as much as the one before.
pub const LAST_STAGE: u8 = 4;

pub struct Solver {
    systems: Arc<Systems>,
    total_work: usize,
    /// The interval of the whole game, from the initial states.
    pub interval: Interval,
    pub worths: Worths,
}

impl Solver {
    /// Starts from the counterpart's `value` and any optimal `play`, without a search. Without a play
    /// the `value` only has to be an upper bound.
    pub fn new(problem: &Arc<Problem>, value: &Value, play: Option<Play>) -> Self {
        let mut solver = Self::below(problem, value);
        let Some(play) = play else { return solver };
        let AsPaths { plan, play, is_forced } = as_paths(problem, play);
        let Some(plan) = plan else { return solver };
        let interval = &mut solver.interval;
        if is_forced || *value == Value::ZERO || problem.options.counts_first_round_only() {
            interval.lower = value.clone();
            interval.plan = plan;
            interval.witness = play;
        } else {
            interval.propose(plan, solver.total_work / 4);
        }
        solver
    }

    /// Starts from nothing but a proven `upper` bound.
    fn below(problem: &Arc<Problem>, upper: &Value) -> Self {
        let systems = Arc::new(Systems::new(Arc::clone(problem)));
        let total_work = systems.total_work();
        let openings = Path::openings(problem.options.game, problem.start().states(), None);
        let interval = Interval::new(&systems, openings, RBig::ZERO, upper.clone());
        Self { worths: Worths::new(&systems, total_work), systems, total_work, interval }
    }

    pub fn ends(&self) -> [Value; 2] {
        [self.interval.lower.clone(), self.interval.upper.clone()]
    }

    pub fn problem(&self) -> &Arc<Problem> {
        &self.systems.problem
    }

    /// Does the work of all stages up to this one. A large game is allowed so little work that its
    /// first stage does all of it.
    pub fn tighten(&mut self, stage: u8) {
        let later = if self.systems.is_small() { LAST_STAGE.saturating_sub(stage) } else { 0 };
        self.interval.tighten(self.total_work >> (2 * later), self.total_work);
    }

    /// Tightens the interval of one game of a whole spectrum. Unless its ends are sure to meet, the
    /// game gets only a share of its work, so that all games together take about as long as one
    /// alone.
    pub fn tighten_among_many(&mut self) {
        const SHARE: usize = 16;
        /// Less work than this is not worth saving.
        const LEAST: usize = 6_000_000;
        self.interval.tighten(LEAST.max(self.total_work / SHARE), self.total_work);
        if self.is_open() && self.is_decidable() {
            self.tighten(LAST_STAGE);
        }
    }

    fn is_decidable(&self) -> bool {
        let Options { distance, lambda, game, .. } = &self.problem().options;
        let has_one_path = game.depth() == Some(1) && !game.has_ready_move();
        let has_few_gaps = match distance {
            Distance::Discounted => has_one_path && lambda.0.numerator().is_one(),
            Distance::MaxLead => self.interval.upper.is_finite(),
            _ => false,
        };
        has_few_gaps || self.systems.are_acyclic()
    }

    /// Whether a later stage could tighten the interval.
    pub fn is_open(&self) -> bool {
        self.interval.is_open(self.total_work)
    }
}

/// The interval from each pair of states in `starts`, below its upper bound in `bounds`.
pub fn intervals_from(
    problem: &Arc<Problem>,
    starts: &[[StateId; 2]],
    bounds: impl Iterator<Item = Value>,
) -> Vec<[Value; 2]> {
    /// All pairs together get one part in this many of a game's work.
    const SHARE: usize = 4;
    let systems = Arc::new(Systems::new(Arc::clone(problem)));
    let work = systems.total_work() / SHARE / starts.len().max(1);
    let ends = |(&start, upper)| {
        let openings = Path::openings(problem.options.game, start, None);
        let mut interval = Interval::new(&systems, openings, RBig::ZERO, upper);
        if problem.options.counts_first_round_only() {
            interval.lower = interval.upper.clone();
        }
        interval.tighten(work, work);
        [interval.lower, interval.upper]
    };
    starts.iter().zip(bounds).map(ends).collect()
}
