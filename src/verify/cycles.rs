//! The cycles that are left to one player when the other's strategy is fixed.

use std::collections::VecDeque;

use dashu_ratio::RBig;
use petgraph::Direction::Incoming;
use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;

/// A directed graph on the numbers from 0, with a cost on each edge.
#[derive(Default)]
pub struct Graph(DiGraph<(), RBig>);

/// The cycles that a search looks for, by the sum of their costs.
#[derive(Clone, Copy)]
pub enum Sum {
    Negative,
    NotPositive,
    NotNegative,
}

impl Graph {
    pub fn add(&mut self, from: usize, cost: RBig, to: usize) {
        self.0.extend_with_edges([(NodeIndex::new(from), NodeIndex::new(to), cost)]);
    }

    /// A node on some cycle.
    pub fn any_cycle(&self) -> Option<usize> {
        toposort(&self.0, None).err().map(|cycle| cycle.node_id().index())
    }

    /// A node of a strongly connected part that has a cycle of each of the `kinds`.
    pub fn component_with(&self, kinds: &[Sum]) -> Option<usize> {
        let components = kosaraju_scc(&self.0);
        let mut places = vec![(0, 0); self.0.node_count()];
        for (number, component) in components.iter().enumerate() {
            for (place, node) in component.iter().enumerate() {
                places[node.index()] = (number, place);
            }
        }
        let mut found = components.iter();
        let found =
            found.find(|nodes| kinds.iter().all(|&kind| self.has_cycle(nodes, &places, kind)));
        found.map(|nodes| nodes[0].index())
    }

    /// Whether the component of these `nodes` has a cycle of this `kind`, by the method of Bellman
    /// and Ford: a cheapest walk with as many edges as there are nodes holds a negative cycle. So
    /// that a cycle of cost 0 is found too, the longer of two equally cheap walks can count as
    /// cheaper.
    fn has_cycle(&self, nodes: &[NodeIndex], places: &[(usize, usize)], kind: Sum) -> bool {
        let mut best = vec![(RBig::ZERO, 0); nodes.len()];
        let mut queued = vec![true; nodes.len()];
        let mut queue: VecDeque<usize> = (0..nodes.len()).collect();
        while let Some(place) = queue.pop_front() {
            queued[place] = false;
            for edge in self.0.edges_directed(nodes[place], Incoming) {
                let (component, source) = places[edge.source().index()];
                if component != places[nodes[place].index()].0 {
                    continue;
                }
                let (rest, length) = &best[place];
                let length = length + 1;
                let cost = match kind {
                    Sum::NotNegative => rest - edge.weight(),
                    Sum::Negative | Sum::NotPositive => rest + edge.weight(),
                };
                let wins_ties = !matches!(kind, Sum::Negative) && length > best[source].1;
                if cost < best[source].0 || (wins_ties && cost == best[source].0) {
                    if length >= nodes.len() {
                        return true;
                    }
                    best[source] = (cost, length);
                    if !std::mem::replace(&mut queued[source], true) {
                        queue.push_back(source);
                    }
                }
            }
        }
        false
    }
}
