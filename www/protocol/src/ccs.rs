//! The exchange with the worker that generates drawings from CCS.

use std::fmt;

use ltsdist::unstable::drawing::Source;
use ltsdist::{ParseError, Side};
use serde::{Deserialize, Serialize};

/// A request to generate one side. It travels with a document, which comes back with the new
/// drawings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub side: Side,
    /// If the text does not define the chosen process, the worker chooses another.
    pub source: Source,
    pub redraw: Redraw,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Redraw {
    /// The drawing is only compared with the source.
    Never,
    /// This is for text that is being typed, as taking in a very large system would hold up the
    /// next key.
    UnlessLarge,
    Always,
}

impl Job {
    pub fn redraws(&self) -> bool {
        self.redraw != Redraw::Never
    }
}

/// What the worker has found out about the source of one job.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// The process that the worker has chosen.
    pub process: String,
    /// All processes that the text defines, in their order.
    pub processes: Vec<String>,
    /// The process that the other side most likely wants, if the text has a second one.
    pub counterpart: Option<String>,
    pub agreement: Agreement,
    pub warnings: Vec<Remark>,
    /// The term of each state, unless there are very many.
    pub terms: Vec<String>,
}

/// Whether a drawing is what its source describes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Agreement {
    #[default]
    Same,
    /// A program has edited the drawing, or the text was stored before its drawing was ready.
    Different,
    /// The process has this many states, and is drawn only on request.
    Large(usize),
    /// The text describes no system.
    Fault(Remark),
}

/// A fault or a warning at one place in a text. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub line: usize,
    pub column: usize,
    pub cause: String,
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line {}: {}.", self.line, self.cause)
    }
}

impl From<ParseError> for Remark {
    fn from(error: ParseError) -> Self {
        Self { line: error.line, column: error.column, cause: error.cause }
    }
}
