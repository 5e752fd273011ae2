//! The maximizer's strategy in a linear game whose weights add up.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use dashu_ratio::RBig;

use super::linear::Path;
use crate::game::{Challenge, Distance, Problem};
use crate::lts::{StateId, Successor};

/// A path, and how the maximizer goes on once it is answered.
pub struct Plan {
    pub path: Path,
    /// The step from which the path repeats forever, if it does.
    pub cycle_start: Option<usize>,
    /// The maximizer's plans from the states that the answers can end in, each for one lead or for
    /// any. Where none fits, she stops.
    pub next: Vec<(Option<RBig>, Arc<Plan>)>,
}

impl Plan {
    /// The plan in which the maximizer stops after the `path`.
    pub fn ending(path: Path) -> Self {
        Self { path, cycle_start: None, next: Vec::new() }
    }

    /// The plan that repeats the `path` forever from one of its steps on, which starts where the
    /// path ends.
    pub fn lasso(path: Path, cycle_start: usize) -> Self {
        Self { path, cycle_start: Some(cycle_start), next: Vec::new() }
    }

    /// The next plan, if the minimizer's answers end in the state `his` with this `lead`.
    pub fn after(&self, his: StateId, lead: &RBig) -> Option<&Arc<Self>> {
        let start = self.path.side.orient([self.path.end(), his]);
        let mut fitting =
            self.next.iter().filter(|(own, _)| own.as_ref().is_none_or(|own| own == lead));
        fitting.find_map(|(_, next)| (next.path.start == start).then_some(next))
    }

    fn depends_on_lead(&self) -> bool {
        self.next.first().is_some_and(|(lead, _)| lead.is_some())
    }
}

/// A plan is dropped without recursion, as a play may have more paths than the stack has frames.
impl Drop for Plan {
    fn drop(&mut self) {
        while let Some((_, next)) = self.next.pop() {
            if let Some(mut plan) = Arc::into_inner(next) {
                self.next.append(&mut plan.next);
            }
        }
    }
}

/// How far the minimizer has answered a plan.
#[derive(Clone)]
pub struct Place {
    pub plan: Arc<Plan>,
    /// The index of the step that the minimizer has to answer.
    pub index: usize,
    pub his: StateId,
    /// The lead so far, if the maximizer's next path depends on it, and else 0.
    lead: RBig,
}

impl Place {
    /// The place before the first answer. The `lead` is 0 under any distance but the maximum lead.
    pub fn start(plan: &Arc<Plan>, lead: &RBig) -> Self {
        let lead = if plan.depends_on_lead() { lead.clone() } else { RBig::ZERO };
        Self { plan: Arc::clone(plan), index: 0, his: plan.path.his_start(), lead }
    }

    /// The challenge that has to be answered, unless the maximizer has stopped.
    pub fn challenge(&self) -> Option<Challenge> {
        let path = &self.plan.path;
        (self.index < path.steps.len()).then(|| path.challenge(self.index, self.his))
    }

    /// The place after an `answer` of finite weight to its `challenge`.
    pub fn after(&self, problem: &Problem, challenge: Challenge, answer: Successor) -> Self {
        let mut place = Self { index: self.index + 1, his: answer.to, ..self.clone() };
        if problem.options.distance == Distance::MaxLead && self.plan.depends_on_lead() {
            place.lead += problem.weight(challenge, answer).finite().unwrap_or(&RBig::ZERO);
        }
        if place.index < self.plan.path.steps.len() {
            return place;
        }
        match self.plan.cycle_start {
            Some(index) => Self { index, ..place },
            None => match self.plan.after(place.his, &place.lead) {
                Some(next) => Self::start(next, &place.lead),
                None => place,
            },
        }
    }

    fn key(&self) -> impl Eq + Hash {
        (Arc::as_ptr(&self.plan), self.index, self.his, &self.lead)
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Place {}

impl Hash for Place {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Phase, Side};

    #[test]
    fn a_plan_of_many_paths_is_dropped_without_recursion() {
        let start = [StateId::default(); 2];
        let path = Path { side: Side::Left, phase: Phase::Free, start, steps: Vec::new() };
        let last = Arc::new(Plan::ending(path.clone()));
        let first = (0..200_000).fold(Arc::clone(&last), |next, _| {
            Arc::new(Plan { path: path.clone(), cycle_start: None, next: vec![(None, next)] })
        });
        drop(first);
        assert_eq!(Arc::strong_count(&last), 1);
    }
}
