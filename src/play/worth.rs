//! What each move is worth, wherever a play has got to.

use thiserror::Error;

use super::Tally;
use crate::game::arena::ChallengeId;
use crate::game::{Challenge, Reply};
use crate::index::Id;
use crate::lts::TransitionId;
use crate::solve::Situation;
use crate::{Limit, Side, Solution, Value};

/// A challenge or an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    /// The system in which it is made.
    pub side: Side,
    /// The number of the transition.
    pub transition: usize,
}

/// A legal move, and what comes of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The move.
    pub step: Move,
    /// The utility of the whole play, history included, if both play optimally after it.
    pub worth: Value,
    /// Whether the optimal strategy takes it. Others may be worth as much and yet get nowhere.
    pub preferred: bool,
}

/// Why [`Solution::choices`] has no list.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ChoiceError {
    /// The history's move with this index is against the rules.
    #[error("move {0} is not legal")]
    Illegal(usize),
    /// Too many leads have to be tried.
    #[error(transparent)]
    Limit(#[from] Limit),
}

/// The rounds that are complete.
#[derive(Clone)]
struct Progress {
    /// `None` after an infinite weight, which ends the play.
    at: Option<Situation>,
    tally: Tally,
}

impl Solution {
    /// The moves that can follow `history`, in which challenges and answers take turns from the
    /// initial states on. The list is empty if the play is over or the minimizer has no answer.
    ///
    /// # Errors
    /// If the history breaks the rules, or at a limit.
    pub fn choices(&mut self, history: &[Move]) -> Result<Vec<Choice>, ChoiceError> {
        let tally = Tally::new(&self.reduction.problem.options);
        let mut progress = Progress { at: Some(Situation::default()), tally };
        let mut pending = None;
        for (index, &step) in history.iter().enumerate() {
            let illegal = || ChoiceError::Illegal(index);
            let at = progress.at.as_ref().ok_or_else(illegal)?;
            if let Some((id, challenge)) = pending.take() {
                let mut replies = self.reduction.replies(id, challenge);
                let reply = replies.find(|reply| answer_move(challenge, reply) == step);
                progress = self.advance(&progress, Some(&reply.ok_or_else(illegal)?));
            } else {
                let mut challenges = self.reduction.challenges(at.position);
                let found = challenges.find(|&(_, challenge)| challenge_move(challenge) == step);
                pending = Some(found.ok_or_else(illegal)?);
            }
        }
        Ok(match (&progress.at, pending) {
            (None, _) => Vec::new(),
            (Some(at), None) => self.challenge_choices(&progress, at)?,
            (Some(at), Some(challenge)) => self.answer_choices(&progress, at, challenge)?,
        })
    }

    fn challenge_choices(
        &mut self,
        progress: &Progress,
        at: &Situation,
    ) -> Result<Vec<Choice>, Limit> {
        let best = self.solved.challenge(at)?;
        let challenges: Vec<_> = self.reduction.challenges(at.position).collect();
        let choices = challenges.into_iter().map(|(id, challenge)| {
            let reply = self.best_reply(at, id, challenge)?;
            let worth = self.worth(progress, reply.as_ref())?;
            Ok(Choice { step: challenge_move(challenge), worth, preferred: Some(id) == best })
        });
        choices.collect()
    }

    fn answer_choices(
        &mut self,
        progress: &Progress,
        at: &Situation,
        (id, challenge): (ChallengeId, Challenge),
    ) -> Result<Vec<Choice>, Limit> {
        let best = self.best_reply(at, id, challenge)?.map(|reply| reply.transition);
        let replies: Vec<_> = self.reduction.replies(id, challenge).collect();
        let choices = replies.iter().map(|reply| {
            let worth = self.worth(progress, Some(reply))?;
            let preferred = Some(reply.transition) == best;
            Ok(Choice { step: answer_move(challenge, reply), worth, preferred })
        });
        choices.collect()
    }

    fn worth(&mut self, progress: &Progress, reply: Option<&Reply>) -> Result<Value, Limit> {
        let Progress { at, tally } = self.advance(progress, reply);
        Ok(tally.utility(at.map_or(Ok(Value::ZERO), |at| self.solved.value(&at))?))
    }

    fn advance(&self, progress: &Progress, reply: Option<&Reply>) -> Progress {
        let mut tally = progress.tally.clone();
        tally.record(reply.map_or(&Value::INFINITY, |reply| &reply.weight));
        let round = progress.at.as_ref().zip(reply.and_then(|reply| reply.id));
        Progress { at: round.map(|(at, answer)| self.after(at, answer)), tally }
    }
}

fn challenge_move(challenge: Challenge) -> Move {
    move_on(challenge.side, challenge.transition)
}

fn answer_move(challenge: Challenge, reply: &Reply) -> Move {
    move_on(challenge.side.other(), reply.transition)
}

fn move_on(side: Side, transition: TransitionId) -> Move {
    Move { side, transition: transition.index() }
}
