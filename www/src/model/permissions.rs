//! What the user may see and do, given the setup and how the exercise is going.

use ltsdist::Side;

use super::Model;
use super::setup::{Setup, Task};
use super::study::{Role, Tab, Wish};

impl Model {
    pub fn is_value_secret(&self) -> bool {
        self.setup.hides_value && !self.exercise.is_done
    }

    /// Whether the optimal play, the worths and the other tabs would give the task away.
    pub fn is_strategy_secret(&self) -> bool {
        self.is_value_secret() || (self.setup.task == Some(Task::Achieve) && !self.exercise.is_done)
    }

    pub fn tabs(&self) -> impl Iterator<Item = Tab> {
        // A linear game has no graph beyond the sets that are under Why.
        let settings = &self.document().settings;
        let has_graph = !settings.game.is_linear() || settings.bounding().is_some();
        self.setup
            .tabs
            .iter()
            .copied()
            .filter(|&tab| tab == Tab::Play || !self.is_strategy_secret())
            .filter(move |&tab| tab != Tab::Graph || has_graph || tab == self.study.tab)
    }

    pub fn roles(&self) -> Vec<Role> {
        let all = [Role::Watch, Role::Maximizer, Role::Minimizer, Role::Both];
        match (&self.setup.task, self.is_strategy_secret()) {
            (Some(Task::Achieve), true) => vec![self.setup.role],
            (_, true) => all[1..].into(),
            _ if self.setup.offers_roles => all.into(),
            _ => vec![self.setup.role],
        }
    }

    pub(super) fn set_up(&mut self, setup: Setup) {
        let old = std::mem::replace(&mut self.setup, setup);
        for (side, board) in Side::BOTH.into_iter().zip(&mut self.boards) {
            if std::mem::replace(&mut board.is_locked, self.setup.is_locked(side))
                != board.is_locked
            {
                board.deselect();
            }
        }
        if old.role != self.setup.role {
            self.study.grant(Wish::Role(self.setup.role));
        }
        if let (true, Some(&first)) = (old.tabs != self.setup.tabs, self.setup.tabs.first()) {
            self.study.grant(Wish::Tab(first));
        }
        if old.task != self.setup.task {
            let Setup { task, .. } = &self.setup;
            self.study.bound =
                if let Some(Task::Repair(bound)) = task { Some(bound.clone()) } else { None };
            (self.exercise.is_done, self.study.start) = (false, None);
            self.pose();
        }
    }

    /// Leaves any role or tab that is not allowed, however the user came to it.
    pub(super) fn keep_secrets(&mut self) {
        let roles = self.roles();
        if !roles.contains(&self.study.role) {
            self.study.grant(Wish::Role(roles[0]));
        }
        if !self.tabs().any(|tab| tab == self.study.tab) {
            let first = self.tabs().next().unwrap_or_default();
            self.study.grant(Wish::Tab(first));
        }
        if self.is_strategy_secret() {
            self.study.shows_worths = false;
            if self.study.start.is_some() {
                self.study.grant(Wish::StartAt(None));
            }
        }
    }
}
