//! The document: two drawings and the settings, as versioned JSON.
//!
//! An earlier release ignores the fields that it does not know. It would show a wrong value, or lose
//! a text, so a document is written in the earliest version that has all of its fields.

use serde::{Deserialize, Serialize};

use super::source::Language;
use super::system::Drawing;
use crate::game::{Distance, Game, LabelDistance, Lambda, Options, Side, Table};

const FORMAT: &str = "ltsdist";
const LATEST_VERSION: u64 = 3;

/// Everything that a person has drawn and chosen.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Document {
    /// The title of the document. It may be empty.
    #[serde(default)]
    pub title: String,
    /// The left system.
    pub left: Drawing,
    /// The right system.
    pub right: Drawing,
    /// What to measure. The limits belong to the machine and are not stored.
    #[serde(default, with = "Settings")]
    pub settings: Options,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Options", default = "Options::default")]
struct Settings {
    distance: Distance,
    game: Game,
    lambda: Lambda,
    labels: LabelDistance,
    table: Table,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    weak: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    hide: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    modal: bool,
    #[serde(skip)]
    max_positions: usize,
    #[serde(skip)]
    max_memory: usize,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "a document")]
pub(crate) struct Header {
    format: String,
    version: u64,
}

#[derive(Serialize)]
struct WithHeader<'a> {
    format: &'a str,
    version: u64,
    title: &'a str,
    left: &'a Drawing,
    right: &'a Drawing,
    #[serde(with = "Settings")]
    settings: &'a Options,
}

/// Why well-formed JSON is no document.
pub(crate) struct Refusal {
    /// The field to blame.
    pub key: &'static str,
    pub cause: String,
}

impl Header {
    pub(crate) fn check(&self) -> Result<(), Refusal> {
        let Self { format, version } = self;
        if format != FORMAT || *version == 0 {
            let cause = format!(r#"a document has "format": "{FORMAT}" and a "version""#);
            return Err(Refusal { key: "format", cause });
        }
        if *version > LATEST_VERSION {
            let cause = format!(
                "this document has version {version}, and this ltsdist reads up to version \
                 {LATEST_VERSION}; open it in a newer one"
            );
            return Err(Refusal { key: "version", cause });
        }
        Ok(())
    }
}

impl Document {
    /// The document in the earliest version of the format that can hold it.
    pub fn to_json(&self) -> String {
        let Self { title, left, right, settings } = self;
        let version = self.version();
        let whole = WithHeader { format: FORMAT, version, title, left, right, settings };
        serde_json::to_string(&whole).expect("every key is a string")
    }

    /// The system on one side.
    pub fn drawing(&self, side: Side) -> &Drawing {
        side.pick(&self.left, &self.right)
    }

    /// The system on one side, to edit.
    pub fn drawing_mut(&mut self, side: Side) -> &mut Drawing {
        side.pick(&mut self.left, &mut self.right)
    }

    pub(crate) fn check(&self) -> Result<(), Refusal> {
        for (key, drawing) in [("left", &self.left), ("right", &self.right)] {
            if let Some(violation) = drawing.broken_invariant() {
                return Err(Refusal { key, cause: format!("the {key} system {violation}") });
            }
        }
        Ok(())
    }

    fn version(&self) -> u64 {
        let of_source = |drawing: &Drawing| match drawing.source.as_ref().map(|it| it.language) {
            None => 1,
            Some(Language::Ccs) => 2,
            Some(Language::Notation) => 3,
        };
        let of_settings = if self.settings.is_weak() || self.settings.modal { 2 } else { 1 };
        of_source(&self.left).max(of_source(&self.right)).max(of_settings)
    }
}
