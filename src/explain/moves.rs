//! A move in the states and transitions of its system, and where some moves lead.

use serde::{Deserialize, Serialize};

use crate::game::{Challenge, Move, Options, Problem, WeakMove};
use crate::lts::{Lts, Successor};
use crate::strategy::Situation;

/// A move with no more transitions than this is never abridged.
const SHORT_MOVE: usize = 8;
/// An abridged move keeps this many transitions at each end.
const KEPT_AT_ENDS: usize = 2;
/// A move passes a state at most twice, so one with more steps lies in a system that is too large
/// to draw whole.
const MAX_STEPS: usize = 600;

/// A challenge or an answer, with all that it takes to name it and to draw it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DrawnMove {
    /// The name by which the engine and links know the move. Its number is no index into the
    /// drawing.
    pub id: Move,
    /// The state where it begins.
    pub from: usize,
    /// The state where it ends.
    pub to: usize,
    /// The transition whose label it has. A silent move has none.
    pub visible: Option<usize>,
    /// How many of its steps are silent.
    pub silent_steps: usize,
    /// The transitions that it walks, in order. They are abridged if no drawing could show them.
    pub transitions: Vec<usize>,
}

impl DrawnMove {
    /// A move of `system`. `weak` is what the engine gives with the move if there are silent steps.
    pub fn new(system: &Lts, options: &Options, id: Move, weak: Option<&WeakMove>) -> Self {
        let transition = |number| system.transition(number).expect("the engine's moves exist");
        let (from, to, transitions) = match weak {
            Some(weak) => (weak.from, weak.to, weak.steps.clone()),
            None => {
                let number = id.transition().expect("a move with no transition is an empty move");
                let only = transition(number);
                (only.from, only.to, vec![number])
            }
        };
        let is_visible = |&number: &usize| !options.is_silent(transition(number).label);
        let visible = transitions.iter().copied().find(is_visible);
        let silent_steps = transitions.len() - usize::from(visible.is_some());
        let mut drawn = Self { id, from, to, visible, silent_steps, transitions };
        if drawn.transitions.len() > MAX_STEPS {
            drawn.transitions = drawn.abridged().collect();
        }
        drawn
    }

    pub(super) fn challenge(problem: &Problem, challenge: Challenge) -> Self {
        let Challenge { side, hers, step, .. } = challenge;
        Self::in_problem(
            problem,
            Move::new(side, step),
            problem.weak_move(side, hers, step).as_ref(),
        )
    }

    pub(super) fn answer(problem: &Problem, challenge: Challenge, answer: Successor) -> Self {
        let side = challenge.side.other();
        let weak = problem.weak_move(side, challenge.his, answer);
        Self::in_problem(problem, Move::new(side, answer), weak.as_ref())
    }

    pub(super) fn in_problem(problem: &Problem, id: Move, weak: Option<&WeakMove>) -> Self {
        Self::new(problem.system(id.side()), &problem.options, id, weak)
    }

    /// Whether it is the silent move of no steps.
    pub fn is_empty(&self) -> bool {
        self.transitions.is_empty()
    }

    /// The transitions of the move. Of a long move, only the first ones, the visible one and the
    /// last ones are given.
    pub fn abridged(&self) -> impl Iterator<Item = usize> {
        let length = self.transitions.len();
        let middle = if length > SHORT_MOVE { KEPT_AT_ENDS..length - KEPT_AT_ENDS } else { 0..0 };
        let is_kept = move |&(place, transition): &(usize, usize)| {
            !middle.contains(&place) || self.visible == Some(transition)
        };
        self.transitions.iter().copied().enumerate().filter(is_kept).map(|(_, kept)| kept)
    }
}

/// Where the play is after as many rounds of `history` as are complete, legal and of finite weight.
pub(super) fn situation_after(problem: &Problem, history: &[Move]) -> Situation {
    let after = |at: &Situation, round: &[Move]| {
        let challenge = problem.challenge_named(at.position, round[0])?;
        at.after(problem, challenge, problem.answer_named(challenge, round[1])?)
    };
    let mut at = Situation::at(problem.start());
    for round in history.chunks_exact(2) {
        let Some(next) = after(&at, round) else { break };
        at = next;
    }
    at
}
