//! Which format a file has: by its name, or else by how it starts.

use super::csv::{PREVIEW, SEPARATORS};
use super::cursor::is_keyword;
use super::input::Input;
use super::{ccs, csv, dot, fsm, notation};

#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Aut,
    /// A project of CAAL.
    Caal,
    Ccs,
    Csv,
    Document,
    Dot,
    Fsm,
    Jflap,
    Notation,
}

impl Syntax {
    pub fn of(extension: &str, input: Input) -> Self {
        match Self::by_extension(extension).unwrap_or_else(|| Self::by_content(input)) {
            // A project of CAAL is JSON, and gets saved as `.json` or `.ccs` too.
            Self::Ccs | Self::Document if ccs::project::recognizes(input) => Self::Caal,
            syntax => syntax,
        }
    }

    /// `.txt` says nothing, as any text gets saved under it.
    fn by_extension(extension: &str) -> Option<Self> {
        Some(match extension {
            "aut" => Self::Aut,
            "caal" => Self::Caal,
            "ccs" | "cwb" => Self::Ccs,
            "csv" | "tsv" => Self::Csv,
            "fsm" => Self::Fsm,
            "jff" => Self::Jflap,
            "json" => Self::Document,
            "dot" | "gv" => Self::Dot,
            _ => return None,
        })
    }

    fn by_content(input: Input) -> Self {
        let is_comment = |line: &str| line.starts_with('#') || line.starts_with("//");
        let mut opening = input.lines().filter(|line| !is_comment(line)).take(PREVIEW);
        let first = opening.clone().next().unwrap_or_default();
        let is_row =
            |line: &str| line.matches(SEPARATORS).count() >= 2 && !notation::recognizes(line);
        let before_bracket = first.split('(').next().unwrap_or_default();
        if first.starts_with('{') {
            Self::Document
        } else if is_keyword(before_bracket.trim_end(), &["des"]) && first.contains(',') {
            Self::Aut
        } else if ["<?xml", "<!", "<structure"].iter().any(|start| first.starts_with(start)) {
            Self::Jflap
        } else if fsm::recognizes(input) {
            Self::Fsm
        } else if dot::recognizes(input) {
            Self::Dot
        } else if ccs::recognizes(input.text()) {
            Self::Ccs
        } else if !notation::recognizes(first) && (csv::has_header(input) || opening.any(is_row)) {
            Self::Csv
        } else {
            Self::Notation
        }
    }
}

/// Whether a file with this extension may turn out to be in the Aldebaran format.
pub fn may_be_aut(extension: &str) -> bool {
    Syntax::by_extension(extension).is_none_or(|syntax| syntax == Syntax::Aut)
}

/// The extension of a file's name, in lower case and without the dot.
pub fn extension(name: &str) -> String {
    name.rsplit_once('.').map_or("", |(_, extension)| extension).to_ascii_lowercase()
}
