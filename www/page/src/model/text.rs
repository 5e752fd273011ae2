//! The text view of one system, in step with its drawing both ways.

use ltsdist::ParseError;
use ltsdist::document::Drawing;
use ltsdist::unstable::revision::notation;

use super::same_system::is_same_system;

#[derive(Clone, Debug, PartialEq)]
pub struct SystemText {
    /// As it was typed, faults, comments and all.
    pub typed: String,
    pub fault: Option<ParseError>,
    /// The drawing before the typing began. A state that is gone for a few keystrokes finds its
    /// place here again.
    base: Drawing,
    /// The drawing that the last good text made.
    made: Drawing,
}

impl SystemText {
    pub fn of(drawing: &Drawing) -> Self {
        Self {
            typed: notation::write(drawing),
            fault: None,
            base: drawing.clone(),
            made: drawing.clone(),
        }
    }

    /// The drawing that `typed` describes, unless it has a fault.
    pub fn retype(&mut self, typed: String) -> Option<Drawing> {
        let revised = notation::revise(&self.base, &typed);
        self.typed = typed;
        self.fault = revised.as_ref().err().cloned();
        self.made = revised.ok()?;
        Some(self.made.clone())
    }

    /// Takes up a change to the drawing. The text stays for as long as it says the same.
    pub fn follow(&mut self, drawing: &Drawing) {
        if !is_same_system(&self.made, drawing) {
            *self = Self::of(drawing);
        } else if self.made != *drawing {
            self.base = drawing.clone();
            self.made = drawing.clone();
        }
    }
}
