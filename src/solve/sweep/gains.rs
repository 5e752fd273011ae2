//! The exact gain and bias of a position, both in one whole number that a float holds.
//!
//! A score is the rank of the gain times a *stride*, plus ⌊bias · *scale*⌋. Biases under one gain
//! are multiples of one over its denominator, and the scale is at least that denominator. So adding
//! a weight times the scale gives numbers that are in the order of gain, and then of weight and bias.

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::game::arena::PositionId;
use crate::index::{Id, IdVec, Interner, define_id};
use crate::number::Value;
use crate::solve::functional_graph::{Piece, backwards_by_height};
use crate::solve::optimistic_iteration::Round;
use crate::solve::ranks::ranked;

define_id!(GainId);

/// Sums and products of whole numbers are exact while they stay below this.
const EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
/// Estimates tend to differ by whole numbers. This shift keeps such a difference far from where it
/// would be rounded the wrong way.
const SHIFT: f64 = 0.382;

pub struct Gains {
    pub scale: f64,
    stride: f64,
    /// The distinct gains, in ascending order from 0.
    means: Vec<RBig>,
    /// What a weight of 1 stands for.
    unit: RBig,
}

/// A gain in floats.
struct Mean {
    numerator: f64,
    denominator: f64,
    /// The estimate of a position whose bias is 0.
    origin: f64,
}

impl Gains {
    /// Turns finite `estimates` into the scores that the `rounds` give, unless those are too large.
    /// A bias is fixed only up to a constant for each cycle, and that is taken from the estimate.
    pub fn encode(
        rounds: &[Round],
        estimates: &mut [f64],
        unit: RBig,
        weights: &[f64],
    ) -> Option<Self> {
        let (exact, means, gain_of) = evaluate(rounds, estimates);
        let largest = |numbers: &mut dyn Iterator<Item = f64>| {
            numbers.filter(|number| number.is_finite()).map(f64::abs).fold(0.0, f64::max)
        };
        let scale = largest(&mut means.iter().map(|mean| mean.denominator));
        let weight = largest(&mut weights.iter().copied());
        let biases = estimates.iter().zip(&gain_of);
        let bias = largest(&mut biases.map(|(bias, &gain)| bias / means[gain].denominator));
        let stride = 2.0 * scale * (bias.ceil() + weight + 1.0);
        if stride * (means.len() + 1) as f64 >= EXACT {
            return None;
        }

        let (rank_of, sorted) = ranked::<_, GainId>(&exact);
        for (score, &gain) in estimates.iter_mut().zip(&gain_of) {
            if score.is_finite() {
                let scaled = times(*score as i64, scale as i64, means[gain].denominator as i64);
                *score = rank_of[gain].index() as f64 * stride + scaled as f64;
            }
        }
        Some(Self { scale, stride, means: sorted, unit })
    }

    pub fn gain(&self, score: f64) -> Value {
        Value::of(&self.means[self.rank(score)] * &self.unit)
    }

    pub fn bias(&self, score: f64) -> Value {
        let rank = self.rank(score);
        let scaled = IBig::from((score - rank as f64 * self.stride) as i64);
        let denominator = self.means[rank].denominator();
        let numerator = RBig::from_parts(scaled * denominator, (self.scale as u64).into()).ceil();
        Value::of(RBig::from_parts(numerator, denominator.clone()) * &self.unit)
    }

    fn rank(&self, score: f64) -> usize {
        (score / self.stride).round() as usize
    }
}

/// ⌊`number` · `numerator` / `denominator`⌋, where the product alone might overflow.
fn times(number: i64, numerator: i64, denominator: i64) -> i64 {
    let rest = number.rem_euclid(denominator);
    number.div_euclid(denominator) * numerator + rest * numerator / denominator
}

/// Gives the distinct gains, exactly and in floats, and the gain of each position. Each finite
/// estimate becomes the bias times the denominator of the gain.
fn evaluate(
    rounds: &[Round],
    estimates: &mut [f64],
) -> (IdVec<GainId, RBig>, IdVec<GainId, Mean>, Vec<GainId>) {
    let mut exact = Interner::<GainId, RBig>::default();
    let mut means = IdVec::default();
    // Where a play ends, the score must stay 0.
    exact.intern(RBig::ZERO);
    let zero = means.push(Mean { numerator: 0.0, denominator: 1.0, origin: 0.0 });
    let mut gain_of = vec![zero; rounds.len()];
    let successor = |at: PositionId| rounds[at.index()].target;
    backwards_by_height(rounds.len(), successor, |piece| match piece {
        Piece::End(_) => {}
        Piece::Step(at) => {
            let Round { weight, target } = rounds[at.index()];
            let gain = gain_of[target.index()];
            let Mean { numerator, denominator, .. } = means[gain];
            gain_of[at.index()] = gain;
            estimates[at.index()] =
                f64::from(weight) * denominator - numerator + estimates[target.index()];
        }
        Piece::Cycle(positions) => {
            let first = positions[0].index();
            let lap: u64 = positions.iter().map(|at| rounds[at.index()].weight as u64).sum();
            let gain = exact.intern(RBig::from_parts(lap.into(), positions.len().into()));
            if gain.index() == means.len() {
                means.push(Mean {
                    numerator: exact[gain].numerator().to_f64().value(),
                    denominator: exact[gain].denominator().to_f64().value(),
                    origin: estimates[first],
                });
            }
            let Mean { denominator, origin, .. } = means[gain];
            gain_of[first] = gain;
            estimates[first] = ((estimates[first] - origin) * denominator + SHIFT).floor();
        }
    });
    (exact.into_keys(), means, gain_of)
}
