//! The link to what is on show, and the snippets that put it on another page.

mod dialog;
mod form;
mod link;

pub use dialog::{QrCode, Share};
pub use link::ShareProps;
