//! The state of the page.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Document, Drawing};

use super::analysis::bookmark::Bookmark;
use super::analysis::game::Status;
use super::analysis::state::Analysis;
use super::document::files::{FileWarnings, Opening, ReadFile};
use super::document::history::History;
use super::document::sources::Sources;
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
    /// Whether this is the whole page, and not an element on someone else's.
    pub is_standalone: bool,
    pub history: History,
    /// The document that was last saved and handed to the element. It lags behind during a drag.
    pub(super) published: Rc<Document>,
    /// The panels of the left and the right side.
    pub(super) editors: [Editor; 2],
    /// Each side whose text view is open has its drawing here in the text notation. The view shows
    /// that unless the side keeps a typed text.
    pub(super) notations: [Option<String>; 2],
    pub sources: Sources,
    /// The document before the typing of a text began. A state that is gone for a few keystrokes
    /// finds its place here again.
    pub(super) before_typing: Option<Rc<Document>>,
    /// The actions in the drawings. They are not updated while a label is typed, so that no switch
    /// comes and goes meanwhile.
    pub actions: Actions,
    pub analysis: Analysis,
    pub setup: Setup,
    pub exercise: Exercise,
    /// What has gone wrong, in a sentence.
    pub notice: Option<String>,
    pub announcement: Option<Announcement>,
    /// The work that the current action has replaced, until [`Model::update`] has it set aside.
    pub(super) replaced: Option<Rc<Document>>,
    /// Whether the browser has failed to save drawings of the user's own.
    pub is_unsaved: bool,
    pub file_warnings: FileWarnings,
    /// The index of the example whose title the document has.
    pub example: Option<usize>,
    pub lesson: Option<Lesson>,
    pub popup: Option<Popup>,
    pub mode: Mode,
    pub screen: Screen,
    /// The state of the talk, while the page is presented.
    pub talk: Option<Talk>,
    pub(super) checkpoint: Option<Checkpoint>,
}

/// How things were when the latest gesture or command began, so that Escape can bring them back.
pub(super) struct Checkpoint {
    pub document: Rc<Document>,
    pub side: Side,
    pub selection: Vec<Item>,
    pub cameras: [Camera; 2],
    pub bookmark: Bookmark,
}

/// Something that has happened and that the user may not have expected.
#[derive(Debug, PartialEq)]
pub enum Announcement {
    /// Some work is no longer on screen. Undo leads back to this document, which has it.
    Replaced(Loss, Rc<Document>),
    /// A move in the max–min table has given the user the role of both players.
    PlaysBoth,
}

/// What has been replaced.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Loss {
    System(Side),
    BothSystems,
    /// A typed text, with its comments or its faults.
    Text(Side),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Popup {
    Help,
    Table,
    HiddenActions,
    Share,
    /// The link as a QR code that fills the screen.
    QrCode,
    /// Asks on which side a file goes.
    WhichSide(ReadFile),
    /// Asks what to take of a whole document that was opened on one side.
    WhichSystem(Side, ReadFile),
    /// Asks whether this may take the place of work that could not be saved.
    Unsaved(Opening),
    /// Asks whether a generated drawing may lose its text.
    HandEdit(Rc<HandEdit>),
    /// Asks whether the program that has replaced a shared one on this side is for both sides.
    ShareText(Side),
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

    /// Has the current document solved anew, from the pair `start` or else the initial states.
    pub(super) fn start_game(&mut self, start: Option<[usize; 2]>) {
        let is_finished = self.editors.iter().all(|editor| editor.faults.is_empty());
        let status = if is_finished { Status::Solving } else { Status::Unfinished };
        self.analysis.start_game(Rc::clone(self.document()), start, status);
        self.exercise.verdict = None;
    }
}
