//! How the page divides the room that it has.

use ltsdist::Side;

/// A part of the page that can be enlarged to take the room of the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pane {
    Drawing(Side),
    Drawings,
    /// The content of the open tab.
    Tab,
}

/// What `js/room.js` has measured.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Room {
    /// Whether the page is as narrow as a phone or the column of a course page.
    pub is_narrow: bool,
    /// Whether the drawings and a tab do not fit the given height together.
    pub is_short: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ScreenAction {
    Measured(Room),
    Enlarge(Option<Pane>),
    ToggleSettings,
}

#[derive(Default)]
pub struct Screen {
    pub room: Room,
    enlarged: Option<Pane>,
    /// On a narrow screen the settings are one line, until they are asked for.
    are_settings_open: bool,
}

impl Screen {
    /// The pane that is shown without the others, if one is.
    pub fn only_pane(&self) -> Option<Pane> {
        self.enlarged.or(self.room.is_short.then_some(Pane::Drawings))
    }

    /// Whether the user has asked for more room for a pane.
    pub fn is_enlarged(&self) -> bool {
        self.enlarged.is_some()
    }

    pub fn shows_drawing(&self, side: Side) -> bool {
        self.only_pane().is_none_or(|pane| pane == Pane::Drawings || pane == Pane::Drawing(side))
    }

    pub fn shows_tab(&self) -> bool {
        self.only_pane().is_none_or(|pane| pane == Pane::Tab)
    }

    pub fn shows_settings(&self) -> bool {
        self.are_settings_open || !self.room.is_narrow
    }

    pub fn apply(&mut self, action: ScreenAction) {
        match action {
            ScreenAction::Measured(room) => self.room = room,
            ScreenAction::Enlarge(pane) => self.enlarged = pane,
            ScreenAction::ToggleSettings => self.are_settings_open = !self.are_settings_open,
        }
    }

    /// Makes room for a tab that the user has chosen.
    pub fn show_tab(&mut self) {
        if !self.shows_tab() {
            self.enlarged = self.room.is_short.then_some(Pane::Tab);
        }
    }

    /// Makes room for the drawings, on which the user wants to play or draw.
    pub fn show_drawings(&mut self) {
        self.enlarged.take_if(|pane| *pane != Pane::Drawings);
    }
}
