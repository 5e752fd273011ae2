//! The optimal play, unrolled and counted up, so that showing any round of it costs nothing.
//! The worker writes the story and the page reads it.

mod narration;

pub use narration::{Phrase, narrate};

use ltsdist::document::Document;
pub use ltsdist::explain::Number;
use ltsdist::{Distance, Options, Play, Side, Tally, Value};
use serde::{Deserialize, Serialize};

/// A cycle is repeated up to this round.
const REPEATED_ROUNDS: usize = 240;
/// No more rounds are shown, however long the stem is.
const MAX_ROUNDS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Story {
    pub value: Number,
    pub rounds: Vec<Round>,
    pub ending: Ending,
    /// The round from which the value is certain, if there is one.
    pub deciding: Option<usize>,
    pub warnings: Vec<String>,
    /// The JSON of the `result` event.
    pub report: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    /// The play ends with the last round.
    Stops,
    /// The rounds from `start` on repeat every `length`.
    Cycles { start: usize, length: usize },
    /// The play is too long to be shown whole.
    CutShort,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// The side of the challenge.
    pub side: Side,
    pub challenge: usize,
    pub answer: Option<usize>,
    pub is_switch: bool,
    pub is_ready: bool,
    pub weight: Number,
    /// The weight after any discount.
    pub term: Number,
    /// The sum of the terms so far. Under the maximum lead it is the lead.
    pub sum: Number,
    /// The value of the play so far.
    pub running: Number,
}

impl Round {
    pub fn transition(&self, side: Side) -> Option<usize> {
        if side == self.side { Some(self.challenge) } else { self.answer }
    }
}

impl Story {
    /// Solves the document's game. The error is a sentence for the user.
    pub fn of(document: &Document) -> Result<Self, String> {
        let system = |side| {
            document.drawing(side).to_lts().map_err(|_| format!("the {side} system is unfinished"))
        };
        let (left, right, options) =
            (system(Side::Left)?, system(Side::Right)?, &document.settings);
        let mut solution = ltsdist::solve(&left, &right, options).map_err(|e| e.to_string())?;
        let play = solution.play().map_err(|limit| limit.to_string())?;
        let report = solution.report().map_err(|limit| limit.to_string())?;
        let (rounds, deciding) = unroll(&play, options, solution.value());
        let ending = match (play.stem.len(), play.cycle.len()) {
            (start, length) if start + length > MAX_ROUNDS => Ending::CutShort,
            (_, 0) => Ending::Stops,
            (start, length) => Ending::Cycles { start, length },
        };
        Ok(Self {
            value: Number::new(solution.value()),
            rounds,
            ending,
            deciding,
            warnings: solution.warnings(),
            report: serde_json::to_string(&report).map_err(|error| error.to_string())?,
        })
    }
}

/// The rounds to show, and the deciding one among them.
fn unroll(play: &Play, options: &Options, value: &Value) -> (Vec<Round>, Option<usize>) {
    let laps = REPEATED_ROUNDS.saturating_sub(play.stem.len()) / play.cycle.len().max(1);
    let count = (play.stem.len() + laps.max(2) * play.cycle.len()).min(MAX_ROUNDS);
    let all_rounds_count =
        matches!(options.distance, Distance::Discounted | Distance::LimitAverage);
    let has_deciding_round = !value.is_finite() || (!all_rounds_count && *value != Value::ZERO);
    let starts_left = options.game.depth().is_some() && !options.game.to_string().ends_with("-eq");

    let mut side = starts_left.then_some(Side::Left);
    let mut tally = Tally::new(options);
    let (mut rounds, mut deciding) = (Vec::new(), None);
    for round in play.rounds().take(count) {
        let term = tally.record(&round.weight);
        if has_deciding_round && tally.running() == value {
            deciding.get_or_insert(rounds.len());
        }
        rounds.push(Round {
            side: round.side,
            challenge: round.challenge,
            answer: round.answer,
            is_switch: side.replace(round.side) == Some(round.side.other()),
            is_ready: round.ready,
            weight: Number::new(&round.weight),
            term: Number::new(&term),
            sum: Number::new(tally.sum()),
            running: Number::new(tally.running()),
        });
    }
    (rounds, deciding)
}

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

impl Story {
    pub fn moment(&self, step: usize) -> Moment {
        match step.checked_sub(1).map(|moves| (moves / 2, moves % 2)) {
            None => Moment::Start,
            Some((round, _)) if round >= self.rounds.len() => Moment::End,
            Some((round, 0)) => Moment::Challenge(round),
            Some((round, _)) => Moment::Answer(round),
        }
    }

    /// How many rounds are complete at `step`.
    pub fn completed(&self, step: usize) -> usize {
        (step / 2).min(self.rounds.len())
    }

    /// The last transition that was taken on `side` by `step`, with its round.
    pub fn latest(&self, side: Side, step: usize) -> Option<(usize, usize)> {
        let begun = &self.rounds[..self.completed(step + 1)];
        begun.iter().enumerate().rev().find_map(|(index, round)| {
            let is_made = round.side == side || index < self.completed(step);
            Some((index, round.transition(side).filter(|_| is_made)?))
        })
    }

    /// The state of the system on `side` at `step`.
    pub fn state(&self, document: &Document, side: Side, step: usize) -> Option<usize> {
        let drawing = document.drawing(side);
        let latest = self.latest(side, step);
        latest.map_or(drawing.initial, |(_, transition)| Some(drawing.transitions[transition].to))
    }
}
