//! JFLAP's `.jff`: finite automata, and Mealy and Moore machines. An empty move is `tau`.

use rustc_hash::FxHashMap;

use super::automaton::{Automaton, Edge};
use super::builder::DrawingBuilder;
use super::cursor::finite;
use super::error::ParseError;
use super::input::Input;
use super::limits::MAX_TRANSITIONS;
use super::reader::Request;
use super::xml::{self, Element};
use crate::drawing::{State, storable};
use crate::number::quote;

/// JFLAP draws smaller states and labels than ltsdist, so its coordinates are scaled up.
const SCALE: f64 = 1.25;

const JFLAP_8: &str =
    "this is the format of JFLAP 8, which is not read; draw the automaton here, or in JFLAP 7";

/// What JFLAP writes within a state or a transition.
const FIELDS: [&str; 12] = [
    "x", "y", "label", "initial", "final", "output", "from", "to", "read", "transout", "controlx",
    "controly",
];

/// The elements within the state or the transition that is being read.
#[derive(Default)]
struct Fields<'a>(FxHashMap<&'a str, Element<'a>>);

impl<'a> Fields<'a> {
    fn at(&self, name: &str) -> Option<&'a str> {
        self.0.get(name).map(|element| element.name)
    }

    /// The text of the element `name`, which is empty if there is no such element.
    fn text(&self, name: &str) -> &str {
        self.0.get(name).map_or("", |element| &element.text)
    }
}

/// A transition whose states are not looked up yet, as it may come before them in the file.
struct Transition<'a> {
    at: &'a str,
    ids: [String; 2],
    label: String,
}

struct Reader<'a> {
    input: Input<'a>,
    automaton: Automaton<'a>,
    kind: Option<String>,
    states: FxHashMap<String, usize>,
    initial: Vec<(&'a str, usize)>,
    transitions: Vec<Transition<'a>>,
}

/// Reads a system. A `#part` in the file's name chooses the initial state.
pub fn read<'a>(input: Input<'a>, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
    let mut reader = Reader {
        input,
        automaton: Automaton::new(input, request),
        kind: None,
        states: FxHashMap::default(),
        initial: Vec::new(),
        transitions: Vec::new(),
    };
    let mut fields = Fields::default();
    let mut unread = None;
    xml::visit(input, |element| match (element.parent, element.name) {
        // Only JFLAP 8 writes the id of a state as an element.
        ("state", "id") => Err(input.error_at(0, JFLAP_8)),
        ("structure", "type") => reader.kind(&element),
        ("structure" | "automaton", "state") => {
            reader.state(&element, &std::mem::take(&mut fields))
        }
        ("structure" | "automaton", "transition") => {
            reader.transition(&element, &std::mem::take(&mut fields))
        }
        ("state" | "transition", name) => {
            if !FIELDS.contains(&name) {
                unread.get_or_insert(name);
            } else if let Some(earlier) = fields.0.insert(name, element) {
                unread.get_or_insert(earlier.name);
            }
            Ok(())
        }
        _ => Ok(()),
    })?;
    if let Some(name) = unread {
        let cause = format!("this {} is left out, as JFLAP writes none here", quote(name));
        request.warn(input.warning(name, cause));
    }
    reader.finish(request)
}

impl<'a> Reader<'a> {
    fn kind(&mut self, element: &Element) -> Result<(), ParseError> {
        let what = match element.text.trim() {
            kind @ ("fa" | "mealy" | "moore") => {
                self.kind = Some(kind.into());
                return Ok(());
            }
            "pda" => "a pushdown automaton".into(),
            "turing" | "turingbb" => "a Turing machine".into(),
            "grammar" => "a grammar".into(),
            "re" => "a regular expression".into(),
            other => format!("of the type {}", quote(other)),
        };
        let cause = format!(
            "this file of JFLAP is {what}; only finite automata and Mealy and Moore machines are \
             read, so convert it to one in JFLAP if it can be"
        );
        Err(self.input.error(element.name, cause))
    }

    fn state(&mut self, element: &Element<'a>, fields: &Fields<'a>) -> Result<(), ParseError> {
        let at = element.name;
        let id =
            element.attribute("id").ok_or_else(|| self.input.error(at, "the state has no ‘id’"))?;
        let name = element.attribute("name").unwrap_or_else(|| format!("q{id}"));
        let builder = &mut self.automaton.builder;
        let state = builder.add_state(at, &name)?;
        if self.states.insert(id.trim().into(), state).is_some() {
            return Err(self.input.error(at, format!("two states have the id {}", quote(&id))));
        }
        let coordinate = |axis| Some(storable(finite(fields.text(axis))? * SCALE));
        if let (Some(x), Some(y)) = (coordinate("x"), coordinate("y")) {
            let state = &mut builder.drawing.states[state];
            *state = State::new(&state.name, x, y);
        }
        if let Some(at) = fields.at("initial") {
            self.initial.push((at, state));
        }
        if let Some(at) = fields.at("final") {
            self.automaton.add_accepting(at, state)?;
        }
        match (fields.at("output"), fields.text("output").trim()) {
            (Some(at), output) if !output.is_empty() => {
                self.automaton.add_output(at, state, output)
            }
            _ => Ok(()),
        }
    }

    fn transition(&mut self, element: &Element<'a>, fields: &Fields<'a>) -> Result<(), ParseError> {
        let at = element.name;
        if self.transitions.len() == MAX_TRANSITIONS {
            return Err(self.input.too_many(at, MAX_TRANSITIONS, "transitions"));
        }
        let mut label = match fields.text("read") {
            " " => "␣".to_owned(),
            read if read.trim().is_empty() => "tau".to_owned(),
            read => read.trim().to_owned(),
        };
        // In a Moore machine `transout` only repeats the output of the target.
        let output = fields.text("transout").trim();
        if self.kind.as_deref() == Some("mealy") && !output.is_empty() {
            label = format!("{label} / {output}");
        }
        let ids = ["from", "to"].map(|end| fields.text(end).trim().to_owned());
        self.transitions.push(Transition { at, ids, label });
        Ok(())
    }

    fn finish(mut self, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
        if self.kind.is_none() {
            let cause = "this XML is not a ‘.jff’ of JFLAP 7 or earlier, which has a ‘structure’ with a ‘type’";
            return Err(self.input.error_at(0, cause));
        }
        self.automaton.has_words = self.kind.as_deref() == Some("fa");
        for Transition { at, ids: [from, to], label } in self.transitions {
            let state = |id: &String| {
                let missing =
                    || self.input.error(at, format!("there is no state with the id {}", quote(id)));
                self.states.get(id).copied().ok_or_else(missing)
            };
            let alternatives =
                character_range(&label).unwrap_or_else(|| self.automaton.alternatives(&label));
            let (from, to) = (state(&from)?, state(&to)?);
            self.automaton.add_edge(Edge { at, from, to, label, alternatives, is_may: false })?;
        }
        let states = &self.automaton.builder.drawing.states;
        if let Some(state) = states.iter().position(|state| Some(&*state.name) == request.part) {
            request.part = None;
            self.initial = vec![(self.input.text(), state)];
        }
        self.automaton.set_initial(&self.initial)?;
        self.automaton.finish(request)
    }
}

/// The characters of `[0-9]`.
fn character_range(label: &str) -> Option<Vec<String>> {
    let &[b'[', first, b'-', last, b']'] = label.as_bytes() else { return None };
    Some((first..=last).map(|byte| char::from(byte).to_string()).collect())
}
