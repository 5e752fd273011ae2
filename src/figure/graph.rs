//! A drawing as a plain graph.

use std::collections::VecDeque;

use crate::drawing::Drawing;

pub fn successors(drawing: &Drawing) -> Vec<Vec<usize>> {
    let mut successors = vec![Vec::new(); drawing.states.len()];
    for arrow in &drawing.transitions {
        successors[arrow.from].push(arrow.to);
    }
    successors
}

/// The fewest steps from `start` to each state.
pub fn depths(neighbours: &[Vec<usize>], start: Option<usize>) -> Vec<Option<usize>> {
    let mut depths = vec![None; neighbours.len()];
    let mut queue = VecDeque::from_iter(start.map(|state| (state, 0)));
    while let Some((state, depth)) = queue.pop_front() {
        if depths[state].is_none() {
            depths[state] = Some(depth);
            queue.extend(neighbours[state].iter().map(|&next| (next, depth + 1)));
        }
    }
    depths
}

/// The states that an arrow in either direction joins to each state, in the order of the
/// transitions.
pub fn neighbours(drawing: &Drawing) -> Vec<Vec<usize>> {
    let mut neighbours = vec![Vec::new(); drawing.states.len()];
    let mut joined = rustc_hash::FxHashSet::default();
    for arrow in &drawing.transitions {
        let (from, to) = (arrow.from, arrow.to);
        if from != to && joined.insert((from.min(to), from.max(to))) {
            neighbours[from].push(to);
            neighbours[to].push(from);
        }
    }
    neighbours
}
