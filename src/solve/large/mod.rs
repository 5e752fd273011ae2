//! Optimal play in two large systems, from only as much of their game as each question needs.
//!
//! Between bisimilar states every distance is 0, as the minimizer can copy each move. Most other
//! positions are *infinite*: from them the maximizer forces an infinite weight. Classes of states
//! tell which, and how soon. At any other position the value is 0 if every finite weight is.
//! Otherwise the [`finite_part`] of the game is solved from there.

mod bounded_attractor;
mod finite_part;
mod infinite_positions;
mod local_fixpoint;
mod unweighted;

use std::cmp::Reverse;
use std::sync::Arc;

use crate::game::{Challenge, Distance, Limit, Position, Problem, Side, Tally};
use crate::lts::{Classes, Successor, bisimilarity};
use crate::number::Value;
use crate::strategy::{Situation, Strategy};
pub use finite_part::BackEnd;
use finite_part::FinitePart;
use infinite_positions::InfinitePositions;
use unweighted::Unweighted;

/// The strategy holds at every pair of states that can be reached. Questions about the `starts` are
/// expected, and share their work. Unless it `prunes`, the back end gets every position.
pub fn solve(
    problem: &Arc<Problem>,
    starts: Vec<Position>,
    prunes: bool,
    back_end: BackEnd,
) -> Box<dyn Strategy> {
    let bisimilar = (prunes && problem.has_silent_steps()).then(|| {
        let systems = Side::BOTH.map(|side| problem.moves(side).transitions());
        bisimilarity(systems, &mut |letter, _| letter.into()).0
    });
    Box::new(Large {
        problem: Arc::clone(problem),
        starts,
        back_end,
        bisimilar,
        needs_classes: prunes,
        infinite: None,
        finite: None,
    })
}

struct Large {
    problem: Arc<Problem>,
    starts: Vec<Position>,
    back_end: BackEnd,
    /// With silent steps, these classes settle a position before any weak move has to be listed.
    bisimilar: Option<[Classes; 2]>,
    /// Whether the classes behind `infinite` are still to be computed.
    needs_classes: bool,
    /// Where classes cannot tell, every position is left to the finite part.
    infinite: Option<InfinitePositions>,
    finite: Option<FinitePart>,
}

/// What decides the play from a position.
enum Region<'a> {
    /// The two states are in the same one of these classes.
    Bisimilar(&'a [Classes; 2]),
    /// The maximizer forces an infinite weight in this many rounds.
    Infinite(u32, &'a mut InfinitePositions),
    /// The maximizer cannot force an infinite weight, and every other weight is 0.
    Zero(&'a mut InfinitePositions),
    Weighted(&'a mut dyn Strategy),
}

impl Large {
    fn region(&mut self, at: Position) -> Result<Region<'_>, Limit> {
        let Self { problem, starts, back_end, bisimilar, needs_classes, infinite, finite } = self;
        if let Some(classes @ [left, right]) = &*bisimilar
            && left.are_bisimilar(at.left, right, at.right)
        {
            return Ok(Region::Bisimilar(classes));
        }
        if *needs_classes {
            *infinite = Unweighted::new(problem)?.map(InfinitePositions::new);
            *needs_classes = false;
        }
        let rounds = infinite.as_mut().map(|infinite| infinite.rounds(at)).transpose()?.flatten();
        let is_decided = rounds.is_some() || problem.weights.are_zero_or_infinite();
        match infinite.as_mut() {
            Some(infinite) if is_decided => Ok(match rounds {
                Some(rounds) => Region::Infinite(rounds, infinite),
                None => Region::Zero(infinite),
            }),
            infinite => {
                let finite = match finite {
                    Some(finite) => finite,
                    None => finite.insert(FinitePart::new(problem, starts, *back_end)?),
                };
                finite.strategy_at(at, infinite).map(Region::Weighted)
            }
        }
    }

    /// The best answer to a challenge that is lost, or that no strategy expects. Such a challenge
    /// leads to a lesser value or closer to the end, so only the value after one round matters.
    fn answer_by_values(
        &mut self,
        at: &Situation,
        to: Challenge,
    ) -> Result<Option<Successor>, Limit> {
        let problem = Arc::clone(&self.problem);
        let mut ranked = Vec::new();
        for answer in problem.answers(to) {
            let Some(next) = at.after(&problem, to, answer) else { continue };
            let weight = problem.weight(to, answer);
            let mut worth = self.value(&next)?;
            if problem.options.distance != Distance::MaxLead {
                let mut tally = Tally::new(&problem.options);
                tally.record(&weight);
                worth = tally.utility(worth);
            }
            let rounds = match self.region(next.position)? {
                Region::Infinite(rounds, _) => rounds,
                _ => u32::MAX,
            };
            ranked.push(((worth, Reverse(rounds), weight.abs()), answer));
        }
        Ok(ranked.into_iter().min_by(|(a, _), (b, _)| a.cmp(b)).map(|(_, answer)| answer))
    }
}

impl Strategy for Large {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        let distance = self.problem.options.distance;
        match self.region(at.position)? {
            Region::Infinite(rounds, _) => Ok(distance.of_mismatch(rounds)),
            Region::Bisimilar(_) => Ok(Value::of(at.peak.clone())),
            Region::Zero(_) => Ok(Value::ZERO),
            Region::Weighted(strategy) => strategy.value(at),
        }
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        let has_bias = self.problem.options.distance == Distance::LimitAverage;
        match self.region(at.position).ok()? {
            Region::Bisimilar(_) | Region::Infinite(..) => None,
            Region::Zero(_) => has_bias.then_some(Value::ZERO),
            Region::Weighted(strategy) => strategy.bias(at),
        }
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit> {
        match self.region(at.position)? {
            Region::Infinite(rounds, infinite) => Ok(infinite.quickest(at.position, rounds)),
            Region::Bisimilar(_) | Region::Zero(_) => {
                Ok(self.problem.challenges(at.position).next())
            }
            Region::Weighted(strategy) => strategy.challenge(at),
        }
    }

    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit> {
        let problem = Arc::clone(&self.problem);
        let answer = match self.region(at.position)? {
            Region::Bisimilar(classes) => {
                let [hers, his] = to.side.orient(classes.each_ref());
                return Ok(problem.answers(to).find(|answer| {
                    answer.letter.label() == to.step.letter.label()
                        && hers.are_bisimilar(to.step.to, his, answer.to)
                }));
            }
            Region::Infinite(..) => None,
            Region::Zero(infinite) => infinite.first_escape(to)?,
            Region::Weighted(strategy) => strategy.answer(at, to)?,
        };
        answer.map_or_else(|| self.answer_by_values(at, to), |answer| Ok(Some(answer)))
    }
}
