//! Menus and dialogs.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlElement, Node};
use yew::prelude::*;

use super::callbacks::filtered;
use super::icons::{Icon, icon_button};

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub name: AttrValue,
    /// An icon that is shown in the place of the name.
    #[prop_or_default]
    pub icon: Option<Icon>,
    /// Makes the items when the menu opens, as that may take some work.
    pub items: Callback<(), Html>,
}

#[component]
pub fn Menu(MenuProps { name, icon, items }: &MenuProps) -> Html {
    let is_open = use_state(|| false);
    let menu = use_node_ref();
    let button = use_node_ref();
    let close = {
        let is_open = is_open.setter();
        let button = button.clone();
        Callback::from(move |()| {
            is_open.set(false);
            if let Some(button) = button.cast::<HtmlElement>() {
                let _ = button.focus();
            }
        })
    };
    let onkeydown =
        filtered(&close, |event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onfocusout = {
        let is_open = is_open.setter();
        let menu = menu.clone();
        move |event: FocusEvent| {
            let next = event.related_target().and_then(|next| next.dyn_into::<Node>().ok());
            if next.is_some() && !menu.get().is_some_and(|menu| menu.contains(next.as_ref())) {
                is_open.set(false);
            }
        }
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="menu" ref={menu} {onkeydown} {onfocusout}>
            <button
                ref={button} class={classes!("quiet", icon.is_none().then_some("drop"))}
                aria-label={name} aria-expanded={is_open.to_string()} onclick={toggle}
            >
                {icon.map_or_else(|| name.into(), Icon::view)}
            </button>
            if *is_open {
                <div class="backdrop" onclick={close.reform(|_| ())}/>
                <div class="items" onclick={close.reform(|_| ())}>{items.emit(())}</div>
            }
        </div>
    }
}

pub fn menu_item(name: impl Into<AttrValue>, note: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="quiet" {onclick}><span>{name.into()}</span><small>{note}</small></button> }
}

/// A menu item with several small buttons, such as one for each format.
pub fn menu_row<'a>(
    name: &str,
    ways: impl Iterator<Item = (&'a str, Callback<MouseEvent>)>,
) -> Html {
    html! {
        <div class="row">
            <span>{name}</span>
            for (way, onclick) in ways {
                <button aria-label={format!("{name} {way}")} {onclick}>{way}</button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct DialogProps {
    pub title: &'static str,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(DialogProps { title, onclose, children }: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    // Closing through the browser gives the focus back to where it came from. Its `close` event
    // comes late, and would take down a dialog that has been opened meanwhile.
    let close = {
        let node = node.clone();
        onclose.reform(move |()| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        })
    };
    let on_backdrop = filtered(&close, |event: MouseEvent| {
        (event.target_unchecked_into::<Element>().local_name() == "dialog").then_some(())
    });
    html! {
        <dialog ref={node} aria-label={*title} oncancel={close.reform(|_| ())} onclose={onclose.reform(|_| ())} onclick={on_backdrop}>
            <div>
                <h2>{title}{icon_button(Icon::Close, "Close", close.reform(|_| ()))}</h2>
                {children.clone()}
            </div>
        </dialog>
    }
}
