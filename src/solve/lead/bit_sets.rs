//! Can the minimizer keep |lead| within one bound? A backward pass over all leads at once.
//!
//! Each position has a bit for each lead within the bound, which is set while that node is not
//! lost. An answer shifts the bits of its target by its weight, so one word decides 64 nodes. Round
//! n clears the nodes that the maximizer wins in n rounds and no fewer, and looks only at the words
//! that answer into those of round n − 1. When a round clears nothing, the rest is safe.

use dashu_base::Abs;
use dashu_int::IBig;

use super::nodes::{Attack, Leads, Node};
use crate::budget::Progress;
use crate::game::Limit;
use crate::game::arena::{ChallengeId, PositionId};
use crate::index::{Groups, Id};

const WORD: i64 = u64::BITS as i64;
/// This many words or losses take less memory than one node of a search.
const PER_NODE: usize = 4;

pub struct BitSets {
    bound: i64,
    /// How many words each position has. Its bit i stands for the lead i − `bound`.
    width: usize,
    safe: Vec<u64>,
    /// The answers to each challenge, without those that break the bound from every lead.
    answers: Groups<ChallengeId, Edge>,
    /// The answers into each position. Here an edge names the position that it comes from.
    incoming: Groups<PositionId, (ChallengeId, Edge)>,
    round: u32,
    /// All losses so far, in the order of their rounds.
    losses: Vec<Loss>,
    /// The index at which the losses of the latest round begin.
    frontier: usize,
    /// For each word, one more than the index of its latest loss.
    latest_loss: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct Edge {
    position: PositionId,
    weight: i64,
}

/// The nodes of one word that are lost in one round.
#[derive(Clone, Copy)]
struct Loss {
    position: PositionId,
    word: u32,
    bits: u64,
    round: u32,
    /// One more than the index of the previous loss in the same word, or 0 if there is none.
    earlier: u32,
}

impl BitSets {
    /// The words that each position needs, unless all together would take more than the budget.
    pub fn width(leads: &Leads, bound: &IBig) -> Option<usize> {
        let width = usize::try_from(bound * 2 / WORD + 1).ok()?;
        let words = width.checked_mul(leads.arena.position_count())?;
        (words <= leads.max_nodes.min(i32::MAX as usize) / 4).then_some(width)
    }

    pub fn new(leads: &Leads, bound: &IBig) -> Option<Self> {
        let width = Self::width(leads, bound)?;
        let bound = i64::try_from(bound).ok()?;
        let arena = &leads.arena;
        let mut answers = Groups::default();
        let mut incoming = Vec::new();
        let mut safe = Vec::with_capacity(width * arena.position_count());
        for position in arena.positions() {
            for challenge in arena.challenges(position) {
                answers.push(arena.answers_of(challenge).iter().filter_map(|answer| {
                    let weight = &leads.weights[answer.weight];
                    let weight = i64::try_from(weight)
                        .ok()
                        .filter(|_| weight.abs() <= (2 * bound).into())?;
                    incoming.push((answer.target, (challenge, Edge { position, weight })));
                    Some(Edge { position: answer.target, weight })
                }));
            }
            let all = if leads.unbounded[position] { 0 } else { u64::MAX };
            safe.extend(std::iter::repeat_n(all, width - 1));
            safe.push(all >> (WORD - 1 - 2 * bound % WORD));
        }
        let mut sets = Self {
            bound,
            width,
            latest_loss: vec![0; safe.len()],
            safe,
            answers,
            incoming: Groups::new(arena.position_count(), incoming.iter().copied()),
            round: 0,
            losses: Vec::new(),
            frontier: 0,
        };
        sets.first_round(leads);
        Some(sets)
    }

    /// The memory in use, as a number of nodes of a search.
    pub fn size(&self) -> usize {
        (self.safe.len() + self.losses.len()) / PER_NODE
    }

    pub fn is_safe(&mut self, leads: &Leads, node: &Node) -> Result<bool, Limit> {
        let Some((word, bit)) = self.locate(node) else { return Ok(false) };
        while self.safe[word] & bit != 0 {
            if self.frontier == self.losses.len() {
                return Ok(true);
            }
            if self.losses.len() > leads.max_nodes.saturating_mul(PER_NODE).min(i32::MAX as usize) {
                return Err(Limit::Leads(leads.max_nodes));
            }
            self.next_round();
        }
        Ok(false)
    }

    /// Whether one of the `nodes` proves safe before there are as many losses as words.
    pub fn is_soon_safe(&mut self, nodes: &[Node]) -> bool {
        while self.frontier < self.losses.len() && self.losses.len() <= self.safe.len() {
            self.next_round();
        }
        let is_safe =
            |node| self.locate(node).is_some_and(|(word, bit)| self.safe[word] & bit != 0);
        self.frontier == self.losses.len() && nodes.iter().any(is_safe)
    }

    /// The quickest way to break the bound from a node within it.
    pub fn attack(&mut self, leads: &Leads, node: &Node) -> Result<Option<Attack>, Limit> {
        self.is_safe(leads, node)?;
        let Some(rounds) = self.rounds(node) else { return Ok(None) };
        let wins_in_time = |&challenge: &ChallengeId| {
            let mut answers = leads.answers(&node.lead, challenge);
            answers.all(|(_, next)| self.rounds(&next).is_some_and(|later| later < rounds))
        };
        let challenge = leads.arena.challenges(node.position).find(wins_in_time);
        Ok(challenge.map(|challenge| Attack { challenge, rounds }))
    }

    /// The round in which a node was lost. A node beyond the bound is lost in round 0.
    fn rounds(&self, node: &Node) -> Option<u32> {
        let Some((word, bit)) = self.locate(node) else { return Some(0) };
        let loss = |link: u32| Some(&self.losses[link.checked_sub(1)? as usize]);
        let mut losses =
            std::iter::successors(loss(self.latest_loss[word]), |later| loss(later.earlier));
        losses.find(|loss| loss.bits & bit != 0).map(|loss| loss.round)
    }

    /// The index of a node's word and its bit in that word, unless the node is beyond the bound.
    fn locate(&self, node: &Node) -> Option<(usize, u64)> {
        let lead = i64::try_from(&node.lead)
            .ok()
            .filter(|lead| (-self.bound..=self.bound).contains(lead))?;
        let index = lead + self.bound;
        Some((self.row(node.position) + (index / WORD) as usize, 1 << (index % WORD)))
    }

    fn row(&self, position: PositionId) -> usize {
        position.index() * self.width
    }

    fn first_round(&mut self, leads: &Leads) {
        let mut lost = Vec::new();
        for position in leads.arena.positions() {
            for challenge in leads.arena.challenges(position) {
                for word in 0..self.width {
                    self.check(position, challenge, word, u64::MAX, &mut lost);
                }
            }
        }
        self.finish_round(lost);
    }

    #[inline(never)]
    fn next_round(&mut self) {
        let mut lost = Vec::new();
        for loss in &self.losses[self.frontier..] {
            for &(challenge, Edge { position, weight }) in &self.incoming[loss.position] {
                // The leads from which the answer gets there lie across two words.
                let first = i64::from(loss.word) * WORD - weight;
                let (word, shift) = (first.div_euclid(WORD), first.rem_euclid(WORD));
                let carried = loss.bits >> 1 >> (WORD - 1 - shift);
                for (word, bits) in [(word, loss.bits << shift), (word + 1, carried)] {
                    if bits != 0 && (0..self.width as i64).contains(&word) {
                        self.check(position, challenge, word as usize, bits, &mut lost);
                    }
                }
            }
        }
        self.finish_round(lost);
    }

    /// Adds to `lost` those of the `doubtful` nodes of a word where `challenge` has no safe answer.
    #[inline(always)]
    fn check(
        &self,
        position: PositionId,
        challenge: ChallengeId,
        word: usize,
        mut doubtful: u64,
        lost: &mut Vec<(PositionId, u32, u64)>,
    ) {
        doubtful &= self.safe[self.row(position) + word];
        for answer in &self.answers[challenge] {
            if doubtful == 0 {
                return;
            }
            doubtful &= !self.bits_from(answer.position, word as i64 * WORD + answer.weight);
        }
        if doubtful != 0 {
            lost.push((position, word as u32, doubtful));
        }
    }

    /// The 64 bits of a position from any index on. Beyond the bound they are 0.
    #[inline(always)]
    fn bits_from(&self, position: PositionId, first: i64) -> u64 {
        let row = &self.safe[self.row(position)..][..self.width];
        let word = |index: i64| usize::try_from(index).ok().and_then(|index| row.get(index));
        let (index, shift) = (first.div_euclid(WORD), first.rem_euclid(WORD));
        let (low, high) = (word(index).unwrap_or(&0), word(index + 1).unwrap_or(&0));
        // A `u128` would be simpler, but WebAssembly shifts one by calling a function.
        low >> shift | high << 1 << (WORD - 1 - shift)
    }

    /// Clears the nodes that were `lost` in this round. Clearing them earlier would let one loss
    /// cause another within the same round.
    fn finish_round(&mut self, lost: Vec<(PositionId, u32, u64)>) {
        self.round += 1;
        self.frontier = self.losses.len();
        for (position, word, bits) in lost {
            let index = self.row(position) + word as usize;
            self.safe[index] &= !bits;
            let earlier = self.latest_loss[index];
            if earlier as usize > self.frontier {
                self.losses[earlier as usize - 1].bits |= bits;
            } else {
                Progress::tick(Progress::Leads, self.losses.len());
                self.losses.push(Loss { position, word, bits, round: self.round, earlier });
                self.latest_loss[index] = self.losses.len() as u32;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::game::{Distance, Options, Problem, Reduction, Scope};
    use crate::lts::Lts;
    use crate::solve::Journal;
    use crate::solve::lead::safety::Safety;
    use crate::solve::lead::{attack, drift};
    use crate::solve::limit_average::integer_weights;

    fn system(states: usize, steps: usize) -> impl Strategy<Value = Lts> {
        prop::collection::vec((0..states, 0..120, 0..states), 1..=steps).prop_map(move |steps| {
            let lines = steps.iter().map(|(from, weight, to)| format!("({from},{weight},{to})\n"));
            let header = format!("des (0,{},{states})\n", steps.len());
            Lts::from_aut(&(header + &lines.collect::<String>())).unwrap()
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 150, ..Default::default() })]

        #[test]
        fn they_agree_with_the_search_on_what_is_safe_and_on_the_quickest_attack(
            left in system(3, 6), right in system(1, 6), bound in 0..100, lead in -100..100,
        ) {
            let options = Options { distance: Distance::MaxLead, game: "sim".parse()?, ..Options::default() };
            let problem = Problem::new(&left, &right, &options)?;
            let arena = Arc::clone(&Reduction::new(&problem, Scope::whole(&problem))?.arena);
            let (weights, _) = integer_weights(&arena.weights);
            let (unbounded, _) = drift::unbounded_positions(&arena, &weights, &mut Journal::default());
            let leads = Leads::new(&arena, weights, unbounded, options.budget());
            let bound = IBig::from(bound);
            let mut sets = BitSets::new(&leads, &bound).unwrap();
            let mut search = Safety::new(bound.clone());
            for position in leads.arena.positions().filter(|&position| !leads.unbounded[position]) {
                for lead in [IBig::ZERO, -&bound, bound.clone(), IBig::from(lead)] {
                    let node = Node { position, lead };
                    let is_safe = sets.is_safe(&leads, &node)?;
                    prop_assert_eq!(is_safe, search.is_safe(&leads, &node, usize::MAX)?);
                    if !is_safe && (&node.lead).abs() <= bound {
                        let quickest = attack::quickest(&leads, &node, &(&bound + 1), usize::MAX).unwrap();
                        prop_assert_eq!(sets.attack(&leads, &node)?, Some(quickest[0].1));
                    }
                }
            }
        }
    }
}
