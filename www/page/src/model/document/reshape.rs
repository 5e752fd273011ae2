//! Edits of a whole system at once.

use ltsdist::Side;
use ltsdist::document::{Document, Drawing};
use ltsdist::unstable::figure::arrange;

use super::same_system::is_same_system;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reshape {
    LayOut,
    Minimize,
    CopyAcross,
    Swap,
    Clear,
}

impl Reshape {
    /// Changes `document`, or else leaves it as it is and says why in a sentence for the user.
    pub fn apply(self, document: &mut Document, side: Side) -> Result<(), String> {
        let drawing = document.drawing_mut(side);
        match self {
            Self::LayOut => {
                for state in &mut drawing.states {
                    state.auto = true;
                }
                for arrow in &mut drawing.transitions {
                    arrow.bend = None;
                }
                arrange(drawing);
            }
            Self::Minimize => {
                let unfinished = |_| "Finish the drawing before you minimize it.";
                let minimized = drawing.minimized().map_err(unfinished)?;
                if is_same_system(&minimized, drawing) {
                    return Err("This system is minimal already.".into());
                }
                *drawing = minimized;
                arrange(drawing);
            }
            Self::CopyAcross => {
                let copy = Drawing::clone(drawing);
                replace(document.drawing_mut(side.other()), copy, "");
            }
            Self::Swap => std::mem::swap(&mut document.left, &mut document.right),
            Self::Clear => replace(drawing, Drawing::default(), ""),
        }
        Ok(())
    }
}

/// Puts `system` in the place of `drawing`, which keeps its heading unless a new one is given.
pub fn replace(drawing: &mut Drawing, system: Drawing, heading: &str) {
    let old = std::mem::replace(drawing, system);
    drawing.name = if heading.is_empty() { old.name } else { heading.into() };
}
