//! One of the two panels: its figure, its camera, and what the user is doing to it.

pub mod camera;
pub mod commands;
pub mod edits;
pub(super) mod excerpt;
pub mod input;
pub mod item;
pub mod overlays;
mod pointer;
pub mod state;
pub mod targets;
pub mod token;
