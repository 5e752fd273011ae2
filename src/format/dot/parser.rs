//! The grammar of DOT: from text to a graph.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::graph::{Attributes, Edge, Graph, MAX_VALUE_BYTES, Node};
use super::tokens::Tokens;
use crate::format::cursor::Cursor;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::limits::{MAX_NESTING, MAX_STATES, MAX_TRANSITIONS};
use crate::lts::composed;

/// Subgraphs and the nodes in each of them, counted together.
const MAX_MEMBERSHIPS: usize = 4 * MAX_TRANSITIONS;

/// What `node [...]` and `edge [...]` have set.
#[derive(Clone, Default)]
struct Defaults<'a> {
    node: Attributes<'a>,
    edge: Attributes<'a>,
}

/// A subgraph with a name can be opened again, and then still has its nodes and its own defaults.
#[derive(Default)]
struct Subgraph<'a> {
    parent: Option<usize>,
    own_defaults: Defaults<'a>,
    nodes: BTreeSet<usize>,
}

/// The subgraph and the defaults that apply within a pair of braces.
#[derive(Default)]
struct Scope<'a> {
    /// `None` is the graph itself.
    subgraph: Option<usize>,
    defaults: Defaults<'a>,
    depth: usize,
    is_legend: bool,
}

/// One end of an arrow.
enum Group {
    Nodes(Vec<usize>),
    Subgraph(usize),
}

struct Parser<'a> {
    input: Input<'a>,
    tokens: Tokens<'a>,
    graph: Graph<'a>,
    is_strict: bool,
    node_indices: FxHashMap<String, usize>,
    /// The edges that can be named again: by their ends and their key, or in a strict graph by
    /// their ends alone.
    edge_indices: FxHashMap<(usize, usize, Option<usize>), usize>,
    key_indices: FxHashMap<String, usize>,
    subgraphs: Vec<Subgraph<'a>>,
    subgraph_indices: FxHashMap<(Option<usize>, String), usize>,
    edge_mentions: usize,
    memberships: usize,
}

pub fn recognizes(input: Input) -> bool {
    let mut tokens = Tokens::new(Cursor::new(input));
    tokens.eat_keyword(&["strict"]);
    tokens.eat_keyword(&["digraph", "graph"])
        && (tokens.eat("{") || (tokens.word("").is_ok() && tokens.eat("{")))
}

pub fn parse(input: Input) -> Result<Graph, ParseError> {
    let mut tokens = Tokens::new(Cursor::new(input));
    let is_strict = tokens.eat_keyword(&["strict"]);
    if tokens.clone().eat_keyword(&["graph"]) {
        return Err(input.error(tokens.0.rest, "transitions have a direction; use ‘digraph’"));
    }
    if !tokens.eat_keyword(&["digraph"]) {
        return Err(tokens.0.expected("‘digraph’"));
    }
    let mut graph = Graph::default();
    if tokens.0.peek() != Some('{') {
        graph.name = tokens.word("‘{’")?.text;
    }
    let mut parser = Parser {
        input,
        tokens,
        graph,
        is_strict,
        node_indices: FxHashMap::default(),
        edge_indices: FxHashMap::default(),
        key_indices: FxHashMap::default(),
        subgraphs: Vec::new(),
        subgraph_indices: FxHashMap::default(),
        edge_mentions: 0,
        memberships: 0,
    };
    parser.block(Scope::default())?;
    parser.tokens.eat(";");
    match parser.tokens.0.peek() {
        None => Ok(parser.graph),
        Some(_) => Err(parser.tokens.0.expected("nothing after the graph")),
    }
}

impl<'a> Parser<'a> {
    /// Reads statements in braces.
    fn block(&mut self, mut scope: Scope<'a>) -> Result<(), ParseError> {
        let start = self.tokens.0;
        self.tokens.expect("{")?;
        if scope.depth == MAX_NESTING {
            return Err(self.input.too_deep(start.rest, "subgraphs"));
        }
        while !self.tokens.eat("}") {
            if self.tokens.0.rest.is_empty() {
                return Err(start.unclosed(start.rest, "‘{’"));
            } else if !self.tokens.eat(";") {
                self.statement(&mut scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &mut Scope<'a>) -> Result<(), ParseError> {
        let mut defaults = Defaults::default();
        if self.tokens.eat_keyword(&["node"]) {
            defaults.node = self.attributes()?;
        } else if self.tokens.eat_keyword(&["edge"]) {
            defaults.edge = self.attributes()?;
        } else if let Some(attributes) = self.graph_attributes()? {
            if scope.subgraph.is_none() {
                self.graph.attributes.update(&attributes);
            }
        } else {
            return self.chain(scope);
        }
        scope.defaults.update(&defaults);
        if let Some(subgraph) = scope.subgraph {
            self.subgraphs[subgraph].own_defaults.update(&defaults);
        }
        Ok(())
    }

    fn graph_attributes(&mut self) -> Result<Option<Attributes<'a>>, ParseError> {
        if self.tokens.eat_keyword(&["graph"]) {
            return self.attributes().map(Some);
        }
        let mut ahead = self.tokens;
        if ahead.0.peek() == Some('{') || ahead.word("a statement").map(|_| !ahead.eat("="))? {
            return Ok(None);
        }
        let mut attributes = Attributes::default();
        self.attribute(&mut attributes)?;
        Ok(Some(attributes))
    }

    /// Reads nodes or subgraphs with arrows between them, and the attributes that follow.
    fn chain(&mut self, scope: &Scope<'a>) -> Result<(), ParseError> {
        let mut groups = vec![(self.tokens.0.rest, self.group(scope)?)];
        loop {
            let at = self.tokens.0.rest;
            if at.starts_with("--") {
                return Err(self.tokens.0.expected("‘->’, as transitions have a direction"));
            } else if !self.tokens.eat("->") {
                break;
            }
            groups.push((at, self.group(scope)?));
        }
        let own = self.attributes()?;
        if let [(_, Group::Nodes(nodes))] = &groups[..] {
            for &node in nodes {
                self.graph.nodes[node].attributes.update(&own);
            }
        }
        let key = own.get("key").map(|key| {
            let count = self.key_indices.len();
            *self.key_indices.entry(key.text.clone()).or_insert(count)
        });
        for ((_, tails), (at, heads)) in groups.iter().zip(&groups[1..]) {
            if self.members(tails).next().is_none() || self.members(heads).next().is_none() {
                continue;
            }
            let [tails, heads] = [tails, heads].map(|group| Vec::from_iter(self.members(group)));
            for &from in &tails {
                for &to in &heads {
                    let edge = Edge { at, from, to, attributes: scope.defaults.edge.clone() };
                    self.edge(edge, key, &own)?;
                }
            }
        }
        Ok(())
    }

    fn members<'s>(&'s self, group: &'s Group) -> Box<dyn Iterator<Item = usize> + 's> {
        match group {
            Group::Nodes(nodes) => Box::new(nodes.iter().copied()),
            Group::Subgraph(subgraph) => Box::new(self.subgraphs[*subgraph].nodes.iter().copied()),
        }
    }

    fn group(&mut self, scope: &Scope<'a>) -> Result<Group, ParseError> {
        if self.tokens.eat_keyword(&["subgraph"]) || self.tokens.0.peek() == Some('{') {
            return self.subgraph(scope).map(Group::Subgraph);
        }
        let mut nodes = vec![self.node(scope)?];
        while self.tokens.eat(",") {
            nodes.push(self.node(scope)?);
        }
        Ok(Group::Nodes(nodes))
    }

    fn subgraph(&mut self, outer: &Scope<'a>) -> Result<usize, ParseError> {
        let mut index = self.subgraphs.len();
        let mut is_legend = outer.is_legend;
        if self.tokens.0.peek() != Some('{') {
            let name = self.tokens.word("‘{’")?.text;
            is_legend |= name == "cluster_legend";
            index = *self.subgraph_indices.entry((outer.subgraph, name)).or_insert(index);
        }
        if index == self.subgraphs.len() {
            self.count_membership()?;
            self.subgraphs.push(Subgraph { parent: outer.subgraph, ..Subgraph::default() });
        }
        let mut defaults = outer.defaults.clone();
        defaults.update(&self.subgraphs[index].own_defaults);
        self.block(Scope { subgraph: Some(index), defaults, depth: outer.depth + 1, is_legend })?;
        Ok(index)
    }

    fn node(&mut self, scope: &Scope<'a>) -> Result<usize, ParseError> {
        let id = self.tokens.word("the name of a node")?;
        while self.tokens.eat(":") {
            self.tokens.word("a port")?;
        }
        let count = self.graph.nodes.len();
        let index = *self.node_indices.entry(composed(&id.text).into()).or_insert(count);
        // One node more than the limit on states is allowed, for the start node.
        if index > MAX_STATES {
            return Err(self.input.too_many(id.at, MAX_STATES, "states"));
        }
        if index == count {
            let attributes = scope.defaults.node.clone();
            self.graph.nodes.push(Node { id, attributes, is_in_legend: scope.is_legend });
        }
        let mut enclosing = scope.subgraph;
        while let Some(subgraph) =
            enclosing.filter(|&subgraph| self.subgraphs[subgraph].nodes.insert(index))
        {
            self.count_membership()?;
            enclosing = self.subgraphs[subgraph].parent;
        }
        Ok(index)
    }

    /// Adds `edge` with its `own` attributes, or gives these to the edge that it names again.
    fn edge(
        &mut self,
        edge: Edge<'a>,
        key: Option<usize>,
        own: &Attributes<'a>,
    ) -> Result<(), ParseError> {
        let Edge { at, from, to, .. } = edge;
        if self.edge_mentions > MAX_TRANSITIONS {
            return Err(self.input.too_many(at, MAX_TRANSITIONS, "transitions"));
        }
        self.edge_mentions += 1;
        let is_named = self.is_strict || key.is_some();
        let Some(&index) = self.edge_indices.get(&(from, to, key)) else {
            if self.is_strict && self.edge_indices.contains_key(&(from, to, None)) {
                // Graphviz ignores a second key between the same nodes of a strict graph.
                self.graph.lost_edge.get_or_insert(at);
                return Ok(());
            }
            let index = self.graph.edges.len();
            if is_named {
                self.edge_indices.insert((from, to, key), index);
            }
            if self.is_strict {
                self.edge_indices.insert((from, to, None), index);
            }
            self.graph.edges.push(edge);
            self.graph.edges[index].attributes.update(own);
            return Ok(());
        };
        let attributes = &mut self.graph.edges[index].attributes;
        let old = attributes.text("label");
        let new = own.get("label").or(edge.attributes.get("label"));
        // Comparing a long default at each mention would take quadratic time.
        if key.is_none()
            && self.graph.lost_edge.is_none()
            && !old.is_empty()
            && new.is_some_and(|new| old.len() > MAX_VALUE_BYTES || new.text != old)
        {
            self.graph.lost_edge = Some(at);
        }
        attributes.update(own);
        Ok(())
    }

    fn attributes(&mut self) -> Result<Attributes<'a>, ParseError> {
        let mut attributes = Attributes::default();
        while self.tokens.eat("[") {
            while !self.tokens.eat("]") {
                self.attribute(&mut attributes)?;
                if !self.tokens.eat(",") {
                    self.tokens.eat(";");
                }
            }
        }
        Ok(attributes)
    }

    fn attribute(&mut self, attributes: &mut Attributes<'a>) -> Result<(), ParseError> {
        let key = self.tokens.word("an attribute or ‘]’")?;
        self.tokens.expect("=")?;
        attributes.set(&key.text, self.tokens.word("a value")?);
        Ok(())
    }

    fn count_membership(&mut self) -> Result<(), ParseError> {
        self.memberships += 1;
        if self.memberships > MAX_MEMBERSHIPS {
            let cause = format!("the subgraphs and their nodes number more than {MAX_MEMBERSHIPS}");
            return Err(self.input.error(self.tokens.0.rest, cause));
        }
        Ok(())
    }
}

impl<'a> Defaults<'a> {
    fn update(&mut self, newer: &Self) {
        self.node.update(&newer.node);
        self.edge.update(&newer.edge);
    }
}
