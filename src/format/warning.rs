//! What a reader guessed or left out.

use std::fmt;

use serde::{Deserialize, Serialize};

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
    /// With one of these switches. Each comes with the words of the cause that say what it does.
    Switches(Vec<(Switch, &'static str)>),
    /// With one of these after its name. The cause says so after its last semicolon.
    Parts(Vec<Part>),
}

/// A field of the [`Reader`](crate::document::Reader) that changes how a file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Switch {
    /// What an automaton marks becomes transitions.
    Marks,
    /// An automaton stands for the words that it accepts.
    Language,
    /// A system is a specification.
    Modal,
}

impl Switch {
    /// The name of the field, which is also that of the flag, the option and the attribute.
    pub fn name(self) -> &'static str {
        match self {
            Self::Marks => "marks",
            Self::Language => "language",
            Self::Modal => "modal",
        }
    }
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

    /// Ends the cause with what each of the `switches` would do.
    pub(super) fn offering(mut self, switches: &[(Switch, &'static str)]) -> Self {
        let effects: Vec<&str> = switches.iter().map(|&(_, effect)| effect).collect();
        self.cause += &format!("; {}", effects.join(", and "));
        self.with(Remedy::Switches(switches.into()))
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.cause)
    }
}

/// The warning with the name of its file, and with each switch that would answer it. `spell` says
/// how the user turns on the switch of a name.
pub fn describe(warning: &Warning, file: &str, spell: fn(&str) -> String) -> String {
    let mut text = format!("{file}:{warning}");
    if let Some(Remedy::Switches(switches)) = &warning.remedy {
        for (switch, effect) in switches {
            let end = text.rfind(effect).map_or(text.len(), |start| start + effect.len());
            text.insert_str(end, &format!(" ({})", spell(switch.name())));
        }
    }
    text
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
