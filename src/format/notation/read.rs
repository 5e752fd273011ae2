//! From the notation to a drawing.

use crate::drawing::Arrow;
use crate::format::builder::DrawingBuilder;
use crate::format::cursor::{Cursor, QUOTES, is_keyword};
use crate::format::error::ParseError;
use crate::format::input::{Input, is_line_end};
use crate::lts::Label;

/// The hyphen, and the dashes that word processors and the command's output put in its place.
pub const DASHES: [char; 5] = ['-', '–', '—', '−', '─'];
const INITIAL: [&str; 3] = ["initial", "init", "start"];
pub const NO_STATE: &str = "none";

pub fn read(input: Input) -> Result<DrawingBuilder, ParseError> {
    let mut parser = Parser {
        cursor: Cursor::new(input),
        builder: DrawingBuilder::new(input),
        declares_initial: false,
    };
    while parser.cursor.peek().is_some() {
        parser.statement()?;
    }
    if !parser.declares_initial {
        parser.builder.assume_initial();
    }
    Ok(parser.builder)
}

/// Whether `line` has an arrow or declares the initial state.
pub fn recognizes(line: &str) -> bool {
    let mut cursor = Cursor::new(Input::new(line));
    eat_initial(&mut cursor) || find_arrowhead(line).is_some()
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    builder: DrawingBuilder<'a>,
    declares_initial: bool,
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<(), ParseError> {
        if ends_statement(&mut self.cursor) {
            return Ok(());
        }
        let is_initial = eat_initial(&mut self.cursor);
        self.declares_initial |= is_initial;
        let at = self.cursor.rest;
        let mut ahead = self.cursor;
        if is_initial && is_keyword(bare_name(&mut ahead), &[NO_STATE]) {
            self.builder.note_unfinished(at, "there is no initial state");
            self.cursor = ahead;
            let is_over = ends_statement(&mut self.cursor);
            return if is_over { Ok(()) } else { Err(self.cursor.expected("the end of the line")) };
        }
        let mut from = self.state()?;
        if is_initial {
            self.builder.set_initial(at, from)?;
        }
        while !ends_statement(&mut self.cursor) {
            from = self.transition(from)?;
        }
        Ok(())
    }

    fn state(&mut self) -> Result<usize, ParseError> {
        let cursor = &mut self.cursor;
        cursor.skip_blanks();
        let at = cursor.rest;
        let name = match quotation(cursor)? {
            Some(name) => name,
            None => match bare_name(cursor) {
                "" => return Err(cursor.expected("the name of a state")),
                name => name.into(),
            },
        };
        let mut occurrence = 1;
        if cursor.eat("~") {
            let before = *cursor;
            let number = cursor.take_while(|c| c.is_ascii_digit()).parse();
            occurrence = number.map_err(|_| before.expected("a number after ‘~’"))?;
        }
        self.builder.state(at, &name, occurrence)
    }

    /// Reads an arrow and the state that it points to, and gives that state.
    fn transition(&mut self, from: usize) -> Result<usize, ParseError> {
        let start = self.cursor;
        let unexpected = || start.expected("an arrow like ‘-label->’");
        if !start.rest.starts_with(DASHES) && !start.rest.starts_with('→') {
            return Err(unexpected());
        }
        let mut inside = start;
        inside.take_while(|c| DASHES.contains(&c));
        inside.skip_blanks();
        let at = inside.rest;
        let Some(label) = quotation(&mut inside)? else {
            let (before_head, length) = find_arrowhead(start.rest).ok_or_else(unexpected)?;
            self.cursor.take(length);
            let to = self.state()?;
            self.builder.add_transition(at, Arrow::new(from, bare_label(before_head), to))?;
            return Ok(to);
        };
        inside.skip_blanks();
        if !eat_arrowhead(&mut inside) {
            return Err(inside.expected("‘->’"));
        }
        self.cursor = inside;
        let to = self.state()?;
        // Quotes let a half-typed label pass between the drawing and the text.
        if let Err(why) = label.parse::<Label>() {
            self.builder.note_unfinished(at, &why.0);
        }
        self.builder.add_unchecked(at, Arrow::new(from, label, to))?;
        Ok(to)
    }
}

/// Reads a comment, a semicolon or a line end, if nothing else comes first.
fn ends_statement(cursor: &mut Cursor) -> bool {
    cursor.skip_blanks();
    if cursor.eat("#") || cursor.eat("//") {
        cursor.take_line();
    }
    let is_over = cursor.peek().is_none_or(|c| c == ';' || is_line_end(c));
    if is_over {
        cursor.take_char();
    }
    is_over
}

/// Reads `initial`, or an arrow from nowhere. A state may still be called `start`.
fn eat_initial(cursor: &mut Cursor) -> bool {
    if eat_arrowhead(cursor) {
        cursor.skip_blanks();
        return true;
    }
    let mut ahead = *cursor;
    let is_named = is_keyword(bare_name(&mut ahead), &INITIAL);
    ahead.skip_blanks();
    ahead.eat(":");
    ahead.skip_blanks();
    let has_state = ahead.rest.starts_with(QUOTES) || !bare_name(&mut { ahead }).is_empty();
    if is_named && has_state {
        *cursor = ahead;
    }
    is_named && has_state
}

fn eat_arrowhead(cursor: &mut Cursor) -> bool {
    let mut ahead = *cursor;
    let has_dash = !ahead.take_while(|c| DASHES.contains(&c)).is_empty();
    let is_arrowhead = ahead.eat("→") || (has_dash && ahead.eat(">"));
    if is_arrowhead {
        *cursor = ahead;
    }
    is_arrowhead
}

/// The text before the line's first arrowhead, and the length up to and with that head.
fn find_arrowhead(text: &str) -> Option<(&str, usize)> {
    let mut line = text.char_indices().take_while(|&(_, c)| !is_line_end(c));
    let (at, tip) = line.find(|&(at, c)| c == '→' || (c == '>' && text[..at].ends_with(DASHES)))?;
    Some((&text[..at], at + tip.len_utf8()))
}

/// A dash belongs to a name, as in `wait-ack`, unless it starts an arrow, as in `s0-a->s1`.
pub fn bare_name<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let is_plain = |c| is_name_character(c) && !DASHES.contains(&c);
    let mut name = *cursor;
    if cursor.rest.starts_with("//") || name.take_while(is_plain).is_empty() {
        return "";
    }
    let mut word = name;
    word.take_while(|c| !c.is_whitespace() && !matches!(c, '>' | '→' | ';' | '#'));
    if !word.rest.starts_with(['>', '→']) {
        name.take_while(is_name_character);
    }
    cursor.take(name.since(cursor.rest).trim_end_matches(DASHES).len())
}

fn is_name_character(c: char) -> bool {
    !c.is_whitespace() && !c.is_control() && !QUOTES.contains(&c) && !"#~:=;,<>→{}".contains(c)
}

/// The label within `-label-` or `--label--`. A dash to spare before a digit is a minus sign.
fn bare_label(before_head: &str) -> String {
    let opened = before_head.trim_start_matches(DASHES);
    let label = opened.trim_end_matches(DASHES);
    let dashes = |text: &str| text.chars().count();
    let before = dashes(before_head) - dashes(opened);
    let after = dashes(opened) - dashes(label);
    let is_number = label.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let sign = if is_number && before > after.max(1) { "-" } else { "" };
    format!("{sign}{}", label.trim())
}

fn quotation(cursor: &mut Cursor) -> Result<Option<String>, ParseError> {
    let start = cursor.rest;
    let Some(closers) = cursor.open_quotation() else { return Ok(None) };
    let mut text = String::new();
    loop {
        match cursor.take_char().filter(|&c| !is_line_end(c)) {
            None => return Err(cursor.unclosed(start, "quotation mark")),
            Some(c) if closers.contains(&c) => return Ok(Some(text)),
            Some('\\') => text.push(escaped(cursor).unwrap_or('\\')),
            Some(c) => text.push(c),
        }
    }
}

/// What a backslash and the text after it stand for, unless it stands for itself.
fn escaped(cursor: &mut Cursor) -> Option<char> {
    let mut ahead = *cursor;
    let character = if ahead.eat("u{") {
        let code = u32::from_str_radix(ahead.take_while(|c| c.is_ascii_hexdigit()), 16).ok();
        char::from_u32(code.filter(|_| ahead.eat("}"))?)
    } else {
        ahead.take_char().filter(|c| matches!(c, '"' | '\\'))
    }?;
    *cursor = ahead;
    Some(character)
}
