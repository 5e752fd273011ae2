//! What is known about the same two systems under other options, stage by stage.

use ltsdist::unstable::comparison;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{Comparison, Limit, Options, Value};
use ltsdist_protocol::values::Finding;

use super::game::SolvedGame;

/// A lower and an upper end, which are equal where the value is exact.
pub type Ends = Result<[Value; 2], Limit>;

pub struct Findings<'a> {
    pub game: &'a mut SolvedGame,
    pub stage: u8,
    /// Whether a later stage could tighten one of those so far.
    pub is_tightening: bool,
    /// The values that came with a linear game, so that a large game is not solved twice.
    counterparts: Vec<(Options, Value)>,
}

impl<'a> Findings<'a> {
    pub fn new(game: &'a mut SolvedGame, stage: u8) -> Self {
        Self { game, stage, is_tightening: false, counterparts: Vec::new() }
    }

    pub fn under(&mut self, options: &Options) -> Ends {
        self.up_to_stage(options, LAST_STAGE)
    }

    /// The same for a value that is not worth the stages after the `last`.
    pub fn up_to_stage(&mut self, options: &Options, last: u8) -> Ends {
        let Some(bounding) = options.bounding() else {
            let value = match self.counterparts.iter().find(|(known, _)| known == options) {
                Some((_, value)) => value.clone(),
                None => self.game.solve_under(options)?.value().clone(),
            };
            return Ok([value.clone(), value]);
        };
        let SolvedGame { left, right, options: own, comparison, searches, .. } = self.game;
        let mut advance = |comparison: &mut Comparison| {
            let is_open = comparison::tighten(comparison, self.stage.min(last));
            self.is_tightening |= is_open && self.stage < last;
            self.counterparts
                .push((bounding.clone(), comparison::solution(comparison).value().clone()));
            (comparison::ends(comparison).map(Value::clone), is_open)
        };
        let known = searches.iter_mut().find(|(known, _)| known == options).map(|(_, it)| it);
        if let Some(comparison) = known.or((options == own).then_some(comparison)) {
            return Ok(advance(comparison).0);
        }
        let mut comparison = comparison::compare_loosely(left, right, options)?;
        let (ends, is_open) = advance(&mut comparison);
        if is_open {
            searches.push((options.clone(), comparison));
        }
        Ok(ends)
    }
}

pub fn readable(ends: &Ends) -> Finding {
    match ends {
        Ok([lower, upper]) if lower == upper => Finding::Exact(Number::new(lower)),
        Ok(ends) => Finding::Between(Number::between(ends.each_ref())),
        Err(_) => Finding::TooLarge,
    }
}
