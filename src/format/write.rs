//! Writes a drawing in any format.

use super::{aut, csv, dot, notation};
use crate::drawing::Drawing;
use crate::lts::Label;
use crate::number::Invalid;

/// A format in which one system can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Aldebaran, as mCRL2 writes it. States lose their names.
    Aut,
    /// Graphviz, with the places of the states that were placed by hand.
    Dot,
    /// One transition a row, for spreadsheets.
    Csv,
    /// The notation `s0 -close-> s1`.
    Text,
}

impl Format {
    /// Every variant, in the order of the manual.
    pub const ALL: &[Self] = &[Self::Aut, Self::Dot, Self::Csv, Self::Text];

    /// How the name of such a file ends, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Aut => "aut",
            Self::Dot => "dot",
            Self::Csv => "csv",
            Self::Text => "txt",
        }
    }
}

impl Drawing {
    /// The text of a file that [`document::read`](crate::document::read) reads as the same system.
    ///
    /// # Errors
    /// If the format has no way to say it: `.aut` and CSV need an initial state, for example.
    pub fn write(&self, format: Format) -> Result<String, Invalid> {
        if let Some(violation) = self.broken_invariant() {
            return Err(Invalid(format!("the system {violation}")));
        }
        // Only the text notation can hold a label that cannot be read.
        if format != Format::Text {
            for arrow in &self.transitions {
                arrow.label.parse::<Label>()?;
            }
        }
        match format {
            Format::Aut => aut::write(self),
            Format::Dot => Ok(dot::write(self)),
            Format::Csv => csv::write(self),
            Format::Text => Ok(notation::write(self)),
        }
    }
}
