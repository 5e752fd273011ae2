//! Estimates of the values in floats, by optimistic policy iteration. They prove nothing: whoever
//! uses them checks the result exactly.
//!
//! Value iteration looks one round further with each pass, and strategy iteration, which looks all
//! the way, spoils most moves each time that it finds a better cycle. This lies between the two.
//! Both players switch to their best moves at once, and each value then follows those moves for a
//! random number of rounds, whose mean is the *horizon*. The horizon grows as the moves settle.
//! See Bertsekas and Ioffe, *Temporal differences-based policy iteration*, 1996.

use super::functional_graph::{Piece, backwards_by_height};
use crate::budget::Progress;
use crate::game::arena::PositionId;
use crate::index::{Id, ids};

const MAX_PASSES: usize = 300;
/// The horizon grows by the first factor in a pass with switches, and by the second in a pass
/// without.
const GROWTH: [f64; 2] = [3.0, 64.0];
/// Moves that are still best at this horizon count as settled.
const FAR: f64 = 1e6;
/// After so many passes without progress, the horizon is taken to be too long.
const PATIENCE: usize = 8;

/// What is played at a position. A play that ends stays where it is, at no cost.
#[derive(Clone, Copy)]
pub struct Round {
    pub weight: f32,
    pub target: PositionId,
}

impl Round {
    #[inline(always)]
    pub fn worth(self, lambda: f64, values: &[f64]) -> f64 {
        f64::from(self.weight) + lambda * values[self.target.index()]
    }
}

/// Whether two worths are too close for a switch, where a weight of 1 is a small one.
#[inline(always)]
pub fn is_tie(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() <= 1e-5 + 1e-13 * a.abs().min(b.abs())
}

pub trait Estimated {
    /// The estimate of each position's value.
    fn values(&mut self) -> &mut [f64];

    /// Makes each round the best one by the values, and counts the switches. A tie is no switch,
    /// except in the first pass, before which the rounds stay in place and are no moves.
    fn improve(&mut self, rounds: &mut [Round], is_first: bool) -> usize;
}

/// Iterates until no move changes, and gives the round of each position, or `None` if the moves do
/// not settle. `lambda` is 1 for the limit average, whose values are totals.
pub fn settle(game: &mut impl Estimated, lambda: f64) -> Option<Vec<Round>> {
    let count = game.values().len();
    let mut rounds = Vec::from_iter(ids(0..count).map(|target| Round { weight: 0.0, target }));
    let mut schedule = Schedule::new(count);
    for pass in 0..MAX_PASSES {
        Progress::Estimates(pass).report();
        let switches = game.improve(&mut rounds, pass == 0);
        if switches == 0 && schedule.horizon >= FAR {
            return Some(rounds);
        }
        follow(&rounds, game.values(), lambda, schedule.next_horizon(switches));
    }
    None
}

struct Schedule {
    horizon: f64,
    /// The most that the horizon times the switches may be. If a play meets more than about one new
    /// move within the horizon, the players chase each other for ever.
    allowance: f64,
    fewest_switches: usize,
    passes_without_progress: usize,
}

impl Schedule {
    fn new(positions: usize) -> Self {
        Self {
            horizon: 1.0,
            allowance: positions as f64 / 2.0,
            fewest_switches: usize::MAX,
            passes_without_progress: 0,
        }
    }

    fn next_horizon(&mut self, switches: usize) -> f64 {
        self.passes_without_progress += 1;
        let is_stuck = self.passes_without_progress == PATIENCE;
        if is_stuck {
            self.allowance /= 2.0;
        }
        if is_stuck || switches < self.fewest_switches {
            self.fewest_switches = switches;
            self.passes_without_progress = 0;
        }
        let grown = self.horizon * GROWTH[usize::from(switches == 0)];
        self.horizon = grown.min(self.allowance / switches as f64).clamp(1.0, FAR);
        self.horizon
    }
}

/// Solves new(p) = stop · old(p) + go · (weight + λ · new(target)).
#[inline(never)]
fn follow(rounds: &[Round], values: &mut [f64], lambda: f64, horizon: f64) {
    let stop = 1.0 / (horizon + 1.0);
    let go = 1.0 - stop;
    let own_share = |values: &[f64], at: PositionId| {
        stop * values[at.index()] + go * f64::from(rounds[at.index()].weight)
    };
    let successor = |at: PositionId| rounds[at.index()].target;
    backwards_by_height(
        rounds.len(),
        successor,
        #[inline(always)]
        |piece| match piece {
            Piece::End(_) => {}
            Piece::Step(at) => {
                let later = values[rounds[at.index()].target.index()];
                values[at.index()] = own_share(values, at) + go * lambda * later;
            }
            Piece::Cycle(positions) => {
                // 1 − xⁿ = (1 − x)(1 + x + … + xⁿ⁻¹), which cancels no digits when x is near 1.
                let (lap, powers) = positions.iter().rfold((0.0, 0.0), |(lap, powers), &at| {
                    (own_share(values, at) + go * lambda * lap, 1.0 + go * lambda * powers)
                });
                values[positions[0].index()] = lap / ((stop + go * (1.0 - lambda)) * powers);
            }
        },
    );
}
