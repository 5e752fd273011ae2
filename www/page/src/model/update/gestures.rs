//! What the user does on a drawing: a move in the game, or an edit that Escape takes back whole.

use std::rc::Rc;

use ltsdist::Side;

use crate::model::action::Action;
use crate::model::analysis::marks::Marks;
use crate::model::analysis::offers::Pick;
use crate::model::analysis::state::AnalysisAction;
use crate::model::editor::commands::Command;
use crate::model::editor::edits::Edits;
use crate::model::editor::input::Input;
use crate::model::editor::item::Item;
use crate::model::editor::state::Pointer;
use crate::model::editor::token::TokenDrag;
use crate::model::state::{Checkpoint, Model};

impl Model {
    /// The marks of the play on one side. Moves are offered only on a drawing that cannot be
    /// edited, so that a click means one thing.
    pub fn marks(&self, side: Side) -> Option<Marks> {
        let mut marks = Marks::of(&self.analysis, side)?;
        if self.editor(side).is_editable() {
            marks.offers.clear();
        }
        Some(marks)
    }

    /// The action that pastes `text` into the selected name or label, if the user can mean that.
    pub fn paste_into_selection(&self, side: Side, text: &str) -> Option<Action> {
        self.editor(side).only_selected().filter(|_| text.trim().lines().count() == 1)?;
        Some(Action::Edit(side, Input::Command(Command::Rewrite(Some(text.trim().into())))))
    }

    pub(super) fn handle_input(&mut self, side: Side, input: Input) {
        let picks = self.picks(side, &input).unwrap_or_default();
        if !picks.is_empty() {
            self.editor_mut(side).deselect();
            return picks.into_iter().for_each(|pick| self.analyse(AnalysisAction::Pick(pick)));
        }
        let was_busy = self.editor(side).is_busy();
        let takes_over = matches!(input, Input::Press(_) | Input::Command(_));
        if takes_over && !was_busy {
            self.editor_mut(side.other()).deselect();
            self.history.end_step();
        }
        if let Input::Press(pointer) = input {
            self.editor_mut(side).token = self.grabbed_token(side, pointer);
        }
        let is_press = matches!(input, Input::Press(_)) && self.editor(side).gesture.is_none();
        if is_press || (takes_over && !was_busy) {
            self.checkpoint = Some(self.checkpoint(side));
        }
        let before = Rc::clone(self.document());
        let editor = &mut self.editors[side.pick(0, 1)];
        editor.handle(input, &mut Edits { history: &mut self.history, side });
        self.follow_hand_edit(side, &before);
        if (was_busy || takes_over) && !self.editor(side).is_busy() {
            self.history.end_step();
        }
    }

    /// Takes back whatever edit is going on, as Escape does.
    pub(super) fn cancel_edit(&mut self) {
        for side in Side::BOTH {
            if self.editor(side).is_busy() {
                self.handle_input(side, Input::Command(Command::Cancel));
            }
        }
    }

    /// After an edit has been cancelled, brings back what it had disturbed beside the document.
    /// `game` is the number of the game before the cancellation.
    pub(super) fn return_to_checkpoint(&mut self, game: u64) {
        let Some(checkpoint) = self.checkpoint.take() else { return };
        if !Rc::ptr_eq(&checkpoint.document, self.document()) {
            return;
        }
        self.editor_mut(checkpoint.side).selection = checkpoint.selection;
        for (editor, camera) in self.editors.iter_mut().zip(checkpoint.cameras) {
            if editor.camera.size == camera.size {
                editor.camera = camera;
            }
        }
        if game != self.analysis.game.id {
            self.analysis.apply(AnalysisAction::Restore(checkpoint.bookmark));
        }
    }

    fn checkpoint(&self, side: Side) -> Checkpoint {
        Checkpoint {
            document: Rc::clone(self.document()),
            side,
            selection: self.editor(side).selection.clone(),
            cameras: Side::BOTH.map(|side| self.editor(side).camera),
            bookmark: self.analysis.bookmark(),
        }
    }

    /// What `input` picks, by ending a click on an offer or a drag of the token. A drag along a weak
    /// move picks both its label and its end.
    fn picks(&self, side: Side, input: &Input) -> Option<Vec<Pick>> {
        let Input::Release(pointer) = *input else { return None };
        let editor = self.editor(side);
        let offers = self.marks(side)?.offers;
        if let Some(drag) = editor.carried_token() {
            let (offer, made) = drag.dropped_on(editor.camera.to_drawing(pointer.at))?;
            let mut picks = vec![offers.get(offer)?.pick, Pick::Move(made)];
            picks.dedup();
            return Some(picks);
        }
        let places =
            offers.iter().flat_map(|offer| offer.places.iter().map(|&place| (offer.pick, place)));
        Some(vec![editor.clicked(editor.click_ended_by(input)?, places)?])
    }

    /// The token that a press takes hold of. A finger has to start on the token, as it scrolls
    /// everywhere else. A mouse may also start on a transition.
    fn grabbed_token(&self, side: Side, pointer: Pointer) -> Option<TokenDrag> {
        let editor = self.editor(side);
        let marks = self.marks(side)?;
        let (state, _) = marks.token()?;
        let routes = marks.offers.iter().enumerate().flat_map(|(index, offer)| {
            offer.routes.iter().map(move |(made, way)| (index, *made, &way[..]))
        });
        let transitions = routes.clone().flat_map(|(.., way)| way);
        let places = transitions.map(|&transition| ((), Item::Transition(transition)));
        let is_grabbed = editor.is_on_token(state, pointer.at)
            || (!pointer.is_touch && editor.clicked(pointer, places).is_some());
        is_grabbed.then(|| TokenDrag::new(&editor.figure, routes))
    }
}
