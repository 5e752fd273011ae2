//! The heat map of the distance between every left and every right state.

use ltsdist::Side;
use ltsdist::unstable::explain::Number;
use ltsdist_protocol::values::Pairs;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::scene::Scene;
use crate::model::action::TabAction;
use crate::model::layout::heat_map::HeatMap;
use crate::narration::names::{shortened, state_name, system_name};

pub fn view(pairs: &Pairs, scene: Scene) -> Html {
    let document = scene.document;
    let map = HeatMap::of(pairs, document, scene.state.start);
    let HeatMap { rows, columns, is_cut, start, entry, .. } = map;
    let name = |side, state| state_name(document, side, state);
    let [left, right] = Side::BOTH.map(|side| shortened(system_name(document, side)));
    let cell = |states @ [row, column]: [usize; 2], value: &Number| {
        let onclick = scene.on(TabAction::PlayFrom(states));
        html! {
            <td>
                <button
                    class={classes!((!value.is_finite()).then_some("infinite"), value.is_interval().then_some("inexact"))}
                    style={format!("--heat:{:.2}", map.heat(value))}
                    aria-label={format!("{} and {}: {value}", name(Side::Left, row), name(Side::Right, column))}
                    aria-pressed={(start == Some(states)).to_string()} tabindex={if states == entry { "0" } else { "-1" }}
                    onpointerenter={scene.highlight(Some(states))} onpointerleave={scene.highlight(None)}
                    onfocus={scene.highlight(Some(states))} onblur={scene.highlight(None)} {onclick}
                >
                    {value.to_string()}
                </button>
            </td>
        }
    };
    html! {
        <div class="pairs">
            <p class="caption">
                {format!("The distance from each state of {left} (rows) to each state of {right} \
                          (columns). Deeper colour is further. Click a pair to play from there.")}
                if is_cut {
                    {format!(" Only the first {rows} and {columns} states are shown.")}
                }
            </p>
            <div>
                <table onkeydown={move |event| { move_focus(&event, columns); }}>
                    <tr>
                        <td/>
                        for column in 0..columns {
                            <th scope="col">{name(Side::Right, column)}</th>
                        }
                    </tr>
                    for (row, cells) in pairs.rows.iter().enumerate() {
                        <tr>
                            <th scope="row">{name(Side::Left, row)}</th>
                            {for cells.iter().enumerate().map(|(column, value)| cell([row, column], value))}
                        </tr>
                    }
                </table>
            </div>
        </div>
    }
}

/// Moves the focus by the arrow keys, as the whole map is one stop for Tab.
fn move_focus(event: &KeyboardEvent, columns: usize) -> Option<()> {
    let stride = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -(columns as i32),
        "ArrowDown" => columns as i32,
        _ => return None,
    };
    event.prevent_default();
    let focused: Element = event.target_unchecked_into();
    let all = focused.closest("table").ok()??.query_selector_all("button").ok()?;
    let index = (0..all.length()).find(|&index| focused.is_same_node(all.get(index).as_ref()))?;
    all.get(index.checked_add_signed(stride)?)?.unchecked_into::<HtmlElement>().focus().ok()
}
