//! The questions that are asked before a file or an example replaces a drawing.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Contents;
use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted, on};
use crate::model::action::Action;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::sharing::export::Export;
use crate::model::state::Model;

pub fn which_side(file: &ReadFile, model: &Model, dispatch: &Dispatch) -> Html {
    let Contents::System(system) = &*file.contents else { return Html::default() };
    let (states, transitions) = (system.states.len(), system.transitions.len());
    let on_side = |side| ReadFile { side: Some(side), is_text: false, ..file.clone() };
    html! {
        <>
            <p>{format!("States: {states}. Transitions: {transitions}. Undo brings the old system back.")}</p>
            <div class="choices">
                for side in Side::BOTH {
                    {choice(side.pick("Left", "Right").into(), on_side(side), model, dispatch)}
                }
            </div>
        </>
    }
}

pub fn which_system(side: Side, file: &ReadFile, model: &Model, dispatch: &Dispatch) -> Html {
    let Contents::Document(document) = &*file.contents else { return Html::default() };
    let one = |from| {
        let contents = Rc::new(Contents::System(document.drawing(from).clone()));
        let system = ReadFile { contents, is_text: false, warnings: Vec::new(), ..file.clone() };
        choice(format!("Only its {from} system"), system, model, dispatch)
    };
    html! {
        <>
            <p>{format!("You can open the whole document, or put one of its systems on the {side}.")}</p>
            <div class="choices">
                {choice("The whole document".into(), ReadFile { side: None, ..file.clone() }, model, dispatch)}
                {for Side::BOTH.into_iter().filter_map(one)}
            </div>
        </>
    }
}

pub fn unsaved(dispatch: &Dispatch) -> Html {
    html! {
        <>
            <p>{"This browser’s storage is full or blocked. What you have drawn is lost when you close this tab, unless you export it."}</p>
            <div class="choices">
                <button onclick={on(dispatch, Action::Export(Export::Document))}>{"Export my work"}</button>
                <button onclick={on(dispatch, Action::OpenAnyway)}>{"Open anyway"}</button>
            </div>
        </>
    }
}

fn choice(name: String, file: ReadFile, model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let onclick = if_permitted(model, dispatch, Opening::Files(vec![file]))?;
    Some(html! { <button {onclick}>{name}</button> })
}
