//! The state of the page.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Document, Drawing};

use super::analysis::bookmark::Bookmark;
use super::analysis::state::Analysis;
use super::document::file_warnings::FileWarnings;
use super::document::history::History;
use super::document::programs::Programs;
use super::document::text::SystemText;
use super::editor::camera::Camera;
use super::editor::item::Item;
use super::editor::state::Editor;
use super::layout::screen::Screen;
use super::mode::Mode;
use super::settings::silent::Actions;
use super::teaching::examples::Lesson;
use super::teaching::exercise::Exercise;
use super::teaching::setup::Setup;
use super::teaching::talk::Talk;

#[derive(Default)]
pub struct Model {
    pub history: History,
    /// The left one and the right one.
    pub(super) editors: [Editor; 2],
    /// Likewise, where the text view is open.
    pub(super) texts: [Option<SystemText>; 2],
    pub programs: Programs,
    /// They wait for a label to be typed in full, so that no control comes and goes meanwhile.
    pub actions: Actions,
    pub analysis: Analysis,
    pub setup: Setup,
    pub exercise: Exercise,
    pub notice: Option<String>,
    pub file_warnings: FileWarnings,
    /// The index of the example whose title the document has.
    pub example: Option<usize>,
    pub lesson: Option<Lesson>,
    pub popup: Option<Popup>,
    pub mode: Mode,
    pub screen: Screen,
    /// While presenting.
    pub talk: Option<Talk>,
    pub(super) checkpoint: Option<Checkpoint>,
}

/// How things were when the latest gesture or command began.
pub(super) struct Checkpoint {
    pub document: Rc<Document>,
    pub side: Side,
    pub selection: Vec<Item>,
    pub cameras: [Camera; 2],
    pub bookmark: Bookmark,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Popup {
    Help,
    Table,
    HiddenActions,
    Share,
    /// The link alone, as large as it goes.
    QrCode,
    /// Asks on which side this system goes.
    Import(Rc<Drawing>),
    /// Asks whether a generated drawing may lose its CCS.
    HandEdit(Rc<HandEdit>),
}

/// An edit that is held back: the drawing and its editor as they would be after it.
#[derive(Clone, Debug, PartialEq)]
pub struct HandEdit {
    pub side: Side,
    pub(super) drawing: Drawing,
    pub(super) editor: Editor,
}

impl Model {
    pub fn document(&self) -> &Rc<Document> {
        self.history.document()
    }

    pub fn editor(&self, side: Side) -> &Editor {
        &self.editors[side.pick(0, 1)]
    }

    pub(super) fn editor_mut(&mut self, side: Side) -> &mut Editor {
        &mut self.editors[side.pick(0, 1)]
    }

    pub fn text(&self, side: Side) -> Option<&SystemText> {
        self.texts[side.pick(0, 1)].as_ref()
    }

    pub(super) fn text_mut(&mut self, side: Side) -> &mut Option<SystemText> {
        &mut self.texts[side.pick(0, 1)]
    }

    /// Whether the system cannot be changed just now: the author has locked it, or someone plays.
    pub fn is_fixed(&self, side: Side) -> bool {
        self.setup.is_locked(side) || self.mode == Mode::Playing
    }

    /// Whether an edit is going on.
    pub fn is_busy(&self) -> bool {
        self.editors.iter().any(Editor::is_busy)
    }

    pub fn is_dragging(&self) -> bool {
        self.editors.iter().any(|editor| editor.gesture.is_some())
    }

    pub(super) fn deselect(&mut self) {
        self.editors.iter_mut().for_each(Editor::deselect);
    }

    /// Forgets what is known, and has the current document solved.
    pub(super) fn start_game(&mut self) {
        let is_finished = self.editors.iter().all(|editor| editor.faults.is_empty());
        self.analysis.start_game(Rc::clone(self.document()), is_finished);
        self.exercise.verdict = None;
    }
}
