//! What the user does to a panel.

use ltsdist::unstable::figure::Point;

use super::commands::Command;
use super::edits::Edits;
use super::item::Item;
use super::state::{Editor, Gesture, Pointer};

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Press(Pointer),
    Move(Pointer),
    Release(Pointer),
    /// The pointer has left, or the browser has taken it for scrolling.
    Lose,
    /// Zooms by this factor, around a screen point or else around the centre.
    Zoom(f64, Option<Point>),
    Fit,
    Command(Command),
    Type(String),
    /// The field of this item has lost the focus.
    Blur(Item),
}

impl Editor {
    pub fn handle(&mut self, input: Input, edits: &mut Edits) {
        self.pointed = match input {
            Input::Press(pointer) | Input::Move(pointer) | Input::Release(pointer) => {
                self.state_near(self.camera.to_drawing(pointer.at))
            }
            _ => None,
        };
        match input {
            Input::Press(pointer) => self.press(pointer, edits),
            Input::Move(pointer) => self.drag(pointer, edits),
            Input::Release(pointer) => self.release(pointer, edits),
            Input::Lose => self.lose_pointer(edits),
            Input::Zoom(factor, at) => {
                self.camera.zoom(factor, at.unwrap_or(self.camera.size * 0.5))
            }
            // The model fits both panels together.
            Input::Fit => self.camera.is_manual = false,
            Input::Command(command) if self.is_editable() => self.run_command(command, edits),
            Input::Command(Command::Cancel) => self.deselect(),
            Input::Command(_) => {}
            Input::Type(text) => {
                if let Some(typing) = &self.typing {
                    edits.write(typing.item, text);
                }
            }
            Input::Blur(item) => {
                self.typing.take_if(|typing| typing.item == item);
            }
        }
    }

    /// If `input` ends a click, returns the pointer at the place where the click began.
    pub fn click_ended_by(&self, input: &Input) -> Option<Pointer> {
        match (input, self.gesture) {
            (Input::Release(pointer), Some(Gesture::Press(_, at))) => {
                Some(Pointer { at, ..*pointer })
            }
            _ => None,
        }
    }
}
