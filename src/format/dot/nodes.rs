//! What the look of a node means to the tools that draw automata.

use rustc_hash::FxHashSet;

use super::graph::{Attributes, Edge, Graph, MAX_VALUE_BYTES, Node};
use super::label::{self, Names};
use super::tokens::Form;
use crate::format::cursor::{finite, is_keyword};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    State,
    /// The tail of the arrow into the initial state.
    Start,
    /// The head of an arrow out of an accepting state.
    End,
    /// A node that only steers the layout, or explains the picture.
    Decoration,
}

/// The tools whose files mean more than they show.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    /// mCRL2 gives its initial state a double circle.
    Mcrl2,
    /// CADP gives its initial state a double circle.
    Cadp,
    /// TLC fills its initial states.
    Tlc,
    /// Python's `transitions` gives the state that the machine is in a double outline and a colour.
    Pytransitions,
    Other,
}

impl Tool {
    pub fn of(graph: &Graph) -> Self {
        let is_circled = |node: &&Node| has_peripheries(&node.attributes);
        let has_one_circled = graph.nodes.first().is_some_and(|first| is_circled(&first))
            && graph.nodes.iter().filter(is_circled).count() == 1;
        let has_start_arrow = graph.nodes.iter().any(|node| is_unframed(&node.attributes));
        match &*graph.name {
            "DiskGraph" => Self::Tlc,
            _ if graph.nodes.iter().any(|node| is_active(&node.attributes)) && !has_start_arrow => {
                Self::Pytransitions
            }
            _ if !has_one_circled || has_start_arrow => Self::Other,
            "BCG" => Self::Cadp,
            _ if graph.attributes.get("mclimit").is_some()
                || graph.nodes.iter().all(is_nameless) =>
            {
                Self::Mcrl2
            }
            _ => Self::Other,
        }
    }

    pub fn marks_initial(self, attributes: &Attributes) -> bool {
        match self {
            Self::Mcrl2 | Self::Cadp => has_peripheries(attributes),
            Self::Tlc => attributes.has_style(&["filled"]),
            Self::Pytransitions => is_active(attributes),
            Self::Other => attributes.has_flag(&["initial", "is_start"]),
        }
    }

    pub fn marks_accepting(self, attributes: &Attributes) -> bool {
        let is_double = attributes.is("shape", &["doublecircle", "doubleoctagon"])
            || has_peripheries(attributes);
        self == Self::Other
            && (is_double || attributes.has_flag(&["accepting", "final", "is_final"]))
    }
}

/// The edges at one node, as far as they tell its role.
#[derive(Clone, Copy, Default)]
struct Incidence {
    has_incoming: bool,
    has_outgoing: bool,
    has_label: bool,
    has_unframed_neighbour: bool,
    has_nameless_neighbour: bool,
}

/// The role of each node. Invisible edges count only if they leave a node that is named as a start.
pub fn roles(graph: &Graph) -> Vec<Role> {
    let mut incidences = vec![Incidence::default(); graph.nodes.len()];
    let mut has_labels = false;
    for edge in graph.edges.iter().filter(|edge| is_part_of_automaton(graph, edge)) {
        let label = edge.attributes.get("label").or(edge.attributes.get("xlabel"));
        let has_label = label.is_some_and(|label| !matches!(&*label.text, "" | " "));
        let says_start = label.is_some_and(|label| is_keyword(&label.text, &["start"]));
        has_labels |= has_label;
        incidences[edge.from].has_outgoing = true;
        incidences[edge.to].has_incoming = true;
        for (node, neighbour) in [(edge.from, edge.to), (edge.to, edge.from)] {
            let is_unframed = |node: usize| is_unframed(&graph.nodes[node].attributes);
            incidences[node].has_label |= has_label && !(says_start && is_unframed(node));
            incidences[node].has_unframed_neighbour |= is_unframed(neighbour);
            incidences[node].has_nameless_neighbour |= is_nameless(&graph.nodes[neighbour]);
        }
    }
    graph
        .nodes
        .iter()
        .zip(incidences)
        .map(|(node, incidence)| role(node, incidence, has_labels))
        .collect()
}

/// Whether the edge is part of the automaton.
pub fn is_part_of_automaton(graph: &Graph, edge: &Edge) -> bool {
    let tail = &graph.nodes[edge.from];
    !edge.attributes.is_invisible() || (is_named_start(tail) && is_blank(&tail.attributes))
}

fn role(node: &Node, incidence: Incidence, graph_has_labels: bool) -> Role {
    let Incidence { has_incoming, has_outgoing, has_label, .. } = incidence;
    let attributes = &node.attributes;
    // A point or plain text stands out only if its neighbours are drawn in another way.
    let stands_out =
        attributes.is_invisible() || (is_unframed(attributes) && !incidence.has_unframed_neighbour);
    // A start node may be hidden in any way, such as by a white outline. It is then the only node
    // without a name, and its arrows are the only ones without a label.
    let is_unmarked =
        is_nameless(node) && !incidence.has_nameless_neighbour && !has_label && graph_has_labels;
    let is_start = is_unmarked
        || (stands_out && (!has_label || is_blank(attributes)))
        || (is_named_start(node) && (!has_label || node.id.text.starts_with("__")));
    match (has_incoming, has_outgoing) {
        (false, true) if is_start => Role::Start,
        (true, false) if stands_out && is_blank(attributes) && !has_label && graph_has_labels => {
            Role::End
        }
        (false, false) if is_blank(attributes) && is_named_start(node) => Role::Start,
        (false, false) if is_blank(attributes) || node.is_in_legend => Role::Decoration,
        _ => Role::State,
    }
}

pub fn is_named_start(node: &Node) -> bool {
    // This function runs for each edge, so it must be quick on a long name.
    if node.id.text.len() > 100 {
        return false;
    }
    let stem = node.id.text.trim_matches(|c: char| c == '_' || c.is_ascii_digit());
    is_keyword(stem, &["start", "init", "initial"])
        && (node.id.text.starts_with("__") || node.id.text.trim_matches(['_', '0']) == stem)
}

fn is_nameless(node: &Node) -> bool {
    node.attributes.get("label").unwrap_or(&node.id).text.is_empty()
}

/// Whether the node is drawn without a circle or a box.
fn is_unframed(attributes: &Attributes) -> bool {
    let is_tiny = finite(attributes.text("width")) == Some(0.) && has_empty_label(attributes);
    attributes.is_invisible()
        || attributes.is("shape", &["point", "none", "plain", "plaintext"])
        || is_tiny
}

/// Whether the node has neither an outline nor any text.
fn is_blank(attributes: &Attributes) -> bool {
    attributes.is_invisible()
        || attributes.is("shape", &["point"])
        || (is_unframed(attributes) && has_empty_label(attributes))
}

fn has_empty_label(attributes: &Attributes) -> bool {
    attributes.get("label").is_some_and(|label| matches!(&*label.text, "" | " "))
}

fn is_active(attributes: &Attributes) -> bool {
    has_peripheries(attributes) && attributes.is("fillcolor", &["darksalmon"])
}

fn has_peripheries(attributes: &Attributes) -> bool {
    attributes.text("peripheries").parse().is_ok_and(|count: u8| count > 1)
}

/// How the states of a graph show their outputs, if they do.
#[derive(Clone, Copy, PartialEq)]
pub enum Outputs {
    /// `{ name | output }`, as AALpy writes it.
    InRecords,
    /// `name / output`, as LearnLib writes it, or `name/output`.
    AfterSlash,
    /// The whole label is the output, as AALpy also writes it. It shows in labels that repeat,
    /// which names would not, and in a Markov model.
    AsLabels,
    /// The output is the `xlabel`, if there is one.
    Beside,
}

impl Outputs {
    pub fn of<'a>(
        graph: &Graph,
        tool: Tool,
        mut states: impl Iterator<Item = &'a Node<'a>> + Clone,
    ) -> Self {
        let mut seen = FxHashSet::default();
        let repeats_a_label = |node: &'a Node| {
            let label = node.attributes.text("label");
            (1..100).contains(&label.len())
                && label != " "
                && !label.contains("\\N")
                && !seen.insert(label)
        };
        if states.clone().any(|node| node.attributes.is("shape", &["record", "mrecord"])) {
            Self::InRecords
        } else if tool == Tool::Other
            && states.clone().all(|node| has_early_slash(node.attributes.text("label")))
        {
            Self::AfterSlash
        } else if tool == Tool::Other && (is_markov_model(graph) || states.any(repeats_a_label)) {
            Self::AsLabels
        } else {
            Self::Beside
        }
    }

    /// The name and the output of a state. The output may be empty.
    pub fn split(self, graph: &Graph, node: &Node) -> (String, String) {
        let names = Names { graph: &graph.name, node: Some(&node.id.text), edge: None };
        let attributes = &node.attributes;
        let beside =
            attributes.get("xlabel").map(|text| label::shown(text, names)).unwrap_or_default();
        // Tools that hide all names set an empty label, and the states still need telling apart.
        let Some(label) = attributes.get("label").filter(|label| !label.text.is_empty()) else {
            let id = label::shown(&node.id, Names::default());
            let is_beside_a_point = attributes.is("shape", &["point"]) && !beside.is_empty();
            return if is_beside_a_point { (beside, String::new()) } else { (id, beside) };
        };
        if self == Self::InRecords && label.form != Form::Html {
            let mut fields = label::fields(label, names);
            let name = fields.remove(0);
            fields.push(beside);
            fields.retain(|field| !field.is_empty());
            return (name, fields.join(", "));
        }
        let shown = label::shown(label, names);
        match shown.split_once(" / ").or_else(|| shown.split_once('/')) {
            Some((name, output)) if self == Self::AfterSlash => (name.into(), output.into()),
            _ if self == Self::AsLabels => (shown.clone(), shown),
            _ => (shown, beside),
        }
    }
}

/// Whether `label` has a slash near its start. The rest is not searched, since every node may have
/// the same long default label.
fn has_early_slash(label: &str) -> bool {
    // The slash in `</b>` or `<br/>` belongs to a tag.
    label
        .as_bytes()
        .windows(3)
        .take(100)
        .any(|window| matches!(window, [before, b'/', after] if *before != b'<' && *after != b'>'))
}

/// Whether AALpy wrote the graph with an output for each state and a probability for each edge, as
/// in `go:0.5`. In a graph without outputs, it labels each node with its name.
fn is_markov_model(graph: &Graph) -> bool {
    let is_start = |node: &Node| node.id.text == "__start0";
    let has_probability = |edge: &Edge| {
        let label = edge.attributes.text("label");
        let weight = || label.rsplit(':').next().unwrap_or_default();
        label.len() <= MAX_VALUE_BYTES && (weight().starts_with("0.") || weight() == "1.0")
    };
    let has_output = |node: &Node| {
        let label = node.attributes.text("label");
        !label.is_empty() && label != node.id.text
    };
    let mut edges = graph.edges.iter().filter(|edge| !is_start(&graph.nodes[edge.from])).peekable();
    graph.nodes.iter().any(is_start)
        && edges.peek().is_some()
        && edges.all(has_probability)
        && graph.nodes.iter().all(|node| is_start(node) || has_output(node))
}
