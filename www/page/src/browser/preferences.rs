//! The user's preferences, as the browser reports them.

use gloo::utils::window;

pub fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

/// A time in milliseconds since 1970, as it is written where the user lives.
pub fn local_date(time: u64) -> String {
    let date = js_sys::Date::new(&(time as f64).into());
    date.to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED).into()
}
