//! The welcome of a first visit, and the lesson of an example.

use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted, on};
use super::widgets::{Icon, icon_button};
use crate::model::action::Action;
use crate::model::state::Model;
use crate::model::teaching::examples::{Example, Lesson};

const WELCOME: &str = "ltsdist measures how far apart two transition systems are: here, by how many \
    seconds the train is off.";

pub fn view(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let (class, content) = match model.lesson? {
        Lesson::Welcome => ("welcome", welcome(model, dispatch)),
        Lesson::Of(example) => ("lesson", about(example)),
    };
    Some(html! {
        <p class={classes!("notice", class)} role="status">
            <span>{content}</span>
            {icon_button(Icon::Close, "Hide the lesson", on(dispatch, Action::HideLesson))}
        </p>
    })
}

fn welcome(model: &Model, dispatch: &Dispatch) -> Html {
    let onclick = if_permitted(model, dispatch, Action::AcceptInvitation);
    html! {
        <>
            {WELCOME}{" "}
            <button disabled={onclick.is_none()} {onclick}>{"Change the train’s time"}</button>
        </>
    }
}

fn about(example: &Example) -> Html {
    let marked = |text: &'static str| -> Html {
        let part = |(index, part): (usize, &str)| html! { if index % 2 == 1 { <b>{part}</b> } else { {part} } };
        text.split('*').enumerate().map(part).collect()
    };
    html! {
        <>{marked(example.lesson)}{" "}<span class="try"><b>{"Try: "}</b>{marked(example.question)}</span></>
    }
}
