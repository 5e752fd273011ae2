//! One step of the subset construction with sums. Each answer of the minimizer has a *gap*: how its
//! sum stands against the bound that he has to keep.
//!
//! [`InvariantNode::his`](crate::strategy::InvariantNode::his) defines the gap for each distance. A
//! lower gap is better for him. Forgetting an answer or raising its gap only harms him, so a bound
//! that he keeps in spite of that is proven.

use std::cmp::Ordering;

use dashu_base::{Abs, BitTest};
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::work::{Undecided, Work};
use crate::game::arena::WeightId;
use crate::game::{Problem, Side};
use crate::index::{IdVec, sorted_set};
use crate::lts::{Letter, StateId, Successor};
use crate::number::Value;

/// One exact sum of short numbers, with the gap that it makes, costs this much work.
const UNITS_PER_SUM: usize = 32;
const UNITS_PER_COMPARISON: usize = 4;

/// An exact number, with a float that decides the comparisons that are not close.
#[derive(Clone)]
pub struct Gap {
    pub exact: Value,
    pub approx: f64,
}

impl Gap {
    pub fn new(exact: Value) -> Self {
        Self { approx: exact.finite().map_or(f64::INFINITY, RBig::to_f64_fast), exact }
    }

    /// A generous bound on the rounding error of the sum or the difference of the two floats.
    #[inline(always)]
    fn error(&self, other: &Self) -> f64 {
        1e-9 * (self.approx.abs() + other.approx.abs()) + 1e-200
    }

    #[inline(always)]
    pub fn compare(&self, other: &Self, work: &mut Work) -> Ordering {
        let error = self.error(other);
        match self.approx - other.approx {
            difference if difference > error => Ordering::Greater,
            difference if difference < -error => Ordering::Less,
            _ => self.compare_exactly(other, work),
        }
    }

    fn compare_exactly(&self, other: &Self, work: &mut Work) -> Ordering {
        if self.exact == other.exact {
            work.charge(1);
            return Ordering::Equal;
        }
        work.charge(UNITS_PER_COMPARISON + self.units_for_length() + other.units_for_length());
        self.exact.cmp(&other.exact)
    }

    /// The extra work of computing with a long number.
    fn units_for_length(&self) -> usize {
        let bits = |number: &RBig| number.numerator().bit_len() + number.denominator().bit_len();
        let words = self.exact.finite().map_or(0, bits) / 64;
        words.saturating_mul(4 + words / 16)
    }
}

/// The states that the minimizer's answers to a path can reach, in ascending order and with their
/// gaps.
pub type Gaps = [(StateId, Gap)];

/// What the minimizer has to achieve in one search.
pub enum Bound {
    /// Every weight must be finite.
    Finite,
    /// No gap needs to fall below the `floor`: from there, any finite weights can be paid forever.
    Discounted { bound: RBig, lambda: RBig, floor: Gap },
    /// A gap that is more than the `window` above the least one becomes ∞.
    LimitAverage { bound: RBig, window: RBig },
    /// `may_drift` is true as long as no finite upper end is known.
    MaxLead { bound: RBig, may_drift: bool },
}

impl Bound {
    pub fn value(&self) -> Option<&RBig> {
        match self {
            Self::Finite => None,
            Self::Discounted { bound, .. }
            | Self::LimitAverage { bound, .. }
            | Self::MaxLead { bound, .. } => Some(bound),
        }
    }

    /// The gap before the first round.
    pub fn first_gap(&self, lead: &RBig) -> Gap {
        Gap::new(match self {
            Self::Discounted { bound, .. } => Value::of(-bound),
            Self::MaxLead { .. } => Value::of(lead.clone()),
            Self::Finite | Self::LimitAverage { .. } => Value::ZERO,
        })
    }

    /// The gap that the next path starts with. It is 0 under the limit average, because no mean
    /// depends on rounds that are over.
    pub fn carried_over(&self, gap: &Gap) -> Gap {
        match self {
            Self::LimitAverage { .. } => Gap::new(Value::ZERO),
            _ => gap.clone(),
        }
    }

    /// The gap as a lead, if the distance is the maximum lead.
    pub fn lead(&self, gap: &Gap) -> Option<RBig> {
        gap.exact.finite().filter(|_| matches!(self, Self::MaxLead { .. })).cloned()
    }

    /// Whether the gap `ours` is at least as good for the minimizer as the `known` one.
    #[inline(always)]
    pub fn is_as_good(&self, ours: &Gap, known: &Gap, work: &mut Work) -> bool {
        match self {
            Self::MaxLead { .. } => ours.exact == known.exact,
            _ => ours.compare(known, work).is_le(),
        }
    }

    /// Whether `ours` has, for each `known` answer, one into the same state that is at least as
    /// good.
    #[inline(always)]
    pub fn covers(&self, known: &Gaps, ours: &Gaps, work: &mut Work) -> bool {
        let mut ours = ours.iter();
        known.iter().all(|(state, known)| {
            ours.any(|(own, gap)| own == state && self.is_as_good(gap, known, work))
        })
    }

    /// Whether each gap that counts is greater than it was `earlier` in the same state. The steps
    /// in between then raise it again each time that they are repeated.
    pub fn have_grown(&self, earlier: &Gaps, ours: &Gaps, work: &mut Work) -> bool {
        let mut earlier = earlier.iter();
        matches!(self, Self::Discounted { .. } | Self::LimitAverage { .. })
            && ours.iter().filter(|(_, gap)| gap.exact.is_finite()).all(|(state, gap)| {
                earlier.any(|(own, before)| own == state && gap.compare(before, work).is_gt())
            })
    }

    /// The minimizer's states and gaps after one more challenge on this `side`. Under the limit
    /// average, the challenge counts only if it `can_recur`, that is, if it lies on a cycle.
    #[inline(never)]
    pub fn after(
        &self,
        weights: &mut Weights,
        (side, step, can_recur): (Side, Successor, bool),
        before: &Gaps,
        work: &mut Work,
    ) -> Result<Vec<(StateId, Gap)>, Undecided> {
        let mut answers = Vec::new();
        for (his, gap) in before {
            for answer in weights.problem.moves(side.other()).answers(*his, step.letter) {
                work.spend(1)?;
                let weight = weights.id(side.orient([step.letter, answer.letter]));
                answers.extend(weight.map(|weight| (answer.to, gap, weight)));
            }
        }
        answers.sort_by_key(|&(state, ..)| state);
        let is_counted = match self {
            Self::Finite => false,
            Self::LimitAverage { .. } => can_recur,
            _ => true,
        };
        let mut sums = Vec::new();
        for rivals in answers.chunk_by(|one, other| one.0 == other.0) {
            let state = rivals[0].0;
            let terms = rivals.iter().map(|&(_, gap, weight)| [gap, &weights.all[weight]]);
            match self {
                _ if !is_counted => sums.push((state, Value::ZERO)),
                Self::MaxLead { .. } => {
                    let leads = terms.map(|terms| sum(terms, work)).collect::<Result<_, _>>()?;
                    sums.extend(sorted_set(leads).into_iter().map(|lead| (state, lead)));
                }
                _ => sums.push((state, least_sum(terms, work)?)),
            }
        }
        let ceiling = match self {
            Self::LimitAverage { window, .. } => {
                sums.iter().map(|(_, sum)| sum).min().map(|least| least.map(|least| least + window))
            }
            _ => None,
        };
        let gaps = sums.into_iter().filter_map(|(state, sum)| match &ceiling {
            _ if !is_counted => Some((state, Gap::new(sum))),
            Some(ceiling) if sum > *ceiling => Some((state, Gap::new(Value::INFINITY))),
            _ => Some((state, self.gap(sum, work)?)),
        });
        Ok(gaps.collect())
    }

    /// The next gap, from the `sum` of a gap and a weight. It is `None` if the sum breaks the
    /// bound.
    fn gap(&self, sum: Value, work: &mut Work) -> Option<Gap> {
        match self {
            Self::Finite => Some(Gap::new(sum)),
            Self::Discounted { lambda, floor, .. } => {
                let gap =
                    Gap::new(Value::of(sum.finite().filter(|&sum| *sum <= RBig::ZERO)? / lambda));
                Some(if gap.compare(floor, work).is_lt() { floor.clone() } else { gap })
            }
            Self::LimitAverage { bound, .. } => Some(Gap::new(sum.map(|sum| sum - bound))),
            Self::MaxLead { bound, .. } => {
                (sum.finite()?.clone().abs() <= *bound).then(|| Gap::new(sum))
            }
        }
    }
}

fn sum([gap, weight]: [&Gap; 2], work: &mut Work) -> Result<Value, Undecided> {
    work.spend(UNITS_PER_SUM + 2 * (gap.units_for_length() + weight.units_for_length()))?;
    Ok(gap.exact.plus(&weight.exact))
}

/// The least of some sums. Only those that floats cannot rule out are worked out exactly.
fn least_sum<'a>(
    terms: impl Iterator<Item = [&'a Gap; 2]> + Clone,
    work: &mut Work,
) -> Result<Value, Undecided> {
    let highest = terms.clone().map(|[a, b]| a.approx + b.approx + a.error(b));
    let ceiling = highest.fold(f64::INFINITY, f64::min);
    let mut least = Value::INFINITY;
    for [a, b] in terms {
        let is_ruled_out = a.approx + b.approx - a.error(b) > ceiling;
        if !is_ruled_out {
            least = least.min(sum([a, b], work)?);
        }
    }
    Ok(least)
}

/// The finite weights that a search has met.
pub struct Weights<'a> {
    problem: &'a Problem,
    ids: FxHashMap<[Letter; 2], Option<WeightId>>,
    all: IdVec<WeightId, Gap>,
}

impl<'a> Weights<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self { problem, ids: FxHashMap::default(), all: IdVec::default() }
    }

    fn id(&mut self, letters: [Letter; 2]) -> Option<WeightId> {
        let weight = || Some(self.problem.weights.between(letters)).filter(Value::is_finite);
        *self.ids.entry(letters).or_insert_with(|| Some(self.all.push(Gap::new(weight()?))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_that_floats_round_upwards_is_not_ruled_out() {
        let [a, b, c, d] = ["0.1", "0.2", "0.3000000000000000000001", "0"]
            .map(|number| Gap::new(number.parse().unwrap()));
        assert!(a.approx + b.approx > c.approx + d.approx);
        let least = least_sum([[&a, &b], [&c, &d]].into_iter(), &mut Work { left: 1000 });
        assert_eq!(least.ok(), "0.3".parse().ok());
    }
}
