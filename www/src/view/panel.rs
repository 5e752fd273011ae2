//! One system's panel: its heading, its tools, its canvas and its text.

use ltsdist::{Format, Side};
use yew::prelude::*;

use super::canvas::Canvas;
use super::widgets::{Icon, Menu, menu_item, menu_row, typed_text};
use super::{Dispatch, on, script};
use crate::model::board::{Command, Input};
use crate::model::export::Export;
use crate::model::marks::Marks;
use crate::model::reshape::Reshape;
use crate::model::{Action, Errand, Model};

pub fn view(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let (board, drawing) = (model.board(side), model.document().drawing(side));
    let marks = Marks::of(model, side);
    let typed =
        board.typing.as_ref().map(|typing| AttrValue::from(typing.item.text(drawing).to_owned()));
    let turn = marks.as_ref().and_then(|marks| marks.turn);
    let items = {
        let (dispatch, locks) =
            (dispatch.clone(), [side, side.other()].map(|s| model.setup.is_locked(s)));
        move |()| menu(side, locks, &dispatch)
    };
    html! {
        <section class="panel" aria-label={side.pick("Left system", "Right system")} data-side={side.to_string()}>
            <div class="heading">
                <input
                    class="title" aria-label={format!("Name of the {side} system")}
                    placeholder={side.pick("Left", "Right")} readonly={board.is_locked}
                    ~defaultValue={drawing.name.clone()} key={drawing.name.clone()}
                    onchange={dispatch.reform(move |event| Action::Name(Some(side), typed_text(&event)))}
                />
                if let Some((player, deed)) = turn {
                    <span class={classes!("move", "turn", player.name())}>
                        {format!("{} {deed}", player.name())}
                    </span>
                } else if board.is_editable() && !drawing.states.is_empty() {
                    <span class="tip">{"Drag from a state to add a transition"}</span>
                }
                <span class="tools">
                    if board.is_editable() {
                        <button class="quiet" onclick={on(dispatch, Action::Board(side, Input::Command(Command::AddState)))}>
                            {"+ State"}
                        </button>
                    }
                    <button
                        class="quiet" aria-pressed={model.script(side).is_some().to_string()}
                        onclick={on(dispatch, Action::ToggleScript(side))}
                    >
                        {"Text"}
                    </button>
                    <Menu name="More" icon={Icon::More} {items}/>
                </span>
            </div>
            <div class="sheet">
                <Canvas
                    {side} board={board.clone()} {marks} {typed}
                    send={dispatch.reform(move |input| Action::Board(side, input))}
                    onresize={dispatch.reform(move |size| Action::Resize(side, size))}
                />
                {model.script(side).map(|text| script::view(text, side, board.is_locked, dispatch))}
            </div>
            if board.is_excerpt {
                <p class="footnote">{format!(
                    "Only the surroundings of the play are drawn, out of {} states and {} transitions.",
                    drawing.states.len(),
                    drawing.transitions.len(),
                )}</p>
            }
        </section>
    }
}

fn menu(side: Side, [is_locked, is_other_locked]: [bool; 2], dispatch: &Dispatch) -> Html {
    let item = |name: &str, note, reshape| {
        menu_item(name.to_owned(), note, on(dispatch, Action::Reshape(side, reshape)))
    };
    let formats = Format::ALL.iter().map(|&format| {
        (
            format.extension(),
            on(dispatch, Action::Run(Errand::Export(Export::System(side, format)))),
        )
    });
    html! {
        <>
            if !is_locked {
                {menu_item("Open a file…", "or drop or paste it", on(dispatch, Action::Run(Errand::PickFiles(Some(side)))))}
                {item("Lay out afresh", "", Reshape::LayOut)}
                {item("Minimize", "by bisimulation", Reshape::Minimize)}
            }
            if !is_other_locked {
                {item(&format!("Copy to the {}", side.other()), "", Reshape::CopyAcross)}
            }
            if !is_locked && !is_other_locked {
                {item("Swap sides", "", Reshape::Swap)}
            }
            if !is_locked {
                {item("Clear", "", Reshape::Clear)}
            }
            {menu_row("Save as", formats)}
        </>
    }
}
