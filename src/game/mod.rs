//! The reduction: two systems and the rules of a game become one arena.

pub mod arena;
mod rules;
mod weights;

use std::sync::Arc;

pub use rules::{Game, Phase, Player, Side};

use crate::index::IdVec;
use crate::lts::{StateId, TransitionId};
use crate::{Label, Limit, Lts, Options, Value};
use arena::{AnswerId, Arena, ChallengeId, Explorer, PositionId};
use weights::Weigher;

/// What a position of the arena stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub left: StateId,
    pub right: StateId,
    pub phase: Phase,
}

/// A challenge in terms of the systems.
#[derive(Clone, Copy, Debug)]
pub struct Challenge {
    pub side: Side,
    pub transition: TransitionId,
    /// The state that has to answer.
    opponent: StateId,
    pub next_phase: Phase,
}

/// An answer in terms of the systems.
#[derive(Clone, Debug)]
pub struct Reply {
    pub transition: TransitionId,
    pub weight: Value,
    /// The arena leaves out the answers of infinite weight.
    pub id: Option<AnswerId>,
}

/// The two systems, and what is asked about them.
#[derive(Debug)]
pub struct Problem {
    pub left: Lts,
    pub right: Lts,
    pub options: Options,
}

/// An arena with the way back to the systems. It stores no transition with a move: the moves of a
/// position are listed again, in the same order, when someone asks.
#[derive(Debug)]
pub struct Reduction {
    pub problem: Problem,
    pub arena: Arc<Arena>,
    pub positions: IdVec<PositionId, Position>,
}

impl Problem {
    pub fn system(&self, side: Side) -> &Lts {
        side.pick(&self.left, &self.right)
    }

    fn challenges(&self, position: Position) -> impl Iterator<Item = Challenge> {
        self.options.game.sides(position.phase).flat_map(move |(side, next_phase)| {
            let (own, opponent) = oriented(side, position.left, position.right);
            let transitions = self.system(side).outgoing[own].iter();
            transitions.map(move |&transition| Challenge { side, transition, opponent, next_phase })
        })
    }

    fn answers(&self, challenge: Challenge) -> impl Iterator<Item = TransitionId> {
        self.system(challenge.side.other()).outgoing[challenge.opponent].iter().copied()
    }

    /// The labels of a round, the left one first.
    pub fn labels(&self, challenge: Challenge, answer: TransitionId) -> (&Label, &Label) {
        let (left, right) = oriented(challenge.side, challenge.transition, answer);
        (self.left.label(left), self.right.label(right))
    }

    pub fn warnings(&self) -> Vec<String> {
        let Options { distance, labels, table, .. } = &self.options;
        if table.is_empty() || !distance.uses_label_distance() {
            return Vec::new();
        }
        let in_use = self.left.labels.iter().chain(self.right.labels.iter());
        table.broken_triangle(*labels, in_use).into_iter().collect()
    }

    /// Builds the positions that the initial states reach by rounds of finite weight.
    pub fn reduce(self) -> Result<Reduction, Limit> {
        let start = (self.left.initial, self.right.initial);
        self.reduce_from([start])
    }

    /// The same from other pairs of states, which become the first positions.
    pub fn reduce_from(
        self,
        starts: impl IntoIterator<Item = (StateId, StateId)>,
    ) -> Result<Reduction, Limit> {
        let Self { left, right, options } = &self;
        let phase = options.game.opening();
        let starts = starts.into_iter().map(|(left, right)| Position { left, right, phase });
        // All ready moves share one last position, whose states mean nothing.
        let over = Position { left: left.initial, right: right.initial, phase: Phase::Over };
        let mut weigher = Weigher::new(left, right, options);
        let mut explorer = Explorer::new(starts, options.max_positions);
        while let Some(position) = explorer.next_position() {
            for challenge in self.challenges(position) {
                explorer.challenge()?;
                for answer in self.answers(challenge) {
                    let (l, r) = oriented(challenge.side, challenge.transition, answer);
                    let (l, r) = (left.edges[l], right.edges[r]);
                    let Some(weight) = weigher.weigh(l.label, r.label) else { continue };
                    let target = match challenge.next_phase {
                        Phase::Over => over,
                        phase => Position { left: l.to, right: r.to, phase },
                    };
                    explorer.answer(weight, target)?;
                }
            }
        }
        let (arena, positions) = explorer.finish(weigher.into_weights());
        Ok(Reduction { problem: self, arena: Arc::new(arena), positions })
    }
}

impl Reduction {
    pub fn challenges(&self, at: PositionId) -> impl Iterator<Item = (ChallengeId, Challenge)> {
        self.arena.challenges(at).zip(self.problem.challenges(self.positions[at]))
    }

    /// Every transition with which the minimizer may answer, whatever its weight.
    pub fn replies(&self, id: ChallengeId, challenge: Challenge) -> impl Iterator<Item = Reply> {
        let mut finite_answers = self.arena.answers_to(id);
        self.problem.answers(challenge).map(move |transition| {
            let (left, right) = self.problem.labels(challenge, transition);
            let weight = weights::weight(&self.problem.options, left, right);
            let id = if weight.is_finite() { finite_answers.next() } else { None };
            Reply { transition, weight, id }
        })
    }
}

/// Turns (left, right) into (on `side`, opposite), and the other way round.
fn oriented<T: Copy>(side: Side, first: T, second: T) -> (T, T) {
    side.pick((first, second), (second, first))
}
