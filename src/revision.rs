//! Drawings that are generated from a text, and revised with it.

use crate::document::Reader;

/// A reader whose drawing of a process keeps its CCS. If it `is_interactive`, it offers a file's
/// other comparisons also once one is chosen.
pub fn page_reader(is_interactive: bool) -> Reader {
    Reader { keeps_ccs: true, is_interactive, ..Reader::default() }
}

/// A drawing that is generated from CCS, and keeps its text.
///
/// Each side has a source of its own. One program serves both where the two texts are equal.
pub mod ccs {
    pub use crate::drawing::CcsSource;
    use crate::drawing::Drawing;
    use crate::figure::arrange;
    use crate::format::ParseError;
    use crate::format::ccs;
    pub use crate::format::ccs::{Outline, check, outline, recognizes, terms};

    /// The CCS that the drawing keeps, if it does.
    pub fn source(drawing: &Drawing) -> Option<&CcsSource> {
        drawing.ccs.as_ref()
    }

    /// Keeps `source` with the drawing, and leaves the system as it is.
    pub fn attach(drawing: &mut Drawing, source: CcsSource) {
        drawing.ccs = Some(source);
    }

    /// Lets go of the text, as a change of the system by hand must.
    pub fn detach(drawing: &mut Drawing) {
        drawing.ccs = None;
    }

    /// Makes `drawing` that of `source`, with what was placed by hand where that still fits.
    ///
    /// # Errors
    /// At the first fault in the text. The drawing then keeps the text, and shows its old system.
    pub fn revise(drawing: &mut Drawing, source: CcsSource) -> Result<(), ParseError> {
        let revised = ccs::revise(drawing, &source);
        drawing.ccs = Some(source);
        let mut revised = revised?;
        if revised != *drawing {
            arrange(&mut revised);
        }
        *drawing = revised;
        Ok(())
    }
}

/// A drawing as the text that a person edits beside it.
pub mod notation {
    use crate::drawing::Drawing;
    use crate::figure::arrange;
    pub use crate::format::notation::write;
    use crate::format::{ParseError, notation};

    /// The drawing that `text` describes, with the layout of `drawing` wherever that still fits.
    ///
    /// # Errors
    /// At the first fault in `text`.
    pub fn revise(drawing: &Drawing, text: &str) -> Result<Drawing, ParseError> {
        let mut revised = notation::revise(drawing, text)?;
        if revised != *drawing {
            arrange(&mut revised);
        }
        Ok(revised)
    }
}
