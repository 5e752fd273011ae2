//! A guess at the optimal profile of an arena. Strategy iteration needs hundreds of exact steps from
//! a cold start and few from here. A bad guess costs only time.

use super::optimistic_iteration::{Estimated, Round, is_tie, settle};
use super::strategies::Subgame;
use super::strategy_iteration::Profile;
use crate::game::arena::{Answer, ChallengeId, PositionId, WeightId};
use crate::index::{Id, IdVec};

/// A smaller game is solved at once anyway.
const FEWEST_POSITIONS: usize = 1000;
/// The largest weight is scaled to this number.
const LARGEST: f64 = 1024.0;

/// Guesses the optimal profile for the discount `lambda`, which is 1 for the limit average. For a
/// small game the profile is left empty.
pub fn guess_profile(game: &Subgame, weights: &IdVec<WeightId, f64>, lambda: f64) -> Profile {
    let mut profile: Profile = game.arena.per_position(None);
    if game.positions().count() < FEWEST_POSITIONS {
        return profile;
    }
    // Scaled weights cannot overflow. That would lead to NaN, whose bits differ between platforms.
    let largest = weights.iter().fold(1e-300, |largest, weight| weight.abs().clamp(largest, 1e300));
    let weights = weights.map(|weight| ((weight / largest).clamp(-1.0, 1.0) * LARGEST) as f32);
    // The minimizer never answers into a removed position.
    let values = game.removed.iter().map(|&removed| if removed { f64::INFINITY } else { 0.0 });
    let lambda = lambda.max(f64::MIN_POSITIVE);
    let mut estimate = Estimate { game, weights, lambda, values: values.collect() };
    settle(&mut estimate, lambda);
    for position in game.positions() {
        profile[position] = estimate.best(position).map(|(_, round)| round);
    }
    profile
}

struct Estimate<'a> {
    game: &'a Subgame<'a>,
    weights: IdVec<WeightId, f32>,
    lambda: f64,
    values: Vec<f64>,
}

impl Estimate<'_> {
    #[inline(always)]
    fn round(&self, answer: Answer) -> Round {
        Round { weight: self.weights[answer.weight], target: answer.target }
    }

    /// The worth of a position, with the maximizer's best challenge and the best answer to it.
    #[inline(always)]
    fn best(&self, position: PositionId) -> Option<(f64, (ChallengeId, Answer))> {
        let arena = self.game.arena;
        let mut best: Option<(f64, _)> = None;
        for challenge in arena.challenges(position) {
            let mut least = (f64::INFINITY, Answer::default());
            for &answer in arena.answers_of(challenge) {
                let worth = self.round(answer).worth(self.lambda, &self.values);
                if worth < least.0 {
                    least = (worth, answer);
                }
            }
            if best.is_none_or(|(greatest, _)| least.0 > greatest) {
                best = Some((least.0, (challenge, least.1)));
            }
        }
        best
    }
}

impl Estimated for Estimate<'_> {
    fn values(&mut self) -> &mut [f64] {
        &mut self.values
    }

    #[inline(never)]
    fn improve(&mut self, rounds: &mut [Round], is_first: bool) -> usize {
        let mut switches = 0;
        for position in self.game.positions() {
            let round = &mut rounds[position.index()];
            if let Some((worth, (_, answer))) = self.best(position)
                && (is_first || !is_tie(worth, round.worth(self.lambda, &self.values)))
            {
                *round = self.round(answer);
                switches += 1;
            }
        }
        switches
    }
}
