//! The reducer.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Document, Drawing};
use ltsdist_protocol::file::Switch;

use crate::model::action::{Action, Effect};
use crate::model::analysis::bookmark::Role;
use crate::model::document::history::History;
use crate::model::document::reshape::{self, Reshape};
use crate::model::document::same_system::{is_same_picture, is_same_system};
use crate::model::document::text::SystemText;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::mode::Mode;
use crate::model::settings::fields;
use crate::model::state::{Model, Popup};
use crate::model::teaching::examples::{self, Lesson};
use crate::model::teaching::talk::TalkAction;

impl Model {
    pub fn new(document: Document) -> Self {
        let mode = Mode::for_opening(&document);
        let mut model = Self { history: History::new(document), mode, ..Self::default() };
        model.follow_document(&Document::default());
        model.actions.follow(model.history.document());
        model.start_game();
        model.enforce_permissions();
        model.fit();
        model
    }

    pub fn update(&mut self, action: Action) {
        let old_document = Rc::clone(self.document());
        let old_excerpt = self.analysis.excerpt_start();
        let old_step = self.analysis.playback.step;
        let old_label = self.analysis.chosen_label;
        let is_new_play =
            matches!(&action, Action::Responded(request, _) if self.analysis.awaits_play(request));
        let old_game = Rc::clone(&self.analysis.document);
        let cancels_edit =
            self.is_busy() && matches!(action, Action::Edit(_, Input::Command(Command::Cancel)));
        let needs_fit = action.may_replace_work()
            || matches!(action, Action::Reshape(..) | Action::Resize(..) | Action::Generated(..));
        let is_fit_asked_for = matches!(action, Action::Edit(_, Input::Fit));

        self.apply(action);

        if !Rc::ptr_eq(&old_document, self.document()) {
            self.follow_document(&old_document);
        }
        if cancels_edit {
            self.return_to_checkpoint(&old_game);
        }
        if !self.is_busy() {
            self.actions.follow(self.history.document());
            for (editor, side) in self.editors.iter_mut().zip(Side::BOTH) {
                if editor.is_provisional {
                    editor.redraw(self.history.document(), side);
                }
            }
        }
        if is_new_play {
            self.review_exercise();
        }
        self.enforce_permissions();
        let has_new_moves = is_new_play || self.analysis.chosen_label != old_label;
        if has_new_moves || self.analysis.excerpt_start() != old_excerpt {
            self.follow_play();
        }
        if needs_fit || is_fit_asked_for {
            self.fit();
        }
        if needs_fit || has_new_moves || self.analysis.playback.step != old_step {
            self.approach_play();
        }
        self.keep_in_view();
    }

    fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(side, input) => self.handle_input(side, input),
            Action::Resize(side, size) => self.editor_mut(side).camera.size = size,
            Action::Open(document) => self.open(&document),
            Action::OpenExample(index) => self.open_example(index),
            Action::Import(side, system) => self.import(side, system),
            Action::Announce(file, warnings) => self.file_warnings.announce(file, warnings),
            Action::DismissWarning(index) => self.file_warnings.dismiss(index),
            Action::Reshape(side, reshape) => self.reshape(side, reshape),
            Action::ToggleText(side) => {
                *self.text_mut(side) = match self.text(side) {
                    Some(_) => None,
                    None => Some(SystemText::of(self.document().drawing(side))),
                };
            }
            Action::OpenText(side) => {
                self.popup = None;
                let drawing = self.history.document().drawing(side);
                self.texts[side.pick(0, 1)].get_or_insert_with(|| SystemText::of(drawing));
            }
            Action::Retype(side, typed) => self.retype(side, typed),
            Action::ChooseProcess { side, owner, process } => {
                self.choose_process(side, owner, process);
            }
            Action::Generated(request, reply) => self.receive_drawings(request, reply),
            Action::AcceptHandEdit => self.accept_hand_edit(),
            Action::Configure { settings, is_final } => {
                self.history.edit(|document| document.settings = settings);
                if is_final {
                    self.history.end_step();
                }
            }
            Action::EndStep => self.end_step(),
            Action::Name(Some(side), name) => {
                self.edit(|document| document.drawing_mut(side).name = name);
            }
            Action::Name(None, title) => self.edit(|document| document.title = title),
            Action::Undo => self.undo(),
            Action::Redo if self.mode == Mode::Playing => {}
            Action::Redo => {
                self.deselect();
                self.keep_waiting_ccs();
                self.history.redo();
            }
            Action::Analysis(action) => self.apply_to_analysis(action),
            Action::InTab(action) => self.act_in_tab(action),
            Action::Responded(request, response) => self.analysis.receive(request, response),
            Action::SetUp(setup) => self.set_up(setup),
            Action::Guess(guess) => {
                if let Some(play) = self.analysis.play() {
                    self.exercise.guess(&guess, play);
                }
            }
            Action::Notify(notice) => self.notice = notice,
            Action::HideLesson => self.lesson = None,
            Action::AcceptInvitation => self.accept_invitation(),
            Action::Show(popup) => {
                // A file that waited for its side is not opened after all.
                self.file_warnings.announce(0, Vec::new());
                self.popup = popup;
            }
            Action::SetMode(mode) => {
                self.set_mode(mode);
                self.screen.show_drawings();
            }
            Action::Screen(action) => self.screen.apply(action),
            Action::Present(is_presenting) => {
                // The browser takes an Escape that was meant for the edit, and ends the full screen.
                self.cancel_edit();
                self.deselect();
                self.present(is_presenting);
            }
            Action::Talk(TalkAction::ToggleValue) => self.toggle_value(),
            Action::Talk(action) => {
                if let Some(index) = self.example_after(action) {
                    self.open_example(index);
                }
            }
            // The element reads files as the document's settings say.
            Action::Run(Effect::Reread(Switch::Modal)) if !self.setup.locks_settings => {
                self.edit(|document| document.settings.modal = true);
            }
            Action::Run(_) => {}
        }
    }

    pub(super) fn open(&mut self, opened: &Document) {
        let shown = self.document();
        let has_other_systems = opened.left != shown.left || opened.right != shown.right;
        if has_other_systems && self.setup.is_free() && self.setup.role == Role::Watch {
            self.set_mode(Mode::for_opening(opened));
        }
        self.edit_and_refit(|document| document.clone_from(opened));
        self.lesson = None;
        self.notice = None;
        self.file_warnings.replace(None);
        if !self.setup.is_free() {
            // Undoing it would change what is locked.
            self.history = History::new(opened.clone());
        }
        let solved = &self.analysis.document;
        if opened.left != solved.left || opened.right != solved.right {
            self.exercise.is_done = false;
        }
    }

    fn import(&mut self, side: Option<Side>, system: Rc<Drawing>) {
        let open = Vec::from_iter(Side::BOTH.into_iter().filter(|&s| !self.is_fixed(s)));
        let empty = open.iter().find(|&&side| self.document().drawing(side).states.is_empty());
        let only = if let [only] = open[..] { Some(only) } else { None };
        self.popup = None;
        self.notice = None;
        match side.or(empty.copied()).or(only) {
            Some(side) if open.contains(&side) => {
                self.edit_and_refit(|document| {
                    reshape::replace(
                        document.drawing_mut(side),
                        Drawing::clone(&system),
                        &system.name,
                    );
                });
                self.file_warnings.replace(Some(side));
                self.lesson = None;
            }
            None if !open.is_empty() => self.popup = Some(Popup::Import(system)),
            _ if self.mode == Mode::Playing && self.may_edit() => {
                self.notice = Some("Not opened: the drawings are fixed while you play.".into());
            }
            _ => self.notice = Some("Not opened: this system is locked.".into()),
        }
    }

    fn reshape(&mut self, side: Side, reshape: Reshape) {
        if self.mode == Mode::Playing {
            return;
        }
        if matches!(reshape, Reshape::Swap | Reshape::Clear | Reshape::CopyAcross) {
            // Their buttons would replace a system that came from elsewhere.
            self.file_warnings.shown.clear();
        }
        let is_hand_edit = reshape == Reshape::Minimize && self.ccs(side).is_some();
        if !is_hand_edit {
            self.notice = self.edit_and_refit(|document| reshape.apply(document, side)).err();
            return;
        }
        self.history.end_step();
        let before = Rc::clone(self.document());
        self.deselect();
        self.notice = self.history.edit(|document| reshape.apply(document, side)).err();
        self.hold_hand_edit(side, &before);
    }

    fn retype(&mut self, side: Side, typed: String) {
        if self.is_fixed(side) {
            return;
        }
        if self.is_ccs(side, &typed) {
            self.lesson.take_if(|lesson| *lesson == Lesson::Welcome);
            return self.retype_ccs(side, &typed);
        }
        self.leave_ccs(side);
        let text = self.text_mut(side).as_mut();
        if let Some(drawing) = text.and_then(|text| text.retype(typed)) {
            self.deselect();
            self.history.edit(|document| *document.drawing_mut(side) = drawing);
        }
    }

    /// One step that may change anything.
    pub(super) fn edit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        self.deselect();
        self.keep_waiting_ccs();
        self.history.end_step();
        let result = self.history.edit(change);
        self.history.end_step();
        result
    }

    /// Such a step, after which the drawings are somewhere else.
    fn edit_and_refit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        for editor in &mut self.editors {
            editor.camera.is_manual = false;
        }
        self.edit(change)
    }

    /// Brings everything that depends on the document up to date.
    fn follow_document(&mut self, before: &Document) {
        let document = Rc::clone(self.document());
        self.programs.follow(&document);
        if before.title != document.title {
            self.example = examples::titled(&document.title);
        }
        self.popup.take_if(|popup| matches!(popup, Popup::HandEdit(_)));
        let mut is_new_game = before.settings != document.settings;
        let are_labels_reread = !fields::read_labels_alike(&before.settings, &document.settings);
        for side in Side::BOTH {
            let old = before.drawing(side);
            let new = document.drawing(side);
            if !is_same_picture(old, new) || new.states.is_empty() || are_labels_reread {
                self.editor_mut(side).redraw(&document, side);
            }
            if let Some(text) = self.text_mut(side).as_mut().filter(|_| old != new) {
                text.follow(new);
            }
            if !is_same_system(old, new) {
                is_new_game = true;
                self.analysis.start = None;
                // Drawing is easier on a picture that holds still.
                self.analysis.playback.is_playing = false;
            }
        }
        if is_new_game {
            self.start_game();
        }
    }

    /// A play from other states than the initial ones is no attempt at the task.
    fn review_exercise(&mut self) {
        if let Some(task) = &self.setup.task
            && let Some(play) = self.analysis.play()
            && self.analysis.start.is_none()
        {
            self.exercise.review(task, play);
        }
    }
}
