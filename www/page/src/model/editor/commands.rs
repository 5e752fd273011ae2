//! Drawing by keys and buttons.

use ltsdist::unstable::figure::{Point, RADIUS};
use ltsdist::unstable::lts::with_other_modality;

use super::edits::Edits;
use super::item::{End, Item};
use super::state::{Editor, Gesture};
use super::targets::nearest;

/// A new state goes this far from its neighbour.
const STRIDE: Point = Point::new(150., 100.);

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    AddState,
    /// Starts a new transition from the selected state, or loosens the tip of the selected
    /// transition.
    Aim,
    MakeInitial,
    /// Opens the field for the selected name or label. A given text first replaces the old one.
    Rewrite(Option<String>),
    /// Adds this to the weight of the selected transition.
    Reweigh(i64),
    /// Lets the automatic layout route the selected transition again.
    Unbend,
    /// Makes the selected must transition a may transition, or the other way round.
    ToggleModality,
    Delete,
    SelectAll,
    /// Moves the loose end of an arrow, or else the selection, to its neighbour in this direction.
    Go(Point),
    /// Moves the selected states, or bends the selected transition.
    Nudge(Point),
    /// Enter ends the typing or the gesture. Otherwise it opens the field of the selected item, or
    /// selects the initial state.
    Confirm,
    /// Escape takes back the typing or the gesture. Otherwise it clears the selection.
    Cancel,
}

impl Editor {
    pub(super) fn run_command(&mut self, command: Command, edits: &mut Edits) {
        if let Some(gesture) = self.gesture {
            return self.run_in_gesture(gesture, command, edits);
        }
        if let Some(typing) = self.typing.take() {
            match command {
                Command::Cancel => return self.cancel(edits),
                Command::Confirm => {
                    self.selection = Vec::from_iter(typing.next);
                    return;
                }
                _ => edits.history.end_step(),
            }
        }
        match (command, self.only_selected()) {
            (Command::AddState, _) => {
                self.selection = vec![Item::State(edits.add_state(self.free_spot()))];
            }
            (Command::Aim, Some(Item::State(anchor))) => {
                let to = self.figure.nodes[anchor].centre;
                self.gesture =
                    Some(Gesture::Aim { anchor, to, transition: None, nudged_from: None });
            }
            (Command::Aim, Some(Item::Transition(transition))) => {
                self.gesture = Some(self.detach_end(transition, End::Tip, None, edits));
            }
            (Command::MakeInitial, Some(Item::State(state))) => {
                edits.edit(|drawing| drawing.initial = Some(state));
            }
            (Command::Rewrite(text), Some(item)) => {
                self.start_typing(item, edits.drawing(), Some(item));
                if let Some(text) = text {
                    edits.write(item, text);
                }
            }
            (Command::Confirm, Some(item)) => self.start_typing(item, edits.drawing(), Some(item)),
            (Command::Confirm, None) if self.selection.is_empty() => {
                let first = edits.drawing().initial.or(self.figure.nodes.first().map(|n| n.state));
                if let Some(first) = first {
                    self.selection.push(Item::State(first));
                }
            }
            (Command::Reweigh(by), Some(item @ Item::Transition(_))) => {
                if let Some(label) = reweighed(item.text(edits.drawing()), by) {
                    edits.write(item, label);
                }
            }
            (Command::Unbend, Some(Item::Transition(transition))) => {
                edits.edit(|drawing| drawing.transitions[transition].bend = None);
            }
            (Command::ToggleModality, Some(item @ Item::Transition(_))) => {
                let label = item.text(edits.drawing());
                if self.is_modal && !label.trim().is_empty() {
                    edits.write(item, with_other_modality(label));
                }
            }
            (Command::Delete, _) => {
                edits.remove(&self.selection);
                self.deselect();
            }
            (Command::SelectAll, _) => {
                self.selection = self.items().map(|(item, _)| item).collect()
            }
            (Command::Go(direction), _) => self.go(direction),
            (Command::Nudge(direction), Some(Item::Transition(transition))) => {
                let middle = self.figure.links[transition].stroke.track.at(0.5);
                edits.bend(transition, middle + direction * 16., false);
            }
            (Command::Nudge(direction), _) => edits.shift(&self.selection, direction * 10.),
            (Command::Cancel, _) => self.deselect(),
            _ => {}
        }
    }

    /// Runs a command in the middle of a gesture, where keys can only cancel it or steer an arrow.
    fn run_in_gesture(&mut self, gesture: Gesture, command: Command, edits: &mut Edits) {
        if command == Command::Cancel {
            return self.cancel(edits);
        }
        let Gesture::Aim { anchor, to, transition, .. } = gesture else { return };
        let stride = |by: Point| to + Point::new(by.x * STRIDE.x, by.y * STRIDE.y);
        let to = match command {
            Command::Go(direction) => {
                let centres = self.figure.nodes.iter().map(|node| (node.centre, node.centre));
                ahead(to, direction, 1., centres).unwrap_or(stride(direction))
            }
            Command::Nudge(direction) => stride(direction),
            Command::Confirm => {
                self.gesture = None;
                let state = self.finish_aim(anchor, to, transition, edits);
                // The keys go on drawing from where the transition ends.
                if let Some(typing) = &mut self.typing {
                    typing.next = Some(Item::State(state));
                }
                return;
            }
            _ => return,
        };
        self.gesture = Some(Gesture::Aim { anchor, to, transition, nudged_from: None });
    }

    /// Takes back the open step. A new transition is one step with its label and its new state, so
    /// all three go.
    fn cancel(&mut self, edits: &mut Edits) {
        edits.history.cancel_step();
        self.deselect();
    }

    fn go(&mut self, direction: Point) {
        let Some(from) = self.selection.last().and_then(|&item| self.frame(item)) else { return };
        if let Some(item) = ahead(from.centre(), direction, 3., self.items()) {
            self.selection = vec![item];
            if let Some(frame) = self.frame(item).filter(|&frame| !self.camera.shows(frame)) {
                self.camera.centre = frame.centre();
            }
        }
    }

    /// The first free place to the right of the selected or the newest state, or else below.
    fn free_spot(&self) -> Point {
        let selected = self.selection.last().and_then(|item| self.figure.node(item.state()?));
        let Some(near) = selected.or(self.figure.nodes.last()) else {
            let view = self.camera.view();
            return self.snap(Point::new(view.min.x + 90., view.centre().y), &[]);
        };
        let cells = (0..).flat_map(|row| [1., 0., -1.].map(|column| (column, f64::from(row))));
        let mut spots = cells.map(|(x, y)| near.centre + Point::new(x * STRIDE.x, y * STRIDE.y));
        let is_free = |&spot: &Point| self.figure.nodes.iter().all(|n| n.gap(spot) > 2. * RADIUS);
        spots.find(is_free).unwrap_or_default()
    }
}

/// `label` with `by` added to its weight, if it ends with one that is a whole number.
pub(super) fn reweighed(label: &str, by: i64) -> Option<String> {
    let (action, weight) = label.rsplit_once(':')?;
    Some(format!("{action}:{}", weight.trim().parse::<i64>().ok()?.checked_add(by)?))
}

/// The nearest place in `direction`, among those at most `spread` times as far aside as ahead.
fn ahead<T>(
    from: Point,
    direction: Point,
    spread: f64,
    places: impl Iterator<Item = (T, Point)>,
) -> Option<T> {
    let scored = places.filter_map(|(candidate, place)| {
        let ahead = (place - from).dot(direction);
        let aside = (place - from).dot(direction.normal()).abs();
        (ahead > 1. && aside <= ahead * spread).then_some((candidate, ahead + 2. * aside))
    });
    nearest(scored, f64::INFINITY)
}
