//! The text view of one system.

use ltsdist::Side;
use yew::prelude::*;

use super::dispatch::Dispatch;
use super::widgets::typed_text;
use super::{ccs, numbered_lines};
use crate::model::action::Action;
use crate::model::state::Model;

const PLACEHOLDER: &str = "s0 -close-> s1\n\nor in CCS\n\nGate = close.open.Gate;";

pub fn view(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let text = model.shown_text(side)?;
    Some(html! {
        <div class={classes!("text-view", text.is_ccs.then_some("ccs"))}>
            <div class="lines" style={numbered_lines::gutter(text.typed)}>
                {numbered_lines::view(text.parts(), text.fault.is_some())}
                <textarea
                    aria-label={format!("Text of the {side} system")} placeholder={PLACEHOLDER}
                    aria-invalid={text.fault.is_some().to_string()} readonly={!model.permits(&Action::Retype(side, String::new()))}
                    wrap={if text.is_ccs { "soft" } else { "off" }}
                    spellcheck="false" autocapitalize="off" value={text.typed.to_owned()}
                    oninput={dispatch.reform(move |event: InputEvent| Action::Retype(side, typed_text(&event)))}
                    onblur={dispatch.reform(|_| Action::EndStep)}
                />
            </div>
            if model.shares_ccs() {
                <small class="shared">{"Both sides share this text."}</small>
            }
            <p role="status">{ccs::status(model, side, dispatch)}</p>
            if text.fault.is_some() {
                {numbered_lines::jump_button(text.parts())}
            }
        </div>
    })
}
