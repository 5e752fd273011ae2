//! The verifier must refuse a wrong end of a linear game whose weights add up.

use dashu_ratio::RBig;

use super::invariant::BREAKS_THE_BOUND;
use super::plan::ILLEGAL_PLAN;
use super::play::{ILLEGAL_ROUND, WRONG_END, WRONG_UTILITY};
use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS};
use super::*;
use crate::comparison::compare;
use crate::game::{Options, Phase, Side, Tally};
use crate::index::Id;
use crate::lts::{Lts, StateId};
use crate::solve::LAST_STAGE;
use crate::solve::sums::Solver;
use crate::strategy::{InvariantNode, Path};

const SUMS: [Distance; 3] = [Distance::Discounted, Distance::LimitAverage, Distance::MaxLead];
/// Under each distance that adds weights up, the trace distance from `LATE` to `EARLY` is above 0
/// and below the simulation distance.
const LATE: &str = "0 -go:1-> 1, 1 -stop:1-> 2, 1 -stop:5-> 3, 2 -back:1-> 0, 3 -back:1-> 0";
const EARLY: &str =
    "0 -go:1-> 1, 0 -go:1-> 2, 1 -stop:2-> 3, 2 -stop:5-> 4, 3 -back:0-> 0, 4 -back:1-> 0";

/// The solver of a game, once the verifier has accepted its solution.
fn solved(left: &str, right: &str, distance: Distance, game: &str) -> Solver {
    let [left, right] =
        [left, right].map(|text| Lts::read("", text.replace(", ", "\n").as_bytes()).unwrap());
    let options = Options { distance, game: game.parse().unwrap(), ..Options::default() };
    let mut solution = compare(&left, &right, &options).unwrap();
    solution.tighten(LAST_STAGE);
    assert_eq!(solution.verify(), Ok(()));
    let bound = solution.bound().unwrap();
    let counterpart = solution.problem().with_game(bound.game);
    let mut solver = Solver::new(&counterpart, &bound.value, bound.play.clone().ok());
    solver.tighten(LAST_STAGE);
    assert_eq!(solver.ends().each_ref(), solution.ends());
    solver
}

/// A linear game whose plan or invariant a test writes itself, as its branching `counterpart`.
fn unsolved(left: &str, right: &str, counterpart: &str, options: Options) -> Arc<Problem> {
    let [left, right] =
        [left, right].map(|text| Lts::read("", text.replace(", ", "\n").as_bytes()).unwrap());
    Problem::new(&left, &right, &Options { game: counterpart.parse().unwrap(), ..options }).unwrap()
}

#[track_caller]
fn assert_fault(verdict: Verdict, fault: &str) {
    assert_eq!(verdict, Err(Refutation::Wrong(fault.into())));
}

fn shifted(value: &Value, hundredths: i32) -> Value {
    value.map(|number| number + RBig::from(hundredths) / RBig::from(100))
}

#[test]
fn a_lower_end_that_the_minimizer_can_beat_is_refuted() {
    for distance in SUMS {
        let solver = solved(LATE, EARLY, distance, "trace");
        let found = &solver.interval;
        let check = |lower| lower_end(solver.problem(), &found.plan, &found.witness, &lower);
        assert_fault(check(shifted(&found.lower, 1)), MINIMIZER_PAYS_LESS);
        assert_fault(check(Value::INFINITY), MINIMIZER_PAYS_LESS);
        assert_fault(check(shifted(&found.lower, -1)), WRONG_UTILITY);
    }
}

#[test]
fn a_witness_with_a_poor_answer_is_refuted() {
    for distance in SUMS {
        let solver = solved("0 -a:1-> 0", "0 -a:1-> 0, 0 -a:2-> 0", distance, "trace");
        let mut witness = solver.interval.witness.clone();
        witness.cycle[0].answer = Some(1);
        witness.cycle[0].weight = Value::of(if distance == Distance::MaxLead { -1 } else { 1 });
        let worth = Tally::of_play(&witness, &solver.problem().options);
        let verdict = lower_end(solver.problem(), &solver.interval.plan, &witness, &worth);
        assert_fault(verdict, MINIMIZER_PAYS_LESS);
    }
}

#[test]
fn a_witness_or_a_plan_against_the_rules_is_refuted() {
    let solver = solved(LATE, EARLY, Distance::LimitAverage, "trace");
    let found = &solver.interval;
    let with_witness = |change: fn(&mut Play)| {
        let mut witness = found.witness.clone();
        change(&mut witness);
        lower_end(solver.problem(), &found.plan, &witness, &found.lower)
    };
    assert_fault(with_witness(|play| play.cycle.truncate(2)), WRONG_END);
    let part_of_a_lap = Play { cycle: found.witness.cycle[..2].into(), ..found.witness.clone() };
    assert_fault(play::follows(solver.problem(), &found.plan, &part_of_a_lap), WRONG_END);
    assert_fault(with_witness(|play| play.stem.append(&mut play.cycle)), WRONG_END);
    assert_fault(with_witness(|play| play.cycle[1].weight = Value::of(9)), ILLEGAL_ROUND);
    assert_fault(with_witness(|play| play.cycle.swap(0, 1)), ILLEGAL_ROUND);

    let with_plan = |change: fn(&mut Plan)| {
        let mut plan = Plan::ending(found.plan.path.clone());
        change(&mut plan);
        lower_end(solver.problem(), &Arc::new(plan), &found.witness, &found.lower)
    };
    assert_fault(with_plan(|plan| plan.cycle_start = Some(1)), ILLEGAL_PLAN);
    assert_fault(with_plan(|plan| plan.path.steps.swap(0, 1)), ILLEGAL_PLAN);
    assert_fault(with_plan(|plan| plan.path.start[1] = StateId::new(1)), ILLEGAL_PLAN);
    let second_path =
        |plan: &mut Plan| plan.next.push((None, Arc::new(Plan::ending(plan.path.clone()))));
    assert_fault(with_plan(second_path), ILLEGAL_PLAN);
}

#[test]
fn an_upper_end_that_the_maximizer_can_beat_is_refuted() {
    for distance in SUMS {
        let solver = solved(LATE, EARLY, distance, "trace");
        let upper = &solver.interval.upper;
        let invariant = solver.interval.invariant.as_ref().expect("it is below the counterpart");
        let check = |invariant: Option<&Invariant>, upper: &Value| {
            upper_end(solver.problem(), invariant, &Value::of(100), upper)
        };
        let less = shifted(upper, -1);
        assert_fault(check(None, upper), MAXIMIZER_GETS_MORE);
        assert_fault(check(Some(invariant), &less), MAXIMIZER_GETS_MORE);
        let tighter = Invariant { bound: less.finite().cloned(), ..invariant.clone() };
        let fault =
            if distance == Distance::MaxLead { BREAKS_THE_BOUND } else { MAXIMIZER_GETS_MORE };
        assert_fault(check(Some(&tighter), &less), fault);
        let only_finite = Invariant { bound: None, ..invariant.clone() };
        assert!(check(Some(&only_finite), upper).is_err());

        for node in 0..invariant.nodes.len() {
            let mut changed = invariant.clone();
            // No gap may be infinite, except for some of those under the limit average.
            changed.nodes[node].his.iter_mut().for_each(|(_, gap)| *gap = Value::INFINITY);
            assert_fault(check(Some(&changed), upper), BREAKS_THE_BOUND);
            changed.nodes[node].his.clear();
            assert_fault(check(Some(&changed), upper), BREAKS_THE_BOUND);
            changed.nodes.retain(|other| other.hers != invariant.nodes[node].hers);
            assert_fault(check(Some(&changed), upper), MAXIMIZER_GETS_MORE);
        }
    }
}

#[test]
fn an_invariant_that_ignores_later_paths_is_refuted() {
    for distance in SUMS {
        let one_path = solved(LATE, EARLY, distance, "trace").interval;
        let mut invariant = one_path.invariant.unwrap();
        let nested = solved(LATE, EARLY, distance, "2-trace");
        let game = nested.problem().options.game;
        // The invariant holds for any one path on the left, whether it is the first or the second.
        for node in invariant.nodes.clone() {
            invariant.nodes.push(InvariantNode { phase: game.opening(), ..node });
        }
        let verdict =
            upper_end(nested.problem(), Some(&invariant), &Value::INFINITY, &one_path.upper);
        assert_fault(verdict, MAXIMIZER_GETS_MORE);
    }
}

/// The plan that takes the first transition on this `side` so many times, in this `phase`.
fn repeating(problem: &Problem, (side, phase): (Side, Phase), length: usize) -> Arc<Plan> {
    let step = problem.moves(side).challenges(StateId::default()).next().unwrap();
    let start = problem.start().states();
    Arc::new(Plan::ending(Path { side, phase, start, steps: vec![step; length] }))
}

#[test]
fn a_ready_move_of_two_steps_is_refuted() {
    let options = Options { distance: Distance::MaxLead, ..Options::default() };
    let problem = unsolved("0 -a-> 0", "0 -a:1-> 0", "ready-sim", options);
    let check = |length| {
        let plan = repeating(&problem, (Side::Right, Phase::Over), length);
        plan::verify(&problem, &plan, &Value::of(length))
    };
    assert_eq!(check(1), Ok(()));
    assert_fault(check(2), ILLEGAL_PLAN);
}

#[test]
fn a_lower_end_above_the_first_round_is_refuted_if_lambda_is_0() {
    let lambda = "0".parse().unwrap();
    let options = Options { distance: Distance::Discounted, lambda, ..Options::default() };
    let problem = unsolved("0 -a-> 0", "0 -a:1-> 0, 0 -a:2-> 0", "sim", options);
    let plan = repeating(&problem, (Side::Left, problem.options.game.opening()), 1);
    assert_eq!(plan::verify(&problem, &plan, &Value::of(1)), Ok(()));
    assert_fault(plan::verify(&problem, &plan, &Value::of(2)), MINIMIZER_PAYS_LESS);
}

/// Checks the claim that the lead stays 0 while both systems go to the state with this number.
fn keeps_the_lead_at_0(left: &str, right: &str, counterpart: &str, state: usize) -> Verdict {
    let options = Options { distance: Distance::MaxLead, ..Options::default() };
    let problem = unsolved(left, right, counterpart, options);
    let (game, hers) = (problem.options.game, StateId::new(state));
    let node = |(side, phase)| InvariantNode { side, phase, hers, his: vec![(hers, Value::ZERO)] };
    let nodes = game.sides(game.opening()).map(node).collect();
    invariant::verify(&problem, &Invariant { bound: Some(RBig::ZERO), nodes }, &Value::ZERO)
}

#[test]
fn an_invariant_that_takes_a_lower_lead_for_a_better_one_is_refuted() {
    assert_eq!(keeps_the_lead_at_0("0 -a-> 0", "0 -a-> 0", "sim", 0), Ok(()));
    assert_fault(keeps_the_lead_at_0("0 -a-> 0", "0 -a:1-> 0", "sim", 0), MAXIMIZER_GETS_MORE);
}

#[test]
fn an_invariant_that_ignores_the_ready_move_after_a_path_is_refuted() {
    let check = |right| keeps_the_lead_at_0("0 -a-> 1", right, "ready-sim", 1);
    assert_eq!(check("0 -a-> 1"), Ok(()));
    assert_fault(check("0 -a-> 1, 1 -b-> 2"), MAXIMIZER_GETS_MORE);
}
