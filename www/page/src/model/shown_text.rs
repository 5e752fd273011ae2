//! What a text view shows, be it the text notation or CCS.

use ltsdist::Side;
use ltsdist_protocol::ccs::{Agreement, Remark};

use super::state::Model;

pub struct ShownText<'a> {
    pub typed: &'a str,
    pub fault: Option<Remark>,
    pub is_ccs: bool,
}

impl Model {
    /// `None` unless the text view of that side is open.
    pub fn shown_text(&self, side: Side) -> Option<ShownText<'_>> {
        let notation = self.text(side)?;
        let Some(source) = self.ccs(side) else {
            let fault = notation.fault.clone().map(Remark::from);
            return Some(ShownText { typed: &notation.typed, fault, is_ccs: false });
        };
        let fault = match self.programs.report(side).map(|report| &report.agreement) {
            Some(Agreement::Fault(fault)) => Some(fault.clone()),
            _ => None,
        };
        Some(ShownText { typed: &source.text, fault, is_ccs: true })
    }
}

impl ShownText<'_> {
    /// The text before the fault, the word at it, and the rest.
    pub fn parts(&self) -> [&str; 3] {
        let Some(fault) = &self.fault else { return [self.typed, "", ""] };
        let line: usize = self.typed.split_inclusive('\n').take(fault.line - 1).map(str::len).sum();
        let column: usize =
            self.typed[line..].chars().take(fault.column - 1).map(char::len_utf8).sum();
        let (before, rest) = self.typed.split_at(line + column);
        // CCS needs no blanks, so there a word ends with its letters.
        let ends_word = |(at, sign): &(usize, char)| {
            sign.is_whitespace() || (self.is_ccs && *at > 0 && !sign.is_alphanumeric())
        };
        let end = rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at);
        let (word, after) = rest.split_at(end);
        [before, word, after]
    }
}
