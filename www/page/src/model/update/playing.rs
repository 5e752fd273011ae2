//! Beginning and ending to play, and what that changes about the rest of the page.

use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::analysis::state::AnalysisAction;
use crate::model::layout::screen::{Pane, ScreenAction};
use crate::model::mode::Mode;
use crate::model::state::Model;

impl Model {
    /// Does what the user asks of the analysis, and makes room for what they will want to see.
    pub(super) fn apply_to_analysis(&mut self, action: AnalysisAction) {
        match action {
            AnalysisAction::Tab(_) => self.screen.show_tab(),
            AnalysisAction::Role(role)
                if self.is_presenting() && self.analysis.tab == Tab::Play =>
            {
                self.arrange_for_role(role);
            }
            AnalysisAction::Role(role) if role != Role::Watch => self.screen.show_drawings(),
            // The buttons of a selection would hide the play from the audience.
            AnalysisAction::PlaybackKey(_) if self.is_presenting() && !self.is_busy() => {
                self.deselect();
            }
            _ => {}
        }
        self.analyse(action);
    }

    /// Enlarges the drawings when an audience plays, as it needs them more than the traces.
    pub(super) fn arrange_for_role(&mut self, role: Role) {
        let hall_plays =
            self.is_presenting() && role != Role::Watch && self.analysis.tab == Tab::Play;
        self.screen.apply(ScreenAction::Enlarge(hall_plays.then_some(Pane::Drawings)));
    }

    /// Takes back the latest edit or, while someone plays, their latest move.
    pub(super) fn undo(&mut self) {
        if self.mode != Mode::Playing {
            self.end_input();
            self.history.undo();
        } else if let Some(kept) = self.analysis.contest().and_then(|contest| contest.latest) {
            self.analysis.apply(AnalysisAction::TakeBack(kept));
        }
    }

    /// Applies `action`, and fixes the drawings if the user takes a role or makes a move by it. A
    /// role that an exercise imposes does not fix them, as the student may have a system to repair.
    pub(super) fn analyse(&mut self, action: AnalysisAction) {
        use AnalysisAction::{Key, Pick, Restore, Role as Take};
        let plays = matches!(action, Take(_) | Pick(_) | Key(_) | Restore(_));
        self.analysis.apply(action);
        if plays && self.analysis.role != Role::Watch {
            self.mode = Mode::Playing;
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        if self.analysis.role != Role::Watch && self.roles().contains(&Role::Watch) {
            self.analysis.take_role(Role::Watch);
        }
        self.deselect();
        self.history.end_step();
        self.mode = mode;
    }
}
