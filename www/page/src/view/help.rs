//! The gestures and the keys.

use yew::prelude::*;

/// Each row has a task, the way to do it with a pointer, and the way to do it with keys.
const DRAWING: &[[&str; 3]] = &[
    ["Add a state", "Double-click", "Alt+N"],
    [
        "Add a transition",
        "Drag from a state to a state, to empty space, or out and back",
        "Alt+T, arrows, Enter",
    ],
    ["Rename or relabel", "Double-click it", "Select it and type"],
    ["Take back what you have begun", "Let go where you started", "Escape"],
    ["Edit with a finger", "Edit, above the drawing", ""],
    ["Select", "Click; Shift-click or Shift-drag for several", "Enter, arrows; Ctrl+A"],
    ["Move a state", "Drag its grip, or Shift-drag it; Alt turns snapping off", "Shift+arrows"],
    ["Bend a transition", "Drag it; drag an end to another state", "Shift+arrows"],
    ["May or must, in a specification", "Select it, then Optional or Required", "Alt+M"],
    ["Set the initial state", "Select it, then Initial", "Alt+I"],
    ["Delete", "Select it, then Delete", "Delete, Backspace"],
    ["Pan, zoom, fit", "Drag empty space; pinch or Ctrl+wheel", "+, −, 0"],
    ["See a CCS state’s term", "Point at it, or tap it", "Select it"],
    ["Open a file", "Drop it on a side, or use the ⋯ menu", "Ctrl+V"],
    ["Undo, redo", "The two bent arrows", "Ctrl+Z, Ctrl+Y"],
];

const PLAYING: &[[&str; 3]] = &[
    ["Play or pause", "The round button", "Space"],
    ["Step", "The buttons beside it", "←, →, Page Up, Page Down"],
    ["Jump", "The slider, or a round’s number", "Home, End"],
    ["Slower, faster", "The menu beside the slider", "<, >"],
    [
        "Make a move",
        "Choose a role, then click a marked transition or drag the token along it",
        "The key shown on it",
    ],
    [
        "Make a weak move",
        "Click its action, then the state where it ends",
        "The keys shown on them",
    ],
    ["Step through the solver", "The buttons under Why", "←, →, Page Up, Page Down"],
    ["Stop playing", "Back to editing", ""],
];

const PRESENTING: &[[&str; 3]] = &[
    ["Next or previous example", "The arrows at the top", "Shift+Page Down, Shift+Page Up"],
    ["Hide or show the value", "Hide value", "B or the full stop"],
    ["Enlarge a pane", "The two arrows in it", ""],
    ["Leave the full screen", "Exit", "Escape"],
];

pub fn view() -> Html {
    let section = |title: &'static str, rows: &'static [[&str; 3]]| {
        html! {
            <tbody>
                <tr><th>{title}</th><th>{"Mouse or finger"}</th><th>{"Keys"}</th></tr>
                for [task, pointer, keys] in rows {
                    <tr><td>{task}</td><td>{pointer}</td><td>{keys}</td></tr>
                }
            </tbody>
        }
    };
    html! {
        <>
            <p>{"A label is an action with an optional weight: close, train:60, pay:-1/3 or 2.5."}</p>
            <table class="help">{section("Drawing", DRAWING)}{section("The play", PLAYING)}{section("Present", PRESENTING)}</table>
        </>
    }
}
