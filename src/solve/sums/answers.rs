//! The minimizer's best answers to a plan of the maximizer. With her strategy fixed, the game is a
//! small arena in which only he has a choice, and the solver of the distance gives its exact value.

use std::sync::Arc;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::work::{Undecided, Work};
use crate::budget::Budget;
use crate::game::arena::{Arena, Explorer, PositionId};
use crate::game::{Challenge, Distance, Limit, Options, Play, Problem, Round};
use crate::index::Interner;
use crate::lts::Successor;
use crate::number::Value;
use crate::solve::arena_strategy::ArenaStrategy;
use crate::solve::journal::Journal;
use crate::solve::objective::solve_arena;
use crate::strategy::{Place, Plan, Situation};

/// Building and solving an arena costs this much work for each of its positions and moves.
const UNITS_PER_NODE: usize = 64;

pub struct Answers {
    problem: Arc<Problem>,
    pub plan: Arc<Plan>,
    lead: RBig,
    arena: Arc<Arena>,
    places: Interner<PositionId, Place>,
    strategy: Box<dyn ArenaStrategy>,
}

impl Answers {
    /// Solves the game against the `plan`. The `lead` is the lead before the plan begins, and is 0
    /// unless the distance is the maximum lead.
    pub fn new(
        problem: &Arc<Problem>,
        plan: Arc<Plan>,
        lead: &RBig,
        budget: Budget,
    ) -> Result<Self, Limit> {
        let mut explorer = Explorer::new([Place::start(&plan, lead)], budget);
        let mut weights = Interner::default();
        // The solver counts in a unit that divides all weights, so that unit must divide the lead
        // too.
        weights.intern(lead.clone());
        while let Some(place) = explorer.next_position() {
            let Some(challenge) = place.challenge() else { continue };
            explorer.challenge()?;
            for answer in problem.finite_answers(challenge) {
                let weight = problem.weight(challenge, answer).finite().cloned();
                let target = place.after(problem, challenge, answer);
                explorer.answer(weights.intern(weight.unwrap_or_default()), target)?;
            }
        }
        let places = explorer.positions.clone();
        let arena = Arc::new(explorer.finish(weights.into_keys()).0);
        let options =
            Options { max_positions: budget.cells(size_of::<f32>()), ..problem.options.clone() };
        let strategy = solve_arena(&arena, &options, &mut Journal::default())?;
        Ok(Self { problem: Arc::clone(problem), plan, lead: lead.clone(), arena, places, strategy })
    }

    /// Solves the game against the `plan` as [`Self::new`] does, and pays for it from `work`.
    pub(super) fn within(
        problem: &Arc<Problem>,
        plan: Arc<Plan>,
        lead: &RBig,
        work: &mut Work,
    ) -> Result<Self, Undecided> {
        let budget = problem.budget().at_most(work.left / UNITS_PER_NODE / 4);
        let answers = Self::new(problem, plan, lead, budget).inspect_err(|_| work.left = 0)?;
        let size = answers.arena.position_count() + answers.arena.answers.len();
        work.charge(UNITS_PER_NODE * size);
        Ok(answers)
    }

    pub fn start(&self) -> Situation<Place> {
        Situation::with_lead(Place::start(&self.plan, &self.lead), self.lead.clone())
    }

    /// The least utility to which the minimizer can hold the plan from this situation.
    pub fn value(&mut self, at: &Situation<Place>) -> Result<Value, Limit> {
        self.strategy.value(&self.locate(at))
    }

    /// The minimizer's best answer. If all his answers weigh ∞, it is the one with the closest
    /// label.
    pub fn best(
        &mut self,
        at: &Situation<Place>,
        challenge: Challenge,
    ) -> Result<Option<Successor>, Limit> {
        let at = self.locate(at);
        let Some(id) = self.arena.challenges(at.position).next() else { return Ok(None) };
        let best = self.strategy.answer(&at, id)?;
        let mut answers = self.arena.answers_to(id).zip(self.problem.finite_answers(challenge));
        let found = answers.find(|&(id, _)| Some(id) == best).map(|(_, answer)| answer);
        Ok(found.or_else(|| self.problem.closest_answer(challenge)))
    }

    /// The situation after one more round, unless its weight is infinite and so ends the play.
    pub fn after(
        &self,
        at: &Situation<Place>,
        challenge: Challenge,
        answer: Successor,
    ) -> Option<Situation<Place>> {
        let weight = self.problem.weight(challenge, answer).finite()?.clone();
        let place = at.position.after(&self.problem, challenge, answer);
        if self.problem.options.distance != Distance::MaxLead {
            return Some(Situation::at(place));
        }
        let next = Situation::with_lead(place, &at.lead + weight);
        Some(Situation { peak: next.peak.max(at.peak.clone()), ..next })
    }

    /// A play has closed a cycle when this key repeats. A lead that drifts off never repeats, so it
    /// is left out: the minimizer's answers do not depend on it then.
    pub fn cycle_key(&mut self, at: &Situation<Place>) -> Result<(PositionId, RBig), Limit> {
        let matters = !at.lead.is_zero() && self.value(at)?.is_finite();
        Ok((self.locate(at).position, if matters { at.lead.clone() } else { RBig::ZERO }))
    }

    /// The play in which the minimizer always gives his best answer.
    pub(super) fn play(&mut self, work: &mut Work) -> Result<Play, Undecided> {
        let mut at = self.start();
        let mut stem = Vec::new();
        let mut path = 0;
        let mut visits = FxHashMap::default();
        while let Some(challenge) = at.position.challenge() {
            work.spend(UNITS_PER_NODE)?;
            if let Some(start) = visits.insert(self.cycle_key(&at)?, stem.len()) {
                return Ok(Play { cycle: stem.split_off(start), stem });
            }
            let answer = self.best(&at, challenge)?;
            stem.push(Round { path: Some(path), ..self.problem.round(challenge, answer) });
            let Some(next) = answer.and_then(|answer| self.after(&at, challenge, answer)) else {
                break;
            };
            path += usize::from(!Arc::ptr_eq(&next.position.plan, &at.position.plan));
            at = next;
        }
        Ok(Play::ending(stem))
    }

    fn locate(&self, at: &Situation<Place>) -> Situation<PositionId> {
        at.with(self.places.find(&at.position).expect("finite answers stay within the arena"))
    }
}
