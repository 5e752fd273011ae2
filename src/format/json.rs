//! JSON, with errors that know their place.

use serde::Deserialize;

use super::cursor::Cursor;
use super::error::ParseError;
use super::input::Input;

pub fn parse<'a, T: Deserialize<'a>>(input: Input<'a>) -> Result<T, ParseError> {
    serde_json::from_str(input.text()).map_err(|error| located(input, &error))
}

pub fn located(input: Input, error: &serde_json::Error) -> ParseError {
    let lines_before = input.text().split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    match (cause(error), input.text().get(offset..)) {
        // A comment or `NaN` gets only these two words from serde_json.
        (cause, Some(rest)) if cause == "expected value" => {
            Cursor { input, rest }.expected("a value of JSON")
        }
        (cause, _) => input.error_at(offset, cause),
    }
}

/// The message of `error` without its place.
pub fn cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause).to_owned()
}

/// The text from the first mention of `key` on, or else all of it.
pub fn find_key<'a>(input: Input<'a>, key: &str) -> &'a str {
    let text = input.text();
    &text[text.find(&format!("\"{key}\"")).unwrap_or(0)..]
}
