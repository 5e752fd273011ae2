//! The linear games, in which the maximizer lays down a whole path before the minimizer answers.
//!
//! The discrete, point-wise and Cantor distances only ask how great a weight she can force, and how
//! soon. For one threshold that is a [`search`] through the subset construction. If she reaches a
//! threshold she reaches every lower one, so the greatest is found by bisection. Against a path
//! that is given, his best answer is a backward pass along it.
//!
//! The games are those of Fahrenberg and Legay, *The quantitative linear-time–branching-time
//! spectrum*, 2014. The search is pruned by an [`antichain`].

mod antichain;
mod node;
mod search;
mod subsets;
mod thresholds;

use std::sync::Arc;

use crate::game::{Limit, Phase, Problem};
use crate::index::Id;
use crate::lts::StateId;
use crate::number::Value;
use crate::strategy::{BestAnswers, LinearStrategy, Path, Supremum};
use node::{Goal, Node, Set};
use search::{Searches, Win};
use subsets::Subsets;
use thresholds::Level;

/// Makes a strategy that searches only when it is asked for a move or a value.
pub fn solve(problem: &Arc<Problem>) -> Result<Box<dyn LinearStrategy>, Limit> {
    let searches = Searches::new(Subsets::new(problem)?);
    Ok(Box::new(Solver { problem: Arc::clone(problem), searches }))
}

struct Solver {
    problem: Arc<Problem>,
    searches: Searches,
}

/// The states that the minimizer can be in after some answers, each with the supremum to which he
/// can hold the maximizer from there.
struct Layer {
    states: Set,
    suprema: Vec<Supremum>,
}

impl Layer {
    /// Only an infinite weight leads outside the layer, and after that nothing counts.
    fn at(&self, representative: StateId) -> Supremum {
        let place = self.states.binary_search(&representative);
        place.map_or(Supremum::NONE, |place| self.suprema[place].clone())
    }
}

impl LinearStrategy for Solver {
    fn complete(&mut self, path: &mut Path) -> Result<Supremum, Limit> {
        let mut reached = Level::default();
        let mut missed = self.searches.subsets.thresholds.weights.len();
        let mut best = Win::default();
        while reached.index() + 1 < missed {
            let level = Level::new(reached.index().midpoint(missed));
            if let Some(win) = self.win(path, level)? {
                reached = level;
                best = win;
            } else {
                missed = level.index();
            }
        }
        path.steps.extend(best.steps.iter());
        Ok(Supremum::new(self.searches.subsets.thresholds.weights[reached].clone(), best.rounds))
    }

    fn best_answers(&mut self, path: &Path) -> Result<BestAnswers, Limit> {
        let mut sets = Vec::new();
        let mut his = self.searches.subsets.before(path);
        for step in &path.steps {
            self.searches.spend(his.len())?;
            let subsets = &self.searches.subsets;
            let next = subsets.after(path.side, step.letter, &his, subsets.thresholds.infinity());
            sets.push(std::mem::replace(&mut his, next));
        }

        // The layers are worked out from the end of the path back to its start.
        let mut layers = vec![self.last_layer(path, his)?];
        for (round, states) in sets.into_iter().enumerate().rev() {
            let next = &layers[layers.len() - 1];
            let suprema = states.iter().map(|&his| self.best_answer(path, round, his, next));
            layers.push(Layer { suprema: suprema.collect(), states });
        }
        layers.reverse();
        let classes = Arc::clone(&self.searches.subsets.classes);
        let side = path.side.other().index();
        Ok(Box::new(move |answered, his| layers[answered].at(classes[side].representative(his))))
    }
}

impl Solver {
    /// The maximizer's quickest win that begins with `path`. Its rounds count from the start of the
    /// path.
    fn win(&mut self, path: &Path, threshold: Level) -> Result<Option<Win>, Limit> {
        let Path { side, phase, .. } = *path;
        let subsets = &self.searches.subsets;
        let mut his = subsets.before(path);
        for (step, rounds) in path.steps.iter().zip(1..) {
            his = subsets.after(side, step.letter, &his, threshold);
            if his.is_empty() {
                return Ok(Some(Win { rounds, ..Win::default() }));
            }
        }
        let laid = path.steps.len() as u32;
        if phase == Phase::Over && laid > 0 {
            return Ok(None);
        }
        let node = Node { goal: Goal { side, phase, threshold }, hers: path.end(), his };
        Ok(self.searches.win(node)?.map(|win| Win { rounds: laid + win.rounds, ..win }))
    }

    /// The layer after the whole `path`, whose suprema come from the maximizer's later paths.
    fn last_layer(&mut self, path: &Path, states: Set) -> Result<Layer, Limit> {
        let hers = self.searches.subsets.representative(path.side, path.end());
        let mut suprema = Vec::new();
        for &his in states.iter() {
            let start = path.side.orient([hers, his]);
            let openings = Path::openings(self.problem.options.game, start, Some(path.phase));
            suprema.push(self.best_path(openings)?.0);
        }
        Ok(Layer { states, suprema })
    }

    fn best_answer(&self, path: &Path, round: usize, his: StateId, next: &Layer) -> Supremum {
        let challenge = path.challenge(round, his);
        let suprema = self.problem.finite_answers(challenge).map(|answer| {
            let target = self.searches.subsets.representative(path.side.other(), answer.to);
            next.at(target).after_round(self.problem.weight(challenge, answer))
        });
        suprema.min().unwrap_or_else(|| Supremum::new(Value::INFINITY, 1))
    }
}
