//! The bounds that were tried, each by the method that suits the game.
//!
//! A search from the start costs only as much as the leads that it reaches, however large they are.
//! Bit sets cost as much as the bound is wide, but far less for each lead. So the search goes first,
//! and gives way to bit sets once it is crowded, if the budget has room for them.

use dashu_base::Abs;
use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::attack;
use super::bit_sets::BitSets;
use super::nodes::{Attack, Leads, Node};
use super::safety::Safety;
use crate::game::Limit;

/// A search is crowded at the first number of nodes, plus the second for each position.
const CROWDED: (usize, usize) = (1000, 16);
/// Trials are forgotten once they have this many nodes together.
const KEPT_NODES: usize = 500_000;

/// The trials of all bounds so far, so that later questions go on from what earlier ones found.
pub struct Trials {
    pub leads: Leads,
    technique: Technique,
    by_bound: FxHashMap<IBig, Trial>,
}

/// How the next bound is tried.
#[derive(Clone, Copy, PartialEq)]
enum Technique {
    Searching,
    /// A search was crowded.
    UsingBitSets,
    /// Bit sets have outgrown the budget.
    SearchingOnly,
}

enum Trial {
    Search {
        safety: Safety,
        /// The quickest ways to break the bound, or `None` once they have proved too costly to
        /// find.
        quickest: Option<FxHashMap<Node, Attack>>,
    },
    Sets(BitSets),
}

impl Trials {
    pub fn new(leads: Leads) -> Self {
        Self { leads, technique: Technique::Searching, by_bound: FxHashMap::default() }
    }

    /// Whether the minimizer keeps the bound from one of the `nodes`.
    pub fn any_safe(&mut self, bound: &IBig, nodes: &[Node]) -> Result<bool, Limit> {
        self.ask(bound, |trial, leads, max_nodes| match trial {
            Trial::Search { safety, .. } => safety.any_safe(leads, nodes, max_nodes),
            Trial::Sets(sets) => {
                for node in nodes {
                    if sets.is_safe(leads, node)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
        })
    }

    pub fn has_bit_sets(&self) -> bool {
        self.technique == Technique::UsingBitSets
    }

    /// A bound from `low` to `high` that is likely to be the least one to hold.
    ///
    /// A bound that just holds is settled in a few rounds, and one that just fails in hundreds. So
    /// the guess takes a slow trial for a failure, and then only one failure is left to prove.
    pub fn guess(&self, low: &IBig, high: &IBig, nodes: &[Node]) -> IBig {
        let (mut low, mut high) = (low.clone(), high.clone());
        while low < high {
            let bound = (&low + &high) >> 1;
            let sets = BitSets::new(&self.leads, &bound);
            if sets.is_some_and(|mut sets| sets.is_soon_safe(nodes)) {
                high = bound;
            } else {
                low = bound + 1;
            }
        }
        high
    }

    /// The maximizer's way to break the bound, which is the quickest unless that is too costly.
    pub fn attack(&mut self, bound: &IBig, node: &Node) -> Result<Option<Attack>, Limit> {
        self.ask(bound, |trial, leads, max_nodes| {
            let (safety, quickest) = match trial {
                Trial::Search { safety, quickest } => (safety, quickest),
                Trial::Sets(sets) => return sets.attack(leads, node),
            };
            if let Some(known) = quickest.as_mut().filter(|known| !known.contains_key(node)) {
                match attack::quickest(leads, node, &(bound + 1), max_nodes) {
                    Some(found) => known.extend(found),
                    None if max_nodes < leads.max_nodes => return Err(Limit::Leads(max_nodes)),
                    None => *quickest = None,
                }
            }
            match quickest {
                Some(known) => Ok(known.get(node).copied()),
                None => safety.attack(leads, node, max_nodes),
            }
        })
    }

    /// The search of a bound that was just tried, unless bit sets decided it.
    pub fn search(&self, bound: &IBig) -> Option<&Safety> {
        match self.by_bound.get(bound)? {
            Trial::Search { safety, .. } => Some(safety),
            Trial::Sets(_) => None,
        }
    }

    /// Puts a `question` to the trial of a bound, with the most nodes that a search may visit.
    fn ask<T>(
        &mut self,
        bound: &IBig,
        question: impl Fn(&mut Trial, &Leads, usize) -> Result<T, Limit>,
    ) -> Result<T, Limit> {
        loop {
            let has_choice = self.technique != Technique::SearchingOnly
                && BitSets::width(&self.leads, bound).is_some();
            let crowded = CROWDED.0 + CROWDED.1 * self.leads.arena.position_count();
            let max_nodes = self.leads.max_nodes.min(if has_choice { crowded } else { usize::MAX });
            self.make_room_for(bound);
            let trial = self.by_bound.entry(bound.clone()).or_insert_with(|| {
                let sets = (self.technique == Technique::UsingBitSets)
                    .then(|| BitSets::new(&self.leads, bound));
                sets.flatten().map_or_else(|| Trial::search(bound), Trial::Sets)
            });
            self.technique = match (question(trial, &self.leads, max_nodes), trial) {
                (Err(_), Trial::Sets(_)) => Technique::SearchingOnly,
                (Err(_), Trial::Search { .. }) if has_choice => Technique::UsingBitSets,
                (outcome, _) => return outcome.map_err(|_| self.leads.limit),
            };
            self.by_bound.remove(bound);
        }
    }

    fn make_room_for(&mut self, bound: &IBig) {
        let size = || self.by_bound.values().map(|trial| 1 + trial.size()).sum::<usize>();
        if !self.by_bound.contains_key(bound) && size() > KEPT_NODES {
            // A value is proven by two adjacent bounds, and the optimal play needs both.
            self.by_bound.retain(|other, _| (other - bound).abs() == IBig::ONE);
        }
    }
}

impl Trial {
    fn search(bound: &IBig) -> Self {
        Self::Search { safety: Safety::new(bound.clone()), quickest: Some(FxHashMap::default()) }
    }

    fn size(&self) -> usize {
        match self {
            Self::Search { safety, .. } => safety.node_count(),
            Self::Sets(sets) => sets.size(),
        }
    }
}
