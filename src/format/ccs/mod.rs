//! CCS as courses write it, with weights: `Train = close.'pass:60.Train;`.

mod action;
mod calls;
mod dialect;
mod file;
mod handshakes;
mod parser;
mod process;
mod program;
pub(super) mod project;
mod revision;
mod spelling;
mod state_space;
mod statement;
mod steps;
mod terms;
mod tokens;

pub(super) use file::read;
pub(super) use revision::generate;
pub use revision::{Outline, outline, terms};

use super::input::Input;
use dialect::Dialect;

/// Whether `text` starts as a program of CCS does, whatever errors follow.
pub fn recognizes(text: &str) -> bool {
    Dialect::recognize(Input::new(text)).is_some()
}
