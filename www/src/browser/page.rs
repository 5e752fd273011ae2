//! What `js/element.js` can do to a mounted page.

use std::rc::Rc;

use ltsdist::document::Document;
use wasm_bindgen::prelude::*;
use yew::AppHandle;

use super::Host;
use crate::model::Action;
use crate::view::{App, AppProps};

/// The interface of one element.
#[wasm_bindgen]
pub struct Page(AppHandle<App>);

#[wasm_bindgen]
impl Page {
    /// Renders into `root`. Without a `document`, a stand-alone page goes on from its autosave.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: web_sys::Element,
        host: Host,
        document: Option<String>,
        is_standalone: bool,
    ) -> Result<Page, JsError> {
        let document = document.map(|json| Document::from_json(&json)).transpose()?;
        let props = AppProps { root: root.clone(), host, document, is_standalone };
        Ok(Self(yew::Renderer::with_root_and_props(root, props).render()))
    }

    /// Replaces the document.
    pub fn open(&self, document: &str) -> Result<(), JsError> {
        self.0.send_message(Action::Open(Rc::new(Document::from_json(document)?)));
        Ok(())
    }

    /// Forbids or allows drawing.
    pub fn lock(&self, is_locked: bool) {
        self.0.send_message(Action::Lock(is_locked));
    }

    /// Shows a message about the sources, or takes it away.
    pub fn notify(&self, message: Option<String>) {
        self.0.send_message(Action::Notify(message));
    }

    /// Removes the page and frees its memory.
    pub fn destroy(self) {
        self.0.destroy();
    }
}
