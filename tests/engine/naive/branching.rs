//! The branching games: write down every position, and iterate the equation of the distance.

use std::hash::Hash;

use ltsdist::{Distance, Value};
use rustc_hash::FxHashMap;

use super::moves::{Moves, orient};
use super::rules::{LEFT, RIGHT, Rules};

/// For each challenge at one position, the weight and the target of each answer.
type Challenges<P> = Vec<Vec<(f64, P)>>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Position {
    /// The two states, the maximizer's side, and the switches that she has left.
    At([usize; 2], usize, Option<u32>),
    Over,
}

pub fn value(moves: &Moves, rules: &Rules) -> f64 {
    let from = |&side: &usize| {
        let start = Position::At(moves.initial, side, rules.switches);
        let game = explore(start, |position| challenges(moves, rules, position));
        let lambda = Value::from(moves.options.lambda.clone()).to_f64();
        match moves.options.distance {
            Distance::Discrete | Distance::Pointwise => least_solution(&game, f64::max),
            // A first mismatch that is worth 1/n from the next position is worth 1/(n + 1) from here.
            Distance::Cantor => {
                least_solution(&game, |w, rest| if w > 0. { 1. } else { rest / (1. + rest) })
            }
            Distance::Discounted if lambda == 0. => least_solution(&game, |w, _| w),
            Distance::Discounted => least_solution(&game, |w, rest| w + lambda * rest),
            Distance::LimitAverage => mean(&game),
            Distance::MaxLead => least_solution(&with_leads(&game), f64::max),
            other => panic!("the naive solver has no distance {other} yet"),
        }
    };
    rules.first_sides.iter().map(from).fold(0., f64::max)
}

/// A play that ends goes on with rounds of weight 0, and a missing answer is one of weight ∞.
fn challenges(moves: &Moves, rules: &Rules, position: Position) -> Challenges<Position> {
    let ended = vec![vec![(0., Position::Over)]];
    let Position::At(states, current, switches) = position else { return ended };
    let mut all = Vec::new();
    for side in [LEFT, RIGHT] {
        let is_last = side != current && switches == Some(0);
        if is_last && !(rules.last_sides)(current).contains(&side) {
            continue;
        }
        let target = |states| match is_last {
            true => Position::Over,
            false => Position::At(states, side, switches.map(|n| n - u32::from(side != current))),
        };
        for (label, hers) in moves.challenges(side, states[side]) {
            let answers = moves.answers(side, label, states[1 - side]).into_iter();
            let answers = answers.map(|(weight, his)| (weight, target(orient(side, [hers, his]))));
            all.push(answers.chain([(f64::INFINITY, Position::Over)]).collect());
        }
    }
    if all.is_empty() { ended } else { all }
}

/// Numbers the positions that `start` reaches, from 0.
fn explore<P: Copy + Eq + Hash>(
    start: P,
    challenges: impl Fn(P) -> Challenges<P>,
) -> Vec<Challenges<usize>> {
    let mut positions = vec![start];
    let mut numbers = FxHashMap::from_iter([(start, 0)]);
    let mut game = Vec::new();
    while let Some(&position) = positions.get(game.len()) {
        game.push(retargeted(&challenges(position), |weight, target| {
            let number = numbers.entry(target).or_insert_with(|| {
                positions.push(target);
                positions.len() - 1
            });
            (weight, *number)
        }));
    }
    game
}

fn retargeted<P: Copy, Q>(
    challenges: &Challenges<P>,
    mut change: impl FnMut(f64, P) -> (f64, Q),
) -> Challenges<Q> {
    let changed = |answers: &Vec<_>| answers.iter().map(|&(w, to)| change(w, to)).collect();
    challenges.iter().map(changed).collect()
}

/// The maximum over the `challenges` of the minimum over their answers of worth(weight, next value).
fn max_min(challenges: &Challenges<usize>, values: &[f64], worth: impl Fn(f64, f64) -> f64) -> f64 {
    let least = |answers: &Vec<(f64, usize)>| {
        answers.iter().map(|&(weight, to)| worth(weight, values[to])).fold(f64::INFINITY, f64::min)
    };
    challenges.iter().map(least).fold(0., f64::max)
}

/// Raises all values from 0 until each is its [`max_min`], and gives that of position 0.
fn least_solution(game: &[Challenges<usize>], worth: impl Fn(f64, f64) -> f64) -> f64 {
    let mut values = vec![0.; game.len()];
    loop {
        let before = values.clone();
        for (position, challenges) in game.iter().enumerate().rev() {
            values[position] = max_min(challenges, &values, &worth);
        }
        if values == before {
            return values[0];
        }
    }
}

/// How much the optimal total grows in a round, in the long run. With three states a side, an
/// optimal cycle has at most 9 rounds, so its length divides the number of rounds that are measured.
fn mean(game: &[Challenges<usize>]) -> f64 {
    const SKIPPED: usize = 500;
    const MEASURED: usize = 2520;
    let longer = |totals: Vec<f64>, _| {
        Vec::from_iter(
            game.iter().map(|challenges| max_min(challenges, &totals, |w, rest| w + rest)),
        )
    };
    let before = (0..SKIPPED).fold(vec![0.; game.len()], longer);
    let after = (0..MEASURED).fold(before.clone(), longer);
    if after[0].is_finite() { (after[0] - before[0]) / MEASURED as f64 } else { f64::INFINITY }
}

/// The game on pairs of a position and a lead in halves, in which a round weighs the new |lead|.
/// A finite value is at most nW, for n positions and a largest |weight| of W, so more counts as ∞.
fn with_leads(game: &[Challenges<usize>]) -> Vec<Challenges<usize>> {
    let sizes = game.iter().flatten().flatten().map(|(weight, _)| weight.abs());
    let bound = game.len() as f64 * sizes.filter(|size| size.is_finite()).fold(0., f64::max);
    explore((0, 0), |(position, halves)| {
        retargeted(&game[position], |weight, target| match f64::from(halves) / 2. + weight {
            lead if lead.abs() <= bound => (lead.abs(), (target, (2. * lead) as i32)),
            _ => (f64::INFINITY, (0, 0)),
        })
    })
}
