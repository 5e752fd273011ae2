//! Checks the distances whose strategies need no memory.
//!
//! No single round may beat the claim of its position. That is enough where later rounds count
//! for less and less. Elsewhere a player might also gain by going round a cycle of equal claims.

use dashu_ratio::RBig;

use super::claims::{Claims, Round};
use super::cycles::{Graph, Sum};
use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS, Verdict, ensure_at, fault_at};
use super::search::Search;
use crate::game::{Distance, Options};
use crate::number::Value;
use crate::strategy::Situation;

pub fn verify(claims: &mut Claims) -> Verdict {
    minimizer_fixed(claims)?;
    maximizer_fixed(claims)
}

fn minimizer_fixed(claims: &mut Claims) -> Verdict {
    let options = &claims.problem.options;
    let worst = without_answer(options);
    let mut search = Search::new(claims.starts.iter().copied(), claims.problem.budget())?;
    let mut savings = Graph::default();
    while let Some((from, position)) = search.next() {
        let claim = claims.value(position)?;
        ensure_at(claim >= Value::ZERO, position, MAXIMIZER_GETS_MORE)?;
        if claims.needs_no_proof(&claim, &worst) {
            continue;
        }
        for round in claims.answers(&Situation::at(position))? {
            let Some(Round { weight, target }) = round else {
                ensure_at(worst <= claim, position, MAXIMIZER_GETS_MORE)?;
                continue;
            };
            let step = Step { options, claim: &claim, weight, rest: claims.value(target)? };
            ensure_at(step.outcome() <= claim, position, MAXIMIZER_GETS_MORE)?;
            let to = search.visit(target)?;
            if let Some(excess) = step.above_mean() {
                savings.add(from, -excess, to);
            }
        }
    }
    let costly = savings.component_with(&[Sum::Negative]);
    costly.map_or(Ok(()), |number| Err(fault_at(*search.node(number), MAXIMIZER_GETS_MORE)))
}

fn maximizer_fixed(claims: &mut Claims) -> Verdict {
    let options = &claims.problem.options;
    let mut search = Search::new(claims.starts.iter().copied(), claims.problem.budget())?;
    let mut delays = Graph::default();
    let mut excesses = Graph::default();
    while let Some((from, position)) = search.next() {
        let claim = claims.value(position)?;
        if claims.needs_no_proof(&claim, &Value::ZERO) {
            continue;
        }
        let Some(rounds) = claims.challenge(&Situation::at(position))? else {
            ensure_at(claim == Value::ZERO, position, MINIMIZER_PAYS_LESS)?;
            continue;
        };
        ensure_at(without_answer(options) >= claim, position, MINIMIZER_PAYS_LESS)?;
        for Round { weight, target } in rounds {
            // What follows matters only if this round is not enough.
            let step = Step { options, claim: &claim, weight, rest: Value::ZERO };
            if step.outcome() >= claim {
                continue;
            }
            let step = Step { rest: claims.value(target)?, ..step };
            ensure_at(step.outcome() >= claim, position, MINIMIZER_PAYS_LESS)?;
            let to = search.visit(target)?;
            if step.postpones() {
                delays.add(from, RBig::ZERO, to);
            }
            if let Some(excess) = step.above_mean() {
                excesses.add(from, excess, to);
            }
        }
    }
    let cheap = delays.any_cycle().or_else(|| excesses.component_with(&[Sum::Negative]));
    cheap.map_or(Ok(()), |number| Err(fault_at(*search.node(number), MINIMIZER_PAYS_LESS)))
}

/// The utility of a play whose first round weighs ∞.
fn without_answer(options: &Options) -> Value {
    if options.distance == Distance::Cantor { Value::of(1) } else { Value::INFINITY }
}

/// A round between the claim before it and the one about the `rest` of the play.
struct Step<'a> {
    options: &'a Options,
    claim: &'a Value,
    weight: RBig,
    rest: Value,
}

impl Step<'_> {
    /// The utility of the play, if the claim about the rest is true.
    fn outcome(&self) -> Value {
        let weight = Value::of(self.weight.clone());
        match self.options.distance {
            Distance::Discounted => weight.plus(&self.rest.times(&self.options.lambda.0)),
            Distance::LimitAverage => self.rest.clone(),
            Distance::Cantor => self.rest.map(|rest| rest / (RBig::ONE + rest)),
            _ => weight.max(self.rest.clone()),
        }
    }

    /// Under the limit average, by how much a round that keeps a finite claim weighs more.
    fn above_mean(&self) -> Option<RBig> {
        let is_kept = self.options.distance == Distance::LimitAverage && self.rest == *self.claim;
        self.claim.finite().filter(|_| is_kept).map(|mean| &self.weight - mean)
    }

    /// Whether this round only puts off the one round that has to make the claim true.
    fn postpones(&self) -> bool {
        let needs_one_round = match self.options.distance {
            Distance::Discrete | Distance::Pointwise => true,
            _ => !self.claim.is_finite(),
        };
        needs_one_round && Value::of(self.weight.clone()) < *self.claim && self.rest == *self.claim
    }
}
