//! The states that a process can reach, as a drawing.

use rustc_hash::FxHashMap;

use super::calls::CallGraph;
use super::program::{Definition, Program};
use super::spelling;
use super::steps::{MAX_DEPTH, Stepper, Stop};
use super::terms::{Action, NameId, Term, TermId};
use crate::drawing::{Arrow, Drawing};
use crate::format::builder::DrawingBuilder;
use crate::format::error::ParseError;
use crate::index::{Id, Interner};
use crate::lts::StateId;
use crate::number::quote;

const MAX_STATES: usize = 100_000;
/// The longest chain of definitions such as `A = B; B = C;` that becomes one state. A longer chain
/// gives a further state, which is bisimilar.
const MAX_ALIASES: usize = 8;

pub struct StateSpace {
    root: NameId,
    states: Interner<StateId, TermId>,
    names: FxHashMap<TermId, NameId>,
    transitions: Vec<(usize, Action, usize)>,
}

impl StateSpace {
    pub fn of(program: &mut Program, process: &str) -> Result<Self, ParseError> {
        let Some(root) = program.find(process) else {
            let cause = format!("the process {} is not defined", quote(process));
            return Err(program.input.error_at(0, cause));
        };
        let has_static_recursion = CallGraph::new(program).growing_call(root.name).is_some();
        Self::explore(&mut Stepper::new(program, has_static_recursion), root.name)
            .map_err(|stop| refusal(program, root, &stop))
    }

    /// The states and transitions as a drawing. State 0 is the initial one, and no state has a
    /// place yet.
    pub fn drawing(&self, program: &Program) -> Result<Drawing, ParseError> {
        let at = program.definitions[&self.root].at;
        let mut builder = DrawingBuilder::new(program.input);
        builder.drawing.name.clone_from(&program.terms.names[self.root]);
        builder.drawing.initial = Some(0);
        for name in self.state_names(program) {
            builder.add_state(at, &name)?;
        }
        for &(from, action, to) in &self.transitions {
            builder.add_transition(at, Arrow::new(from, program.terms.label(action), to))?;
        }
        Ok(builder.drawing)
    }

    /// The process that each state is, in full.
    pub fn terms(&self, program: &Program) -> Vec<String> {
        self.states.iter().map(|&term| spelling::in_full(&program.terms, term)).collect()
    }

    fn explore(stepper: &mut Stepper, root: NameId) -> Result<Self, Stop> {
        let mut space = Self {
            root,
            states: Interner::default(),
            names: FxHashMap::default(),
            transitions: Vec::new(),
        };
        let start = stepper.program.terms.add(Term::Constant(root));
        let mut from = space.state(stepper.program, start)?;
        while let Some(&term) = space.states.get(from) {
            for (action, next) in stepper.distinct_steps(term)? {
                let to = space.state(stepper.program, next)?;
                space.transitions.push((from, action, to));
            }
            from += 1;
        }
        Ok(space)
    }

    /// A constant and its body are one state, which goes by the constant's name.
    fn state(&mut self, program: &Program, mut term: TermId) -> Result<usize, Stop> {
        let mut first_name = None;
        for _ in 0..MAX_ALIASES {
            let Term::Constant(name) = program.terms.get(term) else { break };
            first_name.get_or_insert(name);
            term = program.definitions[&name].body;
        }
        if let Some(name) = first_name {
            self.names.entry(term).or_insert(name);
        }
        let state = self.states.intern(term).index();
        if state < MAX_STATES { Ok(state) } else { Err(Stop::TooLarge) }
    }

    /// A state goes by its constant, or else by its term if that is short and no other state's, or
    /// else by its number.
    fn state_names(&self, program: &Program) -> Vec<String> {
        let name = |term: &TermId| match self.names.get(term) {
            Some(&constant) => Some(program.terms.names[constant].clone()),
            None => spelling::as_name(&program.terms, *term),
        };
        let mut names: Vec<Option<String>> = self.states.iter().map(name).collect();
        // A picture is calmer if all states of a composition show their components, or none does.
        let is_composed = |&state: &usize| {
            let term = self.states[StateId::new(state)];
            !self.names.contains_key(&term)
                && spelling::is_wrapped_composition(&program.terms, term)
        };
        let composed: Vec<usize> = (0..names.len()).filter(is_composed).collect();
        if composed.iter().any(|&state| names[state].is_none()) {
            for state in composed {
                names[state] = None;
            }
        }
        let mut counts = FxHashMap::<&str, usize>::default();
        for name in names.iter().flatten() {
            *counts.entry(name).or_default() += 1;
        }
        let unique = names.iter().enumerate().map(|(number, name)| match name {
            Some(name) if counts[&**name] == 1 => name.clone(),
            _ => number.to_string(),
        });
        unique.collect()
    }
}

/// Says why the states of `root` could not be explored.
fn refusal(program: &Program, root: Definition, stop: &Stop) -> ParseError {
    let (at, name, cause) = if let Stop::Unguarded(name) = *stop {
        let cause = "is unguarded: it can call itself before it takes an action";
        (program.definitions[&name].at, name, cause.into())
    } else if let Some(call) = CallGraph::new(program).growing_call(root.name) {
        let cause = "keeps growing: it recurs within ‘|’, a restriction or a relabelling";
        (call.at, call.callee, cause.into())
    } else if let Stop::TooDeep = stop {
        (root.at, root.name, format!("nests more than {MAX_DEPTH} operators and names"))
    } else {
        (root.at, root.name, "has too many states or transitions to explore".into())
    };
    program.input.error(at, format!("{} {cause}", program.quoted(name)))
}
