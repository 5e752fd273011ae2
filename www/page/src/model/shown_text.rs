//! What a panel shows of the text behind its drawing, in any language.

use ltsdist::Side;
use ltsdist::unstable::drawing::{Language, Source};
use ltsdist_protocol::ccs::{Agreement, Remark};

use super::action::Action;
use super::state::Model;

pub struct ShownText<'a> {
    pub typed: &'a str,
    pub fault: Option<&'a Remark>,
    pub is_ccs: bool,
}

/// The processes that a side may show.
#[derive(Default)]
pub struct ProcessChoice {
    /// The processes, each with the side whose text defines it.
    pub processes: Vec<(Side, String)>,
    /// The index of the process that is drawn. A system that is not generated has none.
    pub chosen: Option<usize>,
}

/// The term of the state that is pointed at or selected.
pub struct Term<'a> {
    pub state: &'a str,
    pub term: &'a str,
    /// Whether the term goes at the top of the panel, because the state is near the bottom.
    pub is_above: bool,
}

impl Model {
    /// The text that a side keeps, as it was last typed.
    pub(super) fn source(&self, side: Side) -> Option<&Source> {
        self.sources.source(self.document(), side)
    }

    pub fn ccs(&self, side: Side) -> Option<&Source> {
        self.source(side).filter(|source| source.language == Language::Ccs)
    }

    pub fn is_text_open(&self, side: Side) -> bool {
        self.notations[side.pick(0, 1)].is_some()
    }

    /// The content of the text view of `side`, if that is open.
    pub fn shown_text(&self, side: Side) -> Option<ShownText<'_>> {
        let notation = self.notations[side.pick(0, 1)].as_ref()?;
        let typed = self.source(side).map_or(notation, |source| &source.text);
        let fault = match self.sources.report(side).map(|report| &report.agreement) {
            Some(Agreement::Fault(fault)) => Some(fault),
            _ => None,
        };
        Some(ShownText { typed, fault, is_ccs: self.ccs(side).is_some() })
    }

    /// Whether one program serves both sides, as it does for as long as their texts are equal.
    pub fn shares_ccs(&self) -> bool {
        let [left, right] = Side::BOTH.map(|side| self.ccs(side));
        left.zip(right).is_some_and(|(left, right)| left.text == right.text)
    }

    /// The processes that `side` may show, if there are any to choose from.
    pub fn process_choice(&self, side: Side) -> Option<ProcessChoice> {
        let mut choice = ProcessChoice::default();
        let defined_by = |owner| {
            let processes = self.sources.report(owner).into_iter().flat_map(|it| &it.processes);
            processes.map(move |process| (owner, process.clone()))
        };
        choice.processes.extend(defined_by(side));
        if let Some(source) = self.ccs(side).filter(|source| !source.process.is_empty()) {
            let chosen = (side, source.process.clone());
            // A text with a fault has no list of processes.
            if !choice.processes.contains(&chosen) {
                choice.processes.push(chosen.clone());
            }
            choice.chosen = choice.processes.iter().position(|process| *process == chosen);
        }
        if !self.shares_ccs() {
            choice.processes.extend(defined_by(side.other()));
        }
        (!choice.processes.is_empty() && !self.is_fixed(side)).then_some(choice)
    }

    pub fn term(&self, side: Side) -> Option<Term<'_>> {
        let editor = self.editor(side);
        let state = editor.pointed.or_else(|| editor.only_selected()?.state())?;
        let place = editor.camera.to_screen(editor.figure.node(state)?.centre);
        Some(Term {
            state: &self.document().drawing(side).states.get(state)?.name,
            term: self.sources.report(side)?.terms.get(state)?,
            is_above: place.y > 0.6 * editor.camera.size.y,
        })
    }

    /// Why the drawing is not that of its text, unless an open text view says so already.
    pub fn unseen_disagreement(&self, side: Side) -> Option<&Agreement> {
        let agreement = |side| Some(&self.sources.report(side)?.agreement);
        let is_seen = |viewer| self.is_text_open(viewer) && agreement(viewer) == agreement(side);
        agreement(side).filter(|&it| *it != Agreement::Same && !Side::BOTH.into_iter().any(is_seen))
    }

    /// The action that draws a side from its text, unless it is locked.
    pub fn redraw_action(&self, side: Side) -> Option<Action> {
        let process = self.sources.report(side)?.process.clone();
        Some(Action::ChooseProcess { side, owner: side, process }).filter(|it| self.permits(it))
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
