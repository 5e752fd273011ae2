//! The Aldebaran format of CADP and mCRL2: `des (initial, transitions, states)`, and then one
//! `(from, label, to)` a line.

use super::text::{Line, lines};
use crate::error::quote;
use crate::lts::{Builder, MAX_STATES};
use crate::{Lts, ParseError};

const HEADER: &str = "the header ‘des (initial, transitions, states)’";
const TRANSITION: &str = "a transition ‘(from, label, to)’";

impl Lts {
    /// Reads the text of an `.aut` file.
    ///
    /// # Errors
    /// At the first fault. A body that disagrees with the header's counts is one.
    pub fn from_aut(text: &str) -> Result<Self, ParseError> {
        let mut lines = lines(text);
        let Some(header) = lines.next() else {
            let cause = format!("the file is empty; it should start with {HEADER}");
            return Err(ParseError { line: 1, column: 1, cause });
        };
        let start = header.text.trim_start();
        let Some((_, rest)) =
            start.split_at_checked(3).filter(|(keyword, _)| keyword.eq_ignore_ascii_case("des"))
        else {
            return Err(header.error(start, format!("expected {HEADER}, found {}", quote(start))));
        };
        let [initial, transitions, states] = triple(header, rest, HEADER)?;
        let state_count = natural(header, states)?;
        if state_count > MAX_STATES {
            return Err(header.error(states, format!("at most {MAX_STATES} states can be read")));
        }
        let initial = state(header, initial, state_count)?;
        let promised = natural(header, transitions)?;

        let mut builder = Builder::default();
        let mut found = 0;
        for line in lines {
            let [from, label, to] = triple(line, line.text, TRANSITION)?;
            let (from, to) = (state(line, from, state_count)?, state(line, to, state_count)?);
            builder.add(from, unquote(line, label)?, to).map_err(|why| line.error(label, why))?;
            found += 1;
        }
        if found != promised {
            let advice = if found < promised { "it may be truncated" } else { "correct the count" };
            let cause = format!(
                "the header announces {promised} transitions but the file has {found}; {advice}"
            );
            return Err(header.error(transitions, cause));
        }
        Ok(builder.finish(initial, state_count, Vec::new()))
    }
}

/// Splits `(a, b, c)` at its first and last comma, since a label may hold commas of its own.
fn triple<'a>(line: Line, text: &'a str, expected: &str) -> Result<[&'a str; 3], ParseError> {
    let text = text.trim();
    let unexpected = || line.error(text, format!("expected {expected}, found {}", quote(text)));
    let inside = text.strip_prefix('(').ok_or_else(unexpected)?;
    let inside = inside.strip_suffix(')').ok_or_else(|| {
        line.error(&text[text.len()..], "the line does not end in ‘)’; the file may be truncated")
    })?;
    let (first, rest) = inside.split_once(',').ok_or_else(unexpected)?;
    let (second, third) = rest.rsplit_once(',').ok_or_else(unexpected)?;
    Ok([first, second, third].map(str::trim))
}

fn unquote<'a>(line: Line, label: &'a str) -> Result<&'a str, ParseError> {
    const QUOTES: [char; 3] = ['"', '“', '”'];
    let Some(opened) = label.strip_prefix(QUOTES) else {
        return if label.is_empty() {
            Err(line.error(label, "the label is missing"))
        } else {
            Ok(label)
        };
    };
    let inside = opened.strip_suffix(QUOTES);
    inside.ok_or_else(|| line.error(label, "the label's quotation mark is never closed"))
}

fn natural(line: Line, text: &str) -> Result<usize, ParseError> {
    text.parse().map_err(|_| {
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let fault = if is_number { "is too large" } else { "is not a whole number" };
        line.error(text, format!("{} {fault}", quote(text)))
    })
}

fn state(line: Line, text: &str, state_count: usize) -> Result<usize, ParseError> {
    if text.contains('/') && text.contains(char::is_whitespace) {
        let cause = format!("{} is a probabilistic target, which is not supported", quote(text));
        return Err(line.error(text, cause));
    }
    let state = natural(line, text)?;
    if state >= state_count {
        let cause = format!(
            "there is no state {state}: the header announces {state_count} states, numbered from 0"
        );
        return Err(line.error(text, cause));
    }
    Ok(state)
}
