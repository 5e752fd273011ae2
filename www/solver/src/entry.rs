//! The worker's exchange with JavaScript. `browser/host.rs` of the page is the other end.

use std::cell::{Cell, RefCell};

use ltsdist::unstable::budget::{Progress, on_progress};
use ltsdist::unstable::comparison;
use ltsdist_protocol::objects::to_object;
use ltsdist_protocol::packed::unpack;
use ltsdist_protocol::request::{Request, Topic};
use ltsdist_protocol::response::{Refusal, Response};
use wasm_bindgen::prelude::*;

use super::game::CurrentGame;
use super::memory::memory_of_a_tab;
use super::topics;

const MILLISECONDS_BETWEEN_PROGRESS: f64 = 150.;

thread_local! {
    /// All requests about one game share one solve.
    static LATEST_GAME: RefCell<Option<CurrentGame>> = const { RefCell::new(None) };
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Date)]
    fn now() -> f64;

    #[wasm_bindgen(js_name = postMessage)]
    fn post(progress: Vec<u8>);
}

/// Responds to a packed document and the bytes of a request, with the bytes of a response or a
/// refusal. A play is followed by its report, which is the detail of the `result` event.
#[wasm_bindgen]
pub fn respond(document: &[u8], request: &[u8]) -> Result<Vec<JsValue>, JsValue> {
    let request: Request = postcard::from_bytes(request).map_err(JsError::from)?;
    on_progress(post_progress);
    // Another game is dropped first, as two may not fit into memory.
    let known = LATEST_GAME.take().filter(|game| game.id == request.game);
    let game = match known {
        Some(game) => Ok(game),
        None => {
            let mut document = unpack(document).map_err(|cause| JsError::new(&cause))?;
            // Whoever raises the limit gets all the memory that there is.
            if request.max_positions <= document.settings.max_positions {
                document.settings.max_memory = memory_of_a_tab();
            }
            CurrentGame::new(document, &request)
        }
    };
    let mut report = JsValue::UNDEFINED;
    let response: Result<Response, Refusal> = game.and_then(|game| {
        LATEST_GAME.with_borrow_mut(|latest| {
            let game = latest.insert(game);
            if let Topic::Play { .. } = request.topic {
                game.tighten_for(&request.topic);
                report = to_object(&comparison::report(&mut game.solution, Vec::new())?);
            }
            topics::respond(game, &request.topic)
        })
    });
    let bytes = postcard::to_allocvec(&response).map_err(JsError::from)?;
    Ok(vec![bytes.into(), report])
}

fn post_progress(progress: Progress) {
    thread_local!(static LATEST: Cell<f64> = const { Cell::new(0.) });
    if now() - LATEST.get() > MILLISECONDS_BETWEEN_PROGRESS {
        LATEST.set(now());
        post(postcard::to_allocvec(&progress).unwrap_or_default());
    }
}
