//! Tests that send actions to the whole model, as the views do.

mod editing;
mod explanations;
mod keeping;
mod opening;
mod random;
pub mod support;
mod texts;
