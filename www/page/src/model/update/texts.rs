//! Typing a text, having the worker draw it, and letting go of it for an edit by hand.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::drawing::{self, Language, Source};
use ltsdist::unstable::format::{ccs, language_of, notation};
use ltsdist_protocol::ccs::{Agreement, Redraw, Remark, Report};

use crate::model::document::same_system::{is_empty, is_same_system};
use crate::model::document::sources::{Generate, Generated, is_replaced};
use crate::model::editor::excerpt;
use crate::model::state::{Announcement, HandEdit, Loss, Model, Popup};
use crate::model::teaching::examples::Lesson;

impl Model {
    pub(super) fn open_text(&mut self, side: Side) {
        self.popup = None;
        self.notations[side.pick(0, 1)] = Some(notation::write(self.document().drawing(side)));
    }

    /// Takes the new text of one side. An edit of a shared program is made on both sides, but
    /// another text in its place is not, unless the user says so.
    pub(super) fn retype(&mut self, side: Side, text: String) {
        self.before_typing.get_or_insert_with(|| Rc::clone(self.history.document()));
        let previous = self.source(side).map_or(Language::Notation, |source| source.language);
        let language = language_of(&text, previous);
        let is_shared = self.shares_ccs() && !self.is_fixed(side.other());
        let is_replaced = self.shown_text(side).is_some_and(|old| is_replaced(old.typed, &text));
        if is_replaced {
            // The old text may have been typed in the step that is still open.
            self.end_input();
            self.replaced = Some(Rc::clone(self.document()));
            self.lesson = None;
        }
        if language == Language::Ccs {
            self.lesson.take_if(|lesson| *lesson == Lesson::Welcome);
            if is_shared && !is_replaced {
                self.wait_for_text(side.other(), language, text.clone());
            } else if is_shared && ccs::recognizes(&text) {
                self.popup = Some(Popup::ShareText(side));
            }
        }
        self.wait_for_text(side, language, text);
        self.sources.ends_step = false;
    }

    pub(super) fn share_text(&mut self, side: Side) {
        self.popup = None;
        if let Some(source) = self.ccs(side) {
            self.wait_for_text(side.other(), Language::Ccs, source.text.clone());
            self.end_step();
        }
    }

    fn wait_for_text(&mut self, side: Side, language: Language, text: String) {
        let process = self.ccs(side).map(|old| old.process.clone()).unwrap_or_default();
        match language {
            Language::Ccs => {
                self.sources.wait_for(side, Source::ccs(text, process), Redraw::UnlessLarge)
            }
            Language::Notation => {
                self.sources.wait_for(side, Source::notation(text), Redraw::Always)
            }
        }
    }

    /// Draws on `side` the text that `owner` has. Of a program, it draws `process`.
    pub(super) fn choose_process(&mut self, side: Side, owner: Side, process: String) {
        let Some(mut source) = self.source(owner).cloned() else { return };
        if source.language == Language::Ccs {
            source.process = process;
        }
        let is_own = self.source(side).is_some_and(|own| own.text == source.text);
        if !is_own {
            self.end_input();
            let before = Rc::clone(self.document());
            if !is_empty(before.drawing(side)) {
                self.announcement =
                    Some(Announcement::Replaced(Loss::System(side), Rc::clone(&before)));
                self.replaced = Some(before);
            }
        }
        self.end_step();
        self.editor_mut(side).camera.is_manual = false;
        self.sources.wait_for(side, source, Redraw::Always);
        self.sources.ends_step = true;
    }

    /// Ends the step in the history, once the waiting text is part of it.
    pub(super) fn end_step(&mut self) {
        self.sources.ends_step = self.sources.is_waiting();
        if !self.sources.ends_step {
            self.history.end_step();
        }
    }

    /// Puts the waiting text into the document without its drawing, so that it is not lost.
    pub(super) fn keep_waiting_text(&mut self) {
        for side in Side::BOTH {
            if let Some(source) = self.sources.take_waiting(side) {
                self.history.edit(|document| drawing::attach(document.drawing_mut(side), source));
            }
        }
    }

    /// What the worker needs of the document to do `request`.
    pub fn document_for(&self, request: &Generate) -> Document {
        let mut document = Document::default();
        for job in &request.jobs {
            let base = self.before_typing.as_ref().filter(|_| job.redraws());
            let drawing = base.unwrap_or(self.document()).drawing(job.side);
            let copy = document.drawing_mut(job.side);
            if job.redraws() && excerpt::is_needed(drawing) {
                // Nobody has placed its states, and sending them would slow the typing.
                drawing::attach(copy, drawing::source(drawing).unwrap_or(&job.source).clone());
            } else {
                copy.clone_from(drawing);
            }
            copy.name.clone_from(&self.document().drawing(job.side).name);
        }
        document
    }

    /// Takes up the worker's reply, or else why there is none.
    pub(super) fn receive_drawings(&mut self, request: Generate, reply: Result<Generated, String>) {
        if !self.sources.is_current(&request) {
            return;
        }
        if self.is_busy() && self.sources.is_waiting() {
            // Escape would take the text back together with an edit that has begun meanwhile.
            self.deselect();
            self.history.end_step();
        }
        let Generated { document, reports } =
            reply.unwrap_or_else(|cause| failure(&request, &cause));
        for (job, report) in request.jobs.iter().zip(&reports).filter(|(job, _)| job.redraws()) {
            self.sources.take_waiting(job.side);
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
            self.sources.set_report(job.side, report, self.history.document());
        }
        if self.sources.ends_step {
            self.end_step();
        }
    }

    /// An empty side takes the second process of a program that is typed on the other.
    fn fill_if_empty(&mut self, side: Side, text: &str, report: &Report) {
        let is_empty = is_empty(self.document().drawing(side)) && self.source(side).is_none();
        if let Some(process) = report.counterpart.clone()
            && is_empty
            && !self.is_fixed(side)
        {
            self.sources.wait_for(side, Source::ccs(text, process), Redraw::UnlessLarge);
        }
    }

    /// Whether the text of a side says more than its drawing does: it is a program, or it has a
    /// comment, or it is not what is drawn.
    pub fn has_own_text(&self, side: Side) -> bool {
        let is_drawn = self.sources.report(side).is_some_and(|it| it.agreement == Agreement::Same);
        self.source(side).is_some_and(|source| {
            source.language == Language::Ccs || source.text.contains('#') || !is_drawn
        })
    }

    /// Lets go of the text of a side whose system was changed by hand since `before`. A program
    /// cannot be written anew from its drawing, so there the edit is taken back for a question.
    pub(super) fn follow_hand_edit(&mut self, side: Side, before: &Rc<Document>) {
        let Some(source) = self.sources.source(before, side) else { return };
        let drawing = self.document().drawing(side);
        let editor = self.editor(side);
        let is_changed =
            !Rc::ptr_eq(before, self.document()) && !is_same_system(before.drawing(side), drawing);
        // A text that still waits for the worker is in no step of the history yet.
        let needs_consent = source.language == Language::Ccs || self.sources.is_waiting();
        if needs_consent && (is_changed || editor.typing.is_some()) {
            let edit = HandEdit { side, drawing: drawing.clone(), editor: editor.clone() };
            self.popup = Some(Popup::HandEdit(Rc::new(edit)));
            self.history.cancel_step();
            self.deselect();
        } else if is_changed {
            if self.has_own_text(side) {
                let earlier = Rc::clone(self.history.earlier());
                self.announcement = Some(Announcement::Replaced(Loss::Text(side), earlier));
                self.replaced = Some(Rc::clone(before));
            }
            self.history.edit(|document| drawing::detach(document.drawing_mut(side)));
        }
    }

    /// Makes the edit that was held, and lets go of the text.
    pub(super) fn accept_hand_edit(&mut self) {
        let Some(Popup::HandEdit(edit)) = self.popup.take() else { return };
        let HandEdit { side, mut drawing, editor } = Rc::unwrap_or_clone(edit);
        self.end_input();
        self.replaced = Some(Rc::clone(self.document()));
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
