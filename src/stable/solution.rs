//! A game whose value is known exactly.

use super::moves::{Choice, Move};
use crate::comparison;
use crate::game::{Limit, Options, Play, Problem};
use crate::lts::Lts;
use crate::number::Value;
use crate::play::ChoiceError;
use crate::verify::Refutation;

/// The value of a game, and optimal strategies for both players from all its positions.
///
/// Some parts are worked out when they are first needed, so most questions take `&mut self`. In
/// large systems, each question is answered from the part of the game that it needs, and so may
/// meet a [`Limit`] that [`solve`] did not.
#[derive(Debug)]
pub struct Solution(comparison::Solution);

/// Reduces two systems to one game, and solves it.
///
/// # Errors
/// If the game outgrows [`Options::max_positions`], or has a [bounding](Options::bounding) game.
/// [`compare`](crate::compare) has the value or the bounds of those.
pub fn solve(left: &Lts, right: &Lts, options: &Options) -> Result<Solution, Limit> {
    let problem = Problem::new(left, right, options)?;
    match options.bounding() {
        Some(bounding) => Err(Limit::OnlyBounded(bounding.game)),
        None => comparison::Solution::exact(problem, None).map(Solution),
    }
}

impl Solution {
    /// The distance between the two systems.
    pub fn value(&self) -> &Value {
        self.0.value()
    }

    /// The optimal play from the initial states. Its utility is the value.
    ///
    /// # Errors
    /// If it passes more positions than a game may have, or too many leads have to be tried.
    pub fn play(&mut self) -> Result<Play, Limit> {
        self.0.play()
    }

    /// The moves that can follow `history`, in which challenges and answers take turns from the
    /// initial states on. The list is empty if the play is over or the minimizer has no answer.
    ///
    /// In a linear game, all challenges of a path come before their answers. Until the first answer
    /// the list has both the challenges that extend the path and the answers that end it. No choice
    /// is preferred where the maximizer would rather not begin another path.
    ///
    /// # Errors
    /// If the history breaks the rules, or at a limit.
    pub fn choices(&mut self, history: &[Move]) -> Result<Vec<Choice>, ChoiceError> {
        let history = Vec::from_iter(history.iter().map(|step| step.to_engine()));
        Ok(self.0.choices(&history)?.into_iter().filter_map(Choice::from_engine).collect())
    }

    /// What the user should know about the input, such as a table that breaks the triangle
    /// inequality. The game is solved as given all the same.
    pub fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    /// Confirms the value, the play and both strategies, without using any solver. This can take
    /// much longer than solving.
    ///
    /// In small systems it checks the strategies at every position, and in large ones wherever the
    /// other player can lead them. In a linear game it confirms the value, and that the play is
    /// legal and worth that.
    ///
    /// # Errors
    /// If a player can do better than claimed, which would be a bug, or the check hits a limit.
    pub fn verify(&mut self) -> Result<(), Refutation> {
        self.0.verify()
    }
}
