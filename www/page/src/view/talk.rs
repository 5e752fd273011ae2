//! The bar at the top under Present.

use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted, on};
use super::menus;
use super::widgets::{Icon, icon_button};
use crate::model::action::Action;
use crate::model::state::{Model, Popup};
use crate::model::teaching::talk::TalkAction;

/// A title with more characters than this gets smaller type.
const LONG_TITLE: usize = 34;

/// Only the whole page `has_examples`. An element on someone else's page keeps its own document.
pub fn bar(model: &Model, has_examples: bool, dispatch: &Dispatch) -> Html {
    let title = &model.document().title;
    let go = |icon, name, step| {
        icon_button(icon, name, if_permitted(model, dispatch, Action::Talk(step)))
    };
    html! {
        <header class="talk">
            if has_examples {
                {go(Icon::Back, "Previous example", TalkAction::PreviousExample)}
                {go(Icon::Forward, "Next example", TalkAction::NextExample)}
                {menus::examples(Some(Icon::List), false, dispatch)}
            }
            <h1 class={classes!((title.chars().count() > LONG_TITLE).then_some("long"))}>{if title.is_empty() { "ltsdist" } else { title }}</h1>
            if let Some(onclick) = if_permitted(model, dispatch, Action::Talk(TalkAction::ToggleValue)) {
                <button class="quiet" {onclick}>
                    {if model.is_value_hidden() { "Show value" } else { "Hide value" }}
                </button>
            }
            {icon_button(Icon::QrCode, "QR code", on(dispatch, Action::Show(Some(Popup::QrCode))))}
            {menus::tools(model, dispatch)}
        </header>
    }
}
