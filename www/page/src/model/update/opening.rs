//! Putting an example, a document or a file in the place of what is drawn.

use std::rc::Rc;

use ltsdist::document::{Contents, Document};
use ltsdist::{Distance, Options, Side};
use ltsdist_protocol::file::Switch;

use crate::model::analysis::bookmark::Role;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::document::history::History;
use crate::model::document::reshape;
use crate::model::document::same_system::is_empty;
use crate::model::effect::Effect;
use crate::model::mode::Mode;
use crate::model::state::{Announcement, Loss, Model, Popup};
use crate::model::teaching::examples;

impl Model {
    /// Opens something, but asks first if that would drop work that is saved nowhere.
    pub(super) fn open(&mut self, opening: Opening) {
        self.popup = None;
        match opening {
            Opening::Files(files) => {
                if let Some(files) = self.place(files) {
                    self.open_unless_unsaved(Opening::Files(files));
                }
            }
            _ => self.open_unless_unsaved(opening),
        }
    }

    fn open_unless_unsaved(&mut self, opening: Opening) {
        if self.is_unsaved {
            self.popup = Some(Popup::Unsaved(opening));
        } else {
            self.open_now(opening);
        }
    }

    pub(super) fn open_anyway(&mut self) {
        if let Some(Popup::Unsaved(opening)) = self.popup.take() {
            self.open_now(opening);
        }
    }

    fn open_now(&mut self, opening: Opening) {
        match opening {
            Opening::Example(index) => self.open_example(index),
            Opening::Document(document) => self.replace_document(&document),
            Opening::Files(files) => self.open_files(&files),
        }
    }

    /// Why `opening` is not permitted, as a sentence for the user.
    pub(super) fn why_not_opened(&self, opening: &Opening) -> &'static str {
        let is_system = |file: &ReadFile| matches!(*file.contents, Contents::System(_));
        if !matches!(opening, Opening::Files(files) if files.iter().all(is_system)) {
            "A whole document would replace what is locked."
        } else if self.mode == Mode::Playing && self.setup.locked_sides.len() < 2 {
            "Not opened: the drawings are fixed while you play."
        } else {
            "Not opened: this system is locked."
        }
    }

    /// Takes the document of a link or of the author's page. What an author's script replaces is
    /// not announced, as the script may do so at every edit.
    pub(super) fn load(&mut self, document: &Document) {
        self.replace_document(document);
        self.announcement.take_if(|_| !self.is_standalone);
    }

    pub(super) fn replace_document(&mut self, opened: &Document) {
        let differs = |old: &Document| opened.left != old.left || opened.right != old.right;
        if differs(self.document()) && self.setup.is_free() && self.setup.role == Role::Watch {
            self.set_mode(Mode::for_opening(opened));
        }
        self.exercise.is_done &= !differs(&self.analysis.game.document);
        let is_own = examples::has_own_drawings(self.document());
        self.replace(|document| document.clone_from(opened));
        // Going from one example to the next needs no word.
        self.announcement.take_if(|_| !is_own);
        self.lesson = None;
        self.notice = None;
        if !self.setup.is_free() {
            // The author has set another exercise, and Undo must not lead back to the last one.
            self.history = History::new(opened.clone());
        }
    }

    /// Finds the side of a single file. Where the user may not have meant it, this asks instead.
    fn place(&mut self, mut files: Vec<ReadFile>) -> Option<Vec<ReadFile>> {
        let [file] = &mut files[..] else { return Some(files) };
        let is_empty = |side| is_empty(self.document().drawing(side));
        match (&*file.contents, file.side) {
            (Contents::Document(_), Some(side))
                if !is_empty(side.other()) || !self.setup.is_free() =>
            {
                self.popup = Some(Popup::WhichSystem(side, file.clone()));
                return None;
            }
            (Contents::Document(_), _) => file.side = None,
            (Contents::System(system), _) if file.is_text && system.transitions.is_empty() => {
                self.notice = Some("Not opened: this text has no transition.".into());
                return None;
            }
            (Contents::System(_), side) => {
                let open = Vec::from_iter(Side::BOTH.into_iter().filter(|&it| !self.is_fixed(it)));
                let only = if let [only] = open[..] { Some(only) } else { None };
                let side = side.or(open.into_iter().find(|&side| is_empty(side))).or(only);
                // A side with a warning is as its file left it. The text may be that file again.
                let is_own = |side| !is_empty(side) && !self.file_warnings.are_about(side);
                file.side = side.filter(|&side| !(file.is_text && is_own(side)));
                if file.side.is_none() {
                    self.popup = Some(Popup::WhichSide(file.clone()));
                    return None;
                }
            }
        }
        Some(files)
    }

    fn open_files(&mut self, files: &[ReadFile]) {
        if let [file] = files
            && let Contents::Document(document) = &*file.contents
        {
            self.replace_document(document);
        } else {
            // The title would name systems that are gone. A title that the user has typed stays
            // for as long as one of the systems does.
            let ends_title = files.len() > 1 || self.example.is_some();
            self.replace(|document| {
                for file in files {
                    if let (Contents::System(system), Some(side)) = (&*file.contents, file.side) {
                        reshape::replace(document.drawing_mut(side), system.clone(), &system.name);
                    }
                }
                if ends_title {
                    document.title.clear();
                }
            });
            self.lesson = None;
            self.notice = None;
        }
        for file in files {
            self.file_warnings.show(file, self.history.document());
        }
    }

    /// Puts other drawings in the place of the user's, in one step. The old ones are set aside,
    /// and an announcement offers to bring them back.
    pub(super) fn replace<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        self.end_input();
        let before = Rc::clone(self.document());
        let result = self.edit_and_refit(change);
        let is_replaced = |side| {
            let old = before.drawing(side);
            !is_empty(old) && old != self.document().drawing(side)
        };
        let loss = match Side::BOTH.map(is_replaced) {
            [false, false] => None,
            [true, false] => Some(Loss::System(Side::Left)),
            [false, true] => Some(Loss::System(Side::Right)),
            [true, true] => Some(Loss::BothSystems),
        };
        self.announcement = loss.map(|loss| Announcement::Replaced(loss, Rc::clone(&before)));
        if before != *self.document() {
            self.replaced = Some(before);
        }
        if self.analysis.game.start.is_some() {
            self.start_game(None);
        }
        result
    }

    pub(super) fn reread(&mut self, switch: Switch) -> Vec<Effect> {
        // The element reads files as the settings of the document say.
        if switch == Switch::Modal {
            self.edit(|document| document.settings.modal = true);
        }
        if switch == Switch::Language && !self.setup.locks_settings {
            self.edit(|document| compare_languages(&mut document.settings));
        }
        let files = self.file_warnings.answered_by(switch).into_iter();
        let switch = Some(switch).filter(|&switch| switch != Switch::Modal);
        files.map(|(file, side)| Effect::Reread { file, side, part: None, switch }).collect()
    }

    pub(super) fn choose_part(&self, warning: usize, part: usize) -> Option<Effect> {
        let shown = self.file_warnings.shown.get(warning)?;
        let part = Some(shown.warning.parts.get(part)?.0.clone());
        Some(Effect::Reread { file: shown.file, side: shown.side, part, switch: None })
    }
}

/// Makes the distance 0 if two languages are equal, and else ∞. A choice of inclusion stays.
fn compare_languages(settings: &mut Options) {
    settings.distance = Distance::Discrete;
    if settings.game.to_string() != "trace" {
        settings.game = "trace-eq".parse().expect("this is a game");
    }
}
