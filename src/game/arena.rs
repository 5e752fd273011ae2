//! The path-building game as flat arrays.
//!
//! The maximizer picks a *challenge* of a *position*, and the minimizer picks one of that
//! challenge's *answers*, which has a weight and leads to a position. Answers of infinite weight
//! are left out, so a challenge without answers stands for a round of weight ∞. A position without
//! challenges ends the play.

use std::hash::Hash;

use dashu_ratio::RBig;

use super::limit::Limit;
use crate::budget::{Budget, Progress};
use crate::index::{Id, IdVec, Interner, define_id, ids};

define_id! {
    /// A node of the maximizer. Roots come first, then the others in breadth-first order.
    PositionId
}
define_id! {
    /// A node of the minimizer.
    ChallengeId
}
define_id!(AnswerId);
define_id!(WeightId);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    pub weight: WeightId,
    pub target: PositionId,
}

#[derive(Clone, Debug, Default)]
pub struct Arena {
    /// Where each position's challenges start, and then where the last one's end.
    challenge_starts: Vec<u32>,
    /// Where each challenge's answers start, and then where the last one's end.
    answer_starts: Vec<u32>,
    pub answers: IdVec<AnswerId, Answer>,
    /// The distinct weights.
    pub weights: IdVec<WeightId, RBig>,
}

impl Arena {
    pub fn position_count(&self) -> usize {
        self.challenge_starts.len() - 1
    }

    pub fn positions(&self) -> impl DoubleEndedIterator<Item = PositionId> + Clone + use<> {
        ids(0..self.position_count())
    }

    pub fn all_challenges(&self) -> impl Iterator<Item = ChallengeId> + Clone + use<> {
        ids(0..self.answer_starts.len() - 1)
    }

    #[inline(always)]
    pub fn challenges(&self, at: PositionId) -> impl Iterator<Item = ChallengeId> + Clone + use<> {
        span(&self.challenge_starts, at.index())
    }

    #[inline(always)]
    pub fn answers_to(
        &self,
        challenge: ChallengeId,
    ) -> impl Iterator<Item = AnswerId> + Clone + use<> {
        span(&self.answer_starts, challenge.index())
    }

    /// The answers to a challenge themselves, and not their ids.
    #[inline(always)]
    pub fn answers_of(&self, challenge: ChallengeId) -> &[Answer] {
        let starts = &self.answer_starts[challenge.index()..];
        &(*self.answers)[starts[0] as usize..starts[1] as usize]
    }

    /// Every answer with its challenge.
    pub fn all_answers(&self) -> impl Iterator<Item = (ChallengeId, Answer)> + Clone {
        self.all_challenges()
            .flat_map(move |c| self.answers_of(c).iter().map(move |&answer| (c, answer)))
    }

    pub fn weight(&self, answer: AnswerId) -> &RBig {
        &self.weights[self.answers[answer].weight]
    }

    pub fn target(&self, answer: AnswerId) -> PositionId {
        self.answers[answer].target
    }

    /// Ends the lists. Positions that have no challenges yet get none.
    fn closed(mut self, position_count: usize) -> Self {
        self.challenge_starts.resize(position_count + 1, self.answer_starts.len() as u32);
        self.answer_starts.push(self.answers.len() as u32);
        self
    }

    /// A table with one entry a position.
    pub fn per_position<T: Clone>(&self, entry: T) -> IdVec<PositionId, T> {
        IdVec::filled(self.position_count(), entry)
    }
}

#[inline(always)]
fn span<I: Id>(starts: &[u32], index: usize) -> impl Iterator<Item = I> + Clone + use<I> {
    ids(starts[index] as usize..starts[index + 1] as usize)
}

/// Grows an arena from its roots. A key of type `K` says what a position stands for.
pub struct Explorer<K> {
    arena: Arena,
    pub positions: Interner<PositionId, K>,
    budget: Budget,
}

impl<K: Clone + Eq + Hash> Explorer<K> {
    pub fn new(roots: impl IntoIterator<Item = K>, budget: Budget) -> Self {
        let mut positions = Interner::default();
        for root in roots {
            positions.intern(root);
        }
        Self { arena: Arena::default(), positions, budget }
    }

    /// The next position that waits for its challenges.
    pub fn next_position(&mut self) -> Option<K> {
        let key = self.positions.get(self.arena.challenge_starts.len())?.clone();
        Progress::tick(Progress::Positions, self.arena.challenge_starts.len());
        self.arena.challenge_starts.push(self.arena.answer_starts.len() as u32);
        Some(key)
    }

    /// Adds a challenge to the current position.
    pub fn challenge(&mut self) -> Result<(), Limit> {
        self.arena.answer_starts.push(self.arena.answers.len() as u32);
        self.check_size()
    }

    /// Adds an answer to the latest challenge.
    pub fn answer(&mut self, weight: WeightId, target: K) -> Result<(), Limit> {
        let target = self.positions.intern(target);
        self.answer_by_id(Answer { weight, target })
    }

    /// Adds an answer whose target is among [`Self::positions`] already.
    #[inline(always)]
    pub fn answer_by_id(&mut self, answer: Answer) -> Result<(), Limit> {
        self.arena.answers.push(answer);
        self.check_size()
    }

    pub fn check_size(&self) -> Result<(), Limit> {
        let moves = self.arena.answers.len() + self.arena.answer_starts.len();
        Ok(self.budget.check(self.positions.len(), moves)?)
    }

    /// The arena as it stands, without weights. The play ends at each position that still waits.
    pub fn so_far(&self) -> Arena {
        self.arena.clone().closed(self.positions.len())
    }

    pub fn finish(self, weights: IdVec<WeightId, RBig>) -> (Arena, IdVec<PositionId, K>) {
        (Arena { weights, ..self.arena }.closed(self.positions.len()), self.positions.into_keys())
    }
}
