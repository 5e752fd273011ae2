//! The state of the page and its one reducer. Nothing here touches the DOM.

pub mod action;
pub mod analysis;
pub mod document;
pub mod editor;
pub mod layout;
pub mod mode;
mod permissions;
pub mod settings;
pub mod sharing;
mod shown_text;
pub mod state;
pub mod teaching;
#[cfg(test)]
mod tests;
pub mod update;
