//! The verifier must refuse what is wrong. The integration tests show that it accepts what is right.

use std::sync::Arc;

use super::play::{ILLEGAL_ROUND, NOT_OPTIMAL, WRONG_END, WRONG_UTILITY};
use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS};
use super::*;
use crate::comparison::{Solution, solve};
use crate::game::{Challenge, Limit, Options, Side, WeakMove};
use crate::index::Id;
use crate::lts::{Lts, StateId, Successor};

#[derive(Default)]
struct Lies {
    /// The value that is claimed at every position.
    value: Option<&'static str>,
    /// The value that is claimed at the first position.
    first_value: Option<&'static str>,
    first_challenge: bool,
    first_answer: bool,
    no_challenge: bool,
    no_answer: bool,
    /// Whether each answer claims to lead to a state that its transition does not.
    false_target: bool,
}

struct Liar<'a> {
    problem: &'a Problem,
    truth: &'a mut dyn Strategy,
    lies: Lies,
}

impl Strategy for Liar<'_> {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        let first = self.lies.first_value.filter(|_| at.position == self.problem.start());
        first
            .or(self.lies.value)
            .map_or_else(|| self.truth.value(at), |value| Ok(value.parse().unwrap()))
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        if self.lies.first_challenge {
            return Ok(self.problem.challenges(at.position).next());
        }
        Ok(self.truth.challenge(at)?.filter(|_| !self.lies.no_challenge))
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        if self.lies.first_answer {
            return Ok(self.problem.finite_answers(to).next());
        }
        let answer = self.truth.answer(at, to)?.filter(|_| !self.lies.no_answer);
        let redirected = |answer| Successor { to: StateId::new(4), ..answer };
        Ok(if self.lies.false_target { answer.map(redirected) } else { answer })
    }
}

/// The game between two lists of transitions, which the verifier accepts as it is solved.
fn solved(left: &str, right: &str, distance: Distance, game: &str) -> Solution {
    let weak = left.contains("tau");
    let [left, right] = [left, right].map(|body| {
        let count = body.split(' ').count();
        Lts::from_aut(&format!("des (0,{count},5)\n{}", body.replace(' ', "\n"))).unwrap()
    });
    let options = Options { distance, game: game.parse().unwrap(), weak, ..Options::default() };
    let mut solution = solve(&left, &right, &options).unwrap();
    assert_eq!(solution.verify(), Ok(()));
    solution
}

/// A branching game must be refuted alike to either extent.
fn refute(solution: &mut Solution, lies: Lies, value: &Value, play: &Play) -> String {
    let problem = &Arc::clone(solution.problem());
    let found =
        |verdict: Verdict| verdict.expect_err(&problem.options.distance.to_string()).to_string();
    let Some(truth) = solution.game.strategy() else {
        return found(linear(problem, value, play));
    };
    let liar = &mut Liar { problem, truth, lies };
    let [everywhere, from_the_start] = [Extent::Everywhere, Extent::FromTheStart]
        .map(|extent| branching(problem, extent, liar, value, play));
    // Where the claim is the worst for a player, only the whole check looks at that player's moves.
    let everywhere = found(everywhere);
    if !everywhere.ends_with("move is not legal") {
        assert_eq!(found(from_the_start).rsplit(", ").next(), everywhere.rsplit(", ").next());
    }
    everywhere
}

/// What the verifier finds in a strategy for the simulation game.
fn fault(left: &str, right: &str, distance: Distance, lies: Lies) -> String {
    let mut solution = solved(left, right, distance, "sim");
    let value = solution.value().clone();
    let play = solution.play().unwrap();
    refute(&mut solution, lies, &value, &play)
}

/// Asserts that the verifier finds this `fault` in the optimal play once that is changed.
#[track_caller]
fn assert_fault_in_play(solution: &mut Solution, change: impl FnOnce(&mut Play), fault: &str) {
    let value = solution.value().clone();
    let mut play = solution.play().unwrap();
    change(&mut play);
    let found = refute(solution, Lies::default(), &value, &play);
    assert!(found.ends_with(fault), "{found}");
}

#[test]
fn a_value_that_is_too_high_is_refuted_even_where_each_round_keeps_it() {
    for &distance in Distance::ALL {
        for value in ["1", "inf"] {
            let lies = Lies { value: Some(value), ..Lies::default() };
            assert!(fault("(0,a,0)", "(0,a,0)", distance, lies).ends_with(MINIMIZER_PAYS_LESS));
        }
    }
}

#[test]
fn a_value_that_is_too_low_is_refuted() {
    for &distance in Distance::ALL {
        let lies = Lies { value: Some("1/2"), ..Lies::default() };
        assert!(fault("(0,a:1,0)", "(0,a,0)", distance, lies).ends_with(MAXIMIZER_GETS_MORE));
    }
}

#[test]
fn a_wrong_value_is_refuted_where_the_play_ends_or_soon_will() {
    let claims = [
        ("(1,a,1)", "1", MINIMIZER_PAYS_LESS),
        ("(1,a,1)", "-1", MAXIMIZER_GETS_MORE),
        ("(0,a,1)", "inf", MINIMIZER_PAYS_LESS),
    ];
    for &distance in Distance::ALL {
        for (left, claim, expected) in claims {
            let lies = Lies { first_value: Some(claim), ..Lies::default() };
            let found = fault(left, "(0,a,0)", distance, lies);
            assert!(found.ends_with(expected), "{distance}, {claim}: {found}");
        }
    }
    let lies = Lies { first_value: Some("2"), ..Lies::default() };
    let found = fault("(0,a,1)", "(1,a,1)", Distance::Cantor, lies);
    assert!(found.ends_with(MINIMIZER_PAYS_LESS), "{found}");
    let lies = Lies { first_value: Some("1"), ..Lies::default() };
    let found = fault("(0,a:2,1)", "(0,a,0)", Distance::MaxLead, lies);
    assert!(found.ends_with(MAXIMIZER_GETS_MORE), "{found}");
}

#[test]
fn a_maximizer_who_keeps_the_value_but_never_collects_it_is_refuted() {
    for &distance in Distance::ALL {
        let lies = Lies { first_challenge: true, ..Lies::default() };
        let found = fault("(0,a,0) (0,a:1,0)", "(0,a,0)", distance, lies);
        assert!(found.ends_with(MINIMIZER_PAYS_LESS));
    }
    let lies = Lies { first_challenge: true, ..Lies::default() };
    let found = fault("(0,a,0) (0,a:1,1)", "(0,a,0)", Distance::MaxLead, lies);
    assert!(found.ends_with(MINIMIZER_PAYS_LESS));
}

#[test]
fn a_careless_minimizer_is_refuted() {
    for &distance in Distance::ALL {
        let lies = Lies { first_answer: true, ..Lies::default() };
        let found = fault("(0,a,0)", "(0,a,1) (0,a,0) (1,a:1,1)", distance, lies);
        assert!(found.ends_with(MAXIMIZER_GETS_MORE));
    }
}

#[test]
fn a_lead_that_can_be_balanced_is_not_infinite() {
    let lies = Lies { value: Some("inf"), ..Lies::default() };
    let found = fault("(0,a,0)", "(0,a:2,0) (0,a:-3,0)", Distance::MaxLead, lies);
    assert!(found.ends_with(MINIMIZER_PAYS_LESS));
}

#[test]
fn a_player_who_makes_no_legal_move_is_refuted() {
    for &distance in Distance::ALL {
        let lies = Lies { no_challenge: true, ..Lies::default() };
        let found = fault("(0,a:1,1)", "(0,a,0)", distance, lies);
        assert!(found.ends_with("the maximizer's move is not legal"), "{found}");
        let no_answer = Lies { no_answer: true, ..Lies::default() };
        for lies in [no_answer, Lies { false_target: true, ..Lies::default() }] {
            let found = fault("(0,a,1)", "(0,a,0)", distance, lies);
            assert!(found.ends_with("the minimizer's move is not legal"), "{found}");
        }
    }
}

#[test]
fn a_value_that_is_not_the_strategys_is_refuted() {
    let mut solution = solved("(0,a:1,1)", "(0,a,0)", Distance::Pointwise, "sim");
    let play = solution.play().unwrap();
    let found = refute(&mut solution, Lies::default(), &Value::ZERO, &play);
    assert!(found.ends_with("the value is 1, not 0"), "{found}");
}

/// On the left the choice comes after `a`, and on the right before it.
const LATE: &str = "(0,a,1) (1,b:1,2) (1,b:5,2)";
const EARLY: &str = "(0,a,1) (0,a,2) (1,b:1,3) (2,b:4,3)";

#[test]
fn a_wrong_value_of_a_linear_game_is_refuted() {
    let claims = [
        (Distance::Pointwise, "trace", "1", "1/2", "2"),
        // The value of the counterpart is too high, and that with fewer paths too low.
        (Distance::Pointwise, "trace-eq", "1", "0", "3"),
        (Distance::Pointwise, "2-trace", "3", "1", "inf"),
        (Distance::Pointwise, "ready", "3", "1", "4"),
        (Distance::Cantor, "trace", "1/2", "1/3", "1"),
    ];
    for (distance, game, truth, low, high) in claims {
        let mut solution = solved(LATE, EARLY, distance, game);
        assert_eq!(solution.value().to_string(), truth, "{game}");
        let play = solution.play().unwrap();
        for (claim, fault) in [(low, MAXIMIZER_GETS_MORE), (high, MINIMIZER_PAYS_LESS)] {
            let found = refute(&mut solution, Lies::default(), &claim.parse().unwrap(), &play);
            assert!(found.ends_with(fault), "{game}, {claim}: {found}");
        }
    }
    for (right, claim) in [(EARLY, Value::ZERO), (LATE, Value::INFINITY)] {
        let mut solution = solved(LATE, right, Distance::Discrete, "trace");
        let play = solution.play().unwrap();
        let fault = if claim.is_finite() { MAXIMIZER_GETS_MORE } else { MINIMIZER_PAYS_LESS };
        assert!(refute(&mut solution, Lies::default(), &claim, &play).ends_with(fault));
    }
}

#[test]
fn a_play_against_the_rules_is_refuted() {
    for game in ["sim", "trace"] {
        let solution = &mut solved(LATE, EARLY, Distance::Pointwise, game);
        assert_fault_in_play(solution, |play| play.stem[0].challenge = 2, ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[0].side = Side::Right, ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[1].answer = Some(2), ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[0].answer = None, ILLEGAL_ROUND);
        let give_up = |play: &mut Play| {
            play.stem[1].answer = None;
            play.stem[1].weight = Value::INFINITY;
        };
        assert_fault_in_play(solution, give_up, ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[0].weight = Value::of(1), ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[1].ready = true, ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.stem[1].path = Some(1), ILLEGAL_ROUND);
        assert_fault_in_play(solution, |play| play.cycle = play.stem.split_off(1), WRONG_END);
    }
}

#[test]
fn a_linear_play_that_goes_on_too_long_is_refuted() {
    let solution = &mut solved("(0,a,0)", "(0,b,0)", Distance::Pointwise, "trace");
    assert_fault_in_play(solution, |play| play.stem.extend_from_within(..), WRONG_END);
    // Only where weights add up may a path be infinite.
    let solution = &mut solved("(0,a:1,0)", "(0,a,0)", Distance::Pointwise, "trace");
    assert_fault_in_play(solution, |play| play.cycle = std::mem::take(&mut play.stem), WRONG_END);
}

#[test]
fn a_legal_play_that_is_not_optimal_is_refuted() {
    let solution = &mut solved(LATE, EARLY, Distance::Pointwise, "sim");
    assert_fault_in_play(solution, |play| play.stem[0].answer = Some(0), NOT_OPTIMAL);
    assert_fault_in_play(solution, |play| play.stem.truncate(1), WRONG_END);

    let solution = &mut solved(LATE, EARLY, Distance::Pointwise, "trace");
    assert_fault_in_play(solution, |play| play.stem.truncate(1), WRONG_UTILITY);

    // The maximizer keeps the value in every round, and never collects it.
    let solution = &mut solved("(0,a,0) (0,a:1,1)", "(0,a,0)", Distance::Pointwise, "sim");
    let stall = |play: &mut Play| {
        play.cycle = std::mem::take(&mut play.stem);
        play.cycle[0].challenge = 0;
        play.cycle[0].weight = Value::ZERO;
    };
    assert_fault_in_play(solution, stall, WRONG_UTILITY);
}

#[test]
fn a_weak_move_that_skips_a_step_is_refuted() {
    for game in ["sim", "trace"] {
        let solution = &mut solved("(0,tau,1) (1,a:1,2)", "(0,a,1)", Distance::Pointwise, game);
        let skip = |play: &mut Play| assert_eq!(play.stem[0].weak_moves[0].steps.remove(0), 0);
        assert_fault_in_play(solution, skip, ILLEGAL_ROUND);
    }
}

/// This check guards against a fault in the engine's own weak moves, so no changed play reaches it.
#[test]
fn a_weak_move_must_have_the_end_and_the_label_of_its_steps() {
    let mut solution = solved("(0,tau,1) (1,a:1,2)", "(0,a,1)", Distance::Pointwise, "sim");
    let made = solution.play().unwrap().stem[0].weak_moves[0].clone();
    let wrong_end = WeakMove { to: 1, ..made.clone() };
    let wrong_label = WeakMove { label: "b".parse().unwrap(), ..made.clone() };
    let is_walkable = |made| play::is_walkable(solution.problem(), Side::Left, &made);
    assert_eq!([made, wrong_end, wrong_label].map(is_walkable), [true, false, false]);
}
