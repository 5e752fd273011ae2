//! What an explanation's view is told of the model, and what its actions do.

use ltsdist::unstable::explain::Number;
use ltsdist::{Options, Side};

use crate::model::action::TabAction;
use crate::model::analysis::state::AnalysisAction;
use crate::model::state::Model;

/// What an explanation's view needs of the model. The view is drawn again only when this changes.
#[derive(Clone, Debug, PartialEq)]
pub struct TabState {
    /// The number of the game that the explanation is about.
    pub game: u64,
    /// The step of the playback.
    pub step: usize,
    /// The stage of the solver that is on show.
    pub stage: usize,
    pub start: Option<[usize; 2]>,
    /// The distance, or its interval.
    pub value: Option<Number>,
    pub may_configure: bool,
    /// The sides on which a label may be changed from the explanation.
    pub editable: Vec<Side>,
}

impl Model {
    pub fn tab_state(&self) -> TabState {
        let analysis = &self.analysis;
        TabState {
            game: analysis.tab_content().map_or(0, |content| content.game()),
            step: analysis.playback.step,
            stage: analysis.choices.stage,
            start: analysis.start,
            value: analysis.play().map(|play| play.distance().clone()),
            may_configure: !self.setup.locks_settings,
            editable: Side::BOTH.into_iter().filter(|&side| self.may_relabel(side)).collect(),
        }
    }

    /// The text of a process would be lost, and a task is for the student to do.
    fn may_relabel(&self, side: Side) -> bool {
        !self.is_fixed(side) && self.ccs(side).is_none() && self.setup.task.is_none()
    }

    pub(super) fn act_in_tab(&mut self, action: TabAction) {
        // The view of an earlier game stays for a moment, and its numbers no longer hold.
        if !self.analysis.is_tab_current() {
            return;
        }
        let analysis = &mut self.analysis;
        match action {
            TabAction::Highlight(states) => analysis.highlighted = states,
            TabAction::Unfold(position) => analysis.choices.unfolded.push(position),
            TabAction::Stage(stage) => analysis.go_to_stage(stage),
            TabAction::Go(challenge, answer) => analysis.go(challenge, answer),
            TabAction::Vary(parameter) => analysis.choices.varied = Some(parameter),
            TabAction::ShowAllGames(shows_all) => {
                analysis.choices.shows_all_games = shows_all;
                analysis.spectrum_stage = 0;
            }
            TabAction::PlayFrom(states) => analysis.apply(AnalysisAction::StartAt(Some(states))),
            TabAction::PlayGame(game) => self.configure(|settings| settings.game = game),
            TabAction::PlayDistance(to) => self.configure(|settings| settings.distance = to),
            TabAction::Relabel(parameter, label) if self.may_relabel(parameter.side) => {
                self.analysis.choices.varied = Some(parameter);
                self.edit(|document| {
                    let arrows = &mut document.drawing_mut(parameter.side).transitions;
                    if let Some(arrow) = arrows.get_mut(parameter.transition) {
                        arrow.label = label;
                    }
                });
            }
            TabAction::Relabel(..) => {}
        }
    }

    fn configure(&mut self, change: impl FnOnce(&mut Options)) {
        if !self.setup.locks_settings {
            self.edit(|document| change(&mut document.settings));
        }
    }
}
