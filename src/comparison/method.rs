//! The one place that decides how a game is solved. Everything after it sees only strategies.

use std::fmt;
use std::sync::Arc;

use crate::game::{Limit, Options, Position, Problem, Reduction, Scope, Shortcut, Side};
use crate::lts::Lts;
use crate::solve::weak::Weak;
use crate::solve::{BackEnd, large, linear, small};
use crate::strategy::{LinearStrategy, Strategy};

/// A game is built whole if it has at most this many pairs of states.
const FEW_POSITIONS: usize = 100 * 100;
/// With silent steps the limit is lower, because the weak moves of larger systems take long to count.
const FEW_WEAK_POSITIONS: usize = 20 * 20;
/// A game that is built whole also has at most this many pairs of a left and a right move.
const FEW_MOVES: usize = 1000 * 1000;

/// How a game is solved. Every method gives the same value, but they may break ties differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method {
    /// Which states are merged before anything else is done.
    pub quotient: Quotient,
    /// How much of a branching game is built. A linear game is always searched from its start.
    pub extent: Extent,
}

/// The systems on which a game is solved. The play is always told in the given systems.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quotient {
    /// The game is solved on the systems as they were given.
    None,
    /// States that are branching bisimilar are merged, which leaves far fewer weak moves.
    Branching,
}

/// How much of a game is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// The whole arena is built and solved at once.
    Whole,
    /// Each question gets only the part of the game that it needs.
    OnDemand {
        /// Whether classes of states settle the positions of value ∞, and some of value 0.
        prunes: bool,
        /// What solves the other positions.
        back_end: BackEnd,
    },
}

/// Every method that is sound for a game and its systems, for tests and benchmarks to choose from.
///
/// # Errors
/// If a label cannot be read.
pub fn methods(left: &Lts, right: &Lts, options: &Options) -> Result<Vec<Method>, Limit> {
    // Where there is a bounding game, the method is the one for that game.
    let problem = Problem::new(left, right, options.bounding().as_ref().unwrap_or(options))?;
    let game = problem.options.game;
    let mut quotients = vec![Quotient::None, Quotient::choose(&problem)];
    quotients.dedup();
    let mut extents = vec![Extent::Whole];
    for prunes in [false, true] {
        if game.allows(Shortcut::OnDemand) && (!prunes || game.allows(Shortcut::Pruning)) {
            extents.extend(BackEnd::ALL.map(|back_end| Extent::OnDemand { prunes, back_end }));
        }
    }
    let with_extents = |quotient| extents.iter().map(move |&extent| Method { quotient, extent });
    Ok(quotients.into_iter().flat_map(with_extents).collect())
}

/// A method is named like `whole`, `sweep` or `quotient-pruned-arena`.
impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quotient = if self.quotient == Quotient::Branching { "quotient-" } else { "" };
        let Extent::OnDemand { prunes, back_end } = self.extent else {
            return write!(f, "{quotient}whole");
        };
        let back_end = match back_end {
            BackEnd::Arena => "arena",
            BackEnd::Sweep => "sweep",
            BackEnd::Cheaper => "cheaper",
        };
        write!(f, "{quotient}{}{back_end}", if prunes { "pruned-" } else { "" })
    }
}

impl Quotient {
    fn choose(problem: &Problem) -> Self {
        let is_sound = problem.options.game.allows(Shortcut::BranchingQuotient);
        if is_sound && problem.has_silent_steps() { Self::Branching } else { Self::None }
    }
}

impl Extent {
    /// `merged` is the `problem` on its quotients.
    fn choose(problem: &Problem, merged: &Problem, starts: &[Position]) -> Self {
        let game = problem.options.game;
        // A game that is solved on demand knows only the states that can be reached.
        if !game.allows(Shortcut::OnDemand) || is_small(merged) || !are_reachable(problem, starts) {
            return Self::Whole;
        }
        Self::OnDemand { prunes: game.allows(Shortcut::Pruning), back_end: BackEnd::Cheaper }
    }
}

fn is_small(problem: &Problem) -> bool {
    let few = if problem.has_silent_steps() { FEW_WEAK_POSITIONS } else { FEW_POSITIONS };
    let moves = |side| problem.moves(side).count();
    problem.pair_count() <= few && moves(Side::Left).saturating_mul(moves(Side::Right)) <= FEW_MOVES
}

fn are_reachable(problem: &Problem, starts: &[Position]) -> bool {
    starts == [problem.start()] || {
        let [left, right] = Side::BOTH.map(|side| problem.moves(side).transitions().reachable());
        starts.iter().all(|start| left[start.left] && right[start.right])
    }
}

/// A problem with its method, ready to be solved for the plays from some starts.
pub struct Route {
    pub problem: Arc<Problem>,
    pub method: Method,
    starts: Vec<Position>,
    weak: Option<Weak>,
}

impl Route {
    /// Chooses the method, unless one is `forced`.
    pub fn new(problem: Arc<Problem>, starts: Vec<Position>, forced: Option<Method>) -> Self {
        let quotient = forced.map_or_else(|| Quotient::choose(&problem), |it| it.quotient);
        let weak = (quotient == Quotient::Branching).then(|| Weak::new(&problem, &starts));
        let merged = weak.as_ref().map_or(&problem, Weak::problem);
        let extent =
            forced.map_or_else(|| Extent::choose(&problem, merged, &starts), |it| it.extent);
        Self { problem, method: Method { quotient, extent }, starts, weak }
    }

    /// The route for the plays from the initial states.
    pub fn from_start(problem: Arc<Problem>, forced: Option<Method>) -> Self {
        let starts = vec![problem.start()];
        Self::new(problem, starts, forced)
    }

    /// A strategy for a branching game, which holds wherever any moves lead from the starts.
    pub fn branching(&self) -> Result<Box<dyn Strategy>, Limit> {
        let (problem, starts) = match &self.weak {
            Some(weak) => (weak.problem(), weak.positions(&self.starts)),
            None => (&self.problem, self.starts.clone()),
        };
        let strategy = match self.method.extent {
            Extent::Whole => {
                let follows_empty_challenges = self.weak.is_some();
                let scope = Scope { starts, follows_empty_challenges, ..Scope::whole(problem) };
                small::solve(Reduction::new(problem, scope)?)?
            }
            Extent::OnDemand { prunes, back_end } => {
                large::solve(problem, starts, prunes, back_end)
            }
        };
        Ok(match &self.weak {
            Some(weak) => weak.lift(strategy),
            None => strategy,
        })
    }

    /// A strategy for a linear game in which only the greatest weight counts.
    pub fn linear(&self) -> Result<Box<dyn LinearStrategy>, Limit> {
        match &self.weak {
            Some(weak) => Ok(weak.lift_linear(linear::solve(weak.problem())?)),
            None => linear::solve(&self.problem),
        }
    }
}
