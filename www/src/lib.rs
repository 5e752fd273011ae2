//! The `<lts-distance>` element.
use wasm_bindgen::prelude::*;
use yew::prelude::*;
#[function_component]
fn App() -> Html {
    html! { <h1>{"ltsdist"}</h1> }
}
/// Renders into `root`.
#[wasm_bindgen]
pub fn mount(root: web_sys::Element) {
    yew::Renderer::<App>::with_root(root).render();
}
