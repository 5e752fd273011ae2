//! What `js/element.js` can do to a mounted page.

use std::rc::Rc;

use ltsdist::document::Contents;
use ltsdist_protocol::file::OpenedFile;
use ltsdist_protocol::objects::document_from_object;
use wasm_bindgen::prelude::*;
use yew::AppHandle;

use super::app::{App, AppProps};
use crate::browser::host::Host;
use crate::browser::sources::{contents, side_named};
use crate::model::action::Action;
use crate::model::analysis::state::AnalysisAction;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::layout::screen::{Room, ScreenAction};
use crate::model::teaching::setup::Setup;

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
        document: &JsValue,
        is_standalone: bool,
    ) -> Result<Page, JsValue> {
        let document =
            (!document.is_undefined()).then(|| document_from_object(document)).transpose()?;
        let props = AppProps { root: root.clone(), host, document, is_standalone };
        Ok(Self(yew::Renderer::with_root_and_props(root, props).render()))
    }

    /// Replaces the document, unless it is equal to the current one.
    pub fn open(&self, document: &JsValue) -> Result<(), JsValue> {
        let document = document_from_object(document)?;
        if self.0.get_component().is_none_or(|app| **app.model.document() != document) {
            self.0.send_message(Action::Load(Rc::new(document)));
        }
        Ok(())
    }

    /// Goes to the tab, the role and the round that a link holds.
    pub fn visit(&self, bookmark: &str) {
        // A view that a later release added is no reason to withhold the document.
        let bookmark = serde_json::from_str(bookmark).unwrap_or_default();
        self.0.send_message(Action::Analysis(AnalysisAction::Restore(bookmark)));
    }

    /// Opens all of the user's files, or else none. A system goes to its slot, if that is `left` or
    /// `right`.
    pub fn import(
        &self,
        slots: Vec<String>,
        ids: Vec<u32>,
        files: Vec<JsValue>,
    ) -> Result<(), JsError> {
        let mut read = Vec::new();
        for ((slot, &id), file) in slots.iter().zip(&ids).zip(&files) {
            let file: OpenedFile = serde_wasm_bindgen::from_value(file.clone())?;
            let contents = Rc::new(contents(&file)?);
            if files.len() > 1 && matches!(*contents, Contents::Document(_)) {
                let name = file.name;
                return Err(JsError::new(&format!("{name} holds two systems; open it alone")));
            }
            read.push(ReadFile {
                id,
                side: side_named(slot),
                is_text: file.name.is_empty(),
                contents,
                warnings: file.warnings,
            });
        }
        self.0.send_message(Action::Open(Opening::Files(read)));
        Ok(())
    }

    /// Pastes `text` into the name or the label that is selected on `side`. It says whether it has,
    /// as any other text is read as a file.
    pub fn paste(&self, side: &str, text: &str) -> bool {
        let action = side_named(side)
            .and_then(|side| self.0.get_component()?.model.paste_into_selection(side, text));
        action.map(|action| self.0.send_message(action)).is_some()
    }

    /// Takes up the attributes that say what is allowed, and tells what is wrong. `attribute`
    /// gives the value for a name.
    #[wasm_bindgen(js_name = setUp)]
    pub fn set_up(&self, attribute: &js_sys::Function) -> String {
        let value = |name: &str| attribute.call1(&JsValue::NULL, &name.into()).ok()?.as_string();
        let (setup, faults) = Setup::read(&value);
        self.0.send_message(Action::SetUp(setup));
        faults.join(" ")
    }

    /// Takes the bytes that the worker posts during a long solve.
    pub fn progress(&self, bytes: &[u8]) -> Result<(), JsError> {
        self.0.send_message(Action::from(AnalysisAction::Progress(postcard::from_bytes(bytes)?)));
        Ok(())
    }

    /// Takes what `js/room.js` has measured.
    #[wasm_bindgen(js_name = fitRoom)]
    pub fn fit_room(&self, is_narrow: bool, is_short: bool) {
        let room = Room { is_narrow, is_short };
        if self.0.get_component().is_none_or(|app| app.model.screen.room != room) {
            self.0.send_message(Action::from(ScreenAction::Measured(room)));
        }
    }

    /// Ends Present, because the user has left the full screen.
    #[wasm_bindgen(js_name = stopPresenting)]
    pub fn stop_presenting(&self) {
        self.0.send_message(Action::Present(false));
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
