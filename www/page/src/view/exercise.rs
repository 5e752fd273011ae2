//! The task that an author has set, and the verdict on the student's attempt.

use ltsdist::Value;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::dispatch::Dispatch;
use super::sentences::explained;
use super::widgets::filtered;
use crate::model::action::Action;
use crate::model::state::Model;
use crate::model::teaching::exercise::instruction;
use crate::model::teaching::setup::Task;

pub fn view(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let task = model.setup.task.as_ref()?;
    let text = instruction(&model.setup, model.analysis.settled_play())?;
    let verdict = model.exercise.verdict.as_ref().map(|verdict| match task {
        _ if verdict.correct => html! { <b class="right">{"✓ Correct."}</b> },
        _ if verdict.is_close => {
            html! { <b class="wrong">{"Close, but the exact fraction is wanted."}</b> }
        }
        Task::Repair(_) => html! { <b class="wrong">{"Not yet."}</b> },
        _ => html! { <b class="wrong">{"✗ Not quite. Try again."}</b> },
    });
    Some(html! {
        <div class="notice task">
            if !model.setup.text.is_empty() {
                <p class="own-text">{&model.setup.text}</p>
            }
            <span><b>{"Task: "}</b>{explained(&text)}</span>
            if *task == Task::Guess {
                <Guess dispatch={dispatch.clone()}/>
            }
            <span role="status">{verdict}</span>
        </div>
    })
}

#[derive(PartialEq, Properties)]
struct GuessProps {
    dispatch: Dispatch,
}

/// The field for a guess. It is not a form, since a sandbox may forbid submitting one.
#[component]
fn Guess(GuessProps { dispatch }: &GuessProps) -> Html {
    let field = use_node_ref();
    let fault = use_state(|| None::<String>);
    let check = {
        let field = field.clone();
        let fault = fault.setter();
        let dispatch = dispatch.clone();
        Callback::from(move |()| {
            let text = field.cast::<HtmlInputElement>().map(|field| field.value());
            let guess = text.unwrap_or_default().parse::<Value>();
            fault.set(guess.as_ref().err().map(ToString::to_string));
            if let Ok(guess) = guess {
                dispatch.emit(Action::Guess(guess));
            }
        })
    };
    let onkeydown = filtered(&check, |key: KeyboardEvent| (key.key() == "Enter").then_some(()));
    html! {
        <span class="entry">
            <input ref={field} aria-label="Your guess" placeholder="3/2, inf" aria-invalid={fault.is_some().to_string()} {onkeydown}/>
            {" "}
            <button onclick={check.reform(|_| ())}>{"Check"}</button>
            if let Some(fault) = &*fault {
                <span class="hint" role="alert">{fault}</span>
            }
        </span>
    }
}
