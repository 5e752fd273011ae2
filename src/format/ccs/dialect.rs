//! The ways in which tools write CCS, and how to tell them apart.

use crate::format::cursor::{Cursor, is_keyword};
use crate::format::input::Input;

/// The signs that may stand between a name and its definition.
pub const DEFINES: [char; 3] = ['=', '≝', '≜'];
/// The operators of printed CCS that are not ASCII, and so could be taken for part of a name.
const PRINTED_OPERATORS: &str = "∥‖∣∖≝≜";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// `P = 'a.P;`, as CAAL and the Edinburgh Concurrency Workbench have it.
    Caal,
    /// `proc P = 'a.P`, as the Concurrency Workbench of the New Century has it.
    NewCentury,
    /// `P := a!.P`, with the main process last.
    PseuCo,
    /// `P = a!P`, with `@compare P, Q`.
    EquivIo,
}

impl Dialect {
    /// The dialect of a text that starts as a program does.
    pub fn recognize(input: Input) -> Option<Self> {
        if is_pseuco(input) {
            return Some(Self::PseuCo);
        }
        if is_equiv_io(input) {
            return Some(Self::EquivIo);
        }
        let mut cursor = Cursor::new(input);
        let first = Self::Caal.next_word(&mut cursor);
        // `sep=;` starts a CSV file.
        if !matches!(first, "" | "sep") && cursor.eat_any(&DEFINES) {
            return Some(Self::Caal);
        }
        let declares = |keywords: &[&str]| input.lines().any(|line| declares(line, keywords));
        let has_name = !Self::Caal.next_word(&mut cursor).is_empty();
        if is_keyword(first, &["agent", "set", "proc"]) && has_name && cursor.eat_any(&DEFINES) {
            Some(if declares(&["proc"]) { Self::NewCentury } else { Self::Caal })
        } else {
            // A Workbench file may start with any command.
            declares(&["agent"]).then_some(Self::Caal)
        }
    }

    /// The dialect of a text that is known to be CCS.
    pub fn of(input: Input) -> Self {
        Self::recognize(input).unwrap_or(if is_lone_term(input) {
            Self::PseuCo
        } else {
            Self::Caal
        })
    }

    /// Skips white space and comments. A comment that is never closed stays.
    pub fn skip_space(self, cursor: &mut Cursor) {
        loop {
            cursor.take_while(char::is_whitespace);
            if self.starts_line_comment(cursor.rest) {
                cursor.take_line();
            } else if let Some(length) = self.block_comment(cursor.rest) {
                cursor.take(length);
            } else {
                return;
            }
        }
    }

    /// Each character outside the words and the comments, with the input from there on.
    pub fn symbols(self, input: Input<'_>) -> impl Iterator<Item = (char, &str)> {
        let mut cursor = Cursor::new(input);
        std::iter::from_fn(move || {
            while !self.next_word(&mut cursor).is_empty() {}
            let at = cursor.rest;
            Some((cursor.take_char()?, at))
        })
    }

    /// The first operator that textbooks and this dialect may rank differently: `+` beside `|`, or
    /// a restriction or a relabelling after a prefix.
    pub fn ambiguous_operator(self, input: Input<'_>) -> Option<&str> {
        // For each open bracket: the operator between its operands, and whether a prefix is open.
        let mut levels = vec![(None, false)];
        let mut previous = ' ';
        self.symbols(input).find_map(|(symbol, at)| {
            let is_range = std::mem::replace(&mut previous, symbol) == ':';
            let (operator, has_prefix) = levels.last_mut()?;
            match symbol {
                '\\' | '∖' | '[' if *has_prefix && !is_range => return Some(at),
                '+' | '|' | '∥' | '‖' | '∣' if !is_range => {
                    *has_prefix = false;
                    let is_choice = symbol == '+';
                    return (operator.replace(is_choice) == Some(!is_choice)).then_some(at);
                }
                '.' => *has_prefix = true,
                '(' => levels.push((None, false)),
                ')' if levels.len() > 1 => _ = levels.pop(),
                '=' => levels = vec![(None, false)],
                _ => {}
            }
            None
        })
    }

    /// A name or a keyword, without the space after it.
    pub fn word<'a>(self, cursor: &mut Cursor<'a>) -> &'a str {
        let marks = match self {
            Self::Caal | Self::NewCentury => "?!_'-#^",
            Self::PseuCo => "_$",
            Self::EquivIo => "_-",
        };
        let belongs = |c: char| {
            let is_other = !(c.is_ascii() || c.is_whitespace() || PRINTED_OPERATORS.contains(c));
            c.is_ascii_alphanumeric() || marks.contains(c) || is_other
        };
        cursor.take(cursor.rest.find(|c| !belongs(c)).unwrap_or(cursor.rest.len()))
    }

    pub fn is_tau(self, word: &str) -> bool {
        // Text that is copied from a PDF has one of the mathematical letters for τ.
        matches!(word, "tau" | "τ" | "𝜏" | "𝛕" | "𝝉" | "𝞃" | "𝞽")
            || matches!((self, word), (Self::PseuCo, "i") | (Self::NewCentury, "t"))
    }

    /// Each tool has its own comments, and people bring along those of other languages.
    fn starts_line_comment(self, text: &str) -> bool {
        match text.strip_prefix('*') {
            // In pseuCo, `{*, a}` is every channel but `a`.
            Some(rest) => self != Self::PseuCo || !rest.trim_start().starts_with([',', '}']),
            None => ["//", "#", "--", "%"].iter().any(|start| text.starts_with(start)),
        }
    }

    fn next_word<'a>(self, cursor: &mut Cursor<'a>) -> &'a str {
        self.skip_space(cursor);
        let word = self.word(cursor);
        self.skip_space(cursor);
        word
    }

    /// The length of the comment `/* … */` or `(* … *)` that starts `text`. The second kind nests.
    fn block_comment(self, text: &str) -> Option<usize> {
        if let Some(inside) = text.strip_prefix("/*") {
            return Some(inside.find("*/")? + "/**/".len());
        }
        if self != Self::PseuCo || !text.starts_with("(*") {
            return None;
        }
        let mut depth = 0;
        let mut length = 0;
        loop {
            match text.as_bytes().get(length..length + 2)? {
                b"(*" => depth += 1,
                b"*)" if depth == 1 => return Some(length + 2),
                b"*)" => depth -= 1,
                _ => {
                    length += 1;
                    continue;
                }
            }
            length += 2;
        }
    }
}

/// Whether the text starts as a process does and defines nothing. Only pseuCo has such programs.
pub fn is_lone_term(input: Input) -> bool {
    let mut cursor = Cursor::new(input);
    let first = Dialect::PseuCo.next_word(&mut cursor);
    let starts_with_action = first.starts_with(|c: char| c.is_lowercase() || c == '0')
        && !cursor.rest.starts_with(char::is_alphanumeric);
    (starts_with_action || cursor.rest.starts_with('('))
        && !Dialect::PseuCo.symbols(input).any(|(symbol, _)| DEFINES.contains(&symbol))
}

fn is_pseuco(input: Input) -> bool {
    let mut cursor = Cursor::new(input);
    let mut name = Dialect::PseuCo.next_word(&mut cursor);
    if is_keyword(name, &["range", "const"]) {
        name = Dialect::PseuCo.next_word(&mut cursor);
    }
    if cursor.eat("[") {
        cursor.take_while(|c| c != ']');
        cursor.eat("]");
        cursor.skip_blanks();
    }
    !name.is_empty() && cursor.eat(":=")
}

/// Whether the text shows that it is for equiv.io, by a directive such as `@compare` or an
/// annotation such as `P(x=1, y=2)`.
fn is_equiv_io(input: Input) -> bool {
    fn after_name(line: &str) -> &str {
        let mut cursor = Cursor::new(Input::new(line));
        if Dialect::EquivIo.next_word(&mut cursor).is_empty() { "" } else { cursor.rest }
    }
    let is_directive = |line: &str| {
        line.strip_prefix('@').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
    };
    let is_annotation = |line| {
        let attributes = after_name(line).strip_prefix('(').unwrap_or_default().trim_start();
        ["x=", "x =", "y=", "y =", "main"].iter().any(|start| attributes.starts_with(start))
    };
    input.lines().any(|line| is_directive(line) || is_annotation(line))
        && input.lines().any(|line| after_name(line).starts_with('='))
}

/// Whether `line` starts as `agent P =` does.
fn declares(line: &str, keywords: &[&str]) -> bool {
    let mut cursor = Cursor::new(Input::new(line));
    is_keyword(Dialect::Caal.word(&mut cursor), keywords)
        && Dialect::Caal.next_word(&mut cursor).starts_with(char::is_uppercase)
        && cursor.rest.starts_with(['=', '('])
        && line.contains('=')
        && !line.contains("->")
}
