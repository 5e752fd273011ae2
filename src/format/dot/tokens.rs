//! The words of DOT.

use crate::format::cursor::{Cursor, is_keyword};
use crate::format::error::ParseError;

/// A name, a number or a string, with its escapes still in it.
#[derive(Clone)]
pub struct Word<'a> {
    pub at: &'a str,
    pub text: String,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Bare,
    Quoted,
    Html,
}

/// A cursor that always rests on a token.
#[derive(Clone, Copy)]
pub struct Tokens<'a>(pub Cursor<'a>);

impl<'a> Tokens<'a> {
    pub fn new(cursor: Cursor<'a>) -> Self {
        let mut tokens = Self(cursor);
        tokens.skip_space();
        tokens
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let is_there = self.0.eat(token);
        self.skip_space();
        is_there
    }

    pub fn expect(&mut self, token: &str) -> Result<(), ParseError> {
        if self.eat(token) { Ok(()) } else { Err(self.0.expected(&format!("‘{token}’"))) }
    }

    pub fn eat_keyword(&mut self, keywords: &[&str]) -> bool {
        let mut ahead = *self;
        let is_there = is_keyword(ahead.0.take_while(is_word_character), keywords);
        if is_there {
            *self = Self::new(ahead.0);
        }
        is_there
    }

    pub fn word(&mut self, what: &str) -> Result<Word<'a>, ParseError> {
        let at = self.0.rest;
        let mut text = String::new();
        let form = if self.quotation(&mut text)? {
            self.skip_space();
            while self.eat("+") {
                if !self.quotation(&mut text)? {
                    return Err(self.0.expected("a string after ‘+’"));
                }
                self.skip_space();
            }
            Form::Quoted
        } else if self.0.eat("<") {
            text += self.html().ok_or_else(|| self.0.unclosed(at, "‘<’"))?;
            Form::Html
        } else {
            let mut ahead = self.0;
            ahead.eat("-");
            if ahead.take_while(is_word_character).is_empty() {
                return Err(self.0.expected(what));
            }
            self.0 = ahead;
            text += ahead.since(at);
            Form::Bare
        };
        self.skip_space();
        Ok(Word { at, text, form })
    }

    fn quotation(&mut self, text: &mut String) -> Result<bool, ParseError> {
        let cursor = &mut self.0;
        let start = cursor.rest;
        let Some(closers) = cursor.open_quotation() else { return Ok(false) };
        loop {
            match cursor.take_char() {
                None => return Err(cursor.unclosed(start, "quotation mark")),
                Some(c) if closers.contains(&c) => return Ok(true),
                Some('\\') if cursor.eat("\r\n") || cursor.eat_any(&['\n', '\r']) => {}
                Some('\\') if cursor.eat("\"") => text.push('"'),
                Some('\\') if cursor.eat("\\") => *text += "\\\\",
                Some(c) => text.push(c),
            }
        }
    }

    fn html(&mut self) -> Option<&'a str> {
        let mut depth = 1;
        let end = self.0.rest.find(|c| {
            depth += i64::from(c == '<') - i64::from(c == '>');
            depth == 0
        })?;
        Some(&self.0.take(end + 1)[..end])
    }

    /// Skips white space and comments. A comment that is never closed stays, and causes an error.
    fn skip_space(&mut self) {
        let cursor = &mut self.0;
        loop {
            cursor.take_while(char::is_whitespace);
            if cursor.eat("//") || cursor.eat("#") {
                cursor.take_line();
            } else if let Some((_, after)) =
                cursor.rest.strip_prefix("/*").and_then(|comment| comment.split_once("*/"))
            {
                cursor.rest = after;
            } else {
                return;
            }
        }
    }
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || matches!(c, '_' | '.')
        || !(c.is_ascii() || c.is_whitespace() || c == '“')
}
