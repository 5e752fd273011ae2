//! Layers for a tree: the leaves in a row, and each parent midway above its children.

use crate::figure::plane::Point;

/// A breadth-first spanning forest.
pub struct Forest {
    /// Every state, parents before their children.
    order: Vec<usize>,
    parents: Vec<Option<usize>>,
    /// Whether the forest has every edge of the graph.
    pub is_whole_graph: bool,
}

impl Forest {
    pub fn span(neighbours: &[Vec<usize>], first_root: usize) -> Self {
        let count = neighbours.len();
        let mut order = Vec::new();
        let mut parents = vec![None; count];
        let mut is_seen = vec![false; count];
        for root in [first_root].into_iter().chain(0..count) {
            let mut next = order.len();
            if !is_seen[root] {
                is_seen[root] = true;
                order.push(root);
            }
            while let Some(&parent) = order.get(next) {
                next += 1;
                for &child in &neighbours[parent] {
                    if !is_seen[child] {
                        is_seen[child] = true;
                        parents[child] = Some(parent);
                        order.push(child);
                    }
                }
            }
        }
        let edges = neighbours.iter().map(Vec::len).sum::<usize>() / 2;
        Self { is_whole_graph: parents.iter().flatten().count() == edges, order, parents }
    }

    /// The places of the states. The tree grows downwards as in textbooks, unless growing to the
    /// right suits a wide panel better.
    pub fn places(&self, spacing: Point) -> Vec<Point> {
        let cells = self.cells();
        let extent = cells.iter().fold(Point::default(), |extent, cell| {
            Point::new(extent.x.max(cell.x), extent.y.max(cell.y))
        });
        let size_in_panel =
            |across: f64, down: f64| (across * spacing.x).max(2. * down * spacing.y);
        let downwards =
            size_in_panel(extent.x, extent.y) <= 1.2 * size_in_panel(extent.y, extent.x);
        let place = |cell: Point| {
            let (across, down) = if downwards { (cell.x, cell.y) } else { (cell.y, cell.x) };
            Point::new(across * spacing.x, down * spacing.y)
        };
        cells.into_iter().map(place).collect()
    }

    /// Each state's place among the leaves as x, and its depth as y.
    fn cells(&self) -> Vec<Point> {
        let mut leaves = vec![0.; self.order.len()];
        for &state in self.order.iter().rev() {
            leaves[state] = f64::max(leaves[state], 1.);
            if let Some(parent) = self.parents[state] {
                leaves[parent] += leaves[state];
            }
        }
        let mut cells = vec![Point::default(); self.order.len()];
        // The first column that no child, or no root, has taken yet.
        let mut free_below = vec![0.; self.order.len()];
        let mut free = 0.;
        for &state in &self.order {
            let parent = self.parents[state];
            let free = parent.map_or(&mut free, |parent| &mut free_below[parent]);
            let first = *free;
            *free += leaves[state];
            free_below[state] = first;
            let depth = parent.map_or(0., |parent| cells[parent].y + 1.);
            cells[state] = Point::new(first + (leaves[state] - 1.) / 2., depth);
        }
        cells
    }
}
