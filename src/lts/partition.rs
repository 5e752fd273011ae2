//! A partition that is only ever refined, and remembers when it parted any two states.

use std::ops::Range;

use super::system::StateId;
use crate::index::{Id, IdVec, define_id, ids};

define_id! {
    /// A younger block has a greater id.
    BlockId
}

/// A partition of states into blocks. A split costs only as much as the states that it names.
pub struct Partition {
    /// All states, block by block. A split moves states only within their block's range.
    states: Vec<StateId>,
    places: IdVec<StateId, u32>,
    pub block_of: IdVec<StateId, BlockId>,
    blocks: IdVec<BlockId, Block>,
    touched: Vec<BlockId>,
}

struct Block {
    range: Range<u32>,
    /// During a split, this many states at its start are among the named ones.
    marked: u32,
    parent: BlockId,
    round: u32,
}

impl Partition {
    pub fn new(count: usize) -> Self {
        let all = Block { range: 0..count as u32, marked: 0, parent: BlockId::new(0), round: 0 };
        Self {
            states: ids(0..count).collect(),
            places: all.range.clone().collect(),
            block_of: IdVec::filled(count, all.parent),
            blocks: [all].into_iter().collect(),
            touched: Vec::new(),
        }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    /// The ranges of the blocks from `first` on. Later splits leave each with the same states.
    pub fn ranges_from(&self, first: usize) -> impl Iterator<Item = Range<u32>> {
        self.blocks.iter().skip(first).map(|block| block.range.clone())
    }

    pub fn states_in(&self, range: Range<u32>) -> &[StateId] {
        &self.states[range.start as usize..range.end as usize]
    }

    /// Parts `named` from the other states of their blocks. The smaller half is the new block.
    pub fn split(&mut self, named: &[StateId], round: u32) {
        for &state in named {
            let block = &mut self.blocks[self.block_of[state]];
            let place = self.places[state];
            let border = block.range.start + block.marked;
            if place >= border {
                if block.marked == 0 {
                    self.touched.push(self.block_of[state]);
                }
                block.marked += 1;
                self.places[self.states[border as usize]] = place;
                self.places[state] = border;
                self.states.swap(place as usize, border as usize);
            }
        }
        while let Some(parent) = self.touched.pop() {
            let Block { range, marked, .. } = &mut self.blocks[parent];
            let border = range.start + std::mem::take(marked);
            let (front, back) = (range.start..border, border..range.end);
            let (smaller, larger) =
                if front.len() <= back.len() { (front, back) } else { (back, front) };
            *range = larger;
            if !smaller.is_empty() {
                let new = Block { range: smaller.clone(), marked: 0, parent, round };
                let new = self.blocks.push(new);
                for place in smaller {
                    self.block_of[self.states[place as usize]] = new;
                }
            }
        }
    }

    /// The round of the split that parted two blocks. Each has at most log n ancestors.
    pub fn parted_in(&self, mut a: BlockId, mut b: BlockId) -> Option<u32> {
        let mut round = None;
        while a != b {
            let younger = &self.blocks[a.max(b)];
            round = Some(younger.round);
            (a, b) = (a.min(b), younger.parent);
        }
        round
    }
}
