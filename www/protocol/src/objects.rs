//! Documents and results as JavaScript's plain objects.

use ltsdist::document::Document;
use ltsdist::unstable::drawing::{deserialize, serializable};
use serde::Serialize;
use serde_wasm_bindgen::{Deserializer, Serializer};
use wasm_bindgen::JsValue;

/// Maps become objects and `None` becomes `null`, as if the value had been written as JSON.
pub fn to_object(value: &impl Serialize) -> JsValue {
    value.serialize(&Serializer::json_compatible()).expect("every key is a string")
}

pub fn document_to_object(document: &Document) -> JsValue {
    to_object(&serializable(document))
}

/// The error is a JavaScript `Error` that says what is wrong.
pub fn document_from_object(object: &JsValue) -> Result<Document, JsValue> {
    Ok(deserialize(|| Deserializer::from(object.clone()))?)
}
