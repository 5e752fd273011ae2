//! What the page needs from the browser, apart from painting.

pub mod autosave;
pub mod host;
pub mod preferences;
pub mod snapshot;
pub mod sources;
pub mod storage;
