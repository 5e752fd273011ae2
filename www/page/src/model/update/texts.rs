//! Typing CCS, choosing its processes, and letting go of it.
//!
//! One program serves both sides for as long as their texts are equal.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::drawing::{self, Language, Source};
use ltsdist::unstable::format::language_of;
use ltsdist_protocol::ccs::{Agreement, Redraw, Remark, Report};

use crate::model::action::Action;
use crate::model::document::programs::{Generate, Generated};
use crate::model::document::same_system::is_same_system;
use crate::model::editor::excerpt;
use crate::model::state::{HandEdit, Model, Popup};
use crate::model::teaching::examples::Lesson;

/// The processes that a side may show.
#[derive(Default)]
pub struct ProcessChoice {
    /// Each with the side whose text defines it.
    pub processes: Vec<(Side, String)>,
    /// `None` for a system that is not generated.
    pub chosen: Option<usize>,
}

/// The term of the state that is pointed at or selected.
pub struct Term<'a> {
    pub state: &'a str,
    pub term: &'a str,
    /// Whether it goes at the top of the panel, as the state is near the bottom.
    pub is_above: bool,
}

impl Model {
    pub fn ccs(&self, side: Side) -> Option<&Source> {
        self.programs.source(self.document(), side)
    }

    pub fn shares_ccs(&self) -> bool {
        let [left, right] = Side::BOTH.map(|side| self.ccs(side));
        left.zip(right).is_some_and(|(left, right)| left.text == right.text)
    }

    /// `None` where there is nothing to choose.
    pub fn process_choice(&self, side: Side) -> Option<ProcessChoice> {
        let mut choice = ProcessChoice::default();
        let defined_by = |owner| {
            let processes = self.programs.report(owner).into_iter().flat_map(|it| &it.processes);
            processes.map(move |process| (owner, process.clone()))
        };
        choice.processes.extend(defined_by(side));
        if let Some(source) = self.ccs(side).filter(|source| !source.process.is_empty()) {
            let chosen = (side, source.process.clone());
            // A text with a fault has no list.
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
            term: self.programs.report(side)?.terms.get(state)?,
            is_above: place.y > 0.6 * editor.camera.size.y,
        })
    }

    /// Why the drawing is not that of its text, unless an open text view says so already.
    pub fn unseen_disagreement(&self, side: Side) -> Option<&Agreement> {
        let agreement = |side| Some(&self.programs.report(side)?.agreement);
        let is_seen = |viewer| self.text(viewer).is_some() && agreement(viewer) == agreement(side);
        agreement(side).filter(|&it| *it != Agreement::Same && !Side::BOTH.into_iter().any(is_seen))
    }

    /// The action that draws a side from its text, unless it is locked.
    pub fn redraw_action(&self, side: Side) -> Option<Action> {
        let process = self.programs.report(side)?.process.clone();
        Some(Action::ChooseProcess { side, owner: side, process }).filter(|it| self.permits(it))
    }

    /// What the worker needs of the document to do `request`.
    pub fn document_for(&self, request: &Generate) -> Document {
        let mut document = Document::default();
        for job in &request.jobs {
            let drawing = self.document().drawing(job.side);
            let copy = document.drawing_mut(job.side);
            if job.redraws() && excerpt::is_needed(drawing) {
                // Nobody has placed its states, and sending them would slow the typing.
                copy.name.clone_from(&drawing.name);
                drawing::attach(copy, drawing::source(drawing).unwrap_or(&job.source).clone());
            } else {
                copy.clone_from(drawing);
            }
        }
        document
    }

    pub(super) fn retype(&mut self, side: Side, typed: String) {
        if self.is_ccs(side, &typed) {
            self.lesson.take_if(|lesson| *lesson == Lesson::Welcome);
            return self.retype_ccs(side, &typed);
        }
        self.leave_ccs(side);
        let text = self.text_mut(side).as_mut();
        if let Some(drawing) = text.and_then(|text| text.retype(typed)) {
            self.deselect();
            self.history.edit(|document| *document.drawing_mut(side) = drawing);
        }
    }

    /// Text stays CCS through its faults, until it has a transition of the text notation.
    pub(super) fn is_ccs(&self, side: Side, typed: &str) -> bool {
        let previous = self.ccs(side).map_or(Language::Notation, |source| source.language);
        language_of(typed, previous) == Language::Ccs
    }

    pub(super) fn retype_ccs(&mut self, side: Side, text: &str) {
        let mut sides = vec![side];
        if self.shares_ccs() && !self.is_fixed(side.other()) {
            sides.push(side.other());
        }
        for side in sides {
            let process = self.ccs(side).map(|old| old.process.clone()).unwrap_or_default();
            self.programs.wait_for(side, Source::ccs(text, process), Redraw::UnlessLarge);
        }
        self.programs.ends_step = false;
    }

    /// The keys that have turned one side's text into the notation were not meant for the other.
    pub(super) fn leave_ccs(&mut self, side: Side) {
        if self.shares_ccs() && !self.is_fixed(side.other()) {
            self.programs.revert(side.other());
        }
        self.programs.take_waiting(side);
    }

    /// Shows on `side` a process of the text that `owner` has.
    pub(super) fn choose_process(&mut self, side: Side, owner: Side, process: String) {
        let Some(text) = self.ccs(owner).map(|source| source.text.clone()) else { return };
        self.end_step();
        self.editor_mut(side).camera.is_manual = false;
        self.programs.wait_for(side, Source::ccs(text, process), Redraw::Always);
        self.programs.ends_step = true;
    }

    /// Ends the step in the history, once the waiting text is part of it.
    pub(super) fn end_step(&mut self) {
        self.programs.ends_step = self.programs.is_waiting();
        if !self.programs.ends_step {
            self.history.end_step();
        }
    }

    /// Puts the waiting text into the document without its drawing, so that it is not lost.
    pub(super) fn keep_waiting_ccs(&mut self) {
        for side in Side::BOTH {
            if let Some(source) = self.programs.take_waiting(side) {
                self.history.edit(|document| drawing::attach(document.drawing_mut(side), source));
            }
        }
    }

    /// Takes up the worker's reply, or else why there is none.
    pub(super) fn receive_drawings(&mut self, request: Generate, reply: Result<Generated, String>) {
        if !self.programs.is_current(&request) {
            return;
        }
        let Generated { document, reports } =
            reply.unwrap_or_else(|cause| failure(&request, &cause));
        for (job, report) in request.jobs.iter().zip(&reports).filter(|(job, _)| job.redraws()) {
            self.programs.take_waiting(job.side);
            self.editor_mut(job.side).deselect();
            let source = Source { process: report.process.clone(), ..job.source.clone() };
            self.history.edit(|edited| match report.agreement {
                Agreement::Same => {
                    edited.drawing_mut(job.side).clone_from(document.drawing(job.side))
                }
                _ => drawing::attach(edited.drawing_mut(job.side), source),
            });
        }
        for (job, report) in request.jobs.into_iter().zip(reports) {
            if job.redraws() && report.agreement == Agreement::Same {
                self.fill_if_empty(job.side.other(), &job.source.text, &report);
            }
            self.programs.set_report(job.side, report, self.history.document());
        }
        if self.programs.ends_step {
            self.end_step();
        }
    }

    /// An empty side takes the second process of a program that is typed on the other.
    fn fill_if_empty(&mut self, side: Side, text: &str, report: &Report) {
        let is_empty = self.document().drawing(side).states.is_empty() && self.ccs(side).is_none();
        if let Some(process) = report.counterpart.clone()
            && is_empty
            && !self.is_fixed(side)
        {
            self.programs.wait_for(side, Source::ccs(text, process), Redraw::UnlessLarge);
        }
    }

    /// If the step that is going on changes a generated system or is about to, takes it back and
    /// asks. The layout is not part of the system.
    pub(super) fn hold_hand_edit(&mut self, side: Side, before: &Rc<Document>) {
        if self.programs.source(before, side).is_none() {
            return;
        }
        let drawing = self.document().drawing(side);
        let editor = self.editor(side);
        let is_changed =
            !Rc::ptr_eq(before, self.document()) && !is_same_system(before.drawing(side), drawing);
        if is_changed || editor.typing.is_some() {
            let edit = HandEdit { side, drawing: drawing.clone(), editor: editor.clone() };
            self.popup = Some(Popup::HandEdit(Rc::new(edit)));
            self.history.cancel_step();
            self.deselect();
        }
    }

    /// Makes the edit that was held, and lets go of the text.
    pub(super) fn accept_hand_edit(&mut self) {
        let Some(Popup::HandEdit(edit)) = self.popup.take() else { return };
        let HandEdit { side, mut drawing, editor } = Rc::unwrap_or_clone(edit);
        self.keep_waiting_ccs();
        self.history.end_step();
        drawing::detach(&mut drawing);
        self.history.edit(|document| *document.drawing_mut(side) = drawing);
        let live = self.editor_mut(side);
        live.selection = editor.selection;
        live.typing = editor.typing;
        if !live.is_busy() {
            self.history.end_step();
        }
    }
}

/// A reply that keeps each text and shows `cause` as its fault.
fn failure(request: &Generate, cause: &str) -> Generated {
    let report = |process: &String| Report {
        process: process.clone(),
        agreement: Agreement::Fault(Remark { line: 1, column: 1, cause: cause.into() }),
        ..Report::default()
    };
    let reports = request.jobs.iter().map(|job| report(&job.source.process)).collect();
    Generated { document: Rc::default(), reports }
}
