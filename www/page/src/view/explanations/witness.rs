//! The proof of a discrete distance.

use ltsdist::unstable::explain::Relation;
use ltsdist_protocol::explanation::Witness;
use yew::prelude::*;

use super::scene::Scene;
use crate::narration::names::pair_name;
use crate::narration::witness::{formula_heading, formula_legend, relation_heading};

/// Nobody would read a longer list of pairs.
const MAX_PAIRS: usize = 60;

pub fn view(witness: &Witness, scene: Scene) -> Html {
    match witness {
        Witness::Formula(formula) => html! {
            <p class="witness">
                {formula_heading(formula.as_deref())}
                if let Some(formula) = formula {
                    <code>{formula}</code>
                    {formula_legend(formula, &scene.document.settings)}
                }
            </p>
        },
        Witness::Relations(all) => all.iter().map(|one| relation(one, scene)).collect(),
    }
}

fn relation(relation: &Relation, scene: Scene) -> Html {
    let pairs = &relation.pairs;
    let pair = |&states: &[usize; 2]| {
        html! {
            <span onpointerenter={scene.highlight(Some(states))} onpointerleave={scene.highlight(None)}>
                {format!("({}) ", pair_name(scene.document, states))}
            </span>
        }
    };
    let more = pairs.len().checked_sub(MAX_PAIRS).filter(|&more| more > 0);
    html! {
        <p class="witness">
            {relation_heading(relation, &scene.document.settings)}
            <code>{for pairs.iter().take(MAX_PAIRS).map(pair)}{more.map(|more| format!("and {more} more"))}</code>
        </p>
    }
}
