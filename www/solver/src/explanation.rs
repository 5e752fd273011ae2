//! Picks from the engine's explanations as much as the page can show.

use ltsdist::unstable::comparison;
use ltsdist::unstable::explain::{self, Number, Parameter};
use ltsdist::{Distance, Limit, Move, Solution, Value};
use ltsdist_protocol::explanation::{
    BestMoves, Changes, Steps, SubsetStep, Subsets, UpperEnd, Witness,
};
use ltsdist_protocol::values::Pairs;

use super::game::SolvedGame;
use super::graph::graph_part;

/// How many states a side the heat map has.
const MAX_PAIRED: usize = 40;
/// How many of the transitions on which the value rests are named.
const MAX_SUPPORTS: usize = 12;

/// `None` for a linear game.
pub fn best_moves(game: &mut SolvedGame, history: &[Move]) -> Result<Option<BestMoves>, Limit> {
    let Some(table) = explain::max_min(game.solution(), history)? else { return Ok(None) };
    if matches!(game.options.distance, Distance::Discrete | Distance::Cantor)
        && game.witness.is_none()
    {
        game.witness = Some(witness(game.solution())?);
    }
    Ok(Some(BestMoves { table, round: history.len() / 2, witness: game.witness.clone() }))
}

pub fn steps(game: &mut SolvedGame, unfolded: &[usize]) -> Result<Steps, Limit> {
    let steps = explain::steps(game.solution())?;
    Ok(Steps { part: graph_part(game, &[], unfolded, &[])?, steps })
}

/// The plot is that of the `chosen` number if there is such a one, or else of the first.
pub fn changes(game: &mut SolvedGame, chosen: Option<Parameter>) -> Result<Changes, Limit> {
    let mut supports = explain::supports(&mut game.comparison)?;
    let unlisted = supports.len().saturating_sub(MAX_SUPPORTS);
    supports.truncate(MAX_SUPPORTS);
    let first = supports.iter().flat_map(|support| &support.parameters).next().copied();
    let mut plot = None;
    for parameter in chosen.into_iter().chain(first) {
        let samples = explain::samples(&mut game.comparison, parameter)?;
        if !samples.is_empty() {
            plot = Some((parameter, samples));
            break;
        }
    }
    Ok(Changes {
        value: Number::between(comparison::ends(&game.comparison)),
        supports,
        unlisted,
        plot,
    })
}

pub fn subsets(game: &mut SolvedGame) -> Result<Subsets, Limit> {
    let value = Number::new(game.solution().value());
    let (steps, is_whole) = explain::subset_steps(game.solution())?;
    let all = explain::all_subsets(game.solution());
    Ok(Subsets { value, steps: drawn(game, steps), is_whole, all, upper: None, repeats_from: None })
}

/// The same where weights add up.
pub fn sums(game: &mut SolvedGame) -> Result<Subsets, Limit> {
    let witness = comparison::own_play(&mut game.comparison)?;
    let (steps, is_whole) = explain::sum_steps(game.solution(), &witness);
    let counterpart = game.solution().value().clone();
    let [lower, upper] = comparison::ends(&game.comparison);
    let repeats = is_whole && !witness.cycle.is_empty();
    Ok(Subsets {
        value: Number::new(lower),
        repeats_from: repeats.then(|| steps.len() - 1 - witness.cycle.len()),
        steps: drawn(game, steps),
        is_whole,
        all: None,
        upper: Some(UpperEnd {
            value: Number::new(upper),
            interval: game.comparison.between().map(Number::between),
            counterpart: Number::new(&counterpart),
            is_counterparts: *upper == counterpart,
        }),
    })
}

fn drawn(game: &SolvedGame, steps: Vec<explain::SubsetStep>) -> Vec<SubsetStep> {
    let step = |explain::SubsetStep { side, challenge, weak_move, hers, his, sums }| {
        let drawn = |transition| game.drawn(Move { side, transition }, weak_move.as_ref());
        SubsetStep { side, challenge: challenge.map(drawn), hers, his, sums }
    };
    steps.into_iter().map(step).collect()
}

pub fn pairs(SolvedGame { left, right, options, .. }: &SolvedGame) -> Result<Pairs, Limit> {
    let rows = if let Some(counterpart) = options.bounding() {
        let rows = explain::pair_intervals(left, right, &counterpart, MAX_PAIRED)?;
        rows.iter()
            .map(|row| row.iter().map(|ends| Number::between(ends.each_ref())).collect())
            .collect()
    } else {
        let rows = explain::pairs(left, right, options, MAX_PAIRED)?;
        rows.iter().map(|row| row.iter().map(Number::new).collect()).collect()
    };
    Ok(Pairs { rows })
}

fn witness(solution: &mut Solution) -> Result<Witness, Limit> {
    Ok(if *solution.value() == Value::ZERO {
        Witness::Relations(explain::relations(solution)?)
    } else {
        Witness::Formula(explain::formula(solution).map(|formula| formula.to_string()))
    })
}
