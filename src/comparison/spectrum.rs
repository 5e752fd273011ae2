//! One distance under every game.

use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use super::solution::{Solution, solve};
use crate::game::{Game, Limit, Options, games_up_to, warnings};
use crate::lts::Lts;
use crate::number::Value;
use crate::solve::sums::Solver;

/// Each game has a value or an interval, or is refused. Each list has first the branching games from
/// simulation up, then the linear ones. It serializes as `ltsdist spectrum --json` prints it.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Spectrum {
    /// The games that are solved.
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(Game, Value)>,
    /// A proven lower and upper end for each linear game whose value was not found. Those of
    /// [`compare`](crate::compare) can be closer, as it searches for longer.
    #[serde(serialize_with = "as_map")]
    pub between: Vec<(Game, [Value; 2])>,
    /// The value of each [bounding](Options::bounding) game, whatever else is known.
    #[serde(serialize_with = "as_map")]
    pub upper_bounds: Vec<(Game, Value)>,
    /// The games that outgrew [`Options::max_positions`], which each has to itself.
    #[serde(serialize_with = "as_map_of_texts")]
    pub refused: Vec<(Game, Limit)>,
    /// What the user should know about the input.
    pub warnings: Vec<String>,
}

/// Solves every game up to the nesting `depth`, and bisimulation. [`Options::game`] is ignored.
///
/// # Errors
/// If every game is refused.
pub fn spectrum(left: &Lts, right: &Lts, options: &Options, depth: u8) -> Result<Spectrum, Limit> {
    let mut spectrum = Spectrum {
        values: Vec::new(),
        between: Vec::new(),
        upper_bounds: Vec::new(),
        refused: Vec::new(),
        warnings: warnings([left, right], options),
    };
    let mut outcomes: Vec<(Game, Result<Value, Limit>)> = Vec::new();
    // A linear game's interval is found along with its counterpart, whose solution is too large to keep.
    let mut intervals = FxHashMap::default();
    for game in games_up_to(depth.into()) {
        let options = Options { game, ..options.clone() };
        let counterpart = outcomes.iter().find(|(known, _)| *known == game.counterpart());
        let is_bound = options.bounding().is_some();
        let is_weaker_and_infinite = |(other, outcome): &(Game, _)| {
            game.paths_beyond(*other).is_some() && *outcome == Ok(Value::INFINITY)
        };
        let outcome = match counterpart {
            // No distance is below 0.
            Some((_, bound)) if is_bound || *bound == Ok(Value::ZERO) => bound.clone(),
            _ if outcomes.iter().any(is_weaker_and_infinite) => Ok(Value::INFINITY),
            _ => solve(left, right, &options).map(|mut solution| {
                if options.distance.adds_weights_up() && game != Game::BISIMULATION {
                    intervals.insert(game, linear_interval(&mut solution));
                }
                solution.value().clone()
            }),
        };
        match outcome.clone() {
            Ok(bound) if is_bound => {
                match intervals.remove(&game.counterpart()).unwrap_or([Value::ZERO, bound.clone()])
                {
                    [lower, upper] if lower == upper => spectrum.values.push((game, lower)),
                    ends => spectrum.between.push((game, ends)),
                }
                spectrum.upper_bounds.push((game, bound));
            }
            Ok(value) => spectrum.values.push((game, value)),
            Err(limit) => spectrum.refused.push((game, limit)),
        }
        outcomes.push((game, outcome));
    }
    match spectrum.refused.first() {
        Some(&(_, limit)) if spectrum.values.is_empty() => Err(limit),
        _ => Ok(spectrum),
    }
}

/// The ends of a linear game whose weights add up, from the solution of its `counterpart`.
fn linear_interval(counterpart: &mut Solution) -> [Value; 2] {
    if *counterpart.value() == Value::ZERO {
        return [Value::ZERO; 2];
    }
    let play = counterpart.play().ok();
    let mut solver = Solver::new(counterpart.problem(), counterpart.value(), play);
    solver.tighten_among_many();
    solver.ends()
}

fn as_map<S: Serializer>(
    list: &[(Game, impl Serialize)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(list.iter().map(|(game, finding)| (game, finding)))
}

fn as_map_of_texts<S: Serializer>(
    list: &[(Game, Limit)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(list.iter().map(|(game, limit)| (game, limit.to_string())))
}
