//! A proven interval around a value, and the searches that tighten it.
//!
//! The lower end is always the exact worth of a plan, and the upper end has an invariant or was
//! given. So the order of the searches matters only to the speed. Most try the lower end itself as
//! the bound, which either proves it or yields a better plan. Where that is too much work, or goes
//! on yielding slightly better ones, a bound inside the interval is tried.

use std::sync::Arc;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::answers::Answers;
use super::gaps::{Bound, Gap};
use super::search::{Safe, Search};
use super::systems::Systems;
use super::work::{Undecided, Work};
use crate::game::{Distance, Play};
use crate::number::Value;
use crate::strategy::{Invariant, Path, Plan};

/// A search gets this much work at first. The allowance grows by [`GROWTH`] when it is not enough.
const FIRST_ALLOWANCE: usize = 1 << 16;
const GROWTH: usize = 4;
/// After this many better plans in a row, the interval is halved.
const PLANS_PER_BISECTION: usize = 2;
/// An interval is *close* once its width is at most one part in this many of its upper end. It then
/// gets only [`SEARCHES_WHEN_CLOSE`] more searches to make the ends meet.
const CLOSE: u32 = 1_000_000_000;
const SEARCHES_WHEN_CLOSE: usize = 24;
/// Without an upper end, a witness that repeats more rounds than this shows nothing new.
const MAX_UNBOUNDED_ROUNDS: usize = 100;
/// The windows that a limit-average search tries in turn, in quarters of the greatest weight. A
/// narrow window is less work.
const WINDOWS: [u16; 8] = [1, 2, 4, 8, 16, 32, 128, 512];

/// Bounds on the value of a game in which the maximizer must begin with one of the given `paths`.
pub struct Interval {
    systems: Arc<Systems>,
    paths: Vec<Path>,
    /// The lead before those paths.
    pub lead: RBig,
    pub lower: Value,
    /// The maximizer's plan that proves the lower end.
    pub plan: Arc<Plan>,
    /// The play of that plan against the minimizer's best answers.
    pub witness: Play,
    pub upper: Value,
    /// The proof of the upper end, or `None` while the upper end is still the one that was given.
    pub invariant: Option<Invariant>,
    /// A discounted gap means the same under every bound, so those searches share their findings.
    safe: Safe,
    schedule: Schedule,
}

#[derive(Default)]
struct Schedule {
    next: Trial,
    spent: usize,
    /// How often the allowance has grown.
    raises: u32,
    has_finite_answers: bool,
    better_plans: usize,
    close_searches: usize,
}

/// Which bound is tried.
#[derive(Clone, Copy, Default)]
enum Trial {
    #[default]
    Lower,
    Middle,
    /// A bound within the lowest 2⁻ⁿ of the interval, because the lower end itself was too much
    /// work.
    Near(u32),
    /// A bound close to the upper end, because even the lower half was too much work.
    Far,
}

enum Verdict {
    Kept,
    Broken,
}

impl Interval {
    /// Starts an interval below `upper`, which must be proven. There must be at least one path.
    pub(super) fn new(systems: &Arc<Systems>, paths: Vec<Path>, lead: RBig, upper: Value) -> Self {
        Self {
            systems: Arc::clone(systems),
            lower: Value::of(lead.clone().abs()),
            plan: Arc::new(Plan::ending(paths[0].clone())),
            witness: Play::default(),
            schedule: Schedule::default(),
            paths,
            lead,
            upper,
            invariant: None,
            safe: Safe::default(),
        }
    }

    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }

    /// Whether more of the `total` work could tighten the interval.
    pub(super) fn is_open(&self, total: usize) -> bool {
        // A gap is divided by λ, so there is no search for λ = 0.
        let has_gaps = !self.systems.problem.options.counts_first_round_only();
        has_gaps && !self.is_exact() && self.schedule.spent < total && !self.is_endless()
    }

    /// Whether the search seems to find better plans without end, which differ only in how often
    /// they go round a cycle.
    ///
    /// That happens where no plan attains the value. For example, if the maximizer gains 1 − 2⁻ⁿ by
    /// n laps of a loop and then leaving it, each further lap is a better plan.
    fn is_endless(&self) -> bool {
        let states = self.systems.problem.state_counts().iter().sum();
        let repeated_rounds = self.witness.stem.len().saturating_sub(states);
        let Schedule { close_searches, has_finite_answers, .. } = self.schedule;
        if self.upper.is_finite() {
            repeated_rounds > 0 && close_searches >= SEARCHES_WHEN_CLOSE
        } else {
            has_finite_answers && repeated_rounds > MAX_UNBOUNDED_ROUNDS
        }
    }

    /// Searches until it has spent this much of the `total`. Pausing changes nothing in the end.
    pub(super) fn tighten(&mut self, spent: usize, total: usize) {
        while self.is_open(total) && self.schedule.spent < spent {
            let allowance =
                FIRST_ALLOWANCE.saturating_mul(GROWTH.saturating_pow(self.schedule.raises));
            let allowance = allowance.min(total - self.schedule.spent);
            let mut work = Work { left: allowance };
            let is_close = self.is_close();
            let verdict = self.try_next(&mut work);
            // A search that gives up for another reason must not be repeated forever.
            let is_given_up = verdict.is_err();
            self.schedule.spent +=
                if is_given_up { allowance } else { (allowance - work.left).max(1) };
            self.schedule.close_searches += usize::from(is_close);
            self.schedule.advance(verdict, is_close);
        }
    }

    /// Takes over a `plan` that was found elsewhere, unless it is worth less than the lower end or
    /// evaluating it costs more than these `units`.
    pub(super) fn propose(&mut self, plan: Arc<Plan>, units: usize) {
        let _ = self.consider(plan, &mut Work { left: units }, Value::ge);
    }

    /// Takes the plan if its worth `beats` the lower end, and tells whether it has.
    fn consider(
        &mut self,
        plan: Arc<Plan>,
        work: &mut Work,
        beats: fn(&Value, &Value) -> bool,
    ) -> Result<bool, Undecided> {
        let mut answers = Answers::within(&self.systems.problem, plan, &self.lead, work)?;
        let worth = answers.value(&answers.start())?;
        if !beats(&worth, &self.lower) {
            return Ok(false);
        }
        self.witness = answers.play(work)?;
        self.plan = answers.plan;
        self.lower = worth;
        Ok(true)
    }

    fn try_next(&mut self, work: &mut Work) -> Result<Verdict, Undecided> {
        let options = &Arc::clone(&self.systems.problem).options;
        let lambda = &options.lambda.0;
        // An infinite weight is looked for first. Otherwise the search could find ever better plans
        // with finite weights, and never the infinite one.
        let may_be_infinite = !self.upper.is_finite() && !self.schedule.has_finite_answers;
        if may_be_infinite && matches!(self.schedule.next, Trial::Lower) {
            let verdict = self.try_bound(Bound::Finite, work)?.ok_or(Undecided)?;
            self.schedule.has_finite_answers = true;
            return Ok(verdict);
        }
        let weight = self.systems.greatest_weight(work)?;
        let bound = self.next_bound(&weight);
        let verdict = match options.distance {
            Distance::Discounted => {
                let floor = Gap::new(Value::of(-weight / (RBig::ONE - lambda)));
                self.try_bound(Bound::Discounted { bound, lambda: lambda.clone(), floor }, work)?
            }
            Distance::LimitAverage => {
                let windows =
                    WINDOWS.iter().map(|&quarters| &weight * RBig::from(quarters) / RBig::from(4));
                let bounds =
                    windows.map(|window| Bound::LimitAverage { bound: bound.clone(), window });
                let mut verdicts = bounds.map(|bound| self.try_bound(bound, work));
                verdicts.find_map(Result::transpose).transpose()?
            }
            _ => {
                self.try_bound(Bound::MaxLead { bound, may_drift: !self.upper.is_finite() }, work)?
            }
        };
        verdict.ok_or(Undecided)
    }

    /// Searches with one `bound`. It gives `None` if the search proposes a plan that gains nothing.
    fn try_bound(&mut self, bound: Bound, work: &mut Work) -> Result<Option<Verdict>, Undecided> {
        let fresh = &mut Safe::default();
        let safe = if matches!(bound, Bound::Discounted { .. }) { &mut self.safe } else { fresh };
        match Search::new(&self.systems, bound, safe, work).run(&self.paths, &self.lead)? {
            Ok(plan) => Ok(self.consider(plan, work, Value::gt)?.then_some(Verdict::Broken)),
            Err(invariant) => {
                let upper = match &invariant.bound {
                    Some(bound) => Value::of(bound.clone()),
                    None => self.bound_of_finite_plays(work)?,
                };
                if upper < self.upper {
                    self.upper = upper;
                    self.invariant = Some(invariant);
                }
                Ok(Some(Verdict::Kept))
            }
        }
    }

    /// What a play is worth if each round has the greatest finite weight.
    fn bound_of_finite_plays(&self, work: &mut Work) -> Result<Value, Undecided> {
        let options = &self.systems.problem.options;
        let weight = self.systems.greatest_weight(work)?;
        Ok(match options.distance {
            Distance::Discounted => Value::of(weight / (RBig::ONE - &options.lambda.0)),
            Distance::LimitAverage => Value::of(weight),
            _ => Value::INFINITY,
        })
    }

    /// The bound to try next. Inside the interval it is a short fraction, which keeps the gaps
    /// short.
    fn next_bound(&self, greatest_weight: &RBig) -> RBig {
        let lower = self.lower.finite().cloned().unwrap_or_default();
        let Some(upper) = self.upper.finite() else {
            return match self.schedule.next {
                Trial::Lower => lower,
                _ => lower * RBig::from(2) + greatest_weight,
            };
        };
        let at = |parts: u32, whole: RBig| &lower + (upper - &lower) * RBig::from(parts) / whole;
        match self.schedule.next {
            Trial::Lower => lower,
            // The plans may only tend to the value, which is then likely to be a short fraction.
            Trial::Middle if self.is_close() => RBig::simplest_in(lower, upper.clone()),
            Trial::Middle => RBig::simplest_in(at(1, RBig::from(3)), at(2, RBig::from(3))),
            Trial::Far => RBig::simplest_in(at(2, RBig::from(3)), at(5, RBig::from(6))),
            Trial::Near(halvings) => {
                let whole = RBig::from(2).pow(halvings as isize + 1);
                RBig::simplest_in(at(1, whole.clone()), at(2, whole))
            }
        }
    }

    fn is_close(&self) -> bool {
        let ends = self.lower.finite().zip(self.upper.finite());
        ends.is_some_and(|(lower, upper)| (upper - lower) * RBig::from(CLOSE) <= *upper)
    }
}

impl Schedule {
    fn advance(&mut self, verdict: Result<Verdict, Undecided>, is_close: bool) {
        self.next = match (self.next, verdict) {
            (Trial::Near(halvings), Ok(Verdict::Kept)) if !is_close => {
                Trial::Near((2 * halvings).min(16))
            }
            (Trial::Far, Ok(Verdict::Kept)) if !is_close => Trial::Far,
            (_, Ok(Verdict::Kept)) => Trial::Lower,
            (_, Ok(Verdict::Broken)) => {
                self.better_plans += 1;
                if self.better_plans.is_multiple_of(PLANS_PER_BISECTION) {
                    Trial::Middle
                } else {
                    Trial::Lower
                }
            }
            (Trial::Lower, Err(Undecided)) if !is_close => Trial::Near(1),
            (Trial::Near(1), Err(Undecided)) => Trial::Far,
            (_, Err(Undecided)) => {
                self.raises += 1;
                Trial::Lower
            }
        };
    }
}
