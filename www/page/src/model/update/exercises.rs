//! Taking up the author's setup, keeping the user within it, and judging attempts at its task.

use ltsdist::{Side, Value};

use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::analysis::state::AnalysisAction;
use crate::model::mode::Mode;
use crate::model::state::Model;
use crate::model::teaching::setup::{Setup, Task};

impl Model {
    pub(super) fn set_up(&mut self, setup: Setup) {
        let old = std::mem::replace(&mut self.setup, setup);
        if old.role != self.setup.role {
            self.analyse(AnalysisAction::Role(self.setup.role));
        }
        if old.tabs != self.setup.tabs
            && let Some(&first) = self.setup.tabs.first()
        {
            self.analysis.open_tab(first);
        }
        if old.task != self.setup.task {
            self.analysis.bound = match &self.setup.task {
                Some(Task::Repair(bound)) => Some(bound.clone()),
                _ => None,
            };
            self.exercise.is_done = false;
            self.start_game(None);
        }
    }

    /// Leaves a role or a tab that is no longer allowed. A link may name one, and a new setup or
    /// another document may take it away.
    pub(super) fn enforce_permissions(&mut self) {
        let roles = self.roles();
        if !roles.contains(&self.analysis.role) {
            self.analysis.take_role(roles[0]);
        }
        if !self.tabs().any(|tab| tab == self.analysis.tab) {
            let first = self.tabs().next().unwrap_or_default();
            self.analysis.open_tab(first);
        }
        // Opening another tab is one way for a lecturer to reveal the value.
        if let Some(talk) = &mut self.talk {
            talk.hides_value &= self.analysis.tab == Tab::Play;
        }
        self.analysis.shows_worths &= !self.is_strategy_hidden();
        if self.is_strategy_withheld() && self.analysis.game.start.is_some() {
            self.analysis.start_at(None);
        }
        if self.mode == Mode::Playing && self.analysis.role == Role::Watch {
            self.mode = Mode::Watching;
        }
        for side in Side::BOTH {
            let is_fixed = self.is_fixed(side);
            let editor = &mut self.editors[side.pick(0, 1)];
            editor.takes_touch = self.mode == Mode::Editing;
            if editor.is_locked != is_fixed {
                editor.is_locked = is_fixed;
                editor.deselect();
                self.history.end_step();
            }
        }
    }

    pub(super) fn guess(&mut self, guess: &Value) {
        if let Some(play) = self.analysis.play() {
            self.exercise.guess(guess, play);
        }
    }

    /// Judges a new play. One from other states than the initial ones is no attempt at the task.
    pub(super) fn review_exercise(&mut self) {
        if let Some(task) = &self.setup.task
            && let Some(play) = self.analysis.play()
            && self.analysis.game.start.is_none()
        {
            self.exercise.review(task, play);
        }
    }
}
