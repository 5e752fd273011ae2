//! The game on pairs of a position and a lead, which is too large to be built.

use std::sync::Arc;

use dashu_int::IBig;

use crate::budget::{Budget, Overrun};
use crate::game::Limit;
use crate::game::arena::{AnswerId, Arena, ChallengeId, PositionId, WeightId};
use crate::index::IdVec;

/// A position, with the lead as a whole number of units.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Node {
    pub position: PositionId,
    pub lead: IBig,
}

/// How the maximizer reaches a bound from some node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attack {
    pub challenge: ChallengeId,
    pub rounds: u32,
}

#[derive(Clone)]
pub struct Leads {
    pub arena: Arc<Arena>,
    pub weights: IdVec<WeightId, IBig>,
    pub unbounded: IdVec<PositionId, bool>,
    pub max_nodes: usize,
    /// The limit to report when a search needs more than `max_nodes`.
    pub limit: Limit,
}

impl Leads {
    pub fn new(
        arena: &Arc<Arena>,
        weights: IdVec<WeightId, IBig>,
        unbounded: IdVec<PositionId, bool>,
        budget: Budget,
    ) -> Self {
        let (max_nodes, limit) = match budget.visits() {
            (most, Overrun::Positions(_)) => (most, Limit::Leads(most)),
            (most, overrun) => (most, overrun.into()),
        };
        Self { arena: Arc::clone(arena), weights, unbounded, max_nodes, limit }
    }

    /// The answers after which the lead can still be kept bounded, and where they lead.
    pub fn answers(&self, lead: &IBig, to: ChallengeId) -> impl Iterator<Item = (AnswerId, Node)> {
        self.arena.answers_to(to).filter_map(move |id| {
            let answer = self.arena.answers[id];
            let node =
                || Node { position: answer.target, lead: lead + &self.weights[answer.weight] };
            (!self.unbounded[answer.target]).then(|| (id, node()))
        })
    }
}
