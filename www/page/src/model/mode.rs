//! What a gesture on a drawing may do. Watching, playing and scrolling never change one.

use ltsdist::document::Document;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    /// A mouse and the keys edit. A finger scrolls.
    #[default]
    Watching,
    /// The user has asked to edit, so a finger does too.
    Editing,
    /// The drawings are fixed, and a gesture makes a move.
    Playing,
}

impl Mode {
    /// An empty document is there to be drawn in.
    pub(super) fn for_opening(document: &Document) -> Self {
        let is_blank = document.left.states.is_empty() && document.right.states.is_empty();
        if is_blank { Self::Editing } else { Self::Watching }
    }
}
