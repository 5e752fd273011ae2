//! Putting an example, a document or a file in the place of what is drawn.

use ltsdist::document::{Contents, Document};
use ltsdist::{Distance, Options, Side};
use ltsdist_protocol::file::Switch;

use crate::model::analysis::bookmark::Role;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::document::history::History;
use crate::model::document::reshape;
use crate::model::effect::Effect;
use crate::model::mode::Mode;
use crate::model::state::{Model, Popup};

impl Model {
    pub(super) fn open(&mut self, opening: Opening) {
        self.popup = None;
        match opening {
            Opening::Example(index) => self.open_example(index),
            Opening::Document(document) => self.replace_document(&document),
            Opening::Files(files) => files.into_iter().for_each(|file| self.open_file(file)),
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

    pub(super) fn replace_document(&mut self, opened: &Document) {
        let differs = |old: &Document| opened.left != old.left || opened.right != old.right;
        if differs(self.document()) && self.setup.is_free() && self.setup.role == Role::Watch {
            self.set_mode(Mode::for_opening(opened));
        }
        self.exercise.is_done &= !differs(&self.analysis.game.document);
        self.edit_and_refit(|document| document.clone_from(opened));
        self.lesson = None;
        self.notice = None;
        if !self.setup.is_free() {
            // The author has set another exercise, and Undo must not lead back to the last one.
            self.history = History::new(opened.clone());
        }
    }

    fn open_file(&mut self, mut file: ReadFile) {
        match &*file.contents {
            Contents::Document(document) => {
                file.side = None;
                self.replace_document(document);
            }
            Contents::System(system) => {
                file.side = file.side.or_else(|| self.evident_side());
                let Some(side) = file.side else {
                    return self.popup = Some(Popup::WhichSide(file));
                };
                self.edit_and_refit(|document| {
                    reshape::replace(document.drawing_mut(side), system.clone(), &system.name);
                });
                self.lesson = None;
                self.notice = None;
            }
        }
        self.file_warnings.show(&file, self.history.document());
    }

    /// The side that takes a system without a question: an empty one, or the only one that may.
    fn evident_side(&self) -> Option<Side> {
        let open = Vec::from_iter(Side::BOTH.into_iter().filter(|&side| !self.is_fixed(side)));
        let empty = open.iter().find(|&&side| self.document().drawing(side).states.is_empty());
        if let [only] = open[..] { Some(only) } else { empty.copied() }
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
