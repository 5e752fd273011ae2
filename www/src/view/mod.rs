//! The Yew components. They draw the model and dispatch actions.

mod app;
mod canvas;
mod coach;
mod exercise;
mod help;
mod keys;
mod menus;
mod page;
mod panel;
mod script;
mod settings;
mod share;
mod table;
mod tabs;
mod transport;
mod verdict;
mod widgets;

pub use app::{App, AppProps};

use yew::{Callback, MouseEvent};

use crate::model::Action;
use crate::model::study::Wish;

type Dispatch = Callback<Action>;

/// What a button does that stands for `action`.
fn on(dispatch: &Dispatch, action: impl Into<Action>) -> Callback<MouseEvent> {
    let action = action.into();
    dispatch.reform(move |_| action.clone())
}

impl From<Wish> for Action {
    fn from(wish: Wish) -> Self {
        Self::Study(wish)
    }
}
