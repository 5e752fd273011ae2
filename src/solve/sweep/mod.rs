//! Games in which most pairs of states can meet, solved without storing a move.
//!
//! A [`table`] has one float for each position of the [`product`], and is swept until no float
//! changes. Each objective then makes an exact result of that in its own way, or gives up.

mod discounted;
mod drift;
mod gains;
mod limit_average;
mod pointwise;
mod product;
mod table;

use std::sync::Arc;

use super::partial::PartialStrategy;
use crate::game::{Distance, Position, Problem};
use product::Product;

/// Sweeping this many positions costs about as much as building and solving one.
const SWEPT_PER_BUILT: usize = 32;

pub struct Sweep(Arc<Product>);

impl Sweep {
    /// Prepares a sweep, unless its table would not fit the budget.
    pub fn new(problem: &Arc<Problem>) -> Option<Self> {
        let bytes_per_cell = match problem.options.distance {
            Distance::LimitAverage => limit_average::BYTES_PER_CELL,
            _ => size_of::<f32>(),
        };
        Product::new(problem, bytes_per_cell).map(|product| Self(Arc::new(product)))
    }

    /// The number of positions of an arena that takes about as long to build and solve.
    pub fn cost(&self) -> usize {
        self.0.cell_count() / SWEPT_PER_BUILT
    }

    pub fn solve(&self, start: Position) -> Option<Box<dyn PartialStrategy>> {
        match self.0.problem.options.distance {
            Distance::Pointwise => pointwise::solve(&self.0),
            Distance::Discounted => discounted::solve(&self.0),
            Distance::LimitAverage => limit_average::solve(&self.0),
            Distance::MaxLead => drift::solve(&self.0, start),
            Distance::Discrete | Distance::Cantor => None,
        }
    }
}
