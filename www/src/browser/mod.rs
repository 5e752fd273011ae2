//! What the page needs from the browser, apart from painting.

pub mod autosave;
mod host;
mod page;
pub mod shelf;
mod sources;

pub use host::{Host, message};
pub use page::Page;
