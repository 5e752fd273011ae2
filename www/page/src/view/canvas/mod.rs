//! The surface on which one system is drawn and played.

pub mod events;
mod handles;
mod overlays;
mod picture;
mod play;

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::unstable::figure::Point;
use web_sys::SvgElement;
use yew::prelude::*;

use super::widgets::filtered;
use super::{keys, legend};
use crate::model::analysis::marks::Marks;
use crate::model::editor::input::Input;
use crate::model::editor::item::{Item, Target};
use crate::model::editor::state::{Editor, Gesture};
use crate::model::editor::token::TokenDrag;
use picture::{Links, Nodes};

#[derive(PartialEq, Properties)]
pub struct CanvasProps {
    pub side: Side,
    pub editor: Editor,
    pub marks: Option<Marks>,
    /// The text of the item that is being typed.
    pub typed: Option<AttrValue>,
    pub send: Callback<Input>,
    pub onresize: Callback<Point>,
}

#[component]
pub fn Canvas(CanvasProps { side, editor, marks, typed, send, onresize }: &CanvasProps) -> Html {
    let surface = use_node_ref();
    events::use_size(surface.clone(), onresize.clone());
    let token = marks.as_ref().and_then(Marks::token);
    events::use_wheel_and_touch(
        surface.clone(),
        editor.clone(),
        token.map(|(state, _)| state),
        send.clone(),
    );
    let pointer = |input| events::on_pointer(surface.clone(), send, input);
    let onkeydown = {
        let editor = editor.clone();
        filtered(send, move |event: KeyboardEvent| {
            keys::in_editor(&event, &editor).inspect(|_| event.prevent_default())
        })
    };
    // The buttons and the field come and go, so they hand the focus back.
    let send_and_focus = {
        let surface = surface.clone();
        let send = send.clone();
        Callback::from(move |input| {
            send.emit(input);
            if let Some(surface) = surface.cast::<SvgElement>() {
                let _ = surface.focus();
            }
        })
    };

    // The second click of a double click would take whichever move is offered next in this place.
    let onmousedown = (!editor.is_editable())
        .then(|| filtered(send, |press: MouseEvent| (press.detail() > 1).then_some(Input::Lose)));

    let figure = &editor.figure;
    let view = editor.camera.view();
    let carried = editor.carried_token().and_then(TokenDrag::place);
    html! {
        <>
            <div class="canvas">
                <svg
                    ref={surface.clone()} class={cursor(editor)} tabindex="0" role="application"
                    aria-label={format!("Drawing of the {side} system. Press ? for the keys.")}
                    onpointerdown={pointer(Input::Press)} onpointermove={pointer(Input::Move)}
                    onpointerup={pointer(Input::Release)} onpointercancel={send.reform(|_| Input::Lose)}
                    onpointerleave={filtered(send, events::on_leave)} {onmousedown} {onkeydown}
                >
                    <g class={classes!(editor.is_large().then_some("large"))} transform={editor.camera.transform()}>
                        <g>{marks.as_ref().map(|marks| play::bands(figure, marks))}</g>
                        <g>{marks.as_ref().and_then(|marks| play::highlighted(figure, marks))}</g>
                        {handles::highlights(editor)}
                        <Links figure={Rc::clone(figure)} faulty={editor.faulty_transitions()} legible={editor.legible_part()}/>
                        <g>{marks.as_ref().and_then(|marks| play::travel(figure, marks))}</g>
                        <Nodes figure={Rc::clone(figure)}/>
                        <g>{marks.as_ref().map(|marks| play::arrival(figure, marks))}</g>
                        <g>{marks.as_ref().map(|marks| play::offers(figure, marks, carried, view))}</g>
                        {token.and_then(|token| play::users_token(figure, token, carried))}
                        {handles::view(editor)}
                    </g>
                </svg>
                {legend::view(figure, marks.as_ref())}
                {overlays::view(editor, typed.clone(), send, &send_and_focus)}
            </div>
            {overlays::zoom_buttons(editor, send)}
        </>
    }
}

fn cursor(editor: &Editor) -> &'static str {
    match (editor.gesture, editor.hover) {
        (Some(Gesture::Pan | Gesture::Carry | Gesture::Move(..) | Gesture::Bend(_)), _) => {
            "grabbing"
        }
        (Some(Gesture::Aim { .. } | Gesture::Frame(..)), _) => "aiming",
        (_, Some(Target::Grip(_) | Target::End(..))) => "moving",
        (_, Some(Target::Item(Item::State(_)))) => "aiming",
        (_, Some(Target::Item(_))) => "pointing",
        _ => "idle",
    }
}
