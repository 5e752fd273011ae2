//! Specifications: seeded laws of refinement, and the methods against the verifier.

use dashu_ratio::RBig;
use ltsdist::unstable::explain::{self, Formula};
use ltsdist::{Distance, Game, LabelDistance, Limit, Lts, Options, Side, Table, Value, solve};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::naive::Label;
use crate::support::{
    System, any_options, assert_same_worths, check_play, exact, has_whole_game, options, seeded,
    solution, solution_on_demand, system,
};

/// In each row a label is wider than those before it. The second row has them as may transitions.
const CHAINS: [[[&str; 4]; 2]; 4] = [
    [["a:1", "a:[0,1]", "a:[0,3]", "a:[0,inf]"], ["?a:1", "?a:[0,1]", "?a:[0,3]", "?a:[0,inf]"]],
    [
        ["a:2", "a:[1/2,2]", "a:[-inf,2]", "a:[-inf,inf]"],
        ["?a:2", "?a:[1/2,2]", "?a:[-inf,2]", "?a:[-inf,inf]"],
    ],
    [["a", "a:[0,0]", "a:[-1,0]", "a:[-1,2]"], ["?a", "?a:[0,0]", "?a:[-1,0]", "?a:[-1,2]"]],
    [["tau"; 4], ["?tau"; 4]],
];

/// The place of a label in [`CHAINS`]: its chain, whether it is optional, and its width.
fn place(label: &str) -> [usize; 3] {
    let mut places = (0..4).flat_map(|c| (0..2).flat_map(move |m| (0..4).map(move |w| [c, m, w])));
    places.find(|&[c, m, w]| CHAINS[c][m][w] == label).expect("a label of a chain")
}

fn specification(max_states: usize) -> impl Strategy<Value = System> {
    let chain = prop_oneof![6 => 0..3_usize, 1 => Just(3)];
    let width = prop_oneof![2 => Just(0_usize), 1 => 0..4_usize];
    let label = (chain, prop::bool::weighted(0.3), width);
    (system(max_states), prop::collection::vec(label, 3 * max_states)).prop_map(
        |(mut system, labels)| {
            for (step, (chain, is_may, width)) in system.transitions.iter_mut().zip(labels) {
                step.1 = CHAINS[chain][usize::from(is_may)][width];
            }
            system
        },
    )
}

impl System {
    /// This specification with some ranges wider and some must transitions optional.
    fn loosened(&self, edits: &[(Index, bool)]) -> Self {
        let mut system = self.clone();
        for (index, widens) in edits.iter().filter(|_| !self.transitions.is_empty()) {
            let label = &mut index.get_mut(&mut system.transitions).1;
            let [chain, may, width] = place(label);
            *label = if *widens {
                CHAINS[chain][may][3.min(width + 1)]
            } else {
                CHAINS[chain][1][width]
            };
        }
        system
    }

    /// This specification as the `options` can take it: the maximum lead refuses ranges.
    fn suited(&self, options: &Options) -> Self {
        self.clone().relabelled(|label| {
            let [chain, may, width] = place(label);
            CHAINS[chain][may][if options.distance == Distance::MaxLead { 0 } else { width }]
        })
    }
}

fn edits() -> impl Strategy<Value = Vec<(Index, bool)>> {
    prop::collection::vec(any::<(Index, bool)>(), 0..6)
}

/// Unrelated specifications, and those that nearly refine each other and have bisimilar states.
fn pair() -> impl Strategy<Value = (System, System)> {
    let related = (specification(5), any::<[u64; 2]>(), edits(), edits());
    let related = related.prop_map(|(original, choices, few, many)| {
        let [left, right] = choices.map(|choices| original.doubled(choices));
        (left.loosened(&few[..few.len() / 3]), right.loosened(&many))
    });
    prop_oneof![(specification(5), specification(5)), related]
}

fn modal(options: impl Strategy<Value = Options>) -> impl Strategy<Value = Options> {
    (options, any::<bool>()).prop_map(|(mut options, weak)| {
        options.modal = true;
        options.weak = weak;
        options
    })
}

fn value(left: &System, right: &System, options: &Options) -> Option<RBig> {
    exact(solution(&left.suited(options), &right.suited(options), options).value())
}

/// Compares two values, of which `None` is ∞.
fn is_at_most(value: &Option<RBig>, bound: &Option<RBig>) -> bool {
    bound.is_none() || value.is_some() && value <= bound
}

fn holds(formula: &Formula, system: &System, state: usize) -> bool {
    let label = formula.label.to_string();
    let is_inside = |inner: &str, outer: &str| {
        let [inner, outer] = [inner, outer].map(|it| Label::new(it.trim_start_matches('?')));
        inner.is_inside(outer)
    };
    let steps = system.transitions.iter().filter(|step| step.0 == state);
    if formula.is_diamond {
        let mut may = steps.filter(|step| is_inside(&label, step.1));
        may.any(|step| formula.parts.iter().all(|part| holds(part, system, step.2)))
    } else {
        let mut must = steps.filter(|step| !step.1.starts_with('?') && is_inside(step.1, &label));
        must.all(|step| formula.parts.iter().any(|part| holds(part, system, step.2)))
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_specification_refines_itself(
        system in specification(5), choices in any::<u64>(), options in modal(any_options()),
    ) {
        prop_assert_eq!(value(&system, &system.doubled(choices), &options), Some(RBig::ZERO));
    }

    #[test]
    fn the_triangle_inequality_holds(
        (left, middle) in pair(), right in specification(4), edits in edits(), options in modal(any_options()),
    ) {
        let first = value(&left, &middle, &options);
        for right in [right, left.loosened(&edits)] {
            let detour = first.clone().zip(value(&middle, &right, &options)).map(|(x, y)| x + y);
            prop_assert!(is_at_most(&value(&left, &right, &options), &detour));
        }
    }

    #[test]
    fn a_looser_right_side_is_no_farther(
        (left, right) in pair(), edits in edits(), mut options in modal(options()),
    ) {
        options.game = Game::BISIMULATION;
        prop_assert!(is_at_most(&value(&left, &right.loosened(&edits), &options), &value(&left, &right, &options)));
    }

    #[test]
    fn without_may_transitions_and_ranges_the_flag_changes_nothing(
        left in system(5), right in system(5), mut options in modal(any_options()),
    ) {
        let mut with = solution_on_demand(&left, &right, &options);
        options.modal = false;
        let mut without = solution_on_demand(&left, &right, &options);
        prop_assert_eq!(with.play()?, without.play()?);
        prop_assert_eq!((with.value(), with.method()), (without.value(), without.method()));
    }

    #[test]
    fn the_formula_holds_on_the_left_only((left, right) in pair(), mut options in modal(options())) {
        options.distance = Distance::Discrete;
        options.weak = false;
        let mut solution = solution(&left, &right, &options);
        if !solution.value().is_finite() {
            let formula = explain::formula(&mut solution).expect("a short formula");
            prop_assert!(holds(&formula, &left, 0) && !holds(&formula, &right, 0), "{formula}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    /// The verifier works on the systems as they are, so this checks each merging of states.
    #[test]
    fn both_extents_give_the_verified_value(
        (left, right) in pair(), mut options in modal(any_options()), has_table in prop::bool::weighted(0.1),
        picks in any::<[prop::sample::Index; 6]>(),
    ) {
        if has_table {
            options.table = Table::from_csv("a:1,?a:2,5\n\"a:[0,1]\",\"a:[0,3]\",inf")?;
        }
        let [left, right] = [left, right].map(|system| system.suited(&options));
        let mut small = solution(&left, &right, &options);
        let mut large = solution_on_demand(&left, &right, &options);
        prop_assert_eq!(large.value(), small.value());
        for play in [small.play()?, large.play()?] {
            check_play([&left.lts(), &right.lts()], &options, &play, small.value());
        }
        prop_assert!(options.game.is_linear() || !has_whole_game(&large));
        prop_assert_eq!((small.verify(), large.verify()), (Ok(()), Ok(())));
        if !options.game.is_linear() {
            assert_same_worths(&mut large, &mut small, &picks);
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Only quotients with more than twenty states are solved on demand with silent steps.
    #[test]
    fn large_weak_specifications_verify(
        left in specification(40), edits in edits(), swaps in any::<bool>(), mut options in modal(options()),
    ) {
        options.weak = true;
        prop_assume!(options.distance != Distance::MaxLead);
        let right = left.loosened(&edits);
        let [left, right] = if swaps { [right, left] } else { [left, right] };
        prop_assert_eq!(solution(&left, &right, &options).verify(), Ok(()));
    }
}

fn one_step(label: &str) -> Lts {
    Lts::from_aut(&format!("des (0,2,3)\n(0,go,1)\n(1,\"{label}\",2)")).expect("a system")
}

fn options_for(distance: Distance) -> Options {
    let mut options = Options::default();
    options.distance = distance;
    options.modal = true;
    options
}

#[test]
fn a_label_weighs_how_far_its_range_sticks_out() {
    let rows = [
        ("a:[58,inf]", "a:[60,∞)", ["2", "0", "1"]),
        ("a:[0,7]", "a:[2,4]", ["3", "3", "1"]),
        ("a:[2,4]", "a:[0,7]", ["0", "0", "0"]),
        ("a:[-inf,1]", "a:[0,7]", ["inf", "0", "1"]),
        ("a:[0,inf]", "a:[0,7]", ["inf", "inf", "1"]),
        ("a:1", "a:[1,5; 2]", ["1/2", "0", "1"]),
        ("a:1", "b:[0,2]", ["inf", "inf", "1"]),
    ];
    for (left, right, values) in rows {
        for (&labels, expected) in LabelDistance::ALL.iter().zip(values) {
            let mut options = options_for(Distance::Pointwise);
            options.labels = labels;
            let solution = solve(&one_step(left), &one_step(right), &options).unwrap();
            assert_eq!(solution.value().to_string(), expected, "{left}, {right}, {labels}");
        }
    }
}

#[test]
fn without_the_flag_both_spellings_are_plain_actions() {
    for (left, right) in [("a", "?a"), ("a:1", "a:[1,2]"), ("a:[2,1]", "a")] {
        let solution = solve(&one_step(left), &one_step(right), &Options::default()).unwrap();
        assert_eq!(*solution.value(), Value::INFINITY);
    }
}

#[test]
fn a_range_that_cannot_be_measured_is_refused() {
    let faults = [
        ("a:[2,1]", Distance::Pointwise, "is empty"),
        ("?a:(1,2]", Distance::Discrete, "leaves out a finite end"),
        ("a:[1,2]", Distance::MaxLead, "the maximum lead needs one number"),
    ];
    for (label, distance, cause) in faults {
        let options = options_for(distance);
        let refusal = solve(&one_step("a"), &one_step(label), &options).unwrap_err();
        assert_eq!(refusal, Limit::Unreadable(Side::Right, 1));
        assert!(options.check(&label.parse().unwrap()).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn hiding_and_the_table_look_past_the_question_mark() {
    let mut options = options_for(Distance::MaxLead);
    options.hide = vec!["a".into()];
    let solution = solve(&one_step("tau"), &one_step("?a:[1,2]"), &options).unwrap();
    assert_eq!(*solution.value(), Value::ZERO);
    assert_eq!(solution.warnings(), ["‘a:[1,2]’ on the right is silent, so its weight is dropped"]);

    let mut options = options_for(Distance::Pointwise);
    options.table = Table::from_csv("a,b,3\n?a,a,1").unwrap();
    let solution = solve(&one_step("?a"), &one_step("?b"), &options).unwrap();
    assert_eq!(solution.value().to_string(), "3");
    assert!(solution.warnings()[0].starts_with("an entry of the table does not count"));
}
