//! The quotient by bisimulation, in O(m log n), after Paige and Tarjan.
//!
//! Transitions that share their source, their label and the *region* of their target share a
//! counter. Regions are unions of blocks, and every block is stable under every region. Making a
//! block a region of its own splits the others three ways: into states that can step only into
//! that block, only into the rest of its old region, or into both. The counters tell the last two
//! apart without looking at the rest. A new block is always the smaller half, so a state is in one
//! at most log n times; once all have been made regions, blocks are stable under blocks.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{LabelId, Lts, StateId, TransitionId};
use crate::index::{Groups, Id, IdVec, Interner, ids};

/// The reachable part of a system with its bisimilar states merged.
pub struct Quotient {
    /// The first reachable state of each class, in ascending order.
    pub states: Vec<usize>,
    /// The class of each reachable state.
    pub classes: Vec<usize>,
    /// The transitions of `states`, without those that repeat an earlier one.
    pub transitions: Vec<usize>,
}

impl Lts {
    pub(crate) fn quotient(&self) -> Quotient {
        let mut distinct = Interner::<LabelId, _>::default();
        let meanings: IdVec<LabelId, _> = self.labels.iter().map(|l| distinct.intern(l)).collect();
        let blocks = self.bisimilarity(&meanings);

        let mut states = Vec::new();
        let mut classes_of_blocks = vec![usize::MAX; self.state_count];
        for (state, is_reachable) in self.reachable().into_iter().enumerate() {
            if is_reachable && classes_of_blocks[blocks[state]] == usize::MAX {
                classes_of_blocks[blocks[state]] = states.len();
                states.push(state);
            }
        }
        let classes = Vec::from_iter(blocks.iter().map(|&block| classes_of_blocks[block]));
        let mut seen = FxHashSet::default();
        let transitions = (0..).zip(self.edges.iter()).filter(|(_, edge)| {
            let from = edge.from.index();
            states.get(classes[from]) == Some(&from)
                && seen.insert((from, meanings[edge.label], classes[edge.to.index()]))
        });
        let transitions = transitions.map(|(index, _)| index).collect();
        Quotient { states, classes, transitions }
    }

    fn reachable(&self) -> Vec<bool> {
        let mut is_reachable = vec![false; self.state_count];
        let mut open = vec![self.initial];
        while let Some(state) = open.pop() {
            if !std::mem::replace(&mut is_reachable[state.index()], true) {
                open.extend(self.outgoing[state].iter().map(|&step| self.edges[step].to));
            }
        }
        is_reachable
    }

    /// A number for each state, which two states share if and only if they are bisimilar.
    fn bisimilarity(&self, meanings: &IdVec<LabelId, LabelId>) -> Vec<usize> {
        let targets =
            ids(0..self.edges.len()).map(|step: TransitionId| (self.edges[step].to, step));
        let incoming = Groups::new(self.state_count, targets);
        let source = |step: TransitionId| self.edges[step].from.index();
        let mut partition = Partition::new(self.state_count);
        // Until the first pass, all transitions share a counter that never runs out.
        let mut counts = vec![usize::MAX];
        let mut counters = self.edges.map(|_| 0);
        let mut newest_counters = vec![0; self.state_count];
        let mut by_label = meanings.map(|_| Vec::new());

        let mut splitter = 0;
        while let Some(block) = partition.blocks.get(splitter) {
            let mut labels = Vec::new();
            for &state in &partition.states[block.range.clone()] {
                for &step in &incoming[StateId::new(state)] {
                    let label = meanings[self.edges[step].label];
                    labels.extend(by_label[label].is_empty().then_some(label));
                    by_label[label].push(step);
                }
            }
            for label in labels {
                let steps = std::mem::take(&mut by_label[label]);
                let first_new = counts.len();
                let mut exhausted = Vec::new();
                for &step in &steps {
                    let new = &mut newest_counters[source(step)];
                    if *new < first_new {
                        *new = counts.len();
                        counts.push(0);
                    }
                    let old = std::mem::replace(&mut counters[step], *new);
                    counts[*new] += 1;
                    counts[old] -= 1;
                    exhausted.extend((counts[old] == 0).then_some(source(step)));
                }
                partition.split(&Vec::from_iter(steps.into_iter().map(source)));
                partition.split(&exhausted);
            }
            splitter += 1;
        }
        partition.block_of
    }
}

/// States in blocks, where a split costs only as much as the states that it names.
struct Partition {
    /// Block by block.
    states: Vec<usize>,
    places: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
}

struct Block {
    range: Range<usize>,
    /// During a split, this many states at its start are among the named ones.
    marked: usize,
}

impl Partition {
    fn new(count: usize) -> Self {
        let states = Vec::from_iter(0..count);
        let blocks = vec![Block { range: 0..count, marked: 0 }];
        Self { places: states.clone(), states, block_of: vec![0; count], blocks }
    }

    /// Parts `named` from the other states of their blocks. The smaller half is the new block.
    fn split(&mut self, named: &[usize]) {
        let mut touched = Vec::new();
        for &state in named {
            let block = &mut self.blocks[self.block_of[state]];
            let (place, border) = (self.places[state], block.range.start + block.marked);
            if place >= border {
                touched.extend((block.marked == 0).then_some(self.block_of[state]));
                block.marked += 1;
                self.places.swap(state, self.states[border]);
                self.states.swap(place, border);
            }
        }
        for index in touched {
            let Block { range, marked } = &mut self.blocks[index];
            let border = range.start + std::mem::take(marked);
            let (front, back) = (range.start..border, border..range.end);
            let smaller;
            (smaller, *range) =
                if front.len() <= back.len() { (front, back) } else { (back, front) };
            if !smaller.is_empty() {
                for &state in &self.states[smaller.clone()] {
                    self.block_of[state] = self.blocks.len();
                }
                self.blocks.push(Block { range: smaller, marked: 0 });
            }
        }
    }
}
