//! The distance, or why there is none to show.

use yew::prelude::*;

use super::Dispatch;
use crate::model::{Action, Model, Outcome};

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let button = |name: &'static str, action: Action| {
        html! { <button onclick={dispatch.reform(move |_| action.clone())}>{name}</button> }
    };
    let (value, note) = match (model.story(), &model.outcome) {
        (Some(story), _) => {
            (story.value.headline(), story.value.byline().unwrap_or_default().into())
        }
        // The button fades in late, so that a quick solve does not flash it.
        (_, Outcome::Solving) => {
            ("…", html! { <span class="late">{button("Cancel", Action::CancelSolving)}</span> })
        }
        (_, Outcome::Cancelled) => ("?", button("Solve again", Action::SolveAgain)),
        _ => ("?", Html::default()),
    };
    html! {
        <div class="verdict">
            <span>{"distance"}</span>
            <output aria-label="Distance value" class={classes!((value.len() > 11).then_some("long"))}>{value}</output>
            <span class="byline">{note}</span>
        </div>
    }
}
