//! What an explanation's view is told of the model, and what its actions do.

use ltsdist::Side;
use ltsdist::unstable::drawing;
use ltsdist::unstable::explain::Number;

use crate::model::action::{Action, TabAction};
use crate::model::analysis::state::AnalysisAction;
use crate::model::state::{Announcement, Model};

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
            game: analysis.tab_content.as_ref().map_or(0, |content| content.request.game),
            step: analysis.playback.step,
            stage: analysis.game.solver_stage,
            start: analysis.game.start,
            value: analysis.play().map(|play| play.distance().clone()),
            may_configure: self
                .permits(&Action::InTab(TabAction::PlayGame(self.document().settings.game))),
            editable: Side::BOTH.into_iter().filter(|&side| self.may_relabel(side)).collect(),
        }
    }

    pub(super) fn act_in_tab(&mut self, action: TabAction) {
        // The view of an earlier game stays for a moment, and its numbers no longer hold.
        if !self.analysis.is_tab_current() {
            return;
        }
        let analysis = &mut self.analysis;
        match action {
            TabAction::Highlight(states) => analysis.game.highlighted = states,
            TabAction::Unfold(position) => analysis.game.unfolded.push(position),
            TabAction::Stage(stage) => analysis.go_to_stage(stage),
            TabAction::Go(challenge, answer) => {
                let role = analysis.role;
                analysis.go(challenge, answer);
                if analysis.role != role {
                    self.announcement = Some(Announcement::PlaysBoth);
                }
            }
            TabAction::Vary(parameter) => analysis.choices.varied = Some(parameter),
            TabAction::ShowAllGames(shows_all) => {
                analysis.choices.shows_all_games = shows_all;
                analysis.game.spectrum_stage = 0;
            }
            TabAction::PlayFrom(states) => analysis.apply(AnalysisAction::StartAt(Some(states))),
            TabAction::PlayGame(game) => self.edit(|document| document.settings.game = game),
            TabAction::PlayDistance(to) => self.edit(|document| document.settings.distance = to),
            TabAction::Relabel(parameter, label) => {
                self.analysis.choices.varied = Some(parameter);
                self.edit(|document| {
                    let drawing = document.drawing_mut(parameter.side);
                    if let Some(arrow) = drawing.transitions.get_mut(parameter.transition) {
                        arrow.label = label;
                        drawing::detach(drawing);
                    }
                });
            }
        }
    }
}
