//! The order of a story's moves. A step of the playback is one move.

use ltsdist::Side;
use ltsdist::document::Document;

use super::{Round, Story};

/// Where a step of the playback is in the story.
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

/// Only the first `complete` rounds have an answer, and none before its path is laid down.
pub fn of(rounds: &[Round], complete: usize) -> Vec<[usize; 2]> {
    let (mut timeline, mut answered) = (vec![[0, 0]], 0);
    for begun in 1..=rounds.len() {
        timeline.push([begun, answered]);
        let next_start = rounds.get(begun).and_then(|next| next.path_start);
        while next_start.is_none_or(|start| start == begun) && answered < begun.min(complete) {
            answered += 1;
            timeline.push([begun, answered]);
        }
    }
    timeline
}

impl Story {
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

    /// The round of the latest move at `step`.
    pub fn round(&self, step: usize) -> Option<usize> {
        match self.moment(step.min(self.move_count())) {
            Moment::Challenge(round) | Moment::Answer(round) => Some(round),
            Moment::Start | Moment::End => None,
        }
    }

    /// How many rounds have their challenge at `step`.
    pub fn begun(&self, step: usize) -> usize {
        self.timeline[step.min(self.move_count())][0]
    }

    /// How many rounds are complete at `step`.
    pub fn completed(&self, step: usize) -> usize {
        self.timeline[step.min(self.move_count())][1]
    }

    /// The step that completes `round`.
    pub fn step_of(&self, round: usize) -> usize {
        self.timeline.iter().take_while(|[_, completed]| *completed <= round).count()
    }

    /// The transitions that are taken on `side` from round `first` up to `step`.
    pub fn taken(&self, side: Side, first: usize, step: usize) -> impl Iterator<Item = usize> {
        let is_made =
            move |&index: &usize| self.rounds[index].side == side || index < self.completed(step);
        (first..self.begun(step))
            .filter(is_made)
            .filter_map(move |index| self.rounds[index].transition(side))
    }

    /// The state of the system on `side` at `step`.
    pub fn state(&self, document: &Document, side: Side, step: usize) -> usize {
        let latest = self.taken(side, 0, step).last();
        latest.map_or(self.start[side.pick(0, 1)], |latest| {
            document.drawing(side).transitions[latest].to
        })
    }
}
