//! From a graph to a system.

use super::graph::{self, Graph};
use super::label::{self, Names};
use super::nodes::{self, Outputs, Role, Tool};
use super::parser::parse;
use super::places::places;
use super::tokens::{Form, Word};
use crate::drawing::State;
use crate::format::automaton::{Automaton, Edge};
use crate::format::builder::DrawingBuilder;
use crate::format::cursor::is_keyword;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::limits::MAX_BYTES;
use crate::format::multi_action;
use crate::format::reader::Request;
use crate::format::specification::says_may;
use crate::format::warning::{Part, Remedy};
use crate::number::quote;

const LABEL_KEYS: [&str; 4] = ["label", "xlabel", "headlabel", "taillabel"];
/// The label of every transition, where no edge has one.
const DEFAULT_LABEL: &str = "step";

const BACKWARDS: &str = "an edge with ‘dir=back’ is read as it is drawn, against its ‘->’";
const BOTH_WAYS: &str = "an edge with ‘dir=both’ is read as a transition each way";
const NO_DIRECTION: &str = "an edge with ‘dir=none’ is read in the direction of its ‘->’";

struct Reader<'g, 'a> {
    input: Input<'a>,
    graph: &'g Graph<'a>,
    tool: Tool,
    roles: Vec<Role>,
    /// The state that each node has become, unless it is no state.
    states: Vec<Option<usize>>,
    automaton: Automaton<'a>,
    /// The first place and the cause of each kind of warning.
    warnings: Vec<(&'a str, &'static str)>,
    /// The length of the labels that were read. A default is read again for each node or edge.
    label_bytes: usize,
}

/// Reads a system. A `#part` in the file's name chooses the initial node.
pub fn read<'a>(input: Input<'a>, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
    let graph = parse(input)?;
    let mut reader = Reader {
        input,
        graph: &graph,
        tool: Tool::of(&graph),
        roles: nodes::roles(&graph),
        states: Vec::new(),
        automaton: Automaton::new(input, request),
        warnings: Vec::new(),
        label_bytes: 0,
    };
    // Most files call their graph G.
    if !is_keyword(&graph.name, &["g", "bcg", "diskgraph", "state machine"]) {
        let name = Word { at: "", text: graph.name.clone(), form: Form::Quoted };
        reader.automaton.builder.drawing.name = label::shown(&name, Names::default());
    }
    let outputs = reader.add_states(request.reads_marks())?;
    reader.add_transitions(request.reader.modal)?;
    reader.add_marks(outputs)?;
    reader.set_initial(request)?;
    if let Some(at) = graph.lost_edge {
        reader.warn(at, "a strict graph has one edge between two nodes, so a label is lost here; remove ‘strict’ to keep each");
    }
    request
        .reader
        .warnings
        .extend(reader.warnings.iter().map(|&(at, cause)| input.warning(at, cause)));
    reader.automaton.finish(request)
}

impl<'g, 'a> Reader<'g, 'a> {
    /// Adds the states, and gives the output of each, which may be empty.
    fn add_states(&mut self, reads_marks: bool) -> Result<Vec<String>, ParseError> {
        let graph = self.graph;
        let is_state: Vec<bool> = self.roles.iter().map(|&role| role == Role::State).collect();
        let states = graph.nodes.iter().zip(&is_state).filter(|(_, is_state)| **is_state);
        let convention = Outputs::of(graph, self.tool, states.map(|(node, _)| node));
        let mut outputs = Vec::new();
        for ((node, &is_state), place) in graph.nodes.iter().zip(&is_state).zip(places(graph)) {
            if !is_state {
                self.states.push(None);
                continue;
            }
            let at = node.id.at;
            self.count_labels(at, &node.attributes, &[node])?;
            let (mut name, output) = convention.split(graph, node);
            if convention == Outputs::AfterSlash && !reads_marks {
                (name, _) = Outputs::Beside.split(graph, node);
            } else if !output.is_empty() && output != name && !reads_marks {
                name = format!("{name} / {output}");
            }
            let builder = &mut self.automaton.builder;
            let state = builder.add_state(at, &name)?;
            if let Some([x, y]) = place {
                let state = &mut builder.drawing.states[state];
                *state = State::new(&state.name, x, y);
            }
            self.states.push(Some(state));
            outputs.push(output);
            let number = node.id.text.trim_start_matches('-');
            let is_mixed = number.starts_with(|c: char| c.is_ascii_digit())
                && number.contains(|c: char| c.is_alphabetic() || c == '_');
            if node.id.form == Form::Bare && is_mixed {
                self.warn(at, "this is read as one name, where Graphviz ends a number at its first letter; put it in quotes");
            }
        }
        Ok(outputs)
    }

    fn add_transitions(&mut self, is_modal: bool) -> Result<(), ParseError> {
        let edges: Vec<_> = self
            .edges()
            .filter_map(|edge| Some((edge, self.states[edge.from]?, self.states[edge.to]?)))
            .collect();
        let is_unlabelled = edges
            .iter()
            .all(|(edge, ..)| LABEL_KEYS.iter().all(|key| edge.attributes.text(key).is_empty()));
        let is_dashed = |edge: &graph::Edge| edge.attributes.has_style(&["dashed"]);
        // Outside a specification, dashes on every edge are only a style.
        let do_dashes_count = is_modal || edges.iter().any(|(edge, ..)| !is_dashed(edge));
        // `weight` steers the layout. If every edge has one, it may be meant as a cost, as in
        // NetworkX.
        let weights = || edges.iter().map(|(edge, ..)| edge.attributes.get("weight"));
        if weights().all(|weight| weight.is_some())
            && let Some(weight) = weights().flatten().find(|weight| weight.text != "1")
        {
            self.warn(weight.at, "‘weight’ only steers Graphviz's layout, and is left out; write a weight into the label, as in ‘pay:2’");
        }
        for (edge, tail, head) in edges {
            let ends = [edge.from, edge.to].map(|node| &self.graph.nodes[node]);
            self.count_labels(edge.at, &edge.attributes, &ends)?;
            let is_stuttering = self.tool == Tool::Tlc && is_dashed(edge);
            let (at, label, alternatives) =
                if is_stuttering && edge.attributes.text("label").is_empty() {
                    (edge.at, "tau".into(), Vec::new())
                } else if is_unlabelled {
                    self.warn(edge.at, "no edge has a label, so each is read as the action ‘step’");
                    (edge.at, DEFAULT_LABEL.into(), Vec::new())
                } else {
                    self.label(edge)
                };
            let directions = self.directions(edge, tail, head);
            let is_may = match edge.attributes.get("modality") {
                Some(word) if !word.text.trim().is_empty() => says_may(&word.text, is_modal)
                    .map_err(|why| self.input.error(word.at, why.0))?,
                _ => do_dashes_count && is_dashed(edge) && !is_stuttering,
            };
            for (from, to) in directions {
                let (label, alternatives) = (label.clone(), alternatives.clone());
                self.automaton.add_edge(Edge { at, from, to, label, alternatives, is_may })?;
            }
        }
        Ok(())
    }

    /// The source and the target of each transition that `edge` stands for.
    fn directions(
        &mut self,
        edge: &graph::Edge<'a>,
        from: usize,
        to: usize,
    ) -> Vec<(usize, usize)> {
        let (directions, cause) = match &*edge.attributes.text("dir").to_ascii_lowercase() {
            "back" => (vec![(to, from)], BACKWARDS),
            "both" => (vec![(from, to), (to, from)], BOTH_WAYS),
            "none" => (vec![(from, to)], NO_DIRECTION),
            _ => return vec![(from, to)],
        };
        self.warn(edge.at, cause);
        directions
    }

    /// The place and the text of an edge's label, and the labels that it seems to list.
    fn label(&mut self, edge: &graph::Edge<'a>) -> (&'a str, String, Vec<String>) {
        let labels = LABEL_KEYS.iter().filter_map(|key| edge.attributes.get(key));
        let mut labels = labels.filter(|label| !label.text.is_empty());
        let Some(word) = labels.next() else { return (edge.at, String::new(), Vec::new()) };
        if let Some(other) = labels.next() {
            self.warn(other.at, "an edge has one label, so this further one is left out");
        }
        let ends = [edge.from, edge.to].map(|node| &*self.graph.nodes[node].id.text);
        let lines =
            label::lines(word, Names { graph: &self.graph.name, node: None, edge: Some(ends) });
        let label = lines.join(" ");
        let alternatives = match &lines[..] {
            _ if self.tool == Tool::Mcrl2 => {
                return (word.at, multi_action::sorted(&label).into(), Vec::new());
            }
            _ if matches!(self.tool, Tool::Cadp | Tool::Tlc) => Vec::new(),
            // AALpy lists the inputs of a Mealy machine that share one output above that output.
            [inputs, output]
                if word.form == Form::Html && inputs.contains(" | ") && output.len() <= 1000 =>
            {
                inputs.split(" | ").map(|input| format!("{input} {output}")).collect()
            }
            [_, _, ..] if word.form == Form::Html => Vec::new(),
            [_, _, ..] => lines.iter().map(|line| line.trim_end_matches(',').into()).collect(),
            _ => self.automaton.alternatives(&label),
        };
        (word.at, label, alternatives)
    }

    fn add_marks(&mut self, outputs: Vec<String>) -> Result<(), ParseError> {
        let mut has_end_arrow = vec![false; self.states.len()];
        for edge in self.edges().filter(|edge| self.roles[edge.to] == Role::End) {
            has_end_arrow[edge.from] = true;
        }
        for ((node, state), has_end_arrow) in
            self.graph.nodes.iter().zip(&self.states).zip(has_end_arrow)
        {
            let Some(state) = *state else { continue };
            if has_end_arrow || self.tool.marks_accepting(&node.attributes) {
                self.automaton.add_accepting(node.id.at, state)?;
            }
            if !outputs[state].is_empty() {
                self.automaton.add_output(node.id.at, state, &outputs[state])?;
            }
        }
        Ok(())
    }

    /// Makes that state initial which the file's name chooses, or a start arrow enters, or the tool
    /// marks. Otherwise it is the first node.
    fn set_initial(&mut self, request: &mut Request) -> Result<(), ParseError> {
        let nodes = self.graph.nodes.iter().zip(&self.states);
        let states: Vec<_> = nodes.filter_map(|(node, &state)| Some((node, state?))).collect();
        let drawn = &self.automaton.builder.drawing.states;
        let by_id = states.iter().find(|(node, _)| Some(&*node.id.text) == request.part);
        let by_name =
            || states.iter().find(|(_, state)| Some(&*drawn[*state].name) == request.part);
        if let Some(&(node, state)) = by_id.or_else(by_name) {
            request.part = None;
            return self.automaton.set_initial(&[(node.id.at, state)]);
        }
        let mut initial = self.start_arrows();
        if initial.is_empty() {
            let marked =
                states.iter().filter(|(node, _)| self.tool.marks_initial(&node.attributes));
            initial = marked.map(|&(node, state)| (node.id.at, state)).collect();
        }
        // A start node without an arrow is how a drawing without an initial state is written.
        if let ([], Some(&(first, _)), false) =
            (&initial[..], states.first(), self.roles.contains(&Role::Start))
        {
            initial.push((first.id.at, 0));
            let drawing = &self.automaton.builder.drawing;
            let other =
                drawing.transitions.first().map(|arrow| arrow.from).filter(|&state| state != 0);
            let is_reached = drawing.reached_from(&[0], |arrow| [arrow.from, arrow.to]);
            // Accepting states are often listed first only to give them their shape.
            let is_doubtful = self.tool.marks_accepting(&first.attributes) && other.is_some()
                || drawing.transitions.iter().any(|arrow| !is_reached[arrow.from]);
            if is_doubtful {
                let name = quote(&drawing.states[0].name);
                let cause = format!(
                    "no start arrow marks the initial state, so the first node {name} is taken; end the file's name in ‘#’ and a node to take another"
                );
                let part = |state: usize| Part {
                    name: states[state].0.id.text.clone(),
                    description: drawing.states[state].name.clone(),
                };
                let remedy = Remedy::Parts(other.map(part).into_iter().collect());
                request.warn(self.input.warning(first.id.at, cause).with(remedy));
            }
        }
        self.automaton.set_initial(&initial)
    }

    /// The place of each start arrow, and the state that it enters.
    fn start_arrows(&mut self) -> Vec<(&'a str, usize)> {
        let mut arrows = Vec::new();
        for edge in self.edges() {
            let (Role::Start, Some(state)) = (self.roles[edge.from], self.states[edge.to]) else {
                continue;
            };
            arrows.push((edge.at, state));
            // Unless its name says otherwise, the tail may be meant as a state.
            if let Some(label) = edge.attributes.get("label")
                && !is_keyword(&label.text, &["", " ", "start"])
                && !nodes::is_named_start(&self.graph.nodes[edge.from])
            {
                self.warn(label.at, "this is read as a start arrow, so its label is left out; for a transition, give its tail a shape");
            }
        }
        arrows
    }

    fn edges(&self) -> impl Iterator<Item = &'g graph::Edge<'a>> + use<'g, 'a> {
        let graph = self.graph;
        graph.edges.iter().filter(move |edge| nodes::is_part_of_automaton(graph, edge))
    }

    /// Counts the labels against the limit on their length. An escape in a label may copy the name
    /// of the graph, or that of one of the `nodes`.
    fn count_labels(
        &mut self,
        at: &str,
        attributes: &graph::Attributes,
        nodes: &[&graph::Node],
    ) -> Result<(), ParseError> {
        let names = nodes.iter().map(|node| node.id.text.len()).sum::<usize>();
        for label in LABEL_KEYS.map(|key| attributes.text(key)) {
            self.label_bytes += label.len();
            if label.contains("\\G") {
                self.label_bytes += self.graph.name.len();
            }
            if ["\\E", "\\T", "\\H"].iter().any(|escape| label.contains(escape)) {
                self.label_bytes += names;
            }
        }
        if self.label_bytes > MAX_BYTES {
            let cause = format!("the labels add up to more than {} MiB", MAX_BYTES >> 20);
            return Err(self.input.error(at, cause));
        }
        Ok(())
    }

    fn warn(&mut self, at: &'a str, cause: &'static str) {
        if self.warnings.iter().all(|&(_, earlier)| earlier != cause) {
            self.warnings.push((at, cause));
        }
    }
}
