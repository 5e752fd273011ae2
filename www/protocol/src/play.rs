//! A play, unrolled and counted up, so that showing any round of it costs nothing.

use std::ops::Range;

use ltsdist::Side;
use ltsdist::unstable::explain::{Calculation, Number};
use serde::{Deserialize, Serialize};

use super::contest::Contest;
use super::moves::DrawnMove;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnrolledPlay {
    /// The distance, or else the lower end of its interval.
    pub value: Number,
    /// The interval, if the distance is not known exactly.
    pub interval: Option<Number>,
    /// Whether a later stage could tighten the interval.
    pub is_tightening: bool,
    /// The value as [`ltsdist::Value`] spells it, however long that is.
    pub exact: String,
    /// Whether the distance is known to be at most the bound of the request.
    pub is_within_bound: bool,
    /// The left and the right state before the first round.
    pub start: [usize; 2],
    pub rounds: Vec<Round>,
    /// How far the rounds have got before the first move, and after each.
    pub timeline: Vec<RoundCounts>,
    pub ending: Ending,
    /// In a linear game, the rounds that the maximizer's last path repeats forever.
    pub repeated: Option<Range<usize>>,
    /// The round from which the value is certain, if there is one.
    pub deciding: Option<usize>,
    /// Without a contest, this is the optimal play.
    pub contest: Option<Contest>,
    /// The calculation of the utility, once that is known.
    pub calculation: Option<Calculation>,
    /// The engine's warnings, in the words of the command line.
    pub warnings: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RoundCounts {
    /// How many rounds have their challenge.
    pub begun: usize,
    /// How many rounds have their challenge and their answer.
    pub completed: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    /// The play ends with the last round.
    Stops,
    /// The rounds from `start` on repeat every `length`.
    Cycles { start: usize, length: usize },
    /// The play is too long to be shown whole.
    CutShort,
    /// It is a person's turn. The last rounds may be only challenges.
    Open,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// The side of the challenge.
    pub side: Side,
    pub challenge: DrawnMove,
    pub answer: Option<DrawnMove>,
    pub is_switch: bool,
    pub is_ready: bool,
    /// In a linear game, the first round of the path that this round belongs to.
    pub path_start: Option<usize>,
    pub weight: Number,
    /// The weight after any discount.
    pub term: Number,
    /// The sum of the terms so far. Under the maximum lead it is the lead.
    pub sum: Number,
    /// The value of the play so far.
    pub running: Number,
}

impl Round {
    /// The move that is made on `side`, by either player.
    pub fn move_on(&self, side: Side) -> Option<&DrawnMove> {
        if side == self.side { Some(&self.challenge) } else { self.answer.as_ref() }
    }
}

impl UnrolledPlay {
    /// The value, or its interval.
    pub fn distance(&self) -> &Number {
        self.interval.as_ref().unwrap_or(&self.value)
    }

    /// Whether `round` only repeats a part of the maximizer's infinite path.
    pub fn is_repetition(&self, round: usize) -> bool {
        self.repeated.as_ref().is_some_and(|repeated| round >= repeated.end)
    }

    /// What the play comes to, once that is known.
    pub fn utility(&self) -> Option<&Number> {
        match &self.contest {
            Some(contest) => contest.utility.as_ref(),
            None => Some(&self.value),
        }
    }
}
