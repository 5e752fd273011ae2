//! What leaves the page: links, snippets for other pages, and exported files.

pub mod export;
pub mod snippets;
