//! What the optimal play of the branching counterpart shows about a linear game.
//!
//! The maximizer can lay down each run of its challenges on one side as one path. If the minimizer
//! never had a choice in that play, he has none against those paths either, and the two games have
//! the same value.

use std::sync::Arc;

use crate::game::{Play, Problem};
use crate::strategy::{Path, Plan};

pub struct AsPaths {
    /// The maximizer's paths, or `None` if the play is empty.
    pub plan: Option<Arc<Plan>>,
    /// The counterpart's play, with the number of each round's path.
    pub play: Play,
    /// Whether the minimizer never has two answers of finite weight in the play.
    pub is_forced: bool,
}

pub fn as_paths(problem: &Problem, mut play: Play) -> AsPaths {
    let cycle_start = play.stem.len();
    let mut plans: Vec<Plan> = Vec::new();
    let mut position = problem.start();
    let mut is_forced = true;
    for (index, round) in play.stem.iter_mut().chain(&mut play.cycle).enumerate() {
        let side = round.side;
        let challenge = problem
            .challenges(position)
            .find(|found| found.side == side && found.step.number as usize == round.challenge)
            .expect("the optimal play is legal");
        let mut plan = plans.pop_if(|plan| plan.path.side == side).unwrap_or_else(|| {
            let (phase, start) = (challenge.next_phase, position.states());
            Plan::ending(Path { side, phase, start, steps: Vec::new() })
        });
        if index == cycle_start {
            plan.cycle_start = Some(plan.path.steps.len());
        }
        plan.path.steps.push(challenge.step);
        round.path = Some(plans.len());
        plans.push(plan);

        is_forced = is_forced && problem.finite_answers(challenge).nth(1).is_none();
        let mut answers = problem.answers(challenge);
        if let Some(answer) = answers.find(|answer| Some(answer.number as usize) == round.answer) {
            position = problem.target(challenge, answer);
        }
    }
    let plan = plans.into_iter().rfold(None, |next, mut plan| {
        plan.next.extend(next.map(|next| (None, next)));
        Some(Arc::new(plan))
    });
    AsPaths { plan, play, is_forced }
}
