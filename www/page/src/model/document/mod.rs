//! The document with its history, the edits of whole systems, and the texts and files behind them.

pub mod files;
pub mod history;
pub mod reshape;
pub mod same_system;
pub mod sources;
