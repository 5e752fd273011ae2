//! Why the discrete distance is 0: the pairs of states to which the minimizer keeps the play.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::comparison::Solution;
use crate::game::arena::PositionId;
use crate::game::{Limit, Phase, Position, Problem};
use crate::index::{Id, Interner};
use crate::strategy::{Situation, Strategy};

/// A bisimulation if the maximizer is free, and else a simulation of the side that she is on. With
/// silent steps it is a weak one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relation {
    /// The phase of the game in which the minimizer keeps to the relation.
    pub phase: Phase,
    /// Left and right states, in the order in which plays reach them.
    pub pairs: Vec<[usize; 2]>,
}

/// One relation for each phase of a branching game. The solution's discrete distance must be 0.
pub fn relations(solution: &mut Solution) -> Result<Vec<Relation>, Limit> {
    let problem = Arc::clone(solution.problem());
    let Some(strategy) = solution.game.strategy() else { return Ok(Vec::new()) };
    let mut members = Interner::<PositionId, Position>::default();
    for &position in reachable(&problem, strategy)?.iter() {
        // A pair belongs to every phase in which the maximizer may challenge there.
        for (_, phase) in problem.options.game.sides(position.phase) {
            if phase != Phase::Over {
                members.intern(Position { phase, ..position });
            }
        }
    }
    let mut relations: Vec<Relation> = Vec::new();
    for member in members.iter() {
        let pair = member.states().map(Id::index);
        match relations.iter_mut().find(|relation| relation.phase == member.phase) {
            Some(relation) => relation.pairs.push(pair),
            None => relations.push(Relation { phase: member.phase, pairs: vec![pair] }),
        }
    }
    Ok(relations)
}

/// The positions that any challenges reach against the minimizer's strategy, in breadth-first
/// order.
fn reachable(
    problem: &Problem,
    strategy: &mut dyn Strategy,
) -> Result<Interner<PositionId, Position>, Limit> {
    let mut found = Interner::default();
    found.intern(problem.start());
    let mut next = 0;
    let mut moves = 0;
    while let Some(&position) = found.get(next) {
        for challenge in problem.challenges(position) {
            if let Some(answer) = strategy.answer(&Situation::at(position), challenge)? {
                found.intern(problem.target(challenge, answer));
            }
            moves += 1;
        }
        problem.budget().check(found.len(), moves)?;
        next += 1;
    }
    Ok(found)
}
