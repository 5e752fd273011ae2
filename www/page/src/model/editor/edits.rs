//! The edits of one drawing.

use ltsdist::Side;
use ltsdist::document::{Arrow, Drawing, State};
use ltsdist::unstable::drawing::storable;
use ltsdist::unstable::figure::{Placed, Point};

use super::item::{End, Item};
use crate::model::document::history::History;

/// The direction of a loop snaps to the multiples of this angle.
const LOOP_NOTCH_DEGREES: f64 = 15.;

/// One side of the document, open for editing. All edits are one step to undo, until
/// [`History::end_step`].
pub struct Edits<'a> {
    pub history: &'a mut History,
    pub side: Side,
}

impl Edits<'_> {
    pub fn drawing(&self) -> &Drawing {
        self.history.document().drawing(self.side)
    }

    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Drawing) -> T) -> T {
        self.history.edit(|document| change(document.drawing_mut(self.side)))
    }

    /// Adds a state with an unused name, and returns its index. The first state of a drawing
    /// becomes the initial one.
    pub fn add_state(&mut self, at: Point) -> usize {
        let prefix = self.side.pick('s', 't');
        self.edit(|drawing| {
            let mut names = (0..).map(|number| format!("{prefix}{number}"));
            let name = names.find(|name| drawing.states.iter().all(|state| state.name != *name));
            if drawing.states.is_empty() {
                drawing.initial = Some(0);
            }
            drawing.states.push(State::new(
                name.unwrap_or_default(),
                storable(at.x),
                storable(at.y),
            ));
            drawing.states.len() - 1
        })
    }

    pub fn add_transition(&mut self, from: usize, to: usize) -> usize {
        self.edit(|drawing| {
            drawing.transitions.push(Arrow::new(from, "", to));
            drawing.transitions.len() - 1
        })
    }

    pub fn attach(&mut self, transition: usize, end: End, state: usize) {
        self.edit(|drawing| {
            let arrow = &mut drawing.transitions[transition];
            let attached = if end == End::Tail { &mut arrow.from } else { &mut arrow.to };
            if *attached != state {
                *attached = state;
                arrow.bend = None;
            }
        });
    }

    /// Moves the states among `items`. From now on they count as placed by hand.
    pub fn shift(&mut self, items: &[Item], by: Point) {
        self.edit(|drawing| {
            for state in items.iter().filter_map(|item| item.state()) {
                let state = &mut drawing.states[state];
                state.move_to(state.centre() + by);
                state.auto = false;
            }
        });
    }

    /// Bends a transition so that its middle is level with `point`, or turns a loop towards it.
    pub fn bend(&mut self, transition: usize, point: Point, snaps: bool) {
        self.edit(|drawing| {
            let arrow = &mut drawing.transitions[transition];
            let [from, to] = [arrow.from, arrow.to].map(|state| drawing.states[state].centre());
            let bend = if arrow.from == arrow.to {
                let degrees = (point - from).angle().to_degrees();
                if snaps {
                    (degrees / LOOP_NOTCH_DEGREES).round() * LOOP_NOTCH_DEGREES
                } else {
                    degrees
                }
            } else {
                let bend = (point - from).dot((to - from).normal());
                if snaps && bend.abs() < 8. { 0. } else { bend }
            };
            arrow.bend = Some(storable(bend));
        });
    }

    /// Removes `items`, and with each state the transitions that touch it.
    pub fn remove(&mut self, items: &[Item]) {
        self.edit(|drawing| {
            // The new number of each state that stays.
            let mut numbers = vec![None; drawing.states.len()];
            for (index, state) in std::mem::take(&mut drawing.states).into_iter().enumerate() {
                if !items.contains(&Item::State(index)) {
                    numbers[index] = Some(drawing.states.len());
                    drawing.states.push(state);
                }
            }
            for (index, mut arrow) in
                std::mem::take(&mut drawing.transitions).into_iter().enumerate()
            {
                if let (Some(from), Some(to)) = (numbers[arrow.from], numbers[arrow.to])
                    && !items.contains(&Item::Transition(index))
                {
                    arrow.from = from;
                    arrow.to = to;
                    drawing.transitions.push(arrow);
                }
            }
            drawing.initial = drawing.initial.and_then(|state| numbers[state]);
        });
    }

    pub fn write(&mut self, item: Item, text: String) {
        self.edit(|drawing| match item {
            Item::State(state) => drawing.states[state].name = text,
            Item::Transition(transition) => drawing.transitions[transition].label = text,
        });
    }
}
