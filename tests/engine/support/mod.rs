//! What the tests of the engine share.

mod plays;
mod random;

pub use plays::*;
pub use random::*;
