//! A system with its layout. It may be half finished, and only [`Drawing::to_lts`] objects.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};
use thiserror::Error;

use super::source::{Language, Source};
use crate::game::Options;
use crate::index::{Groups, Id};
use crate::lts::{Builder, Lts, StateId};
use crate::number::{Invalid, quote};

/// No coordinate or bend may be larger, which keeps all geometry far from overflow.
const MAX_COORDINATE: f64 = 1e9;

/// One system with its layout.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Drawing {
    /// Its heading, such as "Specification". It may be empty.
    #[serde(default)]
    pub name: String,
    /// An index into `states`, unless no state is initial yet.
    pub initial: Option<usize>,
    /// The states.
    pub states: Vec<State>,
    /// The transitions, in the order that breaks ties between equally good moves.
    pub transitions: Vec<Arrow>,
    #[serde(default, alias = "ccs")]
    pub(crate) source: Option<Source>,
}

/// CCS goes into a field of its own, which version 2 of the document can read.
impl Serialize for Drawing {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(untagged)]
        enum Stored<'a> {
            Ccs { text: &'a str, process: &'a str },
            Other { language: Language, text: &'a str },
        }
        let mut fields = serializer.serialize_struct("Drawing", 4 + self.source.iter().len())?;
        fields.serialize_field("name", &self.name)?;
        fields.serialize_field("initial", &self.initial)?;
        fields.serialize_field("states", &self.states)?;
        fields.serialize_field("transitions", &self.transitions)?;
        if let Some(Source { language, text, process }) = &self.source {
            match *language {
                Language::Ccs => fields.serialize_field("ccs", &Stored::Ccs { text, process })?,
                language => fields.serialize_field("source", &Stored::Other { language, text })?,
            }
        }
        fields.end()
    }
}

/// A state as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct State {
    /// The text in its circle.
    pub name: String,
    /// Its centre, in pixels to the right.
    pub x: f64,
    /// Its centre, in pixels downwards.
    pub y: f64,
    /// Whether the automatic layout chose this place, and so may choose another.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub auto: bool,
}

/// A transition as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Arrow {
    /// An index into [`Drawing::states`].
    pub from: usize,
    /// The label as it was typed. It is empty until it has been typed.
    pub label: String,
    /// An index into [`Drawing::states`].
    pub to: usize,
    /// How far its middle is pulled to its left, in pixels. For a loop, where it points, in
    /// degrees clockwise from the right. Without it the arrow finds its own way.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bend: Option<f64>,
}

/// Why a drawing is not yet a system.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Unfinished {
    /// No state is initial, or there is no state at all.
    #[error("there is no initial state")]
    NoInitialState,
    /// The transition with this index cannot be read.
    #[error("transition {0}: {1}")]
    Transition(usize, Invalid),
}

impl State {
    /// A state with its centre at (`x`, `y`).
    pub fn new(name: impl Into<String>, x: f64, y: f64) -> Self {
        Self { name: name.into(), x, y, auto: false }
    }

    /// A state that the automatic layout has yet to place.
    pub(crate) fn unplaced(name: impl Into<String>) -> Self {
        Self { auto: true, ..Self::new(name, 0., 0.) }
    }
}

impl Arrow {
    /// A transition between the states with these indices.
    pub fn new(from: usize, label: impl Into<String>, to: usize) -> Self {
        Self { from, label: label.into(), to, bend: None }
    }
}

impl Drawing {
    /// The system that is drawn, with the same numbers for states and transitions.
    ///
    /// # Errors
    /// Lists everything that is still missing or wrong.
    pub fn to_lts(&self) -> Result<Lts, Vec<Unfinished>> {
        self.to_lts_under(&Options::default())
    }

    /// The system that is drawn, if the `options` can [read](Options::check) each of its labels.
    ///
    /// # Errors
    /// Lists everything that is still missing or wrong, and each label that the `options` refuse.
    pub fn to_lts_under(&self, options: &Options) -> Result<Lts, Vec<Unfinished>> {
        let state_count = self.states.len();
        let initial = self.initial.filter(|&state| state < state_count);
        let mut faults = Vec::new();
        if initial.is_none() {
            faults.push(Unfinished::NoInitialState);
        }
        let mut builder = Builder::default();
        for (index, arrow) in self.transitions.iter().enumerate() {
            let added = if arrow.from.max(arrow.to) >= state_count {
                Err(Invalid("one of its states does not exist".into()))
            } else if arrow.label.trim().is_empty() {
                Err(Invalid("it needs a label".into()))
            } else {
                builder
                    .add(arrow.from, &arrow.label, arrow.to)
                    .and_then(|label| options.check(label))
            };
            if let Err(why) = added {
                faults.push(Unfinished::Transition(index, why));
            }
        }
        let names = self.states.iter().map(|state| state.name.clone()).collect();
        match initial {
            Some(initial) if faults.is_empty() => Ok(builder.finish(initial, state_count, names)),
            _ => Err(faults),
        }
    }

    /// The part that can be reached, with bisimilar states merged into the first of them.
    ///
    /// # Errors
    /// Lists everything that is still missing or wrong.
    pub fn minimized(&self) -> Result<Self, Vec<Unfinished>> {
        let lts = self.to_lts()?;
        let quotient = lts.quotient();
        let class = |state: usize| quotient.classes[state];
        let arrows = quotient.transitions.iter().map(|&index| {
            let Arrow { from, ref label, to, bend } = self.transitions[index];
            // A bend suits only the two ends that it was made for.
            let bend = bend.filter(|_| quotient.states[class(to)] == to);
            Arrow { bend, ..Arrow::new(class(from), label, class(to)) }
        });
        Ok(Self {
            name: self.name.clone(),
            initial: Some(class(lts.initial())),
            states: quotient.states.iter().map(|&state| self.states[state].clone()).collect(),
            transitions: arrows.collect(),
            source: None,
        })
    }

    /// Whether the two drawings are the same system, apart from the names of the states.
    pub(crate) fn is_same_system(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|drawing| {
            drawing.transitions.iter().map(|arrow| (arrow.from, &arrow.label, arrow.to))
        });
        self.initial == other.initial && self.states.len() == other.states.len() && own.eq(others)
    }

    /// For each state, whether a path leads to it from one of the `starts`. `ends` gives the two
    /// states of an arrow in the order in which it is followed.
    pub(crate) fn reached_from(
        &self,
        starts: &[usize],
        ends: fn(&Arrow) -> [usize; 2],
    ) -> Vec<bool> {
        let steps = self.transitions.iter().map(ends).map(|[from, to]| (StateId::new(from), to));
        let successors = Groups::new(self.states.len(), steps);
        let mut is_reached = vec![false; self.states.len()];
        let mut open = starts.to_vec();
        while let Some(state) = open.pop() {
            if !std::mem::replace(&mut is_reached[state], true) {
                open.extend(&successors[StateId::new(state)]);
            }
        }
        is_reached
    }

    /// The states that no arrow touches, not even the one into the initial state.
    pub(crate) fn lone_states(&self) -> impl Iterator<Item = usize> {
        let mut is_lone = vec![true; self.states.len()];
        for state in self.mentioned_states().chain(self.initial) {
            if let Some(is_lone) = is_lone.get_mut(state) {
                *is_lone = false;
            }
        }
        (0..is_lone.len()).filter(move |&state| is_lone[state])
    }

    /// The source and the target of each transition in turn.
    pub(crate) fn mentioned_states(&self) -> impl Iterator<Item = usize> {
        self.transitions.iter().flat_map(|arrow| [arrow.from, arrow.to])
    }

    /// Describes a fault that no editor could have made or could show, if the drawing has one.
    pub(crate) fn broken_invariant(&self) -> Option<String> {
        let mut mentioned = self.mentioned_states().chain(self.initial);
        if let Some(state) = mentioned.find(|&state| state >= self.states.len()) {
            return Some(format!("refers to state {state}, which it does not have"));
        }
        let is_too_bent =
            |arrow: &Arrow| arrow.bend.is_some_and(|bend| bend.abs() > MAX_COORDINATE);
        if let Some(index) = self.transitions.iter().position(is_too_bent) {
            return Some(format!("bends transition {index} beyond ±{MAX_COORDINATE}"));
        }
        let is_too_far = |state: &&State| state.x.abs().max(state.y.abs()) > MAX_COORDINATE;
        let state = self.states.iter().find(is_too_far)?;
        Some(format!("places {} beyond ±{MAX_COORDINATE}", quote(&state.name)))
    }
}

// `Drawing` is a released type, so what only the page may do with it is not a method.

/// The text that the drawing keeps, if it does.
pub fn source(drawing: &Drawing) -> Option<&Source> {
    drawing.source.as_ref()
}

/// Keeps `source` with the drawing, and leaves the system as it is.
pub fn attach(drawing: &mut Drawing, source: Source) {
    drawing.source = Some(source);
}

/// Drops the text of the drawing. This must follow any change of the system by hand.
pub fn detach(drawing: &mut Drawing) {
    drawing.source = None;
}

/// The nearest whole number of pixels that a document may hold.
pub fn storable(length: f64) -> f64 {
    // Adding 0 turns −0 into 0.
    length.round().clamp(-MAX_COORDINATE, MAX_COORDINATE) + 0.
}
