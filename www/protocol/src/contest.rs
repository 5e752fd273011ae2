//! What there is to know about a play in which a person takes part.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::{Move, Player};
use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contest {
    /// The moves of both players so far.
    pub moves: Vec<Move>,
    /// What the person can do next.
    pub choices: Vec<ChoiceGroup>,
    /// Whether the worths of the choices are only lower bounds, and so must not be shown.
    pub has_unknown_worths: bool,
    pub mistakes: Vec<Mistake>,
    /// The index of the latest move that a person chose.
    pub latest: Option<usize>,
    /// The utility is known once the play has ended or closed a cycle.
    pub utility: Option<Number>,
    pub is_distance_achieved: bool,
    /// Who loses by repeating the cycle forever, although no move in it is a mistake.
    pub loser_by_cycling: Option<Player>,
}

/// The weak moves of one side that have the same label, and differ in where they end. Without
/// silent steps, each move is a group of its own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChoiceGroup {
    pub player: Player,
    /// The worth of the player's best move in the group.
    pub worth: Number,
    /// A group has at least one move.
    pub moves: Vec<Choice>,
}

/// A legal move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub drawn: DrawnMove,
    pub worth: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mistake {
    /// An index into [`Contest::moves`].
    pub index: usize,
    pub round: usize,
    pub player: Player,
    pub made: Decision,
    pub better: Decision,
    pub cost: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decision {
    /// `None` means that the maximizer ends her path.
    pub drawn: Option<DrawnMove>,
    pub worth: Number,
}

impl Contest {
    pub fn is_bad_answer(&self, round: usize) -> bool {
        let mut mistakes = self.mistakes.iter();
        mistakes.any(|mistake| mistake.round == round && mistake.player == Player::Minimizer)
    }
}
