//! The maximizer's quickest way to a weight that reaches a threshold.
//!
//! The maximizer sees no answer while she lays down her path. So a position is her state and the
//! set of states that the minimizer can have reached while staying below the threshold. She wins
//! when that set is empty, or by ending the path where she wins the rest of the game against each
//! of its states. A breadth-first search finds the quickest win. The rest of the game is another
//! search, for which this one waits on a stack.
//!
//! Such a search can take exponential time. Once it has taken long, it accepts a win that may not
//! be the quickest, and it gives up if many positions are still waiting.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::antichain::Antichain;
use super::node::{Goal, Node, Set};
use super::subsets::Subsets;
use crate::budget::{Budget, Overrun, Progress};
use crate::game::{Distance, Limit, Phase};
use crate::lts::{LabelId, StateId, Successor};

/// A search that waits takes as much memory as this many positions.
const POSITIONS_PER_SEARCH: usize = 4;

/// A game has taken long once it has used a quarter of the budget, and at least this many
/// positions. Each further question may then use a quarter of that amount.
const LONG: usize = 1_000_000;

#[derive(Clone, Default)]
pub struct Win {
    /// How many rounds the minimizer can hold out, including the round that reaches the threshold.
    pub rounds: u32,
    /// How the maximizer's path goes on. She may need later paths too.
    pub steps: Arc<[Successor]>,
}

/// All searches of one game, which share their findings and one budget.
pub struct Searches {
    pub subsets: Subsets,
    outcomes: FxHashMap<Node, Option<Win>>,
    /// The positions from which the maximizer is known not to win.
    safe: Antichain,
    budget: Budget,
    positions: usize,
    moves: usize,
    /// The counts of positions and moves when the outermost search began.
    before: [usize; 2],
}

struct Search {
    root: Node,
    visits: Vec<Visit>,
    seen: Antichain,
    /// The visit that is being worked on.
    current: usize,
    /// How many of the minimizer's states the maximizer beats if she ends the path at the current
    /// visit, and the most rounds that one of them takes. It is `None` until the visit's successors
    /// are queued.
    beaten: Option<(usize, u32)>,
    /// The rounds of the best win so far, and the visit at which its path ends.
    best: Option<(u32, usize)>,
}

struct Visit {
    /// The maximizer's state itself and not its representative, so that the path can be read off.
    hers: StateId,
    his: Set,
    depth: u32,
    parent: u32,
    step: Successor,
}

/// A search either ends or asks for the outcome of another.
enum Outcome<T> {
    Done(T),
    Needs(Node),
}

impl Searches {
    pub fn new(subsets: Subsets) -> Self {
        Self {
            budget: subsets.problem.budget(),
            subsets,
            outcomes: FxHashMap::default(),
            safe: Antichain::default(),
            positions: 0,
            moves: 0,
            before: [0; 2],
        }
    }

    /// The maximizer's quickest win from `node`. Among equally quick ones, the first path is
    /// longest.
    pub fn win(&mut self, node: Node) -> Result<Option<Win>, Limit> {
        let node = self.clamped(node);
        let mut stack = Vec::new();
        self.before = [self.positions, self.moves];
        while !self.outcomes.contains_key(&node) {
            let mut search = stack.pop().map_or_else(|| self.start(node.clone()), Ok)?;
            match self.advance(&mut search, stack.first())? {
                Outcome::Needs(other) => stack.extend([search, self.start(other)?]),
                Outcome::Done(win) => {
                    if win.is_none() {
                        for Visit { hers, his, .. } in search.visits {
                            self.safe.insert(self.merged(search.root.goal, hers, his));
                        }
                    }
                    self.outcomes.insert(search.root, win);
                }
            }
        }
        Ok(self.outcomes[&node].clone())
    }

    /// Counts one more position, in which the minimizer can be in this many `states`.
    pub fn spend(&mut self, states: usize) -> Result<(), Limit> {
        Progress::tick(Progress::Subsets, self.positions);
        self.positions += 1;
        self.moves += states;
        Ok(self.budget.check(self.positions, self.moves)?)
    }

    fn check_patience(&self) -> Result<(), Overrun> {
        let long = LONG.max(self.subsets.problem.options.max_positions / 4);
        let [positions, moves] = self.before;
        let own =
            self.budget.at_most(long / 4).check(self.positions - positions, self.moves - moves);
        own.or_else(|_| self.budget.at_most(long).check(self.positions, self.moves))
    }

    /// Limits the number of switches. With one path for each pair of states the maximizer can play
    /// the bisimulation game, so more paths do not help her.
    fn clamped(&self, mut node: Node) -> Node {
        let pairs = self.subsets.problem.pair_count();
        if let Phase::On { switches, .. } = &mut node.goal.phase {
            *switches = u32::try_from(pairs).unwrap_or(u32::MAX).min(*switches);
        }
        node
    }

    fn merged(&self, goal: Goal, hers: StateId, his: Set) -> Node {
        Node { goal, hers: self.subsets.representative(goal.side, hers), his }
    }

    fn start(&mut self, root: Node) -> Result<Search, Limit> {
        for _ in 0..POSITIONS_PER_SEARCH {
            self.spend(0)?;
        }
        let Node { hers, his, .. } = root.clone();
        let mut search = Search {
            root,
            visits: Vec::new(),
            seen: Antichain::default(),
            current: 0,
            beaten: None,
            best: None,
        };
        self.queue(
            &mut search,
            Visit { hers, his, depth: 0, parent: 0, step: Successor::default() },
        )?;
        Ok(search)
    }

    fn queue(&mut self, search: &mut Search, visit: Visit) -> Result<(), Limit> {
        let node = self.merged(search.root.goal, visit.hers, Arc::clone(&visit.his));
        let is_covered = self.subsets.has_bisimilar(node.goal.side, node.hers, &node.his)
            || search.seen.covers(&node, &mut self.moves)
            || self.safe.covers(&node, &mut self.moves);
        if !is_covered {
            self.spend(visit.his.len())?;
            search.seen.insert(node);
            search.visits.push(visit);
        }
        Ok(())
    }

    /// Runs a `search` until it ends or needs the outcome of another. `outermost` is the search at
    /// the bottom of the stack, if any is waiting.
    fn advance(
        &mut self,
        search: &mut Search,
        outermost: Option<&Search>,
    ) -> Result<Outcome<Option<Win>>, Limit> {
        while let Some(&Visit { depth, .. }) = search.visits.get(search.current) {
            if search.best.is_some_and(|(rounds, _)| rounds <= depth) {
                break;
            }
            if let Err(overrun) = self.check_patience() {
                // Only the Cantor distance depends on the rounds.
                let is_content = self.subsets.problem.options.distance != Distance::Cantor;
                if is_content && search.best.is_some() {
                    break;
                }
                if outermost.unwrap_or(search).is_far_from_done() {
                    return Err(overrun.into());
                }
            }
            if search.beaten.is_none()
                && let Some(last) = self.extend(search)?
            {
                return Ok(Outcome::Done(Some(search.win(depth + 1, search.current, Some(last)))));
            }
            match self.rounds_after_ending(search) {
                Outcome::Needs(other) => return Ok(Outcome::Needs(other)),
                Outcome::Done(Some(later)) => search.consider(depth + later),
                Outcome::Done(None) => {}
            }
            search.current += 1;
            search.beaten = None;
        }
        Ok(Outcome::Done(search.best.map(|(rounds, end)| search.win(rounds, end, None))))
    }

    /// Queues the successors of the current visit, or gives a challenge that has no answer.
    #[inline(never)]
    fn extend(&mut self, search: &mut Search) -> Result<Option<Successor>, Limit> {
        let Goal { side, phase, threshold } = search.root.goal;
        let problem = Arc::clone(&self.subsets.problem);
        let parent = search.current;
        let Visit { hers, depth, .. } = search.visits[parent];
        // Weak moves come in long runs with one letter, and the minimizer's set depends only on the
        // letter.
        let mut latest: Option<(LabelId, Set)> = None;
        for step in problem.moves(side).challenges(hers) {
            let his = match latest.take() {
                Some((label, his)) if label == step.letter.label() => his,
                _ => self.subsets.after(side, step.letter, &search.visits[parent].his, threshold),
            };
            if his.is_empty() {
                return Ok(Some(step));
            }
            latest = Some((step.letter.label(), Arc::clone(&his)));
            // A ready move is a path of one step.
            if phase != Phase::Over {
                let parent = parent as u32;
                self.queue(search, Visit { hers: step.to, his, depth: depth + 1, parent, step })?;
            }
        }
        Ok(None)
    }

    /// How many rounds the minimizer holds out if the maximizer ends her path at the current visit,
    /// or `None` if he holds out forever.
    fn rounds_after_ending(&self, search: &mut Search) -> Outcome<Option<u32>> {
        let goal = search.root.goal;
        let visit = &search.visits[search.current];
        let hers = self.subsets.representative(goal.side, visit.hers);
        let (beaten, longest) = search.beaten.get_or_insert_default();
        for &his in &visit.his[*beaten..] {
            let mut quickest = None;
            for (side, phase) in self.subsets.problem.options.game.paths_after(goal.phase) {
                let (hers, his) = if side == goal.side { (hers, his) } else { (his, hers) };
                let next = Node { goal: Goal { side, phase, ..goal }, hers, his: Arc::new([his]) };
                let Some(outcome) = self.outcomes.get(&next) else { return Outcome::Needs(next) };
                quickest = outcome.iter().map(|win| win.rounds).chain(quickest).min();
            }
            let Some(rounds) = quickest else { return Outcome::Done(None) };
            *beaten += 1;
            *longest = rounds.max(*longest);
        }
        Outcome::Done(Some(*longest))
    }
}

impl Search {
    /// Whether many positions are still waiting. Towards its end, a search finds few new ones.
    fn is_far_from_done(&self) -> bool {
        self.visits.len() - self.current > self.current / 4
    }

    /// Notes a win that ends the path at the current visit.
    fn consider(&mut self, rounds: u32) {
        let is_better = |(best, end): (u32, usize)| {
            rounds < best
                || rounds == best && self.visits[self.current].depth > self.visits[end].depth
        };
        if self.best.is_none_or(is_better) {
            self.best = Some((rounds, self.current));
        }
    }

    fn win(&self, rounds: u32, mut end: usize, last: Option<Successor>) -> Win {
        let mut steps = Vec::from_iter(last);
        while end > 0 {
            steps.push(self.visits[end].step);
            end = self.visits[end].parent as usize;
        }
        steps.reverse();
        Win { rounds, steps: steps.into() }
    }
}
