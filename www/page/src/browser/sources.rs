//! The steps by which `js/sources.js` puts a document together. Each takes and gives it as a plain
//! object.

use ltsdist::Side;
use ltsdist::document::Contents;
use ltsdist::unstable::format::from_json_with_warnings;
use ltsdist_protocol::file::OpenedFile;
use ltsdist_protocol::objects::{document_from_object, document_to_object};
use ltsdist_protocol::packed::unpack;
use wasm_bindgen::prelude::*;

use crate::model::document::reshape;
use crate::model::settings::fields;
use crate::model::teaching::examples;

/// A document with nothing drawn.
#[wasm_bindgen]
pub fn blank() -> JsValue {
    document_to_object(&examples::blank())
}

/// Checks the JSON of a document, and fills in what it has left out. Gives the document, and then
/// its warnings. A link must not wait for the readers of other formats.
#[wasm_bindgen]
pub fn parse(json: &str) -> Result<Vec<JsValue>, JsError> {
    let (document, warnings) = from_json_with_warnings(json)?;
    let warnings = warnings.iter().map(|warning| warning.to_string().into());
    Ok([document_to_object(&document)].into_iter().chain(warnings).collect())
}

/// Changes the setting `name`, as its attribute spells it.
#[wasm_bindgen]
pub fn configure(document: &JsValue, name: &str, value: &str) -> Result<JsValue, JsValue> {
    let mut document = document_from_object(document)?;
    fields::set(&mut document.settings, name, value).map_err(|why| JsError::new(&why))?;
    Ok(document_to_object(&document))
}

/// Takes in a file that has been read, as the `left` system, the `right` one, or else the whole
/// document.
#[wasm_bindgen]
pub fn include(document: &JsValue, slot: &str, file: JsValue) -> Result<JsValue, JsValue> {
    let file: OpenedFile = serde_wasm_bindgen::from_value(file)?;
    let refusal = |cause| Err(JsError::new(&format!("{} {cause}", file.name)).into());
    let document = match (contents(&file)?, side_named(slot)) {
        (Contents::Document(whole), None) => whole,
        (Contents::System(system), Some(side)) => {
            let mut document = document_from_object(document)?;
            let heading = system.name.clone();
            reshape::replace(document.drawing_mut(side), system, &heading);
            document
        }
        (Contents::Document(_), _) => return refusal("holds two systems; add #left or #right"),
        (Contents::System(_), _) => return refusal("is one system; give it as left or right"),
    };
    Ok(document_to_object(&document))
}

pub fn side_named(name: &str) -> Option<Side> {
    Side::BOTH.into_iter().find(|side| side.to_string() == name)
}

pub fn contents(file: &OpenedFile) -> Result<Contents, JsError> {
    let document = unpack(&js_sys::Uint8Array::new(&file.document).to_vec());
    let document = document.map_err(|cause| JsError::new(&cause))?;
    Ok(if file.is_system { Contents::System(document.left) } else { Contents::Document(document) })
}
