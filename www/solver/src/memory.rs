//! How much memory suits a browser's tab.

use wasm_bindgen::prelude::wasm_bindgen;

/// This is a little less than WebAssembly can address.
const MOST_BYTES: f64 = 3.5e9;

#[wasm_bindgen]
extern "C" {
    /// The device's memory in gigabytes, if the browser tells it.
    #[wasm_bindgen(thread_local_v2, js_namespace = navigator, js_name = deviceMemory)]
    static DEVICE_MEMORY: Option<f64>;
}

/// Half of the device's memory, in bytes.
pub fn memory_of_a_tab() -> usize {
    let half = DEVICE_MEMORY.with(|gigabytes| gigabytes.map(|gigabytes| gigabytes * 1e9 / 2.0));
    half.filter(|&half| half < MOST_BYTES).unwrap_or(MOST_BYTES) as usize
}
