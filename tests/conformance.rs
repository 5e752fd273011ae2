//! The engine against the values of an independent, naive solver. See `cases/README.md`.

mod common;

use std::collections::BTreeMap;

use ltsdist::{Distance, LabelDistance, Lambda, Lts, Options, Value, solve, spectrum};
use serde::Deserialize;

/// Six distances under the branching games, and three under the linear ones.
const VALUES_PER_CASE: usize = 6 * 13 + 3 * 12;

#[derive(Deserialize)]
struct Case {
    name: String,
    left: String,
    right: String,
    labels: LabelDistance,
    lambda: Lambda,
    expect: BTreeMap<String, BTreeMap<String, Value>>,
}

/// Returns how many values it checked.
fn check(lines: &str) -> Result<usize, Box<dyn std::error::Error>> {
    let mut checked = 0;
    for line in lines.lines() {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        (options.labels, options.lambda) = (case.labels, case.lambda);
        for &distance in Distance::ALL {
            options.distance = distance;
            let (values, expected) =
                (spectrum(&left, &right, &options, 3)?.values, &case.expect[&distance.to_string()]);
            assert_eq!(values.len(), expected.len());
            for (game, value) in values {
                let name = format!("{}, {distance}, {game}", case.name);
                assert_eq!(value, expected[&game.to_string()], "{name}");
                options.game = game;
                let mut solution = solve(&left, &right, &options)?;
                assert_eq!(*solution.value(), value, "{name}");
                common::check_play([&left, &right], &options, &solution.play()?, &value);
                assert_eq!(solution.verify(), Ok(()), "{name}");
                checked += 1;
            }
        }
    }
    Ok(checked)
}

#[test]
fn named_cases_match_and_verify() {
    assert_eq!(check(include_str!("cases/named.jsonl")).unwrap(), 28 * VALUES_PER_CASE);
}

#[test]
fn random_cases_match_and_verify() {
    assert_eq!(check(include_str!("cases/random.jsonl")).unwrap(), 160 * VALUES_PER_CASE);
}
