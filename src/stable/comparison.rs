//! The distance where it can be had exactly, and otherwise proven bounds.

use serde::Serialize;

use crate::comparison::{self, Finding};
use crate::game::{Limit, Options, Play};
use crate::lts::Lts;
use crate::number::Value;
use crate::solve::LAST_STAGE;
use crate::verify::Refutation;

/// A [`Finding`] with its play.
#[derive(Debug)]
pub struct Comparison {
    solution: comparison::Solution,
    finding: Finding,
    witness: Option<Play>,
}

/// Solves a game as [`solve`](crate::solve) does, but settles for bounds where there is no exact
/// value to give.
///
/// # Errors
/// If the game outgrows [`Options::max_positions`].
pub fn compare(left: &Lts, right: &Lts, options: &Options) -> Result<Comparison, Limit> {
    let mut solution = comparison::compare(left, right, options)?;
    solution.tighten(LAST_STAGE);
    let witness = solution.bound().is_some().then(|| solution.play()).transpose()?;
    Ok(Comparison { finding: solution.finding(), witness, solution })
}

impl Comparison {
    /// The distance or its bounds.
    pub fn finding(&self) -> &Finding {
        &self.finding
    }

    /// Where the finding is [`Finding::AtMost`], a proven lower and upper end of the distance.
    pub fn between(&self) -> Option<[&Value; 2]> {
        self.solution.interval()
    }

    /// The optimal play from the initial states. Where the options have a
    /// [bounding](Options::bounding) game, it is the play of that game, and
    /// [`Comparison::witness`] is a play of the game itself.
    ///
    /// # Errors
    /// If it passes more positions than a game may have, or too many leads have to be tried.
    pub fn play(&mut self) -> Result<Play, Limit> {
        match self.solution.bound() {
            Some(bound) => bound.play.clone(),
            None => self.solution.play(),
        }
    }

    /// In a linear game whose weights add up, a play that is worth the distance or else the lower
    /// end of its interval. It has the maximizer's paths, of which the last may be infinite, and the
    /// minimizer's best answers.
    pub fn witness(&self) -> Option<&Play> {
        self.witness.as_ref()
    }

    /// The warnings of [`Solution::warnings`](crate::Solution::warnings), and one more if the value
    /// has too many digits.
    pub fn warnings(&self) -> Vec<String> {
        self.solution.warnings()
    }

    /// Checks the game that is played, as [`Solution::verify`](crate::Solution::verify) does. It also
    /// confirms any witness, and the value or both ends of the interval that go with it.
    ///
    /// # Errors
    /// If a player can do better than claimed, which would be a bug, or the check hits a limit. A
    /// value with too many digits is past that limit.
    pub fn verify(&mut self) -> Result<(), Refutation> {
        self.solution.verify()
    }

    /// The finding and the play, as `ltsdist compare --json` prints them.
    ///
    /// # Errors
    /// If [`Comparison::play`] fails.
    pub fn report(&mut self) -> Result<impl Serialize + use<>, Limit> {
        comparison::report(&mut self.solution, Vec::new())
    }
}
