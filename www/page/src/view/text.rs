//! The text view of one system.

use ltsdist::Side;
use ltsdist_protocol::ccs::Remark;
use yew::prelude::*;

use super::ccs;
use super::dispatch::Dispatch;
use super::widgets::typed_text;
use crate::model::action::Action;
use crate::model::state::Model;

const PLACEHOLDER: &str = "s0 -close-> s1\n\nor in CCS\n\nGate = close.open.Gate;";

/// A text area cannot underline, so an invisible copy of its text lies beneath it and does.
pub fn view(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let text = model.shown_text(side)?;
    let [before, word, after] = text.parts();
    Some(html! {
        <div class={classes!("text-view", text.is_ccs.then_some("ccs"))}>
            <div class="lines">
                <pre aria-hidden="true">
                    {before}
                    if text.fault.is_some() {
                        <mark>{word}</mark>
                    }
                    {after}{"\n"}
                </pre>
                <textarea
                    aria-label={format!("Text of the {side} system")} placeholder={PLACEHOLDER}
                    aria-invalid={text.fault.is_some().to_string()} readonly={model.is_fixed(side)}
                    wrap={if text.is_ccs { "soft" } else { "off" }}
                    spellcheck="false" autocapitalize="off" value={text.typed.to_owned()}
                    oninput={dispatch.reform(move |event: InputEvent| Action::Retype(side, typed_text(&event)))}
                    onblur={dispatch.reform(|_| Action::EndStep)}
                />
            </div>
            <p role="status">
                if text.is_ccs {
                    {ccs::status(model, side, dispatch)}
                } else {
                    {text.fault.as_ref().map(Remark::to_string)}
                }
            </p>
        </div>
    })
}
