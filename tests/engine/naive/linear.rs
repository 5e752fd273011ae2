//! The linear games, in which the maximizer names a whole path before the minimizer answers it.

use ltsdist::{Distance, Options, Value};

use super::moves::{Moves, orient};
use super::rules::{LEFT, RIGHT, Rules};
use crate::support::{System, utility};

/// A path that the maximizer may begin.
#[derive(Clone, Copy)]
struct Opening {
    side: usize,
    /// How many more paths may follow. `None` stands for the last round, a path of one step.
    later: Option<u32>,
}

impl Opening {
    fn first(rules: &Rules) -> impl Iterator<Item = Self> {
        rules.first_sides.iter().map(|&side| Self { side, later: rules.switches })
    }

    fn next(self, rules: &Rules) -> impl Iterator<Item = Self> {
        let (sides, later) = match self.later {
            None => (vec![], None),
            Some(0) => ((rules.last_sides)(self.side), None),
            Some(later) => (vec![LEFT, RIGHT], Some(later - 1)),
        };
        sides.into_iter().map(move |side| Self { side, later })
    }
}

/// The value under a distance that does not add weights up.
pub fn value(moves: &Moves, rules: &Rules) -> f64 {
    best_opening(moves, rules, Opening::first(rules))[moves.initial[LEFT]][moves.initial[RIGHT]]
}

/// The value from each left and each right state, if the maximizer chooses among the `openings`.
fn best_opening(
    moves: &Moves,
    rules: &Rules,
    openings: impl Iterator<Item = Opening>,
) -> Vec<Vec<f64>> {
    let mut values = vec![vec![0.; moves.state_counts[RIGHT]]; moves.state_counts[LEFT]];
    for opening in openings {
        let rest = best_opening(moves, rules, opening.next(rules));
        for (left, row) in values.iter_mut().enumerate() {
            for (right, value) in row.iter_mut().enumerate() {
                *value = best_path(moves, opening, [left, right], &rest).max(*value);
            }
        }
    }
    values
}

/// The subset construction. All that matters of a path is the maximizer's state after it and, for
/// each of the minimizer's states, the least greatest weight with which he gets there.
fn best_path(moves: &Moves, opening: Opening, start: [usize; 2], rest: &[Vec<f64>]) -> f64 {
    let side = opening.side;
    let [hers, his] = orient(side, start);
    let unreached = vec![f64::INFINITY; moves.state_counts[1 - side]];
    let mut first = unreached.clone();
    first[his] = 0.;
    // The search is breadth-first, so each path in this list is a shortest one.
    let mut paths = vec![(hers, first, 0.)];
    let mut best = 0_f64;
    for index in 0.. {
        let Some((hers, costs, length)) = paths.get(index).cloned() else { break };
        let worth = |(his, &cost): (usize, &f64)| {
            let [left, right] = orient(side, [hers, his]);
            match moves.options.distance {
                Distance::Cantor if cost > 0. => 1. / length,
                Distance::Cantor => 1. / (length + 1. / rest[left][right]),
                _ => cost.max(rest[left][right]),
            }
        };
        best = costs.iter().enumerate().map(worth).fold(f64::INFINITY, f64::min).max(best);
        if opening.later.is_none() && index > 0 {
            continue;
        }
        for (label, hers) in moves.challenges(side, hers) {
            let mut next = unreached.clone();
            for (his, cost) in costs.iter().enumerate() {
                for (weight, to) in moves.answers(side, label, his) {
                    next[to] = next[to].min(cost.max(weight));
                }
            }
            if !paths.iter().any(|path| (path.0, &path.1) == (hers, &next)) {
                paths.push((hers, next, length + 1.));
            }
        }
    }
    best
}

/// The exact value under any distance, if the maximizer's paths together have at most this
/// `length`. It is a lower bound of the distance. Every path is tried against every answer.
pub fn value_of_short_paths(systems: [&System; 2], options: &Options, length: usize) -> Value {
    let (moves, rules) = (Moves::new(systems, options), Rules::named(options.game));
    let game = ShortPaths { moves: &moves, rules: &rules, length };
    game.best_path(Opening::first(&rules), moves.initial, &[])
}

struct ShortPaths<'a> {
    moves: &'a Moves<'a>,
    rules: &'a Rules,
    length: usize,
}

impl ShortPaths<'_> {
    /// The maximizer's best outcome after rounds with the weights `past`. She may also stop.
    fn best_path(
        &self,
        openings: impl Iterator<Item = Opening>,
        states: [usize; 2],
        past: &[f64],
    ) -> Value {
        let mut best = self.utility(past);
        for opening in openings {
            let length = (self.length - past.len()).min(opening.later.map_or(1, |_| usize::MAX));
            for path in self.paths(opening.side, states[opening.side], length) {
                best = best.max(self.best_answer(opening, states, &path, past));
            }
        }
        best
    }

    fn best_answer(
        &self,
        opening: Opening,
        states: [usize; 2],
        path: &[(&str, usize)],
        past: &[f64],
    ) -> Value {
        let Some((&(label, hers), path)) = path.split_first() else {
            return self.best_path(opening.next(self.rules), states, past);
        };
        let side = opening.side;
        let outcomes =
            self.moves.answers(side, label, states[1 - side]).into_iter().map(|(w, his)| {
                self.best_answer(opening, orient(side, [hers, his]), path, &[past, &[w]].concat())
            });
        outcomes.min().unwrap_or_else(|| self.utility(&[past, &[f64::INFINITY]].concat()))
    }

    fn paths(&self, side: usize, from: usize, length: usize) -> Vec<Vec<(&'static str, usize)>> {
        let mut paths = vec![Vec::new()];
        for step in self.moves.challenges(side, from).into_iter().filter(|_| length > 0) {
            let rests = self.paths(side, step.1, length - 1);
            paths.extend(rests.iter().map(|rest| [&[step], &rest[..]].concat()));
        }
        paths
    }

    fn utility(&self, weights: &[f64]) -> Value {
        let value = |text: String| text.parse().expect("a number");
        let weights = Vec::from_iter(weights.iter().map(f64::to_string).map(value));
        let utility = utility(self.moves.options, &weights, &[]);
        utility.map_or(Value::INFINITY, |number| value(number.to_string()))
    }
}
