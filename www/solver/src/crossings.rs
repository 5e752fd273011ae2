//! Arranges a layered graph so that few links cross.
//!
//! Sweeps in both directions sort each column by the mean row of its neighbours, and adjacent nodes
//! then change places wherever that helps. Where links still cross and a column has room, some of
//! those into one node are led to a copy of it instead.

const SWEEPS: usize = 4;
/// Each attempt at a copy sorts the whole graph again.
const MAX_ATTEMPTS: usize = 24;
/// With more links than this, a few copies would not be noticed.
const MAX_LINKS: usize = 120;

/// The nodes are numbered from 0.
#[derive(Clone)]
pub struct Layers {
    pub columns: Vec<Vec<usize>>,
    /// Each link leads from one column into the next. The links keep their order.
    pub links: Vec<(usize, usize)>,
    /// For each node that has been added, the one that it is a copy of.
    pub copies: Vec<usize>,
    /// The row of each node.
    rows: Vec<usize>,
    /// Each node's neighbours in the column before it, and in the one after it.
    neighbours: Vec<[Vec<usize>; 2]>,
}

impl Layers {
    pub fn untangled(columns: Vec<Vec<usize>>, links: Vec<(usize, usize)>) -> Self {
        let mut layers = Self::new(columns, links, Vec::new()).sorted();
        let mut tried = vec![false; layers.links.len()];
        let attempts = if layers.links.len() <= MAX_LINKS { MAX_ATTEMPTS } else { 0 };
        for _ in 0..attempts {
            let untried =
                (0..tried.len()).filter(|&link| !tried[link] && layers.may_copy_target(link));
            let worst = untried.map(|link| (layers.crossings_of(link), link)).max();
            let Some((1.., link)) = worst else { break };
            tried[link] = true;
            let copied = layers.with_copy_for(link).sorted();
            if copied.crossings() < layers.crossings() {
                layers = copied;
            }
        }
        layers
    }

    fn new(columns: Vec<Vec<usize>>, links: Vec<(usize, usize)>, copies: Vec<usize>) -> Self {
        let count = columns.iter().map(Vec::len).sum();
        let mut neighbours = vec![[Vec::new(), Vec::new()]; count];
        for &(from, to) in &links {
            neighbours[to][0].push(from);
            neighbours[from][1].push(to);
        }
        let mut layers = Self { columns, links, copies, rows: vec![0; count], neighbours };
        (0..layers.columns.len()).for_each(|column| layers.number(column));
        layers
    }

    fn number(&mut self, column: usize) {
        for (row, &node) in self.columns[column].iter().enumerate() {
            self.rows[node] = row;
        }
    }

    fn column_of(&self, node: usize) -> usize {
        self.columns
            .iter()
            .position(|column| column.get(self.rows[node]) == Some(&node))
            .unwrap_or(0)
    }

    /// The best order that the sweeps come across.
    fn sorted(mut self) -> Self {
        let count = self.columns.len();
        let mut best = (self.crossings(), self.columns.clone());
        for side in [0, 1].repeat(SWEEPS / 2) {
            for step in 0..count {
                self.sort(if side == 0 { step } else { count - 1 - step }, side);
            }
            // An exchange that gains nothing may open the way for one that does.
            self.exchange_neighbours(true);
            while self.exchange_neighbours(false) {}
            if self.crossings() < best.0 {
                best = (self.crossings(), self.columns.clone());
            }
        }
        Self::new(best.1, self.links, self.copies)
    }

    /// Sorts a column by the neighbours on one `side`. A node that has none there goes by its own
    /// row.
    fn sort(&mut self, column: usize, side: usize) {
        let Self { columns, rows, neighbours, .. } = self;
        let mean_row = |node: usize| match &neighbours[node][side][..] {
            [] => rows[node] as f64,
            all => all.iter().map(|&other| rows[other] as f64).sum::<f64>() / all.len() as f64,
        };
        columns[column].sort_by(|&a, &b| mean_row(a).total_cmp(&mean_row(b)));
        self.number(column);
    }

    /// Lets adjacent nodes change places where that helps, and tells whether any did. Without ties
    /// each exchange removes a crossing, so repeating this ends.
    fn exchange_neighbours(&mut self, takes_ties: bool) -> bool {
        let mut has_changed = false;
        for column in 0..self.columns.len() {
            for row in 1..self.columns[column].len() {
                let [upper, lower] = [row - 1, row].map(|row| self.columns[column][row]);
                let both_sides = |a, b| self.between(a, b, 0) + self.between(a, b, 1);
                let [now, exchanged] = [both_sides(upper, lower), both_sides(lower, upper)];
                if exchanged < now || (takes_ties && exchanged == now && now > 0) {
                    self.columns[column].swap(row - 1, row);
                    self.rows.swap(upper, lower);
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    /// Whether other links have the same target, and a copy of that would not make the graph any
    /// higher.
    fn may_copy_target(&self, link: usize) -> bool {
        let (_, target) = self.links[link];
        let length = self.columns[self.column_of(target)].len();
        self.neighbours[target][0].len() > 1
            && self.columns.iter().any(|other| other.len() > length)
    }

    /// The graph with a copy of the link's target. The copy takes that link, and those into the
    /// same node that come from still further out.
    fn with_copy_for(&self, link: usize) -> Self {
        let (source, target) = self.links[link];
        let sources = &self.neighbours[target][0];
        let is_low =
            self.rows[source] * sources.len() > sources.iter().map(|&node| self.rows[node]).sum();
        let is_taken =
            |from: usize| from == source || (self.rows[from] > self.rows[source]) == is_low;
        let copy = self.rows.len();
        let redirect = |&(from, to): &(usize, usize)| {
            (from, if to == target && is_taken(from) { copy } else { to })
        };
        let mut columns = self.columns.clone();
        columns[self.column_of(target)].push(copy);
        Self::new(
            columns,
            self.links.iter().map(redirect).collect(),
            [&self.copies[..], &[target]].concat(),
        )
    }

    /// How often the links of two nodes cross on one `side`.
    fn between(&self, upper: usize, lower: usize, side: usize) -> usize {
        let rows = |node: usize| self.neighbours[node][side].iter().map(|&other| self.rows[other]);
        rows(upper).map(|row| rows(lower).filter(|&other| other < row).count()).sum()
    }

    fn crossings_of(&self, link: usize) -> usize {
        let (from, to) = self.links[link];
        let crossed = |&other: &usize| {
            let side = self.rows[from].cmp(&self.rows[other]);
            let ends =
                self.neighbours[other][1].iter().map(|&end| self.rows[end].cmp(&self.rows[to]));
            ends.filter(|&end| end == side && side.is_ne()).count()
        };
        self.columns[self.column_of(from)].iter().map(crossed).sum()
    }

    fn crossings(&self) -> usize {
        let in_column = |column: &Vec<usize>| -> usize {
            let pairs =
                (0..column.len()).flat_map(|lower| (0..lower).map(move |upper| (upper, lower)));
            pairs.map(|(upper, lower)| self.between(column[upper], column[lower], 1)).sum()
        };
        self.columns.iter().map(in_column).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many crossings and how many copies the arranged graph has.
    fn untangled(columns: &[&[usize]], links: &[(usize, usize)]) -> (usize, usize) {
        let layers =
            Layers::untangled(columns.iter().map(|column| column.to_vec()).collect(), links.into());
        (layers.crossings(), layers.copies.len())
    }

    #[test]
    fn a_node_is_copied_only_if_no_order_helps_and_there_is_room() {
        let links = [(0, 1), (0, 2), (0, 3), (1, 4), (2, 5), (3, 4), (1, 6), (3, 7)];
        assert_eq!(untangled(&[&[0], &[1, 2, 3], &[4, 5, 6, 7]], &links), (0, 0));
        let complete = [(0, 2), (0, 3), (1, 2), (1, 3)];
        assert_eq!(untangled(&[&[0, 1], &[2, 3]], &complete), (1, 0));
        assert_eq!(untangled(&[&[0, 1, 4], &[2, 3]], &complete), (0, 1));
    }
}
