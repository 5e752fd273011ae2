//! Plays of a linear game, in which all challenges of a path come before their answers.
//!
//! [`paths`] has the rules. A [`Guide`] knows the strategies: [`suprema`] where the greatest weight
//! counts, and [`sums`] where weights add up.

mod paths;
mod sums;
mod suprema;

pub use sums::SumGuide;
pub use suprema::SupremumGuide;

use dashu_ratio::RBig;

use super::partial_play::{Candidate, Candidates, PartialPlay, Transcript, Visit};
use crate::game::{Challenge, Limit, Move, Play, Player, Position, Problem};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::Path;
use paths::{OpenPath, Paths};

/// The strategies of a linear game, as they follow one play.
pub trait Guide {
    /// Whether the maximizer can gain by a path that repeats forever, and so may lay one down.
    const HAS_INFINITE_PATHS: bool;

    /// The moves that the maximizer's strategy adds to the open path, or with which it begins one.
    fn plan(&mut self, paths: &mut Paths) -> Result<Vec<Move>, Limit>;

    /// The value of the rounds to come if they begin with `path`. With a `cycle_start`, the path
    /// repeats forever from that step on.
    fn after_path(&mut self, path: Path, cycle_start: Option<usize>) -> Result<Rest, Limit>;

    /// The minimizer's best answer to the next challenge, if the `open` path ends as it stands.
    fn best_answer(&mut self, open: &OpenPath, to: Challenge) -> Result<Option<Successor>, Limit>;

    /// The value of the rounds that come after this answer.
    fn after_answer(
        &mut self,
        open: &OpenPath,
        to: Challenge,
        answer: Successor,
    ) -> Result<Rest, Limit>;

    /// Takes note that the maximizer has added a move to the `open` path.
    fn follow_path(&mut self, open: &OpenPath);

    /// Takes note of an answer, before the `open` path moves on.
    fn follow_answer(&mut self, _: &OpenPath, _: Challenge, _: Successor) -> Result<(), Limit> {
        Ok(())
    }

    /// The lead so far, as [`Visit::lead`] needs it.
    fn lead(&mut self, _: &OpenPath) -> Result<RBig, Limit> {
        Ok(RBig::ZERO)
    }
}

/// The value of the rest of a play, or a lower bound on it.
pub struct Rest {
    value: Value,
    is_exact: bool,
}

pub struct LinearPlay<'a, G> {
    paths: Paths<'a>,
    guide: G,
}

impl<'a, G: Guide> LinearPlay<'a, G> {
    pub fn new(problem: &'a Problem, guide: G) -> Self {
        Self { paths: Paths::new(problem), guide }
    }

    fn challenges(&mut self) -> Result<Candidates, Limit> {
        let Self { paths, guide } = self;
        let best = guide.plan(paths)?.first().copied();
        let round = paths.history.rounds.len() + paths.laid();
        let mut candidates = Candidates { round, all: Vec::new(), are_exact: true };
        for path in paths.growing() {
            let mut rests = Vec::new();
            for step in paths.steps_after(&path) {
                let rest = guide.after_path(path.with_step(step), None)?;
                rests.push((Move::new(path.side, step), Some(step), rest));
            }
            for start in path.cycle_starts().filter(|_| G::HAS_INFINITE_PATHS) {
                let rest = guide.after_path(path.clone(), Some(start))?;
                rests.push((paths.repeating(&path, start), None, rest));
            }
            for (id, step, rest) in rests {
                let (worth, preferred) =
                    (paths.history.tally().utility(rest.value), Some(id) == best);
                candidates.all.push(Candidate { id, from: path.end(), step, worth, preferred });
                candidates.are_exact &= rest.is_exact;
            }
        }
        Ok(candidates)
    }

    fn answers(&mut self) -> Result<Candidates, Limit> {
        let Self { paths, guide } = self;
        let round = paths.history.rounds.len();
        let mut candidates = Candidates { round, all: Vec::new(), are_exact: true };
        let Some((open, challenge)) = paths.next_challenge() else { return Ok(candidates) };
        let best = guide.best_answer(open, challenge)?;
        let mut rests = Vec::new();
        for answer in paths.problem.answers(challenge) {
            rests.push((answer, guide.after_answer(open, challenge, answer)?));
        }
        for (answer, rest) in rests {
            candidates.all.push(Candidate {
                id: challenge.answered_by(answer),
                from: challenge.his,
                step: Some(answer),
                worth: paths.history.worth(&paths.problem.weight(challenge, answer), rest.value),
                preferred: Some(answer) == best,
            });
            candidates.are_exact &= rest.is_exact;
        }
        Ok(candidates)
    }
}

impl<G: Guide> PartialPlay for LinearPlay<'_, G> {
    fn problem(&self) -> &Problem {
        self.paths.problem
    }

    fn turn(&self) -> &'static [Player] {
        match (self.paths.can_grow(), self.paths.next_challenge().is_some()) {
            (true, true) => &[Player::Maximizer, Player::Minimizer],
            (true, false) => &[Player::Maximizer],
            (false, true) => &[Player::Minimizer],
            (false, false) => &[],
        }
    }

    fn player_of(&self, step: Move) -> Player {
        let is_answer = self.paths.open.as_ref().is_some_and(|open| open.path.side != step.side());
        if is_answer { Player::Minimizer } else { Player::Maximizer }
    }

    fn candidates(&mut self, player: Player) -> Result<Candidates, Limit> {
        match player {
            Player::Maximizer => self.challenges(),
            Player::Minimizer => self.answers(),
        }
    }

    fn move_optimally(&mut self, player: Player, made: &mut Vec<Move>) -> Result<(), Limit> {
        let moves = match (player, self.paths.next_challenge()) {
            (Player::Minimizer, Some((open, challenge))) => {
                let answer = self.guide.best_answer(open, challenge)?;
                Vec::from_iter(answer.map(|answer| challenge.answered_by(answer)))
            }
            _ => self.guide.plan(&mut self.paths)?,
        };
        for step in moves {
            let is_legal = self.make(step)?;
            assert!(is_legal, "a strategy makes only legal moves");
            made.push(step);
        }
        Ok(())
    }

    fn make(&mut self, step: Move) -> Result<bool, Limit> {
        if self.player_of(step) == Player::Minimizer {
            let Some((open, challenge)) = self.paths.next_challenge() else { return Ok(false) };
            let Some(answer) = self.paths.problem.answer_named(challenge, step) else {
                return Ok(false);
            };
            self.guide.follow_answer(open, challenge, answer)?;
            self.paths.answer(challenge, Some(answer));
            return Ok(true);
        }
        if matches!(step, Move::Repeat { .. }) && !G::HAS_INFINITE_PATHS {
            return Ok(false);
        }
        let Some(open) = self.paths.extend(step) else { return Ok(false) };
        self.guide.follow_path(open);
        Ok(true)
    }

    fn visit(&mut self) -> Result<Option<(Visit, usize)>, Limit> {
        let infinite = self.paths.open.as_ref().filter(|open| open.cycle_start.is_some());
        let Some(open) = infinite else { return Ok(None) };
        let position = Position::new(self.paths.states, open.path.phase);
        let visit = Visit { position, index: open.index, lead: self.guide.lead(open)? };
        Ok(Some((visit, self.paths.history.rounds.len())))
    }

    fn finish(&mut self) {
        if let Some((_, challenge)) = self.paths.next_challenge() {
            self.paths.answer(challenge, None);
        }
    }

    fn into_transcript(self: Box<Self>) -> Transcript {
        let (pending, repeated) = (self.paths.pending(), self.paths.repeated());
        Transcript { play: Play::ending(self.paths.history.rounds), pending, repeated }
    }
}
