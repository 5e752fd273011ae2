//! Whether the minimizer can keep one bound: a breadth-first subset construction with gaps.
//!
//! A node is a state of the maximizer, with the minimizer's states and gaps. It is dropped if a
//! known node *covers* it, which means that he is no better off in the known one. If no new node is
//! left, he keeps the bound on this path however long it gets. She may also end the path at any
//! node, and then he needs one answer from which he keeps the bound on her next path.
//!
//! The maximizer wins where the minimizer has no answer left, or where all his gaps have grown
//! since she was last in the same state. Her plan is then only a proposal, whose worth the caller
//! works out exactly.

use std::sync::Arc;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::answers::Answers;
use super::antichain::Antichain;
use super::gaps::{Bound, Gap, Gaps, Weights};
use super::systems::Systems;
use super::work::{Undecided, Work};
use crate::game::{Phase, Side};
use crate::lts::{StateId, Successor};
use crate::strategy::{Invariant, InvariantNode, Path, Plan};

/// Each further path of a play takes some frames of the stack.
const MAX_PATHS: usize = 64;
/// A gap takes as much memory as this many moves of an arena.
const MOVES_PER_GAP: usize = 6;
/// How many cycles of a path are tried for a lead that drifts.
const DRIFT_CYCLES: usize = 3;

/// The maximizer's plan, or `None` if the minimizer keeps the bound.
type Outcome = Option<Arc<Plan>>;
/// The outcome for each gap that has been tried.
type Outcomes = Vec<(Gap, Outcome)>;

/// The nodes from which the minimizer is known to keep the bound.
pub type Safe = FxHashMap<(Side, Phase, StateId), Antichain>;

pub struct Search<'a> {
    systems: &'a Systems,
    weights: Weights<'a>,
    bound: Bound,
    work: &'a mut Work,
    safe: &'a mut Safe,
    /// The outcomes of the rest of the game, by the phase of the path before it and the states in
    /// which that path ended.
    outcomes: FxHashMap<(Phase, [StateId; 2]), Outcomes>,
    open_paths: usize,
    node_count: usize,
    gap_count: usize,
}

struct Node {
    hers: StateId,
    his: Arc<Gaps>,
    /// The node before it, and the step from there. The first node has none.
    parent: Option<(usize, Successor)>,
    is_covered: bool,
}

/// The extensions of one path.
struct Tree<'a> {
    path: &'a Path,
    nodes: Vec<Node>,
    /// The nodes that are not covered, by the maximizer's state.
    antichain: FxHashMap<StateId, Antichain>,
}

impl<'a> Search<'a> {
    pub fn new(systems: &'a Systems, bound: Bound, safe: &'a mut Safe, work: &'a mut Work) -> Self {
        Self {
            systems,
            weights: Weights::new(&systems.problem),
            bound,
            work,
            safe,
            outcomes: FxHashMap::default(),
            open_paths: 0,
            node_count: 0,
            gap_count: 0,
        }
    }

    /// A plan that extends one of the `paths`, or else the proof that none breaks the bound.
    pub fn run(
        mut self,
        paths: &[Path],
        lead: &RBig,
    ) -> Result<Result<Arc<Plan>, Invariant>, Undecided> {
        let gap = self.bound.first_gap(lead);
        Ok(self.win(paths, &gap)?.ok_or_else(|| self.into_invariant()))
    }

    fn into_invariant(self) -> Invariant {
        let mut nodes = Vec::new();
        for (&(side, phase, hers), all) in &*self.safe {
            nodes.extend(all.members().map(|his| {
                let his = his.iter().map(|(state, gap)| (*state, gap.exact.clone())).collect();
                InvariantNode { side, phase, hers, his }
            }));
        }
        Invariant { bound: self.bound.value().cloned(), nodes }
    }

    fn win(&mut self, paths: &[Path], gap: &Gap) -> Result<Outcome, Undecided> {
        if self.open_paths == MAX_PATHS {
            return Err(Undecided);
        }
        self.open_paths += 1;
        let mut outcomes = paths.iter().map(|path| self.win_along(path, gap));
        let outcome = outcomes.find_map(Result::transpose).transpose();
        self.open_paths -= 1;
        outcome
    }

    fn win_along(&mut self, path: &Path, gap: &Gap) -> Result<Outcome, Undecided> {
        let mut his = vec![(path.his_start(), gap.clone())];
        for (index, &step) in path.steps.iter().enumerate() {
            his = self.after(path.side, path.state_after(index), step, &his)?;
        }
        for (_, gap) in &mut his {
            *gap = self.bound.carried_over(gap);
        }
        let root = Node { hers: path.end(), his: his.into(), parent: None, is_covered: false };
        let mut tree = Tree { path, nodes: vec![root], antichain: FxHashMap::default() };
        if tree.nodes[0].his.is_empty() {
            return Ok(Some(Arc::new(tree.plan(0))));
        }
        if let Some(plan) = self.extend(&mut tree)? {
            return Ok(Some(Arc::new(plan)));
        }

        // Ending an empty path gains nothing: the maximizer could have begun with the next path.
        let ends = usize::from(path.steps.is_empty())..tree.nodes.len();
        let ends = Vec::from_iter(ends.filter(|&end| !tree.nodes[end].is_covered));
        for &end in &ends {
            if let Some(plan) = self.win_after(&tree, end)? {
                return Ok(Some(Arc::new(plan)));
            }
        }
        for end in ends {
            let Node { hers, his, .. } = &tree.nodes[end];
            let safe = self.safe.entry((path.side, path.phase, *hers)).or_default();
            safe.insert(Arc::clone(his), end, &self.bound, self.work)?;
        }
        Ok(None)
    }

    /// Adds all nodes to the `tree`, or stops with a plan if the maximizer wins by this path alone.
    fn extend(&mut self, tree: &mut Tree) -> Result<Option<Plan>, Undecided> {
        let problem = &self.systems.problem;
        let Path { side, phase, .. } = *tree.path;
        let mut current = 0;
        while let Some(&Node { hers, is_covered, .. }) = tree.nodes.get(current) {
            // A ready move is a path of one step.
            let is_over = phase == Phase::Over && (current > 0 || !tree.path.steps.is_empty());
            for step in problem.moves(side).challenges(hers).take_while(|_| !is_covered && !is_over)
            {
                let his = self.after(side, hers, step, &tree.nodes[current].his)?.into();
                let parent = Some((current, step));
                let node = Node { hers: step.to, his, parent, is_covered: false };
                if let Some(plan) = self.add(tree, node)? {
                    return Ok(Some(plan));
                }
            }
            current += 1;
        }
        Ok(None)
    }

    #[inline(never)]
    fn add(&mut self, tree: &mut Tree, node: Node) -> Result<Option<Plan>, Undecided> {
        let Tree { path, nodes, antichain, .. } = tree;
        let safe = self.safe.get(&(path.side, path.phase, node.hers));
        let peers = antichain.entry(node.hers).or_default();
        for known in safe.into_iter().chain([&*peers]) {
            if known.covers(&node.his, &self.bound, self.work)? {
                return Ok(None);
            }
        }
        let last = nodes.len();
        for displaced in peers.insert(Arc::clone(&node.his), last, &self.bound, self.work)? {
            nodes[displaced].is_covered = true;
        }
        self.node_count += 1;
        self.gap_count += node.his.len();
        self.systems.problem.budget().check(self.node_count, MOVES_PER_GAP * self.gap_count)?;
        nodes.push(node);

        let Node { hers, his, .. } = &tree.nodes[last];
        if tree.path.phase == Phase::Over {
            return Ok(his.is_empty().then(|| tree.plan(last)));
        }
        if his.is_empty() {
            return Ok(Some(self.with_any_drift(tree.plan(last), tree.path.steps.len())));
        }
        for (earlier, length) in tree.ancestors(last).skip(1).zip(1..) {
            self.work.spend(1)?;
            if earlier.hers == *hers && self.bound.have_grown(&earlier.his, his, self.work) {
                let mut plan = tree.plan(last);
                plan.cycle_start = Some(plan.path.steps.len() - length);
                return Ok(Some(plan));
            }
        }
        // Under the limit average, only answers that have fallen out of the window may be left.
        Ok(his.iter().all(|(_, gap)| !gap.exact.is_finite()).then(|| tree.plan(last)))
    }

    /// The maximizer's plan if she ends her path at the node `last`, or `None` if the minimizer has
    /// an answer from which he then keeps the bound.
    fn win_after(&mut self, tree: &Tree, last: usize) -> Result<Option<Plan>, Undecided> {
        let (path, end) = (tree.path, &tree.nodes[last]);
        let game = self.systems.problem.options.game;
        if game.paths_after(path.phase).next().is_none() {
            return Ok(None);
        }
        let mut answers = Vec::from_iter(end.his.iter());
        answers.sort_by(|(_, one), (_, other)| one.compare(other, self.work));
        let mut plans = Vec::new();
        for (his, gap) in answers {
            let start = path.side.orient([end.hers, *his]);
            let lead = self.bound.lead(gap);
            let gap = self.bound.carried_over(gap);
            let known = self.outcomes.entry((path.phase, start)).or_default();
            self.work.spend(2 + known.len())?;
            let known = known.iter().find(|(known, outcome)| match outcome {
                Some(_) => self.bound.is_as_good(known, &gap, self.work),
                None => self.bound.is_as_good(&gap, known, self.work),
            });
            let outcome = match known {
                Some((_, outcome)) => outcome.clone(),
                None => {
                    let outcome = self.win(&Path::openings(game, start, Some(path.phase)), &gap)?;
                    let known = self.outcomes.entry((path.phase, start)).or_default();
                    known.push((gap, outcome.clone()));
                    outcome
                }
            };
            let Some(plan) = outcome else { return Ok(None) };
            plans.push((lead, plan));
        }
        let mut plan = tree.plan(last);
        plan.next = plans;
        Ok(Some(plan))
    }

    fn after(
        &mut self,
        side: Side,
        hers: StateId,
        step: Successor,
        his: &Gaps,
    ) -> Result<Vec<(StateId, Gap)>, Undecided> {
        let is_mean = matches!(self.bound, Bound::LimitAverage { .. });
        let can_recur = is_mean && self.systems.can_recur(side, hers, step.to);
        self.bound.after(&mut self.weights, (side, step, can_recur), his, self.work)
    }

    /// Turns the `plan` into a lasso on which the lead drifts off, if it can find one.
    ///
    /// No finite path shows that a lead is unbounded. But a path that breaks a high bound has
    /// usually gone round a cycle on which the lead drifts. So the cycles are tried that start in
    /// the middle of what the search has added to the `given` steps.
    fn with_any_drift(&mut self, plan: Plan, given: usize) -> Plan {
        if !matches!(self.bound, Bound::MaxLead { may_drift: true, .. }) {
            return plan;
        }
        let path = &plan.path;
        let start = given.midpoint(path.steps.len());
        let ends = start + 1..=path.steps.len();
        for end in
            ends.filter(|&end| path.state_after(end) == path.state_after(start)).take(DRIFT_CYCLES)
        {
            let lasso = || {
                let path = Path { steps: path.steps[..end].to_vec(), ..*path };
                Plan::lasso(path, start)
            };
            let answers =
                Answers::within(&self.systems.problem, Arc::new(lasso()), &RBig::ZERO, self.work);
            let value = answers.and_then(|mut answers| Ok(answers.value(&answers.start())?));
            if value.is_ok_and(|value| !value.is_finite()) {
                return lasso();
            }
        }
        plan
    }
}

impl Tree<'_> {
    /// The nodes from this one back to the root.
    fn ancestors(&self, node: usize) -> impl Iterator<Item = &Node> {
        let parent = |node: &&Node| node.parent.map(|(parent, _)| &self.nodes[parent]);
        std::iter::successors(Some(&self.nodes[node]), parent)
    }

    /// The plan whose only path ends at this node.
    fn plan(&self, end: usize) -> Plan {
        let mut path = self.path.clone();
        path.steps.extend(self.ancestors(end).filter_map(|node| Some(node.parent?.1)));
        path.steps[self.path.steps.len()..].reverse();
        Plan::ending(path)
    }
}
