//! Where the nodes and edges of the game graph go.
//!
//! Columns of the two players alternate from left to right. An answer that leads back ends at a
//! *repeat* of its target in the next column, so that every edge runs rightwards and stays short.
//! So do some that would cross others.

use std::ops::Range;

use ltsdist::unstable::explain::{ChallengeNode, Graph, PositionNode};
use ltsdist::unstable::figure::{Curve, Point, Rect};
use ltsdist::unstable::game::Phase;
use ltsdist_protocol::graph::{Edge, GraphPart, Node};

use super::crossings::Layers;

const HEIGHT: f64 = 42.;
const PITCH: f64 = HEIGHT + 7.;
/// The gaps between a position and its challenges, and between these and the next positions.
const GAPS: [f64; 2] = [30., 66.];
const ARROW_LENGTH: f64 = 6.;

/// Places the nodes and the edges of a graph. `width` tells how wide a node has to be.
pub fn lay_out(graph: &Graph, width: &dyn Fn(&Node) -> f64) -> GraphPart {
    let mut builder = Builder { graph, nodes: Vec::new(), edges: Vec::new() };
    let columns = builder.columns();
    let Builder { mut nodes, mut edges, .. } = builder;
    let links = Vec::from_iter(edges.iter().map(|edge| (edge.from, edge.to)));
    let columns = columns.into_iter().map(Vec::from_iter).collect();
    let Layers { columns, links, copies, .. } = Layers::untangled(columns, links);
    for original in copies {
        let node = nodes[original].clone();
        nodes.push(Node { is_repeat: node.phase != Phase::Over, unlisted: 0, ..node });
    }

    let heights = heights(&columns, &links, nodes.len());
    let mut left = 0.;
    for (column, gap) in columns.iter().zip(GAPS.iter().cycle()) {
        let width = column.iter().map(|&index| width(&nodes[index])).fold(0., f64::max);
        for &index in column {
            let centre = Point::new(left + width / 2., heights[index]);
            nodes[index].frame = Rect::around(centre, Point::new(width, HEIGHT));
        }
        left += width + gap;
    }
    for (edge, &(_, to)) in edges.iter_mut().zip(&links) {
        edge.to = to;
        edge.curve = curve(nodes[edge.from].frame, nodes[edge.to].frame);
        // Edges cross in their middles, and those of one node part only near there.
        let has_siblings = links.iter().filter(|(from, _)| *from == edge.from).count() > 1;
        edge.caption_place = edge.curve.at(if has_siblings { 0.42 } else { 0.25 });
    }
    GraphPart {
        bounds: nodes.iter().map(|node| node.frame).reduce(Rect::union).unwrap_or_default(),
        size: graph.size,
        is_whole: Some(graph.positions.len()) == graph.size,
        lead: graph.lead.clone(),
        nodes,
        edges,
    }
}

fn curve(from: Rect, to: Rect) -> Curve {
    let tail = Point::new(from.max.x, from.centre().y);
    let tip = Point::new(to.min.x - ARROW_LENGTH, to.centre().y);
    let pull = Point::new((tip.x - tail.x) / 2., 0.);
    Curve([tail, tail + pull, tip - pull, tip])
}

/// Makes the nodes and the edges, which have no place yet.
struct Builder<'a> {
    graph: &'a Graph,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
}

impl<'a> Builder<'a> {
    /// The indices of each column's nodes.
    fn columns(&mut self) -> Vec<Range<usize>> {
        self.nodes.extend(self.graph.positions.first().map(|root| position_node(root, false)));
        let mut columns = Vec::new();
        let mut start = 0;
        while start < self.nodes.len() {
            let end = self.nodes.len();
            for from in start..end {
                self.branch(from, end);
            }
            columns.push(start..end);
            start = end;
        }
        columns
    }

    fn position(&self, id: usize) -> Option<&'a PositionNode> {
        self.graph.positions.iter().find(|position| position.id == id)
    }

    /// Adds what follows the node `from` to the column that begins at the index `column`.
    fn branch(&mut self, from: usize, column: usize) {
        let node = &self.nodes[from];
        let Some(position) = self.position(node.position).filter(|_| !node.is_repeat) else {
            return;
        };
        let made = node.challenge.as_ref().map(|&(id, _)| id);
        for challenge in &position.challenges {
            if made.is_none() {
                let is_optimal = challenge.is_optimal;
                self.edges.push(Edge { is_optimal, ..edge(from, self.nodes.len(), challenge) });
                self.nodes.push(challenge_node(position, challenge));
            } else if made == Some(challenge.id) {
                self.answer(from, column, challenge);
            }
        }
    }

    fn answer(&mut self, from: usize, column: usize, challenge: &ChallengeNode) {
        for answer in &challenge.answers {
            let Some(target) = self.position(answer.target) else { continue };
            let is_target = |node: &Node| node.challenge.is_none() && node.position == target.id;
            let latest = self.nodes.iter().rposition(is_target);
            let to = latest.filter(|&index| index >= column).unwrap_or_else(|| {
                self.nodes
                    .push(position_node(target, latest.is_some() && target.phase != Phase::Over));
                self.nodes.len() - 1
            });
            let known = self.edges.iter().position(|edge| (edge.from, edge.to) == (from, to));
            let index = known.unwrap_or_else(|| {
                self.edges.push(edge(from, to, challenge));
                self.edges.len() - 1
            });
            self.edges[index].answers.push((answer.id, answer.weight.clone()));
            self.edges[index].is_optimal |= answer.is_optimal;
        }
    }
}

fn position_node(position: &PositionNode, is_repeat: bool) -> Node {
    Node {
        position: position.id,
        phase: position.phase,
        challenge: None,
        states: (position.phase != Phase::Over).then_some(position.states),
        value: position.value.clone(),
        is_repeat,
        is_unanswerable: false,
        unlisted: if is_repeat { 0 } else { position.unlisted },
        frame: Rect::default(),
    }
}

fn challenge_node(position: &PositionNode, challenge: &ChallengeNode) -> Node {
    let made = &challenge.step;
    let [left, right] = position.states;
    Node {
        challenge: Some((challenge.id, made.clone())),
        states: Some(made.id.side().pick([made.to, right], [left, made.to])),
        value: challenge.value.clone(),
        is_unanswerable: challenge.answers.is_empty(),
        unlisted: challenge.unlisted,
        ..position_node(position, false)
    }
}

fn edge(from: usize, to: usize, challenge: &ChallengeNode) -> Edge {
    Edge {
        from,
        to,
        challenge: challenge.id,
        answers: Vec::new(),
        is_optimal: false,
        curve: Curve([Point::default(); 4]),
        caption_place: Point::default(),
    }
}

/// Each node is as near to the middle of its sources as the others allow, within the height of the
/// fullest column. That keeps the whole low, so that it fits a wide pane at a large scale.
fn heights(columns: &[Vec<usize>], links: &[(usize, usize)], count: usize) -> Vec<f64> {
    let rows = columns.iter().map(Vec::len).max().unwrap_or(1);
    let reach = (rows - 1) as f64 * PITCH / 2.;
    let mut heights = vec![0.; count];
    for column in columns {
        let ideal = |&node: &usize| {
            let sources =
                links.iter().filter(|&&(_, to)| to == node).map(|&(from, _)| heights[from]);
            sources.clone().sum::<f64>() / sources.count().max(1) as f64
        };
        let spread = spread(column.iter().map(ideal), reach);
        for (&node, height) in column.iter().zip(spread) {
            heights[node] = height;
        }
    }
    heights
}

/// The heights within ±`reach` and a pitch apart that are nearest to the `ideals`, by pooling
/// neighbours.
fn spread(ideals: impl ExactSizeIterator<Item = f64>, reach: f64) -> Vec<f64> {
    struct Pool {
        sum: f64,
        count: usize,
    }
    let mean = |pool: &Pool| pool.sum / pool.count as f64;
    let lowest_start = reach - ideals.len().saturating_sub(1) as f64 * PITCH;

    let mut pools = Vec::new();
    for (row, ideal) in ideals.enumerate() {
        let mut pool = Pool { sum: ideal - row as f64 * PITCH, count: 1 };
        while let Some(above) = pools.pop_if(|above| mean(above) > mean(&pool)) {
            pool.sum += above.sum;
            pool.count += above.count;
        }
        pools.push(pool);
    }
    let start = |pool: &Pool| mean(pool).min(lowest_start).max(-reach);
    let starts = pools.iter().flat_map(|pool| std::iter::repeat_n(start(pool), pool.count));
    starts.enumerate().map(|(row, start)| start + row as f64 * PITCH).collect()
}
