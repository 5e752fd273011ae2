//! Seeded random systems and options.

use std::cell::Cell;

use ltsdist::unstable::comparison::{Extent, Solution};
use ltsdist::unstable::play::Choice;
use ltsdist::{Distance, LabelDistance, Options};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

use super::systems::{System, named};

/// Tries this many `cases`, and the same ones in every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1910);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Runs a `test` that applies to only some inputs, and tells whether it did. At least a tenth of
/// the cases must count, so that the test cannot pass by skipping them all.
pub fn assert_often<S: Strategy>(
    inputs: S,
    test: impl Fn(S::Value) -> Result<bool, TestCaseError>,
) {
    const CASES: u32 = 600;
    let count = Cell::new(0);
    let counted = |input| test(input).map(|counts| count.set(count.get() + u32::from(counts)));
    TestRunner::new(seeded(CASES)).run(&inputs, counted).expect("the property holds");
    assert!(count.get() >= CASES / 10, "only {} cases counted", count.get());
}

/// A system that mostly has one action and few dead ends. Otherwise nearly every distance is ∞.
pub fn system(max_states: usize) -> impl Strategy<Value = System> {
    let label = prop_oneof![
        20 => select(vec!["a", "a:1", "a:2", "a:-1", "a:1/2"]),
        1 => Just("b"),
    ];
    (1..=max_states).prop_flat_map(move |states| {
        let step = (label.clone(), 0..states);
        let steps = prop_oneof![12 => prop::collection::vec(step, 1..=3), 1 => Just(Vec::new())];
        prop::collection::vec(steps, states).prop_map(move |outgoing| {
            let numbered = outgoing.into_iter().enumerate();
            let all =
                numbered.flat_map(|(s, steps)| steps.into_iter().map(move |(a, t)| (s, a, t)));
            System { initial: 0, states, transitions: all.collect() }
        })
    })
}

/// Options for a branching game.
pub fn options() -> impl Strategy<Value = Options> {
    let game = "bisim|([23]-)?(ready-)?sim(-eq)?";
    let lambda = select(vec!["0", "1/2", "9/10", "0.999999"]);
    (select(Distance::ALL), game, lambda, select(LabelDistance::ALL)).prop_map(|choice| {
        let mut options = named(choice.0, &choice.1);
        options.lambda = choice.2.parse().expect("a discount factor");
        options.labels = choice.3;
        options
    })
}

/// Options for a linear game, under a distance that does not add weights up.
pub fn linear_options() -> impl Strategy<Value = Options> {
    let distance = select(vec![
        Distance::Discrete,
        Distance::Pointwise,
        Distance::Pointwise,
        Distance::Cantor,
    ]);
    (options(), distance, "([23]-)?(trace|ready)(-eq)?").prop_map(
        |(mut options, distance, game)| {
            options.distance = distance;
            options.game = game.parse().expect("a game");
            options
        },
    )
}

/// Options for a branching or a linear game that has an exact value.
pub fn any_options() -> impl Strategy<Value = Options> {
    prop_oneof![2 => options(), 1 => linear_options()]
}

/// Whether the whole game is built, and not only the parts that are asked for.
pub fn has_whole_game(solution: &Solution) -> bool {
    solution.method().extent == Extent::Whole
}

/// Follows the `picks` among the choices of two solutions of a branching game. The worths must
/// agree, and each preferred move must have the best of them.
pub fn assert_same_worths(one: &mut Solution, other: &mut Solution, picks: &[prop::sample::Index]) {
    let mut history = Vec::new();
    for pick in picks {
        let [choices, others] =
            [&mut *one, other].map(|it| it.choices(&history).expect("a legal history"));
        let worths = |choices: &[Choice]| {
            Vec::from_iter(choices.iter().map(|choice| (choice.step, choice.worth.clone())))
        };
        assert_eq!(worths(&choices), worths(&others));
        if choices.is_empty() {
            return;
        }
        assert_best_is_preferred(&choices, history.len());
        history.push(pick.get(&choices).step);
    }
}

/// Asserts that the computer prefers a best one of the `choices` after so many `moves` of a
/// branching game.
pub fn assert_best_is_preferred(choices: &[Choice], moves: usize) {
    let all = choices.iter().map(|choice| &choice.worth);
    let best = if moves.is_multiple_of(2) { all.max() } else { all.min() };
    assert_eq!(choices.iter().find(|choice| choice.preferred).map(|choice| &choice.worth), best);
}
