//! Many values at once: under other games, other distances, other λ and from other states.

use ltsdist::explain::{self, Number};
use ltsdist::{Distance, Game, Limit, Options, Value};
use serde::{Deserialize, Serialize};

use super::Case;

/// How many states a side the heat map has.
const MAX_PAIRED: usize = 40;
const DEPTH: u8 = 3;
/// λ is plotted in steps of one part in this many.
const LAMBDA_STEPS: u32 = 20;

/// A value among others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub value: Number,
    /// Its place among the different values, from 0 for the least. Rounding never ties two ranks.
    pub rank: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    /// Or why they could not all be solved.
    pub games: Result<Vec<(Game, Cell)>, String>,
    /// In the order of [`Distance::ALL`]. `None` is too large to solve.
    pub distances: Vec<Option<Number>>,
    /// The discounted distance against λ, if that is the chosen one.
    pub discounts: Vec<(f64, Number)>,
}

impl Overview {
    pub fn of(Case { systems: [left, right], options, .. }: &Case) -> Self {
        let value = |change: &dyn Fn(&mut Options)| {
            let mut options = options.clone();
            change(&mut options);
            Some(Number::new(ltsdist::solve(left, right, &options).ok()?.value()))
        };
        let games = ltsdist::spectrum(left, right, options, DEPTH).map(|spectrum| {
            let (games, values): (Vec<_>, Vec<_>) = spectrum.values.into_iter().unzip();
            games.into_iter().zip(ranked(&values)).collect()
        });
        let steps = (0..LAMBDA_STEPS).filter(|_| options.distance == Distance::Discounted);
        let discounts = steps.map_while(|step| {
            let lambda: ltsdist::Lambda = format!("{step}/{LAMBDA_STEPS}").parse().ok()?;
            let share = f64::from(step) / f64::from(LAMBDA_STEPS);
            Some((share, value(&|options| options.lambda = lambda.clone())?))
        });
        Self {
            games: games.map_err(|limit| limit.to_string()),
            distances: Distance::ALL.iter().map(|&d| value(&|o| o.distance = d)).collect(),
            discounts: discounts.collect(),
        }
    }
}

/// The distance from each of the first left states to each of the first right ones.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pairs {
    pub columns: usize,
    /// Row by row.
    pub cells: Vec<Cell>,
}

impl Pairs {
    pub fn of(Case { systems: [left, right], options, .. }: &Case) -> Result<Self, Limit> {
        let rows = explain::pairs(left, right, options, MAX_PAIRED)?;
        Ok(Self { columns: rows.first().map_or(1, Vec::len), cells: ranked(&rows.concat()) })
    }
}

fn ranked(values: &[Value]) -> Vec<Cell> {
    let mut different: Vec<&Value> = Vec::new();
    for value in values {
        if let Err(place) = different.binary_search(&value) {
            different.insert(place, value);
        }
    }
    let rank = |value| different.partition_point(|&smaller| smaller < value);
    values.iter().map(|value| Cell { value: Number::new(value), rank: rank(value) }).collect()
}
