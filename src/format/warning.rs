//! What a reader guessed or left out.

use std::fmt;

use super::error::ParseError;
use crate::number::quote;

/// Something that a file says and that was not read as it stands, or had to be guessed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The line of the first place that the warning is about, counted from 1.
    pub line: usize,
    /// The column of that place, in characters and counted from 1.
    pub column: usize,
    /// What happened there, and what can be done about it.
    pub cause: String,
    pub(crate) remedy: Option<Remedy>,
}

/// Another way to read the same file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// With [`Reader::marks`](crate::document::Reader::marks).
    Marks,
    /// With [`Reader::modal`](crate::document::Reader::modal).
    Modal,
    /// With one of these after its name. The cause says so after its last semicolon.
    Parts(Vec<Part>),
}

/// A process or a comparison within a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    /// What follows the `#` to choose it.
    pub name: String,
    /// What it is, in a few words.
    pub description: String,
}

impl Warning {
    pub(super) fn new(ParseError { line, column, cause }: ParseError) -> Self {
        Self { line, column, cause, remedy: None }
    }

    pub(super) fn with(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.cause)
    }
}

/// The warning with the name of its file, and with any switch that would answer it. `spell` says
/// how the user turns on `marks` or `modal`.
pub fn describe(warning: &Warning, file: &str, spell: fn(&str) -> String) -> String {
    match warning.remedy {
        Some(Remedy::Marks) => format!("{file}:{warning} ({})", spell("marks")),
        Some(Remedy::Modal) => format!("{file}:{warning} ({})", spell("modal")),
        _ => format!("{file}:{warning}"),
    }
}

/// The first of `count` things in quotes, and how many more there are.
pub fn first_of(count: usize, first: &str) -> String {
    if count > 1 { format!("{} and {} more", quote(first), count - 1) } else { quote(first) }
}

/// The first few `items`, as a sentence lists them.
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    const LONGEST: usize = 6;
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(LONGEST).collect();
    match items.count() {
        0 => {}
        more => shown.push(format!("{more} more")),
    }
    match shown.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => shown.concat(),
    }
}

/// Another way to read the file, which answers `warning`.
pub fn remedy(warning: &Warning) -> Option<&Remedy> {
    warning.remedy.as_ref()
}
