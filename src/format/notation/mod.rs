//! The text notation, made to be typed:
//!
//! ```text
//! initial s0
//! s0 -close-> s1 -train:60-> s2    # a comment
//! "a lone state"
//! ```

mod read;
mod revision;
mod write;

pub(super) use read::{read, recognizes};
pub(super) use revision::generate;
pub use write::write;
