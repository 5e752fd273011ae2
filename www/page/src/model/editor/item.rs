//! The parts of a drawing that can be selected or taken hold of.

use ltsdist::document::Drawing;

/// A part of a drawing, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    State(usize),
    Transition(usize),
}

impl Item {
    pub fn state(self) -> Option<usize> {
        if let Self::State(state) = self { Some(state) } else { None }
    }

    /// The name of a state, or the label of a transition.
    pub fn text(self, drawing: &Drawing) -> &str {
        match self {
            Self::State(state) => &drawing.states[state].name,
            Self::Transition(transition) => &drawing.transitions[transition].label,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Tail,
    Tip,
}

/// What a pointer can take hold of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Item(Item),
    /// The handle by which a state is moved.
    Grip(usize),
    /// One end of a transition.
    End(usize, End),
}

impl Target {
    pub fn item(self) -> Item {
        match self {
            Self::Item(item) => item,
            Self::Grip(state) => Item::State(state),
            Self::End(transition, _) => Item::Transition(transition),
        }
    }
}
