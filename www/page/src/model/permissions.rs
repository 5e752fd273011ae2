//! What the user may do and see, given the setup and how the exercise is going.

use ltsdist::Side;
use ltsdist::document::{Contents, Document};
use ltsdist_protocol::contest::Mistake;
use ltsdist_protocol::file::Switch;

use super::action::{Action, TabAction};
use super::analysis::bookmark::{Role, Tab};
use super::analysis::state::AnalysisAction;
use super::document::files::Opening;
use super::document::reshape::Reshape;
use super::editor::commands::Command;
use super::editor::input::Input;
use super::mode::Mode;
use super::state::{Model, Popup};
use super::teaching::setup::Task;
use super::teaching::talk::TalkAction;

impl Model {
    /// Whether `action` may happen now. [`Model::update`] drops any action that may not, and a view
    /// asks before it offers one. The match names every action, so a new one has to be decided.
    pub fn permits(&self, action: &Action) -> bool {
        let is_open = |side: Side| !self.is_fixed(side);
        let may_configure = !self.setup.locks_settings;
        match action {
            // A pointer also pans and plays, so the editor of a fixed side is told not to draw.
            Action::Edit(_, Input::Command(Command::Cancel)) => true,
            Action::Edit(side, Input::Command(_) | Input::Type(_))
            | Action::Retype(side, _)
            | Action::ChooseProcess { side, .. }
            | Action::Name(Some(side), _)
            | Action::PickFiles(Some(side)) => is_open(*side),
            Action::Reshape(side, Reshape::CopyAcross) | Action::ShareText(side) => {
                is_open(side.other())
            }
            Action::Reshape(_, Reshape::Swap) => Side::BOTH.into_iter().all(is_open),
            Action::Reshape(side, _) => is_open(*side),
            Action::AcceptHandEdit => {
                matches!(&self.popup, Some(Popup::HandEdit(edit)) if is_open(edit.side))
            }
            Action::AcceptInvitation => {
                self.may_relabel(Side::Right) && self.invited_transition().is_some()
            }
            Action::SetMode(mode) => *mode == Mode::Watching || self.setup.locked_sides.len() < 2,
            Action::Configure { .. } => may_configure,
            Action::Undo => self.mode == Mode::Playing || self.may_become(self.history.earlier()),
            Action::Redo => self.mode != Mode::Playing && self.may_become(self.history.later()),
            Action::Open(opening) => self.may_open(opening),
            Action::OpenAnyway => {
                matches!(&self.popup, Some(Popup::Unsaved(it)) if self.may_open(it))
            }
            Action::Reread(switch) => {
                let mut files = self.file_warnings.answered_by(*switch).into_iter();
                (may_configure || *switch != Switch::Modal)
                    && files.all(|(_, side)| side.is_none_or(is_open))
            }
            Action::ChoosePart { warning, .. } => {
                self.file_warnings.shown.get(*warning).is_some_and(|it| it.side.is_none_or(is_open))
            }
            Action::Talk(TalkAction::ToggleValue) => {
                // Every other tab would tell the value, so there must be the play's to stay on.
                !self.is_value_withheld() && self.setup.tabs.contains(&Tab::Play)
            }
            Action::Talk(step) => self.setup.is_free() && self.example_after(*step).is_some(),
            Action::Guess(_) => self.setup.task == Some(Task::Guess),
            Action::CopyCalculation => !self.is_value_hidden() || self.analysis.contest().is_some(),
            Action::Analysis(AnalysisAction::Tab(tab)) => self.tabs().any(|it| it == *tab),
            Action::Analysis(AnalysisAction::Role(role)) => self.roles().contains(role),
            Action::Analysis(AnalysisAction::ToggleWorths) => !self.is_strategy_hidden(),
            Action::InTab(TabAction::PlayGame(_) | TabAction::PlayDistance(_)) => may_configure,
            Action::InTab(TabAction::Relabel(number, _)) => self.may_relabel(number.side),
            Action::InTab(_) | Action::Analysis(AnalysisAction::StartAt(Some(_))) => {
                !self.is_strategy_withheld()
            }
            Action::Edit(..)
            | Action::Analysis(_)
            | Action::Name(None, _)
            | Action::PickFiles(None)
            | Action::ToggleText(_)
            | Action::OpenText(_)
            | Action::EndStep
            | Action::Export(_)
            | Action::DismissWarning(_)
            | Action::HideLesson
            | Action::HideAnnouncement
            | Action::Notify(_)
            | Action::Show(_)
            | Action::Screen(_)
            | Action::Resize(..)
            | Action::Present(_) => true,
            // These come from the author's page, the browser and the workers, and not from the user.
            Action::Load(_)
            | Action::Saved(_)
            | Action::Leave
            | Action::SetUp(_)
            | Action::Generated(..)
            | Action::Responded(..) => true,
        }
    }

    /// Whether the system cannot be changed just now: the author has locked it, or someone plays.
    pub(super) fn is_fixed(&self, side: Side) -> bool {
        self.setup.is_locked(side) || self.mode == Mode::Playing
    }

    /// Whether a button may change a label. A text would be lost by that, and a task is for the
    /// student to do.
    pub(super) fn may_relabel(&self, side: Side) -> bool {
        !self.is_fixed(side) && !self.has_own_text(side) && self.setup.task.is_none()
    }

    fn may_open(&self, opening: &Opening) -> bool {
        let Opening::Files(files) = opening else { return self.setup.is_free() };
        files.iter().all(|file| match (&*file.contents, file.side) {
            (Contents::Document(_), _) if self.setup.is_free() => true,
            (Contents::Document(_), None) => false,
            (_, Some(side)) => !self.is_fixed(side),
            (_, None) => !Side::BOTH.into_iter().all(|side| self.is_fixed(side)),
        })
    }

    /// Whether `other` agrees with the document in all that is locked. The history may hold edits
    /// from before the lock was set.
    fn may_become(&self, other: &Document) -> bool {
        let document = self.document();
        let is_same = |&side: &Side| document.drawing(side) == other.drawing(side);
        self.setup.locked_sides.iter().all(is_same)
            && (!self.setup.locks_settings || document.settings == other.settings)
    }

    /// Whether the author of an exercise hides the value, or the lecturer does for a while.
    pub fn is_value_hidden(&self) -> bool {
        self.is_value_withheld() || self.talk.is_some_and(|talk| talk.hides_value)
    }

    /// Whether the worths, and all else that tells how to play well, would give too much away.
    pub(super) fn is_strategy_hidden(&self) -> bool {
        self.is_value_hidden() || self.is_strategy_withheld()
    }

    /// Whether the value is hidden so that the user cannot reveal it.
    fn is_value_withheld(&self) -> bool {
        self.setup.hides_value && !self.exercise.is_done
    }

    /// Whether the optimal play and the other tabs would give the task away.
    pub(super) fn is_strategy_withheld(&self) -> bool {
        let is_task_open = self.setup.task == Some(Task::Achieve) && !self.exercise.is_done;
        self.is_value_withheld() || is_task_open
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

    /// The latest mistake of the user, unless naming it would give the value away.
    pub fn latest_mistake(&self) -> Option<&Mistake> {
        self.analysis.contest()?.mistakes.last().filter(|_| !self.is_value_hidden())
    }
}
