//! The verifier must refuse a wrong end of a linear game whose weights add up.

use dashu_ratio::RBig;

use super::invariant::BREAKS_THE_BOUND;
use super::plan::ILLEGAL_PLAN;
use super::play::{ILLEGAL_ROUND, WRONG_END, WRONG_UTILITY};
use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS};
use super::*;
use crate::comparison::compare;
use crate::game::{Options, Tally};
use crate::lts::Lts;
use crate::solve::LAST_STAGE;
use crate::solve::sums::Solver;
use crate::strategy::InvariantNode;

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

#[track_caller]
fn assert_fault(verdict: Verdict, fault: &str) {
    assert_eq!(verdict, Err(Refutation::Wrong(fault.into())));
}

fn shifted(value: &Value, hundredths: i32) -> Value {
    value.map(|number| number + RBig::from(hundredths) / RBig::from(100))
}

#[test]
fn a_lower_end_that_he_can_beat_is_refuted() {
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
    let second_path =
        |plan: &mut Plan| plan.next.push((None, Arc::new(Plan::ending(plan.path.clone()))));
    assert_fault(with_plan(second_path), ILLEGAL_PLAN);
}

#[test]
fn an_upper_end_that_she_can_beat_is_refuted() {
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
            changed.nodes[node].his.clear();
            assert_fault(check(Some(&changed), upper), BREAKS_THE_BOUND);
            changed.nodes.retain(|other| other.hers != invariant.nodes[node].hers);
            assert_fault(check(Some(&changed), upper), MAXIMIZER_GETS_MORE);
        }
    }
}

#[test]
fn an_invariant_that_ignores_her_later_paths_is_refuted() {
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
