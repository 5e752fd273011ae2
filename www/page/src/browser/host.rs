//! The services of `js/element.js`.

use js_sys::{Array, Uint8Array};
use ltsdist::document::Document;
use ltsdist_protocol::ccs::Job;
use ltsdist_protocol::objects::{document_from_object, document_to_object};
use ltsdist_protocol::packed::pack;
use ltsdist_protocol::request::Request;
use ltsdist_protocol::response::{Refusal, Response};
use wasm_bindgen::prelude::*;

use super::snapshot::Snapshot;
use crate::model::document::history::size;
use crate::model::document::sources::Generated;

/// More states and transitions than this, about 60 states a side, are worth fetching the fast solver.
const LARGE_DOCUMENT: usize = 480;

#[wasm_bindgen]
extern "C" {
    /// The element, as its inside sees it.
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method, catch)]
    async fn respond(
        this: &Host,
        document: Vec<u8>,
        is_hard: bool,
        request: Vec<u8>,
    ) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    async fn generate(this: &Host, document: JsValue, jobs: Vec<u8>) -> Result<JsValue, JsValue>;

    /// Stops the solver, if it is busy.
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Host);

    /// Fires an event with this detail.
    #[wasm_bindgen(method)]
    pub fn fire(this: &Host, name: &str, detail: &JsValue);

    /// Hands over the document, at the start and after each change.
    #[wasm_bindgen(method)]
    pub fn showing(this: &Host, document: Snapshot, is_users_change: bool);

    /// Lets the user choose files, for the `left` or the `right` side or for either.
    #[wasm_bindgen(method)]
    pub fn pick(this: &Host, side: Option<String>);

    /// Opens one of the user's files again, perhaps at the `part` with this name, or with the
    /// `switch` of this name turned on.
    #[wasm_bindgen(method)]
    pub fn reopen(
        this: &Host,
        file: u32,
        side: Option<String>,
        part: Option<String>,
        switch: Option<&str>,
    );

    /// Downloads the document `json`, or what the worker makes of it by the bytes of a `Writing`.
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, json: &str, writing: Option<Vec<u8>>);

    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str);

    /// Takes the full screen, or gives it back.
    #[wasm_bindgen(method)]
    pub fn present(this: &Host, is_presenting: bool);

    /// Whether the user had changed the document at this address before the page was reloaded.
    #[wasm_bindgen(method, js_name = wasEdited)]
    pub fn was_edited(this: &Host) -> bool;

    /// Takes the focus back if the focused control has gone, so that a clicker goes on working.
    #[wasm_bindgen(method, js_name = keepFocus)]
    pub fn keep_focus(this: &Host);

    /// The address of the site, with its last slash.
    #[wasm_bindgen(method)]
    pub fn site(this: &Host) -> String;

    /// Whether the site's server allows CORS, or `undefined` if that cannot be found out.
    #[wasm_bindgen(method, js_name = allowsCors)]
    pub async fn allows_cors(this: &Host) -> JsValue;

    /// Makes the fragment of a link from the JSON of a document and of a bookmark.
    #[wasm_bindgen(method, catch)]
    pub async fn link(this: &Host, document: &str, view: &str) -> Result<JsValue, JsValue>;
}

/// What the worker has sent.
pub struct Reply {
    pub response: Result<Response, Refusal>,
    /// If the response is a play, this is the detail of the `result` event.
    pub report: JsValue,
}

impl Host {
    /// Asks the solver, and cancels any earlier request. A cancelled request gives `None`.
    pub async fn ask(&self, document: &Document, request: &Request) -> Option<Reply> {
        let failure = |message| Err(Refusal::Failure(message));
        let is_hard = size(document) > LARGE_DOCUMENT || request.is_long_search();
        let request = postcard::to_allocvec(request).unwrap_or_default();
        let reply = self.respond(pack(document), is_hard, request).await;
        let parts: Array = match reply {
            Ok(parts) => parts.dyn_into().ok()?,
            Err(error) => {
                return Some(Reply {
                    response: failure(message(error)),
                    report: JsValue::UNDEFINED,
                });
            }
        };
        let bytes = parts.get(0).unchecked_into::<Uint8Array>().to_vec();
        let response = postcard::from_bytes(&bytes).unwrap_or_else(|e| failure(e.to_string()));
        Some(Reply { response, report: parts.get(1) })
    }

    /// Has the worker for files do the `jobs`, and cancels any earlier ones. Cancelled jobs give
    /// `None`.
    pub async fn generate_drawings(
        &self,
        document: &Document,
        jobs: &[Job],
    ) -> Result<Option<Generated>, String> {
        let jobs = postcard::to_allocvec(jobs).unwrap_or_default();
        let reply = self.generate(document_to_object(document), jobs).await.map_err(message)?;
        let Ok(parts) = reply.dyn_into::<Array>() else { return Ok(None) };
        let bytes = parts.get(0).unchecked_into::<Uint8Array>().to_vec();
        let reports = postcard::from_bytes(&bytes).map_err(|error| error.to_string())?;
        let document = document_from_object(&parts.get(1)).map_err(message)?;
        Ok(Some(Generated { document: document.into(), reports }))
    }
}

pub fn message(error: JsValue) -> String {
    error.dyn_ref::<js_sys::Error>().map_or_else(|| format!("{error:?}"), |e| e.message().into())
}
