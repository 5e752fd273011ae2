//! Labelled transition systems, their quotients, and their silent steps.

mod adjacency;
mod bisimilarity;
mod branching;
mod label;
mod letter;
mod partition;
mod quotient;
mod silent;
mod system;
mod unicode;

pub use label::{Label, is_may, with_other_modality};
pub use system::{Lts, Transition, labels};

pub(crate) use adjacency::{Adjacency, Alphabet, Successor};
pub(crate) use bisimilarity::{Classes, Kind, bisimilarity};
pub(crate) use branching::branching_quotient;
pub(crate) use label::Modality;
pub(crate) use letter::{LabelId, Letter};
pub(crate) use partition::Partition;
pub(crate) use quotient::ordered_quotient;
pub(crate) use silent::Saturation;
pub(crate) use system::{Builder, MAX_STATES, StateId};
pub(crate) use unicode::composed;
