//! The worths of a person's moves, which may leave the computer's plan. Each has an interval of its
//! own.

use std::collections::BTreeSet;
use std::sync::Arc;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::answers::Answers;
use super::interval::Interval;
use super::systems::Systems;
use crate::game::{Distance, Limit, Phase, Problem, Side};
use crate::lts::StateId;
use crate::number::Value;
use crate::strategy::{Path, Plan};

/// One move, or all the ends of one path together, get one part in this many of a game's work.
const SHARE: usize = 32;

/// What is known of the rest of a play.
#[derive(Clone)]
pub struct Estimate {
    /// The worth of the `plan`.
    pub lower: Value,
    pub upper: Value,
    pub plan: Arc<Plan>,
    /// The lead before the plan begins.
    pub lead: RBig,
}

/// A path to which the maximizer adds nothing more.
pub struct CompletePath {
    pub answers: Answers,
    /// An estimate of her next path from each state and lead in which the `answers` can end.
    pub later: Vec<Estimate>,
}

/// The side, the phase and the transitions of each path, the states before them, and the lead.
type Key = (Vec<(Side, Phase, Vec<u32>)>, [StateId; 2], RBig);

pub struct Worths {
    systems: Arc<Systems>,
    work: usize,
    known: FxHashMap<Key, Estimate>,
}

impl Estimate {
    pub fn of(interval: &Interval) -> Self {
        let Interval { lower, upper, plan, lead, .. } = interval;
        Self {
            lower: lower.clone(),
            upper: upper.clone(),
            plan: Arc::clone(plan),
            lead: lead.clone(),
        }
    }

    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }

    /// Whether the maximizer's plan begins with this `path`.
    fn extends(&self, path: &Path) -> bool {
        let planned = &self.plan.path;
        planned.side == path.side && planned.steps.starts_with(&path.steps)
    }
}

impl Worths {
    pub(super) fn new(systems: &Arc<Systems>, total_work: usize) -> Self {
        Self { systems: Arc::clone(systems), work: total_work / SHARE, known: FxHashMap::default() }
    }

    /// The estimate if the maximizer goes on from this `path`. The `wider` estimate is that of a
    /// prefix of the path.
    pub fn of_path(&mut self, path: &Path, wider: &Estimate) -> Estimate {
        if wider.extends(path) {
            return wider.clone();
        }
        self.estimate(vec![path.clone()], &wider.lead, wider.upper.clone(), None, self.work)
    }

    /// The outcome if the maximizer repeats the `path` forever from the step `start` on.
    pub fn of_lasso(
        &self,
        path: &Path,
        start: usize,
        wider: &Estimate,
    ) -> Result<CompletePath, Limit> {
        self.complete(Plan::lasso(path.clone(), start), &wider.lead, Vec::new())
    }

    /// The outcome if the maximizer ends the `path` as it stands.
    pub fn of_ending(&mut self, path: &Path, wider: &Estimate) -> Result<CompletePath, Limit> {
        let problem = Arc::clone(&self.systems.problem);
        let game = problem.options.game;
        let mut plan = Plan::ending(path.clone());
        let mut later = Vec::new();
        if game.paths_after(path.phase).next().is_some() {
            let ends = ends(&problem, path, &wider.lead)?;
            let is_planned = wider.extends(path) && wider.plan.path.steps.len() == path.steps.len();
            for (his, lead) in &ends {
                let start = path.side.orient([path.end(), *his]);
                let openings = Path::openings(game, start, Some(path.phase));
                let planned = wider.plan.after(*his, lead).filter(|_| is_planned);
                let work = self.work / ends.len();
                later.push(self.estimate(openings, lead, Value::INFINITY, planned, work));
            }
        }
        plan.next.extend(later.iter().map(|it| (Some(it.lead.clone()), Arc::clone(&it.plan))));
        self.complete(plan, &wider.lead, later)
    }

    fn complete(
        &self,
        plan: Plan,
        lead: &RBig,
        later: Vec<Estimate>,
    ) -> Result<CompletePath, Limit> {
        let problem = &self.systems.problem;
        Ok(CompletePath {
            answers: Answers::new(problem, Arc::new(plan), lead, problem.budget())?,
            later,
        })
    }

    fn estimate(
        &mut self,
        paths: Vec<Path>,
        lead: &RBig,
        upper: Value,
        planned: Option<&Arc<Plan>>,
        work: usize,
    ) -> Estimate {
        let numbers = |path: &Path| path.steps.iter().map(|step| step.number).collect();
        let names = paths.iter().map(|path| (path.side, path.phase, numbers(path))).collect();
        let key = (names, paths[0].start, lead.clone());
        if let Some(known) = self.known.get(&key).filter(|it| it.is_exact() || planned.is_none()) {
            return known.clone();
        }
        let problem = &self.systems.problem;
        let mut interval = Interval::new(&self.systems, paths.clone(), lead.clone(), upper);
        let stopping = Plan::ending(paths[0].clone());
        interval.propose(Arc::new(stopping), usize::MAX);
        if let Some(plan) = planned {
            interval.propose(Arc::clone(plan), usize::MAX);
        }
        if problem.options.counts_first_round_only() {
            // With λ = 0 only the first step counts, so the lower end is the value.
            interval.upper = interval.lower.clone();
        }
        interval.tighten(work, work);
        let estimate = Estimate::of(&interval);
        self.known.insert(key, estimate.clone());
        estimate
    }
}

/// The states in which the minimizer's answers of finite weight to a finite `path` end, each with
/// its lead.
fn ends(problem: &Problem, path: &Path, lead: &RBig) -> Result<BTreeSet<(StateId, RBig)>, Limit> {
    let has_lead = problem.options.distance == Distance::MaxLead;
    let mut ends = BTreeSet::from([(path.his_start(), lead.clone())]);
    for index in 0..path.steps.len() {
        for (his, lead) in std::mem::take(&mut ends) {
            let challenge = path.challenge(index, his);
            for answer in problem.finite_answers(challenge) {
                let weight = problem.weight(challenge, answer);
                let added = weight.finite().filter(|_| has_lead).cloned().unwrap_or_default();
                ends.insert((answer.to, &lead + added));
            }
            problem.budget().check(ends.len(), 0)?;
        }
    }
    Ok(ends)
}
