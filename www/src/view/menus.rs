//! The bar at the top of the stand-alone page.

use std::rc::Rc;

use gloo::utils::window;
use ltsdist::document::Document;
use yew::prelude::*;

use super::Dispatch;
use super::settings::distance_name;
use super::widgets::{Icon, Menu, icon_button, menu_item, typed_text};
use crate::browser::autosave::{Save, saves};
use crate::browser::shelf::{self, Shelf};
use crate::model::{Action, Model, Popup, examples};

pub fn bar(model: &Model, dispatch: &Dispatch) -> Html {
    let send = |action: Action| dispatch.reform(move |_: MouseEvent| action.clone());
    let items = |make: fn(&Dispatch) -> Html| {
        let dispatch = dispatch.clone();
        Callback::from(move |()| make(&dispatch))
    };
    html! {
        <header>
            <h1>{"ltsdist"}</h1>
            <Menu name="Examples" items={items(example_items)}/>
            <button class="quiet" onclick={open(examples::blank(), dispatch)}>{"New"}</button>
            <Menu name="Open" items={items(open_items)}/>
            <input
                class="title" aria-label="Title" placeholder="Untitled"
                ~defaultValue={model.document().title.clone()} key={model.document().title.clone()}
                onchange={dispatch.reform(|event| Action::Name(None, typed_text(&event)))}
            />
            {icon_button(Icon::Undo, "Undo", model.history.can_undo().then(|| send(Action::Undo)))}
            {icon_button(Icon::Redo, "Redo", model.history.can_redo().then(|| send(Action::Redo)))}
            <button class="quiet" aria-label="Help" onclick={send(Action::Show(Some(Popup::Help)))}>
                {"?"}
            </button>
        </header>
    }
}

/// Starts the play, unless the user wants nothing to move by itself.
pub fn autoplay(dispatch: &Dispatch) {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    if !query.ok().flatten().is_some_and(|query| query.matches()) {
        dispatch.emit(Action::Autoplay);
    }
}

fn open(document: Document, dispatch: &Dispatch) -> Callback<MouseEvent> {
    let document = Rc::new(document);
    dispatch.reform(move |_| Action::Open(Rc::clone(&document)))
}

fn example_items(dispatch: &Dispatch) -> Html {
    let item = |example: Document| {
        let (title, distance) = (example.title.clone(), distance_name(example.settings.distance));
        let (open, dispatch) = (open(example, dispatch), dispatch.clone());
        let onclick = move |event| {
            open.emit(event);
            autoplay(&dispatch);
        };
        menu_item(title, distance, onclick.into())
    };
    examples::all().map(item).collect()
}

fn open_items(dispatch: &Dispatch) -> Html {
    let shelf = shelf::shared();
    let own =
        saves(&shelf).filter(|save| !save.document.as_ref().is_ok_and(examples::is_untouched));
    let saved: Vec<_> = own.map(|save| saved_item(save, dispatch)).collect();
    html! {
        <>
            <p>{if saved.is_empty() { "What you draw is kept here." } else { "Kept in this browser" }}</p>
            {for saved}
        </>
    }
}

fn saved_item(Save { key, time, document }: Save, dispatch: &Dispatch) -> Html {
    let date = js_sys::Date::new(&(time as f64).into());
    let date = String::from(date.to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED));
    let item = match document {
        Ok(document) => {
            let title = if document.title.is_empty() { "Untitled" } else { &document.title };
            let sizes = format!(
                "{} and {} states",
                document.left.states.len(),
                document.right.states.len()
            );
            menu_item(format!("{title}, {sizes}"), &date, open(document, dispatch))
        }
        Err(cause) => {
            let explain =
                dispatch.reform(move |_| Action::Notify(Some(format!("Not opened: {cause}."))));
            menu_item("Cannot be opened", &date, explain)
        }
    };
    let forget = Callback::from(move |_| {
        if window().confirm_with_message("Remove this drawing from the browser?") == Ok(true) {
            shelf::shared().remove(&key);
        }
    });
    html! { <div class="saved">{item}{icon_button(Icon::Close, "Remove", forget)}</div> }
}
