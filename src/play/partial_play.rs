//! What a play in progress looks like, whatever its game.

use std::ops::Range;

use dashu_ratio::RBig;

use crate::game::{Limit, Move, Play, Player, Position, Problem, Round};
use crate::lts::{StateId, Successor};
use crate::number::Value;

/// A play in progress, in which either player may have made mistakes.
pub trait PartialPlay {
    fn problem(&self) -> &Problem;

    /// The players who may move now, in the order in which they decide. Both may while the
    /// maximizer can still extend a path: she either does, or lets the minimizer begin to answer.
    fn turn(&self) -> &'static [Player];

    /// The player who would make this move now, if it is legal.
    fn player_of(&self, step: Move) -> Player;

    /// The legal moves of a player who has the turn, each with its worth.
    fn candidates(&mut self, player: Player) -> Result<Candidates, Limit>;

    /// Lets the strategy of a player who has the turn make one move, a whole path, or none, and adds
    /// the moves to `made`. This is far cheaper than the worths of all [candidates](Self::candidates).
    fn move_optimally(&mut self, player: Player, made: &mut Vec<Move>) -> Result<(), Limit>;

    /// Makes a move, and tells whether it was legal. An illegal move changes nothing.
    fn make(&mut self, step: Move) -> Result<bool, Limit>;

    /// Where the play is and after how many rounds, if it could close a cycle here.
    fn visit(&mut self) -> Result<Option<(Visit, usize)>, Limit>;

    /// Ends a play in which nobody can move. A challenge that still waits has no answer.
    fn finish(&mut self);

    /// The rounds that have been played.
    fn into_transcript(self: Box<Self>) -> Transcript;
}

/// The moves between which one player chooses.
pub struct Candidates {
    /// The round that the moves belong to.
    pub round: usize,
    pub all: Vec<Candidate>,
    /// Whether every worth is exact. Otherwise some are only lower bounds.
    pub are_exact: bool,
}

/// A [`Choice`](super::Choice) whose silent steps have not been looked up, as most are never shown.
pub struct Candidate {
    pub id: Move,
    pub from: StateId,
    /// The transition that the move takes, if it takes one.
    pub step: Option<Successor>,
    pub worth: Value,
    pub preferred: bool,
}

/// All that the rest of a play depends on. A play closes a cycle when this comes up again.
#[derive(PartialEq, Eq, Hash)]
pub struct Visit {
    pub position: Position,
    /// On a path that repeats forever, the index of the next challenge.
    pub index: usize,
    /// This is 0 where the value is ∞. Such a lead may drift off and never repeat, but the
    /// strategies do not depend on it.
    pub lead: RBig,
}

/// The rounds of a play that has stopped, for good or to wait for a person.
#[derive(Default)]
pub struct Transcript {
    /// The rounds that are complete.
    pub play: Play,
    /// The rounds that have only their challenge.
    pub pending: Vec<Round>,
    /// The rounds whose challenges the maximizer has said that she will repeat forever.
    pub repeated: Option<Range<usize>>,
}
