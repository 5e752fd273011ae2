//! Picks from the engine's explanations as much as the page can show.

use ltsdist::unstable::comparison::Solution;
use ltsdist::unstable::explain::{self, Number, Parameter};
use ltsdist::unstable::game::Move;
use ltsdist::{Distance, Limit, Value};
use ltsdist_protocol::explanation::{
    BestMoves, Changes, Steps, SubsetStep, Subsets, UpperEnd, Witness,
};
use ltsdist_protocol::values::Pairs;

use super::game::CurrentGame;
use super::graph::graph_part;

/// How many states a side the heat map has.
const MAX_PAIRED: usize = 40;
/// How many of the transitions on which the value rests are named.
const MAX_SUPPORTS: usize = 12;

/// The max-min table after `history`. A linear game has none.
pub fn best_moves(game: &mut CurrentGame, history: &[Move]) -> Result<Option<BestMoves>, Limit> {
    let Some(table) = explain::max_min(&mut game.solution, history)? else { return Ok(None) };
    if matches!(game.options.distance, Distance::Discrete | Distance::Cantor)
        && game.witness.is_none()
    {
        game.witness = Some(witness(&mut game.solution)?);
    }
    Ok(Some(BestMoves { table, round: history.len() / 2, witness: game.witness.clone() }))
}

pub fn steps(game: &mut CurrentGame, unfolded: &[usize]) -> Result<Steps, Limit> {
    let steps = explain::steps(&game.solution)?;
    Ok(Steps { part: graph_part(game, &[], unfolded, &[])?, steps })
}

/// The plot is that of the `chosen` number if there is such a one, or else of the first.
pub fn changes(game: &mut CurrentGame, chosen: Option<Parameter>) -> Result<Changes, Limit> {
    let mut supports = explain::supports(&mut game.solution)?;
    let unlisted = supports.len().saturating_sub(MAX_SUPPORTS);
    supports.truncate(MAX_SUPPORTS);
    let first = supports.iter().flat_map(|support| &support.parameters).next().copied();
    let mut plot = None;
    for parameter in chosen.into_iter().chain(first) {
        let samples = explain::samples(&mut game.solution, parameter)?;
        if !samples.is_empty() {
            plot = Some((parameter, samples));
            break;
        }
    }
    Ok(Changes { value: Number::between(game.solution.ends()), supports, unlisted, plot })
}

pub fn subsets(game: &mut CurrentGame) -> Result<Subsets, Limit> {
    let value = Number::new(game.solution.value());
    let (steps, is_whole) = explain::subset_steps(&mut game.solution)?;
    let all = explain::all_subsets(&game.solution);
    Ok(Subsets { value, steps: drawn(game, steps), is_whole, all, upper: None, repeats_from: None })
}

/// The subset construction of a linear game whose weights add up.
pub fn sums(game: &mut CurrentGame) -> Result<Subsets, Limit> {
    let witness = game.solution.play()?;
    let (steps, is_whole) = explain::sum_steps(&game.solution, &witness);
    let [lower, upper] = game.solution.ends();
    let counterpart = game.solution.bound().map_or(upper, |bound| &bound.value);
    let repeats = is_whole && !witness.cycle.is_empty();
    Ok(Subsets {
        value: Number::new(lower),
        repeats_from: repeats.then(|| steps.len() - 1 - witness.cycle.len()),
        steps: drawn(game, steps),
        is_whole,
        all: None,
        upper: Some(UpperEnd {
            value: Number::new(upper),
            interval: game.solution.interval().map(Number::between),
            counterpart: Number::new(counterpart),
            is_counterparts: upper == counterpart,
        }),
    })
}

fn drawn(game: &CurrentGame, steps: Vec<explain::SubsetStep>) -> Vec<SubsetStep> {
    let step = |explain::SubsetStep { side, challenge, weak_move, hers, his, sums }| {
        let drawn = |transition| game.drawn(Move::Take { side, transition }, weak_move.as_ref());
        SubsetStep { side, challenge: challenge.map(drawn), hers, his, sums }
    };
    steps.into_iter().map(step).collect()
}

pub fn pairs(CurrentGame { left, right, options, .. }: &CurrentGame) -> Result<Pairs, Limit> {
    let rows = explain::pairs(left, right, options, MAX_PAIRED)?;
    let numbers =
        |row: &Vec<[Value; 2]>| row.iter().map(|ends| Number::between(ends.each_ref())).collect();
    Ok(Pairs { rows: rows.iter().map(numbers).collect() })
}

fn witness(solution: &mut Solution) -> Result<Witness, Limit> {
    Ok(if *solution.value() == Value::ZERO {
        Witness::Relations(explain::relations(solution)?)
    } else {
        Witness::Formula(explain::formula(solution).map(|formula| formula.to_string()))
    })
}
