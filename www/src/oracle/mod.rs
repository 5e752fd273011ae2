//! What runs in the worker: it keeps the latest solution and answers questions about it.

mod overview;
mod why;

use std::error::Error;

use ltsdist::document::Document;
use ltsdist::explain::{self, Graph, Player};
use ltsdist::{Limit, Lts, Move, Options, Side, Solution, Value};
use serde::{Deserialize, Serialize};

use crate::story::Story;
pub use overview::{Cell, Overview, Pairs};
pub use why::{Reason, Why};

/// A game with no more positions than this is drawn whole.
const SMALL_GAME: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    /// Tells this game from all that were asked about before it.
    pub game: u64,
    /// The pair of states that stands in for the initial ones.
    pub start: Option<[usize; 2]>,
    pub topic: Topic,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Topic {
    /// The play that begins with `moves`, up to the next turn of one of `people`.
    Story {
        people: Vec<Player>,
        moves: Vec<Move>,
        bound: Option<Value>,
    },
    /// The game graph along the positions of `trail`.
    Graph {
        trail: Vec<usize>,
        unfolded: Vec<usize>,
    },
    Why {
        unfolded: Vec<usize>,
    },
    Spectrum,
    Pairs,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Story(Box<Story>),
    Graph(Graph),
    Why(Why),
    Spectrum(Overview),
    Pairs(Pairs),
}

#[derive(Default)]
pub struct Oracle(Option<Case>);

/// A solved game with what it was made of.
pub struct Case {
    game: u64,
    pub systems: [Lts; 2],
    pub options: Options,
    pub solution: Solution,
}

impl Oracle {
    /// The error is a sentence for the user.
    pub fn answer(&mut self, document: Document, question: &Question) -> Result<Answer, String> {
        let known = self.0.take().filter(|case| case.game == question.game);
        let case = known.map_or_else(|| Case::solve(document, question), Ok);
        let answer = case.and_then(|case| self.0.insert(case).answer(&question.topic));
        answer.map_err(|error| error.to_string())
    }
}

impl Case {
    fn solve(mut document: Document, question: &Question) -> Result<Self, Box<dyn Error>> {
        if let Some([left, right]) = question.start {
            (document.left.initial, document.right.initial) = (Some(left), Some(right));
        }
        let system = |side: Side| {
            document.drawing(side).to_lts().map_err(|_| format!("the {side} system is unfinished"))
        };
        let (left, right, options) = (system(Side::Left)?, system(Side::Right)?, document.settings);
        let solution = ltsdist::solve(&left, &right, &options)?;
        Ok(Self { game: question.game, systems: [left, right], options, solution })
    }

    fn answer(&mut self, topic: &Topic) -> Result<Answer, Box<dyn Error>> {
        Ok(match topic {
            Topic::Story { people, moves, bound } => {
                Answer::Story(Story::of(self, people, moves, bound.as_ref())?.into())
            }
            Topic::Graph { trail, unfolded } => Answer::Graph(self.graph(trail, unfolded)?),
            Topic::Why { unfolded } => Answer::Why(Why::of(self, unfolded)?),
            Topic::Spectrum => Answer::Spectrum(Overview::of(self)),
            Topic::Pairs => Answer::Pairs(Pairs::of(self)?),
        })
    }

    fn graph(&mut self, trail: &[usize], unfolded: &[usize]) -> Result<Graph, Limit> {
        let root = trail.first().copied().unwrap_or(0);
        let part = explain::graph(&mut self.solution, root, &[trail, unfolded].concat())?;
        if part.size > SMALL_GAME {
            return Ok(part);
        }
        explain::graph(&mut self.solution, 0, &Vec::from_iter(0..part.size))
    }
}
