//! The bar at the top of the stand-alone page.

use gloo::utils::window;
use yew::prelude::*;

use super::dispatch::{Dispatch, autoplay, if_permitted, on};
use super::widgets::{Icon, Menu, icon_button, menu_item, menu_row, typed_text};
use crate::browser::autosave::{Save, saves};
use crate::browser::preferences::local_date;
use crate::browser::storage::{self, Store};
use crate::model::action::Action;
use crate::model::document::files::Opening;
use crate::model::mode::Mode;
use crate::model::sharing::export::{Export, Picture};
use crate::model::state::{Model, Popup};
use crate::model::teaching::examples::{self, EXAMPLES, Example};
use crate::narration::settings::about_distance;

/// On a narrow screen, what does not fit is in the [`footer`].
pub fn bar(model: &Model, dispatch: &Dispatch) -> Html {
    html! {
        <header>
            <h1>{"ltsdist"}</h1>
            {examples(None, true, dispatch)}
            if model.screen.room.is_narrow {
                <span class="tools">{undo_and_redo(model, dispatch)}{help(dispatch)}</span>
            } else {
                {new_and_open(dispatch)}
                {share(dispatch)}
                {menu("Export", export_items, dispatch)}
                {title(model, dispatch)}
                {tools(model, dispatch)}
            }
        </header>
    }
}

pub fn footer(model: &Model, dispatch: &Dispatch) -> Html {
    html! {
        <footer>
            {title(model, dispatch)}
            {new_and_open(dispatch)}
            {share(dispatch)}
            {menu("Export", export_items, dispatch)}
            {present(model, dispatch)}
        </footer>
    }
}

/// The buttons that both the whole page and an embedded element have.
pub fn tools(model: &Model, dispatch: &Dispatch) -> Html {
    html! {
        <span class="tools">{undo_and_redo(model, dispatch)}{present(model, dispatch)}{help(dispatch)}</span>
    }
}

pub fn examples(icon: Option<Icon>, plays: bool, dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    let items = move |()| {
        let item = |(index, example)| example_item(index, example, plays, &dispatch);
        EXAMPLES.iter().enumerate().map(item).collect::<Html>()
    };
    html! { <Menu name="Examples" {icon} {items}/> }
}

fn menu(name: &'static str, items: fn(&Dispatch) -> Html, dispatch: &Dispatch) -> Html {
    let dispatch = dispatch.clone();
    html! { <Menu {name} items={move |()| items(&dispatch)}/> }
}

fn new_and_open(dispatch: &Dispatch) -> Html {
    html! {
        <>
            <button class="quiet" onclick={on(dispatch, Opening::Document(examples::blank().into()))}>{"New"}</button>
            {menu("Open", open_items, dispatch)}
        </>
    }
}

fn share(dispatch: &Dispatch) -> Html {
    html! { <button class="quiet" onclick={on(dispatch, Action::Show(Some(Popup::Share)))}>{"Share"}</button> }
}

fn title(model: &Model, dispatch: &Dispatch) -> Html {
    html! {
        <input
            class="title" aria-label="Title" placeholder="Untitled" value={model.document().title.clone()}
            oninput={dispatch.reform(|event: InputEvent| Action::Name(None, typed_text(&event)))}
            onchange={dispatch.reform(|_| Action::EndStep)}
        />
    }
}

/// A narrow screen shows these two buttons only once there is something to undo or redo.
fn undo_and_redo(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let button = |icon, name, is_possible: bool, action| {
        let is_possible = is_possible && model.mode != Mode::Playing;
        icon_button(icon, name, if_permitted(model, dispatch, action).filter(|_| is_possible))
    };
    let history = &model.history;
    let has_room = !model.screen.room.is_narrow || history.can_undo() || history.can_redo();
    (model.permits(&Action::SetMode(Mode::Editing)) && has_room).then(|| {
        html! {
            <>
                {button(Icon::Undo, "Undo", history.can_undo(), Action::Undo)}
                {button(Icon::Redo, "Redo", history.can_redo(), Action::Redo)}
            </>
        }
    })
}

fn present(model: &Model, dispatch: &Dispatch) -> Html {
    html! {
        <button class="quiet" onclick={on(dispatch, Action::Present(!model.is_presenting()))}>
            {if model.is_presenting() { "Exit" } else { "Present" }}
        </button>
    }
}

fn help(dispatch: &Dispatch) -> Html {
    html! {
        <button class="quiet" aria-label="Help" onclick={on(dispatch, Action::Show(Some(Popup::Help)))}>{"?"}</button>
    }
}

fn example_item(index: usize, example: &Example, plays: bool, dispatch: &Dispatch) -> Html {
    let document = example.document();
    let dispatch = dispatch.clone();
    let onclick = move |_| {
        dispatch.emit(Opening::Example(index).into());
        if plays {
            autoplay(&dispatch);
        }
    };
    menu_item(document.title, about_distance(document.settings.distance).name, onclick.into())
}

fn export_items(dispatch: &Dispatch) -> Html {
    let export = |export| on(dispatch, Action::Export(export));
    let pictures = |name, of: fn(Picture) -> Export| {
        let kinds = [("SVG", Picture::Svg), ("PNG", Picture::Png), ("TikZ", Picture::Tikz)];
        menu_row(name, kinds.into_iter().map(|(kind, picture)| (kind, export(of(picture)))))
    };
    html! {
        <>
            {menu_item("Document", "to open again", export(Export::Document))}
            {menu_item("Download as one HTML file", "offline", export(Export::Page))}
            {pictures("Both systems as", Export::Systems)}
            {pictures("This round as", Export::Round)}
        </>
    }
}

fn open_items(dispatch: &Dispatch) -> Html {
    let store = storage::shared();
    let own =
        saves(&store).filter(|save| !save.document.as_ref().is_ok_and(examples::is_untouched));
    let saved: Vec<_> = own.map(|save| saved_item(save, dispatch)).collect();
    html! {
        <>
            {menu_item("Files…", ".aut, DOT, CSV, CCS, text or a document", on(dispatch, Action::PickFiles(None)))}
            <p>{if saved.is_empty() { "What you draw is kept here." } else { "Kept in this browser" }}</p>
            {for saved}
        </>
    }
}

fn saved_item(Save { key, time, document }: Save, dispatch: &Dispatch) -> Html {
    let date = local_date(time);
    let item = match document {
        Ok(document) => {
            let title = if document.title.is_empty() { "Untitled" } else { &document.title };
            let sizes = format!(
                "{} and {} states",
                document.left.states.len(),
                document.right.states.len()
            );
            menu_item(
                format!("{title}, {sizes}"),
                &format!("{}, {date}", about_distance(document.settings.distance).name),
                on(dispatch, Opening::Document(document.into())),
            )
        }
        Err(cause) => {
            let explain = on(dispatch, Action::Notify(Some(format!("Not opened: {cause}."))));
            menu_item("Cannot be opened", &date, explain)
        }
    };
    let forget = Callback::from(move |_| {
        if window().confirm_with_message("Remove this drawing from the browser?") == Ok(true) {
            storage::shared().remove(&key);
        }
    });
    html! { <div class="saved">{item}{icon_button(Icon::Close, "Remove", forget)}</div> }
}
