//! What the page asks of the worker.

use ltsdist::Value;
use ltsdist::unstable::explain::Parameter;
use ltsdist::unstable::game::{Move, Player};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// This number tells the game from all that were asked about before it.
    pub game: u64,
    /// The pair of states that stands in for the initial ones.
    pub start: Option<[usize; 2]>,
    pub max_positions: usize,
    pub topic: Topic,
}

impl Request {
    /// Whether this asks for a late stage of the search for an interval, which can take seconds.
    pub fn is_long_search(&self) -> bool {
        matches!(
            self.topic,
            Topic::Play { stage: 2.., .. }
                | Topic::Explanation(Question::Spectrum { stage: 2.., .. })
        )
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Topic {
    Play {
        prefix: PlayPrefix,
        /// What the value is to be compared with.
        bound: Option<Value>,
        /// How far an interval is tightened, as in [`ltsdist::unstable::comparison::tighten`].
        stage: u8,
    },
    Explanation(Question),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    /// The game graph along the `moves`, from the round `first` on.
    Graph {
        moves: Vec<Move>,
        first: usize,
        /// Under the maximum lead, the values hold for the lead after this many rounds.
        lead_rounds: usize,
        unfolded: Vec<usize>,
    },
    /// The best moves at the position after the `history`.
    BestMoves {
        history: Vec<Move>,
    },
    Steps {
        unfolded: Vec<usize>,
    },
    Changes {
        varied: Option<Parameter>,
    },
    Spectrum {
        has_all_games: bool,
        /// How far the spectrum's intervals are tightened.
        stage: u8,
    },
    Pairs,
}

/// The play that begins with `moves`, up to the next turn of one of `people`. Without people
/// the computer plays it out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlayPrefix {
    pub people: Vec<Player>,
    pub moves: Vec<Move>,
}
