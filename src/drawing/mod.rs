//! What a person has drawn: systems with their layout, the texts that generate them, and the
//! document that holds two of them.

mod document;
mod source;
mod system;

pub use document::Document;
pub(crate) use document::{Header, Refusal};
pub use source::{Language, Source};
pub use system::{Arrow, Drawing, State, Unfinished, attach, detach, source, storable};
