//! Strategy iteration, for the discounted and the limit-average distance.
//!
//! The minimizer improves his answers until they are a best response. Then the maximizer improves
//! her challenges once, and so on until neither can. A move changes only for a strictly better one.

use std::cmp::Ordering;

use super::strategies::Subgame;
use crate::Player;
use crate::game::arena::{Answer, ChallengeId, PositionId};
use crate::index::IdVec;

/// The round that is played at each position of a subgame, unless the play ends there.
pub type Profile = IdVec<PositionId, Option<(ChallengeId, Answer)>>;

/// What the positions are worth under one profile.
pub trait Valuation {
    fn evaluate(&mut self, profile: &Profile);

    /// Compares two answers, each followed by the profile. Greater is better for the maximizer.
    fn compare(&mut self, a: Answer, b: Answer) -> Ordering;

    /// May choose the answers from which the minimizer's next search starts.
    fn prepare_response(&mut self, _game: &Subgame, _profile: &mut Profile) {}
}

/// Leaves `valuation` with the values of `game`, in which every challenge must have an answer.
/// `observe` sees each improvement.
pub fn optimize<V: Valuation>(
    game: &Subgame,
    valuation: &mut V,
    mut observe: impl FnMut(Player, &Profile, &mut V),
) {
    // With nothing evaluated yet, this starts from the moves that are best for one round.
    let mut profile: Profile = game.arena.per_position(None);
    valuation.evaluate(&profile);
    let challenges = |position, _| game.arena.challenges(position);
    while improve(game, &mut profile, valuation, Ordering::Greater, challenges) {
        valuation.prepare_response(game, &mut profile);
        valuation.evaluate(&profile);
        observe(Player::Maximizer, &profile, valuation);
        while improve(game, &mut profile, valuation, Ordering::Less, |_, current| current) {
            valuation.evaluate(&profile);
            observe(Player::Minimizer, &profile, valuation);
        }
    }
}

/// Meets each of a position's `candidates` with its best answer, and switches to any such round
/// that is `better` than the current one. Tells whether anything changed.
fn improve<C: IntoIterator<Item = ChallengeId>>(
    game: &Subgame,
    profile: &mut Profile,
    valuation: &mut impl Valuation,
    better: Ordering,
    candidates: impl Fn(PositionId, Option<ChallengeId>) -> C,
) -> bool {
    let mut changed = false;
    for position in game.positions() {
        let round = &mut profile[position];
        for challenge in candidates(position, round.map(|(challenge, _)| challenge)) {
            let answers = game.answers_to(challenge).map(|answer| game.arena.answers[answer]);
            let Some(best) = answers.min_by(|&a, &b| valuation.compare(a, b)) else { continue };
            if round.is_none_or(|(_, current)| valuation.compare(best, current) == better) {
                *round = Some((challenge, best));
                changed = true;
            }
        }
    }
    changed
}

/// A piece of the plays under a profile.
pub enum Piece<'a> {
    /// The play ends here.
    End(PositionId),
    /// These answers repeat forever. The first is played at the target of the last.
    Cycle(PositionId, &'a [Answer]),
    /// This position plays this answer.
    Step(PositionId, Answer),
}

/// Visits each position once, and the target of a step before the step.
pub fn backwards(profile: &Profile, mut visit: impl FnMut(Piece)) {
    let mut seen = profile.map(|_| false);
    let (mut path, mut answers) = (Vec::new(), Vec::new());
    for mut position in profile.ids() {
        while !std::mem::replace(&mut seen[position], true) {
            let Some((_, answer)) = profile[position] else {
                visit(Piece::End(position));
                break;
            };
            path.push(position);
            answers.push(answer);
            position = answer.target;
        }
        if let Some(start) = path.iter().position(|&earlier| earlier == position) {
            visit(Piece::Cycle(position, &answers[start..]));
        }
        for (from, answer) in path.drain(..).zip(answers.drain(..)).rev() {
            if from != position {
                visit(Piece::Step(from, answer));
            }
        }
    }
}
