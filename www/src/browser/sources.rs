//! The steps by which `js/sources.js` puts a document together. Each takes and gives its JSON.

use ltsdist::Side;
use ltsdist::document::{self, Contents, Document};
use wasm_bindgen::prelude::*;

use crate::model::{examples, reshape};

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
pub fn include(document: &str, slot: &str, name: &str, bytes: &[u8]) -> Result<String, JsError> {
    let refusal = |cause| Err(JsError::new(&format!("{name} {cause}")));
    let document = match (read(name, bytes)?, side_named(slot)) {
        (Contents::Document(whole), None) => whole,
        (Contents::System(system), Some(side)) => {
            let mut document = Document::from_json(document)?;
            let heading = system.name.clone();
            reshape::replace(document.drawing_mut(side), system, &heading);
            document
        }
        (Contents::Document(_), _) => return refusal("holds two systems; add #left or #right"),
        (Contents::System(_), _) => return refusal("is one system; give it as left or right"),
    };
    Ok(document.to_json())
}

pub fn side_named(name: &str) -> Option<Side> {
    Side::BOTH.into_iter().find(|side| side.to_string() == name)
}

/// A file's contents, with a single system headed by its name. Pasted text has no name.
pub fn read(name: &str, bytes: &[u8]) -> Result<Contents, JsError> {
    // What follows a `?` in an address is no part of the file's name.
    let (path, part) = name.split_at(name.find('#').unwrap_or(name.len()));
    let plain = [path.split('?').next().unwrap_or(path), part].concat();
    let shown = if name.is_empty() { "text" } else { name };
    let fault = |error| JsError::new(&format!("{shown}:{error}"));
    let mut contents = document::read(&plain, bytes).map_err(fault)?;
    if let Contents::System(system) = &mut contents {
        system.name = reshape::heading(&plain, system).into();
    }
    Ok(contents)
}
