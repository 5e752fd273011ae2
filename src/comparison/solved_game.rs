//! What every kind of game offers once it is solved.

use super::method::Method;
use crate::game::{Game, Limit, Options, Play};
use crate::number::Value;
use crate::play::{self, PartialPlay};
use crate::strategy::Strategy;
use crate::verify::Refutation;

/// The kinds of game that need a solver and a way of playing of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The minimizer answers each challenge at once.
    Branching,
    /// The minimizer answers whole paths, and only the greatest weight counts.
    Linear,
    /// The minimizer answers whole paths, and the weights add up. There may be only bounds.
    Sums,
}

impl Kind {
    /// The kind of game that these options ask for.
    pub fn of(options: &Options) -> Self {
        match options.bounding() {
            Some(_) => Self::Sums,
            None if options.game.is_linear() => Self::Linear,
            None => Self::Branching,
        }
    }
}

pub trait SolvedGame: Send {
    /// The method by which it was solved.
    fn method(&self) -> Method;

    /// A proven lower and upper end of the distance. They are equal where the value is known.
    fn ends(&mut self) -> Result<[Value; 2], Limit>;

    /// A play that has no move yet.
    fn start(&mut self) -> Box<dyn PartialPlay + '_>;

    /// A play that is worth the lower end. Where the value is known, it is an optimal play.
    fn play(&mut self) -> Result<Play, Limit> {
        play::optimal(self.start())
    }

    /// Confirms the `ends`, the play and the strategies, without any solver.
    fn verify(&mut self, ends: &[Value; 2]) -> Result<(), Refutation>;

    /// Searches for closer ends up to this `stage`, and returns the new ones with whether a later
    /// stage could do more. A game that is solved at once returns nothing.
    fn tighten(&mut self, _stage: u8) -> Option<([Value; 2], bool)> {
        None
    }

    /// The easier game whose value was the first upper end, if there is one.
    fn bound(&self) -> Option<&Bound> {
        None
    }

    /// The strategies for all positions, if the game has positions.
    fn strategy(&mut self) -> Option<&mut dyn Strategy> {
        None
    }
}

/// A game whose value is an upper bound on that of another.
#[derive(Debug)]
pub struct Bound {
    /// The game that gives the bound.
    pub game: Game,
    /// Its value or, if that has too many digits, a close upper bound on it.
    pub value: Value,
    /// Its optimal play.
    pub play: Result<Play, Limit>,
    /// The warning that its value has too many digits, if it has.
    pub caveat: Option<String>,
}
