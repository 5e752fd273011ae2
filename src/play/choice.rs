//! What each move is worth, wherever a play has got to.

use thiserror::Error;

use super::partial_play::{Candidate, PartialPlay};
use crate::game::{Limit, Move, Player, Problem, WeakMove};
use crate::number::Value;

/// A legal move, and what comes of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The move.
    pub step: Move,
    /// Who can make it.
    pub player: Player,
    /// The utility of the whole play, history included, if both play optimally after the move.
    pub worth: Value,
    /// Whether the optimal strategy takes it. Other moves may be worth as much and yet get nowhere.
    pub preferred: bool,
    /// With silent steps, what the move is made of. A move that takes no transition is empty.
    pub weak_move: Option<WeakMove>,
}

impl Choice {
    pub(super) fn new(problem: &Problem, player: Player, candidate: &Candidate) -> Self {
        let &Candidate { id, from, step, ref worth, preferred } = candidate;
        let weak_move = match step {
            Some(step) => problem.weak_move(id.side(), from, step),
            None => Some(WeakMove::empty(from)),
        };
        Self { step: id, player, worth: worth.clone(), preferred, weak_move }
    }
}

/// Why [`Solution::choices`](crate::Solution::choices) has no list.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ChoiceError {
    /// The history's move with this index is against the rules.
    #[error("move {0} is not legal")]
    Illegal(usize),
    /// The whole game is too large, or too many leads have to be tried.
    #[error(transparent)]
    Limit(#[from] Limit),
}

/// The moves that can follow `history`. At most one of them is preferred.
pub fn choices(play: &mut dyn PartialPlay, history: &[Move]) -> Result<Vec<Choice>, ChoiceError> {
    for (index, &step) in history.iter().enumerate() {
        if !play.make(step)? {
            return Err(ChoiceError::Illegal(index));
        }
    }
    let mut choices = Vec::<Choice>::new();
    for &player in play.turn() {
        let is_decided = choices.iter().any(|choice| choice.preferred);
        for mut candidate in play.candidates(player)?.all {
            candidate.preferred &= !is_decided;
            choices.push(Choice::new(play.problem(), player, &candidate));
        }
    }
    Ok(choices)
}
