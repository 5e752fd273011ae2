//! What the tests of the engine share.

mod formulas;
mod plays;
mod random;
mod systems;

pub use formulas::*;
pub use plays::*;
pub use random::*;
pub use systems::*;
