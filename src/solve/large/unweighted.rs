//! The game without its weights: all that counts is which moves can answer which.

use std::sync::Arc;

use crate::game::{Challenge, Limit, Phase, Position, Problem, Side};
use crate::lts::{Classes, Partition, bisimilarity};

pub struct Unweighted {
    pub problem: Arc<Problem>,
    /// The classes of bisimilar states, where letters count as equal if they can stand in for each other.
    classes: [Classes; 2],
    partition: Partition,
    /// Whether a move is answered by just those that count as equal to it, as is usual. May
    /// transitions and ranges leave the minimizer more.
    pub is_symmetric: bool,
}

impl Unweighted {
    /// Classes tell nothing with a table, whose exceptions need not respect the kinds of labels, nor
    /// for λ = 0, where an infinite weight may not count.
    pub fn new(problem: &Arc<Problem>) -> Result<Option<Self>, Limit> {
        let weights = &problem.weights;
        if weights.exceptions().next().is_some() || problem.options.counts_first_round_only() {
            return Ok(None);
        }
        let listed = |side| problem.moves(side).listed(problem.budget());
        let [left, right] = [listed(Side::Left)?, listed(Side::Right)?];
        let moves = [&*left, &*right];
        let kinds = weights.uniform_kinds();
        let has_may_steps = moves.iter().any(|moves| moves.has_may_steps());
        let is_symmetric = *kinds == **weights.kinds() && !has_may_steps;
        let (classes, partition) = bisimilarity(moves, &mut |letter, _| {
            let kind = kinds[letter.label()];
            if has_may_steps { kind.split_by(letter.modality()) } else { kind }
        });
        Ok(Some(Self { problem: Arc::clone(problem), classes, partition, is_symmetric }))
    }

    /// Where the answers of finite weight lead, as [`Self::representative`] positions.
    pub fn targets(&self, of: Challenge) -> impl Iterator<Item = Position> {
        let answers = self.problem.finite_answers(of);
        answers.map(move |answer| self.representative(self.problem.target(of, answer)))
    }

    /// One position that stands for all which differ from it only by bisimilar states.
    pub fn representative(&self, position: Position) -> Position {
        let [left, right] = &self.classes;
        Position {
            left: left.representative(position.left),
            right: right.representative(position.right),
            ..position
        }
    }

    /// In how many rounds a maximizer who is free to switch sides forces an infinite weight, if the
    /// game is symmetric. In any game she forces none where this is `None`.
    pub fn rounds_if_free(&self, position: Position) -> Option<u32> {
        let [left, right] = &self.classes;
        self.partition.parted_in(left.of(position.left)?.block, right.of(position.right)?.block)
    }

    /// Whether the play is over or the states are bisimilar, so that the minimizer is safe in any game.
    pub fn is_plainly_finite(&self, position: Position) -> bool {
        position.phase == Phase::Over || self.rounds_if_free(position).is_none()
    }

    /// Whether some challenge has no answer of finite weight.
    pub fn is_plainly_infinite(&self, position: Position) -> bool {
        let mut challenges = self.problem.challenges(position);
        challenges.any(|challenge| self.problem.finite_answers(challenge).next().is_none())
    }
}
