//! A drawing while it is being read.

use rustc_hash::FxHashMap;

use super::error::ParseError;
use super::input::Input;
use super::limits::{MAX_BYTES, MAX_STATES, MAX_TRANSITIONS};
use crate::drawing::{Arrow, Drawing, State};
use crate::lts::{Label, Lts, composed};

/// Builds a drawing within the limits. The argument `at` of a method is the slice of the input at
/// which an error is reported.
pub struct DrawingBuilder<'a> {
    input: Input<'a>,
    pub drawing: Drawing,
    /// Each state by its name and its number among the states of that name, counted from 1.
    indices: FxHashMap<(String, usize), usize>,
    name_bytes: usize,
    label_bytes: usize,
    /// The first fault that is allowed in a drawing but not in a system, such as a missing label.
    unfinished: Option<ParseError>,
}

impl<'a> DrawingBuilder<'a> {
    pub fn new(input: Input<'a>) -> Self {
        Self {
            input,
            drawing: Drawing::default(),
            indices: FxHashMap::default(),
            name_bytes: 0,
            label_bytes: 0,
            unfinished: None,
        }
    }

    pub fn add_state(&mut self, at: &str, name: &str) -> Result<usize, ParseError> {
        let index = self.drawing.states.len();
        if index == MAX_STATES {
            return Err(self.input.too_many(at, MAX_STATES, "states"));
        }
        self.name_bytes += name.len();
        if self.name_bytes > MAX_BYTES {
            let cause = format!("the names add up to more than {} MiB", MAX_BYTES >> 20);
            return Err(self.input.error(at, cause));
        }
        self.drawing.states.push(State::unplaced(composed(name)));
        Ok(index)
    }

    /// The state of this name, which is added when it is first mentioned.
    pub fn state(&mut self, at: &str, name: &str, occurrence: usize) -> Result<usize, ParseError> {
        if let Some(index) = self.find(name, occurrence) {
            return Ok(index);
        }
        let index = self.add_state(at, name)?;
        self.indices.insert((composed(name).into(), occurrence), index);
        Ok(index)
    }

    pub fn find(&self, name: &str, occurrence: usize) -> Option<usize> {
        self.indices.get(&(composed(name).into(), occurrence)).copied()
    }

    /// Adds a transition, unless its label cannot be read. A missing label can still be typed
    /// later.
    pub fn add_transition(&mut self, at: &str, arrow: Arrow) -> Result<(), ParseError> {
        arrow.label.parse::<Label>().map_err(|why| self.input.error(at, why.0))?;
        self.add_unchecked(at, arrow)
    }

    /// Adds a transition without checking its label.
    pub fn add_unchecked(&mut self, at: &str, mut arrow: Arrow) -> Result<(), ParseError> {
        self.label_bytes += arrow.label.len();
        if self.drawing.transitions.len() == MAX_TRANSITIONS {
            return Err(self.input.too_many(at, MAX_TRANSITIONS, "transitions"));
        }
        if self.label_bytes > MAX_BYTES {
            let cause = format!("the labels add up to more than {} MiB", MAX_BYTES >> 20);
            return Err(self.input.error(at, cause));
        }
        if arrow.label.trim().is_empty() {
            self.note_unfinished(at, "this transition needs a label");
        }
        arrow.label = composed(&arrow.label).into();
        self.drawing.transitions.push(arrow);
        Ok(())
    }

    pub fn note_unfinished(&mut self, at: &str, cause: &str) {
        self.unfinished.get_or_insert_with(|| self.input.error(at, cause));
    }

    pub fn set_initial(&mut self, at: &str, state: usize) -> Result<(), ParseError> {
        if self.drawing.initial.replace(state).is_some_and(|earlier| earlier != state) {
            return Err(self.input.error(at, "another state is already the initial one"));
        }
        Ok(())
    }

    /// If no state was declared initial, takes the source of the first transition.
    pub fn assume_initial(&mut self) {
        let Drawing { initial, states, transitions, .. } = &mut self.drawing;
        let first = transitions.first().map_or(0, |arrow| arrow.from);
        *initial = initial.or((!states.is_empty()).then_some(first));
    }

    /// The drawing, unless something was noted as unfinished.
    pub fn into_finished(self) -> Result<Drawing, ParseError> {
        self.unfinished.map_or(Ok(self.drawing), Err)
    }

    pub fn into_lts(self) -> Result<Lts, ParseError> {
        let input = self.input;
        self.into_finished()?.to_lts().map_err(|faults| input.error_at(0, faults[0].to_string()))
    }
}
