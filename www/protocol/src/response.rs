//! What the worker sends back.

use ltsdist::{Limit, Side};
use serde::{Deserialize, Serialize};

use super::explanation::{BestMoves, Changes, Steps, Subsets};
use super::graph::GameGraph;
use super::play::UnrolledPlay;
use super::values::{Pairs, Spectrum};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    Play(Box<UnrolledPlay>),
    Explanation(Box<Explanation>),
}

/// What a tab other than the play's shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Explanation {
    Graph(GameGraph),
    BestMoves(Box<BestMoves>),
    Steps(Steps),
    /// A linear game has this in the place of a graph, best moves and steps.
    Subsets(Subsets),
    Changes(Changes),
    Spectrum(Spectrum),
    Pairs(Pairs),
}

/// Why there is no response.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Refusal {
    Unfinished(Side),
    /// The game is too large, as this message says. A budget of more positions might do.
    Limit(String),
    /// The engine or the browser has failed, with this message.
    Failure(String),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit.to_string())
    }
}
