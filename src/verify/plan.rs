//! Checks the lower end of a linear game whose weights add up: the maximizer's plan is legal, and
//! no answer of the minimizer to it is worth less.

use std::sync::Arc;

use dashu_base::Abs;
use dashu_ratio::RBig;
use rustc_hash::FxHashSet;

use super::cycles::{Graph, Sum};
use super::refutation::{MINIMIZER_PAYS_LESS, Verdict, ensure};
use crate::game::arena::PositionId;
use crate::game::{Distance, Limit, Phase, Problem};
use crate::index::{Id, Interner};
use crate::number::Value;
use crate::strategy::{Path, Place, Plan};

pub const ILLEGAL_PLAN: &str = "the maximizer's plan is not legal";

/// The weight and the target of each finite answer at each place. Where the maximizer has stopped,
/// there is a loop of weight 0.
type Answers = Vec<Vec<(RBig, usize)>>;

pub fn verify(problem: &Problem, plan: &Arc<Plan>, lower: &Value) -> Verdict {
    ensure(is_legal(problem, plan), ILLEGAL_PLAN)?;
    let options = &problem.options;
    let answers = explore(problem, plan, lower)?;
    let graph = |shift: &RBig| {
        let mut graph = Graph::default();
        for (from, answers) in answers.iter().enumerate() {
            for (weight, to) in answers {
                graph.add(from, weight - shift, *to);
            }
        }
        graph
    };
    let pays_less = match (options.distance, lower.finite()) {
        _ if *lower == Value::ZERO => false,
        _ if options.counts_first_round_only() => {
            answers[0].iter().any(|(weight, _)| Value::of(weight.clone()) < *lower)
        }
        (Distance::Discounted, Some(lower)) => {
            least_sum(answers, &options.lambda.0).is_some_and(|sum| sum < *lower)
        }
        (Distance::LimitAverage, Some(lower)) => {
            graph(lower).component_with(&[Sum::Negative]).is_some()
        }
        // With a cycle of each sign, the minimizer can take turns between them.
        (Distance::MaxLead, None) => {
            graph(&RBig::ZERO).component_with(&[Sum::NotPositive, Sum::NotNegative]).is_some()
        }
        _ => graph(&RBig::ZERO).any_cycle().is_some(),
    };
    ensure(!pays_less, MINIMIZER_PAYS_LESS)
}

fn is_legal(problem: &Problem, plan: &Arc<Plan>) -> bool {
    let game = problem.options.game;
    let opens = |path: &Path, opening| opening == (path.side, path.phase);
    let mut is_legal = plan.path.start == problem.start().states()
        && game.sides(game.opening()).any(|opening| opens(&plan.path, opening));
    let mut seen = FxHashSet::default();
    let mut waiting = vec![plan];
    while let Some(plan) = waiting.pop() {
        let Plan { path, cycle_start, next, .. } = &**plan;
        let moves = problem.moves(path.side);
        let length = path.steps.len();
        is_legal &= (0..length).all(|index| {
            moves.challenges(path.state_after(index)).any(|step| step == path.steps[index])
        }) && cycle_start
            .is_none_or(|start| start < length && path.state_after(start) == path.end())
            && (path.phase != Phase::Over || length <= 1 && cycle_start.is_none())
            && next.iter().all(|(_, next)| {
                game.paths_after(path.phase).any(|opening| opens(&next.path, opening))
            });
        waiting.extend(
            next.iter().map(|(_, next)| next).filter(|next| seen.insert(Arc::as_ptr(next))),
        );
    }
    is_legal
}

/// The minimizer's answers to the `plan`. Under the maximum lead with a finite `lower` end, only
/// the answers that keep |lead| below that end are listed.
fn explore(problem: &Problem, plan: &Arc<Plan>, lower: &Value) -> Result<Answers, Limit> {
    let greatest_lead = lower.finite().filter(|_| problem.options.distance == Distance::MaxLead);
    let mut places = Interner::<PositionId, _>::default();
    places.intern((Place::start(plan, &RBig::ZERO), RBig::ZERO));
    let mut all = Answers::new();
    let mut size = 0;
    while let Some((place, lead)) = places.get(all.len()).cloned() {
        let Some(challenge) = place.challenge() else {
            all.push(vec![(RBig::ZERO, all.len())]);
            continue;
        };
        let mut answers = Vec::new();
        for answer in problem.answers(challenge) {
            let Some(weight) = problem.weight(challenge, answer).finite().cloned() else {
                continue;
            };
            let lead = greatest_lead.map_or(RBig::ZERO, |_| &lead + &weight);
            if greatest_lead.is_none_or(|greatest| lead.clone().abs() < *greatest) {
                let target = places.intern((place.after(problem, challenge, answer), lead));
                answers.push((weight, target.index()));
            }
        }
        size += answers.len();
        problem.budget().check(places.len(), size)?;
        all.push(answers);
    }
    Ok(all)
}

/// The least discounted sum of an endless walk from the first place, by the policy iteration of
/// Howard, *Dynamic programming and Markov processes*, 1960. The current policy is the first answer
/// at each place.
fn least_sum(mut answers: Answers, lambda: &RBig) -> Option<RBig> {
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for place in (0..answers.len()).rev() {
            let mut own = std::mem::take(&mut answers[place]);
            let count = own.len();
            own.retain(|&(_, to)| to == place || !answers[to].is_empty());
            has_changed |= own.len() < count;
            answers[place] = own;
        }
    }
    loop {
        let sums = sums_of_policy(&answers, lambda);
        let sum =
            |(weight, to): &(RBig, usize)| sums[*to].as_ref().map(|rest| weight + lambda * rest);
        for own in &mut answers {
            if let Some(best @ 1..) = (0..own.len()).min_by_key(|&index| sum(&own[index])) {
                own.swap(0, best);
                has_changed = true;
            }
        }
        if !std::mem::take(&mut has_changed) {
            return sums[0].clone();
        }
    }
}

fn sums_of_policy(answers: &Answers, lambda: &RBig) -> Vec<Option<RBig>> {
    let mut sums = vec![None; answers.len()];
    let mut is_visited = vec![false; answers.len()];
    let before = |rest: RBig, &place: &usize| &answers[place][0].0 + lambda * rest;
    for mut place in (0..answers.len()).filter(|&place| !answers[place].is_empty()) {
        let mut walk = Vec::new();
        while !std::mem::replace(&mut is_visited[place], true) {
            walk.push(place);
            place = answers[place][0].1;
        }
        let mut rest = sums[place].clone().unwrap_or_else(|| {
            let cycle = &walk[walk.iter().take_while(|&&other| other != place).count()..];
            cycle.iter().rfold(RBig::ZERO, before) / (RBig::ONE - lambda.pow(cycle.len() as isize))
        });
        for place in walk.iter().rev() {
            rest = before(rest, place);
            sums[*place] = Some(rest.clone());
        }
    }
    sums
}
