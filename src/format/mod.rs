//! Reading and writing text: one file a format.

mod aut;
pub mod document;
mod spelling;
mod table;
mod text;

pub(crate) use spelling::{deserialize_text, serde_as_text, spelled_by_name};
pub use text::decode;
