//! The game of the current document: what is known about it, and what the user wants to see.
//!
//! The worker is never commanded. [`Analysis::request`] says what is missing, and whoever talks to
//! the worker asks for exactly that.

use std::rc::Rc;

use ltsdist::document::Document;
use ltsdist::unstable::budget::Progress;
use ltsdist::{Move, Side, Value};
use ltsdist_protocol::contest::Contest;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

use super::bookmark::{Bookmark, Role, Tab};
use super::offers::{Offer, Pick, Turn};
use super::playback::{Control, Playback};
use super::questions::{Section, TabChoices, excerpt_start, moves_of, table_round};

#[derive(Clone, Debug, PartialEq)]
pub enum AnalysisAction {
    Playback(Control),
    /// The same by a key, which goes through the solver's steps while those are on show.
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
    /// Keeps only this many moves.
    TakeBack(usize),
    ToggleWorths,
    /// Plays from this left and this right state, or else from the initial ones.
    StartAt(Option<[usize; 2]>),
    /// Lights up a round of the play.
    Point(Option<usize>),
    Restore(Bookmark),
}

/// How far the game is solved.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Unfinished,
    Solving,
    Cancelled,
    Refused(Refusal),
    Solved,
}

/// A play with the document whose transitions it refers to.
pub struct ShownPlay {
    pub play: Box<UnrolledPlay>,
    pub document: Rc<Document>,
}

/// What a tab other than the play's shows.
pub struct TabContent {
    request: Request,
    pub response: Result<Rc<Explanation>, Refusal>,
    pub document: Rc<Document>,
}

impl TabContent {
    /// As in [`Request::game`].
    pub fn game(&self) -> u64 {
        self.request.game
    }
}

#[derive(Default)]
pub struct Analysis {
    /// As in [`Request::game`].
    game: u64,
    /// The document as it was when it last became another game.
    pub document: Rc<Document>,
    /// How often the budget of positions has been raised.
    raises: u32,
    pub status: Status,
    /// Of the open request.
    pub progress: Option<Progress>,
    /// The latest play, which is stale unless the status is [`Status::Solved`].
    pub shown: Option<ShownPlay>,
    /// Whether the role or the moves have changed since that play came.
    is_play_outdated: bool,
    /// How far the interval of the game, and those of the spectrum, have been tightened.
    play_stage: u8,
    pub spectrum_stage: u8,
    tab_content: Option<TabContent>,
    pub playback: Playback,
    /// The step at which the next play opens, if not at its own.
    restored_step: Option<usize>,
    pub tab: Tab,
    pub role: Role,
    moves: Vec<Move>,
    /// As [`Turn::chosen`].
    pub chosen_label: Option<usize>,
    pub start: Option<[usize; 2]>,
    pub bound: Option<Value>,
    pub shows_worths: bool,
    pub choices: TabChoices,
    /// The left and the right state that the user points at.
    pub highlighted: Option<[usize; 2]>,
    /// The round that the user points at.
    pub pointed: Option<usize>,
}

impl Analysis {
    pub fn start_game(&mut self, document: Rc<Document>, is_finished: bool) {
        // An edit of a label leaves the plot with its transition.
        self.choices.varied.take_if(|varied| {
            let ends = |document: &Document| {
                let arrow = document.drawing(varied.side).transitions.get(varied.transition);
                arrow.map(|arrow| (arrow.from, arrow.to))
            };
            self.document.title != document.title || ends(&self.document) != ends(&document)
        });
        if !Section::all(&document.settings).contains(&self.choices.section) {
            self.choices.section = Section::default();
        }
        self.game += 1;
        self.document = document;
        self.status = if is_finished { Status::Solving } else { Status::Unfinished };
        self.progress = None;
        self.play_stage = 0;
        self.spectrum_stage = 0;
        self.restored_step = None;
        self.moves.clear();
        self.chosen_label = None;
        self.choices.unfolded.clear();
        self.choices.stage = 0;
        self.highlighted = None;
        self.pointed = None;
    }

    /// The play of the current game.
    pub fn play(&self) -> Option<&UnrolledPlay> {
        self.shown.as_ref().filter(|_| self.status == Status::Solved).map(|shown| &*shown.play)
    }

    /// Whether another play is on its way, which will take the place of the one on show.
    pub fn is_play_waiting(&self) -> bool {
        match self.status {
            Status::Solving => true,
            Status::Solved => self.is_play_outdated,
            _ => false,
        }
    }

    pub fn contest(&self) -> Option<&Contest> {
        self.play()?.contest.as_ref()
    }

    /// The latest response for the current tab, which may be about an earlier game.
    pub fn tab_content(&self) -> Option<&TabContent> {
        self.tab_content.as_ref()
    }

    pub fn is_tab_current(&self) -> bool {
        self.status == Status::Solved
            && self.tab_content().is_some_and(|content| content.request.game == self.game)
    }

    pub fn is_tab_waiting(&self) -> bool {
        !self.is_tab_current() && matches!(self.status, Status::Solving | Status::Solved)
    }

    /// The user's turn at the end of the play, wherever the playback is.
    pub fn next_turn(&self) -> Option<Turn<'_>> {
        Some(Turn {
            groups: &self.contest().filter(|_| !self.is_play_outdated)?.choices,
            chosen: self.chosen_label,
            role: self.role,
            shows_worths: self.shows_worths && !self.contest()?.has_unknown_worths,
            document: &self.document,
        })
    }

    /// The same, once the playback has reached it.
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
        let Self { tab, role, start, .. } = *self;
        let section = self.choices.section;
        Bookmark { tab, section, role, moves: self.moves.clone(), start, step: self.playback.step }
    }

    /// The play of the current game, once no later stage can change it.
    pub fn settled_play(&self) -> Option<&UnrolledPlay> {
        self.play().filter(|play| !play.is_tightening)
    }

    /// What the worker should be working on. An interval is tightened only while nothing is missing.
    pub fn request(&self) -> Option<Request> {
        let budget = self.document.settings.max_positions;
        let max_positions = budget.saturating_mul(4_usize.saturating_pow(self.raises));
        let about = |topic| Request { game: self.game, start: self.start, max_positions, topic };
        let play =
            |stage| about(Topic::Play { prefix: self.prefix(), bound: self.bound.clone(), stage });
        match self.status {
            Status::Solved if !self.is_play_outdated => {}
            Status::Solved | Status::Solving => return Some(play(self.play_stage)),
            _ => return None,
        }
        let is_new = |request: &Request| self.tab_content().is_none_or(|it| it.request != *request);
        let question =
            |stage| Some(about(Topic::Explanation(self.question(stage)?))).filter(is_new);
        if let Some(request) = question(self.spectrum_stage) {
            // What explains a play has to wait for the final one.
            if matches!(self.tab, Tab::Spectrum | Tab::Pairs) || self.settled_play().is_some() {
                return Some(request);
            }
        }
        if self.settled_play().is_none() {
            return Some(play(self.play_stage + 1));
        }
        let Explanation::Spectrum(spectrum) = self.explanation()? else { return None };
        question(self.spectrum_stage + 1).filter(|_| spectrum.is_tightening)
    }

    /// Whether `request` is still open, and is for a play.
    pub fn awaits_play(&self, request: &Request) -> bool {
        matches!(request.topic, Topic::Play { .. }) && self.request().as_ref() == Some(request)
    }

    fn prefix(&self) -> PlayPrefix {
        PlayPrefix { people: self.role.people().to_vec(), moves: self.moves.clone() }
    }

    /// What the open tab wants to know.
    fn question(&self, stage: u8) -> Option<Question> {
        let step = self.playback.step;
        Some(match self.tab {
            Tab::Play => return None,
            Tab::Graph => self.choices.graph(self.play()?, step, &self.document.settings),
            Tab::Spectrum => {
                Question::Spectrum { has_all_games: self.choices.shows_all_games, stage }
            }
            Tab::Pairs => Question::Pairs,
            Tab::Why => self.choices.why(self.play()?, step),
        })
    }

    /// Takes the worker's response, unless the request is no longer open.
    pub fn receive(&mut self, request: Request, response: Result<Response, Refusal>) {
        if self.request().as_ref() != Some(&request) {
            return;
        }
        let document = Rc::clone(&self.document);
        self.progress = None;
        match request.topic {
            Topic::Play { stage, .. } => self.play_stage = stage,
            Topic::Explanation(Question::Spectrum { stage, .. }) => self.spectrum_stage = stage,
            Topic::Explanation(_) => {}
        }
        match (response, &request.topic) {
            (Ok(Response::Play(play)), _) => self.show(ShownPlay { play, document }),
            (Err(refusal), Topic::Play { .. }) => self.status = Status::Refused(refusal),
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
        if !is_same && (self.status == Status::Solving || self.moves.is_empty()) {
            self.playback.rewind(play, shown.document.settings.distance);
        }
        if let Some(contest) = &play.contest {
            if self.role != Role::Watch {
                self.moves.clone_from(&contest.moves);
            }
            self.playback.catch_up(play);
        }
        if let Some(step) = self.restored_step.filter(|_| !is_same) {
            self.playback.return_to(step, play);
        }
        self.restored_step.take_if(|_| !play.is_tightening);
        self.shown = Some(shown);
        self.pointed = None;
        self.status = Status::Solved;
        self.is_play_outdated = false;
    }

    pub fn apply(&mut self, action: AnalysisAction) {
        match action {
            AnalysisAction::Playback(control) => self.control_playback(control),
            AnalysisAction::PlaybackKey(control) => self.control_by_key(control),
            AnalysisAction::Autoplay => self.playback.is_playing = true,
            AnalysisAction::CancelSolving => {
                if self.status == Status::Solving {
                    self.status = Status::Cancelled;
                }
            }
            AnalysisAction::SolveAgain => self.restart_game(),
            AnalysisAction::RaiseBudget => {
                self.raises += 1;
                self.restart_game();
            }
            AnalysisAction::Progress(progress) => self.progress = Some(progress),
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
            AnalysisAction::Point(round) => self.pointed = round,
            AnalysisAction::Restore(bookmark) => {
                self.start_at(bookmark.start);
                self.open_tab(bookmark.tab);
                self.open_section(bookmark.section);
                self.role = bookmark.role;
                self.moves = bookmark.moves;
                self.restored_step = Some(bookmark.step);
            }
        }
    }

    fn control_playback(&mut self, control: Control) {
        // A term that keeps the focus must not hold the traces at its round.
        self.pointed.take_if(|_| control != Control::Tick);
        if let (Some(shown), Status::Solved) = (&self.shown, &self.status) {
            self.playback.control(control, &shown.play);
        }
    }

    fn control_by_key(&mut self, control: Control) {
        let Some(last) = self.last_stage() else { return self.control_playback(control) };
        let stage = self.choices.stage;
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
            self.spectrum_stage = 0;
        }
        self.tab = tab;
        self.highlighted = None;
        self.pointed = None;
        if tab == Tab::Why && self.role == Role::Watch {
            self.playback.is_playing = false;
        }
    }

    fn open_section(&mut self, section: Section) {
        if section != self.choices.section
            && Section::all(&self.document.settings).contains(&section)
        {
            self.choices.section = section;
            self.tab_content = None;
            self.highlighted = None;
        }
    }

    pub fn go_to_stage(&mut self, stage: usize) {
        self.choices.stage = stage.min(self.last_stage().unwrap_or(0));
    }

    /// Makes these moves at the position of the table. Unless the play has them anyway, it becomes
    /// another one from there on.
    pub fn go(&mut self, challenge: Move, answer: Option<Move>) {
        // While a request is open, the table on show is that of another position.
        let Some(shown) = self.shown.as_ref().filter(|_| self.request().is_none()) else { return };
        let round = table_round(&shown.play, self.playback.step);
        let mut moves = moves_of(&shown.play, round);
        moves.push(challenge);
        moves.extend(answer);
        self.highlighted = None;
        if moves_of(&shown.play, round + 1).starts_with(&moves) {
            return self.playback.return_to(moves.len(), &shown.play);
        }
        if self.role != Role::Watch {
            self.role = Role::Both;
        }
        self.restored_step = Some(moves.len());
        self.moves = moves;
        self.chosen_label = None;
        self.is_play_outdated = true;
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
            Pick::Label(chosen) => self.chosen_label = chosen,
            Pick::Move(id) => {
                self.moves.push(id);
                self.chosen_label = None;
                self.is_play_outdated = true;
            }
        }
    }

    fn take_back(&mut self, kept: usize) {
        self.moves.truncate(kept);
        self.chosen_label = None;
        self.is_play_outdated = true;
    }

    pub fn start_at(&mut self, start: Option<[usize; 2]>) {
        let Document { left, right, .. } = &*self.document;
        self.start = start.filter(|&[left_state, right_state]| {
            let exists = left_state < left.states.len() && right_state < right.states.len();
            let is_initial = left.initial == Some(left_state) && right.initial == Some(right_state);
            exists && !is_initial
        });
        self.restart_game();
    }

    fn restart_game(&mut self) {
        self.start_game(Rc::clone(&self.document), self.status != Status::Unfinished);
    }

    fn explanation(&self) -> Option<&Explanation> {
        self.tab_content().filter(|_| self.is_tab_current())?.response.as_deref().ok()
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
