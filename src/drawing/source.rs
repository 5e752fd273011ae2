//! The text from which a drawing is generated.

use serde::{Deserialize, Serialize};

/// A text that generates a drawing, and is kept with it.
///
/// The text may have faults, and a document may have been edited by a program. So a drawing can
/// disagree with its source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    /// What the text is written in. Version 2 of the document knows only CCS, and does not say so.
    #[serde(default)]
    pub language: Language,
    /// The text as it was typed, with its comments and its faults.
    pub text: String,
    /// The name of the process that is drawn. It is empty in a language without processes.
    #[serde(default)]
    pub process: String,
}

/// A language in which a system can be typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Language {
    /// CCS in any dialect, such as `Gate = close.open.Gate;`.
    #[default]
    Ccs,
    /// The text notation, such as `s0 -close-> s1`.
    Notation,
}

impl Source {
    /// The process of this name in a program of CCS.
    pub fn ccs(text: impl Into<String>, process: impl Into<String>) -> Self {
        Self { language: Language::Ccs, text: text.into(), process: process.into() }
    }

    /// A text in the text notation.
    pub fn notation(text: impl Into<String>) -> Self {
        Self { language: Language::Notation, text: text.into(), process: String::new() }
    }
}
