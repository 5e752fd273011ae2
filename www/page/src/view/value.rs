//! The distance, or why there is none to show.

use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::response::Refusal;
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::{Icon, icon_button};
use crate::model::analysis::game::Status;
use crate::model::analysis::state::AnalysisAction;
use crate::model::state::Model;
use crate::narration::names::pair_name;

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let button = |name: &'static str, action: AnalysisAction| html! { <button onclick={on(dispatch, action)}>{name}</button> };
    let (value, note) = match (model.analysis.play(), &model.analysis.game.status) {
        (Some(_), _) if model.is_value_hidden() => ("?", "hidden".into()),
        (Some(UnrolledPlay { interval: Some(interval), is_tightening, .. }), _) => (
            interval.headline(),
            if *is_tightening { "tightening…" } else { "proven interval" }.into(),
        ),
        (Some(play), _) => (play.value.headline(), play.value.byline().unwrap_or_default().into()),
        // The button appears late, so that a quick solve does not flash it.
        (_, Status::Solving) => (
            "…",
            html! { <span class="late">{button("Cancel", AnalysisAction::CancelSolving)}</span> },
        ),
        (_, Status::Cancelled | Status::Refused(Refusal::Failure(_) | Refusal::Unfinished(_))) => {
            ("?", button("Solve again", AnalysisAction::SolveAgain))
        }
        _ => ("?", Html::default()),
    };
    let start = model.analysis.game.start.map(|states| {
        html! {
            <span class="start">
                {format!("from {}", pair_name(model.document(), states))}
                {icon_button(Icon::Close, "Back to the initial states", on(dispatch, AnalysisAction::StartAt(None)))}
            </span>
        }
    });
    html! {
        <div class="value">
            <span>{"distance"}</span>
            <output aria-label="Distance value" class={classes!((value.len() > 11).then_some("long"))}>
                // A long fraction may break at its stroke.
                for part in value.split_inclusive('/') {
                    {part}<wbr/>
                }
            </output>
            <span class="byline">{start}{note}</span>
        </div>
    }
}
