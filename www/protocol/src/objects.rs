//! Documents and results as JavaScript's plain objects.

use js_sys::JSON;
use ltsdist::document::Document;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::{JsError, JsValue};

/// Maps become objects and `None` becomes `null`, as if the value had been written as JSON.
pub fn to_object(value: &impl Serialize) -> JsValue {
    value.serialize(&Serializer::json_compatible()).expect("every key is a string")
}

/// The object is exactly what the JSON of the saved document describes.
pub fn document_to_object(document: &Document) -> JsValue {
    JSON::parse(&document.to_json()).expect("a document is written as JSON")
}

/// The error is a JavaScript `Error` that says what is wrong.
pub fn document_from_object(object: &JsValue) -> Result<Document, JsValue> {
    let json = JSON::stringify(object)?.as_string().unwrap_or_default();
    Ok(Document::from_json(&json).map_err(|error| JsError::new(&error.cause))?)
}
