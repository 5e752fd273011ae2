//! The page's words about a game, from the worker's responses.

pub mod calculation;
pub mod changes;
pub mod feedback;
pub mod glossary;
pub mod graph;
pub mod max_min;
pub mod modal;
pub mod names;
mod nearest;
pub mod phrase;
pub mod reasons;
pub mod rounds;
pub mod settings;
pub mod spectrum;
pub mod stages;
pub mod status;
pub mod subsets;
pub mod sums;
pub mod traces;
pub mod witness;
