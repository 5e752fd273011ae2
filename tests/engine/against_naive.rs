//! The engine against the naive solver, in every game and under every distance, on seeded systems.

use ltsdist::unstable::game::games_up_to;
use ltsdist::{Distance, LabelDistance, Options, compare};
use proptest::prelude::*;
use proptest::sample::select;

use crate::naive;
use crate::support::{System, ends, seeded, system, value};

/// The labels that can take the place of a plain one: silent steps, may transitions and ranges.
const SILENT: &[&str] = &["tau"];
const MAY: &[&str] = &["?a", "?a:1", "?a:2"];
const RANGES: &[&str] = &["?a:[0,2]", "a:[-1,1]", "a:[1/2,inf]", "?a:[-inf,inf]", "?a"];
const SILENT_AND_MAY: &[&str] = &["tau", "?tau", "?a:1"];

/// A system of up to three states, in which a third of the labels come from `others`.
fn mixed(others: &'static [&'static str]) -> impl Strategy<Value = System> {
    let labels = prop::collection::vec(prop::option::weighted(1. / 3., select(others)), 9);
    (system(3), labels).prop_map(|(system, mut labels)| {
        system.relabelled(|label| labels.pop().flatten().unwrap_or(label))
    })
}

/// Unrelated systems are mostly far apart, so half of the pairs differ in only one transition.
fn pair(others: &'static [&'static str]) -> impl Strategy<Value = [System; 2]> {
    let related = (mixed(others), any::<[prop::sample::Index; 2]>(), select(vec!["a", "a:1"]));
    let related = related.prop_map(|(left, [from, to], label)| {
        let mut right = left.clone();
        right.transitions.push((from.index(left.states), label, to.index(left.states)));
        [left, right]
    });
    prop_oneof![[mixed(others), mixed(others)], related]
}

fn settings(weak: bool, modal: bool) -> impl Strategy<Value = Options> {
    ("0|1/2|2/3|9/10", select(LabelDistance::ALL)).prop_map(move |(lambda, labels)| {
        let mut options = Options::default();
        options.lambda = lambda.parse().expect("a discount factor");
        (options.labels, options.weak, options.modal) = (labels, weak, modal);
        // An interval that stays open is searched for as long as this allows.
        options.max_positions = 20_000;
        options
    })
}

/// Where the naive solver has no value, the best short paths must not exceed the upper end.
fn check([left, right]: &[System; 2], mut options: Options, distances: &[Distance]) {
    for (&distance, game) in distances.iter().flat_map(|d| games_up_to(2).map(move |g| (d, g))) {
        (options.distance, options.game) = (distance, game);
        if let Some(expected) = naive::value(left, right, &options) {
            let found = value(left, right, &options).to_f64();
            let agrees = found == expected || (found - expected).abs() < 1e-9;
            assert!(agrees, "{distance}, {game}: {found} is not {expected}");
            continue;
        }
        let comparison = compare(&left.lts(), &right.lts(), &options).expect("a small game");
        let short = naive::value_of_short_paths([left, right], &options, 2);
        assert!(short <= ends(&comparison)[1], "{distance}, {game}: {short}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn plain_systems_agree(pair in pair(&["a"]), options in settings(false, false)) {
        check(&pair, options, Distance::ALL);
    }

    #[test]
    fn silent_steps_agree(pair in pair(SILENT), options in settings(true, false)) {
        check(&pair, options, Distance::ALL);
    }

    #[test]
    fn may_transitions_agree(pair in pair(MAY), options in settings(false, true)) {
        check(&pair, options, Distance::ALL);
    }

    #[test]
    fn silent_may_transitions_agree(pair in pair(SILENT_AND_MAY), options in settings(true, true)) {
        check(&pair, options, Distance::ALL);
    }

    /// The maximum lead refuses ranges.
    #[test]
    fn ranges_agree(pair in pair(RANGES), options in settings(false, true)) {
        let others = Distance::ALL.iter().copied().filter(|&it| it != Distance::MaxLead);
        check(&pair, options, &Vec::from_iter(others));
    }
}
