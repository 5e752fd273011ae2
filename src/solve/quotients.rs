//! A game that is solved on quotients, and played in the states of the systems themselves.
//!
//! The states of a class have the same moves up to classes. So a strategy for the quotients is one
//! for the systems: each player takes the first move with that letter into that class.

use std::sync::Arc;

use crate::game::{Challenge, Limit, Moves, Position, Problem, Side};
use crate::index::IdVec;
use crate::lts::{StateId, Successor};
use crate::number::Value;
use crate::strategy::{BestAnswers, LinearStrategy, Path, Situation, Strategy, Supremum};

pub struct Quotients {
    pub original: Arc<Problem>,
    /// The game on the quotients.
    pub problem: Arc<Problem>,
    class_of: [IdVec<StateId, StateId>; 2],
}

impl Quotients {
    /// Sets up the game from each side's quotient and the class of each of its states.
    pub fn new(
        original: &Arc<Problem>,
        [left, right]: [(Moves, IdVec<StateId, StateId>); 2],
    ) -> Arc<Self> {
        Arc::new(Self {
            original: Arc::clone(original),
            problem: original.on_quotients([left.0, right.0]),
            class_of: [left.1, right.1],
        })
    }

    pub fn lift<S: ?Sized>(self: &Arc<Self>, strategy: Box<S>) -> Lifted<S> {
        Lifted { quotients: Arc::clone(self), strategy }
    }

    pub fn class(&self, side: Side, state: StateId) -> StateId {
        self.class_of[side.index()][state]
    }

    pub fn position(&self, position: Position) -> Position {
        Position::new(self.classes(position.states()), position.phase)
    }

    fn classes(&self, states: [StateId; 2]) -> [StateId; 2] {
        Side::BOTH.map(|side| self.class(side, states[side.index()]))
    }

    fn situation(&self, at: &Situation) -> Situation {
        at.with(self.position(at.position))
    }

    fn path(&self, path: &Path) -> Path {
        let project = |&step: &Successor| Successor { to: self.class(path.side, step.to), ..step };
        let steps = path.steps.iter().map(project).collect();
        Path { start: self.classes(path.start), steps, ..*path }
    }

    /// Whether a `step` of the system on this `side` is the move `image` of its quotient. A class
    /// may get a must move from another state, so their modalities can differ.
    fn maps_to(&self, side: Side, step: Successor, image: Successor) -> bool {
        step.letter.label() == image.letter.label() && self.class(side, step.to) == image.to
    }

    fn challenge_maps_to(&self, challenge: Challenge, image: Challenge) -> bool {
        challenge.side == image.side && self.maps_to(image.side, challenge.step, image.step)
    }
}

/// A `strategy` for the quotients as one for the original problem.
pub struct Lifted<S: ?Sized> {
    quotients: Arc<Quotients>,
    pub strategy: Box<S>,
}

impl<S: Strategy + ?Sized> Strategy for Lifted<S> {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        self.strategy.value(&self.quotients.situation(at))
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        self.strategy.bias(&self.quotients.situation(at))
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        let quotients = &self.quotients;
        let Some(best) = self.strategy.challenge(&quotients.situation(at))? else {
            return Ok(None);
        };
        let mut challenges = quotients.original.challenges(at.position);
        Ok(challenges.find(|&challenge| quotients.challenge_maps_to(challenge, best)))
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        let quotients = &self.quotients;
        let at = quotients.situation(at);
        let mut images = quotients.problem.challenges(at.position);
        let Some(image) = images.find(|&image| quotients.challenge_maps_to(to, image)) else {
            return Ok(None);
        };
        let Some(best) = self.strategy.answer(&at, image)? else { return Ok(None) };
        let mut answers = quotients.original.answers(to);
        Ok(answers.find(|&answer| quotients.maps_to(to.side.other(), answer, best)))
    }
}

impl LinearStrategy for Lifted<dyn LinearStrategy> {
    fn complete(&mut self, path: &mut Path) -> Result<Supremum, Limit> {
        let quotients = &self.quotients;
        let mut image = quotients.path(path);
        let supremum = self.strategy.complete(&mut image)?;
        for &best in &image.steps[path.steps.len()..] {
            let mut steps = quotients.original.moves(path.side).challenges(path.end());
            path.steps.extend(steps.find(|&step| quotients.maps_to(path.side, step, best)));
        }
        Ok(supremum)
    }

    fn best_answers(&mut self, path: &Path) -> Result<BestAnswers, Limit> {
        let best_answers = self.strategy.best_answers(&self.quotients.path(path))?;
        let quotients = Arc::clone(&self.quotients);
        let side = path.side.other();
        Ok(Box::new(move |answered, state| best_answers(answered, quotients.class(side, state))))
    }
}
