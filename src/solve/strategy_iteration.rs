//! Strategy iteration, for the discounted and the limit-average distance.
//!
//! The minimizer improves his answers until they are a best response. Then the maximizer improves
//! her challenges once, and so on until neither can. A move changes only for a strictly better one.
//!
//! The method is that of Hoffman and Karp, *On nonterminating stochastic games*, 1966.

use std::cmp::Ordering;

use super::functional_graph::{self, Piece};
use super::strategies::Subgame;
use crate::budget::Progress;
use crate::game::Player;
use crate::game::arena::{Answer, ChallengeId, PositionId};
use crate::index::IdVec;

/// The round that is played at each position of a subgame, unless the play ends there.
pub type Profile = IdVec<PositionId, Option<(ChallengeId, Answer)>>;

/// What the positions are worth under one profile.
pub trait Valuation {
    fn evaluate(&mut self, profile: &Profile);

    /// Compares two answers, each followed by the profile. Greater is better for the maximizer.
    fn compare(&mut self, a: Answer, b: Answer) -> Ordering;

    /// Whether the iteration may stop early, because the maximizer gets enough against a best
    /// response.
    fn is_enough(&self, _game: &Subgame) -> bool {
        false
    }

    /// May choose the answers from which the minimizer's next search starts.
    fn prepare_response(&mut self, _game: &Subgame, _profile: &mut Profile) {}
}

/// Leaves `valuation` with the values of `game`, in which every challenge must have an answer.
/// `observe` sees each improvement. An empty `profile` starts from the moves that are best for one
/// round.
pub fn optimize<V: Valuation>(
    game: &Subgame,
    mut profile: Profile,
    valuation: &mut V,
    observe: &mut dyn FnMut(Player, &Profile, &mut V),
) {
    valuation.evaluate(&profile);
    for count in 1.. {
        let player = if improve_answers(game, &mut profile, valuation) {
            Player::Minimizer
        } else if !valuation.is_enough(game) && improve_challenges(game, &mut profile, valuation) {
            valuation.prepare_response(game, &mut profile);
            Player::Maximizer
        } else {
            break;
        };
        valuation.evaluate(&profile);
        observe(player, &profile, valuation);
        Progress::Improvements(count).report();
    }
}

/// Switches to each answer that is better for the minimizer, and tells whether anything changed.
#[inline(never)]
fn improve_answers(game: &Subgame, profile: &mut Profile, valuation: &mut impl Valuation) -> bool {
    let mut changed = false;
    for position in game.positions() {
        let Some((challenge, current)) = &mut profile[position] else { continue };
        for answer in game.answers_of(*challenge) {
            if answer != *current && valuation.compare(answer, *current).is_lt() {
                *current = answer;
                changed = true;
            }
        }
    }
    changed
}

/// Switches to each challenge whose best answer is still better for the maximizer than the current
/// round, and tells whether anything changed.
#[inline(never)]
fn improve_challenges(
    game: &Subgame,
    profile: &mut Profile,
    valuation: &mut impl Valuation,
) -> bool {
    let mut changed = false;
    for position in game.positions() {
        for challenge in game.arena.challenges(position) {
            let current = profile[position].map(|(_, answer)| answer);
            let mut is_better = |answer| {
                current.is_none_or(|current| {
                    answer != current && valuation.compare(answer, current).is_gt()
                })
            };
            if game.answers_of(challenge).all(&mut is_better) {
                let best = game.answers_of(challenge).min_by(|&a, &b| valuation.compare(a, b));
                profile[position] = best.map(|best| (challenge, best));
                changed = true;
            }
        }
    }
    changed
}

/// Visits each position of the plays under a `profile` once, and the target of a round before the
/// round.
pub fn backwards(profile: &Profile, visit: impl FnMut(Piece<PositionId>)) {
    let successor = |at: PositionId| profile[at].map(|(_, answer)| answer.target);
    functional_graph::backwards(profile.len(), successor, visit);
}

/// The answer that is played at a position where the play goes on.
#[inline(always)]
pub fn played(profile: &Profile, at: PositionId) -> Answer {
    profile[at].expect("the play goes on").1
}
