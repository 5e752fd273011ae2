//! Why a linear game has its value: the sets of states that the minimizer can be in.

use ltsdist::document::Document;
use ltsdist_protocol::explanation::{SubsetStep, Subsets};
use yew::prelude::*;

use crate::narration::names::{move_label, state_name};
use crate::narration::subsets::{
    about_all_moves, conclusion, his_states, introduction, subset_move,
};
use crate::narration::sums;

/// Gives the explaining text, and the sets of states that stand beside it.
pub fn view(subsets: &Subsets, document: &Document) -> [Html; 2] {
    let Subsets { value, steps, is_whole, all, upper, repeats_from } = subsets;
    let settings = &document.settings;
    let item = |(index, step): (usize, &SubsetStep)| {
        html! {
            <li>
                if let Some(challenge) = &step.challenge {
                    <span class="step">{move_label(document, challenge)}</span>
                } else if index > 0 {
                    <span class="caption">{"the minimizer picks one, and a new path starts"}</span>
                }
                <span class={classes!("pair", step.his.is_empty().then_some("empty"), (*repeats_from == Some(index)).then_some("cycle-start"))}>
                    <span class="move maximizer">{state_name(document, step.side, step.hers)}</span>
                    if step.sums.is_empty() {
                        <span class="move minimizer">{his_states(document, step.side, &step.his)}</span>
                    }
                    for answer in sums::his_answers(document, step) {
                        <span class="move minimizer sum">{answer}</span>
                    }
                </span>
            </li>
        }
    };
    let words = match upper {
        Some(upper) => {
            html! { <><p>{sums::introduction(settings)}</p><p><b>{sums::conclusion(settings, value, upper)}</b></p></> }
        }
        None => {
            html! { <><p>{introduction(settings, value)}</p><p><b>{conclusion(settings.distance, value)}</b></p></> }
        }
    };
    let words = html! { <div class="prose" role="group" aria-label="The reason" tabindex="0">{words}</div> };
    let sets = html! {
        <div class="subsets" role="group" aria-label="The subset construction" tabindex="0">
            <ol>
                {for steps.iter().enumerate().map(item)}
                if !is_whole {
                    <li>{"…"}</li>
                } else if repeats_from.is_some() {
                    <li><span class="caption">{"↻ and so on from the double frame"}</span></li>
                }
            </ol>
            if let Some(all) = all.as_ref().filter(|all| !all.is_empty()) {
                <p class="witness">
                    {about_all_moves(value)}
                    <code>for one in all { <span>{subset_move(document, one)}</span> }</code>
                </p>
            }
        </div>
    };
    [words, sets]
}
