//! What a teacher sets up: examples with their lessons, exercises, locks and talks.

pub mod examples;
pub mod exercise;
pub mod setup;
pub mod talk;
