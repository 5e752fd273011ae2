//! What is known about the same two systems under other options, stage by stage.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{Limit, Options, Value};
use ltsdist_protocol::values::Finding;

use super::game::CurrentGame;

/// A lower and an upper end, which are equal where the value is exact.
pub type Ends = Result<[Value; 2], Limit>;

pub struct Findings<'a> {
    pub game: &'a mut CurrentGame,
    pub stage: u8,
    /// Whether a later stage could tighten one of the intervals found so far.
    pub is_tightening: bool,
    /// The values of bounding games are kept, so that a large game is not solved twice.
    bounds: Vec<(Options, Value)>,
}

impl<'a> Findings<'a> {
    pub fn new(game: &'a mut CurrentGame, stage: u8) -> Self {
        Self { game, stage, is_tightening: false, bounds: Vec::new() }
    }

    pub fn under(&mut self, options: &Options) -> Ends {
        self.up_to_stage(options, LAST_STAGE)
    }

    /// Searches only up to the stage `last`, for a value that is not worth the later ones.
    pub fn up_to_stage(&mut self, options: &Options, last: u8) -> Ends {
        if let Some((_, value)) = self.bounds.iter().find(|(known, _)| known == options) {
            return Ok([value.clone(), value.clone()]);
        }
        let game = &mut *self.game;
        let is_rounded = matches!(game.solution.finding(), ltsdist::Finding::Between(..));
        let mut fresh = None;
        let solution = match game.searches.iter().position(|(known, _)| known == options) {
            Some(place) => &mut game.searches[place].1,
            None if *options == game.options && !is_rounded => &mut game.solution,
            None => fresh.insert(game.solve_under(options)?),
        };
        let is_open = solution.tighten(self.stage.min(last));
        self.is_tightening |= is_open && self.stage < last;
        if let Some(bound) = solution.bound().filter(|bound| bound.caveat.is_none()) {
            let mut bounding = options.clone();
            bounding.game = bound.game;
            self.bounds.push((bounding, bound.value.clone()));
        }
        let ends = solution.ends().map(Value::clone);
        game.searches.extend(fresh.filter(|_| is_open).map(|fresh| (options.clone(), fresh)));
        Ok(ends)
    }
}

pub fn readable(ends: &Ends) -> Finding {
    match ends {
        Ok([lower, upper]) if lower == upper => Finding::Exact(Number::new(lower)),
        Ok(ends) => Finding::Between(Number::between(ends.each_ref())),
        Err(Limit::Unreadable(..)) => Finding::HasRange,
        Err(_) => Finding::TooLarge,
    }
}
