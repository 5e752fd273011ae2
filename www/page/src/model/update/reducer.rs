//! The one way in which the model changes: an action comes in, and effects go out.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::figure::Abbreviations;
use ltsdist::unstable::format::notation;

use crate::model::action::Action;
use crate::model::analysis::bookmark::Role;
use crate::model::document::files::Opening;
use crate::model::document::history::History;
use crate::model::document::reshape::Reshape;
use crate::model::document::same_system::{has_same_states, is_same_picture, is_same_system};
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::effect::Effect;
use crate::model::mode::Mode;
use crate::model::settings::fields;
use crate::model::state::{Announcement, Model, Popup};
use crate::model::teaching::examples;
use crate::model::teaching::talk::TalkAction;

impl Model {
    pub fn new(document: Document) -> Self {
        Self::resume(History::new(document))
    }

    pub fn resume(history: History) -> Self {
        let mode = Mode::for_opening(history.document());
        let mut model = Self { history, mode, ..Self::default() };
        model.published = Rc::clone(model.document());
        model.follow_document(&Document::default());
        model.start_game(None);
        model.settle();
        model.fit();
        model
    }

    /// Carries out `action` if it is permitted, and returns what the browser has to do about it.
    pub fn update(&mut self, action: Action) -> Vec<Effect> {
        if !self.permits(&action) {
            // A file can be dropped anywhere, so no missing button has told the user.
            if let Action::Open(opening) = &action {
                self.notice = Some(self.why_not_opened(opening).into());
            }
            return Vec::new();
        }
        let old_document = Rc::clone(self.document());
        let old_game = self.analysis.game.id;
        let old_attempts = self.exercise.attempts;
        let was_solved = self.analysis.settled_play().is_some();
        let framing = self.framing_for(&action);
        let is_by_user = !matches!(action, Action::Load(_));
        let is_typing = matches!(action, Action::Retype(..) | Action::Generated(..));
        let cancels_edit =
            self.is_busy() && matches!(action, Action::Edit(_, Input::Command(Command::Cancel)));

        let mut effects = self.apply(action);

        if !Rc::ptr_eq(&old_document, self.document()) {
            self.before_typing.take_if(|_| !is_typing);
            self.follow_document(&old_document);
        }
        if cancels_edit {
            self.return_to_checkpoint(old_game);
        }
        if framing.is_new_play {
            self.review_exercise();
        }
        self.settle();
        self.reframe(framing);

        if !was_solved
            && self.analysis.settled_play().is_some()
            && self.analysis.game.start.is_none()
        {
            effects.push(Effect::FireResult);
        }
        if self.exercise.attempts != old_attempts {
            effects.extend(self.exercise.verdict.clone().map(Effect::FireVerdict));
        }
        let replaced = self.replaced.take().filter(|document| !examples::is_untouched(document));
        effects.extend(replaced.map(Effect::SetAside));
        effects.extend(self.publish(is_by_user));
        effects
    }

    fn apply(&mut self, action: Action) -> Vec<Effect> {
        match action {
            Action::Edit(side, input) => self.handle_input(side, input),
            Action::Resize(side, size) => self.editor_mut(side).camera.size = size,
            Action::Open(opening) => self.open(opening),
            Action::OpenAnyway => self.open_anyway(),
            Action::Load(document) => self.load(&document),
            Action::Saved(is_saved) => {
                self.is_unsaved = !is_saved && examples::has_own_drawings(self.document());
            }
            Action::Leave => self.end_input(),
            Action::PickFiles(side) => return vec![Effect::PickFiles(side)],
            Action::Reread(switch) => return self.reread(switch),
            Action::ChoosePart { warning, part } => {
                return Vec::from_iter(self.choose_part(warning, part));
            }
            Action::DismissWarning(index) => self.file_warnings.dismiss(index),
            Action::Reshape(side, reshape) => self.reshape(side, reshape),
            Action::ToggleText(side) if self.is_text_open(side) => {
                self.notations[side.pick(0, 1)] = None
            }
            Action::ToggleText(side) | Action::OpenText(side) => self.open_text(side),
            Action::Retype(side, typed) => self.retype(side, typed),
            Action::ChooseProcess { side, owner, process } => {
                self.choose_process(side, owner, process);
            }
            Action::Generated(request, reply) => self.receive_drawings(request, reply),
            Action::ShareText(side) => self.share_text(side),
            Action::AcceptHandEdit => self.accept_hand_edit(),
            Action::Configure { settings, is_final } => {
                self.history.edit(|document| document.settings = settings);
                if is_final {
                    self.history.end_step();
                }
            }
            Action::EndStep => self.end_step(),
            Action::Name(Some(side), name) => {
                self.history.edit(|document| document.drawing_mut(side).name = name);
            }
            Action::Name(None, title) => self.history.edit(|document| document.title = title),
            Action::Undo => self.undo(),
            Action::Redo => {
                self.end_input();
                self.history.redo();
            }
            Action::Analysis(action) => self.apply_to_analysis(action),
            Action::InTab(action) => self.act_in_tab(action),
            Action::Responded(request, response) => self.analysis.receive(request, response),
            Action::SetUp(setup) => self.set_up(setup),
            Action::Guess(guess) => self.guess(&guess),
            Action::Notify(notice) => self.notice = notice,
            Action::HideLesson => self.lesson = None,
            Action::HideAnnouncement => self.announcement = None,
            Action::AcceptInvitation => self.accept_invitation(),
            Action::Show(popup) => self.popup = popup,
            Action::SetMode(mode) => {
                self.set_mode(mode);
                self.screen.show_drawings();
            }
            Action::Screen(action) => self.screen.apply(action),
            Action::Present(is_on) => return Vec::from_iter(self.present(is_on)),
            Action::Talk(TalkAction::ToggleValue) => self.toggle_value(),
            Action::Talk(step) => {
                if let Some(index) = self.example_after(step) {
                    self.open(Opening::Example(index));
                }
            }
            Action::Export(export) => return vec![Effect::Download(export.file(self))],
            Action::CopyCalculation => {
                let calculation = self.analysis.play().and_then(|play| play.calculation.as_ref());
                return Vec::from_iter(calculation.map(|it| Effect::Copy(it.latex())));
            }
        }
        Vec::new()
    }

    fn reshape(&mut self, side: Side, reshape: Reshape) {
        let change = |document: &mut Document| reshape.apply(document, side).err();
        self.notice = match reshape {
            Reshape::Minimize if self.ccs(side).is_some() => {
                self.end_input();
                let before = Rc::clone(self.document());
                let fault = self.history.edit(change);
                self.follow_hand_edit(side, &before);
                fault
            }
            Reshape::Minimize | Reshape::CopyAcross | Reshape::Clear => self.replace(change),
            Reshape::LayOut | Reshape::Swap => self.edit_and_refit(change),
        };
    }

    /// Changes the document in one step of its own.
    pub(super) fn edit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        self.end_input();
        let result = self.history.edit(change);
        self.history.end_step();
        result
    }

    /// Changes the document in one step, and then shows each drawing whole.
    pub(super) fn edit_and_refit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        for editor in &mut self.editors {
            editor.camera.is_manual = false;
        }
        self.edit(change)
    }

    /// Ends all typing and selecting, and with them the open step of the history.
    pub(super) fn end_input(&mut self) {
        self.deselect();
        self.keep_waiting_text();
        self.history.end_step();
    }

    /// Brings everything that depends on the document up to date.
    fn follow_document(&mut self, before: &Document) {
        let document = Rc::clone(self.document());
        self.sources.follow(&document);
        self.file_warnings.follow(&document);
        if before.title != document.title {
            self.example = examples::titled(&document.title);
        }
        self.popup.take_if(|popup| matches!(popup, Popup::HandEdit(_)));
        let mut is_new_game = before.settings != document.settings;
        let mut start = self.analysis.game.start;
        let are_labels_reread = !fields::read_labels_alike(&before.settings, &document.settings)
            || Abbreviations::in_document(before) != Abbreviations::in_document(&document);
        for side in Side::BOTH {
            let old = before.drawing(side);
            let new = document.drawing(side);
            if !is_same_picture(old, new) || new.states.is_empty() || are_labels_reread {
                self.editor_mut(side).redraw(&document, side);
            }
            if !is_same_system(old, new) {
                if let Some(text) = &mut self.notations[side.pick(0, 1)] {
                    *text = notation::write(new);
                }
                is_new_game = true;
                // A chosen pair outlasts the edit of a label. A task judges the initial states.
                start = start.filter(|_| has_same_states(old, new) && self.setup.task.is_none());
                // Drawing is easier on a picture that holds still.
                self.analysis.playback.is_playing = false;
            }
        }
        if is_new_game {
            self.start_game(start);
        }
    }

    /// Catches up on what waits for the end of an edit. Drops what is no longer allowed or true.
    fn settle(&mut self) {
        if !self.is_busy() {
            self.actions.follow(self.history.document());
            for (editor, side) in self.editors.iter_mut().zip(Side::BOTH) {
                if editor.is_provisional {
                    editor.redraw(self.history.document(), side);
                }
            }
        }
        self.enforce_permissions();
        self.announcement.take_if(|announcement| match announcement {
            Announcement::Replaced(_, before) => {
                let is_undone = Rc::ptr_eq(before, self.history.document());
                if is_undone {
                    !self.sources.is_waiting()
                } else {
                    !Rc::ptr_eq(before, self.history.earlier())
                }
            }
            Announcement::PlaysBoth => self.analysis.role != Role::Both,
        });
    }

    /// Hands out a changed document, but not at every move of a drag.
    fn publish(&mut self, is_by_user: bool) -> Option<Effect> {
        if self.is_dragging() || Rc::ptr_eq(&self.published, self.document()) {
            return None;
        }
        let document = Rc::clone(self.document());
        let is_changed = std::mem::replace(&mut self.published, Rc::clone(&document)) != document;
        Some(Effect::Publish { document, is_by_user: is_by_user && is_changed })
    }
}
