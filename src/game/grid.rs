//! The ids of positions in a table by left and right state, which is quicker than hashing them.

use super::arena::PositionId;
use super::{Phase, Position, Problem};
use crate::index::Id;

/// It covers the opening phase, which most games stay in, unless the systems are too large.
pub struct Grid {
    phase: Phase,
    columns: usize,
    /// 0 also stands for an id that is not known yet.
    cells: Vec<u32>,
}

impl Grid {
    /// More would take long to clear, and most games fill few of them.
    const MAX_CELLS: usize = 1 << 22;

    pub fn new(problem: &Problem) -> Self {
        let columns = problem.right.state_count();
        let pairs = problem.left.state_count().saturating_mul(columns);
        let cells = vec![0; if pairs <= Self::MAX_CELLS { pairs } else { 0 }];
        Self { phase: problem.start().phase, columns, cells }
    }

    /// Asks `look_up` unless it remembers the answer.
    pub fn id<E>(
        &mut self,
        position: Position,
        look_up: impl FnOnce() -> Result<PositionId, E>,
    ) -> Result<PositionId, E> {
        let is_covered = position.phase == self.phase && !self.cells.is_empty();
        let cell =
            is_covered.then(|| position.left.index() * self.columns + position.right.index());
        let mut spare = 0;
        let cell = cell.map_or(&mut spare, |cell| &mut self.cells[cell]);
        if *cell == 0 {
            *cell = look_up()?.index() as u32;
        }
        Ok(PositionId::new(*cell as usize))
    }
}
