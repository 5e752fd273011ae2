//! Checks the maximum lead.
//!
//! A finite claim is checked by trying every move against each strategy. An infinite one holds if
//! the maximizer's strategy leaves the minimizer no way to balance: in each strongly connected
//! part, all cycles rise or all fall.

use std::collections::BTreeMap;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::claims::{Claims, Round};
use super::cycles::{Graph, Sum};
use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS, Verdict, ensure_at, fault_at};
use super::search::Search;
use crate::game::Position;
use crate::number::Value;
use crate::strategy::Situation;

pub fn verify(claims: &mut Claims) -> Verdict {
    let budget = claims.problem.budget();
    let mut drifting = Search::new([], budget)?;
    let mut starts: BTreeMap<RBig, Vec<Situation>> = BTreeMap::new();
    for start in claims.starts.clone() {
        let claim = claims.value(start)?;
        ensure_at(claim >= Value::ZERO, start, MAXIMIZER_GETS_MORE)?;
        match claim.finite() {
            Some(bound) => starts.entry(bound.clone()).or_default().push(Situation::at(start)),
            None => _ = drifting.visit(start)?,
        }
    }
    // What stays within one bound stays within the greater ones, so that search is shared.
    let mut defended = Search::new([], budget)?;
    for (bound, starts) in starts {
        for start in &starts {
            defended.visit(start.clone())?;
        }
        minimizer_fixed(claims, &mut defended, &bound)?;
        maximizer_fixed(claims, Search::new(starts, budget)?, &bound, &mut drifting)?;
    }
    drifts(claims, drifting)
}

fn minimizer_fixed(claims: &mut Claims, search: &mut Search<Situation>, bound: &RBig) -> Verdict {
    while let Some((_, at)) = search.next() {
        for round in claims.answers(&at)? {
            match round.map(|round| after(&at, &round)) {
                Some(next) if next.peak <= *bound => search.visit(next)?,
                _ => return Err(fault_at(at.position, MAXIMIZER_GETS_MORE)),
            };
        }
    }
    Ok(())
}

/// Checks that the maximizer's strategy reaches the `bound`. Where a claim is infinite, its proof
/// is left to the search of the `drifting` positions.
fn maximizer_fixed(
    claims: &mut Claims,
    mut search: Search<Situation>,
    bound: &RBig,
    drifting: &mut Search<Position>,
) -> Verdict {
    let mut delays = Graph::default();
    while let Some((from, at)) = search.next() {
        if at.peak >= *bound {
            continue;
        }
        if !claims.value(at.position)?.is_finite() {
            drifting.visit(at.position)?;
            continue;
        }
        let rounds = claims.challenge(&at)?;
        for round in rounds.ok_or_else(|| fault_at(at.position, MINIMIZER_PAYS_LESS))? {
            delays.add(from, RBig::ZERO, search.visit(after(&at, &round))?);
        }
    }
    let stuck = delays.any_cycle().map(|number| search.node(number).position);
    stuck.map_or(Ok(()), |position| Err(fault_at(position, MINIMIZER_PAYS_LESS)))
}

fn drifts(claims: &mut Claims, mut search: Search<Position>) -> Verdict {
    let mut moves = Graph::default();
    while let Some((from, position)) = search.next() {
        let rounds = claims.challenge(&Situation::at(position))?;
        for round in rounds.ok_or_else(|| fault_at(position, MINIMIZER_PAYS_LESS))? {
            ensure_at(!claims.value(round.target)?.is_finite(), position, MINIMIZER_PAYS_LESS)?;
            moves.add(from, round.weight, search.visit(round.target)?);
        }
    }
    let balanced = moves.component_with(&[Sum::NotPositive, Sum::NotNegative]);
    balanced.map_or(Ok(()), |number| Err(fault_at(*search.node(number), MINIMIZER_PAYS_LESS)))
}

fn after(at: &Situation, round: &Round) -> Situation {
    let lead = &at.lead + &round.weight;
    let peak = at.peak.clone().max(lead.clone().abs());
    Situation { position: round.target, lead, peak }
}
