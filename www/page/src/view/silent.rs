//! The switch for silent steps, and the list in which actions are hidden.

use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted, on};
use super::widgets::Checkbox;
use crate::model::action::Action;
use crate::model::settings::silent::{Entry, MAX_LISTED, Switch};
use crate::model::state::{Model, Popup};

pub fn switch(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let settings = &model.document().settings;
    let Switch { explanation, has_visible, toggled } = model.actions.switch(settings)?;
    let ontoggle = if_permitted(model, dispatch, Action::configure(toggled));
    let is_advised = has_visible && ontoggle.is_some() && model.shows_a_difference();
    Some(html! {
        <div class={classes!("setting", "switch", is_advised.then_some("advised"))}>
            <Checkbox name="Silent steps" is_checked={settings.is_weak()} {ontoggle}/>
            <p>
                <span role="status">{explanation}</span>
                if settings.is_weak() {
                    <button onclick={on(dispatch, Action::Show(Some(Popup::HiddenActions)))}>{"Hide…"}</button>
                }
            </p>
        </div>
    })
}

pub fn list(model: &Model, dispatch: &Dispatch) -> Html {
    let entries = model.actions.entries(&model.document().settings);
    let count = entries.len();
    let checkbox = |Entry { name, is_silent, toggled }| {
        let ontoggle = toggled.and_then(|it| if_permitted(model, dispatch, Action::configure(it)));
        html! { <Checkbox {name} is_checked={is_silent} {ontoggle}/> }
    };
    html! {
        <div class="hidden-actions">
            <p>
                {"A ticked action is a silent step in both systems: nobody sees it, and its weight is dropped."}
                if count == 0 {
                    {" These systems have no action yet."}
                } else if count >= MAX_LISTED {
                    {format!(" The first {MAX_LISTED} actions are listed.")}
                }
            </p>
            <div role="group" aria-label="Silent actions">{for entries.into_iter().map(checkbox)}</div>
        </div>
    }
}
