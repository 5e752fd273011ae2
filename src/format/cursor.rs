//! The scanner that the hand-written readers share.

use super::error::ParseError;
use super::input::{Input, is_line_end};
use crate::number::quote;

/// The straight quotation mark, and what word processors make of it.
pub const QUOTES: [char; 4] = ['"', '“', '”', '„'];

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub input: Input<'a>,
    /// What has not been read yet.
    pub rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub fn new(input: Input<'a>) -> Self {
        Self { input, rest: input.text() }
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn take_char(&mut self) -> Option<char> {
        let character = self.peek()?;
        self.take(character.len_utf8());
        Some(character)
    }

    pub fn take_while(&mut self, belongs: fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    pub fn take_line(&mut self) -> &'a str {
        self.take_while(|c| !is_line_end(c))
    }

    /// Skips white space within the line.
    pub fn skip_blanks(&mut self) {
        self.take_while(|c| c.is_whitespace() && !is_line_end(c));
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let is_next = self.rest.starts_with(token);
        if is_next {
            self.take(token.len());
        }
        is_next
    }

    pub fn eat_any(&mut self, characters: &[char]) -> bool {
        let is_next = self.rest.starts_with(characters);
        if is_next {
            self.take_char();
        }
        is_next
    }

    /// Opens a quotation, and gives the marks that may close it. Between straight marks a curly
    /// one is plain text.
    pub fn open_quotation(&mut self) -> Option<&'static [char]> {
        if self.eat("\"") { Some(&['"']) } else { self.eat_any(&QUOTES).then_some(&QUOTES) }
    }

    /// The text that has been read since the cursor stood at `start`.
    pub fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len() - self.rest.len()]
    }

    pub fn unclosed(&self, start: &str, what: &str) -> ParseError {
        self.input.error(start, format!("this {what} is never closed"))
    }

    pub fn expected(&self, what: &str) -> ParseError {
        let mut ahead = *self;
        let found = match ahead.take_line() {
            _ if self.rest.is_empty() => "the end of the text".into(),
            "" => "the end of the line".into(),
            line => quote(line),
        };
        self.input.error(self.rest, format!("expected {what}, found {found}"))
    }
}

/// Whether `word` is one of the lower-case `keywords`, in any case.
pub fn is_keyword(word: &str, keywords: &[&str]) -> bool {
    keywords.iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
}

/// The finite number that `text` spells, such as a coordinate.
pub fn finite(text: &str) -> Option<f64> {
    text.trim().replace('−', "-").replace(',', ".").parse().ok().filter(|it: &f64| it.is_finite())
}
