//! What belongs to one game, and is forgotten with it.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::unstable::budget::Progress;
use ltsdist::unstable::game::Move;
use ltsdist_protocol::request::{Request, Topic};
use ltsdist_protocol::response::Refusal;

/// How far the game is solved.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    /// A drawing is not a system yet.
    #[default]
    Unfinished,
    Solving,
    Cancelled,
    Refused(Refusal),
    Solved,
}

/// The next game takes the place of this whole value, so no field is ever reset by hand.
#[derive(Default)]
pub struct CurrentGame {
    /// Tells this game from all earlier ones.
    pub id: u64,
    /// The document as it was when the game began. Since then only its layout may have changed.
    pub document: Rc<Document>,
    /// The left and the right state that the user has chosen in the place of the initial ones.
    pub start: Option<[usize; 2]>,
    /// How often the user has allowed four times as many positions.
    pub raises: u32,
    pub status: Status,
    /// How far the worker is with the open request.
    pub progress: Option<Progress>,
    /// How far the interval of the distance has been tightened.
    pub play_stage: u8,
    /// How far the intervals of the spectrum have been tightened.
    pub spectrum_stage: u8,
    /// The moves with which the play begins, of both players.
    pub moves: Vec<Move>,
    /// The group of weak moves whose label the user has chosen, while its end is still open.
    pub chosen_label: Option<usize>,
    /// Whether the role or the moves have changed since the latest play arrived.
    pub is_play_outdated: bool,
    /// The step at which the next play opens, in the place of its first.
    pub restored_step: Option<usize>,
    /// The positions of the game graph whose moves the user has asked to see.
    pub unfolded: Vec<usize>,
    /// Which of the solver's steps is on show.
    pub solver_stage: usize,
    /// The left and the right state that the user points at.
    pub highlighted: Option<[usize; 2]>,
    /// The round that the user points at.
    pub pointed: Option<usize>,
}

impl CurrentGame {
    pub fn request(&self, topic: Topic) -> Request {
        let factor = 4_usize.saturating_pow(self.raises);
        let max_positions = self.document.settings.max_positions.saturating_mul(factor);
        Request { game: self.id, start: self.start, max_positions, topic }
    }

    /// Has the play begin with `moves`.
    pub fn set_moves(&mut self, moves: Vec<Move>) {
        self.moves = moves;
        self.chosen_label = None;
        self.is_play_outdated = true;
    }
}
