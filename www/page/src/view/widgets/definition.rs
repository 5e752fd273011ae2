//! A word that tells its meaning on a hover, a tap or the keyboard's focus.

use web_sys::Element;
use yew::prelude::*;

/// The greatest width of a tooltip, in pixels. `terms.css` has the same number.
const WIDTH: f64 = 300.;
/// With less room than this above the word, its meaning goes below it.
const HEADROOM: f64 = 120.;

#[derive(PartialEq, Properties)]
pub struct DefinitionProps {
    pub word: AttrValue,
    pub meaning: &'static str,
}

#[component]
pub fn Definition(DefinitionProps { word, meaning }: &DefinitionProps) -> Html {
    let node = use_node_ref();
    let is_open = use_state_eq(|| false);
    fn set<E>(is_open: &UseStateHandle<bool>, to: bool) -> Callback<E> {
        let is_open = is_open.setter();
        Callback::from(move |_| is_open.set(to))
    }
    let onpointerleave = {
        let is_open = is_open.setter();
        // A finger leaves as soon as it is lifted.
        move |event: PointerEvent| is_open.set(event.pointer_type() == "touch")
    };
    let onkeydown = {
        let is_open = is_open.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" && *is_open {
                event.prevent_default();
                is_open.set(false);
            }
        }
    };
    let tip = node.cast::<Element>().filter(|_| *is_open).and_then(|word| tip(&word, meaning));
    html! {
        <dfn
            ref={node} tabindex="0" aria-description={*meaning} {onpointerleave} {onkeydown}
            onmouseenter={set(&is_open, true)} onfocus={set(&is_open, true)} onblur={set(&is_open, false)}
        >
            {word}{tip}
        </dfn>
    }
}

/// The tooltip is a child of the whole page, so that no pane clips it.
fn tip(word: &Element, meaning: &'static str) -> Option<Html> {
    let app = word.closest(".app").ok()??;
    let [outer, inner] = [&app, word].map(Element::get_bounding_client_rect);
    // A presentation is scaled, and then the screen's pixels are not the element's.
    let room = f64::from(app.client_width());
    let scale = room / outer.width().max(1.);
    let left = ((inner.left() - outer.left()) * scale - 12.).min(room - WIDTH - 4.).max(4.);
    let [top, bottom] = [inner.top(), inner.bottom()].map(|y| (y - outer.top()) * scale);
    let (top, class) = if top < HEADROOM { (bottom, "meaning") } else { (top, "meaning above") };
    let style = format!("left:{left:.0}px;top:{top:.0}px");
    Some(create_portal(html! { <span {class} role="tooltip" {style}>{meaning}</span> }, app))
}
