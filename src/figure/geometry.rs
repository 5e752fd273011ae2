//! The geometry of a whole drawing.

use std::borrow::Borrow;

use super::abbreviations::Abbreviations;
use super::caption::Caption;
use super::graph::{depths, successors};
use super::labels::{Place, Scene};
use super::node::Node;
use super::plane::{Point, Rect};
use super::polyline::Polyline;
use super::routes;
use super::stroke::Stroke;
use crate::drawing::{Arrow, Drawing, State};
use crate::game::Options;
use crate::lts::Modality;

/// Everything that is needed to paint one drawing.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Figure {
    /// The states.
    pub nodes: Vec<Node>,
    /// The transitions.
    pub links: Vec<Link>,
    /// The arrow into the initial state.
    pub entry: Option<Stroke>,
}

/// A transition.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Link {
    /// Its index in the drawing.
    pub transition: usize,
    /// Its arrow.
    pub stroke: Stroke,
    /// Its label.
    pub label: Caption,
    /// Where the label stands.
    pub label_frame: Rect,
    /// Whether the label stands in a gap of the line, as there is no room beside it.
    pub is_label_on_line: bool,
    /// Whether its source can be reached.
    pub is_reachable: bool,
    /// Whether it is a silent step, which is drawn faint. See [`Figure::under`].
    pub is_silent: bool,
    /// Whether it is a may transition, which is drawn dashed. See [`Figure::under`].
    pub is_may: bool,
}

impl Link {
    /// The lengths of its dashes and gaps in turn, unless it is solid.
    pub fn dashes(&self) -> Option<&'static str> {
        match (self.is_may, self.is_silent) {
            (false, false) => None,
            (false, true) => Some("2 3"),
            (true, false) => Some("9 5"),
            (true, true) => Some("9 3 2 3"),
        }
    }

    /// A frame around the label that is `extra` wider, on the side away from the arrow.
    pub fn tag(&self, extra: f64) -> Rect {
        let (centre, size) = (self.label_frame.centre(), self.label_frame.size());
        let aside = (centre.x - self.stroke.span.at(0.5).x) / (size.x / 2.);
        let shift = Point::new(aside.clamp(-1., 1.) * extra / 2., 0.);
        Rect::around(centre + shift, size + Point::new(10. + extra, 3.))
    }
}

impl Figure {
    /// The whole drawing. Its nodes and links have the indices of the states and transitions.
    pub fn of(drawing: &Drawing) -> Self {
        Self::after(drawing, &Self::default(), &Abbreviations::of([drawing]))
    }

    /// The figure of `drawing`, where each label stays at its place in `earlier` unless something
    /// near it has changed. That is quick enough for each frame of a drag in a large drawing.
    pub fn after(drawing: &Drawing, earlier: &Self, abbreviations: &Abbreviations) -> Self {
        Self::with_crowding(drawing, earlier, abbreviations).0
    }

    /// The figure, and the total cost of its labels' places, which is 0 at best.
    pub(super) fn with_crowding(
        drawing: &Drawing,
        earlier: &Self,
        abbreviations: &Abbreviations,
    ) -> (Self, u32) {
        let states = drawing.states.iter().enumerate();
        let mut nodes: Vec<_> =
            states.map(|(index, state)| Node::new(index, state, abbreviations)).collect();
        let successors = successors(drawing);
        let depths = depths(&successors, drawing.initial);
        for ((node, successors), depth) in nodes.iter_mut().zip(successors).zip(depths) {
            node.is_reachable = depth.is_some() || drawing.initial.is_none();
            node.is_deadlock = successors.is_empty();
        }
        let caption = |arrow: &Arrow| Caption::under(&arrow.label, abbreviations);
        let labels: Vec<_> = drawing.transitions.iter().map(caption).collect();
        let (strokes, entry) = routes::route(drawing, &nodes, &labels);
        let scene = Scene::new(&nodes, entry, &strokes, &labels);
        let places = scene.place(&earlier.undisturbed_places(&scene, &nodes, &strokes, &labels));
        let links = labels.into_iter().enumerate().map(|(transition, label)| Link {
            transition,
            stroke: strokes[transition],
            label,
            label_frame: places[transition].frame,
            is_label_on_line: places[transition].is_on_line,
            is_reachable: nodes[drawing.transitions[transition].from].is_reachable,
            is_silent: false,
            is_may: false,
        });
        let crowding = places.iter().map(|place| place.cost).sum();
        (Self { links: links.collect(), nodes, entry }, crowding)
    }

    /// For each of the new `labels`, its place in this figure if nothing there has changed.
    fn undisturbed_places(
        &self,
        scene: &Scene,
        nodes: &[Node],
        strokes: &[Stroke],
        labels: &[Caption],
    ) -> Vec<Option<Place>> {
        let is_new = |&n: &usize| self.links.get(n).is_none_or(|old| old.stroke != strokes[n]);
        let new_arrows = Vec::from_iter((0..strokes.len()).filter(is_new));
        let new_nodes = nodes.iter().filter(|&node| self.nodes.get(node.state) != Some(node));
        let new_frames = Vec::from_iter(new_nodes.map(Node::frame));
        let place = |(index, label): (usize, &Caption)| {
            let old = self.links.get(index).filter(|old| !is_new(&index) && old.label == *label)?;
            let frame = old.label_frame;
            let is_disturbed = new_arrows.iter().any(|&arrow| scene.is_near(arrow, frame))
                || new_frames.iter().any(|node| node.overlaps(frame));
            (!is_disturbed).then_some(Place { frame, is_on_line: old.is_label_on_line, cost: 0 })
        };
        labels.iter().enumerate().map(place).collect()
    }

    /// Marks the links that `options` make silent or optional. `drawing` is the one that the figure shows.
    pub fn under(mut self, drawing: &Drawing, options: &Options) -> Self {
        for link in &mut self.links {
            let Ok(label) = drawing.transitions[link.transition].label.parse() else { continue };
            link.is_silent = options.is_silent(&label);
            link.is_may = options.read(&label).0 == Modality::May;
        }
        self
    }

    /// This figure of all or part of `drawing`, with its texts as the `abbreviations` give them.
    /// It is widened by as much as its texts have grown.
    pub fn with_texts(self, drawing: &Drawing, abbreviations: &Abbreviations) -> Self {
        let index = |state| self.nodes.iter().position(|node| node.state == state);
        let arrows = self.links.iter().filter_map(|link| {
            let arrow = &drawing.transitions[link.transition];
            // An arrow that was bent by hand suits only the places that the drawing has.
            let bend = arrow.bend.filter(|_| self.shows_all_of(drawing));
            Some(Arrow { from: index(arrow.from)?, to: index(arrow.to)?, bend, ..arrow.clone() })
        });
        let state = |node: &Node| {
            State::new(&drawing.states[node.state].name, node.centre.x, node.centre.y)
        };
        let mut shown = Drawing {
            initial: drawing.initial.and_then(index),
            states: self.nodes.iter().map(state).collect(),
            transitions: arrows.collect(),
            ..Drawing::default()
        };
        let old = room_for(self.nodes.iter(), self.links.iter().map(|link| &link.label));
        let widening = (spacing(&shown, abbreviations) / old).max(1.);
        shown.states.iter_mut().for_each(|state| state.x *= widening);

        let mut figure = Self::after(&shown, &self, abbreviations);
        for (node, old) in figure.nodes.iter_mut().zip(self.nodes) {
            *node = Node { centre: node.centre, name: node.name.clone(), ..old };
        }
        for (link, old) in figure.links.iter_mut().zip(self.links) {
            let Link { transition, is_reachable, is_silent, is_may, .. } = old;
            *link = Link { transition, is_reachable, is_silent, is_may, ..link.clone() };
        }
        figure
    }

    /// Whether the figure has every state and transition of `drawing`.
    pub(super) fn shows_all_of(&self, drawing: &Drawing) -> bool {
        self.nodes.len() == drawing.states.len() && self.links.len() == drawing.transitions.len()
    }

    /// The node of the state with this index.
    pub fn node(&self, state: usize) -> Option<&Node> {
        self.nodes.iter().find(|node| node.state == state)
    }

    /// The link of the transition with this index.
    pub fn link(&self, transition: usize) -> Option<&Link> {
        self.links.iter().find(|link| link.transition == transition)
    }

    /// The diagonal point of the rim that is furthest from any arrow's end.
    pub fn free_corner(&self, node: &Node) -> Point {
        let strokes = self.links.iter().map(|link| &link.stroke).chain(&self.entry);
        let ends = Vec::from_iter(strokes.flat_map(|stroke| [stroke.tail(), stroke.tip()]));
        let room =
            |corner: &Point| ends.iter().map(|end| end.distance(*corner)).fold(18., f64::min);
        let corners = [3., 1., -3., -1.].map(|eighths| {
            let angle = eighths * std::f64::consts::FRAC_PI_4;
            node.rim(angle) + Point::polar(angle) * 3.
        });
        corners.into_iter().max_by(|a, b| room(a).total_cmp(&room(b))).unwrap_or(node.centre)
    }

    /// The rectangle around everything, unless there is nothing.
    pub fn bounds(&self) -> Option<Rect> {
        let strokes = self.links.iter().map(|link| &link.stroke).chain(&self.entry);
        let lines = strokes.map(|stroke| Polyline::of(stroke.span).bounds);
        let labels = self.links.iter().map(|link| link.label_frame);
        self.nodes.iter().map(Node::frame).chain(labels).chain(lines).reduce(Rect::union)
    }
}

/// How far apart two states of `drawing` must be, side by side, for any label to fit between them.
pub(super) fn spacing(drawing: &Drawing, abbreviations: &Abbreviations) -> f64 {
    let nodes = drawing.states.iter().map(|state| Node::new(0, state, abbreviations));
    let labels =
        drawing.transitions.iter().map(|arrow| Caption::under(&arrow.label, abbreviations));
    room_for(nodes, labels)
}

fn room_for(
    nodes: impl Iterator<Item = impl Borrow<Node>>,
    labels: impl Iterator<Item = impl Borrow<Caption>>,
) -> f64 {
    let widest_node = nodes.map(|node| node.borrow().frame().size().x).fold(0., f64::max);
    labels.map(|label| label.borrow().size.x).fold(30., f64::max) + widest_node + 40.
}
