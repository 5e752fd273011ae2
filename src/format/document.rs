//! Reads the JSON of a document, with errors that know their place.

use super::error::ParseError;
use super::input::Input;
use super::json;
use super::warning::{Warning, listed};
use crate::drawing::{Document, Drawing, Header, Refusal};
use crate::number::quote;

/// What a file holds.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    target_pointer_width = "64",
    expect(clippy::large_enum_variant, reason = "it is matched at once and never stored")
)]
pub enum Contents {
    /// One system, laid out.
    System(Drawing),
    /// Two systems and the settings.
    Document(Document),
}

/// The distinct names of the first few fields that no version has. A misspelled setting is one.
#[derive(Default)]
struct UnknownFields(Vec<String>);

impl UnknownFields {
    fn note(&mut self, path: &serde_ignored::Path) {
        let serde_ignored::Path::Map { parent, key } = path else { return };
        let is_header =
            matches!(parent, serde_ignored::Path::Root) && matches!(&**key, "format" | "version");
        if !is_header && self.0.len() < 100 && !self.0.contains(key) {
            self.0.push(key.clone());
        }
    }

    fn cause(&self) -> Option<String> {
        let names = listed(self.0.iter().map(|name| quote(name)));
        (!self.0.is_empty()).then(|| format!("unknown fields are left out: {names}"))
    }
}

impl Document {
    /// Reads what [`Document::to_json`] wrote, in this release or an earlier one.
    ///
    /// # Errors
    /// If the text is not a document, is damaged, or comes from a newer release.
    pub fn from_json(text: &str) -> Result<Self, ParseError> {
        Self::read(Input::new(text), &mut Vec::new())
    }

    pub(super) fn read(input: Input, warnings: &mut Vec<Warning>) -> Result<Self, ParseError> {
        let located = |Refusal { key, cause }| input.error(json::find_key(input, key), cause);
        json::parse::<Header>(input)?.check().map_err(located)?;
        let mut unknown = UnknownFields::default();
        let mut json = serde_json::Deserializer::from_str(input.text());
        let document: Self = serde_ignored::deserialize(&mut json, |path| unknown.note(&path))
            .map_err(|error| json::located(input, &error))?;
        document.check().map_err(located)?;
        if let Some((first, cause)) = unknown.0.first().zip(unknown.cause()) {
            warnings.push(input.warning(json::find_key(input, first), cause));
        }
        Ok(document)
    }
}

/// Reads a document as [`Document::from_json`] does, and warns of fields that no version has.
///
/// # Errors
/// If the text is not a document, is damaged, or comes from a newer release.
pub fn from_json_with_warnings(text: &str) -> Result<(Document, Vec<Warning>), ParseError> {
    let mut warnings = Vec::new();
    Ok((Document::read(Input::new(text), &mut warnings)?, warnings))
}
