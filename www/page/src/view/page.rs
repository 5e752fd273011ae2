//! The page from top to bottom.

use ltsdist::Side;
use yew::prelude::*;

use super::dispatch::Dispatch;
use super::share::{QrCode, Share, ShareProps};
use super::widgets::Dialog;
use super::{
    bar, ccs, contest, files, help, lesson, menus, modal, notices, panel, playback, settings,
    silent, table, tabs, talk, value,
};
use crate::browser::host::Host;
use crate::model::action::Action;
use crate::model::layout::screen::Pane;
use crate::model::mode::Mode;
use crate::model::state::{Model, Popup};
use crate::model::teaching::examples::Lesson;

pub fn view(model: &Model, host: &Host, dispatch: &Dispatch) -> Html {
    let is_standalone = model.is_standalone;
    let is_narrow = model.screen.room.is_narrow;
    let has_menus = is_standalone && !model.is_presenting();
    let has_header = is_standalone || model.is_presenting();
    // A phone's first screen is for the drawings. Only the welcome is short enough to share it.
    let is_lesson_below = is_narrow && model.lesson != Some(Lesson::Welcome);
    // A lesson below the drawings would push them out of a player's sight.
    let is_lesson_shown = has_menus && !(is_lesson_below && model.mode == Mode::Playing);
    let lesson = lesson::view(model, dispatch).filter(|_| is_lesson_shown);
    let (lesson_above, lesson_below) =
        if is_lesson_below { (None, lesson) } else { (lesson, None) };
    html! {
        <div class={class(model)} tabindex="-1">
            <div class="top">
                if model.is_presenting() {
                    {talk::bar(model, is_standalone, dispatch)}
                } else if has_menus {
                    {menus::bar(model, dispatch)}
                }
                {notices::view(model, lesson_above, dispatch)}
                if is_narrow {
                    {settings::summary(model, dispatch)}
                }
                if model.screen.shows_settings() {
                    <div class="settings">
                        {settings::view(model, dispatch)}
                        {silent::switch(model, dispatch)}
                        {modal::switch(model, dispatch)}
                    </div>
                }
                {value::view(model, dispatch)}
            </div>
            <div class="panels">
                {for Side::BOTH.map(|side| panel::view(model, side, dispatch))}
            </div>
            <div class="middle">
                {playback::view(model, dispatch)}
                {contest::view(model, dispatch)}
                {lesson_below}
            </div>
            <section class="views" aria-label="The game">
                // `js/divider.js` moves this divider.
                <div
                    class="divider" role="separator" tabindex="0" aria-valuenow="50"
                    aria-label="Height of this view" title="Drag to resize this view"
                />
                {bar::view(model, (!has_header).then(|| menus::tools(model, dispatch)), dispatch)}
                if model.tabs().next().is_some() {
                    {tabs::view(model, dispatch)}
                }
            </section>
            if has_menus && is_narrow {
                {menus::footer(model, dispatch)}
            }
            {notices::announcement(model, dispatch)}
            {model.popup.as_ref().map(|popup| dialog(popup, model, host, dispatch))}
        </div>
    }
}

/// The classes by which the style sheet arranges the page.
fn class(model: &Model) -> Classes {
    let setting = match (model.is_presenting(), model.is_standalone) {
        (true, _) => "presenting",
        (false, true) => "standalone",
        (false, false) => "embedded",
    };
    let only = model.screen.only_pane().map(|pane| match pane {
        Pane::Drawing(side) => side.pick("only-drawings only-left", "only-drawings only-right"),
        Pane::Drawings => "only-drawings",
        Pane::Tab => "only-tab",
    });
    classes!(
        "app",
        setting,
        only,
        model.screen.room.is_narrow.then_some("narrow"),
        model.screen.room.is_short.then_some("short"),
        (model.mode == Mode::Editing).then_some("editing"),
    )
}

fn dialog(popup: &Popup, model: &Model, host: &Host, dispatch: &Dispatch) -> Html {
    let (title, content) = match popup {
        Popup::Help => ("Gestures and keys", help::view()),
        Popup::Table => ("Label distances", table::view(model, dispatch)),
        Popup::HiddenActions => ("Hide actions", silent::list(model, dispatch)),
        Popup::WhichSide(file) => {
            ("Which side does it replace?", files::which_side(file, model, dispatch))
        }
        Popup::WhichSystem(side, file) => {
            ("This file holds two systems", files::which_system(*side, file, model, dispatch))
        }
        Popup::Unsaved(_) => ("Your work is not saved", files::unsaved(dispatch)),
        Popup::HandEdit(edit) => {
            ("Let go of the text?", ccs::hand_edit(model, edit.side, dispatch))
        }
        Popup::ShareText(side) => ("Where does the new text go?", ccs::share_text(*side, dispatch)),
        Popup::Share => ("Share", html! { <Share ..ShareProps::of(model, host)/> }),
        Popup::QrCode => {
            ("Open this on your phone", html! { <QrCode ..ShareProps::of(model, host)/> })
        }
    };
    html! { <Dialog {title} onclose={dispatch.reform(|()| Action::Show(None))}>{content}</Dialog> }
}
