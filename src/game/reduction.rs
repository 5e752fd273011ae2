//! The paper's reduction: two systems and the rules of a game become one arena.

use std::sync::{Arc, OnceLock};

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::arena::{Answer, AnswerId, Arena, ChallengeId, Explorer, PositionId, WeightId};
use super::grid::Grid;
use super::limit::Limit;
use super::position::{Challenge, Position};
use super::problem::{Problem, letters};
use super::weights::Weights;
use crate::budget::Budget;
use crate::index::{IdVec, Interner};
use crate::lts::{LabelId, Letter, Successor};

/// An arena with the way back to the systems. It stores no transition with a move: the moves of a
/// position are listed again, in the same order, when someone asks.
#[derive(Debug)]
pub struct Reduction {
    pub problem: Arc<Problem>,
    pub arena: Arc<Arena>,
    pub positions: IdVec<PositionId, Position>,
    /// The ids are made when they are first needed, so that they take no memory while a solver
    /// runs.
    ids: OnceLock<FxHashMap<Position, PositionId>>,
}

/// Which part of a game to build: what its starts reach by rounds of finite weight.
pub struct Scope<'a> {
    /// The starts become the first positions of the arena.
    pub starts: Vec<Position>,
    pub budget: Budget,
    /// Positions that are known to have the value ∞. They become one, with a challenge that has no
    /// answer, and no play may be led there.
    pub is_infinite: Option<&'a mut Test<'a>>,
    /// Whether to add the positions to which an empty challenge would lead. In a quotient they are
    /// where the inert steps of the user's systems lead.
    pub follows_empty_challenges: bool,
}

type Test<'a> = dyn FnMut(Position) -> Result<bool, Limit> + 'a;

impl Scope<'_> {
    pub fn whole(problem: &Problem) -> Self {
        Self {
            starts: vec![problem.start()],
            budget: problem.budget(),
            is_infinite: None,
            follows_empty_challenges: false,
        }
    }
}

impl Reduction {
    /// A position gets the same id each time that the same scope is built.
    pub fn new(problem: &Arc<Problem>, mut scope: Scope) -> Result<Arc<Self>, Limit> {
        let mut explorer = Explorer::new(scope.starts, scope.budget);
        let mut weights = WeightIds::new(&problem.weights);
        let mut grid = Grid::new(problem);
        let mut sink = None;
        while let Some(position) = explorer.next_position() {
            if sink == Some(position) {
                explorer.challenge()?;
                continue;
            }
            for challenge in problem.challenges(position) {
                explorer.challenge()?;
                for answer in problem.finite_answers(challenge) {
                    let mut target = problem.target(challenge, answer);
                    let target = grid.id(target, || {
                        if let Some(is_infinite) = &mut scope.is_infinite
                            && is_infinite(target)?
                        {
                            target = *sink.get_or_insert(target);
                        }
                        Ok(explorer.positions.intern(target))
                    })?;
                    let weight = weights.id(letters(challenge, answer));
                    explorer.answer_by_id(Answer { weight, target })?;
                }
            }
            if scope.follows_empty_challenges {
                for target in after_empty_challenges(problem, position) {
                    explorer.positions.intern(target);
                }
                explorer.check_size()?;
            }
        }
        let (arena, positions) = explorer.finish(weights.distinct.into_keys());
        let problem = Arc::clone(problem);
        Ok(Arc::new(Self { problem, arena: Arc::new(arena), positions, ids: OnceLock::new() }))
    }

    /// The id of a position, which must be within the scope that was built.
    pub fn id(&self, position: Position) -> PositionId {
        self.find(position).expect("the position is in the arena")
    }

    pub fn find(&self, position: Position) -> Option<PositionId> {
        if position == self.positions[PositionId::default()] {
            return Some(PositionId::default());
        }
        let all = || self.positions.iter().copied().zip(self.positions.ids()).collect();
        self.ids.get_or_init(all).get(&position).copied()
    }

    pub fn challenges(&self, at: PositionId) -> impl Iterator<Item = (ChallengeId, Challenge)> {
        self.arena.challenges(at).zip(self.problem.challenges(self.positions[at]))
    }

    /// The answers of finite weight to a challenge. An arena has no others.
    pub fn answers(
        &self,
        id: ChallengeId,
        challenge: Challenge,
    ) -> impl Iterator<Item = (AnswerId, Successor)> {
        self.arena.answers_to(id).zip(self.problem.finite_answers(challenge))
    }
}

fn after_empty_challenges(problem: &Problem, at: Position) -> impl Iterator<Item = Position> {
    problem.options.game.sides(at.phase).flat_map(move |(side, next_phase)| {
        let [hers, his] = side.orient(at.states());
        let step = Successor { letter: Letter::SILENT, to: hers, number: 0 };
        let challenge = Challenge { side, hers, his, step, next_phase };
        problem.answers(challenge).map(move |answer| problem.target(challenge, answer))
    })
}

/// Numbers the finite weights, and does the exact arithmetic once for a pair of letters.
struct WeightIds<'a> {
    weights: &'a Weights,
    known: FxHashMap<(LabelId, LabelId), WeightId>,
    distinct: Interner<WeightId, RBig>,
}

impl<'a> WeightIds<'a> {
    /// Systems with many labels would fill the memory with pairs that occur once.
    const MAX_KNOWN: usize = 1 << 20;

    fn new(weights: &'a Weights) -> Self {
        Self { weights, known: FxHashMap::default(), distinct: Interner::default() }
    }

    /// The id of the weight of two letters, which must be finite.
    #[inline]
    fn id(&mut self, letters: [Letter; 2]) -> WeightId {
        if self.known.len() == Self::MAX_KNOWN {
            self.known.clear();
        }
        *self.known.entry(letters.map(Letter::label).into()).or_insert_with(|| {
            let weight = self.weights.between(letters);
            self.distinct.intern(weight.finite().cloned().unwrap_or_default())
        })
    }
}
