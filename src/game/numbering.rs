//! Numbers for the nodes of a game that may be too large to build.

use rustc_hash::FxHashMap;

use super::arena::PositionId;
use super::position::Position;
use super::problem::Problem;
use crate::index::{Interner, ids};

/// A game with up to this many answers is numbered whole.
const MAX_ANSWERS: usize = 100_000;

/// A node keeps the number that it has got. In a game that is numbered whole, it is the one that the
/// node has in the arena.
#[derive(Default)]
pub struct Numbering {
    pub positions: Interner<PositionId, Position>,
    /// Whether every position of the game has a number.
    pub is_whole: bool,
    firsts: FxHashMap<PositionId, Firsts>,
    next: Firsts,
}

/// The numbers of a position's first challenge and of the first answer of finite weight there. The
/// others follow in order.
#[derive(Clone, Copy, Default)]
pub struct Firsts {
    pub challenge: usize,
    pub answer: usize,
}

impl Numbering {
    pub fn new(problem: &Problem) -> Self {
        let mut numbering = Self::default();
        numbering.positions.intern(problem.start());
        for id in ids(0..MAX_ANSWERS) {
            numbering.is_whole = numbering.firsts.len() == numbering.positions.len();
            if numbering.is_whole || numbering.next.answer > MAX_ANSWERS {
                break;
            }
            numbering.unfold(problem, id);
        }
        numbering
    }

    /// Numbers the moves of a position, and the positions that they lead to.
    pub fn unfold(&mut self, problem: &Problem, id: PositionId) -> Firsts {
        *self.firsts.entry(id).or_insert_with(|| {
            let firsts = self.next;
            for challenge in problem.challenges(self.positions[id]) {
                self.next.challenge += 1;
                for answer in problem.finite_answers(challenge) {
                    self.next.answer += 1;
                    self.positions.intern(problem.target(challenge, answer));
                }
            }
            firsts
        })
    }
}
