//! Can the minimizer keep |lead| within one bound? A search from the nodes in question.
//!
//! Nodes count as safe until they are refuted. For each challenge the minimizer relies on one
//! answer, and looks for another only when that one's node is lost. With nothing left to check,
//! the nodes that are not lost are closed under his answers, so they are safe. This visits few of
//! the leads that could be reached, and does not assume that safe leads form an interval.
//!
//! This is the local algorithm of Liu and Smolka, *Simple linear-time algorithms for minimal fixed
//! points*, 1998.

use std::collections::VecDeque;

use dashu_base::Abs;
use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::nodes::{Attack, Leads, Node};
use crate::budget::Progress;
use crate::game::Limit;
use crate::game::arena::{ChallengeId, PositionId};
use crate::index::{IdVec, Interner, define_id};

define_id!(NodeId);

/// A challenge at a node, which needs a safe answer.
type Obligation = (NodeId, ChallengeId);

enum Status {
    /// The node is not lost so far, and these obligations rely on it.
    Assumed(Vec<Obligation>),
    Lost(Attack),
}

pub struct Safety {
    bound: IBig,
    nodes: Interner<NodeId, Node>,
    status: IdVec<NodeId, Status>,
    unchecked: VecDeque<Obligation>,
    leads_at: FxHashMap<PositionId, u32>,
    widest_lead: IBig,
    nearest_miss: Option<IBig>,
}

impl Safety {
    /// From this many leads at one position, or this many nodes in all, the search prefers answers
    /// that add no new node.
    const CROWDED_POSITION: u32 = 16;
    const CROWDED_SEARCH: usize = 4096;

    pub fn new(bound: IBig) -> Self {
        Self {
            bound,
            nodes: Interner::default(),
            status: IdVec::default(),
            unchecked: VecDeque::new(),
            leads_at: FxHashMap::default(),
            widest_lead: IBig::ZERO,
            nearest_miss: None,
        }
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Whether the minimizer keeps the bound from `node`. The search gives up past `max_nodes`.
    pub fn is_safe(&mut self, leads: &Leads, node: &Node, max_nodes: usize) -> Result<bool, Limit> {
        if !self.admits(node) {
            return Ok(false);
        }
        let root = self.visit(leads, node.clone());
        while self.loss(root).is_none() {
            if self.nodes.len() > max_nodes.min(i32::MAX as usize) {
                return Err(Limit::Leads(max_nodes));
            }
            let Some(obligation) = self.unchecked.pop_front() else { return Ok(true) };
            self.check(leads, obligation);
        }
        Ok(false)
    }

    pub fn any_safe(
        &mut self,
        leads: &Leads,
        nodes: &[Node],
        max_nodes: usize,
    ) -> Result<bool, Limit> {
        // Known nodes are tried first. Otherwise a play could go on to new nodes forever.
        let (known, new): (Vec<_>, _) = nodes.iter().partition(|n| self.nodes.find(n).is_some());
        for node in known.into_iter().chain(new) {
            if self.is_safe(leads, node, max_nodes)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Some way to break the bound from `node`. It need not be the quickest.
    pub fn attack(
        &mut self,
        leads: &Leads,
        node: &Node,
        max_nodes: usize,
    ) -> Result<Option<Attack>, Limit> {
        self.is_safe(leads, node, max_nodes)?;
        Ok(self.nodes.find(node).and_then(|id| self.loss(id)))
    }

    /// The nodes that are safe, if the bound held, or else the nodes that are lost.
    pub fn settled(&self, is_safe: bool) -> impl Iterator<Item = &Node> {
        let ids = self.nodes.ids().filter(move |&id| self.loss(id).is_none() == is_safe);
        ids.map(|id| &self.nodes[id])
    }

    /// The greatest |lead| that the search has visited. If the bound held, this one holds too.
    pub fn widest_lead(&self) -> &IBig {
        &self.widest_lead
    }

    /// The least |lead| that was met beyond the bound. If the bound failed, every bound below this
    /// one fails for the same reasons.
    pub fn nearest_miss(&self) -> IBig {
        self.nearest_miss.clone().unwrap_or_else(|| &self.bound + IBig::ONE)
    }

    /// Orders the answers, lowest first. The minimizer takes the closer label, until leads pile
    /// up: a step of 0.001 under a bound of 1000000 would wander on for a billion rounds. Then he
    /// returns to a node that he knows, or else heads for lead 0.
    pub fn preference(&self, lead: &IBig, next: &Node) -> (bool, IBig) {
        let is_crowded = self.nodes.len() >= Self::CROWDED_SEARCH
            || self.leads_at.get(&next.position) >= Some(&Self::CROWDED_POSITION);
        if is_crowded && self.nodes.find(next).is_none() {
            (true, (&next.lead).abs())
        } else {
            (false, (&next.lead - lead).abs())
        }
    }

    fn check(&mut self, leads: &Leads, obligation @ (id, challenge): Obligation) {
        if self.loss(id).is_some() {
            return;
        }
        let lead = self.nodes[id].lead.clone();
        let mut candidates = Vec::new();
        let mut longest = 0;
        for (_, next) in leads.answers(&lead, challenge) {
            match self.nodes.find(&next).and_then(|known| self.loss(known)) {
                Some(attack) => longest = attack.rounds.max(longest),
                None if self.admits(&next) => candidates.push(next),
                None => {}
            }
        }
        if let Some(next) = candidates.into_iter().min_by_key(|next| self.preference(&lead, next)) {
            let next = self.visit(leads, next);
            if let Status::Assumed(obligations) = &mut self.status[next] {
                obligations.push(obligation);
            }
        } else {
            let lost = Status::Lost(Attack { challenge, rounds: longest + 1 });
            if let Status::Assumed(obligations) = std::mem::replace(&mut self.status[id], lost) {
                // Losses spread first, so that a lost root stops the search early.
                for obligation in obligations {
                    self.unchecked.push_front(obligation);
                }
            }
        }
    }

    fn visit(&mut self, leads: &Leads, node: Node) -> NodeId {
        if let Some(id) = self.nodes.find(&node) {
            return id;
        }
        Progress::tick(Progress::Leads, self.nodes.len());
        let position = node.position;
        self.widest_lead = (&node.lead).abs().max(self.widest_lead.clone());
        let id = self.nodes.intern(node);
        self.status.push(Status::Assumed(Vec::new()));
        *self.leads_at.entry(position).or_default() += 1;
        self.unchecked.extend(leads.arena.challenges(position).map(|challenge| (id, challenge)));
        id
    }

    fn admits(&mut self, node: &Node) -> bool {
        let size = (&node.lead).abs();
        if size <= self.bound {
            return true;
        }
        if self.nearest_miss.as_ref().is_none_or(|miss| size < *miss) {
            self.nearest_miss = Some(size);
        }
        false
    }

    fn loss(&self, id: NodeId) -> Option<Attack> {
        match self.status[id] {
            Status::Assumed(_) => None,
            Status::Lost(attack) => Some(attack),
        }
    }
}
