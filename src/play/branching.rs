//! Plays of a branching game, in which challenges and answers take turns.

use dashu_ratio::RBig;

use super::history::History;
use super::partial_play::{Candidate, Candidates, PartialPlay, Transcript, Visit};
use crate::game::{Challenge, Limit, Move, Play, Player, Problem};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

pub struct BranchingPlay<'a> {
    problem: &'a Problem,
    strategy: &'a mut dyn Strategy,
    history: History,
    /// Where the complete rounds have led.
    at: Situation,
    /// The challenge that waits for its answer.
    pending: Option<Challenge>,
}

impl<'a> BranchingPlay<'a> {
    pub fn new(problem: &'a Problem, strategy: &'a mut dyn Strategy) -> Self {
        let history = History::new(&problem.options);
        Self { problem, strategy, history, at: Situation::at(problem.start()), pending: None }
    }

    /// If all answers weigh ∞, the play shows the one whose label is closest.
    fn best_answer(&mut self, to: Challenge) -> Result<Option<Successor>, Limit> {
        Ok(self.strategy.answer(&self.at, to)?.or_else(|| self.problem.closest_answer(to)))
    }

    /// The utility of the whole play, if both play optimally after this round.
    fn worth(&mut self, challenge: Challenge, answer: Option<Successor>) -> Result<Value, Limit> {
        let weight = answer.map_or(Value::INFINITY, |it| self.problem.weight(challenge, it));
        let next = answer.and_then(|answer| self.at.after(self.problem, challenge, answer));
        let rest = next.map_or(Ok(Value::ZERO), |next| self.strategy.value(&next))?;
        Ok(self.history.worth(&weight, rest))
    }

    fn complete_round(&mut self, challenge: Challenge, answer: Option<Successor>) {
        self.pending = None;
        self.history.rounds.push(self.problem.round(challenge, answer));
        if let Some(next) = answer.and_then(|it| self.at.after(self.problem, challenge, it)) {
            self.at = next;
        }
    }
}

impl PartialPlay for BranchingPlay<'_> {
    fn problem(&self) -> &Problem {
        self.problem
    }

    fn turn(&self) -> &'static [Player] {
        match self.pending {
            _ if self.history.is_over() => &[],
            None => &[Player::Maximizer],
            Some(_) => &[Player::Minimizer],
        }
    }

    fn player_of(&self, _: Move) -> Player {
        if self.pending.is_some() { Player::Minimizer } else { Player::Maximizer }
    }

    fn candidates(&mut self, _: Player) -> Result<Candidates, Limit> {
        let mut all = Vec::new();
        if let Some(challenge) = self.pending {
            let best = self.best_answer(challenge)?;
            for answer in self.problem.answers(challenge) {
                all.push(Candidate {
                    id: challenge.answered_by(answer),
                    from: challenge.his,
                    step: Some(answer),
                    worth: self.worth(challenge, Some(answer))?,
                    preferred: Some(answer) == best,
                });
            }
        } else {
            let best = self.strategy.challenge(&self.at)?;
            for challenge in self.problem.challenges(self.at.position) {
                let answer = self.strategy.answer(&self.at, challenge)?;
                all.push(Candidate {
                    id: challenge.as_move(),
                    from: challenge.hers,
                    step: Some(challenge.step),
                    worth: self.worth(challenge, answer)?,
                    preferred: Some(challenge) == best,
                });
            }
        }
        Ok(Candidates { round: self.history.rounds.len(), all, are_exact: true })
    }

    fn move_optimally(&mut self, _: Player, made: &mut Vec<Move>) -> Result<(), Limit> {
        let Some(challenge) = self.pending else {
            self.pending = self.strategy.challenge(&self.at)?;
            made.extend(self.pending.map(Challenge::as_move));
            return Ok(());
        };
        if let Some(answer) = self.best_answer(challenge)? {
            self.complete_round(challenge, Some(answer));
            made.push(challenge.answered_by(answer));
        }
        Ok(())
    }

    fn make(&mut self, step: Move) -> Result<bool, Limit> {
        if let Some(challenge) = self.pending {
            let Some(answer) = self.problem.answer_named(challenge, step) else { return Ok(false) };
            self.complete_round(challenge, Some(answer));
            return Ok(true);
        }
        if !self.history.is_over() {
            self.pending = self.problem.challenge_named(self.at.position, step);
        }
        Ok(self.pending.is_some())
    }

    fn visit(&mut self) -> Result<Option<(Visit, usize)>, Limit> {
        if self.pending.is_some() {
            return Ok(None);
        }
        let lead_matters = !self.at.lead.is_zero() && self.strategy.value(&self.at)?.is_finite();
        let lead = if lead_matters { self.at.lead.clone() } else { RBig::ZERO };
        Ok(Some((Visit { position: self.at.position, index: 0, lead }, self.history.rounds.len())))
    }

    fn finish(&mut self) {
        if let Some(challenge) = self.pending {
            self.complete_round(challenge, None);
        }
    }

    fn into_transcript(self: Box<Self>) -> Transcript {
        let pending = Vec::from_iter(self.pending.map(|it| self.problem.round(it, None)));
        Transcript { play: Play::ending(self.history.rounds), pending, repeated: None }
    }
}
