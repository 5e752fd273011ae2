//! A solved linear game in which only the greatest weight counts.

use std::sync::Arc;

use super::method::{Method, Route};
use super::solved_game::SolvedGame;
use crate::game::{Distance, Limit, Options, Play, Problem, games_up_to};
use crate::lts::StateId;
use crate::number::Value;
use crate::play::linear::{LinearPlay, SupremumGuide};
use crate::play::{self, PartialPlay};
use crate::strategy::{LinearStrategy, Path};
use crate::verify::{self, Refutation};

/// A weaker game of greater depth is hardly smaller than the game that was too large.
const MAX_WEAKER_DEPTH: u32 = 3;
/// A weaker game gets one part in this many of the budget.
const WEAKER_SHARE: usize = 4;

pub struct Linear {
    problem: Arc<Problem>,
    method: Method,
    strategy: Box<dyn LinearStrategy>,
    /// The play of a weaker game, if this game is too large and that play shows the value.
    borrowed_play: Option<Play>,
}

impl Linear {
    pub fn new(route: Route) -> Result<Self, Limit> {
        let strategy = route.linear()?;
        Ok(Self { problem: route.problem, method: route.method, strategy, borrowed_play: None })
    }

    /// The value from the states of one of the route's starts.
    pub fn value_from(&mut self, states: [StateId; 2]) -> Result<Value, Limit> {
        let Options { game, distance, .. } = self.problem.options;
        let (supremum, _) = self.strategy.best_path(Path::openings(game, states, None))?;
        Ok(supremum.utility(distance))
    }

    /// A linear game is infinite if a weaker one is, whose search may be far smaller. The play of
    /// that game is then optimal here too, though perhaps not the quickest.
    fn infinite_play_of_weaker_game(&self) -> Option<Play> {
        let Options { distance, game, max_positions, .. } = self.problem.options;
        if distance == Distance::Cantor {
            return None;
        }
        let [left, right] = &*self.problem.systems;
        for weaker in games_up_to(MAX_WEAKER_DEPTH).filter(|&weaker| weaker != game) {
            let Some(spare) = game.paths_beyond(weaker) else { continue };
            let max_positions = max_positions / WEAKER_SHARE;
            let options = Options { game: weaker, max_positions, ..self.problem.options.clone() };
            let route =
                Route::from_start(Problem::new(left, right, &options).ok()?, Some(self.method));
            let mut play = Self::new(route).ok()?.play().ok()?;
            if let Some(last) = play.stem.last_mut().filter(|last| !last.weight.is_finite()) {
                // With a path to spare, the maximizer's ready move is one more path.
                last.ready &= spare == 0;
                return Some(play);
            }
        }
        None
    }
}

impl SolvedGame for Linear {
    fn method(&self) -> Method {
        self.method
    }

    fn ends(&mut self) -> Result<[Value; 2], Limit> {
        let value = self.value_from(self.problem.start().states()).or_else(|limit| {
            self.borrowed_play = Some(self.infinite_play_of_weaker_game().ok_or(limit)?);
            Ok::<_, Limit>(Value::INFINITY)
        })?;
        Ok([value.clone(), value])
    }

    fn start(&mut self) -> Box<dyn PartialPlay + '_> {
        let guide = SupremumGuide::new(&self.problem, self.strategy.as_mut());
        Box::new(LinearPlay::new(&self.problem, guide))
    }

    fn play(&mut self) -> Result<Play, Limit> {
        self.borrowed_play.clone().map_or_else(|| play::optimal(self.start()), Ok)
    }

    fn verify(&mut self, [value, _]: &[Value; 2]) -> Result<(), Refutation> {
        let play = self.play()?;
        verify::linear(&self.problem, value, &play)
    }
}
