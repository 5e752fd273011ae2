//! The settings of a document, as attributes spell them and as the page lets the user change them.

pub mod fields;
pub mod silent;
pub mod table;
