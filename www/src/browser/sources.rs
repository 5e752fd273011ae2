//! The steps by which `js/sources.js` puts a document together. Each takes and gives its JSON.

use ltsdist::document::Document;
use wasm_bindgen::prelude::*;

use crate::model::examples;

/// A document with nothing drawn.
#[wasm_bindgen]
pub fn blank() -> String {
    examples::blank().to_json()
}

/// Changes the setting `name`, as its attribute spells it.
#[wasm_bindgen]
pub fn configure(document: &str, name: &str, value: &str) -> Result<String, JsError> {
    let mut document = Document::from_json(document)?;
    let settings = &mut document.settings;
    match name {
        "distance" => settings.distance = value.parse()?,
        "game" => settings.game = value.parse()?,
        "lambda" => settings.lambda = value.parse()?,
        "labels" => settings.labels = value.parse()?,
        _ => return Err(JsError::new("there is no such setting")),
    }
    Ok(document.to_json())
}

/// Takes in the file `name`, as the `left` system, the `right` one, or else the whole document.
#[wasm_bindgen]
pub fn include(_document: &str, _slot: &str, name: &str, bytes: &[u8]) -> Result<String, JsError> {
    let document = Document::from_json(&ltsdist::decode(bytes));
    Ok(document.map_err(|error| JsError::new(&format!("{name}:{error}")))?.to_json())
}
