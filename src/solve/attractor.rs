//! The backward pass: from where, and how soon, can the maximizer force a bad round?
//!
//! An answer is *closed* once it is known to be bad, by its own weight or because its target is
//! won. Each challenge counts its open answers, and wins its position when none is left. Positions
//! are won in the order of their rounds, so the first challenge to win is the maximizer's quickest,
//! and the last answer to close is the one with which the minimizer holds out longest.
//!
//! This is the global algorithm of Liu and Smolka, *Simple linear-time algorithms for minimal fixed
//! points*, 1998.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::journal::Journal;
use super::strategies::{Strategies, Subgame};
use crate::budget::Progress;
use crate::game::arena::{Arena, ChallengeId, PositionId, WeightId};
use crate::index::{Groups, IdVec};
use crate::number::Value;

/// For each won position, the number of rounds up to and including the bad one.
pub type Rounds = IdVec<PositionId, Option<u32>>;

pub struct Attractor {
    pub rounds: Rounds,
    incoming: Groups<PositionId, (ChallengeId, WeightId)>,
    owner: IdVec<ChallengeId, PositionId>,
    open_answers: IdVec<ChallengeId, u32>,
    queue: VecDeque<(PositionId, u32)>,
    won_count: usize,
}

impl Attractor {
    /// The positions from which the maximizer forces an infinite weight.
    pub fn of_infinity(arena: &Arena) -> Self {
        let incoming = arena.all_answers().map(|(c, answer)| (answer.target, (c, answer.weight)));
        let mut attractor = Self {
            rounds: arena.per_position(None),
            incoming: Groups::new(arena.position_count(), incoming),
            owner: arena.positions().flat_map(|p| arena.challenges(p).map(move |_| p)).collect(),
            open_answers: arena
                .all_challenges()
                .map(|c| arena.answers_to(c).count() as u32)
                .collect(),
            queue: VecDeque::new(),
            won_count: 0,
        };
        for challenge in arena.all_challenges() {
            attractor.win_if_unanswerable(challenge, 1);
        }
        attractor.spread(|_| true, |_| {});
        attractor
    }

    /// Closes one open answer to `challenge`, because its weight has come to count as bad.
    pub fn close_by_weight(&mut self, challenge: ChallengeId) {
        self.open_answers[challenge] -= 1;
        self.win_if_unanswerable(challenge, 1);
    }

    /// Closes the answers into newly won positions, and so on backwards. `is_open` tells which
    /// weights have not closed their answers already.
    pub fn spread(&mut self, is_open: impl Fn(WeightId) -> bool, mut won: impl FnMut(PositionId)) {
        while let Some((position, rounds)) = self.queue.pop_front() {
            won(position);
            Progress::tick(Progress::Settled, self.won_count);
            self.won_count += 1;
            for index in 0..self.incoming[position].len() {
                let (challenge, weight) = self.incoming[position][index];
                if is_open(weight) {
                    self.open_answers[challenge] -= 1;
                    self.win_if_unanswerable(challenge, rounds + 1);
                }
            }
        }
    }

    fn win_if_unanswerable(&mut self, challenge: ChallengeId, rounds: u32) {
        if self.open_answers[challenge] == 0 && self.rounds[self.owner[challenge]].is_none() {
            self.rounds[self.owner[challenge]] = Some(rounds);
            self.queue.push_back((self.owner[challenge], rounds));
        }
    }
}

pub fn rounds_to_infinity(arena: &Arena) -> Rounds {
    Attractor::of_infinity(arena).rounds
}

/// How soon the maximizer forces an infinite weight from each position, with strategies in which
/// she is quickest and the minimizer holds out longest.
pub fn force_infinity(arena: &Arena) -> (Rounds, Strategies) {
    let rounds = rounds_to_infinity(arena);
    let urgency = |position: PositionId| rounds[position].map(Reverse);
    let strategies = Strategies::greedy(arena, |a, b| urgency(a.target).cmp(&urgency(b.target)));
    (rounds, strategies)
}

/// The part of the arena where the minimizer keeps all weights finite, so that every challenge in
/// it has an answer in it, and optimal strategies for the other part.
pub fn finite_part<'a>(arena: &'a Arena, journal: &mut Journal) -> (Subgame<'a>, Strategies) {
    let (rounds, strategies) = force_infinity(arena);
    journal.layers(&rounds, |_| Value::INFINITY);
    (Subgame { arena, removed: rounds.map(Option::is_some) }, strategies)
}
