//! What a person has drawn: two systems with their layout, and the document that holds them.

mod document;
mod system;

pub use document::{Document, deserialize, serializable};
pub(crate) use document::{Header, Refusal};
pub use system::{Arrow, CcsSource, Drawing, State, Unfinished, storable};
