//! A readable part of the path-building game, with its values and both strategies.

use rustc_hash::FxHashSet;

use super::moves::{DrawnMove, situation_after};
use super::number::Number;
use super::worth::Outcome;
use crate::comparison::Solution;
use crate::game::arena::PositionId;
use crate::game::{Distance, Limit, Move, Numbering, Phase, Problem};
use crate::index::Id;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// Positions unfold by themselves until there are this many challenges.
const CHALLENGES_UNASKED: usize = 24;
/// A node lists this many of its moves, and also the optimal one.
const MOVES_PER_NODE: usize = 12;

/// Some positions of a game, with their moves.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    /// The positions, in breadth-first order from the root.
    pub positions: Vec<PositionNode>,
    /// How many positions the whole game has, unless they are too many to count.
    pub size: Option<usize>,
    /// Under the maximum lead, the lead and the greatest |lead| so far for which the values hold.
    pub lead: Option<[Number; 2]>,
}

/// A node of the maximizer.
#[derive(Clone, Debug, PartialEq)]
pub struct PositionNode {
    /// Its number, which stays the same for one solution.
    pub id: usize,
    /// The left and the right state.
    pub states: [usize; 2],
    /// What the rules remember there.
    pub phase: Phase,
    /// The value of a play that starts here.
    pub value: Number,
    /// The challenges that are listed. If there is none, the position is folded.
    pub challenges: Vec<ChallengeNode>,
    /// How many challenges are not listed.
    pub unlisted: usize,
}

/// A node of the minimizer.
#[derive(Clone, Debug, PartialEq)]
pub struct ChallengeNode {
    /// Its number, which stays the same for one solution.
    pub id: usize,
    /// The maximizer's move.
    pub step: DrawnMove,
    /// Its worth in a play that starts at its position.
    pub value: Number,
    /// Whether the maximizer's strategy takes this challenge.
    pub is_optimal: bool,
    /// The answers of finite weight that are listed.
    pub answers: Vec<AnswerEdge>,
    /// How many answers of finite weight are not listed.
    pub unlisted: usize,
}

/// A move of the minimizer.
#[derive(Clone, Debug, PartialEq)]
pub struct AnswerEdge {
    /// Its number, which stays the same for one solution.
    pub id: usize,
    /// The weight of the round that this answer completes.
    pub weight: Number,
    /// The id of the position that it leads to.
    pub target: usize,
    /// Whether the minimizer's strategy takes this answer.
    pub is_optimal: bool,
}

/// The positions nearest to `root`. Those in `unfolded` show their moves in any case. Under the
/// maximum lead, all values and strategies are those for the lead after `history`. The graph of a
/// linear game is empty.
pub fn graph(
    solution: &mut Solution,
    root: usize,
    unfolded: &[usize],
    history: &[Move],
) -> Result<Graph, Limit> {
    let Some(strategy) = solution.game.strategy() else { return Ok(Graph::default()) };
    let problem = &solution.problem;
    let numbering = solution.numbering.get_or_insert_with(|| Numbering::new(problem));
    let now = situation_after(problem, history);
    let mut order = vec![root.min(numbering.positions.len() - 1)];
    let mut listed = FxHashSet::from_iter(order.clone());
    let mut positions = Vec::new();
    let mut shown = 0;
    while let Some(&id) = order.get(positions.len()) {
        let at = PositionId::new(id);
        let position = numbering.positions[at];
        let situation = now.with(position);
        let count = problem.challenges(position).count();
        let is_open = shown == 0 || shown + count <= CHALLENGES_UNASKED || unfolded.contains(&id);
        let challenges = if is_open {
            challenges(problem, numbering, strategy, at, &situation)?
        } else {
            Vec::new()
        };
        shown += challenges.len();
        let answers = challenges.iter().flat_map(|challenge| &challenge.answers);
        order.extend(answers.map(|answer| answer.target).filter(|&target| listed.insert(target)));
        positions.push(PositionNode {
            id,
            states: position.states().map(Id::index),
            phase: position.phase,
            value: Number::new(&strategy.value(&situation)?),
            unlisted: count - challenges.len(),
            challenges,
        });
    }
    let has_lead = problem.options.distance == Distance::MaxLead;
    let lead = has_lead.then(|| [now.lead, now.peak].map(|number| Number::new(&Value::of(number))));
    let size = numbering.is_whole.then(|| numbering.positions.len());
    Ok(Graph { positions, size, lead })
}

fn challenges(
    problem: &Problem,
    numbering: &mut Numbering,
    strategy: &mut dyn Strategy,
    position: PositionId,
    at: &Situation,
) -> Result<Vec<ChallengeNode>, Limit> {
    let firsts = numbering.unfold(problem, position);
    let mut next_answer = firsts.answer;
    let optimal = strategy.challenge(at)?;
    let mut nodes = Vec::new();
    for (challenge, id) in problem.challenges(at.position).zip(firsts.challenge..) {
        let first_answer = next_answer;
        next_answer += problem.finite_answers(challenge).count();
        let is_optimal = Some(challenge) == optimal;
        if nodes.len() >= MOVES_PER_NODE && !is_optimal {
            continue;
        }
        let best = strategy.answer(at, challenge)?;
        let mut answers = Vec::new();
        let mut worth = problem.options.distance.of_mismatch(1);
        for (place, answer) in problem.finite_answers(challenge).enumerate() {
            let is_optimal = Some(answer) == best;
            if is_optimal
                && let Some(outcome) = Outcome::of(problem, strategy, at, challenge, answer)?
            {
                worth = outcome.worth.value;
            }
            if place < MOVES_PER_NODE || is_optimal {
                answers.push(AnswerEdge {
                    id: first_answer + place,
                    weight: Number::new(&problem.weight(challenge, answer)),
                    target: numbering.positions.intern(problem.target(challenge, answer)).index(),
                    is_optimal,
                });
            }
        }
        nodes.push(ChallengeNode {
            id,
            step: DrawnMove::challenge(problem, challenge),
            value: Number::new(&worth),
            is_optimal,
            unlisted: next_answer - first_answer - answers.len(),
            answers,
        });
    }
    Ok(nodes)
}

/// The ids of the nodes that `moves` visit: the first position, and then a challenge and a position
/// in turn. It ends before an answer of infinite weight.
pub fn trail(solution: &mut Solution, moves: &[Move]) -> Vec<usize> {
    let problem = &solution.problem;
    let numbering = solution.numbering.get_or_insert_with(|| Numbering::new(problem));
    let mut position = PositionId::default();
    let mut trail = vec![position.index()];
    for round in moves.chunks(2) {
        let ids = numbering.unfold(problem, position).challenge..;
        let mut challenges = problem.challenges(numbering.positions[position]).zip(ids);
        let made = challenges.find(|(made, _)| Move::new(made.side, made.step) == round[0]);
        let Some((challenge, id)) = made else { break };
        trail.push(id);
        let side = challenge.side.other();
        let mut answers = problem.finite_answers(challenge);
        let made = answers.find(|&made| Some(&Move::new(side, made)) == round.get(1));
        let Some(answer) = made else { break };
        position = numbering.positions.intern(problem.target(challenge, answer));
        trail.push(position.index());
    }
    trail
}
