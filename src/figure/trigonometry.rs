//! The browser has these functions already, so the page does not load them again.

pub use functions::{atan2, cos, sin};

#[cfg(all(target_arch = "wasm32", feature = "web"))]
mod functions {
    #[wasm_bindgen::prelude::wasm_bindgen(js_namespace = Math)]
    extern "C" {
        pub fn sin(angle: f64) -> f64;
        pub fn cos(angle: f64) -> f64;
        pub fn atan2(y: f64, x: f64) -> f64;
    }
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
mod functions {
    pub fn sin(angle: f64) -> f64 {
        angle.sin()
    }

    pub fn cos(angle: f64) -> f64 {
        angle.cos()
    }

    pub fn atan2(y: f64, x: f64) -> f64 {
        y.atan2(x)
    }
}
