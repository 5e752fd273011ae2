//! The method for large systems against the whole game, and on games that are too large to build.

use ltsdist::unstable::comparison::solve;
use ltsdist::unstable::explain;
use ltsdist::{Distance, Limit, Lts, Options, Table, Value};
use proptest::prelude::*;

use crate::support::{
    System, assert_same_worths, check_play, has_whole_game, options, seeded, solution,
    solution_on_demand, system,
};

/// Unrelated systems, and those that differ in few transitions and have many bisimilar states.
fn pair() -> impl Strategy<Value = (System, System)> {
    let edit = (any::<prop::sample::Index>(), prop::sample::select(vec!["a", "a:1", "b"]));
    let related = (system(6), any::<[u64; 2]>(), prop::collection::vec(edit, 0..3), any::<bool>());
    let related = related.prop_map(|(mut original, choices, edits, has_two_actions)| {
        for (_, label, _) in &mut original.transitions {
            *label = if has_two_actions && *label == "a:2" { "b" } else { label };
        }
        let [left, mut right] = choices.map(|choices| original.doubled(choices));
        for (index, label) in edits.into_iter().filter(|_| !original.transitions.is_empty()) {
            index.get_mut(&mut right.transitions).1 = label;
        }
        (left, right)
    });
    (prop_oneof![(system(8), system(8)), related], any::<bool>()).prop_map(|(mut pair, is_bare)| {
        for (_, label, _) in pair.0.transitions.iter_mut().chain(&mut pair.1.transitions) {
            *label = if is_bare { &label[..1] } else { label };
        }
        pair
    })
}

/// State `from` has one transition to each of `targets(from)`.
fn generated<const N: usize>(
    states: usize,
    targets: impl Fn(usize) -> [(&'static str, usize); N],
) -> Lts {
    let steps = |from| targets(from).map(|(label, to)| (from, label, to % states));
    System { initial: 0, states, transitions: (0..states).flat_map(steps).collect() }.lts()
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn both_extents_give_the_same_value_and_play(
        (left, right) in pair(), mut options in options(), has_table in prop::bool::weighted(0.1),
    ) {
        if has_table {
            options.table = Table::from_csv("a,b,3\na:1,a,inf")?;
        }
        let mut small = solution(&left, &right, &options);
        let mut large = solution_on_demand(&left, &right, &options);
        prop_assert_eq!(large.value(), small.value());
        let play = large.play()?;
        prop_assert!(has_whole_game(&small) && !has_whole_game(&large));
        check_play([&left.lts(), &right.lts()], &options, &play, small.value());
        // Biases and the order of the search are not unique, and they break ties.
        let is_open = matches!(options.distance, Distance::LimitAverage | Distance::MaxLead);
        if !is_open || play.stem.last().is_some_and(|round| !round.weight.is_finite()) {
            prop_assert_eq!(play, small.play()?);
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn after_any_moves_the_worths_are_those_of_the_whole_game(
        (left, right) in pair(), options in options(), picks in any::<[prop::sample::Index; 12]>(),
    ) {
        let mut small = solution(&left, &right, &options);
        let mut large = solution_on_demand(&left, &right, &options);
        prop_assert_eq!(large.verify(), Ok(()));
        assert_same_worths(&mut large, &mut small, &picks);
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_explanations_are_those_of_the_whole_game(
        left in system(4), right in system(4), options in options(),
    ) {
        let mut small = solution(&left, &right, &options);
        let mut large = solution_on_demand(&left, &right, &options);
        let moves = small.contest(&[], &[])?.moves;
        prop_assert_eq!(explain::trail(&mut large, &moves), explain::trail(&mut small, &moves));
        prop_assert_eq!(explain::steps(&large)?, explain::steps(&small)?);
        let values = |solution| {
            let graph = explain::graph(solution, 0, &[], &[]).unwrap();
            let worths = |node: &explain::PositionNode| {
                Vec::from_iter(node.challenges.iter().map(|challenge| challenge.value.clone()))
            };
            Vec::from_iter(graph.positions.iter().map(|node| (node.id, node.value.clone(), worths(node))))
        };
        prop_assert_eq!(values(&mut large), values(&mut small));
        let pairs = |left: &System, right: &System| explain::pairs(&left.lts(), &right.lts(), &options, 2);
        // States that nothing mentions make the systems large.
        let padded = |system: &System| System { states: 400, ..system.clone() };
        if left.states.min(right.states) >= 2 {
            prop_assert_eq!(pairs(&padded(&left), &padded(&right))?, pairs(&left, &right)?);
        }
    }
}

/// The whole game has millions of positions.
#[test]
fn a_large_model_is_verified_played_and_explained_from_a_part_of_its_game() {
    const LABELS: [[&str; 4]; 2] = [["a:1", "b:2", "c:3", "d:4"], ["a:2", "b:2", "c:1", "d:4"]];
    let [left, right] = LABELS.map(|labels| {
        generated(4000, |s| {
            [(labels[0], s + 1), (labels[s % 3], 7 * s + 1), (labels[s * s / 7 % 4], s * s + 3)]
        })
    });
    for (distance, game) in [(Distance::Pointwise, "bisim"), (Distance::LimitAverage, "sim")] {
        let mut options = Options::default();
        options.distance = distance;
        options.game = game.parse().unwrap();
        options.max_positions = 100_000;
        let mut solution = solve(&left, &right, &options).unwrap();
        assert!(solution.value().is_finite() && *solution.value() > Value::ZERO);
        assert_eq!(solution.verify(), Ok(()));
        let best = solution.choices(&[]).unwrap().into_iter().map(|choice| choice.worth).max();
        assert_eq!(best.as_ref(), Some(solution.value()));
        assert_eq!(explain::graph(&mut solution, 0, &[], &[]).unwrap().size, None);
        assert!(explain::max_min(&mut solution, &[]).unwrap().is_some());
    }
}

#[test]
fn a_small_budget_is_enough_for_equal_states_and_for_a_shallow_fault() {
    let tangle = |last| generated(1000, |s| [("a:1", s + 1), ("a:2", 7 * s), (last, s * s + 3)]);
    for game in ["bisim", "sim", "2-ready-sim-eq"] {
        let mut options = Options::default();
        options.game = game.parse().unwrap();
        options.max_positions = 100;
        let mut equal = solve(&tangle("a:3"), &tangle("a:5"), &options).unwrap();
        assert!(equal.value().is_finite());
        assert_eq!(equal.verify(), Err(Limit::Positions(100).into()));

        let faulty = generated(1000, |s| [(if s == 2 { "b" } else { "a" }, s + 1), ("a", 7 * s)]);
        let mut solution = solve(&faulty, &tangle("a:3"), &options).unwrap();
        assert_eq!((solution.play().unwrap().stem.len(), solution.value()), (3, &Value::INFINITY));
    }
}

#[test]
fn a_play_through_too_many_pairs_is_refused() {
    let [left, right] = [1000, 1001].map(|states| generated(states, |s| [("a", s + 1)]));
    let mut options = Options::default();
    options.max_positions = 5000;
    let mut solution = solve(&left, &right, &options).unwrap();
    assert_eq!((solution.play(), solution.value()), (Err(Limit::Positions(5000)), &Value::ZERO));
}

/// After two rounds the slow win is known whole, and the quick one not yet.
#[test]
fn a_slow_win_near_the_start_does_not_hide_a_quicker_one_further_out() {
    let left = vec![(0, "a", 1), (1, "a", 1), (0, "c", 2), (2, "c", 3), (3, "c", 4), (4, "d", 5)];
    let mut right = vec![(0, "c", 7)];
    right.extend((1..=6).map(|state| (0, "a", state)));
    right.extend((1..6).map(|state| (state, "a", state + 1)));
    right.extend(
        (10..40).flat_map(|state| [(7, "c", state), (state, "c", 8), (state, "e", state + 1)]),
    );
    let [left, right] =
        [left, right].map(|transitions| System { initial: 0, states: 41, transitions });
    let mut options = Options::default();
    options.distance = Distance::Cantor;
    options.game = "sim".parse().unwrap();
    assert_eq!(solution_on_demand(&left, &right, &options).value().to_string(), "1/4");
}

/// The sweeps are compared with the whole game beside their code. This is the way to them.
#[test]
fn a_game_too_large_to_build_is_swept() {
    const LABELS: [&str; 7] = ["a", "a:1", "a:2", "a:4", "a:8", "a:9", "a:13"];
    let [left, right] = [120, 121].map(|states| {
        generated(states, |s| {
            [(LABELS[s % 7], s + 1), (LABELS[s / 7 % 7], 5 * s), (LABELS[s / 49], s * s + 3)]
        })
    });
    for distance in [Distance::Pointwise, Distance::Discounted, Distance::LimitAverage] {
        let mut options = Options::default();
        options.distance = distance;
        let mut verified = solve(&left, &right, &options).unwrap();
        assert_eq!(verified.verify(), Ok(()));
        options.max_positions = 4000;
        let mut swept = solve(&left, &right, &options).unwrap();
        assert_eq!((swept.play(), swept.value()), (verified.play(), verified.value()));
        assert_eq!(swept.verify(), Err(Limit::Positions(4000).into()));
    }
}

#[test]
fn few_states_with_many_moves_are_not_built_whole() {
    const LABELS: [&str; 4] = ["a", "a:1", "a:2", "a:5"];
    let dense = |degree: usize| {
        let steps =
            |from: usize| (0..degree).map(move |to| (from, LABELS[(from + to * to) % 4], to));
        System { initial: 0, states: 40, transitions: (0..40).flat_map(steps).collect() }
    };
    let is_whole =
        |degree| has_whole_game(&solution(&dense(degree), &dense(degree), &Options::default()));
    assert_eq!([3, 40].map(is_whole), [true, false]);
}
