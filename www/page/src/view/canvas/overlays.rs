//! What floats above a drawing: the text field, the selection's buttons and the hints.

use ltsdist::unstable::figure::Point;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::editor::overlays::{Hint, SelectionBar};
use crate::model::editor::state::{Editor, Typing};
use crate::view::widgets::{Icon, filtered, icon_button, typed_text};

pub fn view(
    editor: &Editor,
    typed: Option<AttrValue>,
    send: &Callback<Input>,
    send_and_focus: &Callback<Input>,
) -> Html {
    let command = send_and_focus.reform(Input::Command);
    let field = editor.typing.clone().zip(typed).and_then(|(typing, text)| {
        let key = format!("{:?}", typing.item);
        let style = position(editor, editor.field_place()?);
        Some(html! { <Field {key} {typing} {text} {style} send={send.clone()} command={command.clone()}/> })
    });
    html! {
        <>
            <div>{field}</div>
            <div>{for editor.hints().into_iter().map(|found| hint(editor, found))}</div>
            {editor.selection_bar().map(|bar| buttons(editor, bar, &command))}
        </>
    }
}

/// The zoom buttons stand beside the drawing, and so cover none of it.
pub fn zoom_buttons(editor: &Editor, send: &Callback<Input>) -> Html {
    html! {
        <div class={classes!("zoom", editor.camera.is_manual.then_some("manual"))}>
            {icon_button(Icon::ZoomIn, "Zoom in", send.reform(|_| Input::Zoom(1.25, None)))}
            {icon_button(Icon::ZoomOut, "Zoom out", send.reform(|_| Input::Zoom(0.8, None)))}
            {icon_button(Icon::Fit, "Fit", send.reform(|_| Input::Fit))}
        </div>
    }
}

/// The style that puts an element at a screen point. The style sheet keeps it inside the panel.
fn position(editor: &Editor, at: Point) -> String {
    let share = (at.x / editor.camera.size.x).clamp(0., 1.);
    format!("--x:{:.0}px;--y:{:.0}px;--share:{share:.3}", at.x, at.y)
}

fn hint(editor: &Editor, Hint { text, at }: Hint) -> Html {
    match at {
        Some(at) => {
            html! { <p class="hint floating" role="status" style={position(editor, at)}>{text}</p> }
        }
        None => html! { <p class="invitation">{text}</p> },
    }
}

fn buttons(editor: &Editor, bar: SelectionBar, run: &Callback<Command>) -> Html {
    html! {
        <div class="actions floating" role="group" aria-label={bar.name.clone()} style={position(editor, bar.at)}>
            <span class="spoken" role="status">{bar.name}</span>
            for (name, command) in bar.buttons {
                <button class="quiet" onclick={run.reform(move |_| command.clone())}>{name}</button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    typing: Typing,
    text: AttrValue,
    style: String,
    send: Callback<Input>,
    command: Callback<Command>,
}

#[component]
fn Field(FieldProps { typing, text, style, send, command }: &FieldProps) -> Html {
    let node = use_node_ref();
    let item = typing.item;
    let is_original = *text == typing.original;
    use_effect_with(node.clone(), move |node| {
        let Some(input) = node.cast::<HtmlInputElement>() else { return };
        if input.focus().is_ok() && is_original {
            input.select();
        }
    });
    let onkeydown = filtered(command, |event: KeyboardEvent| match event.key().as_str() {
        _ if event.is_composing() => None,
        "Enter" => Some(Command::Confirm),
        "Escape" => Some(Command::Cancel),
        _ => None,
    });
    let (name, placeholder) =
        if item.state().is_some() { ("State name", "") } else { ("Label", "action:1") };
    html! {
        <input
            ref={node} class="field floating" aria-label={name} {placeholder} value={text}
            style={format!("{style};--length:{}", text.chars().count())}
            autocapitalize="off" autocomplete="off" spellcheck="false" enterkeyhint="done"
            oninput={send.reform(|event: InputEvent| Input::Type(typed_text(&event)))}
            onblur={send.reform(move |_| Input::Blur(item))} {onkeydown}
        />
    }
}
