//! What the user opens, and what the readers said about the files that are open.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Contents, Document};
use ltsdist_protocol::file::{FileWarning, Switch};

use super::same_system::is_same_system;

/// Something that takes the place of one drawing or of both.
#[derive(Clone, Debug, PartialEq)]
pub enum Opening {
    /// The example with this index, which comes with its lesson.
    Example(usize),
    Document(Rc<Document>),
    /// One file, or two systems for the two sides.
    Files(Vec<ReadFile>),
}

/// A file of the user's that the worker has read.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadFile {
    /// The number under which the element keeps the file, so that it can be read again.
    pub id: u32,
    /// The side on which the user has opened it, if on any.
    pub side: Option<Side>,
    /// Whether it is text that was pasted or dropped, which the user may not have meant as a file.
    pub is_text: bool,
    pub contents: Rc<Contents>,
    pub warnings: Vec<FileWarning>,
}

/// A reader's warning, with the file that it is about.
pub struct ShownWarning {
    pub file: u32,
    /// Where the system of the file went. A whole document has no side.
    pub side: Option<Side>,
    pub warning: FileWarning,
    /// The document just after the file was opened.
    opened: Rc<Document>,
}

#[derive(Default)]
pub struct FileWarnings {
    pub shown: Vec<ShownWarning>,
}

impl FileWarnings {
    /// Shows the warnings of `file`, which has made the document `opened`.
    pub fn show(&mut self, file: &ReadFile, opened: &Rc<Document>) {
        let ReadFile { id, side, .. } = *file;
        self.shown.retain(|shown| side.is_some() && shown.side.map(Side::other) == side);
        let shown = |warning| ShownWarning { file: id, side, warning, opened: Rc::clone(opened) };
        self.shown.extend(file.warnings.iter().cloned().map(shown));
    }

    /// Drops each warning whose system has changed. Its button would read the file again, and so
    /// replace a drawing that did not come from the file.
    pub fn follow(&mut self, document: &Document) {
        self.shown.retain(|ShownWarning { side, opened, .. }| {
            let is_kept = |side| is_same_system(opened.drawing(side), document.drawing(side));
            side.map_or_else(|| Side::BOTH.into_iter().all(is_kept), is_kept)
        });
    }

    pub fn are_about(&self, side: Side) -> bool {
        self.shown.iter().any(|shown| shown.side == Some(side))
    }

    pub fn dismiss(&mut self, index: usize) {
        if index < self.shown.len() {
            self.shown.remove(index);
        }
    }

    /// Lists each file once that `switch` would read in another way. They are all read again, as
    /// the distance would mislead if only one were.
    pub fn answered_by(&self, switch: Switch) -> Vec<(u32, Option<Side>)> {
        let marked = self.shown.iter().filter(|shown| shown.warning.switches.contains(&switch));
        let mut files: Vec<_> = marked.map(|shown| (shown.file, shown.side)).collect();
        files.dedup();
        files
    }
}
