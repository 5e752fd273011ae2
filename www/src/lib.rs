//! The inside of the `<lts-distance>` element. `js/element.js` is its outside.

mod browser;
mod model;
mod story;
mod view;

use ltsdist::document::Document;
use wasm_bindgen::prelude::*;

pub use browser::Page;

/// Solves a document in the worker, and returns its story as JSON.
#[wasm_bindgen]
pub fn tell(document: &str) -> Result<String, JsError> {
    let story = story::Story::of(&Document::from_json(document)?);
    Ok(serde_json::to_string(&story.map_err(|cause| JsError::new(&cause))?)?)
}
