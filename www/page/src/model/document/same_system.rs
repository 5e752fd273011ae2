//! Tells a change of a system from a change of its picture.

use ltsdist::document::{Arrow, Drawing, State};
use ltsdist::unstable::drawing;

/// Whether two drawings have the same states and transitions, wherever those are placed.
pub fn is_same_system(a: &Drawing, b: &Drawing) -> bool {
    has_same_states(a, b)
        && a.transitions.iter().map(transition).eq(b.transitions.iter().map(transition))
}

/// Whether two drawings look the same. Their headings and their texts may differ.
pub fn is_same_picture(a: &Drawing, b: &Drawing) -> bool {
    a.initial == b.initial && a.states == b.states && a.transitions == b.transitions
}

/// Whether there is neither a state nor a text.
pub fn is_empty(drawing: &Drawing) -> bool {
    drawing.states.is_empty() && drawing::source(drawing).is_none()
}

/// Whether two drawings have the same states, so that a choice among them holds for both.
pub fn has_same_states(a: &Drawing, b: &Drawing) -> bool {
    a.initial == b.initial && a.states.iter().map(name).eq(b.states.iter().map(name))
}

fn name(state: &State) -> &str {
    &state.name
}

fn transition(arrow: &Arrow) -> (usize, &str, usize) {
    (arrow.from, &arrow.label, arrow.to)
}
