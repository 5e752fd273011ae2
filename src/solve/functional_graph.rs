//! Once both players have chosen, each position has one successor, and each play ends in a cycle.

use fixedbitset::FixedBitSet;

use crate::index::{Id, ids};

/// A piece of a graph in which each node has at most one successor.
pub enum Piece<'a, I> {
    /// A node without a successor.
    End(I),
    /// Each of these nodes leads to the next, and the last to the first. The piece stands only for
    /// the first: the others follow as steps.
    Cycle(&'a [I]),
    Step(I),
}

/// Visits each of `count` nodes once, and the successor of a step before the step.
#[inline(always)]
pub fn backwards<I: Id + PartialEq>(
    count: usize,
    successor: impl Fn(I) -> Option<I>,
    visit: impl FnMut(Piece<I>),
) {
    walk(count, ids(0..count), successor, visit);
}

/// Visits each of `count` nodes once, and the successor of a step before the step, in an order that
/// suits a graph too large for the cache. Every node must have a successor.
///
/// A walk waits for memory at each step. But most nodes are leaves or close to one, and those of one
/// height do not depend on each other, so that many of them can wait at once.
#[inline(always)]
pub fn backwards_by_height<I: Id + PartialEq>(
    count: usize,
    successor: impl Fn(I) -> I,
    mut visit: impl FnMut(Piece<I>),
) {
    const HEIGHTS: usize = 8;
    // The nodes with at least 0, 1, 2, … steps before them.
    let mut sets = vec![FixedBitSet::with_capacity(count); HEIGHTS + 1];
    sets[0].insert_range(..);
    for height in 0..HEIGHTS {
        let (lower, higher) = sets.split_at_mut(height + 1);
        for node in lower[height].ones() {
            higher[0].insert(successor(I::new(node)).index());
        }
    }
    walk(count, sets[HEIGHTS].ones().map(I::new), |node| Some(successor(node)), &mut visit);
    while let Some(higher) = sets.pop()
        && let Some(lower) = sets.last()
    {
        let mut level = lower.clone();
        level.difference_with(&higher);
        for node in level.ones() {
            visit(Piece::Step(I::new(node)));
        }
    }
}

/// Visits each node that the `starts` lead to once, and the successor of a step before the step.
#[inline(always)]
fn walk<I: Id + PartialEq>(
    count: usize,
    starts: impl Iterator<Item = I>,
    successor: impl Fn(I) -> Option<I>,
    mut visit: impl FnMut(Piece<I>),
) {
    let mut seen = FixedBitSet::with_capacity(count);
    let mut path = Vec::new();
    for mut node in starts {
        while !seen.put(node.index()) {
            let Some(next) = successor(node) else {
                visit(Piece::End(node));
                break;
            };
            path.push(node);
            node = next;
        }
        if let Some(start) = path.iter().position(|&earlier| earlier == node) {
            visit(Piece::Cycle(&path[start..]));
        }
        while let Some(from) = path.pop() {
            if from != node {
                visit(Piece::Step(from));
            }
        }
    }
}
