//! What a slide shows.

use crate::drawing::Drawing;
use crate::figure::abbreviations::Abbreviations;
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

impl Panel {
    /// A panel with a `figure` of `drawing`. Its labels are whole, as nobody can point at them to
    /// see more, and its heading says if it is only a part of the drawing.
    pub fn new(heading: &str, figure: Figure, drawing: &Drawing) -> Self {
        let (states, all_states) = (figure.nodes.len(), drawing.states.len());
        let (links, all_links) = (figure.links.len(), drawing.transitions.len());
        let heading = if figure.shows_all_of(drawing) {
            heading.into()
        } else {
            let name = Abbreviations::PLAIN.shorten(heading);
            format!(
                "{name} (a fragment: {states} of {all_states} states, {links} of {all_links} transitions)"
            )
        };
        Self { heading, figure: figure.with_texts(drawing, &Abbreviations::NONE), mark: None }
    }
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
