//! The game of the current document: what is known about it, and what the user wants to see.
//!
//! The worker is never commanded. [`Analysis::request`] says what is missing, and whoever talks to
//! the worker asks for exactly that.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::unstable::budget::Progress;
use ltsdist::unstable::game::Move;
use ltsdist::{Side, Value};
use ltsdist_protocol::contest::Contest;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

use super::bookmark::{Bookmark, Role, Tab};
use super::game::{CurrentGame, Status};
use super::offers::{Offer, Pick, Turn};
use super::playback::{Control, Playback};
use super::questions::{self, Section, TabChoices, excerpt_start, moves_of, table_round};

#[derive(Clone, Debug, PartialEq)]
pub enum AnalysisAction {
    Playback(Control),
    /// Controls the playback by a key. While the solver's steps are on show, the key goes through
    /// those.
    PlaybackKey(Control),
    /// Plays as soon as there is something to play.
    Autoplay,
    CancelSolving,
    SolveAgain,
    /// Allows four times as many positions, and solves again.
    RaiseBudget,
    Progress(Progress),
    Tab(Tab),
    Section(Section),
    Role(Role),
    Pick(Pick),
    /// Takes the offer that has this key.
    Key(char),
    /// Takes back all moves but the first so many.
    TakeBack(usize),
    ToggleWorths,
    /// Plays from this left and this right state, or else from the initial ones.
    StartAt(Option<[usize; 2]>),
    /// Lights up a round of the play.
    Point(Option<usize>),
    Restore(Bookmark),
}

/// A play with the document whose transitions it refers to.
pub struct ShownPlay {
    pub play: Box<UnrolledPlay>,
    pub document: Rc<Document>,
}

/// What a tab other than the play's shows.
pub struct TabContent {
    pub request: Request,
    pub response: Result<Rc<Explanation>, Refusal>,
    pub document: Rc<Document>,
}

/// The current game, and what outlasts it.
#[derive(Default)]
pub struct Analysis {
    pub game: CurrentGame,
    /// The latest play. It stays on show, greyed out, until that of the current game arrives.
    pub shown: Option<ShownPlay>,
    /// The latest response for the open tab, which may also be about an earlier game.
    pub tab_content: Option<TabContent>,
    pub playback: Playback,
    pub tab: Tab,
    pub choices: TabChoices,
    pub role: Role,
    pub shows_worths: bool,
    /// The bound of a task, with which the worker compares the distance.
    pub bound: Option<Value>,
}

impl Analysis {
    pub fn start_game(
        &mut self,
        document: Rc<Document>,
        start: Option<[usize; 2]>,
        status: Status,
    ) {
        self.choices.follow(&self.game.document, &document);
        let id = self.game.id + 1;
        self.game = CurrentGame { id, document, start, status, ..CurrentGame::default() };
    }

    /// The play of the current game.
    pub fn play(&self) -> Option<&UnrolledPlay> {
        self.shown.as_ref().filter(|_| self.game.status == Status::Solved).map(|shown| &*shown.play)
    }

    /// Whether another play is on its way, which will take the place of the one on show.
    pub fn is_play_waiting(&self) -> bool {
        match self.game.status {
            Status::Solving => true,
            Status::Solved => self.game.is_play_outdated,
            _ => false,
        }
    }

    pub fn contest(&self) -> Option<&Contest> {
        self.play()?.contest.as_ref()
    }

    pub fn is_tab_current(&self) -> bool {
        self.game.status == Status::Solved
            && self.tab_content.as_ref().is_some_and(|content| content.request.game == self.game.id)
    }

    pub fn is_tab_waiting(&self) -> bool {
        !self.is_tab_current() && matches!(self.game.status, Status::Solving | Status::Solved)
    }

    /// The user's turn at the end of the play, wherever the playback is.
    pub fn next_turn(&self) -> Option<Turn<'_>> {
        Some(Turn {
            groups: &self.contest().filter(|_| !self.game.is_play_outdated)?.choices,
            chosen: self.game.chosen_label,
            role: self.role,
            shows_worths: self.shows_worths && !self.contest()?.has_unknown_worths,
            document: &self.game.document,
        })
    }

    /// The user's turn, once the playback has reached it.
    pub fn turn(&self) -> Option<Turn<'_>> {
        let is_at_end = self.playback.step == self.playback.last_step(self.play()?);
        self.next_turn().filter(|_| is_at_end)
    }

    pub fn offers(&self) -> Vec<Offer> {
        self.turn().map(Turn::offers).unwrap_or_default()
    }

    /// The first of the rounds that an excerpt shows.
    pub fn excerpt_start(&self) -> Option<usize> {
        Some(excerpt_start(self.play()?, self.playback.step))
    }

    pub fn bookmark(&self) -> Bookmark {
        Bookmark {
            tab: self.tab,
            section: self.choices.section,
            role: self.role,
            moves: self.game.moves.clone(),
            start: self.game.start,
            step: self.playback.step,
        }
    }

    /// The play of the current game, once no later stage can change it.
    pub fn settled_play(&self) -> Option<&UnrolledPlay> {
        self.play().filter(|play| !play.is_tightening)
    }

    /// What the worker should be working on. An interval is tightened only while nothing is missing.
    pub fn request(&self) -> Option<Request> {
        let about = |topic| self.game.request(topic);
        let play =
            |stage| about(Topic::Play { prefix: self.prefix(), bound: self.bound.clone(), stage });
        match self.game.status {
            Status::Solved if !self.game.is_play_outdated => {}
            Status::Solved | Status::Solving => return Some(play(self.game.play_stage)),
            _ => return None,
        }
        let is_new =
            |request: &Request| self.tab_content.as_ref().is_none_or(|it| it.request != *request);
        let question =
            |stage| Some(about(Topic::Explanation(self.question(stage)?))).filter(is_new);
        if let Some(request) = question(self.game.spectrum_stage) {
            // A tab that explains the play waits until no later stage can change that play.
            if matches!(self.tab, Tab::Spectrum | Tab::Pairs) || self.settled_play().is_some() {
                return Some(request);
            }
        }
        if self.settled_play().is_none() {
            return Some(play(self.game.play_stage + 1));
        }
        let Explanation::Spectrum(spectrum) = self.explanation()? else { return None };
        question(self.game.spectrum_stage + 1).filter(|_| spectrum.is_tightening)
    }

    /// Whether `request` asks for a play and is still open.
    pub fn awaits_play(&self, request: &Request) -> bool {
        matches!(request.topic, Topic::Play { .. }) && self.request().as_ref() == Some(request)
    }

    fn prefix(&self) -> PlayPrefix {
        PlayPrefix { people: self.role.people().to_vec(), moves: self.game.moves.clone() }
    }

    /// What the open tab wants to know.
    fn question(&self, stage: u8) -> Option<Question> {
        let step = self.playback.step;
        Some(match self.tab {
            Tab::Play => return None,
            Tab::Graph => questions::graph(&self.game, self.play()?, step),
            Tab::Spectrum => {
                Question::Spectrum { has_all_games: self.choices.shows_all_games, stage }
            }
            Tab::Pairs => Question::Pairs,
            Tab::Why => self.choices.why(&self.game, self.play()?, step),
        })
    }

    /// Takes the worker's response, unless the request is no longer open.
    pub fn receive(&mut self, request: Request, response: Result<Response, Refusal>) {
        if self.request().as_ref() != Some(&request) {
            return;
        }
        let document = Rc::clone(&self.game.document);
        self.game.progress = None;
        match request.topic {
            Topic::Play { stage, .. } => self.game.play_stage = stage,
            Topic::Explanation(Question::Spectrum { stage, .. }) => {
                self.game.spectrum_stage = stage
            }
            Topic::Explanation(_) => {}
        }
        match (response, &request.topic) {
            (Ok(Response::Play(play)), _) => self.show(ShownPlay { play, document }),
            (Err(refusal), Topic::Play { .. }) => self.game.status = Status::Refused(refusal),
            (Ok(Response::Explanation(explanation)), _) => {
                self.tab_content =
                    Some(TabContent { request, response: Ok(explanation.into()), document });
            }
            (Err(refusal), _) => {
                self.tab_content = Some(TabContent { request, response: Err(refusal), document });
            }
        }
    }

    fn show(&mut self, shown: ShownPlay) {
        let play = &*shown.play;
        // A tighter interval with the same witness does not disturb whoever is watching it.
        let is_same = self.play().is_some_and(|old| old.is_tightening && old.rounds == play.rounds);
        if !is_same && (self.game.status == Status::Solving || self.game.moves.is_empty()) {
            self.playback.rewind(play, shown.document.settings.distance);
        }
        if let Some(contest) = &play.contest {
            if self.role != Role::Watch {
                self.game.moves.clone_from(&contest.moves);
            }
            self.playback.catch_up(play);
        }
        if let Some(step) = self.game.restored_step.filter(|_| !is_same) {
            self.playback.return_to(step, play);
        }
        self.game.restored_step.take_if(|_| !play.is_tightening);
        self.shown = Some(shown);
        self.game.pointed = None;
        self.game.status = Status::Solved;
        self.game.is_play_outdated = false;
    }

    pub fn apply(&mut self, action: AnalysisAction) {
        match action {
            AnalysisAction::Playback(control) => self.control_playback(control),
            AnalysisAction::PlaybackKey(control) => self.control_by_key(control),
            AnalysisAction::Autoplay => self.playback.is_playing = true,
            AnalysisAction::CancelSolving => {
                if self.game.status == Status::Solving {
                    self.game.status = Status::Cancelled;
                }
            }
            AnalysisAction::SolveAgain => self.restart_game(self.game.start, self.game.raises),
            AnalysisAction::RaiseBudget => self.restart_game(self.game.start, self.game.raises + 1),
            AnalysisAction::Progress(progress) => self.game.progress = Some(progress),
            AnalysisAction::Tab(tab) => self.open_tab(tab),
            AnalysisAction::Section(section) => self.open_section(section),
            AnalysisAction::Role(role) => self.take_role(role),
            AnalysisAction::Pick(pick) => self.pick(pick),
            AnalysisAction::Key(key) => {
                if let Some(offer) = self.offers().iter().find(|offer| offer.key == Some(key)) {
                    self.pick(offer.pick);
                }
            }
            AnalysisAction::TakeBack(kept) => self.take_back(kept),
            AnalysisAction::ToggleWorths => self.shows_worths = !self.shows_worths,
            AnalysisAction::StartAt(start) => self.start_at(start),
            AnalysisAction::Point(round) => self.game.pointed = round,
            AnalysisAction::Restore(bookmark) => {
                self.start_at(bookmark.start);
                self.open_tab(bookmark.tab);
                self.open_section(bookmark.section);
                self.role = bookmark.role;
                self.game.moves = bookmark.moves;
                self.game.restored_step = Some(bookmark.step);
            }
        }
    }

    fn control_playback(&mut self, control: Control) {
        // A term of the calculation points at its round for as long as it has the focus. That must
        // not keep the traces from following the playback.
        self.game.pointed.take_if(|_| control != Control::Tick);
        if let (Some(shown), Status::Solved) = (&self.shown, &self.game.status) {
            self.playback.control(control, &shown.play);
        }
    }

    fn control_by_key(&mut self, control: Control) {
        let Some(last) = self.last_stage() else { return self.control_playback(control) };
        let stage = self.game.solver_stage;
        match control {
            Control::Forward | Control::Toggle => self.go_to_stage(stage + 1),
            Control::Back => self.go_to_stage(stage.saturating_sub(1)),
            Control::First => self.go_to_stage(0),
            Control::Last => self.go_to_stage(last),
            _ => self.control_playback(control),
        }
    }

    pub fn open_tab(&mut self, tab: Tab) {
        if tab != self.tab {
            self.tab_content = None;
            self.game.spectrum_stage = 0;
        }
        self.tab = tab;
        self.game.highlighted = None;
        self.game.pointed = None;
        if tab == Tab::Why && self.role == Role::Watch {
            self.playback.is_playing = false;
        }
    }

    fn open_section(&mut self, section: Section) {
        if section != self.choices.section
            && Section::all(&self.game.document.settings).contains(&section)
        {
            self.choices.section = section;
            self.tab_content = None;
            self.game.highlighted = None;
        }
    }

    pub fn go_to_stage(&mut self, stage: usize) {
        self.game.solver_stage = stage.min(self.last_stage().unwrap_or(0));
    }

    /// Makes these moves at the position of the max–min table. If they leave the play on show, a
    /// variation begins there.
    pub fn go(&mut self, challenge: Move, answer: Option<Move>) {
        // While a request is open, the table on show is that of another position.
        let Some(shown) = self.shown.as_ref().filter(|_| self.request().is_none()) else { return };
        let round = table_round(&shown.play, self.playback.step);
        let mut moves = moves_of(&shown.play, round);
        moves.push(challenge);
        moves.extend(answer);
        self.game.highlighted = None;
        if moves_of(&shown.play, round + 1).starts_with(&moves) {
            return self.playback.return_to(moves.len(), &shown.play);
        }
        if self.role != Role::Watch {
            self.role = Role::Both;
        }
        self.game.restored_step = Some(moves.len());
        self.game.set_moves(moves);
    }

    pub fn take_role(&mut self, role: Role) {
        self.role = role;
        self.playback.is_playing = false;
        self.take_back(0);
    }

    fn pick(&mut self, pick: Pick) {
        if !self.offers().iter().any(|offer| offer.pick == pick) {
            return;
        }
        match pick {
            Pick::Label(chosen) => self.game.chosen_label = chosen,
            Pick::Move(id) => self.game.set_moves([&self.game.moves[..], &[id]].concat()),
        }
    }

    fn take_back(&mut self, kept: usize) {
        self.game.set_moves(self.game.moves.iter().take(kept).copied().collect());
    }

    pub fn start_at(&mut self, start: Option<[usize; 2]>) {
        let Document { left, right, .. } = &*self.game.document;
        let start = start.filter(|&[left_state, right_state]| {
            let exists = left_state < left.states.len() && right_state < right.states.len();
            let is_initial = left.initial == Some(left_state) && right.initial == Some(right_state);
            exists && !is_initial
        });
        self.restart_game(start, self.game.raises);
    }

    /// Solves the same document again. A raised budget stays, as the document still needs it.
    fn restart_game(&mut self, start: Option<[usize; 2]>, raises: u32) {
        let status = if self.game.status == Status::Unfinished {
            Status::Unfinished
        } else {
            Status::Solving
        };
        self.start_game(Rc::clone(&self.game.document), start, status);
        self.game.raises = raises;
    }

    fn explanation(&self) -> Option<&Explanation> {
        self.tab_content.as_ref().filter(|_| self.is_tab_current())?.response.as_deref().ok()
    }

    /// The last of the solver's stages, if they are on show.
    fn last_stage(&self) -> Option<usize> {
        let Explanation::Steps(steps) = self.explanation()? else { return None };
        steps.last_stage()
    }

    /// The transitions of `side` on which the value rests, if they are on show.
    pub fn supports(&self, side: Side) -> Vec<usize> {
        let Some(Explanation::Changes(changes)) = self.explanation() else { return Vec::new() };
        let on_side = changes.supports.iter().filter(|support| support.side == side);
        on_side.map(|support| support.transition).collect()
    }
}
