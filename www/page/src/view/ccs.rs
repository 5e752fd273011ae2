//! What a panel shows of CCS beside its text: the chooser of the process, a state's term, faults and
//! warnings, and the question before a generated drawing is changed by hand.

use ltsdist::Side;
use ltsdist_protocol::ccs::Agreement;
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::{Select, filtered};
use crate::model::action::Action;
use crate::model::shown_text::{ProcessChoice, Term};
use crate::model::state::Model;

pub fn chooser(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let ProcessChoice { processes, chosen } = model.process_choice(side)?;
    let mut choices = Vec::new();
    if chosen.is_none() {
        choices.push(AttrValue::from("Process…"));
    }
    let first = choices.len();
    for (owner, process) in &processes {
        let is_plain = *owner == side || chosen.is_none();
        choices.push(
            if is_plain { process.clone() } else { format!("{process} ({owner} text)") }.into(),
        );
    }
    let onchoose = filtered(dispatch, move |index: usize| {
        let (owner, process) = processes.get(index.checked_sub(first)?)?.clone();
        Some(Action::ChooseProcess { side, owner, process })
    });
    let name = side.pick("Process on the left", "Process on the right");
    Some(html! { <Select {name} {choices} chosen={chosen.unwrap_or(0)} {onchoose}/> })
}

pub fn term(model: &Model, side: Side) -> Option<Html> {
    let Term { state, term, is_above } = model.term(side)?;
    let class = classes!("term", is_above.then_some("above"));
    Some(html! { <p {class} role="status"><b>{state}</b>{" = "}{term}</p> })
}

/// The line below an open text.
pub fn status(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let report = model.sources.report(side)?;
    Some(html! {
        <>
            {disagreement(&report.agreement, model, side, dispatch)}
            for warning in &report.warnings {
                <span class="warning">{warning.to_string()}</span>
            }
        </>
    })
}

/// The note below a drawing that differs from its text while that text is closed.
pub fn footnote(model: &Model, side: Side, dispatch: &Dispatch) -> Option<Html> {
    let agreement = model.unseen_disagreement(side)?;
    Some(html! {
        <p class="footnote stale" role="status">
            if let Agreement::Fault(_) = agreement {
                {"This is the last good drawing, as its text has a fault. "}
            }
            {disagreement(agreement, model, side, dispatch)}
        </p>
    })
}

fn disagreement(agreement: &Agreement, model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let sentence = match agreement {
        Agreement::Same => return Html::default(),
        Agreement::Fault(fault) => return fault.to_string().into(),
        Agreement::Different => "The drawing is not what the text says. ".to_owned(),
        Agreement::Large(states) => {
            format!("This process has {states} states, and is not drawn yet. ")
        }
    };
    html! {
        <>
            {sentence}
            if let Some(redraw) = model.redraw_action(side) {
                <button onclick={on(dispatch, redraw)}>{"Draw it from the text"}</button>
            }
        </>
    }
}

pub fn hand_edit(model: &Model, side: Side, dispatch: &Dispatch) -> Html {
    let kept = if model.shares_ccs() {
        format!("The {} side keeps it.", side.other())
    } else {
        "Undo brings it back.".to_owned()
    };
    html! {
        <>
            <p>{format!("This drawing follows a text. If you change it by hand, it loses that text. {kept}")}</p>
            <div class="choices">
                <button onclick={on(dispatch, Action::OpenText(side))}>{"Edit the text"}</button>
                <button onclick={on(dispatch, Action::AcceptHandEdit)}>{"Change it by hand"}</button>
            </div>
        </>
    }
}

pub fn share_text(side: Side, dispatch: &Dispatch) -> Html {
    let other = side.other();
    html! {
        <>
            <p>{format!("Both sides shared one text, and you have replaced it on the {side}. The {other} side still has the old text.")}</p>
            <div class="choices">
                <button onclick={on(dispatch, Action::Show(None))}>{format!("Only on the {side}")}</button>
                <button onclick={on(dispatch, Action::ShareText(side))}>{"On both sides"}</button>
            </div>
        </>
    }
}
