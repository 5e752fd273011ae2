//! What the user may see and do, given the setup and how the exercise is going.

use ltsdist::Side;
use ltsdist_protocol::contest::Mistake;

use super::analysis::bookmark::{Role, Tab};
use super::analysis::state::AnalysisAction;
use super::mode::Mode;
use super::state::Model;
use super::teaching::setup::{Setup, Task};

impl Model {
    /// By the author of an exercise, or for a while by the lecturer.
    pub fn is_value_hidden(&self) -> bool {
        self.is_value_withheld() || self.talk.is_some_and(|talk| talk.hides_value)
    }

    /// Whether the worths, and all else that tells how to play well, would give too much away.
    pub fn is_strategy_hidden(&self) -> bool {
        self.is_value_hidden() || self.is_strategy_withheld()
    }

    /// Hidden so that the user cannot reveal it.
    pub(super) fn is_value_withheld(&self) -> bool {
        self.setup.hides_value && !self.exercise.is_done
    }

    /// Whether the optimal play and the other tabs would give the task away.
    fn is_strategy_withheld(&self) -> bool {
        let is_task_open = self.setup.task == Some(Task::Achieve) && !self.exercise.is_done;
        self.is_value_withheld() || is_task_open
    }

    /// Whether the author lets the user change a system at all.
    pub fn may_edit(&self) -> bool {
        self.setup.locked_sides.len() < 2
    }

    /// Whether the user can see that the distance is not 0.
    pub fn shows_a_difference(&self) -> bool {
        !self.is_value_hidden() && self.analysis.play().is_some_and(|play| !play.value.is_zero())
    }

    pub fn tabs(&self) -> impl Iterator<Item = Tab> {
        // A linear game has no graph beyond the sets that are under Why.
        let has_graph = !self.document().settings.game.is_linear();
        self.setup
            .tabs
            .iter()
            .copied()
            .filter(|&tab| tab == Tab::Play || !self.is_strategy_withheld())
            .filter(move |&tab| tab != Tab::Graph || has_graph || tab == self.analysis.tab)
    }

    pub fn roles(&self) -> Vec<Role> {
        let all = [Role::Watch, Role::Maximizer, Role::Minimizer, Role::Both];
        match (&self.setup.task, self.is_strategy_withheld()) {
            (Some(Task::Achieve), true) => vec![self.setup.role],
            (_, true) => all[1..].into(),
            _ if self.setup.offers_roles => all.into(),
            _ => vec![self.setup.role],
        }
    }

    /// The user's, unless it would give the value away.
    pub fn latest_mistake(&self) -> Option<&Mistake> {
        self.analysis.contest()?.mistakes.last().filter(|_| !self.is_value_hidden())
    }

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
            self.analysis.start = None;
            self.exercise.is_done = false;
            self.start_game();
        }
    }

    /// Leaves any role or tab that is not allowed, however the user came to it.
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
        if self.is_strategy_withheld() && self.analysis.start.is_some() {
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
}
