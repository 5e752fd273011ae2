//! The state of the page and its one reducer. Nothing here touches the DOM.

pub mod board;
pub mod examples;
mod history;
pub mod marks;
pub mod playback;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use ltsdist::document::{Document, Drawing};
use ltsdist::figure::Point;
use ltsdist::{Options, Side};

use crate::story::Story;
use board::{Board, Input, Sheet};
pub use history::History;
use playback::{Control, Playback};

/// An excerpt moves on with the play after this many rounds.
const ROUNDS_PER_EXCERPT: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Board(Side, Input),
    /// A panel has this new size.
    Resize(Side, Point),
    /// Replaces the whole document.
    Open(Rc<Document>),
    /// Changes the settings. While `is_final` is false, as on a slider, it is one step to undo.
    Configure {
        settings: Options,
        is_final: bool,
    },
    /// Ends such a step.
    Seal,
    /// Gives a system a new heading, or with `None` the document a new title.
    Name(Option<Side>, String),
    Undo,
    Redo,
    /// The worker's answer to the [`Model::question`] with this number.
    Solved(u64, Result<Rc<Story>, String>),
    CancelSolving,
    SolveAgain,
    Playback(Control),
    /// Plays as soon as there is something to play.
    Autoplay,
    Lock(bool),
    /// Shows or hides a message about something that went wrong.
    Notify(Option<String>),
    Show(Option<Popup>),
    /// Another tab has changed the storage.
    Refresh,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Popup {
    Help,
}

/// How far the current document's game is solved.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Outcome {
    #[default]
    Unfinished,
    Solving,
    Cancelled,
    Refused(String),
    Solved,
}

/// A story with the document whose transitions it refers to.
#[derive(Clone, Debug, PartialEq)]
pub struct Told {
    pub story: Rc<Story>,
    pub document: Rc<Document>,
}

pub struct Model {
    pub history: History,
    boards: [Board; 2],
    pub outcome: Outcome,
    /// Grows whenever an earlier answer from the worker is no longer wanted.
    pub question: u64,
    /// The latest story, which is stale unless the outcome is [`Outcome::Solved`].
    pub told: Option<Told>,
    pub playback: Playback,
    pub notice: Option<String>,
    pub popup: Option<Popup>,
}

impl Model {
    pub fn new(document: Document) -> Self {
        let (boards, outcome, question, told, playback, notice, popup) = Default::default();
        let history = History::new(document);
        let mut model = Self { history, boards, outcome, question, told, playback, notice, popup };
        model.catch_up(&Document::default());
        model.ask();
        model.fit();
        model
    }

    pub fn document(&self) -> &Rc<Document> {
        self.history.document()
    }

    pub fn board(&self, side: Side) -> &Board {
        &self.boards[side.pick(0, 1)]
    }

    /// The story of the document as it is now.
    pub fn story(&self) -> Option<&Story> {
        self.told.as_ref().filter(|_| self.outcome == Outcome::Solved).map(|told| &*told.story)
    }

    pub fn update(&mut self, action: Action) {
        let (before, shown_rounds) = (Rc::clone(self.document()), self.excerpt_rounds());
        let refits = matches!(action, Action::Open(_) | Action::Resize(..));
        self.apply(action);
        if !Rc::ptr_eq(&before, self.document()) {
            self.catch_up(&before);
        }
        if self.excerpt_rounds() != shown_rounds {
            self.follow_play();
        }
        if refits {
            self.fit();
        }
        self.boards.iter_mut().for_each(Board::keep_in_view);
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Board(side, input) => self.work_on(side, input),
            Action::Resize(side, size) => self.boards[side.pick(0, 1)].camera.size = size,
            Action::Open(opened) => {
                self.rewrite(|document| document.clone_from(&opened));
                self.boards.iter_mut().for_each(|board| board.camera.is_steered = false);
            }
            Action::Configure { settings, is_final } => {
                self.history.edit(|document| document.settings = settings);
                if is_final {
                    self.history.seal();
                }
            }
            Action::Seal => self.history.seal(),
            Action::Name(Some(side), name) => self.rewrite(|doc| doc.drawing_mut(side).name = name),
            Action::Name(None, title) => self.rewrite(|document| document.title = title),
            Action::Undo | Action::Redo => {
                self.boards.iter_mut().for_each(Board::deselect);
                if action == Action::Undo { self.history.undo() } else { self.history.redo() }
            }
            Action::Solved(question, answer) if question == self.question => self.accept(answer),
            Action::CancelSolving if self.outcome == Outcome::Solving => {
                (self.outcome, self.question) = (Outcome::Cancelled, self.question + 1);
            }
            Action::Solved(..) | Action::CancelSolving | Action::Refresh => {}
            Action::SolveAgain => self.ask(),
            Action::Playback(control) => {
                if let (Some(told), Outcome::Solved) = (&self.told, &self.outcome) {
                    self.playback.control(control, &told.story);
                }
            }
            Action::Autoplay => self.playback.is_playing = true,
            Action::Lock(is_locked) => self.boards.iter_mut().for_each(|board| {
                board.deselect();
                board.is_locked = is_locked;
            }),
            Action::Show(popup) => self.popup = popup,
            Action::Notify(notice) => self.notice = notice,
        }
    }

    fn work_on(&mut self, side: Side, input: Input) {
        let [left, right] = &mut self.boards;
        let (board, other) = if side == Side::Left { (left, right) } else { (right, left) };
        let was_busy = board.is_busy();
        let takes_over = matches!(input, Input::Press(_) | Input::Command(_));
        if takes_over && !was_busy {
            other.deselect();
            self.history.seal();
        }
        board.handle(input, &mut Sheet { history: &mut self.history, side });
        if (was_busy || takes_over) && !board.is_busy() {
            self.history.seal();
        }
    }

    /// One step that may change anything.
    fn rewrite(&mut self, change: impl FnOnce(&mut Document)) {
        self.boards.iter_mut().for_each(Board::deselect);
        self.history.seal();
        self.history.edit(change);
        self.history.seal();
    }

    /// Brings everything that depends on the document up to date.
    fn catch_up(&mut self, before: &Document) {
        let document = Rc::clone(self.document());
        let mut is_new_game = before.settings != document.settings;
        for (side, board) in Side::BOTH.into_iter().zip(&mut self.boards) {
            let (old, new) = (before.drawing(side), document.drawing(side));
            if old != new || new.states.is_empty() {
                board.redraw(new);
            }
            if !is_same_system(old, new) {
                // Drawing is easier on a picture that holds still.
                (is_new_game, self.playback.is_playing) = (true, false);
            }
        }
        if is_new_game {
            self.ask();
        }
    }

    fn ask(&mut self) {
        self.question += 1;
        let is_finished = self.boards.iter().all(|board| board.faults.is_empty());
        self.outcome = if is_finished { Outcome::Solving } else { Outcome::Unfinished };
    }

    fn accept(&mut self, answer: Result<Rc<Story>, String>) {
        match answer {
            Ok(story) => {
                let document = Rc::clone(self.document());
                self.playback.rewind(&story, document.settings.distance);
                (self.told, self.outcome) = (Some(Told { story, document }), Outcome::Solved);
            }
            Err(cause) => self.outcome = Outcome::Refused(cause),
        }
    }

    /// Two figures side by side look best at one scale, unless that makes one of them tiny.
    fn fit(&mut self) {
        let mut free: Vec<_> = self.boards.iter_mut().filter(|b| !b.camera.is_steered).collect();
        free.iter_mut().for_each(|board| board.camera.fit(board.figure.bounds()));
        let least = free.iter().map(|board| board.camera.scale).fold(f64::INFINITY, f64::min);
        free.iter_mut()
            .for_each(|board| board.camera.scale = board.camera.scale.min(least.max(1.)));
    }

    /// The first of the rounds that an excerpt shows.
    fn excerpt_rounds(&self) -> Option<usize> {
        let last = self.story()?.rounds.len().saturating_sub(1);
        let round = (self.playback.step.saturating_sub(1) / 2).min(last);
        Some(round - round % ROUNDS_PER_EXCERPT)
    }

    fn follow_play(&mut self) {
        let (Some(first), Some(told)) = (self.excerpt_rounds(), &self.told) else { return };
        // The round before is there too, as it brought the players here.
        let rounds =
            told.story.rounds.iter().take(first + ROUNDS_PER_EXCERPT).skip(first.max(1) - 1);
        for (side, board) in Side::BOTH.into_iter().zip(&mut self.boards) {
            let path: Vec<_> = rounds.clone().filter_map(|round| round.transition(side)).collect();
            board.follow(told.document.drawing(side), &path);
        }
    }
}

/// Whether two drawings differ in their layout at most.
fn is_same_system(a: &Drawing, b: &Drawing) -> bool {
    a.initial == b.initial
        && a.states.iter().map(|state| &state.name).eq(b.states.iter().map(|state| &state.name))
        && (a.transitions.iter().map(|arrow| (arrow.from, &arrow.label, arrow.to)))
            .eq(b.transitions.iter().map(|arrow| (arrow.from, &arrow.label, arrow.to)))
}
