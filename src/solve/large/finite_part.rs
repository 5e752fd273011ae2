//! The positions that are not infinite, in two systems whose equal states are merged.

use std::sync::Arc;

use super::infinite_positions::InfinitePositions;
use crate::game::{Limit, Moves, Position, Problem, Reduction, Scope, Side};
use crate::lts::ordered_quotient;
use crate::solve::partial::PartialStrategy;
use crate::solve::quotients::{Lifted, Quotients};
use crate::solve::small;
use crate::solve::sweep::Sweep;
use crate::strategy::Strategy;

/// An arena of up to this many positions for each class is built without further thought.
const POSITIONS_PER_CLASS: usize = 16;

/// What solves the part of a large game that is needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BackEnd {
    /// The positions that can be reached are built with their moves.
    Arena,
    /// A table of all positions is swept, and no move is stored. If that gives up, an arena is built.
    Sweep,
    /// An arena is begun, and given up for a sweep once it would take longer than that.
    Cheaper,
}

impl BackEnd {
    pub(crate) const ALL: [Self; 3] = [Self::Arena, Self::Sweep, Self::Cheaper];
}

/// All positions in here are those of the quotients.
pub struct FinitePart {
    quotients: Arc<Quotients>,
    /// Where an arena starts, except for those that are infinite.
    starts: Vec<Position>,
    built: Option<(Arc<Reduction>, Lifted<dyn Strategy>)>,
    swept: Option<Lifted<dyn PartialStrategy>>,
    /// What the next position that is neither built nor swept gets. A sweep is tried only once.
    back_end: BackEnd,
}

impl FinitePart {
    pub fn new(
        problem: &Arc<Problem>,
        starts: &[Position],
        back_end: BackEnd,
    ) -> Result<Self, Limit> {
        let merged = |side| {
            let (system, class_of) =
                ordered_quotient(&*problem.moves(side).listed(problem.budget())?);
            Ok::<_, Limit>((Moves::given(side, system), class_of))
        };
        let quotients = Quotients::new(problem, [merged(Side::Left)?, merged(Side::Right)?]);
        let starts = starts.iter().map(|&start| quotients.position(start)).collect();
        Ok(Self { quotients, starts, built: None, swept: None, back_end })
    }

    /// A strategy for the given systems that holds at a position which is not `infinite`.
    pub fn strategy_at(
        &mut self,
        at: Position,
        mut infinite: Option<&mut InfinitePositions>,
    ) -> Result<&mut dyn Strategy, Limit> {
        let at = self.quotients.position(at);
        if self.back_end != BackEnd::Arena && !self.is_built(at) {
            self.build_or_sweep(at, infinite.as_deref_mut())?;
        }
        let is_swept =
            self.swept.as_mut().map_or(Ok(false), |swept| swept.strategy.extend_to(at))?;
        if !is_swept && !self.is_built(at) {
            self.solve(self.reduction(at, infinite, usize::MAX)?)?;
        }
        match (&mut self.swept, &mut self.built) {
            (Some(swept), _) if is_swept => Ok(swept),
            (_, built) => Ok(&mut built.as_mut().expect("what is not swept is built").1),
        }
    }

    fn is_built(&self, at: Position) -> bool {
        self.built.as_ref().is_some_and(|(reduction, _)| reduction.find(at).is_some())
    }

    fn build_or_sweep(
        &mut self,
        at: Position,
        mut infinite: Option<&mut InfinitePositions>,
    ) -> Result<(), Limit> {
        let problem = &self.quotients.problem;
        let reachable = Side::BOTH.map(|side| problem.moves(side).transitions().reachable());
        let classes = reachable.iter().flat_map(|states| states.iter()).filter(|&&is| is).count();
        let few = POSITIONS_PER_CLASS * classes;
        let may_build = self.back_end == BackEnd::Cheaper;
        if may_build && let Ok(reduction) = self.reduction(at, infinite.as_deref_mut(), few) {
            return self.solve(reduction);
        }
        let sweep = Sweep::new(problem);
        if let Some(cost) =
            sweep.as_ref().map(Sweep::cost).filter(|&cost| may_build && cost > 2 * few)
            && let Ok(reduction) = self.reduction(at, infinite, cost)
        {
            return self.solve(reduction);
        }
        let strategy = sweep.and_then(|sweep| sweep.solve(at));
        self.swept = strategy.map(|strategy| self.quotients.lift(strategy));
        self.back_end = BackEnd::Arena;
        Ok(())
    }

    /// Builds what `at` and the starts reach, unless that is more than `most` positions.
    fn reduction(
        &self,
        at: Position,
        mut infinite: Option<&mut InfinitePositions>,
        most: usize,
    ) -> Result<Arc<Reduction>, Limit> {
        let problem = &self.quotients.problem;
        // A class has the number of one of its states, so a merged position is a position too.
        let mut is_infinite =
            |position| infinite.as_mut().map_or(Ok(false), |it| it.contains(position));
        let mut starts = vec![at];
        for &start in &self.starts {
            if !is_infinite(start)? {
                starts.push(start);
            }
        }
        let budget = problem.budget().capped(most);
        let is_infinite = Some(&mut is_infinite as _);
        Reduction::new(problem, Scope { starts, budget, is_infinite, ..Scope::whole(problem) })
    }

    /// The next arena will hold this one, so that it never loses a position.
    fn solve(&mut self, reduction: Arc<Reduction>) -> Result<(), Limit> {
        self.built = None;
        self.starts.extend(reduction.positions.first());
        let strategy = small::solve(Arc::clone(&reduction))?;
        self.built = Some((reduction, self.quotients.lift(strategy)));
        Ok(())
    }
}
