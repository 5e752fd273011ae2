//! From a drawing to the notation.

use rustc_hash::FxHashMap;

use super::read::{DASHES, NO_STATE, bare_name};
use crate::drawing::{Arrow, Drawing};
use crate::format::cursor::{Cursor, QUOTES, is_keyword};
use crate::format::input::{Input, is_line_end};
use crate::lts::{Label, composed};

/// The drawing in the text notation, however unfinished it is.
pub fn write(drawing: &Drawing) -> String {
    let names: Vec<String> = (drawing.states.iter().zip(occurrences(drawing)))
        .map(|(state, occurrence)| spelled_name(&state.name, occurrence))
        .collect();
    let name = |state: usize| names.get(state).map_or("?", String::as_str);
    let mut text = String::new();
    if !names.is_empty() {
        text += &format!("initial {}\n", drawing.initial.map_or(NO_STATE, name));
    }
    for Arrow { from, label, to, .. } in &drawing.transitions {
        text += &format!("{} {} {}\n", name(*from), spelled_arrow(label), name(*to));
    }
    for state in drawing.lone_states() {
        text += &format!("{}\n", name(state));
    }
    text
}

/// The number of each state among the states that have its name, counted from 1.
pub fn occurrences(drawing: &Drawing) -> Vec<usize> {
    let mut counts = FxHashMap::<String, usize>::default();
    let counted = drawing.states.iter().map(|state| {
        let count = counts.entry(composed(&state.name).into()).or_default();
        *count += 1;
        *count
    });
    counted.collect()
}

fn spelled_name(name: &str, occurrence: usize) -> String {
    let is_bare = !name.is_empty()
        && !name.contains(DASHES)
        && !is_keyword(name, &[NO_STATE])
        && bare_name(&mut Cursor::new(Input::new(name))) == name;
    let name = if is_bare { name.into() } else { quoted(name) };
    if occurrence > 1 { format!("{name}~{occurrence}") } else { name }
}

fn spelled_arrow(label: &str) -> String {
    let needs_quotes = |c: char| c.is_control() || is_line_end(c) || matches!(c, '>' | '→');
    let is_bare = label.trim().trim_matches(DASHES).trim_start_matches(QUOTES) == label
        && !label.contains(needs_quotes)
        && label.parse::<Label>().is_ok();
    match label {
        "" => "->".into(),
        _ if is_bare => format!("-{label}->"),
        _ => format!("-{}->", quoted(label)),
    }
}

fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if c.is_control() || is_line_end(c) => quoted.extend(c.escape_unicode()),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
