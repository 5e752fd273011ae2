//! One system's panel: its heading, its tools, its canvas and its text.

use ltsdist::{Format, Side};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::canvas::Canvas;
use super::dispatch::{Dispatch, if_permitted, on};
use super::widgets::{Icon, Menu, icon_button, menu_item, menu_row, typed_text};
use super::{ccs, text};
use crate::model::action::Action;
use crate::model::document::reshape::Reshape;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::layout::screen::{Pane, ScreenAction};
use crate::model::mode::Mode;
use crate::model::sharing::export::Export;
use crate::model::state::{Model, Popup};

pub fn view(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let editor = model.editor(side);
    let drawing = model.document().drawing(side);
    let marks = model.marks(side);
    let typed =
        editor.typing.as_ref().map(|typing| AttrValue::from(typing.item.text(drawing).to_owned()));
    let turn = marks.as_ref().and_then(|marks| marks.turn);
    let is_by_hand = editor.is_editable() && model.ccs(side).is_none();
    let items = menu(model, side, dispatch);
    html! {
        <section class="panel" aria-label={side.pick("Left system", "Right system")} data-side={side.to_string()}>
            <div class="heading">
                <input
                    class="title" aria-label={format!("Name of the {side} system")}
                    placeholder={side.pick("Left", "Right")} readonly={editor.is_locked}
                    style={format!("--length:{}", drawing.name.chars().count())}
                    value={drawing.name.clone()} onchange={dispatch.reform(|_| Action::EndStep)}
                    oninput={dispatch.reform(move |event: InputEvent| Action::Name(Some(side), typed_text(&event)))}
                />
                if let Some((player, verb)) = turn {
                    <span class={classes!("turn", player.name())}>
                        <span class="move">{player.name()}</span><span>{" "}{verb}</span>
                    </span>
                } else if is_by_hand && !drawing.states.is_empty() {
                    <span class="tip">{"Drag from a state to add a transition"}</span>
                }
                {ccs::chooser(model, side, dispatch)}
                <span class="tools">
                    if is_by_hand {
                        <button class="quiet add-state" onclick={add_state(side, dispatch)}>
                            {"+ State"}
                        </button>
                    }
                    <button
                        class="quiet" aria-pressed={model.is_text_open(side).to_string()}
                        onclick={on(dispatch, Action::ToggleText(side))}
                    >
                        {"Text"}
                    </button>
                    <Menu name="More" icon={Icon::More} items={move |()| items.clone()}/>
                </span>
                {touch_switch(model, side, dispatch)}
                {enlarge_button(model, side, dispatch)}
            </div>
            <div class="panel-body">
                <Canvas
                    {side} editor={editor.clone()} {marks} {typed}
                    send={dispatch.reform(move |input| Action::Edit(side, input))}
                    onresize={dispatch.reform(move |size| Action::Resize(side, size))}
                />
                {text::view(model, side, dispatch)}
                {ccs::term(model, side)}
            </div>
            {ccs::footnote(model, side, dispatch)}
            if editor.is_excerpt {
                <p class="footnote">{format!(
                    "Only the surroundings of the play are drawn, out of {} states and {} transitions.",
                    drawing.states.len(),
                    drawing.transitions.len(),
                )}</p>
            }
        </section>
    }
}

/// The button that begins and ends editing. The style sheet shows it only on a touch screen.
fn touch_switch(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let (name, mode) = match model.mode {
        _ if model.editor(side).is_locked => return None,
        Mode::Editing => ("Done", Mode::Watching),
        _ => ("Edit", Mode::Editing),
    };
    Some(
        html! { <button class="touch-switch" onclick={on(dispatch, Action::SetMode(mode))}>{name}</button> },
    )
}

/// The focus goes to the drawing, so that the keys which follow name the new state.
fn add_state(side: Side, dispatch: &Dispatch) -> Callback<MouseEvent> {
    dispatch.reform(move |event: MouseEvent| {
        let panel = event.target_unchecked_into::<Element>().closest(".panel").ok().flatten();
        if let Some(surface) = panel.and_then(|panel| panel.query_selector(".canvas svg").ok()?) {
            let _ = surface.unchecked_into::<SvgElement>().focus();
        }
        Action::Edit(side, Input::Command(Command::AddState))
    })
}

fn enlarge_button(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let (icon, name, pane) = match Some(Pane::Drawing(side)) {
        pane if pane == model.screen.only_pane() => (Icon::Shrink, "Show everything", None),
        pane => (Icon::Enlarge, "Enlarge this drawing", pane),
    };
    html! { <span class="panes">{icon_button(icon, name, on(dispatch, ScreenAction::Enlarge(pane)))}</span> }
}

fn menu(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let item = |name: &str, note, action| {
        if_permitted(model, dispatch, action).map(|click| menu_item(name.to_owned(), note, click))
    };
    let reshape = |name: &str, note, reshape| item(name, note, Action::Reshape(side, reshape));
    let save = |&format: &Format| {
        (format.extension(), on(dispatch, Action::Export(Export::System(side, format))))
    };
    html! {
        <>
            {item("Open a file…", "or drop or paste it", Action::PickFiles(Some(side)))}
            {reshape("Lay out afresh", "", Reshape::LayOut)}
            {reshape("Minimize", "by bisimulation", Reshape::Minimize)}
            {reshape(&format!("Copy to the {}", side.other()), "", Reshape::CopyAcross)}
            {reshape("Swap sides", "", Reshape::Swap)}
            {reshape("Clear", "", Reshape::Clear)}
            if model.permits(&Action::configure(model.document().settings.clone())) {
                {item("Hide actions…", "as silent steps", Action::Show(Some(Popup::HiddenActions)))}
            }
            {menu_row("Save as", Format::ALL.iter().map(save))}
        </>
    }
}
