//! A breadth-first search within the budget.

use std::hash::Hash;

use crate::budget::Budget;
use crate::game::Limit;
use crate::game::arena::PositionId;
use crate::index::{Id, Interner};

/// A search that numbers its nodes from 0, in the order in which it finds them.
pub struct Search<Node> {
    pub seen: Interner<PositionId, Node>,
    done: usize,
    moves: usize,
    budget: Budget,
}

impl<Node: Clone + Eq + Hash> Search<Node> {
    pub fn new(starts: impl IntoIterator<Item = Node>, budget: Budget) -> Result<Self, Limit> {
        let mut search = Self { seen: Interner::default(), done: 0, moves: 0, budget };
        for start in starts {
            search.visit(start)?;
        }
        Ok(search)
    }

    pub fn visit(&mut self, node: Node) -> Result<usize, Limit> {
        let id = self.seen.intern(node);
        self.moves += 1;
        self.budget.check(self.seen.len(), self.moves)?;
        Ok(id.index())
    }

    pub fn next(&mut self) -> Option<(usize, Node)> {
        let node = self.seen.get(self.done)?.clone();
        self.done += 1;
        Some((self.done - 1, node))
    }

    pub fn node(&self, number: usize) -> &Node {
        &self.seen[PositionId::new(number)]
    }
}
