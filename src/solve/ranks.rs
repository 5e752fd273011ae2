//! Exact numbers as ranks, which are much quicker to compare.

use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use crate::index::{Id, IdVec};

/// The rank of each number, and the number of each rank. 0 always has a rank.
pub fn ranked<I: Id, Rank: Id>(numbers: &IdVec<I, RBig>) -> (IdVec<I, Rank>, Vec<RBig>) {
    // A heap sort is much less code than `sort`, which the page has to load.
    let mut heap = BinaryHeap::from(numbers.to_vec());
    heap.push(RBig::ZERO);
    let mut sorted = heap.into_sorted_vec();
    sorted.dedup();
    (numbers.map(|number| Rank::new(sorted.partition_point(|less| less < number))), sorted)
}
