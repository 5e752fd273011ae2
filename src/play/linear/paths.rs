//! The rules of a linear game: which paths have been laid down, and how far they are answered.
//!
//! No move says that a finite path is complete. It is complete once the minimizer begins to answer.

use std::ops::Range;

use crate::game::{Challenge, Move, Phase, Problem, Round};
use crate::lts::{StateId, Successor};
use crate::play::history::History;
use crate::strategy::Path;

pub struct Paths<'a> {
    pub problem: &'a Problem,
    pub history: History,
    /// The left and the right state after the complete rounds.
    pub states: [StateId; 2],
    /// How many paths are answered to their end.
    count: usize,
    /// The phase of the latest of those paths.
    pub latest: Option<Phase>,
    pub open: Option<OpenPath>,
}

/// The path that still waits for some answers.
pub struct OpenPath {
    pub path: Path,
    /// The step from which the path repeats forever, if it does.
    pub cycle_start: Option<usize>,
    /// The round that the first step belongs to.
    first_round: usize,
    /// The step that has to be answered next.
    pub index: usize,
}

impl<'a> Paths<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (history, states) = (History::new(&problem.options), problem.start().states());
        Self { problem, history, states, count: 0, latest: None, open: None }
    }

    /// Whether the maximizer may add a challenge. Where the minimizer is stuck, one is enough.
    pub fn can_grow(&self) -> bool {
        let Some(open) = &self.open else {
            return !self.history.is_over() && !self.growing().is_empty();
        };
        let first = open.path.challenge(0, open.path.his_start());
        open.first_round == self.history.rounds.len()
            && open.cycle_start.is_none()
            && open.path.phase != Phase::Over
            && self.problem.answers(first).next().is_some()
    }

    /// The paths that the maximizer chooses between: the open one, or else the empty ones.
    pub fn growing(&self) -> Vec<Path> {
        match &self.open {
            Some(open) => vec![open.path.clone()],
            None => Path::openings(self.problem.options.game, self.states, self.latest),
        }
    }

    pub fn steps_after(&self, path: &Path) -> impl Iterator<Item = Successor> + use<'a> {
        self.problem.moves(path.side).challenges(path.end())
    }

    /// How many challenges of the open path have been laid down.
    pub fn laid(&self) -> usize {
        self.open.as_ref().map_or(0, |open| open.path.steps.len())
    }

    /// The move by which a path that has no answer yet repeats forever from the step `start` on.
    pub fn repeating(&self, path: &Path, start: usize) -> Move {
        Move::Repeat { side: path.side, round: self.history.rounds.len() + start }
    }

    /// Adds a move of the maximizer to the open path or to a new one, unless the move is illegal.
    pub fn extend(&mut self, step: Move) -> Option<&OpenPath> {
        if !self.can_grow() {
            return None;
        }
        let first_round = self.history.rounds.len();
        let mut open = match self.open.take_if(|open| open.path.side == step.side()) {
            Some(open) => open,
            None => {
                let path = self.growing().into_iter().find(|path| path.side == step.side())?;
                OpenPath { path, cycle_start: None, first_round, index: 0 }
            }
        };
        let path = &mut open.path;
        let added = self.steps_after(path).find(|&added| Move::new(path.side, added) == step);
        if added.is_none() {
            open.cycle_start = path.cycle_starts().find(|&it| self.repeating(path, it) == step);
        }
        path.steps.extend(added);
        let is_legal = added.is_some() || open.cycle_start.is_some();
        self.open = Some(open).filter(|open| !open.path.steps.is_empty());
        self.open.as_ref().filter(|_| is_legal)
    }

    /// The challenge that the minimizer has to answer now.
    pub fn next_challenge(&self) -> Option<(&OpenPath, Challenge)> {
        let open = self.open.as_ref().filter(|_| !self.history.is_over())?;
        Some((open, open.path.challenge(open.index, self.states[open.path.side.other().index()])))
    }

    /// Completes the round of the [next challenge](Self::next_challenge).
    pub fn answer(&mut self, challenge: Challenge, answer: Option<Successor>) {
        self.history.rounds.push(self.round(challenge, answer));
        if let Some(answer) = answer {
            self.states = challenge.side.orient([challenge.step.to, answer.to]);
        }
        let Some(open) = &mut self.open else { return };
        open.index += 1;
        if open.index < open.path.steps.len() {
            return;
        }
        if let Some(start) = open.cycle_start {
            open.index = start;
        } else {
            self.latest = Some(open.path.phase);
            self.count += 1;
            self.open = None;
        }
    }

    /// The rounds that have only their challenge. After its first lap, a path that repeats forever
    /// shows one challenge at a time.
    pub fn pending(&self) -> Vec<Round> {
        let Some(OpenPath { path, first_round, index, .. }) = &self.open else { return Vec::new() };
        let is_first_lap = self.history.rounds.len() - first_round == *index;
        let next = usize::from(!self.history.is_over());
        let end = if is_first_lap { path.steps.len() } else { index + next };
        (*index..end).map(|it| self.round(path.challenge(it, path.his_start()), None)).collect()
    }

    /// The rounds of the first lap of a path that repeats forever.
    pub fn repeated(&self) -> Option<Range<usize>> {
        let OpenPath { path, cycle_start, first_round, .. } = self.open.as_ref()?;
        Some(first_round + (*cycle_start)?..first_round + path.steps.len())
    }

    fn round(&self, challenge: Challenge, answer: Option<Successor>) -> Round {
        Round { path: Some(self.count), ..self.problem.round(challenge, answer) }
    }
}
