//! The Aldebaran format of CADP and mCRL2: `des (initial, transitions, states)`, and then one
//! `(from, label, to)` a line.

use std::borrow::Cow;
use std::sync::Arc;

use super::cursor::QUOTES;
use super::error::ParseError;
use super::input::{Input, is_line_end};
use super::limits;
use super::multi_action;
use crate::drawing::Drawing;
use crate::lts::{Builder, Lts, MAX_STATES};
use crate::number::{Invalid, Range, quote};

const HEADER: &str = "the header ‘des (initial, transitions, states)’";
const TRANSITION: &str = "a transition ‘(from, label, to)’";
/// LTSA's number for the state that a violated property leads to.
const ERROR_STATE: &str = "-1";

impl Lts {
    /// Reads the text of an `.aut` file.
    ///
    /// # Errors
    /// At the first fault. A body that disagrees with the header's counts is one.
    pub fn from_aut(text: &str) -> Result<Self, ParseError> {
        read(Input::new(text), MAX_STATES, usize::MAX)
    }
}

pub fn read(input: Input, max_states: usize, max_transitions: usize) -> Result<Lts, ParseError> {
    let mut lines = input.lines();
    let Some(header) = lines.next() else {
        let cause = format!("the file is empty; it should start with {HEADER}");
        return Err(ParseError { line: 1, column: 1, cause });
    };
    let Some((_, rest)) =
        header.split_at_checked(3).filter(|(keyword, _)| keyword.eq_ignore_ascii_case("des"))
    else {
        return Err(input.error(header, format!("expected {HEADER}, found {}", quote(header))));
    };
    let [initial, transitions, states] = triple(input, rest, HEADER)?;
    let state_count = natural(input, states)?;
    if state_count > max_states {
        return Err(input.too_many(states, max_states, "states"));
    }
    let initial = state(input, initial, state_count)?;
    let promised = natural(input, transitions)?;

    let mut builder = Builder::default();
    let mut found = 0;
    let mut has_error_state = false;
    for line in lines {
        let [from, label, to] = triple(input, line, TRANSITION)?;
        let from = state(input, from, state_count)?;
        has_error_state |= to == ERROR_STATE;
        let to = if to == ERROR_STATE { state_count } else { state(input, to, state_count)? };
        builder.add(from, unquote(input, label)?, to).map_err(|why| input.error(label, why.0))?;
        found += 1;
        if found > max_transitions {
            return Err(input.too_many(line, max_transitions, "transitions"));
        }
    }
    if found != promised {
        let advice = if found < promised { "it may be truncated" } else { "correct the count" };
        let cause = format!(
            "the header announces {promised} transitions but the file has {found}; {advice}"
        );
        return Err(input.error(transitions, cause));
    }
    let mut names = Vec::new();
    if has_error_state && state_count < limits::MAX_STATES {
        names.extend((0..state_count).map(|state| state.to_string()));
        names.push("ERROR".into());
    }
    let mut lts = builder.finish(initial, state_count + usize::from(has_error_state), names);
    for id in lts.labels.ids() {
        if let Cow::Owned(sorted) = multi_action::sorted(&lts.labels[id].to_string()) {
            Arc::make_mut(&mut lts.labels)[id] =
                sorted.parse().map_err(|why: Invalid| input.error(header, why.0))?;
        }
    }
    Ok(lts)
}

pub fn write(drawing: &Drawing) -> Result<String, Invalid> {
    let initial = drawing.to_lts().map_err(|faults| Invalid(faults[0].to_string()))?.initial();
    let numbers = numbers(drawing);
    let transitions = drawing.transitions.len();
    let states = drawing.states.len();
    let mut text = format!("des ({},{transitions},{states})\n", numbers[initial]);
    for arrow in &drawing.transitions {
        let label = &*with_square_brackets(arrow.label.trim());
        if let Some(fault) = misreading(label) {
            return Err(Invalid(format!("the label {} {fault}", quote(label))));
        }
        text += &format!("({},\"{label}\",{})\n", numbers[arrow.from], numbers[arrow.to]);
    }
    Ok(text)
}

/// mCRL2 refuses `a:[60,∞)`, so that becomes `a:[60,∞]`.
fn with_square_brackets(label: &str) -> Cow<'_, str> {
    let weight = label.trim_start_matches('?').rsplit(':').next().unwrap_or_default();
    if !weight.ends_with(')') || !matches!(Range::parse(weight), Ok(Some(_))) {
        return label.into();
    }
    let action = &label[..label.len() - weight.len()];
    format!("{action}{}", weight.replace('(', "[").replace(')', "]")).into()
}

/// Why mCRL2 would take `label` for another one, or refuse it. The format has no escapes.
fn misreading(label: &str) -> Option<&'static str> {
    if label.contains(is_line_end) {
        return Some("holds a line break");
    }
    if label.contains('"') {
        return Some("holds a quotation mark, where mCRL2 would end it; use another format");
    }
    match multi_action::parts(label) {
        None => Some("closes a parenthesis that it has not opened, which mCRL2 refuses"),
        Some(parts) if parts.contains(&"") => Some("is a multi-action with an empty part"),
        Some(parts) if !parts.is_sorted() => {
            Some("is a multi-action to mCRL2, which would reorder it; sort its parts")
        }
        Some(_) => None,
    }
}

/// The number of each state in the file. States that are named 0 to n − 1 keep those numbers.
fn numbers(drawing: &Drawing) -> Vec<usize> {
    let mut is_free = vec![true; drawing.states.len()];
    let named = drawing.states.iter().map(|state| {
        let number: usize = state.name.parse().ok()?;
        std::mem::take(is_free.get_mut(number)?).then_some(number)
    });
    named.collect::<Option<_>>().unwrap_or_else(|| (0..drawing.states.len()).collect())
}

/// Splits `(a, b, c)` at its first and last comma, since a label may hold commas of its own.
fn triple<'a>(input: Input, text: &'a str, expected: &str) -> Result<[&'a str; 3], ParseError> {
    let text = text.trim();
    let unexpected = || input.error(text, format!("expected {expected}, found {}", quote(text)));
    let inside = text.strip_prefix('(').ok_or_else(unexpected)?;
    let inside = inside.strip_suffix(')').ok_or_else(|| {
        input.error(&text[text.len()..], "the line does not end in ‘)’; the file may be truncated")
    })?;
    // On texts as short as a line, this is quicker than `split_once`.
    let mut commas = inside.bytes().enumerate().filter(|&(_, byte)| byte == b',');
    let ((first, _), (last, _)) = commas.next().zip(commas.next_back()).ok_or_else(unexpected)?;
    Ok([&inside[..first], &inside[first + 1..last], &inside[last + 1..]].map(str::trim))
}

fn unquote<'a>(input: Input, label: &'a str) -> Result<&'a str, ParseError> {
    let Some(opened) = label.strip_prefix(QUOTES) else {
        return if label.is_empty() {
            Err(input.error(label, "the label is missing"))
        } else {
            Ok(label)
        };
    };
    let inside = opened.strip_suffix(QUOTES);
    inside.ok_or_else(|| input.error(label, "the label's quotation mark is never closed"))
}

pub fn natural(input: Input, text: &str) -> Result<usize, ParseError> {
    text.parse().map_err(|_| {
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let fault = if is_number { "is too large" } else { "is not a whole number" };
        input.error(text, format!("{} {fault}", quote(text)))
    })
}

fn state(input: Input, text: &str, state_count: usize) -> Result<usize, ParseError> {
    let state = natural(input, text).map_err(|error| {
        if !(text.contains('/') && text.contains(char::is_whitespace)) {
            return error;
        }
        let cause = format!("{} is a probabilistic target, which is not supported", quote(text));
        input.error(text, cause)
    })?;
    if state >= state_count {
        let cause = format!(
            "there is no state {state}: the header announces {state_count} states, numbered from 0"
        );
        return Err(input.error(text, cause));
    }
    Ok(state)
}
