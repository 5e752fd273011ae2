//! A document that JavaScript holds. It becomes an object only if someone reads it.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist_protocol::objects::document_to_object;
use wasm_bindgen::prelude::*;

/// The document at one moment.
#[wasm_bindgen]
pub struct Snapshot(Rc<Document>);

impl Snapshot {
    pub(crate) fn of(document: &Rc<Document>) -> Self {
        Self(Rc::clone(document))
    }
}

#[wasm_bindgen]
impl Snapshot {
    /// Makes a new copy of the document each time.
    #[wasm_bindgen(js_name = toObject)]
    pub fn to_object(&self) -> JsValue {
        document_to_object(&self.0)
    }

    /// Whether files that are opened into this document are read as specifications.
    #[wasm_bindgen(js_name = isModal)]
    pub fn is_modal(&self) -> bool {
        self.0.settings.modal
    }
}
