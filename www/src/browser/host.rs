//! The services of `js/element.js`.

use std::rc::Rc;

use wasm_bindgen::prelude::*;

use crate::story::Story;

#[wasm_bindgen]
extern "C" {
    /// The element, as its inside sees it.
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method, catch)]
    async fn tell(this: &Host, document: &str) -> Result<JsValue, JsValue>;

    /// Stops the solve that is running, if any.
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Host);

    /// Hands over the JSON of a result.
    #[wasm_bindgen(method)]
    pub fn solved(this: &Host, report: &str);

    /// Hands over the JSON of the document, at the start and after each change.
    #[wasm_bindgen(method)]
    pub fn showing(this: &Host, document: &str);
}

impl Host {
    /// Solves in the worker, in place of any earlier document.
    pub async fn solve(self, document: String) -> Result<Rc<Story>, String> {
        let json = self.tell(&document).await.map_err(message)?.as_string().unwrap_or_default();
        serde_json::from_str(&json).map(Rc::new).map_err(|error| error.to_string())
    }
}

pub fn message(error: JsValue) -> String {
    error.dyn_ref::<js_sys::Error>().map_or_else(|| format!("{error:?}"), |e| e.message().into())
}
