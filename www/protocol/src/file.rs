//! A file that the worker has read, or is to write.

use ltsdist::Side;
use ltsdist::unstable::figure::Slide;
pub use ltsdist::unstable::format::Switch;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct OpenedFile {
    /// The name as the user or the attribute gave it.
    pub name: String,
    /// The bytes of a [packed](super::packed) document.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub document: JsValue,
    /// Whether the file holds one system, which is then the document's left one.
    pub is_system: bool,
    pub warnings: Vec<FileWarning>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct FileWarning {
    /// The text begins with the name of the file and the place in it.
    pub text: String,
    /// Other ways to read the file, under which the warning would not arise.
    pub switches: Vec<Switch>,
    /// The parts of the file to choose from instead, each with its description.
    pub parts: Vec<(String, String)>,
}

#[derive(Serialize, Deserialize)]
pub enum Writing {
    System { side: Side, extension: String },
    Svg(Slide),
    Tikz(Slide),
}
