//! The distances between all pairs of states, as a map.

use ltsdist::document::Document;
use ltsdist::unstable::explain::Number;
use ltsdist_protocol::values::Pairs;

pub struct HeatMap {
    pub rows: usize,
    pub columns: usize,
    /// Whether some states are left out.
    pub is_cut: bool,
    /// The pair from which the play starts.
    pub start: Option<[usize; 2]>,
    /// The cell at which the Tab key enters the map.
    pub entry: [usize; 2],
    greatest: f64,
}

impl HeatMap {
    /// `start` is the pair that the user has chosen in the place of the initial states.
    pub fn of(pairs: &Pairs, document: &Document, start: Option<[usize; 2]>) -> Self {
        let rows = pairs.rows.len();
        let columns = pairs.rows.first().map_or(0, Vec::len);
        let start = start.or_else(|| Some([document.left.initial?, document.right.initial?]));
        let finite = pairs.rows.iter().flatten().filter_map(|value| value.approx);
        Self {
            rows,
            columns,
            is_cut: rows < document.left.states.len() || columns < document.right.states.len(),
            start,
            entry: start
                .filter(|&[row, column]| row < rows && column < columns)
                .unwrap_or_default(),
            greatest: finite.fold(f64::MIN_POSITIVE, f64::max),
        }
    }

    /// How strongly a cell is coloured, from 0 to 1. A cell with ∞ has a pattern instead.
    pub fn heat(&self, value: &Number) -> f64 {
        value.approx.map_or(0., |value| value / self.greatest)
    }
}
