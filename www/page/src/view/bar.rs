//! The row above the open tab: the tabs, the roles, and what divides the room between the panes.

use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::{Icon, icon_button};
use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::analysis::state::AnalysisAction;
use crate::model::layout::screen::{Pane, ScreenAction};
use crate::model::state::Model;

/// The `tools` go at the end of the row.
pub fn view(model: &Model, tools: Option<Html>, dispatch: &Dispatch) -> Html {
    let analysis = &model.analysis;
    let roles = model.roles();
    let toggle = |name: &'static str,
                  class: Option<&'static str>,
                  is_on: bool,
                  action: AnalysisAction| {
        html! {
            <button class={classes!("quiet", class)} aria-pressed={is_on.to_string()} onclick={on(dispatch, action)}>{name}</button>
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
        let is_shown = tab == analysis.tab && model.screen.shows_tab();
        toggle(name, None, is_shown, AnalysisAction::Tab(tab))
    };
    let role = |&role: &Role| {
        let (name, class) = match role {
            Role::Watch => ("Watch", None),
            Role::Maximizer => ("Maximizer", Some("move maximizer")),
            Role::Minimizer => ("Minimizer", Some("move minimizer")),
            Role::Both => ("Both", None),
        };
        toggle(name, class, role == analysis.role, AnalysisAction::Role(role))
    };
    html! {
        <div class="bar">
            <div class="tabs">
                <div role="group" aria-label="Views">{for model.tabs().map(tab)}</div>
                if model.tabs().next().is_some() {
                    {pane_buttons(model, dispatch)}
                }
            </div>
            if roles.len() > 1 {
                <div class="roles" role="group" aria-label="Your role">
                    <span>{"Your role"}</span>
                    {for roles.iter().map(role)}
                </div>
            }
            {tools}
        </div>
    }
}

fn pane_buttons(model: &Model, dispatch: &Dispatch) -> Html {
    let button =
        |icon, name, pane| icon_button(icon, name, on(dispatch, ScreenAction::Enlarge(pane)));
    html! {
        <span class="panes">
            if model.screen.only_pane() == Some(Pane::Tab) {
                {button(Icon::Shrink, "Show the drawings", None)}
            } else if model.screen.shows_tab() {
                {button(Icon::Enlarge, "Enlarge this view", Some(Pane::Tab))}
                {button(Icon::Fold, "Enlarge both drawings", Some(Pane::Drawings))}
            }
        </span>
    }
}
