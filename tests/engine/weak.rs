//! Silent steps, against the ordinary game on systems that are saturated by the definition.

use ltsdist::unstable::comparison::{self, Solution};
use ltsdist::unstable::explain;
use ltsdist::unstable::game::{Move, Player};
use ltsdist::unstable::play::Choice;
use ltsdist::{Distance, Options, Table, Value, solve};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::naive::saturated;
use crate::support::{
    Step, System, any_options, assert_best_is_preferred, check_play, check_verdict, has_whole_game,
    lts, options, seeded, solution, system, value,
};

impl System {
    /// A weakly bisimilar system, by Milner's three laws and by silent cycles.
    fn rewritten(&self, edits: &[(u8, Index)]) -> Self {
        let mut system = self.clone();
        for (law, place) in edits.iter().filter(|_| !self.transitions.is_empty()) {
            let index = place.index(system.transitions.len());
            let (from, label, to) = system.transitions[index];
            let new = system.states;
            match law {
                0 => {
                    system.transitions[index].2 = new;
                    system.transitions.push((new, "tau", to));
                }
                1 => system.transitions.extend([(from, "tau", new), (new, "tau", from)]),
                2 => system.transitions.extend([(from, label, new), (new, "tau", to)]),
                _ => system.transitions.push(*place.get(&saturated(&system).transitions)),
            }
            system.states += 1;
        }
        system
    }
}

/// A system in which about one transition in `rarity` is silent.
fn silent_system(max_states: usize, rarity: usize) -> impl Strategy<Value = System> {
    (system(max_states), prop::collection::vec(0..rarity, 3 * max_states)).prop_map(
        |(mut system, dice)| {
            for (step, die) in system.transitions.iter_mut().zip(dice) {
                step.1 = if die == 0 { "tau" } else { step.1 };
            }
            system
        },
    )
}

fn edits() -> impl Strategy<Value = Vec<(u8, Index)>> {
    prop::collection::vec((0..4_u8, any::<Index>()), 0..5)
}

fn weak(mut options: Options) -> Options {
    options.weak = true;
    options
}

fn weak_options() -> impl Strategy<Value = Options> {
    any_options().prop_map(weak)
}

/// The options for saturated systems, where `tau` is an ordinary action that only `tau` answers.
fn strong(options: &Options) -> Options {
    let visible = ["a", "a:1", "a:2", "a:-1", "a:1/2", "b"];
    let rows = visible.map(|label| format!("tau,{label},inf\n{label},tau,inf\n"));
    let mut options = options.clone();
    options.weak = false;
    options.table = Table::from_csv(&rows.concat()).expect("a table");
    options
}

/// The transition of a saturated system that a weak move is.
fn in_saturated(choice: &Choice, saturated: &[System; 2]) -> Move {
    let weak = choice.weak_move.as_ref().expect("a weak move");
    let label = weak.label.to_string();
    let transitions = &choice.step.side().pick(&saturated[0], &saturated[1]).transitions;
    let transition = transitions.iter().position(|&step| step == (weak.from, &*label, weak.to));
    Move::Take {
        side: choice.step.side(),
        transition: transition.expect("a move of the definition"),
    }
}

/// Follows the `picks` among the choices of a `weak` solution. Each choice must be worth as much as
/// its transition in the ordinary game on the saturated systems.
fn assert_worths_of_saturated(
    weak: &mut Solution,
    systems: [&System; 2],
    options: &Options,
    picks: &[Index],
) {
    let saturated = systems.map(saturated);
    let mut reference = solution(&saturated[0], &saturated[1], &strong(options));
    assert_eq!(weak.value(), reference.value());
    let (mut history, mut reference_history) = (Vec::new(), Vec::new());
    for pick in picks {
        let choices = weak.choices(&history).expect("a legal history");
        let expected = reference.choices(&reference_history).expect("a legal history");
        for choice in &choices {
            let step = in_saturated(choice, &saturated);
            let same = expected.iter().find(|other| other.step == step);
            assert_eq!(same.map(|same| &same.worth), Some(&choice.worth));
        }
        if choices.is_empty() {
            break;
        }
        if !options.game.is_linear() {
            assert_best_is_preferred(&choices, history.len());
        }
        history.push(pick.get(&choices).step);
        reference_history.push(in_saturated(pick.get(&choices), &saturated));
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_value_is_that_of_the_saturated_systems_and_the_verifier_accepts_it(
        left in silent_system(5, 3), right in silent_system(5, 3), options in weak_options(),
    ) {
        let mut weak = solution(&left, &right, &options);
        prop_assert_eq!(weak.value(), &value(&saturated(&left), &saturated(&right), &strong(&options)));
        check_play([&left.lts(), &right.lts()], &options, &weak.play()?, weak.value());
        prop_assert_eq!(weak.verify(), Ok(()));
    }

    #[test]
    fn without_silent_steps_weak_equals_strong(
        left in system(5), right in system(5), mut options in weak_options(),
    ) {
        let weak = value(&left, &right, &options);
        // A silent step that cannot be reached still has the game solved by weak moves.
        let mut with_loop = System { states: left.states + 1, ..left.clone() };
        with_loop.transitions.push((left.states, "tau", left.states));
        prop_assert_eq!(&weak, &value(&with_loop, &right, &options));
        options.weak = false;
        prop_assert_eq!(weak, value(&left, &right, &options));
    }

    #[test]
    fn weakly_bisimilar_systems_are_interchangeable(
        left in silent_system(4, 4), right in silent_system(4, 4), options in weak_options(),
        left_edits in edits(), right_edits in edits(),
    ) {
        let (left_copy, right_copy) = (left.rewritten(&left_edits), right.rewritten(&right_edits));
        prop_assert_eq!(value(&left, &left_copy, &options), Value::ZERO);
        let mut copies = solution(&left_copy, &right_copy, &options);
        prop_assert_eq!(copies.value(), &value(&left, &right, &options));
        prop_assert_eq!(copies.verify(), Ok(()));
    }

    /// Random moves include inert ones, which the quotients lack.
    #[test]
    fn after_any_mistakes_the_worths_are_those_of_the_saturated_systems(
        left in silent_system(4, 3), right in silent_system(4, 3), options in weak_options(),
        edits in edits(), picks in prop::collection::vec(any::<Index>(), 8),
    ) {
        let left = left.rewritten(&edits);
        assert_worths_of_saturated(&mut solution(&left, &right, &options), [&left, &right], &options, &picks);
    }

    #[test]
    fn no_sequence_of_moves_beats_the_computer(
        left in silent_system(4, 3), right in silent_system(4, 3), options in weak_options(),
        edits in edits(), person in select(vec![Player::Maximizer, Player::Minimizer]),
        picks in prop::collection::vec(any::<Index>(), 20),
    ) {
        let left = left.rewritten(&edits);
        let mut solution = solution(&left, &right, &options);
        let mut contest = solution.contest(&[], &[person])?;
        for pick in picks {
            if !contest.choices.is_empty() {
                contest.moves.push(pick.get(&contest.choices).step);
                contest = solution.contest(&contest.moves, &[person])?;
            }
        }
        let finished = solution.contest(&contest.moves, &[])?;
        let utility = finished.utility.unwrap();
        check_play([&left.lts(), &right.lts()], &options, &finished.play, &utility);
        let gain = utility.cmp(solution.value());
        let is_no_gain = if person == Player::Maximizer { gain.is_le() } else { gain.is_ge() };
        prop_assert!(is_no_gain);
    }

    #[test]
    fn each_pair_has_the_value_of_the_saturated_systems(
        left in silent_system(4, 3), right in silent_system(4, 3), options in weak_options(),
    ) {
        let expected = explain::pairs(&saturated(&left).lts(), &saturated(&right).lts(), &strong(&options), 9)?;
        prop_assert_eq!(explain::pairs(&left.lts(), &right.lts(), &options, 9)?, expected);
    }

    #[test]
    fn a_weak_formula_or_a_weak_relation_bears_out_each_discrete_verdict(
        left in silent_system(4, 3), edits in edits(), change in prop::option::of(any::<Index>()),
        options in options(),
    ) {
        let mut options = weak(options);
        options.distance = Distance::Discrete;
        let mut right = left.rewritten(&edits);
        if let Some(change) = change.filter(|_| !right.transitions.is_empty()) {
            change.get_mut(&mut right.transitions).1 = "tau";
        }
        check_verdict(&mut solution(&left, &right, &options), [&saturated(&left), &saturated(&right)]);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    /// A cycle through all states, each with a label of its own, keeps the quotients large.
    #[test]
    fn large_quotients_give_the_value_of_the_saturated_systems(
        extra in prop::collection::vec((0..24_usize, select(vec!["tau", "a", "a:1"]), 0..24_usize), 12),
        edits in edits(), change in prop::option::of((any::<Index>(), select(vec!["tau", "a:2"]))),
        options in options(), picks in any::<[Index; 8]>(),
    ) {
        let options = weak(options);
        let cycle = (0..24).map(|state| (state, if state == 0 { "b" } else { "a:-1" }, (state + 1) % 24));
        let forward = extra.into_iter().filter(|&(from, label, to)| label != "tau" || from < to);
        let left = System { initial: 0, states: 24, transitions: cycle.chain(forward).collect() };
        let mut right = left.rewritten(&edits);
        if let Some((change, label)) = change {
            change.get_mut(&mut right.transitions).1 = label;
        }
        let mut weak = solution(&left, &right, &options);
        prop_assume!(!has_whole_game(&weak));
        check_play([&left.lts(), &right.lts()], &options, &weak.play()?, weak.value());
        prop_assert_eq!(weak.verify(), Ok(()));
        assert_worths_of_saturated(&mut weak, [&left, &right], &options, &picks);
    }
}

fn hiding(names: &[&str]) -> Options {
    let mut options = Options::default();
    options.hide = names.iter().map(|name| name.to_string()).collect();
    options
}

#[test]
fn a_name_hides_its_action_with_any_data() {
    let is_silent = |name, label: &str| hiding(&[name]).is_silent(&label.parse().unwrap());
    for label in ["r1", "r1:5", "r1(d1)", "r1 !TRUE", "tau", "τ:2"] {
        assert!(is_silent("r1", label), "{label}");
    }
    for label in ["r10", "r", "'r1", "R1", "i", "tau2", "5"] {
        assert!(!is_silent("r1", label), "{label}");
    }
    assert!(is_silent(" cafe\u{301} ", "café") && !is_silent("", "5"));
    assert!(!Options::default().is_silent(&"tau".parse().unwrap()));
}

#[test]
fn what_hiding_drops_or_misses_gets_a_warning() {
    let (left, right) = (lts("0 -work:3-> 1, 1 -a-> 2"), lts("0 -tau:0-> 1, 1 -a-> 2"));
    let mut options = hiding(&["work", "wrok"]);
    options.table = Table::from_csv("tau,a,1").unwrap();
    let solution = solve(&left, &right, &options).unwrap();
    let expected = [
        "‘tau’ is silent, so the table's entries for it do not count",
        "‘wrok’ hides nothing: neither system has that action",
        "‘work:3’ on the left is silent, so its weight is dropped",
    ];
    assert_eq!(
        (solution.value(), solution.warnings()),
        (&Value::ZERO, expected.map(String::from).into())
    );
    assert_eq!(solve(&right, &right, &weak(Options::default())).unwrap().warnings(), [""; 0]);
}

#[test]
fn a_weak_formula_has_double_brackets() {
    let mut options = weak(Options::default());
    options.distance = Distance::Discrete;
    let (left, right) = (lts("0 -a-> 1, 0 -tau-> 2, 2 -b-> 1"), lts("0 -a-> 1, 0 -b-> 1"));
    let formula = explain::formula(&mut comparison::solve(&left, &right, &options).unwrap());
    assert_eq!(formula.unwrap().to_string(), "⟨⟨tau⟩⟩[[a]]ff");
}

#[test]
fn a_long_silent_chain_or_cycle_is_never_saturated() {
    const LENGTH: usize = 100_000;
    let chain = || (1..LENGTH).map(|to| (to - 1, "tau", to));
    let system = |last: &[Step]| {
        let transitions = chain().chain(last.iter().copied()).collect();
        System { initial: 0, states: LENGTH + 1, transitions }.lts()
    };
    let (end, back) = ((LENGTH - 1, "a", LENGTH), (LENGTH - 1, "tau", 0));
    let cases: [(&[Step], _); 4] =
        [(&[end], "0"), (&[back, end], "0"), (&[], "inf"), (&[back], "inf")];
    let mut options = weak(Options::default());
    options.distance = Distance::Discrete;
    options.max_positions = 20;
    for (last, expected) in cases {
        let long = system(last);
        for (game, other, expected) in
            [("bisim", &lts("0 -a-> 1"), expected), ("bisim", &long, "0"), ("trace", &long, "0")]
        {
            options.game = game.parse().unwrap();
            let mut solution = solve(&long, other, &options).unwrap();
            assert_eq!(solution.value().to_string(), expected);
            check_play([&long, other], &options, &solution.play().unwrap(), solution.value());
        }
    }
}

/// No two states of this ladder are equivalent, and it has a million weak moves.
#[test]
fn equal_systems_are_not_saturated_even_where_nothing_can_be_merged() {
    let steps = (0..1000).map(|n| format!("{n} -tau-> {}, {n} -a{n}-> end", n + 1));
    let ladder = lts(&Vec::from_iter(steps).join(", "));
    let mut options = weak(Options::default());
    options.max_positions = 10;
    let mut solution = solve(&ladder, &ladder, &options).unwrap();
    assert_eq!((solution.play().unwrap().stem.len(), solution.value()), (1, &Value::ZERO));
}

#[test]
fn between_equal_large_quotients_the_minimizer_copies_into_the_right_state() {
    let ring = (0..40).map(|state| (state, if state == 39 { "b" } else { "a" }, (state + 1) % 40));
    let left = [(0, "a", 20), (1, "tau", 30)].into_iter().chain(ring).collect();
    let left = System { initial: 0, states: 40, transitions: left };
    let mut right = left.clone();
    right.transitions.reverse();
    let mut solution = solution(&left, &right, &weak(Options::default()));
    assert!(!has_whole_game(&solution));
    assert_eq!((solution.verify(), solution.value()), (Ok(()), &Value::ZERO));
}
