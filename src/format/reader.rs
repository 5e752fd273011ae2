//! How a file is to be read, and what the readers of the formats have to say about it.

use super::warning::Warning;

/// Reads files as [`read`](crate::document::read) and [`Lts::read`](crate::Lts::read) do, and tells
/// what it guessed or left out.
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
    /// Whether the drawing of a process keeps its CCS.
    pub(crate) keeps_ccs: bool,
    /// Whether the other comparisons of a file stay on offer once one is chosen.
    pub(crate) is_interactive: bool,
}

/// A reader whose drawing of a process keeps its CCS. If it `is_interactive`, it still offers the
/// other comparisons of a file once one is chosen.
pub fn page_reader(is_interactive: bool) -> Reader {
    Reader { keeps_ccs: true, is_interactive, ..Reader::default() }
}

/// The reading of one file.
pub struct Request<'a> {
    pub reader: &'a mut Reader,
    /// What follows the `#` in the file's name. A format that uses it takes it out, and otherwise
    /// the user is warned that it is ignored.
    pub part: Option<&'a str>,
    /// Whether a file that holds a comparison should give one system all the same.
    pub wants_one_system: bool,
}

impl Request<'_> {
    pub fn warn(&mut self, warning: Warning) {
        self.reader.warnings.push(warning);
    }

    pub fn reads_marks(&self) -> bool {
        self.reader.marks && !self.reader.language
    }
}
