//! The ids of positions in a table by left and right state, which is quicker than hashing them.

use super::arena::PositionId;
use super::limit::Limit;
use super::position::Position;
use super::problem::Problem;
use super::rules::Phase;
use crate::index::Id;

/// A grid covers the opening phase, which most games stay in, unless the systems are too large.
pub struct Grid {
    phase: Phase,
    columns: usize,
    /// The id 0 also stands for an id that is not known yet.
    cells: Vec<u32>,
}

impl Grid {
    /// A grid with more cells would take long to clear, and most games fill few of them.
    const MAX_CELLS: usize = 1 << 22;

    pub fn new(problem: &Problem) -> Self {
        let [_, columns] = problem.state_counts();
        let pairs = problem.pair_count();
        let cells = vec![0; if pairs <= Self::MAX_CELLS { pairs } else { 0 }];
        Self { phase: problem.start().phase, columns, cells }
    }

    /// The id of a position. It calls `look_up` unless it remembers the id.
    #[inline]
    pub fn id(
        &mut self,
        position: Position,
        look_up: impl FnOnce() -> Result<PositionId, Limit>,
    ) -> Result<PositionId, Limit> {
        if position.phase != self.phase || self.cells.is_empty() {
            return look_up();
        }
        let cell = &mut self.cells[position.left.index() * self.columns + position.right.index()];
        if *cell == 0 {
            *cell = look_up()?.index() as u32;
        }
        Ok(PositionId::new(*cell as usize))
    }
}
