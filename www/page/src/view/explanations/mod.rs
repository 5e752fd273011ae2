//! The tabs other than the play's.

mod best_moves;
mod changes;
mod graph;
mod pairs;
mod scene;
mod spectrum;
mod steps;
mod subsets;
mod viewport;
mod witness;

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist_protocol::response::Explanation;
use yew::prelude::*;

use super::dispatch::{Dispatch, autoplay};
use crate::model::action::{Action, TabAction};
use crate::model::update::tabs::TabState;
use scene::Scene;

#[derive(PartialEq, Properties)]
pub struct ExplanationProps {
    pub explanation: Rc<Explanation>,
    /// The document that the explanation is about.
    pub document: Rc<Document>,
    pub state: TabState,
    pub dispatch: Dispatch,
}

#[component]
pub fn ExplanationView(props: &ExplanationProps) -> Html {
    let ExplanationProps { explanation, document, state, dispatch } = props;
    let send = use_callback(dispatch.clone(), |action: TabAction, dispatch| {
        let starts_a_play = action.starts_a_play();
        dispatch.emit(Action::InTab(action));
        if starts_a_play {
            autoplay(dispatch);
        }
    });
    let scene = Scene { document, state, send: &send };
    match &**explanation {
        Explanation::Graph(found) => graph::view(found, scene),
        Explanation::BestMoves(found) => why("moves", best_moves::view(found, scene)),
        Explanation::Steps(found) => why("steps", steps::view(found, scene)),
        Explanation::Subsets(found) => why("sets", subsets::view(found, document)),
        Explanation::Changes(found) => why("changes", changes::view(found, scene)),
        Explanation::Spectrum(found) => spectrum::view(found, scene),
        Explanation::Pairs(found) => pairs::view(found, scene),
    }
}

/// A section of the tab Why has its words beside its picture.
fn why(section: &'static str, [words, picture]: [Html; 2]) -> Html {
    html! { <div class={classes!("why", section)}><div class="words">{words}</div>{picture}</div> }
}
