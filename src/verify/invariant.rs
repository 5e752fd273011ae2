//! Checks the upper end of a linear game whose weights add up.
//!
//! Along any path of the maximizer, each step leads from a node to answers that are as good as
//! those of another node. So each answer in a node continues one in the node before it, and by
//! König's lemma an infinite path has a single answer that passes through them all. The gaps of a
//! node are within the bound, so that answer is too. Under the limit average there are only
//! finitely many gaps, so the excess over the bound stays bounded and its mean tends to at most 0.

use std::cell::RefCell;

use dashu_base::Abs;
use dashu_ratio::RBig;
use petgraph::algo::has_path_connecting;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use super::refutation::{MAXIMIZER_GETS_MORE, Verdict, ensure};
use crate::game::{Challenge, Distance, Phase, Problem, Side};
use crate::index::Id;
use crate::lts::{StateId, Successor};
use crate::number::Value;
use crate::strategy::{Invariant, InvariantNode};

pub const BREAKS_THE_BOUND: &str = "a node of the invariant breaks the bound";

type Answers = [(StateId, Value)];

struct Checker<'a> {
    problem: &'a Problem,
    /// The distance and its bound, or `None` if only finiteness is checked. Every gap is then 0.
    objective: Option<(Distance, &'a RBig)>,
    nodes: FxHashMap<(Side, Phase, StateId), Vec<&'a Answers>>,
    systems: [DiGraph<(), ()>; 2],
    /// The greatest |weight| of all answers that were looked at.
    greatest_weight: RefCell<RBig>,
}

pub fn verify(problem: &Problem, invariant: &Invariant, upper: &Value) -> Verdict {
    let options = &problem.options;
    let mut checker = Checker {
        problem,
        objective: invariant.bound.as_ref().map(|bound| (options.distance, bound)),
        nodes: FxHashMap::default(),
        systems: Side::BOTH.map(|side| graph(problem, side)),
        greatest_weight: RefCell::default(),
    };
    for InvariantNode { side, phase, hers, his } in &invariant.nodes {
        ensure(checker.is_within_bound(his), BREAKS_THE_BOUND)?;
        checker.nodes.entry((*side, *phase, *hers)).or_default().push(his);
    }
    let first_gap = match checker.objective {
        Some((Distance::Discounted, bound)) => Value::of(-bound),
        _ => Value::ZERO,
    };
    let mut openings = options.game.sides(options.game.opening());
    let start = problem.start().states();
    let holds = openings.all(|opening| checker.holds_on_new_path(opening, start, &first_gap))
        && invariant.nodes.iter().all(|node| checker.holds_at(node));
    ensure(holds, MAXIMIZER_GETS_MORE)?;

    let weight = checker.greatest_weight.take();
    let proven = match (&invariant.bound, options.distance) {
        (Some(bound), _) => Value::of(bound.clone()),
        (None, Distance::Discounted) => Value::of(weight / (RBig::ONE - &options.lambda.0)),
        (None, Distance::LimitAverage) => Value::of(weight),
        (None, _) => Value::INFINITY,
    };
    // A play that ends at once is worth 0.
    ensure(proven.max(Value::ZERO) <= *upper, MAXIMIZER_GETS_MORE)
}

impl Checker<'_> {
    fn is_within_bound(&self, his: &Answers) -> bool {
        let mut gaps = his.iter().map(|(_, gap)| gap);
        !his.is_empty()
            && match self.objective {
                Some((Distance::Discounted, _)) => gaps.all(|gap| *gap <= Value::ZERO),
                Some((Distance::LimitAverage, _)) => gaps.any(Value::is_finite),
                Some((_, bound)) => gaps.all(|lead| lead.abs() <= Value::of(bound.clone())),
                None => true,
            }
    }

    /// Whether the maximizer gains nothing at a node, either by going on with her path or by ending
    /// it.
    fn holds_at(&self, &InvariantNode { side, phase, hers, ref his }: &InvariantNode) -> bool {
        let is_mean = matches!(self.objective, Some((Distance::LimitAverage, _)));
        let is_safe_end = |(state, gap): &(StateId, Value)| {
            let gap = if is_mean { &Value::ZERO } else { gap };
            let mut openings = self.problem.options.game.paths_after(phase);
            openings
                .all(|opening| self.holds_on_new_path(opening, side.orient([hers, *state]), gap))
        };
        (phase == Phase::Over || self.holds_after_each_step(side, phase, hers, his))
            && his.iter().any(is_safe_end)
    }

    fn holds_on_new_path(
        &self,
        (side, phase): (Side, Phase),
        start: [StateId; 2],
        gap: &Value,
    ) -> bool {
        let [hers, his] = side.orient(start);
        self.holds_after_each_step(side, phase, hers, &[(his, gap.clone())])
    }

    fn holds_after_each_step(
        &self,
        side: Side,
        phase: Phase,
        hers: StateId,
        his: &Answers,
    ) -> bool {
        self.problem.moves(side).challenges(hers).all(|step| {
            let actual = self.after(side, phase, hers, step, his);
            let is_there = |(state, claimed): &(StateId, Value)| {
                actual.iter().any(|(own, gap)| match self.objective {
                    Some((Distance::MaxLead, _)) => own == state && gap == claimed,
                    _ => own == state && gap <= claimed,
                })
            };
            let mut nodes = self.nodes.get(&(side, phase, step.to)).into_iter().flatten();
            nodes.any(|node| node.iter().all(is_there))
        })
    }

    /// Every answer of finite weight, with its exact gap.
    fn after(
        &self,
        side: Side,
        next_phase: Phase,
        hers: StateId,
        step: Successor,
        before: &Answers,
    ) -> Vec<(StateId, Value)> {
        let [from, to] = [hers, step.to].map(|state| NodeIndex::new(state.index()));
        let is_in_mean = matches!(self.objective, Some((Distance::LimitAverage, _)))
            && has_path_connecting(&self.systems[side.index()], to, from, None);
        let mut after = Vec::new();
        for &(his, ref gap) in before {
            let challenge = Challenge { side, hers, his, step, next_phase };
            for answer in self.problem.answers(challenge) {
                let Some(weight) = self.problem.weight(challenge, answer).finite().cloned() else {
                    continue;
                };
                let gap = match self.objective {
                    Some((Distance::Discounted, _)) => {
                        gap.map(|gap| (gap + &weight) / &self.problem.options.lambda.0)
                    }
                    Some((Distance::MaxLead, _)) => gap.map(|lead| lead + &weight),
                    Some((_, bound)) if is_in_mean => gap.map(|gap| gap + &weight - bound),
                    _ => Value::ZERO,
                };
                self.greatest_weight.replace_with(|known| weight.abs().max(known.clone()));
                after.push((answer.to, gap));
            }
        }
        after
    }
}

fn graph(problem: &Problem, side: Side) -> DiGraph<(), ()> {
    let successors = &problem.moves(side).transitions().successors;
    let edges = successors.keys().flat_map(|from| {
        successors[from].iter().map(move |step| (from.index() as u32, step.to.index() as u32))
    });
    DiGraph::from_edges(edges)
}
