//! The engine against the values of an independent, naive solver. See `../cases/README.md`.

use std::collections::BTreeMap;
use std::error::Error;

use ltsdist::unstable::comparison::{self, Extent, Method, Quotient, methods, solve_by};
use ltsdist::unstable::game::Player;
use ltsdist::{
    Distance, Finding, LabelDistance, Lambda, Limit, Lts, Options, Spectrum, Value, compare,
    spectrum,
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

impl Case {
    /// Whether some label has a range of more than one number, such as `[0,1]` and unlike `[0,0]`.
    fn has_wide_range(&self) -> bool {
        let ranges = [&self.left, &self.right].into_iter().flat_map(|aut| aut.split('[').skip(1));
        let mut ends = ranges.filter_map(|range| range.split(']').next()?.split_once(','));
        ends.any(|(low, high)| low != high)
    }
}

/// Asserts that every method finds this `value`, and a legal play that is worth it. The verifier is
/// slow, so it checks only the method that the engine chooses and one other, by `turn`.
fn check_methods(
    systems @ [left, right]: [&Lts; 2],
    options: &Options,
    value: &Value,
    name: &str,
    turn: usize,
) {
    let all = methods(left, right, options).expect("readable labels");
    let has_quotients = all.iter().any(|method| method.quotient == Quotient::Branching);
    let extents = if options.game.is_linear() { 1 } else { 7 };
    assert_eq!(all.len(), if has_quotients { 2 * extents } else { extents }, "{name}");
    assert!(options.is_weak() || !has_quotients, "{name}");
    let chosen = comparison::solve(left, right, options).expect("a small game").method();
    let usual = Method { quotient: all[all.len() - 1].quotient, extent: Extent::Whole };
    assert_eq!(chosen, usual, "{name}");
    for &method in &all {
        let mut solution = solve_by(left, right, options, method).expect("a small game");
        assert_eq!((solution.method(), solution.value()), (method, value), "{name}");
        check_play(systems, options, &solution.play().expect("a short play"), value);
        if method == chosen || method == all[turn % all.len()] {
            assert_eq!(solution.verify(), Ok(()), "{name}, {method}");
        }
    }
}

/// The value of a linear game whose weights add up, unless it has only an interval. Either is verified.
fn verified_sum(systems: [&Lts; 2], options: &Options) -> Result<Option<Value>, Box<dyn Error>> {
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
fn check(lines: &str, depth: u8) -> Result<usize, Box<dyn Error>> {
    let mut checked = 0;
    for line in lines.lines() {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        options.labels = case.labels;
        options.lambda = case.lambda.clone();
        options.weak = case.options.weak;
        options.hide = case.options.hide.clone();
        options.modal = case.options.modal;
        for &distance in Distance::ALL {
            options.distance = distance;
            // A game that keeps an interval searches for as long as this allows.
            let mut quick = options.clone();
            quick.max_positions = 50_000;
            let spectrum = spectrum(&left, &right, &quick, depth);
            let Some(expected) = case.expect.get(&distance.to_string()) else {
                assert_eq!(distance, Distance::MaxLead);
                let is_refused = matches!(spectrum, Err(Limit::Unreadable(..)));
                assert_eq!(is_refused, case.has_wide_range(), "{}", case.name);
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
                check_methods([&left, &right], &options, &value, &name, checked);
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

/// The verifier tries every lead that can be reached, which is millions in most of these cases. So
/// it checks those that it can, and in all cases the minimizer must hold out against other challenges.
#[test]
fn awkward_leads_match() -> Result<(), Box<dyn Error>> {
    const VERIFIABLE: [usize; 7] = [1, 4, 8, 9, 13, 16, 20];
    let lines = Vec::from_iter(include_str!("../cases/lead.jsonl").lines());
    assert_eq!(lines.len(), 24);
    for (index, line) in lines.into_iter().enumerate() {
        let case: Case = serde_json::from_str(line)?;
        let (left, right) = (Lts::from_aut(&case.left)?, Lts::from_aut(&case.right)?);
        let mut options = Options::default();
        options.distance = Distance::MaxLead;
        options.game = "sim".parse()?;
        let mut solution = comparison::solve(&left, &right, &options)?;
        assert_eq!(solution.method().extent, Extent::Whole);
        assert_eq!(*solution.value(), case.expect["max-lead"]["sim"], "{}", case.name);
        check_play([&left, &right], &options, &solution.play()?, solution.value());
        if VERIFIABLE.contains(&index) {
            assert_eq!(solution.verify(), Ok(()), "{}", case.name);
        }
        let mut contest = solution.contest(&[], &[Player::Maximizer])?;
        for turn in 0..6 {
            let Some(choice) = contest.choices.iter().cycle().nth(index + turn * turn) else {
                break;
            };
            contest.moves.push(choice.step);
            contest = solution.contest(&contest.moves, &[Player::Maximizer])?;
        }
        let finished = solution.contest(&contest.moves, &[])?;
        let utility = finished.utility.ok_or("the play does not end")?;
        check_play([&left, &right], &options, &finished.play, &utility);
        assert!(utility <= *solution.value(), "{}", case.name);
    }
    Ok(())
}

#[test]
fn sums_match_and_verify() -> Result<(), Box<dyn Error>> {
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
