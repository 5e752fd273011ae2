//! Strategies for the games in which the maximizer lays down a whole path before it is answered.

use std::cmp::Reverse;

use crate::game::{Challenge, Distance, Game, Limit, Move, Phase, Side};
use crate::lts::{StateId, Successor};
use crate::number::Value;

/// Optimal paths for the maximizer and optimal answers for the minimizer, from any two states.
pub trait LinearStrategy: Send {
    /// Extends `path` as is best for the maximizer, and tells what the play from its start then
    /// comes to.
    fn complete(&mut self, path: &mut Path) -> Result<Supremum, Limit>;

    /// What the minimizer can hold the play to if `path` ends as it stands.
    fn best_answers(&mut self, path: &Path) -> Result<BestAnswers, Limit>;

    /// The maximizer's best path from one of the [openings](Path::openings), unless none wins
    /// anything.
    fn best_path(&mut self, openings: Vec<Path>) -> Result<(Supremum, Option<Path>), Limit> {
        let mut best = (Supremum::NONE, None);
        for mut path in openings {
            let supremum = self.complete(&mut path)?;
            // An empty path wins nothing that one on the other side does not.
            if supremum > best.0 && !path.steps.is_empty() {
                best = (supremum, Some(path));
            }
        }
        Ok(best)
    }
}

/// Tells what the rest of the play comes to, once so many answers to a path have led the minimizer
/// to a state.
pub type BestAnswers = Box<dyn Fn(usize, StateId) -> Supremum>;

/// The greatest weight of a play, and the rounds up to and with the first that has it. Greater is
/// better for the maximizer.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Supremum {
    pub weight: Value,
    rounds: Reverse<u32>,
}

impl Supremum {
    /// The supremum of a play in which every round weighs 0.
    pub const NONE: Self = Self { weight: Value::ZERO, rounds: Reverse(0) };

    pub fn new(weight: Value, rounds: u32) -> Self {
        if weight == Value::ZERO { Self::NONE } else { Self { weight, rounds: Reverse(rounds) } }
    }

    /// The supremum of this play if so many rounds of weight 0 come before it.
    pub fn delayed(self, rounds: usize) -> Self {
        Self::new(self.weight, self.rounds.0 + rounds as u32)
    }

    /// The supremum of this play if one round of this `weight` comes before it.
    pub fn after_round(self, weight: Value) -> Self {
        self.delayed(1).max(Self::new(weight, 1))
    }

    pub fn utility(self, distance: Distance) -> Value {
        if self.weight.is_finite() { self.weight } else { distance.of_mismatch(self.rounds.0) }
    }
}

/// A path of the maximizer's that is not answered yet. It may be empty.
#[derive(Clone, Debug)]
pub struct Path {
    pub side: Side,
    pub phase: Phase,
    /// The left and the right state before the path.
    pub start: [StateId; 2],
    pub steps: Vec<Successor>,
}

impl Path {
    /// The empty paths that the maximizer may begin, at the start of the play or after the `latest`
    /// path.
    pub fn openings(game: Game, start: [StateId; 2], latest: Option<Phase>) -> Vec<Self> {
        let path = |(side, phase)| Self { side, phase, start, steps: Vec::new() };
        match latest {
            Some(phase) => game.paths_after(phase).map(path).collect(),
            None => game.sides(game.opening()).map(path).collect(),
        }
    }

    pub fn his_start(&self) -> StateId {
        self.start[self.side.other().index()]
    }

    /// The maximizer's state after this many steps.
    pub fn state_after(&self, steps: usize) -> StateId {
        self.steps[..steps].last().map_or(self.start[self.side.index()], |step| step.to)
    }

    pub fn end(&self) -> StateId {
        self.state_after(self.steps.len())
    }

    pub fn with_step(&self, step: Successor) -> Self {
        Self { steps: [&self.steps[..], &[step]].concat(), ..*self }
    }

    /// The moves that lay the path down, without the first `skipped`.
    pub fn moves_from(&self, skipped: usize) -> impl Iterator<Item = Move> {
        self.steps.iter().skip(skipped).map(|&step| Move::new(self.side, step))
    }

    /// The steps from which the path could repeat forever, as they start where it ends.
    pub fn cycle_starts(&self) -> impl Iterator<Item = usize> {
        (0..self.steps.len()).filter(|&start| self.state_after(start) == self.end())
    }

    /// One step of the path, as a challenge to the minimizer's state `his`.
    pub fn challenge(&self, index: usize, his: StateId) -> Challenge {
        let hers = self.state_after(index);
        Challenge { side: self.side, hers, his, step: self.steps[index], next_phase: self.phase }
    }
}
