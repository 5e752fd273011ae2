//! What a slide shows.

use crate::figure::geometry::Figure;
use crate::game::Player;

/// Drawings side by side, with a caption.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Slide {
    /// The drawings, from left to right.
    pub panels: Vec<Panel>,
    /// The sentence underneath. It may be empty.
    pub caption: String,
}

/// One drawing on a slide.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Panel {
    /// The text above it. It may be empty.
    pub heading: String,
    /// The drawing.
    pub figure: Figure,
    /// Where the play stands, if the slide shows a round.
    pub mark: Option<Mark>,
}

/// One side of a round of the play, by the drawing's indices.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Mark {
    /// The current state.
    pub state: usize,
    /// The transitions of the move that was just made.
    pub transitions: Vec<usize>,
    /// The player who made that move.
    pub player: Option<Player>,
}
