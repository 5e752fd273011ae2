//! The Yew components. They draw the model and dispatch actions.

mod app;
mod canvas;
mod chart;
mod help;
mod keys;
mod menus;
mod panel;
mod settings;
mod traces;
mod transport;
mod verdict;
mod widgets;

pub use app::{App, AppProps};

use crate::model::Action;

type Dispatch = yew::Callback<Action>;
