//! The strip that shows while the user plays: the legal moves, and how the play is going.

use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::sentences::phrases;
use super::widgets::filtered;
use crate::model::action::Action;
use crate::model::analysis::bookmark::Role;
use crate::model::analysis::offers::{Offer, Turn};
use crate::model::analysis::state::AnalysisAction;
use crate::model::mode::Mode;
use crate::model::state::Model;
use crate::narration::feedback::feedback;

pub fn view(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let analysis = &model.analysis;
    if analysis.role == Role::Watch && analysis.contest().is_none() {
        return None;
    }
    let document = model.document();
    let offers = analysis.offers();
    let feedback = analysis.play().map(|play| feedback(play, document, model.is_value_hidden()));
    let latest = analysis.contest().and_then(|contest| contest.latest);
    let take_back = |name: &'static str, kept: Option<usize>| {
        let onclick = kept.map(|kept| on(dispatch, AnalysisAction::TakeBack(kept)));
        html! { <button disabled={kept.is_none()} {onclick}>{name}</button> }
    };
    Some(html! {
        <div class="contest">
            if let Some((player, prompt)) = analysis.turn().and_then(Turn::prompt) {
                <div class="offers" role="group" aria-label="Your moves">
                    <span class={classes!("move", player.name())}>{prompt}</span>
                    {for offers.iter().map(|offer| button(offer, dispatch))}
                </div>
            }
            <p class="feedback" role="status">{feedback.map(phrases)}</p>
            <div class="choices">
                if model.permits(&AnalysisAction::ToggleWorths.into()) && analysis.role != Role::Watch {
                    <button
                        aria-pressed={analysis.shows_worths.to_string()}
                        onclick={on(dispatch, AnalysisAction::ToggleWorths)}
                    >
                        {"Worths"}
                    </button>
                }
                if let Some(mistake) = model.latest_mistake() {
                    {take_back("Take back the mistake", Some(mistake.index))}
                } else {
                    {take_back("Take back", latest)}
                }
                {take_back("Restart", latest.map(|_| 0))}
                if model.mode == Mode::Playing && model.permits(&Action::SetMode(Mode::Editing)) {
                    <button onclick={on(dispatch, Action::SetMode(Mode::Editing))}>{"Back to editing"}</button>
                }
            </div>
        </div>
    })
}

fn button(offer: &Offer, dispatch: &Dispatch) -> Html {
    let Offer { pick, player, name, side, key, worth, .. } = offer;
    let pick = *pick;
    // The second click of a double click would take whichever move is offered next in this place.
    let onclick = filtered(dispatch, move |click: MouseEvent| {
        (click.detail() < 2).then(|| AnalysisAction::Pick(pick).into())
    });
    html! {
        <button class={player.name()} {onclick}>
            <kbd>{String::from_iter(key)}</kbd>
            {name}
            if let Some(side) = side {
                <small>{format!(" {side}")}</small>
            }
            if let Some(worth) = worth {
                <b>{format!(" ⇒ {worth}")}</b>
            }
        </button>
    }
}
