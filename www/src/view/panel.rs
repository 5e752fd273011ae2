//! One system's panel: its heading, its tools and its canvas.

use ltsdist::Side;
use ltsdist::document::Drawing;
use yew::prelude::*;

use super::Dispatch;
use super::canvas::Canvas;
use super::widgets::{Icon, icon_button, typed_text};
use crate::model::board::{Command, Input};
use crate::model::marks::Marks;
use crate::model::{Action, Model};

pub fn system_name(drawing: &Drawing, side: Side) -> &str {
    if drawing.name.trim().is_empty() { side.pick("Left", "Right") } else { &drawing.name }
}

pub fn view(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let (board, drawing) = (model.board(side), model.document().drawing(side));
    let send = dispatch.reform(move |input| Action::Board(side, input));
    let on = |input: Input| send.reform(move |_: MouseEvent| input.clone());
    let marks = Marks::of(model, side);
    let typed =
        board.typing.as_ref().map(|typing| AttrValue::from(typing.item.text(drawing).to_owned()));
    let turn = marks.as_ref().and_then(|marks| marks.turn);
    html! {
        <section class="panel" aria-label={side.pick("Left system", "Right system")}>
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
                }
                <span class="tools">
                    if board.is_editable() {
                        <button class="quiet" onclick={on(Input::Command(Command::AddState))}>{"+ State"}</button>
                    }
                    {icon_button(Icon::ZoomOut, "Zoom out", on(Input::Zoom(0.8, None)))}
                    {icon_button(Icon::ZoomIn, "Zoom in", on(Input::Zoom(1.25, None)))}
                    {icon_button(Icon::Fit, "Fit", on(Input::Fit))}
                </span>
            </div>
            <Canvas
                {side} board={board.clone()} {marks} {typed} {send}
                onresize={dispatch.reform(move |size| Action::Resize(side, size))}
            />
            if board.is_excerpt {
                <p class="footnote">{format!(
                    "Only the surroundings of the play are drawn, out of {} states and {} transitions.",
                    drawing.states.len(),
                    drawing.transitions.len(),
                )}</p>
            } else if board.is_editable() && !drawing.states.is_empty() {
                <p class="footnote tip">{"Drag from a state for a transition. Double-click to add or rename."}</p>
            }
        </section>
    }
}
