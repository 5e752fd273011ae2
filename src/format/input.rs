//! A text whose parts know their place.

use super::error::ParseError;
use super::limits::MAX_NESTING;
use super::warning::Warning;

/// The whole text of a file. The place of a slice follows from its address, so readers carry slices
/// and no positions.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    whole: &'a str,
    /// The text without a Markdown fence around it.
    body: &'a str,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str) -> Self {
        // Some tools end a file with EOT or Ctrl+Z.
        let is_trailer = |c: char| c.is_whitespace() || matches!(c, '\u{4}' | '\u{1a}');
        let whole = text.trim_start_matches('\u{feff}').trim_end_matches(is_trailer);
        Self { whole, body: unfenced(whole).unwrap_or(whole) }
    }

    pub fn text(self) -> &'a str {
        self.body
    }

    /// The lines that are not blank, trimmed, whichever way they end.
    pub fn lines(self) -> impl Iterator<Item = &'a str> + Clone {
        self.body.split(is_line_end).map(str::trim).filter(|line| !line.is_empty())
    }

    /// An error at the start of `part`, which is a slice of this text.
    pub fn error(self, part: &str, cause: impl Into<String>) -> ParseError {
        self.error_at(offset_in(self.body, part), cause)
    }

    /// An error at `part`, where the file has more than `limit` of `things`.
    pub fn too_many(self, part: &str, limit: usize, things: &str) -> ParseError {
        self.error(part, format!("at most {limit} {things} can be read"))
    }

    /// An error at `part`, where `things` nest more than [`MAX_NESTING`] deep.
    pub fn too_deep(self, part: &str, things: &str) -> ParseError {
        self.error(part, format!("{things} may nest at most {MAX_NESTING} deep"))
    }

    /// A warning at the start of `part`. It takes a pass over the text, so readers give few.
    pub fn warning(self, part: &str, cause: impl Into<String>) -> Warning {
        Warning::new(self.error(part, cause))
    }

    /// An error `offset` bytes into this text.
    pub fn error_at(self, offset: usize, cause: impl Into<String>) -> ParseError {
        let offset = offset_in(self.whole, self.body) + offset;
        let (mut line, mut column) = (1, 1);
        for (at, c) in self.whole.char_indices().take_while(|(at, _)| *at < offset) {
            if !is_line_end(c) {
                column += 1;
            } else if !self.whole[at..].starts_with("\r\n") {
                line += 1;
                column = 1;
            }
        }
        ParseError { line, column, cause: cause.into() }
    }
}

fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(text.as_ptr().addr())
}

/// The inside of a Markdown code block, as it gets pasted from notes.
fn unfenced(text: &str) -> Option<&str> {
    let inside = text.trim_start().strip_prefix("```")?.strip_suffix("```")?;
    Some(inside.split_once(is_line_end)?.1.trim_end())
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_fence_is_skipped_but_counted() {
        let input = Input::new("```csv\r\na,b\r\n```\r\n");
        let found: Vec<_> = input.lines().map(|l| (input.error(l, "").line, l)).collect();
        assert_eq!(found, [(2, "a,b")]);
    }

    #[test]
    fn lines_keep_their_numbers_under_any_ending() {
        let input = Input::new("a\r\n\r\nb\rc\n \nd\n\u{4}");
        let found: Vec<_> = input.lines().map(|l| (input.error(l, "").line, l)).collect();
        assert_eq!(found, [(1, "a"), (3, "b"), (4, "c"), (6, "d")]);
    }
}
