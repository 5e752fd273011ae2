//! What the page and the command need of a comparison, beyond its released methods.

use super::{Comparison, Solution};
use crate::game::{Distance, Limit, Move, Play, Player};
use crate::number::Value;
use crate::play::{self, ChoiceError, Contest};
use crate::solve::LAST_STAGE;

/// The solution of the game that a comparison plays. Its value may be only an upper bound.
pub fn solution(comparison: &mut Comparison) -> &mut Solution {
    &mut comparison.solution
}

/// Replays `moves`, and lets the computer go on until it is the turn of one of `people`.
pub fn contest(
    solution: &mut Solution,
    moves: &[Move],
    people: &[Player],
) -> Result<Contest, ChoiceError> {
    solution.game.contest(moves, people)
}

/// Does the stages of the search up to this one, and tells whether a later one could do more.
pub fn tighten(comparison: &mut Comparison, stage: u8) -> bool {
    comparison.tighten(stage)
}

/// Of any interval, and else the value twice. If that is too long, it is its close upper bound.
pub fn ends(comparison: &Comparison) -> [&Value; 2] {
    comparison.ends()
}

/// The witness if there is one, and else the optimal play.
pub fn own_play(comparison: &mut Comparison) -> Result<Play, Limit> {
    comparison.own_play()
}

/// Like [`contest`], but in the linear game itself if it is one of these.
pub fn own_contest(
    comparison: &mut Comparison,
    moves: &[Move],
    people: &[Player],
) -> Result<Contest, ChoiceError> {
    comparison.tighten(LAST_STAGE);
    match &mut comparison.sums {
        Some(solver) => play::sums::contest(solver, moves, people),
        None => comparison.solution.game.contest(moves, people),
    }
}

/// The sentence that goes with an interval.
pub fn why_between(distance: Distance) -> &'static str {
    match distance {
        Distance::Discounted => {
            "No method is known that finds every discounted linear distance, and the search stopped before the ends met."
        }
        Distance::LimitAverage => {
            "No method can find every limit-average linear distance, and the search stopped before the ends met."
        }
        _ => {
            "There can be endlessly many leads to try, and the search stopped before the ends met."
        }
    }
}

/// [`Comparison::report`], with the `warnings` of the readers before its own.
///
/// # Errors
/// If the play is too long.
pub fn report(
    comparison: &mut Comparison,
    warnings: Vec<String>,
) -> Result<impl serde::Serialize + use<>, Limit> {
    comparison.report_after(warnings)
}
