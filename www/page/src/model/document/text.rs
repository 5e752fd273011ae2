//! The text view of one system, in step with its drawing both ways.

use ltsdist::ParseError;
use ltsdist::document::Drawing;
use ltsdist::unstable::drawing::{Source, detach};
use ltsdist::unstable::format::{notation, revise};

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
        let mut revised = self.base.clone();
        self.fault = revise(&mut revised, Source::notation(&typed)).err();
        self.typed = typed;
        detach(&mut revised);
        self.made = self.fault.is_none().then_some(revised)?;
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
