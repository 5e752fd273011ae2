//! A finite automaton as a system whose traces tell the words that it accepts.
//!
//! The traces are each accepted word followed by `✓`, and the beginnings of those. So the traces of
//! one automaton are among those of another exactly if its language is part of the other's.
//!
//! That takes three changes. An accepting state gets a last step `✓`. A state that cannot lead to
//! acceptance is dropped, as it would add traces that begin no word. Empty moves are replaced by
//! the moves that they lead to, so that the result holds with and without silent steps.

use rustc_hash::{FxHashMap, FxHashSet};

use super::builder::DrawingBuilder;
use super::error::ParseError;
use super::input::Input;
use super::limits::MAX_TRANSITIONS;
use crate::drawing::{Arrow, Drawing};
use crate::index::{Groups, Id};
use crate::lts::StateId;

/// The label of the last step of an accepted word.
pub const ACCEPTANCE: &str = "✓";
/// The most transitions that are looked at, as each state follows its empty moves anew.
const MAX_WORK: usize = 20 * MAX_TRANSITIONS;

/// The system of the words that lead from the initial state of `automaton` to an `accepting` one.
pub fn accepted_words<'a>(
    input: Input<'a>,
    automaton: &Drawing,
    accepting: &[usize],
) -> Result<DrawingBuilder<'a>, ParseError> {
    let at = input.text();
    if automaton.transitions.iter().any(|arrow| arrow.label == ACCEPTANCE) {
        let cause = format!("‘{ACCEPTANCE}’ ends an accepted word, so no letter may be called so");
        return Err(input.error_at(at.find(ACCEPTANCE).unwrap_or(0), cause));
    }
    let can_accept = automaton.reached_from(accepting, |arrow| [arrow.to, arrow.from]);
    let accepting: FxHashSet<usize> = accepting.iter().copied().collect();
    let useful =
        (automaton.transitions.iter().enumerate()).filter(|(_, arrow)| can_accept[arrow.to]);
    let leaving = useful.map(|(index, arrow)| (StateId::new(arrow.from), index));
    let leaving = Groups::new(automaton.states.len(), leaving);

    // The states that remain, in the order in which they are found, and the new number of each.
    let mut kept = Vec::from_iter(automaton.initial);
    let mut numbers = FxHashMap::from_iter(automaton.initial.map(|state| (state, 0)));
    let mut builder = DrawingBuilder::new(input);
    let mut last_steps = Vec::new();
    let mut work = 0;
    for from in 0.. {
        let Some(&state) = kept.get(from) else { break };
        let mut closure = FxHashSet::from_iter([state]);
        let mut open = vec![state];
        let mut added = FxHashSet::default();
        while let Some(state) = open.pop() {
            for &index in &leaving[StateId::new(state)] {
                let Arrow { label, to, .. } = &automaton.transitions[index];
                work += 1;
                if matches!(&**label, "tau" | "τ") {
                    open.extend(closure.insert(*to).then_some(*to));
                } else if added.insert((label, to)) {
                    let to = *numbers.entry(*to).or_insert_with(|| {
                        kept.push(*to);
                        kept.len() - 1
                    });
                    builder.add_transition(at, Arrow::new(from, label, to))?;
                }
            }
        }
        if work > MAX_WORK {
            return Err(input.error(at, "the automaton has too many empty moves to follow"));
        }
        last_steps.extend(closure.iter().any(|state| accepting.contains(state)).then_some(from));
    }

    builder.drawing.name.clone_from(&automaton.name);
    builder.drawing.states = kept.iter().map(|&state| automaton.states[state].clone()).collect();
    builder.assume_initial();
    if !last_steps.is_empty() {
        let end = builder.add_state(at, "accepted")?;
        for from in last_steps {
            builder.add_transition(at, Arrow::new(from, ACCEPTANCE, end))?;
        }
    }
    Ok(builder)
}
