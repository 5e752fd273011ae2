//! The text view of one system.

use ltsdist::Side;
use yew::prelude::*;

use super::Dispatch;
use super::widgets::typed_text;
use crate::model::Action;
use crate::model::script::Script;

/// A text area cannot underline, so an invisible copy of its text lies beneath it and does.
pub fn view(script: &Script, side: Side, is_locked: bool, dispatch: &Dispatch) -> Html {
    let [before, word, after] = script.parts();
    html! {
        <div class="script">
            <div class="lines">
                <pre aria-hidden="true">
                    {before}
                    if script.fault.is_some() {
                        <mark>{word}</mark>
                    }
                    {after}{"\n"}
                </pre>
                <textarea
                    aria-label={format!("Text of the {side} system")} placeholder="s0 -close-> s1"
                    aria-invalid={script.fault.is_some().to_string()} readonly={is_locked}
                    wrap="off" spellcheck="false" autocapitalize="off" value={script.text.clone()}
                    oninput={dispatch.reform(move |event: InputEvent| Action::Retype(side, typed_text(&event)))}
                    onblur={dispatch.reform(|_| Action::Seal)}
                />
            </div>
            <p role="status">
                {script.fault.as_ref().map(|fault| format!("Line {}: {}.", fault.line, fault.cause))}
            </p>
        </div>
    }
}
