//! Edits made in the text view, carried over to the drawing without disturbing its layout.

use super::read::read;
use super::write::occurrences;
use crate::drawing::{Drawing, State};
use crate::format::bends::{keep_bends, keep_spelling};
use crate::format::builder::DrawingBuilder;
use crate::format::error::ParseError;
use crate::format::input::Input;

/// The drawing that `text` describes, with what the notation does not say taken from `old`: the
/// heading, the order of the states, and the places and bends.
pub fn generate(old: &Drawing, text: &str) -> Result<Drawing, ParseError> {
    let builder = read(Input::new(text))?;
    let matching = match_states(old, &builder);
    let typed = builder.drawing;

    // The states that remain come first, in their old order.
    let mut states = Vec::new();
    let mut kept = vec![None; typed.states.len()];
    for (state, &matched) in old.states.iter().zip(&matching) {
        if let Some(matched) = matched {
            kept[matched] = Some(states.len());
            let name = keep_spelling(&state.name, &typed.states[matched].name);
            states.push(State { name, ..*state });
        }
    }
    let mut indices = Vec::new();
    for (state, kept) in typed.states.into_iter().zip(kept) {
        indices.push(kept.unwrap_or(states.len()));
        if kept.is_none() {
            states.push(state);
        }
    }

    let mut transitions = typed.transitions;
    for arrow in &mut transitions {
        arrow.from = indices[arrow.from];
        arrow.to = indices[arrow.to];
    }
    let new_index = |state: usize| Some(indices[(*matching.get(state)?)?]);
    keep_bends(&old.transitions, new_index, &mut transitions);
    let initial = typed.initial.map(|state| indices[state]);
    Ok(Drawing { name: old.name.clone(), initial, states, transitions, source: None })
}

/// Which typed state each old one has become. Names decide; a state whose name is gone was
/// renamed if a new name stands where the old one stood.
fn match_states(old: &Drawing, typed: &DrawingBuilder) -> Vec<Option<usize>> {
    let mut matching: Vec<_> = (old.states.iter().zip(occurrences(old)))
        .map(|(state, occurrence)| typed.find(&state.name, occurrence))
        .collect();
    let mut is_new = vec![true; typed.drawing.states.len()];
    for &matched in matching.iter().flatten() {
        is_new[matched] = false;
    }
    if old.transitions.len() == typed.drawing.transitions.len() {
        for (before, after) in old.mentioned_states().zip(typed.drawing.mentioned_states()) {
            if matching.get(before) == Some(&None) && is_new[after] {
                matching[before] = Some(after);
                is_new[after] = false;
            }
        }
    }
    // If exactly one name is gone and one is new, that state was renamed too.
    let lost: Vec<_> = (0..matching.len()).filter(|&state| matching[state].is_none()).collect();
    let gained: Vec<_> = (0..is_new.len()).filter(|&state| is_new[state]).collect();
    if let (&[lost], &[gained]) = (&lost[..], &gained[..]) {
        matching[lost] = Some(gained);
    }
    matching
}
