//! Exact distances between labelled transition systems.
//!
//! A distance is the value of a game. In each round the *maximizer* takes a transition of one
//! system, the *challenge*, and the *minimizer* takes one of the other, the *answer*. The two
//! labels give the round a weight, and the [`Distance`] sums the weights up. The theory is that
//! of Fahrenberg, Legay and Quaas, [*Computing Branching Distances Using Quantitative
//! Games*](https://arxiv.org/abs/1910.08943).
//!
//! ```
//! use ltsdist::{Distance, Lts, Options, solve};
//!
//! let specification = Lts::from_aut("des (0,2,3)\n(0,close,1)\n(1,train:60,2)")?;
//! let implementation = Lts::from_aut("des (0,2,3)\n(0,close,1)\n(1,train:58,2)")?;
//! let mut options = Options::default();
//! options.distance = Distance::Discounted;
//! options.lambda = "0.9".parse()?;
//!
//! let mut solution = solve(&specification, &implementation, &options)?;
//! assert_eq!(solution.value().to_string(), "9/5");
//! assert_eq!(solution.play()?.stem.len(), 2);
//! solution.verify()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod comparison;
pub mod document;
mod drawing;
mod explain;
mod figure;
mod format;
mod game;
mod index;
mod lts;
mod number;
mod play;
mod solve;
mod stable;
mod strategy;
pub mod unstable;
mod verify;

pub use comparison::{Finding, Spectrum, spectrum};
pub use format::{Format, ParseError, decode};
pub use game::{
    Distance, Game, LabelDistance, Lambda, Limit, Options, Play, Round, Side, Table, Tally,
    WeakMove,
};
pub use lts::{Label, Lts, Transition};
pub use number::{Invalid, Value};
pub use play::ChoiceError;
pub use stable::{Choice, Comparison, Move, Solution, compare, solve};
pub use verify::Refutation;
