//! Positional strategies, and the order of preference among equally good moves.

use std::cmp::Ordering;

use dashu_base::AbsOrd;

use super::arena_strategy::{ArenaStrategy, Situation};
use crate::game::Limit;
use crate::game::arena::{Answer, AnswerId, Arena, ChallengeId, PositionId};
use crate::index::IdVec;
use crate::number::Value;

/// What is left of an arena without some positions and the answers that lead to them.
pub struct Subgame<'a> {
    pub arena: &'a Arena,
    pub removed: IdVec<PositionId, bool>,
}

impl<'a> Subgame<'a> {
    pub fn whole(arena: &'a Arena) -> Self {
        Self { arena, removed: arena.per_position(false) }
    }

    pub fn positions(&self) -> impl DoubleEndedIterator<Item = PositionId> {
        self.arena.positions().filter(|&position| !self.removed[position])
    }

    pub fn answers_to(&self, challenge: ChallengeId) -> impl Iterator<Item = AnswerId> {
        self.arena.answers_to(challenge).filter(|&answer| !self.removed[self.arena.target(answer)])
    }

    /// The weight and the target of each answer to a `challenge` that stays within the subgame.
    #[inline(always)]
    pub fn answers_of(&self, challenge: ChallengeId) -> impl Iterator<Item = Answer> {
        self.arena
            .answers_of(challenge)
            .iter()
            .copied()
            .filter(|answer| !self.removed[answer.target])
    }
}

/// A move for the maximizer at each position, and one for the minimizer at each challenge.
pub struct Strategies {
    pub challenge: IdVec<PositionId, Option<ChallengeId>>,
    pub answer: IdVec<ChallengeId, Option<AnswerId>>,
}

impl Strategies {
    /// Gives each player the best moves by `compare`, where greater is better for the maximizer.
    pub fn greedy(arena: &Arena, compare: impl FnMut(Answer, Answer) -> Ordering) -> Self {
        let answer = arena.all_challenges().map(|_| None).collect();
        let mut strategies = Self { challenge: arena.per_position(None), answer };
        strategies.refine(&Subgame::whole(arena), compare);
        strategies
    }

    /// Chooses anew every move that can stay within `game`. Among equal answers the closer label
    /// wins, and any other tie goes to the first move.
    pub fn refine(&mut self, game: &Subgame, mut compare: impl FnMut(Answer, Answer) -> Ordering) {
        let arena = game.arena;
        let mut compare = |a: AnswerId, b: AnswerId| compare(arena.answers[a], arena.answers[b]);
        for challenge in arena.all_challenges() {
            let best = game.answers_to(challenge).min_by(|&a, &b| {
                compare(a, b).then_with(|| arena.weight(a).abs_cmp(arena.weight(b)))
            });
            self.answer[challenge] = best.or(self.answer[challenge]);
        }
        for position in game.positions() {
            // This takes the least in reverse order, because `max_by` would give ties to the last
            // move.
            self.challenge[position] = arena.challenges(position).min_by(|&c, &d| {
                match (self.answer[c], self.answer[d]) {
                    (Some(a), Some(b)) => compare(b, a),
                    (a, b) => a.is_some().cmp(&b.is_some()),
                }
            });
        }
    }
}

/// The solution of a game in which history does not matter.
pub struct Positional<V> {
    pub strategies: Strategies,
    pub value: V,
}

impl<V: FnMut(PositionId) -> Result<Value, Limit> + Send> ArenaStrategy for Positional<V> {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        (self.value)(at.position)
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<ChallengeId>, Limit> {
        Ok(self.strategies.challenge[at.position])
    }

    fn answer(&mut self, _: &Situation, to: ChallengeId) -> Result<Option<AnswerId>, Limit> {
        Ok(self.strategies.answer[to])
    }
}
