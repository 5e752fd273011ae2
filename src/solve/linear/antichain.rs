//! The fewer states the minimizer can be in, the better for the maximizer. So a position tells her
//! nothing new if one with a subset of his states is known.
//!
//! See De Wulf, Doyen, Henzinger and Raskin, *Antichains: a new algorithm for checking universality
//! of finite automata*, 2006.

use rustc_hash::FxHashMap;

use super::node::{Goal, Node, Set};
use crate::index::Id;
use crate::lts::StateId;

/// Comparing this many fingerprints takes about as long as a move.
const COMPARISONS_PER_MOVE: usize = 16;

/// A set of states, folded into a few words. A subset has only bits that its superset has.
type Fingerprint = [u64; 4];

/// Positions of which none is covered by an earlier one.
#[derive(Default)]
pub struct Antichain {
    /// The minimizer's sets for each state of the maximizer. They are grouped by their least state,
    /// in ascending order, because every superset holds that state too.
    groups: FxHashMap<(Goal, StateId), Vec<Group>>,
}

struct Group {
    least: StateId,
    sets: Vec<(Fingerprint, Set)>,
}

impl Antichain {
    pub fn insert(&mut self, Node { goal, hers, his }: Node) {
        // Most lists stay this short.
        let groups = self.groups.entry((goal, hers)).or_insert_with(|| Vec::with_capacity(1));
        let least = his[0];
        let entry = (fingerprint(&his), his);
        match groups.binary_search_by_key(&least, |group| group.least) {
            Ok(place) => groups[place].sets.push(entry),
            Err(place) => groups.insert(place, Group { least, sets: vec![entry] }),
        }
    }

    /// Whether a known position has a subset of the minimizer's states. The effort is added to
    /// `moves`, because a wide antichain is slow long before it is large.
    pub fn covers(&self, Node { goal, hers, his }: &Node, moves: &mut usize) -> bool {
        let Some(mut groups) = self.groups.get(&(*goal, *hers)).map(Vec::as_slice) else {
            return false;
        };
        let absent = fingerprint(his).map(|bits| !bits);
        let may_be_subset =
            |print: &Fingerprint| print.iter().zip(absent).fold(0, |any, (a, b)| any | a & b) == 0;
        for &state in his.iter() {
            groups = &groups[groups.partition_point(|group| group.least < state)..];
            let Some(Group { least, sets }) = groups.first() else { break };
            if *least != state {
                continue;
            }
            *moves += sets.len() / COMPARISONS_PER_MOVE;
            for (_, set) in sets.iter().filter(|(print, _)| may_be_subset(print)) {
                *moves += 1;
                if is_subset(set, his) {
                    return true;
                }
            }
        }
        false
    }
}

fn fingerprint(set: &[StateId]) -> Fingerprint {
    let mut words = Fingerprint::default();
    for state in set {
        words[state.index() / 64 % words.len()] |= 1 << (state.index() % 64);
    }
    words
}

fn is_subset(part: &[StateId], whole: &[StateId]) -> bool {
    let mut rest = whole.iter();
    part.len() <= whole.len()
        && part.iter().all(|state| rest.find(|&other| other >= state) == Some(state))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Phase, Side};

    #[test]
    fn a_fingerprint_alone_covers_nothing() {
        let goal = Goal { side: Side::Left, phase: Phase::Free, threshold: Id::new(0) };
        let node = |his: &[usize]| Node {
            goal,
            hers: Id::new(0),
            his: his.iter().copied().map(Id::new).collect(),
        };
        let mut known = Antichain::default();
        known.insert(node(&[0, 1]));
        assert!(known.covers(&node(&[0, 1, 257]), &mut 0));
        assert!(!known.covers(&node(&[0, 257]), &mut 0));
    }
}
