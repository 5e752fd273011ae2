//! Can the minimizer keep every weight finite? A search that looks at few positions.
//!
//! A position counts as finite until it is refuted. For each challenge the minimizer relies on one
//! answer, and looks for another only when that one proves infinite. With nothing left to check,
//! the positions that are not refuted are closed under his answers. This is the local algorithm of
//! Liu and Smolka, *Simple linear-time algorithms for minimal fixed points*, 1998.

use super::unweighted::Unweighted;
use crate::budget::Progress;
use crate::game::arena::PositionId;
use crate::game::{Limit, Position};
use crate::index::{IdVec, Interner, define_id};

define_id!(DependencyId);

/// A challenge that needs an answer into a finite position, by its position and its place there.
type Obligation = (PositionId, u32);

#[derive(Default)]
pub struct LocalFixpoint {
    positions: Interner<PositionId, Position>,
    status: IdVec<PositionId, Status>,
    /// Linked lists of the obligations that rely on one position.
    dependencies: IdVec<DependencyId, (Obligation, Option<DependencyId>)>,
    unchecked: Vec<Obligation>,
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Assumed(Option<DependencyId>),
    Infinite,
}

impl LocalFixpoint {
    pub fn is_infinite(&mut self, game: &Unweighted, position: Position) -> Result<bool, Limit> {
        if game.is_plainly_finite(position) {
            return Ok(false);
        }
        let budget = game.problem.budget();
        let root = self.visit(game, game.representative(position));
        while self.status[root] != Status::Infinite {
            budget.check(self.positions.len(), self.dependencies.len() + self.unchecked.len())?;
            let Some(obligation) = self.unchecked.pop() else { return Ok(false) };
            self.check(game, obligation);
        }
        Ok(true)
    }

    pub fn has_visited(&self, game: &Unweighted, position: Position) -> bool {
        self.positions.find(&game.representative(position)).is_some()
    }

    fn check(&mut self, game: &Unweighted, obligation @ (id, place): Obligation) {
        let Status::Assumed(mut dependent) = self.status[id] else { return };
        let challenge = game.problem.challenges(self.positions[id]).nth(place as usize);
        let targets = || challenge.into_iter().flat_map(|challenge| game.targets(challenge));
        if targets().any(|target| game.is_plainly_finite(target)) {
            return;
        }
        // A known position costs nothing more to rely on.
        let mut known = targets().filter_map(|target| self.positions.find(&target));
        let assumed = known.find(|&id| self.status[id] != Status::Infinite);
        drop(known);
        for target in targets() {
            let target = assumed.unwrap_or_else(|| self.visit(game, target));
            if let Status::Assumed(latest) = &mut self.status[target] {
                *latest = Some(self.dependencies.push((obligation, *latest)));
                return;
            }
        }
        self.status[id] = Status::Infinite;
        while let Some((obligation, earlier)) =
            dependent.map(|dependency| self.dependencies[dependency])
        {
            self.unchecked.push(obligation);
            dependent = earlier;
        }
    }

    fn visit(&mut self, game: &Unweighted, position: Position) -> PositionId {
        let id = self.positions.intern(position);
        if self.status.len() == self.positions.len() {
            return id;
        }
        Progress::tick(Progress::Positions, self.status.len());
        if game.is_plainly_infinite(position) {
            return self.status.push(Status::Infinite);
        }
        let places = 0..game.problem.challenges(position).count() as u32;
        self.unchecked.extend(places.map(|place| (id, place)));
        self.status.push(Status::Assumed(None))
    }
}
