//! What an editor of CCS needs: the processes of a text, the drawing of one, and its terms.

use rustc_hash::FxHashMap;

use super::calls::CallGraph;
use super::state_space::StateSpace;
use super::statement::parse;
use crate::drawing::{Drawing, Language, Source, State};
use crate::format::bends::keep_bends;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::warning::Warning;

/// The processes of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    /// All of them, as the text orders them.
    pub processes: Vec<String>,
    /// Those that are no part of another, the likeliest to be compared first. There is at least one.
    pub likely: Vec<String>,
    /// What may not mean what its author thinks.
    pub warnings: Vec<Warning>,
}

/// The processes that `text` defines.
///
/// # Errors
/// At the first fault of its syntax, or the first name that it does not define.
pub fn outline(text: &str) -> Result<Outline, ParseError> {
    let program = parse(Input::new(text))?;
    let spelled =
        |names: &[_]| names.iter().map(|&name| program.terms.names[name].clone()).collect();
    Ok(Outline {
        processes: spelled(&program.processes),
        likely: spelled(&CallGraph::new(&program).whole_processes()),
        warnings: program.warnings.clone(),
    })
}

/// The drawing of `source`, with the heading, the places and the bends of `old`.
pub fn generate(old: &Drawing, source: &Source) -> Result<Drawing, ParseError> {
    let mut program = parse(Input::new(&source.text))?;
    let mut new = StateSpace::of(&mut program, &source.process)?.drawing(&program)?;
    let old_process = old.source.as_ref().map(|old| &old.process);
    // A heading that names a process would mislead above another.
    let names_process = old_process == Some(&old.name) || program.find(&old.name).is_some();
    if !old.name.is_empty() && !names_process {
        new.name.clone_from(&old.name);
    }
    let matching = match_states(old, &new, old_process == Some(&source.process));
    for (state, &matched) in old.states.iter().zip(&matching) {
        if let Some(matched) = matched {
            let name = std::mem::take(&mut new.states[matched].name);
            new.states[matched] = State { name, ..*state };
        }
    }
    keep_bends(&old.transitions, |state| *matching.get(state)?, &mut new.transitions);
    Ok(new)
}

/// The whole term of each state, if the drawing has CCS as its source and agrees with it.
pub fn terms(drawing: &Drawing) -> Option<Vec<String>> {
    let source = drawing.source.as_ref().filter(|source| source.language == Language::Ccs)?;
    let mut program = parse(Input::new(&source.text)).ok()?;
    let space = StateSpace::of(&mut program, &source.process).ok()?;
    let is_current = drawing.is_same_system(&space.drawing(&program).ok()?);
    is_current.then(|| space.terms(&program))
}

/// Which new state each old one has become. Names decide. A number is no name, as every edit may
/// shift it: such a state, or one whose name is gone, is found by the labels that lead to it.
fn match_states(old: &Drawing, new: &Drawing, is_same_process: bool) -> Vec<Option<usize>> {
    let mut by_name = FxHashMap::default();
    for (index, state) in new.states.iter().enumerate() {
        if state.name != index.to_string() {
            by_name.insert(&state.name, index);
        }
    }
    let mut matching: Vec<_> = old.states.iter().map(|state| by_name.remove(&state.name)).collect();
    let mut is_free = vec![true; new.states.len()];
    for &matched in matching.iter().flatten() {
        is_free[matched] = false;
    }
    if let Some(initial @ None) = old.initial.and_then(|state| matching.get_mut(state))
        && is_same_process
        && is_free[0]
    {
        *initial = Some(0);
        is_free[0] = false;
    }

    let mut targets = FxHashMap::<_, Vec<usize>>::default();
    for arrow in new.transitions.iter().rev() {
        targets.entry((arrow.from, &arrow.label)).or_default().push(arrow.to);
    }
    // Transitions are generated breadth first, so a source is matched before its targets.
    for arrow in &old.transitions {
        let (Some(&Some(from)), Some(None)) = (matching.get(arrow.from), matching.get(arrow.to))
        else {
            continue;
        };
        let Some(candidates) = targets.get_mut(&(from, &arrow.label)) else { continue };
        if let Some(to) = std::iter::from_fn(|| candidates.pop()).find(|&to| is_free[to]) {
            matching[arrow.to] = Some(to);
            is_free[to] = false;
        }
    }
    matching
}
