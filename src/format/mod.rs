//! From text to a drawing and back, one module a format. Nothing here places a state.

mod aut;
mod automaton;
mod bends;
mod builder;
pub(crate) mod ccs;
mod csv;
mod cursor;
mod detect;
pub(crate) mod document;
mod dot;
mod encoding;
mod entities;
mod error;
mod float;
mod fsm;
mod jflap;
pub(crate) mod json;
mod limits;
mod multi_action;
pub(crate) mod notation;
pub(crate) mod read;
pub(crate) mod request;
mod source;
pub(crate) mod specification;
mod unsupported;
pub(crate) mod warning;
mod write;
mod xml;

pub use document::from_json_with_warnings;
pub use encoding::decode;
pub use error::ParseError;
pub use specification::check_labels;
pub use warning::{Part, Remedy, describe, remedy};
pub use write::Format;
