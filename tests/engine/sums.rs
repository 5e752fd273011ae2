//! The linear games under the distances that add weights up.

use dashu_ratio::RBig;
use ltsdist::unstable::comparison::{self, Solution};
use ltsdist::unstable::game::{Move, Player};
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{Distance, LabelDistance, Lts, Options, Side, Value, compare, solve, spectrum};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::naive::value_of_short_paths;
use crate::support::{BOTH, System, check_play, ends, exact, lts, named, seeded, solution, system};

const DISTANCES: [Distance; 3] = [Distance::Discounted, Distance::LimitAverage, Distance::MaxLead];
const ANY_GAME: &str = "([23]-)?(trace|ready)(-eq)?";
const ONE_PATH: &str = "trace(-eq)?";

/// Options with a small budget, so that some games keep an interval and none takes long.
fn options(games: &'static str) -> impl Strategy<Value = Options> {
    let lambda = select(vec!["0", "1/3", "1/2", "2/3", "9/10"]);
    let choices = (select(&DISTANCES[..]), games, lambda, select(LabelDistance::ALL));
    (choices, select(vec![1000, 20_000])).prop_map(|((distance, game, lambda, labels), budget)| {
        let mut options = named(distance, &game);
        options.lambda = lambda.parse().expect("a discount factor");
        options.labels = labels;
        options.max_positions = budget;
        options
    })
}

fn with_whole_budget(mut options: Options) -> Options {
    options.max_positions = Options::default().max_positions;
    options
}

/// The ends of the interval, once the witness has been checked and the verifier has confirmed both.
fn verified(left: &Lts, right: &Lts, options: &Options) -> [Value; 2] {
    let mut comparison = compare(left, right, options).expect("a small game");
    let ends = ends(&comparison);
    check_play([left, right], options, comparison.witness().expect("a witness"), &ends[0]);
    assert_eq!(comparison.verify(), Ok(()));
    ends
}

fn tightened(left: &Lts, right: &Lts, options: &Options) -> Solution {
    let mut solution = comparison::compare(left, right, options).expect("a small game");
    solution.tighten(LAST_STAGE);
    solution
}

fn texts(left: &str, right: &str, options: &Options) -> [String; 2] {
    verified(&lts(left), &lts(right), options).map(|end| end.to_string())
}

impl System {
    fn keeping(mut self, is_kept: impl Fn(&(usize, &str, usize)) -> bool) -> Self {
        self.transitions.retain(is_kept);
        self
    }

    /// This system with one action only, and a transition from every state.
    fn completed(self) -> Self {
        let mut system = self.keeping(|&(_, label, _)| label != "b");
        system.transitions.extend((0..system.states).map(|state| (state, "a:2", state)));
        system
    }

    /// The labels and the states of every path of at most this `length`.
    fn paths(&self, from: usize, length: usize) -> Vec<Vec<(&'static str, usize)>> {
        let mut paths = vec![Vec::new()];
        for step in self.successors(from).filter(|_| length > 0) {
            paths.extend(
                self.paths(step.1, length - 1).iter().map(|rest| [&[step], &rest[..]].concat()),
            );
        }
        paths
    }
}

/// A system in which some transitions are silent steps or may transitions.
fn varied(max_states: usize) -> impl Strategy<Value = Lts> {
    let label = prop::option::weighted(0.4, select(vec!["tau", "?tau", "?a:1", "?a:3", "?a"]));
    (system(max_states), prop::collection::vec(label, 3 * max_states)).prop_map(
        |(mut system, labels)| {
            for (transition, label) in system.transitions.iter_mut().zip(labels) {
                transition.1 = label.unwrap_or(transition.1);
            }
            system.lts()
        },
    )
}

/// Each lasso of at most this `length`, as a system of its own.
fn lassos(system: &System, length: usize) -> Vec<System> {
    let mut lassos = Vec::new();
    for path in system.paths(0, length) {
        let states = Vec::from_iter([0].into_iter().chain(path.iter().map(|step| step.1)));
        for start in (0..path.len()).filter(|&start| states[start] == states[path.len()]) {
            let after = |index: usize| if index + 1 == path.len() { start } else { index + 1 };
            let steps = path.iter().enumerate().map(|(index, step)| (index, step.0, after(index)));
            lassos.push(System { initial: 0, states: path.len(), transitions: steps.collect() });
        }
    }
    lassos
}

/// The minimizer pays for guessing early in the simulation game, but not when he sees the whole path.
const LATE: &str = "0 -go:1-> 1, 1 -stop:1-> 0, 1 -stop:5-> 0";
const EARLY: &str = "0 -go:1-> 1, 0 -go:1-> 2, 1 -stop:2-> 0, 2 -stop:5-> 0";

#[test]
fn a_linear_distance_can_be_below_its_counterpart() {
    for (distance, linear, branching) in [(DISTANCES[0], "2/3", "2"), (DISTANCES[1], "1/2", "3/2")]
    {
        assert_eq!(texts(LATE, EARLY, &named(distance, "trace")), [linear; 2]);
        let counterpart = solve(&lts(LATE), &lts(EARLY), &named(distance, "sim")).unwrap();
        assert_eq!(counterpart.value().to_string(), branching);
    }
}

#[test]
fn a_lead_that_drifts_on_a_lasso_is_infinite() {
    assert_eq!(texts(LATE, EARLY, &named(Distance::MaxLead, "trace")), ["inf"; 2]);
    let balanced = EARLY.replace("stop:2", "stop:1");
    assert_eq!(texts(LATE, &balanced, &named(Distance::MaxLead, "trace")), ["0"; 2]);
    assert_eq!(texts(LATE, &balanced, &named(Distance::MaxLead, "2-trace")), ["4"; 2]);
}

#[test]
fn a_value_that_no_path_attains_keeps_an_interval() {
    // The later the maximizer plays b, the longer the minimizer has had to pay. If she never plays
    // it, he pays nothing.
    let right = "0 -a-> 1, 1 -a-> 1, 0 -a:1-> 2, 2 -a:1-> 2, 0 -b-> 3, 2 -b-> 3";
    let options = named(Distance::Discounted, "trace");
    let [lower, upper] = verified(&lts("0 -a-> 0, 0 -b-> 1"), &lts(right), &options);
    assert_eq!(upper.to_string(), "2");
    assert!(lower < upper && lower.to_f64() > 2. - 1e-8);
}

#[test]
fn a_mean_forgets_what_was_paid_before_the_last_cycle() {
    let right = "0 -a-> 1, 1 -a-> 1, 0 -a:1-> 2, 2 -a:1-> 2, 0 -b-> 3, 2 -b-> 3, 3 -c-> 3";
    let options = named(Distance::LimitAverage, "trace");
    assert_eq!(texts("0 -a-> 0, 0 -b-> 1, 1 -c-> 1", right, &options), ["0"; 2]);
}

#[test]
fn a_large_game_without_a_choice_of_answers_has_its_value() {
    let chain = |weight: u8| {
        let steps = (0..2000).map(|n| format!("{n} -a:{weight}-> {}", n + 1));
        lts(&Vec::from_iter(steps).join(", "))
    };
    let comparison = compare(&chain(2), &chain(1), &named(Distance::MaxLead, "trace")).unwrap();
    assert_eq!(ends(&comparison).map(|end| end.to_string()), ["2000"; 2]);
    assert_eq!(comparison.witness().map(|play| play.stem.len()), Some(2000));
}

#[test]
fn long_systems_without_cycles_have_their_value() {
    let chain = |weights: &[u8], end: &str| {
        let steps =
            (0..120).flat_map(|n| weights.iter().map(move |w| format!("{n} -a:{w}-> {}, ", n + 1)));
        steps.collect::<String>() + end
    };
    let left = chain(&[1, 4], "120 -go-> x, x -b-> z, x -c-> z");
    let right = chain(&[2], "120 -go-> x, 120 -go-> y, x -b-> z, y -c-> z");
    let laps = RBig::ONE - RBig::ONE / RBig::from(2).pow(120);
    for (distance, value) in
        DISTANCES.into_iter().zip([RBig::from(4) * laps, RBig::ZERO, RBig::from(240)])
    {
        assert_eq!(
            texts(&left, &right, &named(distance, "trace")),
            [value.to_string(), value.to_string()]
        );
    }
}

#[test]
fn more_paths_than_rounds_cost_nothing() {
    let left = "0 -a:1-> 1, 1 -a:1-> 2, 2 -a:1-> 3, 1 -a:3-> 2";
    let right = "0 -a:2-> 1, 1 -a:1-> 2, 2 -a:0-> 3, 1 -a:2-> 2";
    assert_eq!(texts(left, right, &named(Distance::MaxLead, "4000000000-trace")), ["1"; 2]);
}

/// Eleven states with three transitions each, whose targets and weights follow no pattern.
fn scrambled(seed: usize) -> Lts {
    let steps = (0..11).flat_map(|state| (0..3).map(move |k| (state, k)));
    let lines = steps.map(|(state, k)| {
        let weight = (state * state * seed + k * k * 7 + k * state) % 41;
        format!("s{state} -a:{weight}-> s{}", (state * seed + k * k + 1) % 11)
    });
    lts(&Vec::from_iter(lines).join(", "))
}

#[test]
fn a_spectrum_searches_to_the_end_only_where_a_value_is_sure() {
    let mut options = named(Distance::Discounted, "trace");
    for (lambda, seeds, is_sure) in [("1/2", [2, 3], true), ("9/10", [3, 5], false)] {
        options.lambda = lambda.parse().expect("a discount factor");
        let [left, right] = seeds.map(scrambled);
        let [value, upper] = ends(&compare(&left, &right, &options).expect("a small game"));
        assert_eq!(value, upper);

        let all = spectrum(&left, &right, &options, 1).expect("small games");
        let interval = all.between.iter().find(|(game, _)| *game == options.game);
        assert_eq!(all.values.contains(&(options.game, value.clone())), is_sure);
        assert_eq!(
            interval.is_some_and(|(_, [low, high])| (low..=high).contains(&&value)),
            !is_sure
        );
    }
}

#[test]
fn a_plan_for_an_infinite_weight_holds_for_every_lead() {
    let options = named(Distance::MaxLead, "2-ready-eq");
    let mut solution = tightened(&lts("0 -b-> 0, 0 -a-> 0"), &lts("0 -a:1-> 0"), &options);
    let [left, right] = [(Side::Left, 1), (Side::Right, 0)]
        .map(|(side, transition)| Move::Take { side, transition });
    let played = solution.contest(&[right, left, left, left, right], &[]).unwrap();
    assert_eq!(played.utility, Some(Value::INFINITY));
}

#[test]
fn the_rest_of_a_path_stays_on_show_after_an_infinite_weight() {
    let (left, right) = (lts("0 -a-> 1, 1 -b-> 2, 2 -c-> 3"), lts("0 -a-> 0"));
    let path = [0, 1, 2].map(|transition| Move::Take { side: Side::Left, transition });
    for distance in [Distance::Pointwise, Distance::Discounted] {
        let mut solution = tightened(&left, &right, &named(distance, "trace"));
        let ended = solution.contest(&path, &[]).unwrap();
        assert_eq!((ended.play.stem.len(), ended.pending.len()), (2, 1));
        assert_eq!(ended.utility, Some(Value::INFINITY));
    }
}

#[test]
fn a_person_can_repeat_a_cycle_forever() {
    let options = named(Distance::LimitAverage, "trace");
    let mut solution = tightened(&lts(LATE), &lts(EARLY), &options);
    let mut play = |moves: &[Move]| solution.contest(moves, &[Player::Maximizer]).unwrap();
    let mut moves = Vec::from([0, 2].map(|transition| Move::Take { side: Side::Left, transition }));
    let choices = play(&moves).choices;
    let repeat =
        choices.iter().find(|choice| matches!(choice.step, Move::Repeat { round: 0, .. })).unwrap();
    assert_eq!(repeat.worth, Value::ZERO);
    moves.push(repeat.step);
    let ended = play(&moves);
    assert_eq!((ended.play.cycle.len(), ended.utility), (2, Some(Value::ZERO)));
    assert_eq!(ended.mistakes.iter().map(|mistake| mistake.index).collect::<Vec<_>>(), [2]);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_interval_holds_what_brute_force_finds(
        left in system(4), right in system(4), options in options("(2-)?(trace|ready)(-eq)?"),
    ) {
        let [_, upper] = verified(&left.lts(), &right.lts(), &options);
        let short = value_of_short_paths([&left, &right], &options, 3);
        prop_assert!(short <= upper);
        // Against a single lasso, the simulation game is just the minimizer's best answer.
        let mut simulation = with_whole_budget(options);
        simulation.game = "sim".parse()?;
        for lasso in lassos(&left, 3) {
            prop_assert!(*solution(&lasso, &right, &simulation).value() <= upper);
        }
    }

    #[test]
    fn silent_steps_and_specifications_have_verified_ends_between_their_neighbours(
        left in varied(4), right in varied(4), mut options in options("trace"), weak: bool, modal: bool,
    ) {
        options.weak = weak;
        options.modal = modal;
        let mut lower = Value::ZERO;
        for game in ["trace", "ready", "2-trace", "2-ready-eq"] {
            options.game = game.parse()?;
            let ends = verified(&left, &right, &options);
            prop_assert!(lower <= ends[1], "{game}");
            lower = lower.max(ends[0].clone());
        }
    }

    #[test]
    fn a_discounted_lower_end_is_within_the_tail_of_brute_force(
        left in system(4), right in system(4), mut options in options(ONE_PATH),
    ) {
        let (left, right) = (left.completed(), right.completed());
        options.distance = Distance::Discounted;
        let [lower, _] = verified(&left.lts(), &right.lts(), &options);
        let short = value_of_short_paths([&left, &right], &options, 3);
        let lambda = exact(&options.lambda).expect("a number");
        let tail = lambda.pow(3) * RBig::from(3) / (RBig::ONE - &lambda);
        let [lower, short] = [lower, short].map(|end| exact(&end).expect("every challenge has a finite answer"));
        prop_assert!(lower <= short + tail);
    }

    #[test]
    fn systems_without_cycles_have_the_value_of_brute_force(
        left in system(5), right in system(5), options in options(ANY_GAME),
    ) {
        let [left, right] = [left, right].map(|system| {
            let layer = |state: usize| state.div_ceil(2);
            let mut layered = system.keeping(|&(from, ..)| from < 3);
            for (from, _, to) in &mut layered.transitions {
                *to = 2 * layer(*from) + 1 + *to % 2;
            }
            System { states: 5, ..layered }
        });
        let options = with_whole_budget(options);
        let value = value_of_short_paths([&left, &right], &options, 3);
        prop_assert_eq!(verified(&left.lts(), &right.lts(), &options), [value.clone(), value]);
    }

    #[test]
    fn without_a_choice_of_answers_the_value_is_the_counterparts(
        left in system(5), right in system(5), mut options in options(ANY_GAME),
    ) {
        let [left, right] = [left, right].map(|mut system| {
            system.transitions.sort_by_key(|&(from, label, _)| (from, label == "b"));
            system.transitions.dedup_by_key(|&mut (from, label, _)| (from, label == "b"));
            system
        });
        options.labels = LabelDistance::Absolute;
        let value = solution(&left, &right, &options.bounding().expect("a sum")).value().clone();
        prop_assert_eq!(verified(&left.lts(), &right.lts(), &options), [value.clone(), value]);
    }

    #[test]
    fn a_bounded_lead_and_a_whole_reciprocal_of_lambda_have_a_value(
        left in system(5), right in system(5), options in options(ONE_PATH), lambda in "1/[2-4]",
    ) {
        let mut options = with_whole_budget(options);
        options.lambda = lambda.parse()?;
        let (left, right) = (left.completed(), right.completed());
        let counterpart = solution(&left, &right, &options.bounding().expect("a sum"));
        if options.distance != Distance::LimitAverage && counterpart.value().is_finite() {
            let [lower, upper] = verified(&left.lts(), &right.lts(), &options);
            prop_assert_eq!(lower, upper);
        }
    }

    #[test]
    fn the_stages_tighten_the_interval_to_that_of_compare(
        left in system(6), right in system(6), options in options(ANY_GAME),
    ) {
        let (left, right) = (left.completed().lts(), right.completed().lts());
        let mut staged = comparison::compare(&left, &right, &options)?;
        for stage in 0..=LAST_STAGE {
            let [lower, upper] = staged.ends().map(Value::clone);
            let is_open = staged.tighten(stage);
            prop_assert!([&lower, staged.ends()[0], staged.ends()[1], &upper].is_sorted());
            prop_assert!(!is_open || stage < LAST_STAGE);
        }
        let whole = compare(&left, &right, &options)?;
        prop_assert_eq!(staged.ends().map(Value::clone), ends(&whole));
        prop_assert_eq!(Some(&staged.play()?), whole.witness());
    }

    #[test]
    fn the_computer_plays_to_the_value_in_either_role(
        left in system(4), right in system(4), options in options(ANY_GAME),
    ) {
        let (left, right) = (left.lts(), right.lts());
        let mut solution = tightened(&left, &right, &options);
        let [lower, upper] = solution.ends().map(Value::clone);
        let watched = solution.contest(&[], &[])?;
        let utility = watched.utility.expect("nobody has to move");
        check_play([&left, &right], &options, &watched.play, &utility);
        prop_assert!(lower <= utility);
        let judged = solution.contest(&watched.moves, BOTH)?;
        prop_assert_eq!(judged.play, watched.play);
        if lower == upper && !judged.has_unjudged_moves {
            prop_assert_eq!((utility, judged.mistakes), (lower, Vec::new()));
        }
    }

    #[test]
    fn a_worth_is_what_the_play_comes_to_after_any_mistakes(
        left in varied(3), right in varied(3), mut options in options(ANY_GAME), picks: [Index; 7],
        weak in prop::bool::weighted(0.7), modal in prop::bool::weighted(0.7),
    ) {
        options.weak = weak;
        options.modal = modal;
        let mut solution = tightened(&left, &right, &options);
        let mut moves = Vec::new();
        for pick in picks {
            let turn = solution.contest(&moves, BOTH)?;
            if turn.choices.is_empty() {
                break;
            }
            let choice = pick.get(&turn.choices);
            moves.push(choice.step);
            let played = solution.contest(&moves, &[])?;
            let utility = played.utility.expect("nobody has to move");
            check_play([&left, &right], &options, &played.play, &utility);
            // A poor answer that is part of the cycle is repeated forever.
            let is_repeated = turn.repeated.is_some() && played.play.stem.len() <= turn.play.stem.len();
            let is_kept = utility == choice.worth || is_repeated && utility > choice.worth;
            prop_assert!(turn.has_unknown_worths || is_kept, "{moves:?}: {utility}");
        }
    }
}
