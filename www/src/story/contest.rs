//! What a story tells about a play in which a person takes part.

use ltsdist::explain::{self, Number, Player};
use ltsdist::{Choice, Move, Value};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contest {
    /// Of both players, so far.
    pub moves: Vec<Move>,
    /// What the person can do next.
    pub offers: Vec<Offer>,
    pub mistakes: Vec<Mistake>,
    /// Once the play has ended or closed a cycle.
    pub utility: Option<Number>,
    pub is_distance_achieved: bool,
    /// Who loses by repeating the cycle forever, although no move in it is a mistake.
    pub staller: Option<Player>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub step: Move,
    pub worth: Number,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mistake {
    /// An index into [`Contest::moves`].
    pub index: usize,
    pub worth: Number,
    pub better: Offer,
    pub cost: Number,
}

impl Contest {
    pub fn new(contest: &explain::Contest, distance: &Value) -> Self {
        let offer =
            |choice: &Choice| Offer { step: choice.step, worth: Number::new(&choice.worth) };
        let mistakes = contest.mistakes.iter().map(|mistake| Mistake {
            index: mistake.index,
            worth: Number::new(&mistake.worth),
            better: offer(&mistake.better),
            cost: Number::new(&mistake.cost),
        });
        let last = contest.mistakes.last();
        let promised = last.map_or(distance, |mistake| &mistake.worth);
        let is_cycle_flawless = last.is_none_or(|last| last.index < 2 * contest.play.stem.len());
        let lost = contest.utility.as_ref().filter(|&got| is_cycle_flawless && got != promised);
        Self {
            moves: contest.moves.clone(),
            offers: contest.choices.iter().map(offer).collect(),
            mistakes: mistakes.collect(),
            utility: contest.utility.as_ref().map(Number::new),
            is_distance_achieved: contest.utility.as_ref() == Some(distance),
            staller: lost
                .map(|got| if got < promised { Player::Maximizer } else { Player::Minimizer }),
        }
    }

    pub fn is_mistake(&self, index: usize) -> bool {
        self.mistakes.iter().any(|mistake| mistake.index == index)
    }
}
