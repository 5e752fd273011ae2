//! The moves of two systems, and the weight of a round.

use std::collections::BTreeSet;

use ltsdist::{Distance, LabelDistance, Options, Table};

use super::rules::{LEFT, RIGHT};
use crate::support::{Step, System};

/// An action with a range of weights. A number x is the range from x to x.
#[derive(Clone, Copy)]
pub struct Label<'a> {
    action: &'a str,
    low: f64,
    high: f64,
}

impl<'a> Label<'a> {
    /// Reads a label such as `a`, `a:1/2` or `a:[0,inf]`.
    pub fn new(text: &'a str) -> Self {
        let (action, weight) = text.split_once(':').unwrap_or((text, "0"));
        let weight = weight.trim_matches(['[', ']']);
        let ends = weight.split_once(',').unwrap_or((weight, weight));
        let [low, high] = <[_; 2]>::from(ends).map(|end| {
            let (above, below) = end.split_once('/').unwrap_or((end, "1"));
            above.parse::<f64>().expect("a number") / below.parse::<f64>().expect("a number")
        });
        Self { action, low, high }
    }

    pub fn is_inside(self, other: Self) -> bool {
        self.action == other.action && other.low <= self.low && self.high <= other.high
    }
}

pub struct Moves<'a> {
    pub options: &'a Options,
    pub initial: [usize; 2],
    pub state_counts: [usize; 2],
    /// Both systems as they are in a round whose challenge is on the left, and on the right.
    systems: [[System; 2]; 2],
}

impl<'a> Moves<'a> {
    pub fn new(systems: [&System; 2], options: &'a Options) -> Self {
        let is_known = options.table == Table::default() && options.hide.is_empty();
        assert!(is_known, "the naive solver has no tables, and only ‘tau’ is silent");
        let in_round = |challenged: usize, system: &System| {
            let mut system = system.clone();
            if options.modal {
                system.transitions.retain(|step| challenged == LEFT || !step.1.starts_with('?'));
                system = system.relabelled(|label| label.trim_start_matches('?'));
            }
            if options.weak { saturated(&system) } else { system }
        };
        Self {
            options,
            initial: systems.map(|system| system.initial),
            state_counts: systems.map(|system| system.states),
            systems: [LEFT, RIGHT].map(|side| systems.map(|system| in_round(side, system))),
        }
    }

    /// The label and the target of each challenge from a `state` on this `side`.
    pub fn challenges(&self, side: usize, state: usize) -> Vec<(&'static str, usize)> {
        self.systems[side][side].successors(state).collect()
    }

    /// The weight and the target of each answer from a `state` to a `challenge` on this `side`.
    pub fn answers(&self, side: usize, challenge: &str, state: usize) -> Vec<(f64, usize)> {
        let answers = self.systems[side][1 - side].successors(state);
        answers.map(|(answer, to)| (self.weight(orient(side, [challenge, answer])), to)).collect()
    }

    fn weight(&self, labels: [&str; 2]) -> f64 {
        let [left, right] = labels.map(Label::new);
        if self.options.weak && labels.contains(&"tau") {
            return if left.action == right.action { 0. } else { f64::INFINITY };
        }
        // An infinite end inside an infinite end gives NaN here, which `max` ignores.
        let (below, above) = (right.low - left.low, left.high - right.high);
        match (self.options.distance, self.options.labels) {
            (Distance::Discrete | Distance::Cantor, _) if left.is_inside(right) => 0.,
            (Distance::Discrete | Distance::Cantor, _) => f64::INFINITY,
            (Distance::MaxLead, _) if left.action == right.action => above,
            (Distance::MaxLead, _) => f64::INFINITY,
            (_, LabelDistance::Mismatch) => f64::from(!left.is_inside(right)),
            _ if left.action != right.action => f64::INFINITY,
            (_, LabelDistance::Excess) => above.max(0.),
            (_, LabelDistance::Absolute) => above.max(below).max(0.),
            (_, other) => panic!("the naive solver has no label distance {other} yet"),
        }
    }
}

/// Turns the maximizer's and the minimizer's item into the left and the right one, or back.
pub fn orient<T>(challenged: usize, [hers, his]: [T; 2]) -> [T; 2] {
    if challenged == LEFT { [hers, his] } else { [his, hers] }
}

/// The system with each weak move as a transition, the empty moves included.
pub fn saturated(system: &System) -> System {
    let empty = (0..system.states).map(|state| (state, "tau", state));
    let mut moves: BTreeSet<Step> = empty.chain(system.transitions.iter().copied()).collect();
    loop {
        let mut longer = moves.clone();
        for &(from, first, middle) in &moves {
            for &(_, second, to) in moves.range((middle, "", 0)..(middle + 1, "", 0)) {
                if first == "tau" || second == "tau" {
                    longer.insert((from, if first == "tau" { second } else { first }, to));
                }
            }
        }
        if longer.len() == moves.len() {
            return System { transitions: moves.into_iter().collect(), ..*system };
        }
        moves = longer;
    }
}
