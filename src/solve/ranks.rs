//! Exact numbers as ranks, which are much quicker to compare.

use dashu_ratio::RBig;

use crate::index::{Id, IdVec, sorted_set};

/// The rank of each number, and the number of each rank. 0 always has a rank.
pub fn ranked<I: Id, Rank: Id>(numbers: &IdVec<I, RBig>) -> (IdVec<I, Rank>, Vec<RBig>) {
    let sorted = sorted_set(numbers.iter().cloned().chain([RBig::ZERO]).collect());
    (numbers.map(|number| Rank::new(sorted.partition_point(|less| less < number))), sorted)
}
