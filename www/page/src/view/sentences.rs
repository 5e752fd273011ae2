//! Sentences that several parts of the page show.

use ltsdist_protocol::response::Refusal;
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::Definition;
use crate::model::analysis::state::{Analysis, AnalysisAction};
use crate::narration::glossary::{Term, pieces};
use crate::narration::phrase::Phrase;
use crate::narration::status::{about_progress, about_refusal};

/// Renders a sentence. The first use of each technical term tells its meaning on a hover.
pub fn phrases(phrases: Vec<Phrase>) -> Html {
    let mut explained = Vec::new();
    let mut with_terms = |text: &str| -> Html {
        let piece = |(text, term): (&str, Option<Term>)| match term {
            Some(term) => html! { <Definition word={text.to_owned()} meaning={term.meaning}/> },
            None => text.into(),
        };
        pieces(text, &mut explained).into_iter().map(piece).collect()
    };
    let phrase = |phrase| match phrase {
        Phrase::Plain(text) => with_terms(&text),
        Phrase::Maximizer(text) => of_player("maximizer", text),
        Phrase::Minimizer(text) => of_player("minimizer", text),
        Phrase::Conclusion(text) => html! { <b>{with_terms(&text)}</b> },
    };
    phrases.into_iter().map(phrase).collect()
}

/// Text in a player's colour. A line does not break at the arrow of a move.
fn of_player(player: &'static str, text: String) -> Html {
    html! { <b class={classes!(player, text.contains('→').then_some("unbroken"))}>{text}</b> }
}

/// Renders plain text, in which the first use of each technical term tells its meaning.
pub fn explained(text: &str) -> Html {
    phrases(vec![Phrase::Plain(text.into())])
}

pub fn solving(analysis: &Analysis) -> Html {
    // The running count is hidden from screen readers, which would read out every change.
    html! { <>{"Solving… "}<span aria-hidden="true">{about_progress(analysis.game.progress)}</span></> }
}

pub fn refused(refusal: &Refusal, dispatch: &Dispatch) -> Html {
    html! {
        <>
            {about_refusal(refusal)}{" "}
            if let Refusal::Limit(_) = refusal {
                <button onclick={on(dispatch, AnalysisAction::RaiseBudget)}>{"Allow four times as many"}</button>
            }
        </>
    }
}
