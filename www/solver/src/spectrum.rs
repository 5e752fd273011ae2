//! Solves the same two systems under other games, other distances and other λ.

use ltsdist::unstable::comparison::Kind;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::games_up_to;
use ltsdist::{Distance, Game, Options, Value};
use ltsdist_protocol::values::{Finding, GameFinding, Games, Spectrum};

use super::findings::{Ends, Findings, readable};
use super::game::CurrentGame;
use super::named_games::named_games;

const DEPTH: u32 = 3;
/// λ is plotted in steps of one part in this many.
const LAMBDA_STEPS: u32 = 20;
/// A point of that plot is not worth a later stage.
const LAST_PLOTTED_STAGE: u8 = 1;

pub fn spectrum(game: &mut CurrentGame, has_all_games: bool, stage: u8) -> Spectrum {
    let is_discounted = game.options.distance == Distance::Discounted;
    let findings = &mut Findings::new(game, stage);
    let mut distances = Vec::new();
    let mut discounts = Vec::new();
    let games = if has_all_games {
        Games::All(all_games(findings))
    } else {
        distances.extend(Distance::ALL.iter().map(|&distance| under(findings, distance)));
        if is_discounted {
            discounts = against_lambda(findings);
        }
        Games::Named(named_games(findings))
    };
    Spectrum { games, distances, discounts, is_tightening: findings.is_tightening }
}

fn all_games(findings: &mut Findings) -> Vec<GameFinding> {
    let mut options = findings.game.options.clone();
    let mut all = Vec::from_iter(games_up_to(DEPTH).map(|game| (game, None)));
    // A game whose weights add up brings the value of its counterpart along, so it goes first.
    for has_sums in [true, false] {
        for index in 0..all.len() {
            options.game = all[index].0;
            if (Kind::of(&options) == Kind::Sums) == has_sums {
                let ends = zero_by_counterpart(&all, options.game);
                all[index].1 = Some(ends.unwrap_or_else(|| findings.under(&options)));
            }
        }
    }
    let all = Vec::from_iter(all.into_iter().filter_map(|(game, ends)| Some((game, ends?))));
    let mut different = Vec::from_iter(all.iter().filter_map(|(_, ends)| exact(ends)));
    different.sort();
    different.dedup();
    let found = |(game, ends): &(Game, Ends)| GameFinding {
        game: *game,
        finding: readable(ends),
        rank: exact(ends).and_then(|value| different.binary_search(&value).ok()),
    };
    all.iter().map(found).collect()
}

/// No distance is below 0.
fn zero_by_counterpart(known: &[(Game, Option<Ends>)], game: Game) -> Option<Ends> {
    let (_, ends) = known.iter().find(|(other, _)| *other == game.counterpart())?;
    ends.clone().filter(|ends| exact(ends) == Some(&Value::ZERO))
}

fn exact(ends: &Ends) -> Option<&Value> {
    let [lower, upper] = ends.as_ref().ok()?;
    (lower == upper).then_some(lower)
}

fn under(findings: &mut Findings, distance: Distance) -> Finding {
    let mut options: Options = findings.game.options.clone();
    options.distance = distance;
    readable(&findings.under(&options))
}

/// The points of the plot against λ, up to the first λ that is refused.
fn against_lambda(findings: &mut Findings) -> Vec<(f64, [Number; 2])> {
    let mut options = findings.game.options.clone();
    let point = |step| {
        options.lambda = format!("{step}/{LAMBDA_STEPS}").parse().ok()?;
        let ends = findings.up_to_stage(&options, LAST_PLOTTED_STAGE).ok()?;
        Some((f64::from(step) / f64::from(LAMBDA_STEPS), ends.each_ref().map(Number::for_reading)))
    };
    (0..LAMBDA_STEPS).map_while(point).collect()
}
