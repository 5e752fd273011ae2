//! The running value of a play.

use dashu_ratio::RBig;

use super::options::{Distance, Options};
use super::round::Play;
use crate::number::Value;

/// Sums up the weights of a play as its distance does, one round at a time.
#[derive(Clone, Debug)]
pub struct Tally {
    distance: Distance,
    lambda: RBig,
    rounds: usize,
    /// What the next weight is multiplied by.
    discount: RBig,
    sum: Value,
    running: Value,
}

impl Tally {
    /// The tally before the first round.
    pub fn new(options: &Options) -> Self {
        let distance = options.distance;
        let lambda = if distance == Distance::Discounted { &options.lambda.0 } else { &RBig::ONE };
        Self {
            distance,
            lambda: lambda.clone(),
            rounds: 0,
            discount: RBig::ONE,
            sum: Value::ZERO,
            running: Value::ZERO,
        }
    }

    /// The utility of a whole play.
    pub(crate) fn of_play(play: &Play, options: &Options) -> Value {
        let mut tally = Self::new(options);
        for round in &play.stem {
            tally.record(&round.weight);
        }
        if play.cycle.is_empty() {
            return tally.utility(Value::ZERO);
        }
        let before_cycle = tally.clone();
        for round in &play.cycle {
            tally.record(&round.weight);
        }
        tally.repeating_since(&before_cycle)
    }

    /// Counts one more round, and returns its weight after any discount.
    pub fn record(&mut self, weight: &Value) -> Value {
        let term = self.term(weight);
        self.discount *= &self.lambda;
        self.rounds += 1;
        self.sum = self.sum.plus(&term);
        let share = RBig::ONE / RBig::from(self.rounds);
        let so_far = self.running.clone();
        self.running = match self.distance {
            Distance::Discrete | Distance::Pointwise => so_far.max(weight.clone()),
            Distance::Discounted => self.sum.clone(),
            Distance::LimitAverage => self.sum.times(&share),
            Distance::Cantor if *weight == Value::ZERO => so_far,
            Distance::Cantor => so_far.max(Value::of(share)),
            Distance::MaxLead => so_far.max(self.sum.abs()),
        };
        term
    }

    /// What the next round would add to the sum.
    pub(crate) fn term(&self, weight: &Value) -> Value {
        weight.times(&self.discount)
    }

    pub(crate) fn round_count(&self) -> usize {
        self.rounds
    }

    /// The value of the rounds so far. Under the limit average it is their mean.
    pub fn running(&self) -> &Value {
        &self.running
    }

    /// The sum of the weights so far, after any discount. Under the maximum lead it is the lead.
    pub fn sum(&self) -> &Value {
        &self.sum
    }

    /// The utility of the play that repeats the rounds since `earlier` forever.
    fn repeating_since(&self, earlier: &Self) -> Value {
        let length = self.rounds - earlier.rounds;
        let lap = self.sum.plus(&earlier.sum.map(|sum| -sum));
        match self.distance {
            Distance::Discounted => {
                let laps = RBig::ONE / (RBig::ONE - self.lambda.pow(length as isize));
                earlier.sum.plus(&lap.times(&laps))
            }
            Distance::LimitAverage => lap.times(&(RBig::ONE / RBig::from(length))),
            Distance::MaxLead if lap != Value::ZERO => Value::INFINITY,
            _ => self.running.clone(),
        }
    }

    /// The utility of the whole play, if the solver gives the rest of it the value `rest`.
    pub(crate) fn utility(&self, rest: Value) -> Value {
        match self.distance {
            Distance::Discounted => self.sum.plus(&rest.times(&self.discount)),
            Distance::LimitAverage if self.sum.is_finite() => rest,
            // 1/(1 + k) for a mismatch k rounds from now becomes 1/(1 + k + rounds).
            Distance::Cantor => {
                let delayed = rest.map(|v| v / (RBig::ONE + v * RBig::from(self.rounds)));
                delayed.max(self.running.clone())
            }
            _ => rest.max(self.running.clone()),
        }
    }
}
