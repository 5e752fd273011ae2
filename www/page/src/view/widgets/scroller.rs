//! A region that scrolls to keep its current item in view.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ScrollerProps {
    pub class: &'static str,
    pub name: &'static str,
    /// Which part of the content is on show, and which step in it. The region scrolls when either
    /// changes, and is the user's to scroll in between.
    pub moment: (usize, usize),
    /// Where the element of the class `current` is put, as a share of the region's width.
    pub across: f64,
    pub children: Html,
}

/// Unlike `scrollIntoView`, this never scrolls the page around the region.
#[component]
pub fn Scroller(ScrollerProps { class, name, moment, across, children }: &ScrollerProps) -> Html {
    let node = use_node_ref();
    let across = *across;
    use_effect_with((node.clone(), *moment), move |(node, _)| {
        let Some(frame) = node.cast::<HtmlElement>() else { return };
        let Ok(Some(current)) = frame.query_selector(".current") else {
            return frame.set_scroll_left(0);
        };
        let current: HtmlElement = current.unchecked_into();
        let x = current.offset_left() + current.offset_width() / 2;
        let y = current.offset_top() + current.offset_height() / 2;
        let left = f64::from(x) - across * f64::from(frame.client_width());
        frame.scroll_to_with_x_and_y(left, f64::from(y - frame.client_height() / 2));
    });
    html! { <div class={*class} ref={node} role="group" aria-label={*name} tabindex="0">{children.clone()}</div> }
}
