//! The engine against the values of an independent, naive solver. See `../cases/README.md`.

use std::collections::BTreeMap;

use ltsdist::{
    Distance, Finding, LabelDistance, Lambda, Limit, Lts, Options, ParseError, Spectrum, Value,
    compare, solve, spectrum,
};
use serde::Deserialize;

use crate::support::check_play;

/// Six distances under the branching games, and three under the linear ones.
const VALUES_PER_CASE: usize = 6 * 13 + 3 * 12;

#[derive(Deserialize)]
struct Case {
    name: String,
    left: String,
    right: String,
    labels: LabelDistance,
    lambda: Lambda,
    #[serde(default)]
    options: FurtherOptions,
    expect: BTreeMap<String, BTreeMap<String, Value>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct FurtherOptions {
    weak: bool,
    hide: Vec<String>,
    modal: bool,
}

/// With so many states that nothing mentions that it takes the route for large systems.
fn padded(aut: &str) -> Result<Lts, ParseError> {
    let (header, body) = aut.split_once('\n').unwrap_or_default();
    let (counts, _) = header.rsplit_once(',').unwrap_or_default();
    Lts::from_aut(&format!("{counts},400)\n{body}"))
}

/// The value of a linear game whose weights add up, unless it has only an interval. Either is verified.
fn verified_sum(
    systems: [&Lts; 2],
    options: &Options,
) -> Result<Option<Value>, Box<dyn std::error::Error>> {
    let mut comparison = compare(systems[0], systems[1], options)?;
    comparison.verify()?;
    let value = match comparison.finding() {
        Finding::Exact(value) => Some(value),
        _ => None,
    };
    let lower = value.or(comparison.between().map(|[lower, _]| lower)).ok_or("no interval")?;
    check_play(systems, options, comparison.witness().ok_or("no witness")?, lower);
    Ok(value.cloned())
}

/// Returns how many values it checked.
fn check(lines: &str, depth: u8) -> Result<usize, Box<dyn std::error::Error>> {
    let mut checked = 0;
    for line in lines.lines() {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        options.labels = case.labels;
        options.lambda = case.lambda;
        options.weak = case.options.weak;
        options.hide = case.options.hide;
        options.modal = case.options.modal;
        for &distance in Distance::ALL {
            options.distance = distance;
            // A game that keeps an interval searches for as long as this allows.
            let mut quick = options.clone();
            quick.max_positions = 50_000;
            let spectrum = spectrum(&left, &right, &quick, depth);
            let Some(expected) = case.expect.get(&distance.to_string()) else {
                assert_eq!(distance, Distance::MaxLead);
                // The only range of that case is one number, which the maximum lead takes.
                let is_refused = matches!(spectrum, Err(Limit::Unreadable(..)));
                assert_eq!(is_refused, case.name != "modal-1028", "{}", case.name);
                continue;
            };
            let Spectrum { mut values, upper_bounds, .. } = spectrum?;
            for &(game, _) in &upper_bounds {
                quick.game = game;
                let listed = values.iter().position(|(other, _)| *other == game);
                let listed = listed.map(|place| values.remove(place).1);
                assert_eq!(verified_sum([&left, &right], &quick)?, listed, "{}, {game}", case.name);
            }
            assert_eq!(values.len(), expected.len());
            for (game, value) in values {
                let name = format!("{}, {distance}, {game}", case.name);
                assert_eq!(value, expected[&game.to_string()], "{name}");
                options.game = game;
                let mut solution = solve(&left, &right, &options)?;
                assert_eq!(*solution.value(), value, "{name}");
                check_play([&left, &right], &options, &solution.play()?, &value);
                assert_eq!(solution.verify(), Ok(()), "{name}");
                if options.modal {
                    let mut large = solve(&padded(&case.left)?, &padded(&case.right)?, &options)?;
                    assert_eq!(*large.value(), value, "{name}");
                    check_play([&left, &right], &options, &large.play()?, &value);
                }
                checked += 1;
            }
        }
    }
    Ok(checked)
}

#[test]
fn named_cases_match_and_verify() {
    assert_eq!(check(include_str!("../cases/named.jsonl"), 3).unwrap(), 28 * VALUES_PER_CASE);
}

#[test]
fn random_cases_match_and_verify() {
    assert_eq!(check(include_str!("../cases/random.jsonl"), 3).unwrap(), 160 * VALUES_PER_CASE);
}

#[test]
fn weak_cases_match_and_verify() {
    assert_eq!(check(include_str!("../cases/weak.jsonl"), 2).unwrap(), 93 * (6 * 9 + 3 * 8));
}

/// The maximum lead refuses those with ranges.
#[test]
fn modal_cases_match_and_verify() {
    let checked = check(include_str!("../cases/modal.jsonl"), 2).unwrap();
    assert_eq!(checked, 88 * (5 * 9 + 3 * 8) + 30 * 9);
}

/// The verifier would take seconds for each, as it tries every lead that can be reached.
#[test]
fn awkward_leads_match() -> Result<(), Box<dyn std::error::Error>> {
    let lines = Vec::from_iter(include_str!("../cases/lead.jsonl").lines());
    assert_eq!(lines.len(), 24);
    for line in lines {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        options.distance = Distance::MaxLead;
        options.game = "sim".parse()?;
        let mut solution = solve(&left, &right, &options)?;
        assert_eq!(*solution.value(), case.expect["max-lead"]["sim"], "{}", case.name);
        check_play([&left, &right], &options, &solution.play()?, solution.value());
        if ["lead-1001", "lead-1008", "lead-1013"].contains(&&*case.name) {
            assert_eq!(solution.verify(), Ok(()), "{}", case.name);
        }
    }
    Ok(())
}

#[test]
fn sums_match_and_verify() -> Result<(), Box<dyn std::error::Error>> {
    let mut checked = 0;
    for line in include_str!("../cases/sums.jsonl").lines() {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        options.labels = case.labels;
        options.lambda = case.lambda;
        for (distance, expected) in case.expect {
            options.distance = distance.parse()?;
            for (game, value) in expected {
                options.game = game.parse()?;
                let found = verified_sum([&left, &right], &options)?;
                assert_eq!(found, Some(value), "{}, {distance}, {game}", case.name);
                checked += 1;
            }
        }
    }
    assert_eq!(checked, 25 * 3 * 8 + 25 + 12);
    Ok(())
}
