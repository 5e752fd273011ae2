//! What the open tab shows. The play is drawn here, and the rest by [`super::explanations`].

mod calculation;
mod chart;
mod traces;

use std::rc::Rc;

use ltsdist_protocol::response::Refusal;
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::explanations::ExplanationView;
use super::sentences::{refused, solving};
use crate::model::analysis::bookmark::Tab;
use crate::model::analysis::questions::Section;
use crate::model::analysis::state::{Analysis, AnalysisAction, TabContent};
use crate::model::state::Model;

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    match model.analysis.tab {
        Tab::Play => play(model, dispatch),
        _ => other_tab(model, dispatch),
    }
}

fn play(model: &Model, dispatch: &Dispatch) -> Html {
    let analysis = &model.analysis;
    let is_hidden = model.is_value_hidden();
    html! {
        <div class={classes!("view", "play", analysis.play().is_none().then_some("stale"))}>
            if let Some(shown) = &analysis.shown {
                {traces::view(shown, &analysis.playback, analysis.game.pointed, dispatch)}
                {chart::view(shown, &analysis.playback, analysis.game.pointed, is_hidden)}
                {calculation::view(shown, analysis.game.pointed, is_hidden, dispatch)}
            }
        </div>
    }
}

fn other_tab(model: &Model, dispatch: &Dispatch) -> Html {
    let analysis = &model.analysis;
    let content = |TabContent { response, document, .. }: &TabContent| match response {
        Ok(explanation) => html! {
            <ExplanationView
                explanation={Rc::clone(explanation)} document={Rc::clone(document)}
                state={model.tab_state()} dispatch={dispatch.clone()}
            />
        },
        Err(refusal) => html! {
            <p class="refusal">
                {refused(refusal, dispatch)}
                if let Refusal::Failure(_) = refusal {
                    <button onclick={on(dispatch, AnalysisAction::SolveAgain)}>{"Try again"}</button>
                }
            </p>
        },
    };
    html! {
        <div class={classes!("view", (!analysis.is_tab_current()).then_some("stale"))}>
            {(analysis.tab == Tab::Why).then(|| sections(analysis, dispatch))}
            {analysis.tab_content.as_ref().map(content)}
            {analysis.is_tab_waiting().then(|| html! { <p class="waiting late">{solving(analysis)}</p> })}
        </div>
    }
}

fn sections(analysis: &Analysis, dispatch: &Dispatch) -> Html {
    let button = |&section: &Section| {
        let name = match section {
            Section::Moves => "Best moves",
            Section::Steps => "Solver’s steps",
            Section::Changes => "What to change",
        };
        let is_open = section == analysis.choices.section;
        html! { <button aria-pressed={is_open.to_string()} onclick={on(dispatch, AnalysisAction::Section(section))}>{name}</button> }
    };
    let all = Section::all(&analysis.game.document.settings);
    html! { <div class="sections" role="group" aria-label="Explanations">{for all.iter().map(button)}</div> }
}
