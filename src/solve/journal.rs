//! What a solver did, step by step, for those who want to watch.

use serde::{Deserialize, Serialize};

use super::strategies::Subgame;
use super::strategy_iteration::Profile;
use crate::game::Player;
use crate::game::arena::PositionId;
use crate::index::IdVec;
use crate::number::Value;

/// A solver's record of its steps. The default one records nothing, and costs nothing.
#[derive(Default)]
pub struct Journal(Option<Vec<Entry>>);

pub struct Entry {
    pub event: Event<Value>,
    /// The values that this step found, or for a bound the leads that it settled.
    pub findings: Vec<(PositionId, Value)>,
    /// For an improvement under the limit average, the bias that goes with each finding.
    pub biases: Vec<Value>,
    /// For an improvement, what is now played.
    pub profile: Profile,
}

/// One kind of step, with values of type `V`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Event<V> {
    /// From the step's positions, the maximizer forces an infinite weight within this many rounds.
    Layer(u32),
    /// From the step's positions, the maximizer forces a weight of this much, and no more.
    Threshold(V),
    /// This player has changed moves for better ones.
    Improvement(Player),
    /// From the step's positions, the maximizer makes the lead drift off: upwards if `true`, and
    /// else downwards.
    Drift(bool),
    /// The minimizer keeps |lead| within the first bound, and even within the second.
    BoundHolds(V, V),
    /// The minimizer cannot keep the first bound, nor any below the second.
    BoundFails(V, V),
}

impl<V> Event<V> {
    pub(crate) fn map<W>(self, convert: impl Fn(V) -> W) -> Event<W> {
        match self {
            Self::Layer(rounds) => Event::Layer(rounds),
            Self::Threshold(weight) => Event::Threshold(convert(weight)),
            Self::Improvement(player) => Event::Improvement(player),
            Self::Drift(rises) => Event::Drift(rises),
            Self::BoundHolds(tried, least) => Event::BoundHolds(convert(tried), convert(least)),
            Self::BoundFails(tried, next) => Event::BoundFails(convert(tried), convert(next)),
        }
    }
}

impl Journal {
    pub fn recording() -> Self {
        Self(Some(Vec::new()))
    }

    pub fn into_entries(self) -> Vec<Entry> {
        self.0.unwrap_or_default()
    }

    /// Notes an event with the positions that it settles, unless there are none.
    pub fn settle(
        &mut self,
        event: impl FnOnce() -> Event<Value>,
        findings: impl Iterator<Item = (PositionId, Value)>,
    ) {
        if let Some(entries) = &mut self.0 {
            let findings: Vec<_> = findings.collect();
            if !findings.is_empty() {
                entries.push(Entry {
                    event: event(),
                    findings,
                    biases: Vec::new(),
                    profile: Profile::default(),
                });
            }
        }
    }

    /// Notes an attractor, one layer at a time. `utility` is the value of a layer.
    pub fn layers(
        &mut self,
        rounds: &IdVec<PositionId, Option<u32>>,
        utility: impl Fn(u32) -> Value,
    ) {
        let deepest = self.0.as_ref().and_then(|_| rounds.iter().flatten().max());
        for layer in 1..=deepest.copied().unwrap_or(0) {
            let won = rounds.ids().filter(|&position| rounds[position] == Some(layer));
            self.settle(|| Event::Layer(layer), won.map(|position| (position, utility(layer))));
        }
    }

    /// Notes that a `player` has improved the `profile`. `value` gives a position's value, and its
    /// bias if it has one.
    pub fn improvement(
        &mut self,
        player: Player,
        game: &Subgame,
        profile: &Profile,
        mut value: impl FnMut(PositionId) -> (Value, Option<Value>),
    ) {
        if let Some(entries) = &mut self.0 {
            let mut findings = Vec::new();
            let mut biases = Vec::new();
            for position in game.positions() {
                let (value, bias) = value(position);
                findings.push((position, value));
                biases.extend(bias);
            }
            entries.push(Entry {
                event: Event::Improvement(player),
                findings,
                biases,
                profile: profile.clone(),
            });
        }
    }
}
