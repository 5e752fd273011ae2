//! The maximizer's quickest way to a lead that she can force.
//!
//! The game on nodes is built out to a horizon, without the answers that reach the bound. That
//! makes it a reachability game for an unanswerable challenge. The horizon doubles until she wins
//! within it.

use dashu_base::Abs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::nodes::{Attack, Leads, Node};
use crate::budget::Budget;
use crate::game::arena::{Explorer, WeightId};
use crate::index::Id;
use crate::solve::attractor::force_infinity;

/// Being quickest only breaks ties, which is not worth more nodes than this.
const MAX_NODES: usize = 200_000;

/// The quickest attacks from `root` and from the nodes on its way, unless finding them costs too
/// much.
pub fn quickest(
    leads: &Leads,
    root: &Node,
    bound: &IBig,
    max_nodes: usize,
) -> Option<Vec<(Node, Attack)>> {
    let budget = Budget::new(MAX_NODES.min(max_nodes), usize::MAX);
    let mut horizon = 1;
    while horizon <= 2 * MAX_NODES as u32 {
        let attacks = within(horizon, leads, root, bound, budget)?;
        if attacks.first().is_some_and(|(node, _)| node == root) {
            return Some(attacks);
        }
        horizon *= 2;
    }
    None
}

fn within(
    horizon: u32,
    leads: &Leads,
    root: &Node,
    bound: &IBig,
    budget: Budget,
) -> Option<Vec<(Node, Attack)>> {
    let mut explorer = Explorer::new([root.clone()], budget);
    let mut depths = vec![0];
    for index in 0.. {
        let Some(node) = explorer.next_position() else { break };
        let depth = depths[index];
        for challenge in leads.arena.challenges(node.position).filter(|_| depth < horizon) {
            explorer.challenge().ok()?;
            for (_, next) in leads.answers(&node.lead, challenge) {
                if (&next.lead).abs() < *bound {
                    explorer.answer(WeightId::default(), next).ok()?;
                }
            }
        }
        depths.resize(explorer.positions.len(), depth + 1);
    }
    let (game, nodes) = explorer.finish([RBig::ZERO].into_iter().collect());
    let (rounds, strategies) = force_infinity(&game);

    let attacks = game.positions().filter_map(|id| {
        // An attack that ends past the horizon may have missed a quicker one out there.
        let rounds = rounds[id].filter(|rounds| depths[id.index()] + rounds <= horizon)?;
        let mut pairs = game.challenges(id).zip(leads.arena.challenges(nodes[id].position));
        let (_, challenge) = pairs.find(|&(own, _)| Some(own) == strategies.challenge[id])?;
        Some((nodes[id].clone(), Attack { challenge, rounds }))
    });
    Some(attacks.collect())
}
