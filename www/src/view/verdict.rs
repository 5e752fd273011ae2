//! The distance, or why there is none to show.

use yew::prelude::*;

use super::widgets::{Icon, icon_button};
use super::{Dispatch, on};
use crate::model::Model;
use crate::model::study::{Outcome, Wish};
use crate::oracle::Refusal;
use crate::story::pair_name;

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let button = |name: &'static str, wish: Wish| html! { <button onclick={on(dispatch, wish)}>{name}</button> };
    let (value, note) = match (model.study.story(), &model.study.outcome) {
        (Some(_), _) if model.is_value_secret() => ("?", "hidden".into()),
        (Some(story), _) => {
            (story.value.headline(), story.value.byline().unwrap_or_default().into())
        }
        // The button appears late, so that a quick solve does not flash it.
        (_, Outcome::Solving) => {
            ("…", html! { <span class="late">{button("Cancel", Wish::CancelSolving)}</span> })
        }
        (_, Outcome::Cancelled | Outcome::Refused(Refusal { is_over_budget: false, .. })) => {
            ("?", button("Solve again", Wish::SolveAgain))
        }
        _ => ("?", Html::default()),
    };
    let start = model.study.start.map(|states| {
        html! {
            <span class="start">
                {format!("from {}", pair_name(model.document(), states))}
                {icon_button(Icon::Close, "Back to the initial states", on(dispatch, Wish::StartAt(None)))}
            </span>
        }
    });
    let is_bound = model.document().settings.bounding().is_some();
    html! {
        <div class="verdict">
            <span>{if is_bound { "distance at most" } else { "distance" }}</span>
            <output aria-label="Distance value" class={classes!((value.len() > 11).then_some("long"))}>{value}</output>
            <span class="byline">{start}{note}</span>
        </div>
    }
}
