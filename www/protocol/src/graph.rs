//! A part of the game graph, laid out.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::figure::{Curve, Point, Rect};
use ltsdist::unstable::game::{Phase, Player};
use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct GraphPart {
    /// The first node is the root.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The rectangle around all nodes.
    pub bounds: Rect,
    /// How many positions the whole game has, unless they are too many to count.
    pub size: Option<usize>,
    pub is_whole: bool,
    /// Under the maximum lead, the values hold for this lead and this greatest lead so far.
    pub lead: Option<[Number; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    /// The id of the position. A challenge has that of the position at which it is made.
    pub position: usize,
    pub phase: Phase,
    /// The id and the move of a challenge.
    pub challenge: Option<(usize, DrawnMove)>,
    /// The left and the right state, after any challenge. The end of all plays has none.
    pub states: Option<[usize; 2]>,
    pub value: Number,
    /// Whether the node only stands for a position that is drawn elsewhere.
    pub is_repeat: bool,
    /// Whether the node is a challenge without an answer of finite weight.
    pub is_unanswerable: bool,
    /// How many of the node's moves are not drawn.
    pub unlisted: usize,
    pub frame: Rect,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    /// Indices into [`GraphPart::nodes`].
    pub from: usize,
    pub to: usize,
    /// The id of the challenge that the edge makes or answers.
    pub challenge: usize,
    /// The ids and the weights of all answers that lead there. A challenge's edge has none.
    pub answers: Vec<(usize, Number)>,
    pub is_optimal: bool,
    pub curve: Curve,
    /// Where the weights are written.
    pub caption_place: Point,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GameGraph {
    pub part: GraphPart,
    /// The node at which the play is before its first move and after each, if that is drawn.
    pub trail: Vec<Option<usize>>,
}

impl GameGraph {
    /// The node at which the play is at `step`. After an infinite weight it stays at the challenge.
    pub fn node_at(&self, step: usize) -> Option<usize> {
        *self.trail.get(step).or(self.trail.last())?
    }
}

impl Node {
    /// Who moves here.
    pub fn owner(&self) -> Player {
        if self.challenge.is_some() { Player::Minimizer } else { Player::Maximizer }
    }

    /// Whether a click shows more of the node's moves.
    pub fn is_folded(&self) -> bool {
        self.challenge.is_none() && self.unlisted > 0
    }

    /// Whether the node is the position with this `id`, and not a repeat of it.
    pub fn is_position(&self, id: usize) -> bool {
        self.challenge.is_none() && !self.is_repeat && self.position == id
    }
}
