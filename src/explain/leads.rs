//! The leads with which the minimizer can afford to be at a position.

use dashu_base::Abs;
use dashu_ratio::RBig;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::number::Number;
use crate::game::{Limit, Position, Problem};
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// The search for leads stops after this many rounds have been tried.
const MAX_TRIED: usize = 5000;
/// Only this many leads are listed, those nearest to the current one.
const MAX_LISTED: usize = 9;

/// The leads within a bound with which some play gets to one position.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SafeLeads {
    /// The distance.
    pub bound: Number,
    /// The leads in rising order, each with whether the minimizer can keep the bound from there on.
    pub leads: Vec<(Number, bool)>,
    /// Whether the list has all such leads.
    pub is_whole: bool,
}

/// The safe and the unsafe leads at the position of `at`, unless the `bound` is ∞.
pub(super) fn safe_leads(
    problem: &Problem,
    strategy: &mut dyn Strategy,
    at: &Situation,
    bound: &Value,
) -> Result<Option<SafeLeads>, Limit> {
    let Some(greatest) = bound.finite() else { return Ok(None) };
    let (mut found, is_searched) = reachable_leads(problem, at.position, greatest);
    let is_whole = is_searched && found.len() <= MAX_LISTED;
    found.sort_by_cached_key(|lead| (lead - &at.lead).abs());
    found.truncate(MAX_LISTED);
    found.sort();

    let mut leads = Vec::new();
    for lead in found {
        let is_safe = strategy.value(&Situation::with_lead(at.position, lead.clone()))? <= *bound;
        leads.push((Number::new(&Value::of(lead)), is_safe));
    }
    Ok(Some(SafeLeads { bound: Number::new(bound), leads, is_whole }))
}

/// The leads of the plays that get to `goal` within the `bound`, and whether all plays were tried.
fn reachable_leads(problem: &Problem, goal: Position, bound: &RBig) -> (Vec<RBig>, bool) {
    let mut reached = vec![Situation::at(problem.start())];
    let mut known = FxHashSet::from_iter(reached.clone());
    let mut explored = 0;
    let mut tried = 0;
    while let Some(at) = reached.get(explored).filter(|_| tried < MAX_TRIED).cloned() {
        for challenge in problem.challenges(at.position) {
            for answer in problem.answers(challenge) {
                tried += 1;
                let Some(next) = at.after(problem, challenge, answer) else { continue };
                let next = Situation::with_lead(next.position, next.lead);
                if next.peak <= *bound && known.insert(next.clone()) {
                    reached.push(next);
                }
            }
        }
        explored += 1;
    }
    let is_searched = explored == reached.len();
    let there = reached.into_iter().filter(|at| at.position == goal);
    (there.map(|at| at.lead).collect(), is_searched)
}
