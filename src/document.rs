//! Drawings, the document that holds two of them, and the reader of every format.
//!
//! A drawing may be half finished. It is kept as it is, and only [`Drawing::to_lts`] objects.

pub use crate::drawing::{Arrow, Document, Drawing, State, Unfinished};
pub use crate::format::{Contents, Reader, Warning, read};
