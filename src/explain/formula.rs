//! Why the discrete distance is ∞: a Hennessy–Milner formula, read off the maximizer's strategy.
//!
//! A challenge on the left becomes ⟨a⟩ and one on the right \[a\], over one part for each answer.
//! The maximizer takes the quickest way, so no formula that the game allows is nested less deeply.
//!
//! In a specification ⟨a⟩ speaks of the may moves whose range includes that of a, and \[a\] of the
//! must moves whose range lies inside it.

use std::fmt;
use std::sync::Arc;

use crate::comparison::Solution;
use crate::game::{Position, Problem, Side};
use crate::index::sorted_set;
use crate::lts::{Label, Letter, StateId};
use crate::strategy::{Situation, Strategy};

/// A longer formula explains nothing. This also bounds every recursion here.
const MAX_MODALITIES: usize = 60;

/// A modality over its parts.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// ⟨a⟩ says that some move with the label leads to where all parts hold. Otherwise it is \[a\]:
    /// every such move leads to where one of them holds.
    pub is_diamond: bool,
    /// Whether it speaks of weak moves, and is written ⟨⟨a⟩⟩ or \[\[a\]\].
    pub is_weak: bool,
    /// The label of the modality, which is `tau` for a silent move.
    pub label: Label,
    /// The formulas under the modality. If there are none, ⟨a⟩ is followed by tt and \[a\] by ff.
    pub parts: Vec<Formula>,
    letter: Letter,
}

/// A formula that holds on the left and fails on the right, if there is a short one. The
/// solution's game must be a branching one, and its discrete or Cantor distance not 0.
pub fn formula(solution: &mut Solution) -> Option<Formula> {
    let problem = Arc::clone(solution.problem());
    let strategy = solution.game.strategy()?;
    distinguish(&problem, strategy, problem.start(), &mut { MAX_MODALITIES })
}

fn distinguish(
    problem: &Problem,
    strategy: &mut dyn Strategy,
    at: Position,
    budget: &mut usize,
) -> Option<Formula> {
    *budget = budget.checked_sub(1)?;
    let challenge = strategy.challenge(&Situation::at(at)).ok()??;
    let is_diamond = challenge.side == Side::Left;
    let answering = challenge.side.other();
    let mut parts = Vec::<Formula>::new();
    for answer in problem.finite_answers(challenge) {
        // One part often deals with several answers.
        let tells_apart =
            |part: &Formula| part.among(problem, answering, &[answer.to]).is_empty() == is_diamond;
        if !parts.iter().any(tells_apart) {
            parts.push(distinguish(problem, strategy, problem.target(challenge, answer), budget)?);
        }
    }
    let label = problem.label(challenge.side, challenge.hers, challenge.step)?;
    Some(Formula {
        is_diamond,
        is_weak: problem.options.is_weak(),
        label: problem.options.read(&label).1.into_owned(),
        parts,
        letter: challenge.step.letter,
    })
}

impl Formula {
    /// The `states` on this `side` in which the formula holds, in their given order.
    fn among(&self, problem: &Problem, side: Side, states: &[StateId]) -> Vec<StateId> {
        let challenged = if self.is_diamond { Side::Left } else { Side::Right };
        let fits = |own| problem.weights.refines(challenged.orient([self.letter, own]));
        let after = |states: &[StateId]| {
            problem.moves(side).targets_in_round(challenged, states, self.letter, fits)
        };
        let targets = sorted_set(after(states));
        let parts =
            Vec::from_iter(self.parts.iter().map(|part| part.among(problem, side, &targets)));
        let holds = |&state: &StateId| {
            let mut targets = after(&[state]).into_iter();
            if self.is_diamond {
                targets.any(|to| parts.iter().all(|part| part.binary_search(&to).is_ok()))
            } else {
                targets.all(|to| parts.iter().any(|part| part.binary_search(&to).is_ok()))
            }
        };
        states.iter().copied().filter(holds).collect()
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (brackets, connective, constant) = if self.is_diamond {
            (["⟨", "⟩"], " ∧ ", "tt")
        } else {
            (["[", "]"], " ∨ ", "ff")
        };
        let [open, close] =
            brackets.map(|bracket| bracket.repeat(if self.is_weak { 2 } else { 1 }));
        write!(f, "{open}{}{close}", self.label)?;
        match &self.parts[..] {
            [] => f.write_str(constant),
            [part] => part.fmt(f),
            parts => {
                let parts = Vec::from_iter(parts.iter().map(Self::to_string));
                write!(f, "({})", parts.join(connective))
            }
        }
    }
}
