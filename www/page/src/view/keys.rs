//! What the keys mean.

use gloo::events::{EventListener, EventListenerOptions};
use ltsdist::unstable::figure::Point;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent};

use super::dispatch::Dispatch;
use crate::model::action::Action;
use crate::model::analysis::offers::MOVE_KEYS;
use crate::model::analysis::playback::Control;
use crate::model::analysis::state::AnalysisAction;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::editor::state::Editor;
use crate::model::state::Popup;
use crate::model::teaching::talk::TalkAction;

const TEXT_FIELDS: &str = "input:not([type=range], [type=checkbox]), textarea";

/// Listens for the keys that work everywhere.
pub fn listen(target: &EventTarget, dispatch: Dispatch) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, "keydown", options, move |event| {
        if let Some(action) = event.dyn_ref().and_then(anywhere) {
            event.prevent_default();
            dispatch.emit(action);
        }
    })
}

fn anywhere(event: &KeyboardEvent) -> Option<Action> {
    let is_in = |selector| is_in(event, selector);
    let key = event.key();
    let is_clicker = matches!(key.as_str(), "PageDown" | "PageUp");
    let is_typing = is_in(TEXT_FIELDS) && !(is_clicker && is_in(".settings"));
    if event.default_prevented() || event.alt_key() || is_typing {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Action::Undo),
            "z" | "y" => Some(Action::Redo),
            _ => None,
        };
    }
    Some(Action::Analysis(AnalysisAction::PlaybackKey(match key.as_str() {
        _ if is_clicker && is_in("dialog:has(.hall-code)") => return Some(Action::Show(None)),
        _ if is_in("dialog, .items") => return None,
        _ if is_clicker && event.shift_key() && is_in(".presenting:has(.talk .menu)") => {
            let is_next = key == "PageDown";
            let action =
                if is_next { TalkAction::NextExample } else { TalkAction::PreviousExample };
            return Some(Action::Talk(action));
        }
        // A clicker sends one of these keys for a black screen.
        "." | "b" | "B" if is_in(".presenting") => {
            return Some(Action::Talk(TalkAction::ToggleValue));
        }
        // A clicker sends these keys, so they work wherever the focus is.
        "PageDown" => Control::Forward,
        "PageUp" => Control::Back,
        "Escape" => return Some(Action::Present(false)),
        _ if is_in("select") => return None,
        "?" => return Some(Action::Show(Some(Popup::Help))),
        " " if !is_in("button, input[type=checkbox]") => Control::Toggle,
        _ if key.len() == 1 && MOVE_KEYS.contains(&key) => {
            return Some(AnalysisAction::Key(key.chars().next()?).into());
        }
        _ if is_in(".settings input:not([type=checkbox])") => return None,
        "ArrowRight" => Control::Forward,
        "ArrowLeft" => Control::Back,
        "Home" => Control::First,
        "End" => Control::Last,
        ">" => Control::Faster,
        "<" => Control::Slower,
        _ => return None,
    })))
}

/// What a key means to the panel that has the focus. A letter only ever writes, so commands have Alt.
pub fn in_editor(event: &KeyboardEvent, editor: &Editor) -> Option<Input> {
    let key = event.key();
    // Windows reports AltGr as Ctrl and Alt together.
    if event.meta_key() || (event.ctrl_key() && !event.alt_key()) {
        return (key == "a").then_some(Input::Command(Command::SelectAll));
    }
    if event.alt_key() && !event.ctrl_key() {
        // The key is known by its place, as Alt changes the letter on a Mac.
        match event.code().as_str() {
            "KeyN" => return Some(Input::Command(Command::AddState)),
            "KeyT" => return Some(Input::Command(Command::Aim)),
            "KeyM" if editor.is_modal => return Some(Input::Command(Command::ToggleModality)),
            "KeyI" => return Some(Input::Command(Command::MakeInitial)),
            _ => {}
        }
    }
    let holds_something = !editor.selection.is_empty() || editor.gesture.is_some();
    // Some clickers send arrows, and a full stop.
    let has_arrows = editor.gesture.is_some() || (holds_something && !is_in(event, ".presenting"));
    let arrow = |x, y| {
        let command = if event.shift_key() { Command::Nudge } else { Command::Go };
        has_arrows.then(|| Input::Command(command(Point::new(x, y))))
    };
    let can_write = editor.only_selected().is_some() && editor.gesture.is_none();
    Some(Input::Command(match key.as_str() {
        "Escape" if holds_something => Command::Cancel,
        "." if is_in(event, ".presenting") => return None,
        "Dead" | "Process" if can_write => Command::Rewrite(None),
        text if can_write && text != " " && text.chars().count() == 1 => {
            Command::Rewrite(Some(key))
        }
        "+" | "=" => return Some(Input::Zoom(1.25, None)),
        "-" => return Some(Input::Zoom(0.8, None)),
        "0" => return Some(Input::Fit),
        _ if !editor.is_editable() => return None,
        "ArrowLeft" => return arrow(-1., 0.),
        "ArrowRight" => return arrow(1., 0.),
        "ArrowUp" => return arrow(0., -1.),
        "ArrowDown" => return arrow(0., 1.),
        "Enter" | "F2" => Command::Confirm,
        "Delete" | "Backspace" => Command::Delete,
        _ => return None,
    }))
}

/// Whether the focus is in something that `selector` matches.
fn is_in(event: &KeyboardEvent, selector: &str) -> bool {
    let focused = event.composed_path().get(0).dyn_into::<Element>();
    focused.is_ok_and(|focused| matches!(focused.closest(selector), Ok(Some(_))))
}
