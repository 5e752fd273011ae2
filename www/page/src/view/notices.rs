//! The messages above the settings: faults, warnings, the lesson and the task.

use ltsdist_protocol::file::{FileWarning, Switch};
use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted, on};
use super::exercise;
use super::widgets::{Icon, icon_button};
use crate::model::action::Action;
use crate::model::mode::Mode;
use crate::model::state::{Announcement, Loss, Model};

const UNSAVED: &str = "This browser’s storage is full or blocked, so your changes are not being \
    saved. To keep them, choose Export and then Document.";

pub fn view(model: &Model, lesson: Option<Html>, dispatch: &Dispatch) -> Html {
    let warnings = model.analysis.play().into_iter().flat_map(|play| &play.warnings);
    html! {
        <div class="notices">
            if let Some(notice) = &model.notice {
                <p class="notice fault" role="alert">
                    <span>{notice}</span>
                    {icon_button(Icon::Close, "Dismiss", on(dispatch, Action::Notify(None)))}
                </p>
            }
            for (index, shown) in model.file_warnings.shown.iter().enumerate() {
                {file_warning(index, &shown.warning, model, dispatch)}
            }
            if model.is_unsaved {
                <p class="notice fault" role="alert">{UNSAVED}</p>
            }
            for warning in warnings {
                <p class="notice fault" role="status">{format!("Solved as given, but {warning}.")}</p>
            }
            {lesson}
            if model.setup.task.is_none() && !model.setup.text.is_empty() {
                <p class="notice own-text">{&model.setup.text}</p>
            }
            {exercise::view(model, dispatch)}
        </div>
    }
}

/// The announcement floats above the page, so that no drawing moves when it comes or goes.
pub fn announcement(model: &Model, dispatch: &Dispatch) -> Html {
    let content = |announcement: &Announcement| {
        let sentence = match announcement {
            Announcement::Replaced(Loss::System(side), _) => {
                format!("The {side} system was replaced.")
            }
            Announcement::Replaced(Loss::BothSystems, _) => "Both systems were replaced.".into(),
            Announcement::Replaced(Loss::Text(side), _) => {
                format!("The text that you typed on the {side} was written anew from the drawing.")
            }
            Announcement::PlaysBoth => {
                "You now play both sides, because this table makes the moves of both.".into()
            }
        };
        html! {
            <p class="notice">
                <span>{sentence}</span>
                // While someone plays, Undo takes back a move.
                if *announcement != Announcement::PlaysBoth && model.mode != Mode::Playing {
                    <button onclick={on(dispatch, Action::Undo)}>{"Undo this"}</button>
                }
                {icon_button(Icon::Close, "Hide the message", on(dispatch, Action::HideAnnouncement))}
            </p>
        }
    };
    html! { <div class="announcement" aria-live="polite">{model.announcement.as_ref().map(content)}</div> }
}

fn file_warning(index: usize, warning: &FileWarning, model: &Model, dispatch: &Dispatch) -> Html {
    let button = |name: String, action| {
        if_permitted(model, dispatch, action)
            .map(|onclick| html! { <button {onclick}>{name}</button> })
    };
    html! {
        <p class="notice fault file-warning" role="status">
            <span>
                {&warning.text}{"."}
                for &switch in &warning.switches {
                    {button(reading(switch).into(), Action::Reread(switch))}
                }
                for (part, (_, description)) in warning.parts.iter().enumerate() {
                    {button(format!("Take {description}"), Action::ChoosePart { warning: index, part })}
                }
            </span>
            {icon_button(Icon::Close, "Dismiss", on(dispatch, Action::DismissWarning(index)))}
        </p>
    }
}

fn reading(switch: Switch) -> &'static str {
    match switch {
        Switch::Language => "Compare the accepted words",
        Switch::Marks => "Read marks",
        Switch::Modal => "Read as a specification",
    }
}
