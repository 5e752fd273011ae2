//! Form fields that always show what the model holds.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// The text of the field in which `event` happened.
pub fn typed_text(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub name: &'static str,
    pub choices: Vec<AttrValue>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Select(SelectProps { name, choices, chosen, onchoose }: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once a user has chosen, the browser ignores the `selected` attribute. New choices may shift it.
    use_effect_with((node.clone(), *chosen, choices.clone()), |(node, chosen, _)| {
        if let Some(select) = node.cast::<HtmlSelectElement>() {
            select.set_selected_index(*chosen as i32);
        }
    });
    let onchange = onchoose.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! {
        <select ref={node} aria-label={*name} {onchange}>
            for choice in choices {
                <option>{choice}</option>
            }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    pub name: AttrValue,
    pub is_checked: bool,
    /// Without a callback the checkbox is disabled.
    pub ontoggle: Option<Callback<()>>,
}

#[component]
pub fn Checkbox(CheckboxProps { name, is_checked, ontoggle }: &CheckboxProps) -> Html {
    let onchange = ontoggle.as_ref().map(|ontoggle| ontoggle.reform(|_| ()));
    html! {
        <label class="checkbox">
            <input type="checkbox" checked={*is_checked} disabled={onchange.is_none()} {onchange}/>
            <span>{name}</span>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct EntryProps {
    pub name: AttrValue,
    pub value: AttrValue,
    #[prop_or("text")]
    pub kind: &'static str,
    #[prop_or_default]
    pub placeholder: AttrValue,
    /// Takes the text as it is typed, or says what is wrong with it.
    pub ontext: Callback<String, Result<(), String>>,
    /// Is called when the field loses the focus.
    pub ondone: Callback<()>,
}

/// A field for text that may be wrong while it is typed.
#[component]
pub fn Entry(EntryProps { name, value, kind, placeholder, ontext, ondone }: &EntryProps) -> Html {
    let draft = use_state(|| None::<(String, Option<String>)>);
    let oninput = {
        let draft = draft.setter();
        let ontext = ontext.clone();
        move |event: InputEvent| {
            let text = typed_text(&event);
            draft.set(Some((text.clone(), ontext.emit(text).err())));
        }
    };
    let onblur = {
        let draft = draft.setter();
        let ondone = ondone.clone();
        move |_| {
            draft.set(None);
            ondone.emit(());
        }
    };
    let (text, fault) = Option::clone(&draft).unwrap_or((value.to_string(), None));
    html! {
        <span class="entry">
            <input
                type={*kind} min={(*kind == "number").then_some("1")} aria-label={name} value={text} {placeholder}
                aria-invalid={fault.is_some().to_string()} spellcheck="false" {oninput} {onblur}
            />
            if let Some(fault) = fault {
                <span class="hint" role="alert">{fault}</span>
            }
        </span>
    }
}
