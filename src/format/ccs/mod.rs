//! CCS as courses write it, with weights: `Train = close.'pass:60.Train;`.

mod action;
mod calls;
mod dialect;
mod file;
mod handshakes;
mod overbars;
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
use dialect::{Dialect, is_lone_term};

/// Whether `text` starts as a program of CCS does, whatever errors follow, or is a lone process.
pub fn recognizes(text: &str) -> bool {
    let input = Input::new(text);
    // A text such as `idle.1` may as well be a state in the text notation.
    let has_operator = || text.contains('+') || text.contains(".0") || text.contains(".nil");
    Dialect::recognize(input).is_some()
        || (has_operator() && is_lone_term(input) && statement::parse(input).is_ok())
}
