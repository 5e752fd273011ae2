//! What a lecturer does under Present.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TalkAction {
    NextExample,
    PreviousExample,
    ToggleValue,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Talk {
    pub hides_value: bool,
    /// Once the lecturer has hidden a value, each further example opens with its value hidden.
    /// Otherwise the audience would see it before it could be hidden.
    has_hidden_a_value: bool,
}

impl Talk {
    pub fn toggle_value(&mut self) {
        self.hides_value = !self.hides_value;
        self.has_hidden_a_value = true;
    }

    pub fn begin_example(&mut self) {
        self.hides_value = self.has_hidden_a_value;
    }
}
