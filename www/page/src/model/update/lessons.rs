//! Going through the examples: on a first visit, from the menu and in a talk.

use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::editor::item::Item;
use crate::model::effect::Effect;
use crate::model::state::{Model, Popup};
use crate::model::teaching::examples::{self, EXAMPLES, Lesson};
use crate::model::teaching::talk::{Talk, TalkAction};

impl Model {
    pub fn is_presenting(&self) -> bool {
        self.talk.is_some()
    }

    /// The example that a talk goes to by `action`, if there is one.
    pub fn example_after(&self, action: TalkAction) -> Option<usize> {
        match action {
            TalkAction::NextExample => Some(self.example? + 1).filter(|&n| n < EXAMPLES.len()),
            TalkAction::PreviousExample => self.example?.checked_sub(1),
            TalkAction::ToggleValue => None,
        }
    }

    /// The transition of the right system that a first visit invites to change.
    pub fn invited_transition(&self) -> Option<usize> {
        let transitions = &self.document().right.transitions;
        transitions.iter().position(|it| it.label.starts_with(examples::INVITED))
    }

    pub(super) fn accept_invitation(&mut self) {
        let Some(transition) = self.invited_transition() else { return };
        self.deselect();
        self.history.end_step();
        let item = Item::Transition(transition);
        self.editors[1].start_typing(item, &self.history.document().right, Some(item));
    }

    pub(super) fn open_example(&mut self, index: usize) {
        let Some(example) = EXAMPLES.get(index) else { return };
        self.replace_document(&example.document());
        self.lesson = Some(Lesson::Of(example));
        if let Some(talk) = &mut self.talk {
            talk.begin_example();
            self.analysis.playback.is_playing = false;
        }
        self.leave_revealing_tab();
    }

    pub(super) fn toggle_value(&mut self) {
        if let Some(talk) = &mut self.talk {
            talk.toggle_value();
            self.leave_revealing_tab();
        }
    }

    pub(super) fn present(&mut self, is_on: bool) -> Option<Effect> {
        // The browser takes an Escape that was meant for the edit, and ends the full screen.
        self.cancel_edit();
        self.deselect();
        if is_on == self.is_presenting() {
            return None;
        }
        self.talk = is_on.then(Talk::default);
        self.arrange_for_role(self.analysis.role);
        self.popup.take_if(|popup| *popup == Popup::QrCode);
        // The lecturer sets the pace. A contest still has to reach the user's turn.
        self.analysis.playback.is_playing &= self.analysis.role != Role::Watch;
        Some(Effect::FullScreen(is_on))
    }

    fn leave_revealing_tab(&mut self) {
        if self.is_value_hidden() {
            self.analysis.open_tab(Tab::Play);
        }
    }
}
