//! Discounted values that have more digits than the budget allows.

use ltsdist::{Distance, Finding, Limit, Lts, Options, compare, solve};
use serde_json::json;

use crate::support::{check_play, lts};

/// Paths of this `length` from one state, each into a loop with one of the `weights`.
fn chains(length: usize, weights: &[&str]) -> Lts {
    let mut lines = Vec::new();
    for (chain, weight) in weights.iter().enumerate() {
        lines.push(format!("start -a-> c{chain}n0"));
        lines.extend((0..length).map(|n| format!("c{chain}n{n} -a-> c{chain}n{}", n + 1)));
        lines.push(format!("c{chain}n{length} -a:{weight}-> c{chain}n{length}"));
    }
    lts(&lines.join(", "))
}

fn options(max_positions: usize) -> Options {
    let mut options = Options::default();
    options.lambda = format!("0.{}", "9".repeat(80)).parse().expect("a discount factor");
    options.distance = Distance::Discounted;
    options.max_positions = max_positions;
    options
}

#[test]
fn a_value_that_is_too_long_has_bounds_and_the_optimal_play() {
    // The longer systems are solved on demand.
    for length in [150, 400] {
        let (left, right) = (chains(length, &["0"]), chains(length, &["3", "1"]));
        let mut exact = solve(&left, &right, &options(4_000_000)).unwrap();
        assert_eq!(solve(&left, &right, &options(2000)).unwrap_err(), Limit::Digits(10_000));

        let mut bounded = compare(&left, &right, &options(2000)).unwrap();
        let Finding::Between(lower, upper) = bounded.finding().clone() else { panic!("no bounds") };
        assert!(lower < *exact.value() && *exact.value() < upper);
        assert_eq!(bounded.play(), exact.play());
        check_play([&left, &right], &options(2000), &bounded.play().unwrap(), exact.value());
        let report = serde_json::to_value(bounded.report().unwrap()).unwrap();
        assert_eq!([&report["value"], &report["bounds"]], [&json!(null), &json!([lower, upper])]);
        assert!(bounded.warnings()[0].ends_with("between 2.99999999999e80 and 3.00000000001e80"));
    }
}

#[test]
fn a_near_tie_that_is_too_long_to_decide_is_refused() {
    let (left, right) = (chains(150, &["0"]), chains(150, &["1", "1.00000000000000000001"]));
    assert_eq!(compare(&left, &right, &options(2000)).unwrap_err(), Limit::Digits(10_000));
}

#[test]
fn a_tie_between_plays_with_the_same_weights_needs_no_digits() {
    // Changing sides leads to other positions, from which the same rounds are played.
    let (left, right) = (chains(150, &["0"]), chains(150, &["1"]));
    let mut options = options(2000);
    let plain = compare(&left, &right, &options).unwrap();
    assert!(matches!(plain.finding(), Finding::Between(..)));
    options.game = "2-sim".parse().unwrap();
    assert_eq!(compare(&left, &right, &options).unwrap().finding(), plain.finding());
}

#[test]
fn a_long_play_with_a_short_value_stays_exact() {
    let comparison = compare(&chains(150, &["1"]), &chains(150, &["1"]), &options(2000)).unwrap();
    assert_eq!(*comparison.finding(), Finding::Exact("0".parse().unwrap()));
}
