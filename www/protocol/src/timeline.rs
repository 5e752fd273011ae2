//! Where a play stands after some of its moves. A step of the playback is one move.

use ltsdist::Side;

use super::moves::DrawnMove;
use super::play::UnrolledPlay;

/// Where a step of the playback is in the play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Start,
    /// The challenge of this round has been made.
    Challenge(usize),
    /// This round is complete.
    Answer(usize),
    /// After the last round of a play that does not cycle.
    End,
}

impl UnrolledPlay {
    pub fn move_count(&self) -> usize {
        self.timeline.len() - 1
    }

    pub fn moment(&self, step: usize) -> Moment {
        match step {
            0 => Moment::Start,
            _ if step > self.move_count() => Moment::End,
            _ if self.begun(step) > self.begun(step - 1) => Moment::Challenge(self.begun(step) - 1),
            _ => Moment::Answer(self.completed(step) - 1),
        }
    }

    /// The move that `step` makes.
    pub fn move_at(&self, step: usize) -> Option<&DrawnMove> {
        match self.moment(step) {
            Moment::Challenge(round) => Some(&self.rounds[round].challenge),
            Moment::Answer(round) => self.rounds[round].answer.as_ref(),
            Moment::Start | Moment::End => None,
        }
    }

    /// The round of the latest move at `step`.
    pub fn round(&self, step: usize) -> Option<usize> {
        match self.moment(step.min(self.move_count())) {
            Moment::Challenge(round) | Moment::Answer(round) => Some(round),
            Moment::Start | Moment::End => None,
        }
    }

    /// How many rounds have their challenge at `step`.
    pub fn begun(&self, step: usize) -> usize {
        self.timeline[step.min(self.move_count())].begun
    }

    /// How many rounds are complete at `step`.
    pub fn completed(&self, step: usize) -> usize {
        self.timeline[step.min(self.move_count())].completed
    }

    /// The step that completes `round`.
    pub fn step_of(&self, round: usize) -> usize {
        self.timeline.partition_point(|counts| counts.completed <= round)
    }

    /// Whether `round` is the deciding one, and is complete at `step`.
    pub fn is_decided_by(&self, round: usize, step: usize) -> bool {
        self.deciding == Some(round) && round < self.completed(step)
    }

    /// The moves that are made on `side` from round `first` up to `step`.
    pub fn moves(&self, side: Side, first: usize, step: usize) -> impl Iterator<Item = &DrawnMove> {
        let is_made =
            move |&index: &usize| self.rounds[index].side == side || index < self.completed(step);
        (first..self.begun(step))
            .filter(is_made)
            .filter_map(move |index| self.rounds[index].move_on(side))
    }

    /// The state of the system on `side` at `step`.
    pub fn state(&self, side: Side, step: usize) -> usize {
        let [left, right] = self.start;
        self.moves(side, 0, step).last().map_or(side.pick(left, right), |latest| latest.to)
    }
}
