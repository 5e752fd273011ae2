//! What every search needs to know of the two systems.

use std::sync::{Arc, OnceLock};

use dashu_base::Abs;
use dashu_ratio::RBig;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::work::{Undecided, Work};
use crate::game::{Problem, Side};
use crate::index::{Id, IdVec, sorted_set};
use crate::lts::StateId;

/// Weighing two labels costs this much work.
const UNITS_PER_WEIGHT: usize = 4;

/// A game is small up to this many pairs of states. A game without cycles may be larger, because
/// its search always ends.
const SMALL: usize = 50 * 50;
const SMALL_WITHOUT_CYCLES: usize = 500 * 500;

pub struct Systems {
    pub problem: Arc<Problem>,
    /// The strongly connected component of each state of each side.
    components: [OnceLock<IdVec<StateId, usize>>; 2],
    greatest_weight: OnceLock<RBig>,
}

impl Systems {
    pub fn new(problem: Arc<Problem>) -> Self {
        Self { problem, components: Default::default(), greatest_weight: OnceLock::new() }
    }

    pub fn is_small(&self) -> bool {
        let pairs = self.problem.pair_count();
        pairs <= SMALL || pairs <= SMALL_WITHOUT_CYCLES && self.are_acyclic()
    }

    pub fn are_acyclic(&self) -> bool {
        let has_cycle = |side| self.edges(side).any(|[from, to]| self.can_recur(side, from, to));
        !Side::BOTH.into_iter().any(has_cycle)
    }

    /// How many units of work the game gets.
    pub fn total_work(&self) -> usize {
        Work::total(&self.problem, self.is_small())
    }

    /// Whether a move between these states lies on a cycle.
    pub fn can_recur(&self, side: Side, from: StateId, to: StateId) -> bool {
        let component = self.components[side.index()].get_or_init(|| self.components_on(side));
        component[from] == component[to]
    }

    /// The greatest finite |weight| of a left and a right label.
    pub fn greatest_weight(&self, work: &mut Work) -> Result<RBig, Undecided> {
        if let Some(known) = self.greatest_weight.get() {
            return Ok(known.clone());
        }
        let [left, right] = Side::BOTH.map(|side| {
            let steps = self.problem.moves(side).transitions().successors.items();
            sorted_set(steps.iter().map(|step| step.letter).collect())
        });
        work.spend(left.len().saturating_mul(right.len()).saturating_mul(UNITS_PER_WEIGHT))?;
        let pairs = left.iter().flat_map(|&x| right.iter().map(move |&y| [x, y]));
        let weights = pairs.filter_map(|pair| self.problem.weights.between(pair).finite().cloned());
        let greatest = weights.map(Abs::abs).max().unwrap_or_default();
        Ok(self.greatest_weight.get_or_init(|| greatest).clone())
    }

    fn edges(&self, side: Side) -> impl Iterator<Item = [StateId; 2]> {
        let successors = &self.problem.moves(side).transitions().successors;
        successors.keys().flat_map(|from| successors[from].iter().map(move |step| [from, step.to]))
    }

    fn components_on(&self, side: Side) -> IdVec<StateId, usize> {
        let edges = self.edges(side).map(|[from, to]| (from.index() as u32, to.index() as u32));
        let mut component = IdVec::filled(self.problem.state_counts()[side.index()], 0);
        for (number, nodes) in
            kosaraju_scc(&DiGraph::<(), ()>::from_edges(edges)).iter().enumerate()
        {
            for node in nodes {
                component[StateId::new(node.index())] = number;
            }
        }
        component
    }
}
