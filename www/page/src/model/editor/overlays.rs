//! What floats above a drawing and where: the hints and the selection's buttons. All places are
//! screen points.

use ltsdist::document::Unfinished;
use ltsdist::unstable::figure::{Point, Rect};

use super::commands::{Command, reweighed};
use super::item::Item;
use super::state::Editor;

/// More hints than this would hide the drawing. All faulty labels are marked anyway.
const MAX_HINTS: usize = 2;
/// A hint or a row of buttons needs this height above or below the item that it is about.
const ROOM: f64 = 56.;

pub struct Hint {
    pub text: String,
    /// A hint without a place fills the empty panel.
    pub at: Option<Point>,
}

pub struct SelectionBar {
    /// The selection in words, for a screen reader.
    pub name: String,
    pub at: Point,
    pub buttons: Vec<(&'static str, Command)>,
}

impl Editor {
    pub fn hints(&self) -> Vec<Hint> {
        if self.gesture.is_some() {
            return Vec::new();
        }
        self.faults.iter().filter_map(|fault| self.hint(fault)).take(MAX_HINTS).collect()
    }

    fn hint(&self, fault: &Unfinished) -> Option<Hint> {
        let Unfinished::Transition(transition, cause) = fault else {
            return Some(self.hint_without_initial_state());
        };
        let link = self.figure.link(*transition)?;
        let typed = self.typing.as_ref().map(|typing| typing.item);
        let text = if !link.label.text.is_empty() {
            format!("{cause}.")
        } else if typed == Some(Item::Transition(*transition)) {
            return None;
        } else {
            "Click the ? to give this a label.".into()
        };
        let is_label_below = link.label_frame.centre().y >= link.stroke.span.at(0.5).y;
        Some(Hint { text, at: Some(self.beside(link.label_frame, is_label_below)) })
    }

    fn hint_without_initial_state(&self) -> Hint {
        let first = self.figure.nodes.first();
        let text = match first {
            Some(_) => "No state is initial. Select one, then Initial.",
            None if self.is_editable() => {
                "Double-click to add a state, then drag from it to add a transition. Or drop a \
                 file here."
            }
            None => "This system is empty.",
        };
        Hint { text: text.into(), at: first.map(|node| self.beside(node.frame(), true)) }
    }

    pub fn selection_bar(&self) -> Option<SelectionBar> {
        if self.is_busy() {
            return None;
        }
        let frames = self.selection.iter().filter_map(|&item| self.frame(item));
        let mut frame = frames.reduce(Rect::union)?;
        let mut buttons = Vec::new();
        let name = match self.only_selected() {
            Some(Item::State(state)) => {
                buttons.push(("Rename", Command::Rewrite(None)));
                buttons.push(("Transition", Command::Aim));
                buttons.push(("Initial", Command::MakeInitial));
                format!("State {}", self.figure.node(state)?.name.text)
            }
            Some(Item::Transition(transition)) => {
                let link = self.figure.link(transition)?;
                frame = frame.union(Rect::holding(link.stroke.span.samples())?);
                if reweighed(&link.label.text, 0).is_some() {
                    buttons.push(("−1", Command::Reweigh(-1)));
                    buttons.push(("+1", Command::Reweigh(1)));
                }
                buttons.push(("Label", Command::Rewrite(None)));
                if self.is_modal {
                    let name = if link.is_may { "Required" } else { "Optional" };
                    buttons.push((name, Command::ToggleModality));
                }
                buttons.push(("Redirect", Command::Aim));
                buttons.push(("Unbend", Command::Unbend));
                format!("Transition {}", link.label.text)
            }
            None => format!("{} selected", self.selection.len()),
        };
        buttons.push(("Delete", Command::Delete));
        Some(SelectionBar { name, at: self.beside(frame, false), buttons })
    }

    /// Where the field for the name or the label that is being typed goes.
    pub fn field_place(&self) -> Option<Point> {
        Some(self.camera.to_screen(self.frame(self.typing.as_ref()?.item)?.centre()))
    }

    /// Finds a place below or above `frame`. The preferred side is taken if it has room.
    fn beside(&self, frame: Rect, prefers_below: bool) -> Point {
        let top = self.camera.to_screen(frame.min).y;
        let bottom = self.camera.to_screen(frame.max).y;
        let is_below = if prefers_below { bottom + ROOM < self.camera.size.y } else { top < ROOM };
        let y = if is_below { bottom + ROOM / 2. } else { top - ROOM / 2. - 4. };
        Point::new(self.camera.to_screen(frame.centre()).x, y)
    }
}
