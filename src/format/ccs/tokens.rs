//! The words and marks of CCS.

use super::dialect::{DEFINES, Dialect};
use crate::format::cursor::{Cursor, is_keyword};
use crate::format::error::ParseError;
use crate::format::input::{Input, is_line_end};
use crate::number::{self, Range};

pub const APOSTROPHES: [char; 3] = ['\'', '’', '‘'];

/// A cursor that always rests on a token.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub cursor: Cursor<'a>,
    pub dialect: Dialect,
}

impl<'a> Tokens<'a> {
    pub fn new(input: Input<'a>, dialect: Dialect) -> Self {
        let mut tokens = Self { cursor: Cursor::new(input), dialect };
        tokens.skip_space();
        tokens
    }

    pub fn rest(&self) -> &'a str {
        self.cursor.rest
    }

    /// Reads `token` if it is next, as it is typed or as books print it.
    pub fn eat(&mut self, token: &str) -> bool {
        let is_next = match token {
            "|" => self.cursor.eat("||") || self.cursor.eat_any(&['|', '∥', '‖', '∣']),
            "\\" => self.cursor.eat_any(&['\\', '∖']),
            "=" => self.cursor.eat_any(&DEFINES),
            _ => self.cursor.eat(token),
        };
        if is_next {
            self.skip_space();
        }
        is_next
    }

    pub fn expect(&mut self, token: &str) -> Result<(), ParseError> {
        if self.eat(token) { Ok(()) } else { Err(self.cursor.expected(&format!("‘{token}’"))) }
    }

    pub fn word(&mut self) -> &'a str {
        let word = self.dialect.word(&mut self.cursor);
        self.skip_space();
        word
    }

    /// The next word, and the tokens after it.
    pub fn peek_word(mut self) -> (&'a str, Self) {
        (self.word(), self)
    }

    /// Reads one of the `keywords` if a name follows it. So a process may still be called `Agent`.
    pub fn eat_keyword(&mut self, keywords: &[&str]) -> bool {
        let (word, after) = self.peek_word();
        let is_next = is_keyword(word, keywords) && after.rest().starts_with(char::is_alphabetic);
        if is_next {
            *self = after;
        }
        is_next
    }

    /// The inside of a string, if one is next.
    pub fn string(&mut self) -> Result<Option<&'a str>, ParseError> {
        let start = self.rest();
        let Some(closers) = self.cursor.open_quotation() else { return Ok(None) };
        let length = self.rest().find(closers);
        let length = length.ok_or_else(|| self.cursor.unclosed(start, "quotation mark"))?;
        let inside = self.cursor.take(length);
        self.cursor.take_char();
        self.skip_space();
        Ok(Some(inside))
    }

    /// A number or a range, with its spelling.
    pub fn weight(&mut self) -> Result<(String, Range), ParseError> {
        if self.rest().starts_with(['[', '(']) { self.range() } else { self.number() }
    }

    fn range(&mut self) -> Result<(String, Range), ParseError> {
        let start = self.cursor;
        self.cursor.take_while(|c| !matches!(c, ']' | ')') && !is_line_end(c));
        self.cursor.eat_any(&[']', ')']);
        let text = self.cursor.since(start.rest);
        let range = Range::parse(text).map_err(|why| start.input.error(text, why.0))?;
        let range = range.ok_or_else(|| start.expected("a range like [1,2]"))?;
        self.skip_space();
        Ok((text.into(), range))
    }

    /// Reads a number. In `a:1.0` the dot belongs to the prefix, and in `a:1.5.0` the first dot
    /// belongs to the number.
    fn number(&mut self) -> Result<(String, Range), ParseError> {
        let digits = |cursor: &mut Cursor| !cursor.take_while(|c| c.is_ascii_digit()).is_empty();
        let start = self.cursor;
        self.cursor.eat_any(&['-', '−', '+']);
        digits(&mut self.cursor);
        let mut ahead = self.cursor;
        if ahead.eat_any(&['.', ',', '/'])
            && digits(&mut ahead)
            && ahead.rest.trim_start().starts_with('.')
        {
            self.cursor = ahead;
        }
        let text = self.cursor.since(start.rest);
        let weight = number::parse(text).map_err(|why| start.input.error(text, why.0))?;
        let weight = weight.ok_or_else(|| start.expected("a weight like 2, 0.5 or 1/3"))?;
        self.skip_space();
        Ok((text.into(), weight.into()))
    }

    pub fn error(&self, at: &str, cause: impl Into<String>) -> ParseError {
        self.cursor.input.error(at, cause)
    }

    pub fn skip_space(&mut self) {
        self.dialect.skip_space(&mut self.cursor);
    }
}
