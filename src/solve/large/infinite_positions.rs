//! From which positions the maximizer forces an infinite weight, and how soon.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::bounded_attractor::quickest_wins;
use super::local_fixpoint::LocalFixpoint;
use super::unweighted::Unweighted;
use crate::budget::Budget;
use crate::game::{Challenge, Game, Limit, Position};
use crate::lts::Successor;

/// The fixpoint goes deep first, and could get lost beside a fault among this many positions.
const SHALLOW: usize = 2000;

pub struct InfinitePositions {
    game: Unweighted,
    /// Under symmetric bisimulation the partition answers every question, and the other fields stay
    /// empty.
    is_partition_enough: bool,
    fixpoint: LocalFixpoint,
    /// The rounds to a win, by representative position. With a position, this has all positions on
    /// the maximizer's quickest wins from there.
    rounds: FxHashMap<Position, u32>,
}

impl InfinitePositions {
    pub fn new(game: Unweighted) -> Self {
        Self {
            is_partition_enough: game.problem.options.game == Game::BISIMULATION
                && game.is_symmetric,
            game,
            fixpoint: LocalFixpoint::default(),
            rounds: FxHashMap::default(),
        }
    }

    pub fn contains(&mut self, position: Position) -> Result<bool, Limit> {
        if self.is_partition_enough {
            return Ok(self.game.rounds_if_free(position).is_some());
        }
        self.fixpoint.is_infinite(&self.game, position)
    }

    /// The number of rounds up to and with the infinite weight, if the maximizer forces one.
    pub fn rounds(&mut self, position: Position) -> Result<Option<u32>, Limit> {
        if self.known_rounds(position).is_none() && !self.game.is_plainly_finite(position) {
            let budget = self.game.problem.budget();
            let is_shallow = !self.fixpoint.has_visited(&self.game, position)
                && self.attract(position, budget.at_most(SHALLOW)).unwrap_or(false);
            if !is_shallow && self.contains(position)? {
                self.attract(position, budget)?;
            }
        }
        Ok(self.known_rounds(position))
    }

    /// The maximizer's first challenge that wins in the `rounds` of the position.
    pub fn quickest(&self, at: Position, rounds: u32) -> Option<Challenge> {
        let is_won_sooner = |target| self.known_rounds(target).is_some_and(|rest| rest < rounds);
        self.game
            .problem
            .challenges(at)
            .find(|&challenge| self.game.targets(challenge).all(is_won_sooner))
    }

    /// The minimizer's first answer that keeps all weights finite.
    pub fn first_escape(&mut self, to: Challenge) -> Result<Option<Successor>, Limit> {
        let problem = Arc::clone(&self.game.problem);
        for answer in problem.finite_answers(to) {
            if !self.contains(problem.target(to, answer))? {
                return Ok(Some(answer));
            }
        }
        Ok(None)
    }

    fn known_rounds(&self, position: Position) -> Option<u32> {
        if self.is_partition_enough {
            return self.game.rounds_if_free(position);
        }
        self.rounds.get(&self.game.representative(position)).copied()
    }

    /// Tells whether the position is infinite.
    fn attract(&mut self, position: Position, budget: Budget) -> Result<bool, Limit> {
        self.rounds.extend(quickest_wins(&self.game, position, budget)?);
        Ok(self.known_rounds(position).is_some())
    }
}
