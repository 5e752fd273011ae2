//! The state of the page and its one reducer. Nothing here touches the DOM.

pub mod action;
pub mod analysis;
pub mod bookmark;
pub mod ccs;
#[cfg(test)]
mod ccs_tests;
pub mod chart;
pub mod discount_plot;
pub mod editor;
pub mod examples;
pub mod exercise;
pub mod export;
pub mod file_warnings;
mod framing;
mod gestures;
pub mod graph_view;
pub mod heat_map;
pub mod history;
pub mod legend;
mod lessons;
pub mod marks;
pub mod mode;
pub mod offer_tag;
pub mod offers;
mod permissions;
pub mod playback;
mod playing;
pub mod programs;
pub mod range_picture;
pub mod reshape;
mod same_system;
pub mod screen;
pub mod settings;
pub mod setup;
pub mod share;
mod shown_text;
pub mod silent;
pub mod spectrum_layout;
pub mod state;
pub mod tab_actions;
pub mod table;
pub mod talk;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
pub mod text;
pub mod traces;
mod update;
pub mod weight_plot;
pub mod why;
#[cfg(test)]
mod why_tests;
