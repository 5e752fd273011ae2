//! The subset construction along the optimal play of a linear game, in the user's own states.

use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;
use super::number::Number;
use crate::comparison::Solution;
use crate::game::{Challenge, Distance, Limit, Side, WeakMove};
use crate::index::{Id, sorted_set};
use crate::lts::StateId;
use crate::number::Value;

/// Only this many rounds are listed, because nobody reads on for longer.
const MAX_ROUNDS: usize = 40;
/// A construction with more moves than this is too long to read, and is not listed.
const MAX_MOVES: usize = 24;

/// Where the players can be after a part of the maximizer's path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubsetStep {
    /// The side of the maximizer's path.
    pub side: Side,
    /// The transition that led here, unless the path begins here.
    pub challenge: Option<usize>,
    /// With silent steps, what that move is made of.
    pub weak_move: Option<WeakMove>,
    /// The maximizer's state.
    pub hers: usize,
    /// The states that the minimizer reaches by rounds that weigh 0 or less than the value.
    pub his: Vec<usize>,
    /// Where weights add up, the sum with which the minimizer reaches each of his states.
    pub sums: Vec<Number>,
}

/// A step before each path and after each challenge, and whether the steps cover the whole play.
pub fn subset_steps(solution: &mut Solution) -> Result<(Vec<SubsetStep>, bool), Limit> {
    let rounds = solution.play()?.stem;
    let problem = solution.problem();
    let is_weighted = problem.options.distance == Distance::Pointwise;
    let is_cheap =
        |weight: Value| weight == Value::ZERO || is_weighted && weight < *solution.value();
    let numbers = |states: &[StateId]| states.iter().map(|state| state.index()).collect();

    let mut all = Vec::new();
    let mut played = problem.start().states();
    let mut path = None;
    let mut his = Vec::new();
    for round in rounds.iter().take(MAX_ROUNDS) {
        let side = round.side;
        let [own, other] = [side, side.other()].map(|side| problem.moves(side));
        let [hers, answering] = side.orient(played);
        if std::mem::replace(&mut path, round.path) != round.path {
            his = vec![answering];
            let (hers, his) = (hers.index(), numbers(&his));
            all.push(SubsetStep {
                side,
                challenge: None,
                weak_move: None,
                hers,
                his,
                sums: Vec::new(),
            });
        }
        let mut challenges = own.challenges(hers);
        let Some(step) = challenges.find(|step| step.number as usize == round.challenge) else {
            break;
        };
        let weight = |answer| problem.weights.between(side.orient([step.letter, answer]));
        his = sorted_set(other.targets(&his, step.letter, |answer| is_cheap(weight(answer))));
        all.push(SubsetStep {
            side,
            challenge: Some(round.challenge),
            weak_move: round.weak_move(side).cloned(),
            hers: step.to.index(),
            his: numbers(&his),
            sums: Vec::new(),
        });
        let mut answers = other.answers(answering, step.letter);
        if let Some(answer) = answers.find(|answer| Some(answer.number as usize) == round.answer) {
            played = side.orient([step.to, answer.to]);
        }
    }
    Ok((all, rounds.len() <= MAX_ROUNDS))
}

/// One of the maximizer's moves in the subset construction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SubsetMove {
    /// The move, with the maximizer's states before it and after it.
    pub challenge: DrawnMove,
    /// The minimizer's states before the move and after it.
    pub his: [Vec<usize>; 2],
}

/// The whole construction, with the answers that weigh at most the value. As no set in it is empty,
/// it shows that no path gets the maximizer more. It is given only for a game of a single path in
/// which the greatest weight counts, if the value is finite and the list is short.
pub fn all_subsets(solution: &Solution) -> Option<Vec<SubsetMove>> {
    let problem = solution.problem();
    let game = problem.options.game;
    let bound = solution.value();
    let is_weighted = problem.options.distance == Distance::Pointwise && bound.is_finite();
    let is_one_path = game.is_linear() && game.depth() == Some(1) && !game.has_ready_move();
    if !is_one_path || !(is_weighted || *bound == Value::ZERO) {
        return None;
    }
    let opening = |(side, phase): (Side, _)| {
        let [hers, his] = side.orient(problem.start().states());
        (side, phase, hers, vec![his])
    };
    let mut nodes = Vec::from_iter(game.sides(game.opening()).map(opening));
    let mut moves = Vec::new();
    for index in 0.. {
        let Some((side, next_phase, hers, his)) = nodes.get(index).cloned() else { break };
        for step in problem.moves(side).challenges(hers) {
            let is_cheap =
                |answer| problem.weights.between(side.orient([step.letter, answer])) <= *bound;
            let after =
                sorted_set(problem.moves(side.other()).targets(&his, step.letter, is_cheap));
            let challenge = Challenge { side, hers, his: *his.first()?, step, next_phase };
            moves.push(SubsetMove {
                challenge: DrawnMove::challenge(problem, challenge),
                his: [&his, &after]
                    .map(|states| states.iter().map(|state| state.index()).collect()),
            });
            if moves.len() > MAX_MOVES {
                return None;
            }
            let next = (side, next_phase, step.to, after);
            if !nodes.contains(&next) {
                nodes.push(next);
            }
        }
    }
    Some(moves)
}
