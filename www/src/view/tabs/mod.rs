//! The panel at the bottom: the play, and the depth behind the other tabs.

mod chart;
mod graph;
mod pairs;
mod spectrum;
mod subsets;
mod traces;
mod why;

use yew::prelude::*;

use super::transport::{refused, solving};
use super::{Dispatch, on};
use crate::model::Model;
use crate::model::study::{Insight, Outcome, Role, Tab, Wish};
use crate::oracle::Answer;

/// `tools` go at the end of the row of tabs.
pub fn view(model: &Model, tools: Option<Html>, dispatch: &Dispatch) -> Html {
    let (study, roles) = (&model.study, model.roles());
    let toggle = |name: &'static str, class: Option<&'static str>, is_on: bool, wish: Wish| {
        html! {
            <button class={classes!("quiet", class)} aria-pressed={is_on.to_string()} onclick={on(dispatch, wish)}>{name}</button>
        }
    };
    let tab = |tab: Tab| {
        let name = match tab {
            Tab::Play => "Play",
            Tab::Graph => "Game graph",
            Tab::Spectrum => "Spectrum",
            Tab::Pairs => "All pairs",
            Tab::Why => "Why",
        };
        toggle(name, None, tab == study.tab, Wish::Tab(tab))
    };
    let role = |&role: &Role| {
        let (name, class) = match role {
            Role::Watch => ("Watch", None),
            Role::Maximizer => ("Maximizer", Some("move maximizer")),
            Role::Minimizer => ("Minimizer", Some("move minimizer")),
            Role::Both => ("Both", None),
        };
        toggle(name, class, role == study.role, Wish::Role(role))
    };
    html! {
        <section class="depth" aria-label="The game">
            <div class="bar">
                <div class="tabs" role="group" aria-label="Views">{for model.tabs().map(tab)}</div>
                if roles.len() > 1 {
                    <div class="roles" role="group" aria-label="Your role">
                        <span>{"Your role"}</span>
                        {for roles.iter().map(role)}
                    </div>
                }
                {tools}
            </div>
            if model.tabs().next().is_some() {
                {if study.tab == Tab::Play { play(model, dispatch) } else { insight(model, dispatch) }}
            }
        </section>
    }
}

fn play(model: &Model, dispatch: &Dispatch) -> Html {
    let study = &model.study;
    html! {
        <div class={classes!("view", "play", study.story().is_none().then_some("stale"))}>
            if let Some(told) = &study.told {
                {traces::view(told, &study.playback, dispatch)}
                {chart::view(told, &study.playback, model.is_value_secret())}
            }
        </div>
    }
}

fn insight(model: &Model, dispatch: &Dispatch) -> Html {
    let study = &model.study;
    let is_current = study.insight().is_some_and(|(_, is_current)| is_current);
    let content =
        study.insight().map(|(Insight { answer, document, .. }, _)| match answer.as_deref() {
            Ok(Answer::Graph(found, trail)) => graph::view(
                found,
                trail,
                document,
                study.story().filter(|_| is_current),
                study,
                dispatch,
            ),
            Ok(Answer::Why(found)) => why::view(found, document, study, dispatch),
            Ok(Answer::Subsets(found)) => subsets::view(found, document),
            Ok(Answer::Spectrum(found)) => {
                spectrum::view(found, &document.settings, model, dispatch)
            }
            Ok(Answer::Pairs(found)) => pairs::view(found, document, study, dispatch),
            Ok(Answer::Story(_)) => Html::default(),
            Err(refusal) => html! { <p>{refused(refusal, dispatch)}</p> },
        });
    let is_waiting = !is_current && matches!(study.outcome, Outcome::Solving | Outcome::Solved);
    html! {
        <div class={classes!("view", (!is_current).then_some("stale"))}>
            {content}
            if is_waiting {
                <p class="waiting late">{solving(study)}</p>
            }
        </div>
    }
}

/// A listener that lights up two states, or none.
fn pointing<E: 'static>(dispatch: &Dispatch, states: Option<[usize; 2]>) -> Callback<E> {
    dispatch.reform(move |_| Wish::Point(states).into())
}
