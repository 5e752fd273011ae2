//! The state of the page and its one reducer. Nothing here touches the DOM.
//!
//! A view reads the [`state`] and sends an [`action`]. `permissions` says whether the action is
//! permitted, and [`update`] carries it out and returns each [`effect`] for the browser. The other
//! folders hold the parts of the state, by feature.

pub mod action;
pub mod analysis;
pub mod document;
pub mod editor;
pub mod effect;
pub mod layout;
pub mod mode;
mod permissions;
pub mod settings;
pub mod sharing;
pub mod shown_text;
pub mod state;
pub mod teaching;
#[cfg(test)]
mod tests;
pub mod update;
