//! The game of the current document: what the worker has found, and where the user is in the play.

pub mod bookmark;
pub mod game;
pub mod marks;
pub mod offers;
pub mod playback;
pub mod questions;
pub mod state;
