//! What `js/element.js` can do to a mounted page.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::{Invalid, Options};
use wasm_bindgen::prelude::*;
use yew::AppHandle;

use super::Host;
use crate::model::{Action, examples};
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

    /// Shows a message.
    pub fn notify(&self, message: String) {
        self.0.send_message(Action::Notify(Some(message)));
    }

    /// Removes the page and frees its memory.
    pub fn destroy(self) {
        self.0.destroy();
    }
}

/// The document, or else a blank one, with one setting changed as an attribute spells it.
#[wasm_bindgen]
pub fn configure(document: Option<String>, name: &str, value: &str) -> Result<String, JsError> {
    let mut document = document.map_or(Ok(examples::blank()), |json| Document::from_json(&json))?;
    set(&mut document.settings, name, value)?;
    Ok(document.to_json())
}

fn set(settings: &mut Options, name: &str, value: &str) -> Result<(), Invalid> {
    match name {
        "distance" => settings.distance = value.parse()?,
        "game" => settings.game = value.parse()?,
        "lambda" => settings.lambda = value.parse()?,
        "labels" => settings.labels = value.parse()?,
        _ => {}
    }
    Ok(())
}
