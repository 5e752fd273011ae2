//! The point-wise distance: the greatest weight of the play.
//!
//! A position's value is the greatest threshold for which the maximizer can force a round of at
//! least that weight. Lowering the threshold only closes more answers, so one attractor is
//! continued from each weight to the next smaller one, and every answer is closed once.
//!
//! The reduction to reachability games is that of Fahrenberg, Legay and Quaas, *Computing branching
//! distances using quantitative games*, 2019, which solves each threshold afresh.

use std::cmp::Reverse;

use super::arena_strategy::ArenaStrategy;
use super::attractor::Attractor;
use super::journal::{Event, Journal};
use super::ranks::ranked;
use super::strategies::{Positional, Strategies};
use crate::game::arena::{Answer, Arena};
use crate::index::{Groups, IdVec, define_id};
use crate::number::Value;

define_id! {
    /// The rank of a threshold, from 0 up to ∞.
    Level
}

pub fn solve(arena: &Arena, journal: &mut Journal) -> impl ArenaStrategy + use<> {
    let (level_of, weights) = ranked::<_, Level>(&arena.weights);
    let mut thresholds: IdVec<Level, Value> = weights.into_iter().map(Value::of).collect();
    let infinity = thresholds.push(Value::INFINITY);

    let mut attractor = Attractor::of_infinity(arena);
    journal.layers(&attractor.rounds, |_| Value::INFINITY);
    let mut levels = attractor.rounds.map(|won| won.map_or(Level::default(), |_| infinity));
    let by_level = arena.all_answers().map(|(c, a)| (level_of[a.weight], (c, a.target)));
    let by_level = Groups::new(thresholds.len(), by_level);
    for level in thresholds.ids().rev().filter(|&level| level != Level::default()) {
        for &(challenge, target) in &by_level[level] {
            // An answer into a position of a higher level was closed at that level.
            if levels[target] <= level {
                attractor.close_by_weight(challenge);
            }
        }
        attractor.spread(|weight| level_of[weight] < level, |won| levels[won] = level);
        let won = levels.ids().filter(|&position| levels[position] == level);
        let threshold = || thresholds[level].clone();
        journal.settle(|| Event::Threshold(threshold()), won.map(|won| (won, threshold())));
    }

    // Keeping the value is not enough for the maximizer: she must also get nearer to it.
    let urgency = |answer: Answer| {
        let later = (levels[answer.target], Reverse(attractor.rounds[answer.target]));
        later.max((level_of[answer.weight], Reverse(None)))
    };
    let strategies = Strategies::greedy(arena, |a, b| urgency(a).cmp(&urgency(b)));
    Positional { strategies, value: move |position| Ok(thresholds[levels[position]].clone()) }
}
