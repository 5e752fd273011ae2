//! A solved game.

use std::fmt;

use dashu_base::Abs;

use crate::game::arena::AnswerId;
use crate::game::{Problem, Reduction};
use crate::solve::{Journal, Situation, Solved};
use crate::{Distance, Limit, Lts, Options, Refutation, Value};

/// The value of a game, and optimal strategies for both players from all its positions.
///
/// Some parts are worked out when they are first needed, so most questions take `&mut self`.
pub struct Solution {
    pub(crate) reduction: Reduction,
    pub(crate) solved: Box<dyn Solved>,
    value: Value,
}

/// Reduces two systems to one game, and solves it.
///
/// # Errors
/// If the game outgrows [`Options::max_positions`].
pub fn solve(left: &Lts, right: &Lts, options: &Options) -> Result<Solution, Limit> {
    let problem = Problem { left: left.clone(), right: right.clone(), options: options.clone() };
    let reduction = problem.reduce()?;
    let mut solved = crate::solve::solve(&reduction.arena, options, &mut Journal::default())?;
    let value = solved.value(&Situation::default())?;
    Ok(Solution { reduction, solved, value })
}

impl Solution {
    /// The distance between the two systems.
    pub fn value(&self) -> &Value {
        &self.value
    }

    /// What the user should know about the input, such as a table that breaks the triangle
    /// inequality. The game is solved as given all the same.
    pub fn warnings(&self) -> Vec<String> {
        self.reduction.problem.warnings()
    }

    /// Confirms the value and both strategies at every position, without using any solver. This
    /// can take much longer than solving.
    ///
    /// # Errors
    /// If a player can do better than claimed, which would be a bug, or the check hits a limit.
    pub fn verify(&mut self) -> Result<(), Refutation> {
        let Reduction { arena, problem, .. } = &self.reduction;
        crate::verify::verify(arena, &problem.options, self.solved.as_mut())
    }

    /// The situation after one more round.
    pub(crate) fn after(&self, at: &Situation, answer: AnswerId) -> Situation {
        let Reduction { arena, problem, .. } = &self.reduction;
        let position = arena.target(answer);
        if problem.options.distance != Distance::MaxLead {
            return Situation::at(position);
        }
        let lead = &at.lead + arena.weight(answer);
        Situation { position, peak: lead.clone().abs().max(at.peak.clone()), lead }
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solution").field("value", &self.value).finish_non_exhaustive()
    }
}
