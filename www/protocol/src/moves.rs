//! A move, in the states and transitions of its drawing.

pub use ltsdist::unstable::explain::DrawnMove;
