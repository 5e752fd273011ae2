//! The complete rounds of a play in progress.

use crate::game::{Options, Round, Tally};
use crate::number::Value;

pub struct History {
    pub rounds: Vec<Round>,
    /// The tally catches up only when a worth is needed, as a long discounted sum is slow.
    tally: Tally,
}

impl History {
    pub fn new(options: &Options) -> Self {
        Self { rounds: Vec::new(), tally: Tally::new(options) }
    }

    /// Whether an infinite weight has ended the play.
    pub fn is_over(&self) -> bool {
        self.rounds.last().is_some_and(|round| !round.weight.is_finite())
    }

    pub fn tally(&mut self) -> &Tally {
        for round in &self.rounds[self.tally.round_count()..] {
            self.tally.record(&round.weight);
        }
        &self.tally
    }

    /// The utility of the whole play, if the next round has this `weight` and the play after it has
    /// the value `rest`.
    pub fn worth(&mut self, weight: &Value, rest: Value) -> Value {
        let mut tally = self.tally().clone();
        tally.record(weight);
        tally.utility(rest)
    }
}
