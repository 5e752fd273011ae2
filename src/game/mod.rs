//! The options, the rules of each game, and the positions and moves that two systems make.
//!
//! Two questions have one home each: [`moves`] says which moves a state has, and [`weights`] what
//! two labels weigh. No solver looks at a label or a transition in any other way.

pub(crate) mod arena;
mod grid;
mod label_distance;
mod limit;
mod moves;
mod numbering;
mod options;
mod position;
mod problem;
mod reduction;
mod round;
mod rules;
mod side;
mod tally;
mod warnings;
mod weights;

pub use label_distance::{LabelDistance, Table};
pub use limit::Limit;
pub use options::{Distance, Lambda, Options, action_list, as_read};
pub use round::{Move, Play, Round, WeakMove};
pub use rules::{Game, Phase, games_up_to};
pub use side::{Player, Side};
pub use tally::Tally;
pub use warnings::{unhidden_silent_actions, unread_specification};

pub(crate) use moves::Moves;
pub(crate) use numbering::Numbering;
pub(crate) use position::{Challenge, Position};
pub(crate) use problem::Problem;
pub(crate) use reduction::{Reduction, Scope};
pub(crate) use rules::Shortcut;
pub(crate) use warnings::warnings;
pub(crate) use weights::Weights;
