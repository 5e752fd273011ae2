//! A solved game of any kind, as the explanations, the page and the command use it.

use std::fmt;
use std::sync::Arc;

use super::branching::Branching;
use super::enclosure::{Enclosure, ends_or_enclosure};
use super::linear::Linear;
use super::method::{Method, Route};
use super::solved_game::{Bound, Kind, SolvedGame};
use super::sums::Sums;
use crate::game::{self, Game, Limit, Move, Numbering, Options, Play, Player, Problem};
use crate::lts::{Lts, StateId};
use crate::number::Value;
use crate::play::{self, Choice, ChoiceError, Contest};
use crate::solve::{LAST_STAGE, sums};
use crate::verify::Refutation;

/// What is known about a distance.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// The distance itself.
    Exact(Value),
    /// A discounted distance with too many digits lies between these two, which are within a
    /// relative 10⁻⁹ of each other. The play is optimal all the same.
    Between(Value, Value),
    /// A linear game has this [bound](Options::bounding), from this game.
    /// [`Comparison::between`](crate::Comparison::between) has an interval that may be tighter.
    AtMost(Value, Game),
}

/// The value of a game or bounds on it, and the strategies of both players.
pub struct Solution {
    pub(crate) problem: Arc<Problem>,
    pub(crate) game: Box<dyn SolvedGame>,
    ends: [Value; 2],
    /// Where the value has too many digits, both `ends` are the upper bound of this enclosure.
    enclosure: Option<Enclosure>,
    /// The numbers of the nodes of the game graph, once that has been shown.
    pub(crate) numbering: Option<Numbering>,
}

/// Solves any game. The ends of an interval are left for [`Solution::tighten`].
///
/// # Errors
/// If the game outgrows its budget, or its value has too many digits.
pub fn solve(left: &Lts, right: &Lts, options: &Options) -> Result<Solution, Limit> {
    Solution::exact(Problem::new(left, right, options)?, None)
}

/// Solves a game by one of its [`methods`](super::methods), and not by the one that suits it best.
///
/// # Errors
/// If the game outgrows its budget, or its value has too many digits.
pub fn solve_by(
    left: &Lts,
    right: &Lts,
    options: &Options,
    method: Method,
) -> Result<Solution, Limit> {
    Solution::exact(Problem::new(left, right, options)?, Some(method))
}

/// Solves any game, and settles for close bounds where its value has too many digits.
///
/// # Errors
/// If the game outgrows its budget.
pub fn compare(left: &Lts, right: &Lts, options: &Options) -> Result<Solution, Limit> {
    let problem = Problem::new(left, right, options)?;
    let mut game = solved_game(&problem, None)?;
    let (ends, enclosure) = ends_or_enclosure(game.as_mut(), options)?;
    Ok(Solution { problem, game, ends, enclosure, numbering: None })
}

fn solved_game(
    problem: &Arc<Problem>,
    forced: Option<Method>,
) -> Result<Box<dyn SolvedGame>, Limit> {
    let problem = Arc::clone(problem);
    Ok(match Kind::of(&problem.options) {
        Kind::Branching => Box::new(Branching::new(Route::from_start(problem, forced))?),
        Kind::Linear => Box::new(Linear::new(Route::from_start(problem, forced))?),
        Kind::Sums => Box::new(Sums::new(problem, forced)?),
    })
}

/// The lower and the upper end of the distance from each pair of states in `starts`.
pub fn ends_from(
    problem: &Arc<Problem>,
    starts: &[[StateId; 2]],
) -> Result<Vec<[Value; 2]>, Limit> {
    let positions = starts.iter().map(|&states| problem.start_at(states)).collect();
    let route = || Route::new(Arc::clone(problem), positions, None);
    let twice = |value: Value| [value.clone(), value];
    match Kind::of(&problem.options) {
        Kind::Branching => {
            let mut game = Branching::new(route())?;
            starts.iter().map(|&states| game.value_from(states).map(twice)).collect()
        }
        Kind::Linear => {
            let mut game = Linear::new(route())?;
            starts.iter().map(|&states| game.value_from(states).map(twice)).collect()
        }
        Kind::Sums => {
            let counterpart = problem.with_game(problem.options.game.counterpart());
            let bounds = ends_from(&counterpart, starts)?.into_iter().map(|[_, upper]| upper);
            Ok(sums::intervals_from(&counterpart, starts, bounds))
        }
    }
}

impl Solution {
    pub(crate) fn exact(problem: Arc<Problem>, forced: Option<Method>) -> Result<Self, Limit> {
        let mut game = solved_game(&problem, forced)?;
        Ok(Self { ends: game.ends()?, problem, game, enclosure: None, numbering: None })
    }

    /// The distance or, where there is an interval, its lower end. The [play](Self::play) is worth it.
    pub fn value(&self) -> &Value {
        &self.ends[0]
    }

    /// A lower and an upper end of the distance, which are equal where there is no interval.
    pub fn ends(&self) -> [&Value; 2] {
        self.ends.each_ref()
    }

    /// The [ends](Self::ends), if they differ.
    pub fn interval(&self) -> Option<[&Value; 2]> {
        Some(self.ends()).filter(|[lower, upper]| lower != upper)
    }

    /// Whether the distance is known exactly, and otherwise how it is bounded.
    pub fn finding(&self) -> Finding {
        match (&self.enclosure, self.interval().and(self.bound())) {
            (Some(enclosure), _) => Finding::Between(enclosure.lower.clone(), self.value().clone()),
            (None, Some(bound)) => Finding::AtMost(bound.value.clone(), bound.game),
            (None, None) => Finding::Exact(self.value().clone()),
        }
    }

    /// The easier game whose value was the first upper end, if there is one.
    pub fn bound(&self) -> Option<&Bound> {
        self.game.bound()
    }

    /// Searches for closer ends up to this `stage`, and tells whether a later one could do more.
    pub fn tighten(&mut self, stage: u8) -> bool {
        let Some((ends, is_open)) = self.game.tighten(stage) else { return false };
        self.ends = ends;
        is_open
    }

    /// The method by which the game was solved.
    pub fn method(&self) -> Method {
        self.game.method()
    }

    /// A play from the initial states that is worth the [value](Self::value).
    ///
    /// # Errors
    /// If it passes more positions than a game may have, or too many leads have to be tried.
    pub fn play(&mut self) -> Result<Play, Limit> {
        self.game.play()
    }

    /// The moves that can follow `history`, each with its worth.
    ///
    /// # Errors
    /// If the history breaks the rules, or at a limit.
    pub fn choices(&mut self, history: &[Move]) -> Result<Vec<Choice>, ChoiceError> {
        self.tighten(LAST_STAGE);
        play::choices(self.game.start().as_mut(), history)
    }

    /// Replays `moves`, and lets the computer go on until it is the turn of one of `people`.
    ///
    /// # Errors
    /// If a move breaks the rules, or at a limit.
    pub fn contest(&mut self, moves: &[Move], people: &[Player]) -> Result<Contest, ChoiceError> {
        self.tighten(LAST_STAGE);
        play::contest(self.game.start(), moves, people)
    }

    /// What the user should know about the input, and about a value that has too many digits.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = game::warnings(self.problem.systems.each_ref(), &self.problem.options);
        warnings.extend(self.enclosure.as_ref().map(|enclosure| enclosure.caveat.clone()));
        warnings.extend(self.bound().and_then(|bound| bound.caveat.clone()));
        warnings
    }

    /// Confirms both ends, the play and the strategies, without using any solver.
    ///
    /// # Errors
    /// If a player can do better than claimed, which would be a bug, or the check hits a limit.
    pub fn verify(&mut self) -> Result<(), Refutation> {
        self.game.verify(&self.ends)
    }

    pub(crate) fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut solution = f.debug_struct("Solution");
        solution.field("ends", &self.ends).field("method", &self.method()).finish_non_exhaustive()
    }
}
