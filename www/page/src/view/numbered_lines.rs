//! The layer beneath a text area that numbers its lines and underlines a fault, as a text area can
//! do neither. It holds an invisible copy of the text, so that its lines wrap in the same places.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

/// Each numbered line is an element, so only this many before a fault and after it get a number.
const MAX_NUMBERED: usize = 2000;

/// The text is given in three parts: before the fault, the word at the fault, and the rest.
pub fn view([before, word, after]: [&str; 3], has_fault: bool) -> Html {
    let (above, start) = before.rsplit_once('\n').map_or((None, before), |(a, b)| (Some(a), b));
    let (end, below) = after.split_once('\n').map_or((after, None), |(a, b)| (a, Some(b)));
    let number = line_number(before);
    html! {
        <pre aria-hidden="true">
            {above.map(|above| lines(above, 1))}
            <span data-line={number.to_string()} class={has_fault.then_some("with-fault")}>
                {start}
                if has_fault {
                    <mark>{word}</mark>
                }
                {end}{"\n"}
            </span>
            {below.map(|below| lines(below, number + 1))}
        </pre>
    }
}

/// The style that leaves room for the longest line number of `text`.
pub fn gutter(text: &str) -> String {
    format!("--digits:{}", line_number(text).to_string().len().max(2))
}

/// A button inside `.text-view` that selects the word at the fault, and scrolls to it.
pub fn jump_button([before, word, _]: [&str; 3]) -> Html {
    // A text area counts in UTF-16, and takes CR LF for one character.
    let length = |text: &str| text.replace("\r\n", "\n").encode_utf16().count() as u32;
    let (start, end) = (length(before), length(before) + length(word));
    let onclick = move |click: MouseEvent| {
        select(&click.target_unchecked_into(), start, end);
    };
    html! { <button {onclick}>{format!("Go to line {}", line_number(before))}</button> }
}

fn select(button: &Element, start: u32, end: u32) -> Option<()> {
    let view = button.closest(".text-view").ok()??;
    let part =
        |selector| Some(view.query_selector(selector).ok()??.unchecked_into::<HtmlElement>());
    let (frame, mark) = (part(".lines")?, part("mark")?);
    let field: HtmlTextAreaElement = part("textarea")?.unchecked_into();
    field.set_selection_range(start, end).ok()?;
    field.focus().ok()?;
    frame.set_scroll_top(mark.offset_top() - frame.client_height() / 2);
    frame.set_scroll_left(mark.offset_left() + mark.offset_width() - frame.client_width() * 3 / 4);
    Some(())
}

/// The number of the line in which `text` ends.
fn line_number(text: &str) -> usize {
    text.split('\n').count()
}

fn lines(text: &str, first_number: usize) -> Html {
    let line = |(line, number): (&str, usize)| {
        html! { <span data-line={number.to_string()}>{format!("{line}\n")}</span> }
    };
    text.splitn(MAX_NUMBERED, '\n').zip(first_number..).map(line).collect()
}
