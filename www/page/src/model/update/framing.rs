//! What the two cameras show, as the drawings and the play change.

use ltsdist::Side;
use ltsdist::unstable::figure::{Point, Rect};
use ltsdist_protocol::moves::DrawnMove;

use crate::model::action::Action;
use crate::model::analysis::bookmark::Role;
use crate::model::analysis::marks::Marks;
use crate::model::analysis::offers::Turn;
use crate::model::analysis::questions::ROUNDS_PER_EXCERPT;
use crate::model::editor::camera::{Camera, LARGEST_FIT};
use crate::model::editor::input::Input;
use crate::model::editor::item::Item;
use crate::model::editor::state::{Editor, KEY_WIDTH};
use crate::model::state::Model;

/// An excerpt makes room for this many of the user's choices.
const SHOWN_CHOICES: usize = 9;
/// In an enlarged pane, a small drawing may grow to this scale.
const LARGEST_ENLARGED_FIT: f64 = 2.2;
/// What the legend may take of a panel's lower left corner, in screen pixels.
const LEGEND: Point = Point::new(130., 16.);

/// What the cameras have to know of an action, and of how things were before it.
pub(super) struct Framing {
    /// Whether the action brings the play that the page was waiting for.
    pub is_new_play: bool,
    changes_drawings: bool,
    asks_for_fit: bool,
    step: usize,
    excerpt_start: Option<usize>,
    chosen_label: Option<usize>,
}

impl Model {
    pub(super) fn framing_for(&self, action: &Action) -> Framing {
        let analysis = &self.analysis;
        Framing {
            is_new_play: matches!(action, Action::Responded(to, _) if analysis.awaits_play(to)),
            changes_drawings: action.may_replace_work()
                || matches!(
                    action,
                    Action::Reshape(..) | Action::Resize(..) | Action::Generated(..)
                ),
            asks_for_fit: matches!(action, Action::Edit(_, Input::Fit)),
            step: analysis.playback.step,
            excerpt_start: analysis.excerpt_start(),
            chosen_label: analysis.game.chosen_label,
        }
    }

    /// Moves the cameras after an action.
    pub(super) fn reframe(&mut self, before: Framing) {
        let has_new_moves =
            before.is_new_play || self.analysis.game.chosen_label != before.chosen_label;
        if has_new_moves || self.analysis.excerpt_start() != before.excerpt_start {
            self.follow_play();
        }
        if before.changes_drawings || before.asks_for_fit {
            self.fit();
        }
        if before.changes_drawings || has_new_moves || self.analysis.playback.step != before.step {
            self.approach_play();
        }
        self.keep_in_view();
    }

    /// Shows each drawing whole, with room for the keys of a player's moves.
    pub(super) fn fit(&mut self) {
        let largest = if self.screen.is_enlarged() { LARGEST_ENLARGED_FIT } else { LARGEST_FIT };
        let keys = if self.analysis.role == Role::Watch { 0. } else { KEY_WIDTH };
        for editor in self.editors.iter_mut().filter(|editor| !editor.camera.is_manual) {
            let widened = |it: Rect| Rect::around(it.centre(), it.size() + Point::new(keys, 0.));
            let bounds = editor.bounds.map(widened);
            editor.camera.fit_up_to(bounds, largest);
            editor.camera.fit_up_to(bounds.map(|it| above_legend(it, editor.camera)), largest);
        }
        self.share_scale();
    }

    /// Zooms out where a drawing has outgrown its view.
    fn keep_in_view(&mut self) {
        let before = self.editors.each_ref().map(|editor| editor.camera);
        self.editors.iter_mut().for_each(Editor::keep_in_view);
        if before != self.editors.each_ref().map(|editor| editor.camera) {
            self.share_scale();
        }
    }

    /// Gives both drawings one scale, unless one of them is too large to be read at it.
    fn share_scale(&mut self) {
        let is_shared = |side| {
            let camera = self.editor(side).camera;
            self.screen.shows_drawing(side) && !camera.is_manual && !camera.is_close_up
        };
        if Side::BOTH.into_iter().all(is_shared) {
            let are_legible = self.editors.iter().all(Editor::is_legible);
            let [left, right] = self.editors.each_mut().map(|editor| &mut editor.camera.scale);
            let most = if are_legible { left.min(*right) } else { 1. };
            *left = left.min(most);
            *right = right.min(most);
        }
    }

    /// Zooms in on the current move of a large drawing. Until the play begins, the drawing is shown
    /// whole.
    fn approach_play(&mut self) {
        for side in Side::BOTH {
            let Some(marks) = Marks::of(&self.analysis, side) else { return };
            let has_begun = self.analysis.playback.step > 0 || self.editor(side).is_excerpt;
            if has_begun || !marks.offers.is_empty() {
                let mut items = vec![Item::State(marks.latest_state())];
                let walked = marks.made.iter().flat_map(|made| &made.transitions);
                items.extend(walked.copied().map(Item::Transition));
                items.extend(marks.offers.iter().flat_map(|offer| &offer.places));
                self.editor_mut(side).approach(&items);
            }
        }
    }

    /// Cuts new excerpts of drawings that are too large to show whole.
    fn follow_play(&mut self) {
        let Some(play) = self.analysis.play() else { return };
        let first = self.analysis.excerpt_start().unwrap_or(0);
        // The round before is there too, as it brought the players here.
        let rounds = play.rounds.iter().take(first + ROUNDS_PER_EXCERPT).skip(first.max(1) - 1);
        let choices = self.analysis.next_turn().map(Turn::moves).unwrap_or_default();
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let played = rounds.clone().filter_map(|round| round.move_on(side));
            let offered =
                choices.iter().take(SHOWN_CHOICES).filter(|drawn| drawn.id.side() == side);
            let moves = Vec::from_iter(played.chain(offered.copied()));
            let start = moves.first().map_or(play.start[index], |first| first.from);
            let path = Vec::from_iter(moves.into_iter().flat_map(DrawnMove::abridged));
            self.editors[index].follow(&self.analysis.game.document, side, start, &path);
        }
    }
}

/// Adds room below `bounds` if `camera` would show them behind the legend.
fn above_legend(mut bounds: Rect, camera: Camera) -> Rect {
    let corner = camera.to_screen(Point::new(bounds.min.x, bounds.max.y));
    if corner.x < LEGEND.x && corner.y > camera.size.y - LEGEND.y {
        bounds.max.y += LEGEND.y / camera.scale;
    }
    bounds
}
