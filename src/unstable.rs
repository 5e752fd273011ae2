//! The engine's inner modules, layer by layer, for the page and the command.
//!
//! **They are outside the promise of compatibility.** The page and the command are released together
//! with this crate, so anything here may change in any release. No other program should use it.
#![expect(missing_docs, reason = "each module is described where it is defined")]

pub mod budget {
    pub use crate::budget::*;
}

pub mod lts {
    pub use crate::lts::*;
}

pub mod game {
    pub use crate::game::*;
}

pub mod solve {
    pub use crate::solve::*;
}

pub mod play {
    pub use crate::play::*;
}

pub mod comparison {
    pub use crate::comparison::*;
}

pub mod explain {
    pub use crate::explain::*;
}

pub mod drawing {
    pub use crate::drawing::*;
}

pub mod figure {
    pub use crate::figure::*;
}

pub mod format {
    pub use crate::format::*;
}
