//! One step of the subset construction: where the minimizer can be after one more challenge.

use std::sync::Arc;

use super::node::Set;
use super::thresholds::{Level, Thresholds};
use crate::game::{Limit, Problem, Side};
use crate::index::sorted_ids;
use crate::lts::{Classes, Letter, StateId, bisimilarity};
use crate::strategy::Path;

/// Makes the minimizer's sets of states. A set holds one representative for all states that are
/// bisimilar.
pub struct Subsets {
    pub problem: Arc<Problem>,
    pub thresholds: Thresholds,
    pub classes: Arc<[Classes; 2]>,
}

impl Subsets {
    pub fn new(problem: &Arc<Problem>) -> Result<Self, Limit> {
        let thresholds = Thresholds::new(problem)?;
        let systems = Side::BOTH.map(|side| problem.moves(side).transitions());
        let (classes, _) = bisimilarity(systems, &mut |letter, _| letter.into());
        Ok(Self { problem: Arc::clone(problem), thresholds, classes: Arc::new(classes) })
    }

    /// The minimizer's set before he answers `path`.
    pub fn before(&self, path: &Path) -> Set {
        Arc::new([self.representative(path.side.other(), path.his_start())])
    }

    /// The minimizer's set after a `challenge` on this `side`: the targets of the answers that
    /// weigh less than `threshold`.
    pub fn after(&self, side: Side, challenge: Letter, from: &[StateId], threshold: Level) -> Set {
        let is_cheap =
            |answer| self.thresholds.between(side.orient([challenge, answer])) < threshold;
        let mut targets = self.problem.moves(side.other()).targets(from, challenge, is_cheap);
        for target in &mut targets {
            *target = self.representative(side.other(), *target);
        }
        sorted_ids(targets).into()
    }

    /// The state that stands for all on this `side` that are bisimilar to `state`.
    pub fn representative(&self, side: Side, state: StateId) -> StateId {
        self.classes[side.index()].representative(state)
    }

    /// Whether the minimizer has a state that is bisimilar to the maximizer's state on this `side`,
    /// so that he can copy her moves.
    pub fn has_bisimilar(&self, side: Side, hers: StateId, his: &[StateId]) -> bool {
        let [own, other] = side.orient(self.classes.each_ref());
        his.iter().any(|&state| own.are_bisimilar(hers, other, state))
    }
}
