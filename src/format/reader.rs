//! The public way to read a file of any format.

use super::document::Contents;
use super::error::ParseError;
use super::file;
use super::request::Request;
use super::warning::Warning;
use crate::lts::Lts;

/// Reads a system in any format of the manual, or a document, in any usual encoding. [`Reader`]
/// also gives the warnings.
///
/// The content decides the format when `name` does not, so pasted text needs no name. A name such
/// as `model.ccs#Spec` or `saved.json#right` chooses one process or one side.
///
/// ```
/// use ltsdist::Format;
/// use ltsdist::document::{Contents, read};
///
/// let Contents::System(clock) = read("", b"Clock = tick:1.Clock;")? else { unreachable!() };
/// assert_eq!(clock.write(Format::Aut)?, "des (0,1,1)\n(0,\"tick:1\",0)\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// At the first fault, and if the system is too large to hold as a drawing.
pub fn read(name: &str, bytes: &[u8]) -> Result<Contents, ParseError> {
    Reader::default().read(name, bytes)
}

impl Lts {
    /// Reads one system as [`read`] does, but draws nothing, so
    /// that an `.aut` file may be far larger. [`Reader`] also gives the
    /// warnings.
    ///
    /// # Errors
    /// At the first fault. A missing label is one, and so is a document of which `name` chooses
    /// no side.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, ParseError> {
        Reader::default().read_lts(name, bytes)
    }
}

/// Reads files as [`read`] and [`Lts::read`] do, and tells what it guessed or left out.
///
/// ```
/// use ltsdist::document::Reader;
///
/// let mut reader = Reader::default();
/// reader.read_lts("", b"Part = a.Part; Whole = Part | Part;")?;
/// assert!(reader.warnings[0].cause.contains("#Whole"));
/// # Ok::<(), ltsdist::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reader {
    /// Whether what an automaton marks and a transition system cannot, such as an accepting state
    /// or a state's output, becomes a transition. Without this it is left out, with a warning.
    pub marks: bool,
    /// Whether a finite automaton stands for the words that it accepts. The games `trace` and
    /// `trace-eq` are then inclusion and equality of languages. It takes the place of `marks`.
    pub language: bool,
    /// Whether it reads [specifications](crate::Options::modal). A transition that DOT or CSV marks
    /// as optional then gets `?` before its label. Without this the mark is left out, with a warning.
    pub modal: bool,
    /// The warnings about the file that was read last. An ordinary file has none.
    pub warnings: Vec<Warning>,
    pub(crate) keeps_ccs: bool,
    pub(crate) is_interactive: bool,
}

impl Reader {
    /// Reads a system or a document as [`read`] does, and keeps the warnings.
    ///
    /// # Errors
    /// At the first fault, and if the system is too large to hold as a drawing.
    pub fn read(&mut self, name: &str, bytes: &[u8]) -> Result<Contents, ParseError> {
        self.run(|request| file::contents(name, bytes, request))
    }

    /// Reads one system as [`Lts::read`] does, and keeps the warnings.
    ///
    /// # Errors
    /// At the first fault. A missing label counts as a fault.
    pub fn read_lts(&mut self, name: &str, bytes: &[u8]) -> Result<Lts, ParseError> {
        self.run(|request| file::system(name, bytes, request))
    }

    fn run<'a, T>(&mut self, read: impl FnOnce(&mut Request<'a>) -> T) -> T {
        let mut request = Request {
            reads_marks: self.marks && !self.language,
            reads_language: self.language,
            is_modal: self.modal,
            keeps_ccs: self.keeps_ccs,
            is_interactive: self.is_interactive,
            ..Request::default()
        };
        let result = read(&mut request);
        self.warnings = request.warnings;
        result
    }
}

/// A reader whose drawing of a process keeps its CCS. If it `is_interactive`, it still offers the
/// other comparisons of a file once one is chosen.
pub fn page_reader(is_interactive: bool) -> Reader {
    Reader { keeps_ccs: true, is_interactive, ..Reader::default() }
}
