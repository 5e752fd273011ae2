//! The maximum lead: the greatest |w₀ + … + wₙ|.
//!
//! [`drift`] finds the positions of infinite value, by proof. From every other position the
//! minimizer can keep the lead within some bound, so a search for the least one ends. For each
//! bound, one of the [`trials`] decides a game on pairs of a position and a lead. That gives his
//! strategy, and the maximizer's quickest way to break a lesser bound.
//!
//! The game for one bound is an energy game with a lower and an upper bound, as in Bouyer,
//! Fahrenberg, Larsen, Markey and Srba, *Infinite runs in weighted timed automata with energy
//! constraints*, 2008.

mod attack;
mod bit_sets;
mod drift;
mod nodes;
mod safety;
mod trials;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use dashu_base::Abs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::arena_strategy::{ArenaStrategy, Situation};
use super::journal::{Event, Journal};
use super::limit_average::integer_weights;
use super::strategies::Strategies;
use crate::budget::Budget;
use crate::game::Limit;
use crate::game::arena::{AnswerId, Arena, ChallengeId};
use crate::number::Value;
use nodes::{Attack, Leads, Node};
use safety::Safety;
use trials::Trials;

pub struct MaxLead {
    unit: RBig,
    /// The strategies for the positions of infinite value.
    drift: Strategies,
    trials: Trials,
    /// The value that was last found. It stays the same all through an optimal play.
    latest: IBig,
}

impl MaxLead {
    pub fn new(arena: &Arc<Arena>, budget: Budget, journal: &mut Journal) -> Result<Self, Limit> {
        let (weights, unit) = integer_weights(&arena.weights);
        let (unbounded, drift) = drift::unbounded_positions(arena, &weights, journal);
        let leads = Leads::new(arena, weights, unbounded, budget);
        let mut solver = Self { unit, drift, trials: Trials::new(leads), latest: IBig::ZERO };
        let (start, peak) = solver.scale(&Situation::default());
        if !solver.trials.leads.unbounded[start.position] {
            solver.search(&[start], &peak, journal)?;
        }
        Ok(solver)
    }

    /// The node of a situation, and its peak in units.
    fn scale(&mut self, at: &Situation) -> (Node, IBig) {
        // The play may have come through rounds that are not in the arena.
        for number in [&at.lead, &at.peak] {
            let parts = (number / &self.unit).into_parts().1;
            if !parts.is_one() {
                self.divide_unit(&parts.into());
            }
        }
        let lead = (&at.lead / &self.unit).floor();
        (Node { position: at.position, lead }, (&at.peak / &self.unit).floor())
    }

    fn divide_unit(&mut self, parts: &IBig) {
        let leads = &self.trials.leads;
        let weights = leads.weights.map(|weight| weight * parts);
        self.trials = Trials::new(Leads { weights, ..leads.clone() });
        self.unit = &self.unit / parts;
        self.latest *= parts;
    }

    /// The least bound, from `peak` up, that holds from one of `nodes`.
    fn least_bound(&mut self, nodes: &[Node], peak: &IBig) -> Result<IBig, Limit> {
        let Self { trials, latest, .. } = self;
        let mut holds = |bound: &IBig| trials.any_safe(bound, nodes);
        if *latest >= *peak && holds(latest)? && (latest == peak || !holds(&(&*latest - 1))?) {
            return Ok(latest.clone());
        }
        self.search(nodes, peak, &mut Journal::default())
    }

    /// Finds the least bound: it doubles the bound until one holds, and then bisects. Each trial
    /// narrows the range to the leads that it met, which skips the wide gaps between weights of
    /// very different size.
    fn search(
        &mut self,
        nodes: &[Node],
        peak: &IBig,
        journal: &mut Journal,
    ) -> Result<IBig, Limit> {
        let Self { trials, latest, unit, .. } = self;
        let exact = |units: &IBig| Value::of(units * &*unit);
        let mut low = peak.clone();
        let mut high = None;
        let mut bound = low.clone();
        let mut guess = None;
        while high.as_ref() != Some(&low) {
            let holds = trials.any_safe(&bound, nodes)?;
            let search = trials.search(&bound);
            // Bit sets settle too many nodes to list.
            let settled = search.into_iter().flat_map(|search| search.settled(holds));
            let settled = settled.chain(nodes.iter().filter(|_| search.is_none()));
            let settled = settled.map(|node| (node.position, exact(&node.lead)));
            if holds {
                let high =
                    high.insert(search.map_or(&bound, Safety::widest_lead).max(&low).clone());
                journal.settle(|| Event::BoundHolds(exact(&bound), exact(high)), settled);
            } else {
                low = search.map_or_else(|| &bound + 1, Safety::nearest_miss);
                journal.settle(|| Event::BoundFails(exact(&bound), exact(&low)), settled);
            }
            bound = match &high {
                Some(high) if guess.is_none() && trials.has_bit_sets() => {
                    guess.insert(trials.guess(&low, high, nodes)).clone()
                }
                Some(high) if guess.as_ref() == Some(high) => high - 1,
                Some(high) => (&low + high) >> 1,
                None => (bound << 1).max(low.clone()),
            };
        }
        latest.clone_from(&low);
        Ok(low)
    }

    /// The maximizer's way to a bound that she can force, unless she has reached it.
    fn attack(&mut self, node: &Node, peak: &IBig, bound: &IBig) -> Result<Option<Attack>, Limit> {
        if peak >= bound || (&node.lead).abs() >= *bound {
            return Ok(None);
        }
        self.trials.attack(&(bound - 1), node)
    }
}

impl ArenaStrategy for MaxLead {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        if self.trials.leads.unbounded[at.position] {
            return Ok(Value::INFINITY);
        }
        let (node, peak) = self.scale(at);
        Ok(Value::of(self.least_bound(&[node], &peak)? * &self.unit))
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<ChallengeId>, Limit> {
        if self.trials.leads.unbounded[at.position] {
            return Ok(self.drift.challenge[at.position]);
        }
        let (node, peak) = self.scale(at);
        let bound = self.least_bound(std::slice::from_ref(&node), &peak)?;
        let attack = self.attack(&node, &peak, &bound)?.map(|attack| attack.challenge);
        Ok(attack.or_else(|| self.trials.leads.arena.challenges(at.position).next()))
    }

    fn answer(&mut self, at: &Situation, to: ChallengeId) -> Result<Option<AnswerId>, Limit> {
        let (Node { lead, .. }, peak) = self.scale(at);
        let (answers, nodes): (Vec<_>, Vec<_>) = self.trials.leads.answers(&lead, to).unzip();
        if answers.is_empty() {
            return Ok(self.drift.answer[to]);
        }
        let bound = self.least_bound(&nodes, &peak)?;
        let preferences = nodes.iter().map(|node| match self.trials.search(&bound) {
            Some(search) => search.preference(&lead, node),
            // Heading for lead 0 keeps the play from wandering through the many leads.
            None => (true, (&node.lead).abs()),
        });
        let mut untried = BinaryHeap::from_iter(preferences.zip(0..).map(Reverse));

        let mut safe = Vec::new();
        while let Some(Reverse((_, place))) = untried.pop() {
            let answer = answers[place];
            let node = &nodes[place];
            if self.trials.any_safe(&bound, std::slice::from_ref(node))? {
                if peak == bound {
                    return Ok(Some(answer));
                }
                let holds_out = self.attack(node, &peak, &bound)?.map(|attack| attack.rounds);
                safe.push((answer, holds_out));
            }
        }
        Ok(safe.into_iter().min_by_key(|&(_, rounds)| Reverse(rounds)).map(|(answer, _)| answer))
    }
}
