//! What is particular to the linear games. The laws of all games are in `properties.rs`.

use ltsdist::unstable::game::Move;
use ltsdist::unstable::{comparison, explain};
use ltsdist::{Distance, Limit, Side, Value, solve, spectrum};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{
    BOTH, System, check_play, linear_options, lts, named, seeded, solution, system, value,
};

/// A system that can do any word of a and b. Its set of states then spells the last `length` letters.
fn explosive(length: usize) -> String {
    let mut lines = vec!["start -go-> 0, 0 -a-> 0, 0 -b-> 0, 0 -a-> a1, 0 -b-> b1".to_owned()];
    lines.extend((1..=length).map(|n| format!("start -go-> a{n}")));
    for (n, letter) in (1..length).flat_map(|n| [(n, "a"), (n, "b")]) {
        lines.extend(["a", "b"].map(|label| format!("{letter}{n} -{label}-> {letter}{}", n + 1)));
    }
    lines.push(format!("a{length} -c-> 0, b{length} -d-> 0"));
    lines.join(", ")
}

#[test]
fn the_minimizer_sees_the_whole_path_before_he_chooses() {
    let late = lts("0 -coin-> 1, 1 -tea:1-> 2, 1 -tea:4-> 2");
    let early = lts("0 -coin-> 1, 0 -coin-> 2, 1 -tea:1-> 3, 2 -tea:4-> 3");
    let value =
        |game| solve(&late, &early, &named(Distance::Pointwise, game)).unwrap().value().to_string();
    assert_eq!(
        ["trace", "trace-eq", "ready", "2-trace", "sim"].map(value),
        ["0", "0", "3", "3", "3"]
    );

    let mut solution = solve(&late, &early, &named(Distance::Pointwise, "trace")).unwrap();
    let path = [0, 2].map(|transition| ltsdist::Move { side: Side::Left, transition });
    let answers = solution.choices(&path).unwrap();
    let found = answers.iter().map(|c| (c.step.transition, c.worth.to_string(), c.preferred));
    assert_eq!(Vec::from_iter(found), [(0, "3".into(), false), (1, "0".into(), true)]);
}

#[test]
fn a_sum_of_weights_keeps_its_bound_beside_any_value() {
    let (left, right) = (lts("0 -a:1-> 0"), lts("0 -a:2-> 0"));
    for distance in [Distance::Discounted, Distance::LimitAverage, Distance::MaxLead] {
        let asked = named(distance, "2-ready-eq");
        let counterpart = named(distance, "2-ready-sim-eq");
        assert_eq!(solve(&left, &right, &asked).unwrap_err(), Limit::OnlyBounded(counterpart.game));
        assert_eq!(asked.bounding().as_ref(), Some(&counterpart));
        let all = spectrum(&left, &right, &asked, 2).unwrap();
        let bound = (asked.game, solve(&left, &right, &counterpart).unwrap().value().clone());
        assert_eq!([all.values.last(), all.upper_bounds.last()], [Some(&bound); 2]);
    }
}

#[test]
fn a_table_gives_weights_to_pairs_of_different_actions() {
    let (left, right) = (lts("0 -tea-> 1"), lts("0 -coffee-> 1"));
    let mut options = named(Distance::Pointwise, "trace-eq");
    let [tea, coffee] = ["tea", "coffee"].map(|label| label.parse().unwrap());
    options.table.insert(tea, coffee, "1/3".parse().unwrap()).unwrap();
    assert_eq!(solve(&left, &right, &options).unwrap().value().to_string(), "1/3");
    assert_eq!(*solve(&right, &left, &options).unwrap().value(), Value::INFINITY);
}

#[test]
fn a_game_that_explodes_is_refused_and_the_others_are_solved() {
    // The right chooses between x and y too early, so that simulation gives no bound.
    let left = lts("start -go-> 0, 0 -a-> 0, 0 -b-> 0, 0 -e-> 1, 1 -x-> 2, 1 -y-> 2");
    let right = lts(&format!("{}, 0 -e-> x, 0 -e-> y, x -x-> z, y -y-> z", explosive(14)));
    let mut options = named(Distance::Discrete, "trace");
    options.max_positions = 1000;
    assert_eq!(solve(&left, &right, &options).unwrap_err(), Limit::Moves(16_000));
    let all = spectrum(&left, &right, &options, 1).unwrap();
    assert_eq!(all.refused[0], (options.game, Limit::Moves(16_000)));
    assert_eq!(all.values.last(), Some(&("ready-eq".parse().unwrap(), Value::INFINITY)));
    assert_eq!(all.values.len() + all.refused.len(), 9);
}

#[test]
fn antichains_keep_growing_sets_out() {
    let steps = (1..40).flat_map(|n| ["a", "b"].map(|label| format!("{n} -{label}-> {}", n + 1)));
    let right = format!("0 -a-> 0, 0 -b-> 0, 0 -a-> 1, {}", Vec::from_iter(steps).join(", "));
    let mut options = named(Distance::Discrete, "trace");
    options.max_positions = 10;
    let solution = solve(&lts("0 -a-> 0, 0 -b-> 0"), &lts(&right), &options).unwrap();
    assert_eq!(*solution.value(), Value::ZERO);
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let chain = |last| {
        lts(&((0..20_000).map(|n| format!("{n} -a-> {}, ", n + 1)).collect::<String>() + last))
    };
    let (left, right) = (chain("20000 -b-> 0"), chain("20000 -c-> 0"));
    let mut solution = solve(&left, &right, &named(Distance::Cantor, "trace")).unwrap();
    assert_eq!(solution.value().to_string(), "1/20001");
    assert_eq!(solution.play().unwrap().stem.len(), 20_001);
    let mut deep = named(Distance::Cantor, "4000000000-trace");
    deep.max_positions = 200_000;
    assert_eq!(solve(&left, &right, &deep).unwrap_err(), Limit::Positions(200_000));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_limit_over_the_depth_is_bisimulation(
        left in system(4), right in system(4), mut options in linear_options(),
        game in select(vec!["4000000000-trace", "17-ready-eq"]),
    ) {
        options.game = game.parse()?;
        let linear = value(&left, &right, &options);
        options.game = "bisim".parse()?;
        prop_assert_eq!(linear, value(&left, &right, &options));
    }

    #[test]
    fn all_pairs_are_the_games_from_there(left in system(4), right in system(4), options in linear_options()) {
        let pairs = explain::pairs(&left.lts(), &right.lts(), &options, 4)?;
        for (row, column) in (0..left.states).flat_map(|row| (0..right.states).map(move |column| (row, column))) {
            let [left, right] = [(&left, row), (&right, column)].map(|(system, initial)| System { initial, ..system.clone() });
            prop_assert_eq!(&pairs[row][column][..], vec![value(&left, &right, &options); 2]);
        }
    }

    /// After any moves, the best choice is worth what the last one promised, and optimal play from
    /// there on is legal and gets that much.
    #[test]
    fn worths_are_kept_after_any_mistakes(
        left in system(5), right in system(5), options in linear_options(),
        picks in prop::collection::vec(any::<Index>(), 12),
    ) {
        let mut solution = solution(&left, &right, &options);
        let mut history = Vec::new();
        let mut promised = solution.value().clone();
        for pick in picks {
            let finished = solution.contest(&history, &[])?;
            prop_assert_eq!(finished.utility.as_ref(), Some(&promised));
            check_play([&left.lts(), &right.lts()], &options, &finished.play, &promised);

            let open = solution.contest(&history, BOTH)?;
            let choices = solution.choices(&history)?;
            let is_answer = |step: Move| open.pending.first().is_some_and(|round| round.side != step.side());
            let (his, hers): (Vec<_>, Vec<_>) = choices.iter().partition(|choice| is_answer(choice.step));
            let ending = his.iter().map(|choice| &choice.worth).min();
            let Some(best) = hers.iter().map(|choice| &choice.worth).chain(ending).max() else { break };
            prop_assert_eq!(best, &promised);
            prop_assert!(choices.iter().any(|choice| choice.preferred) || his.is_empty() && open.pending.is_empty());
            prop_assert!(choices.iter().all(|choice| !choice.preferred || choice.worth == promised));

            let choice = pick.get(&choices);
            history.push(choice.step);
            let mistakes = solution.contest(&history, BOTH)?.mistakes;
            let is_blamed = mistakes.last().is_some_and(|mistake| mistake.index + 1 == history.len());
            let ends_early = is_answer(choice.step) && ending != Some(&promised);
            prop_assert_eq!(is_blamed, choice.worth != promised || ends_early);
            promised = choice.worth.clone();
        }
    }
}

#[test]
fn a_path_that_gains_nothing_is_not_shown_and_his_set_empties_at_the_value() {
    let left = lts("0 -a:1-> 1, 1 -b:1-> 2");
    let right = lts("0 -a-> 1, 1 -b-> 2");
    let mut solution =
        comparison::solve(&left, &right, &named(Distance::Pointwise, "2-trace")).unwrap();
    assert_eq!(solution.play().unwrap().stem.len(), 1);
    let (steps, _) = explain::subset_steps(&mut solution).unwrap();
    assert_eq!(Vec::from_iter(steps.into_iter().map(|step| step.his)), [vec![0], vec![]]);
}

/// One path of 41 steps wins, and with more paths there is a search from each state on the way.
#[test]
fn a_game_that_is_too_large_is_infinite_if_a_weaker_one_is() {
    let right = System { initial: 0, states: 1, transitions: vec![(0, "a", 0), (0, "b", 0)] };
    let mut transitions = vec![(0, "a", 0), (0, "b", 0), (0, "a", 1), (40, "c", 40)];
    transitions.extend((1..40).flat_map(|state| ["a", "b"].map(|label| (state, label, state + 1))));
    let left = System { initial: 0, states: 41, transitions };
    let [left, right] = [left, right].map(|system| system.lts());
    for game in ["3-trace", "2-ready-eq"] {
        let mut options = named(Distance::Pointwise, game);
        options.max_positions = 1000;
        let mut solution = solve(&left, &right, &options).unwrap();
        assert_eq!(solution.value(), &Value::INFINITY);
        assert!(solution.choices(&[]).is_err(), "the game itself is too large");
        check_play([&left, &right], &options, &solution.play().unwrap(), &Value::INFINITY);
    }
}
