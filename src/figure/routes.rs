//! The way of each arrow: around other states, beside its parallels, and loops where there is room.

use std::f64::consts::{FRAC_PI_4, PI};

use super::caption::Caption;
use super::curve::Curve;
use super::node::Node;
use super::plane::Point;
use super::polyline::Polyline;
use super::stroke::Stroke;
use crate::drawing::{Arrow, Drawing};

/// Directions in eighths of a turn from the right, the customary one first.
const ENTRY_DIRECTIONS: [i8; 8] = [4, -2, -3, 3, 2, -1, 1, 0];
const LOOP_DIRECTIONS: [i8; 8] = [-2, 2, 0, 4, -1, -3, 1, 3];

/// A stroke for each transition, and one for the initial state.
pub fn route(
    drawing: &Drawing,
    nodes: &[Node],
    labels: &[Caption],
) -> (Vec<Stroke>, Option<Stroke>) {
    let arrows = &drawing.transitions;
    let bends = bends(arrows, nodes, labels);
    let mut ports = vec![Ports::default(); nodes.len()];
    let mut strokes = Vec::new();
    for (arrow, bend) in arrows.iter().zip(bends) {
        let (from, to) = (&nodes[arrow.from], &nodes[arrow.to]);
        let stroke = if arrow.from == arrow.to {
            arrow.bend.map(|degrees| Stroke::round(from, degrees.to_radians(), 0))
        } else {
            Some(Stroke::arc(from, to, bend))
        };
        if let Some(stroke) = stroke {
            ports[arrow.from].taken.push((stroke.tail() - from.centre).unit());
            ports[arrow.to].taken.push((stroke.tip() - to.centre).unit());
        }
        strokes.push(stroke);
    }
    let entry = drawing
        .initial
        .map(|state| Stroke::entry(&nodes[state], ports[state].claim(ENTRY_DIRECTIONS, 0.6)));
    let strokes = arrows.iter().zip(strokes).map(|(arrow, stroke)| {
        stroke.unwrap_or_else(|| ports[arrow.from].add_loop(&nodes[arrow.from]))
    });
    (strokes.collect(), entry)
}

/// The directions in which something leaves one state.
#[derive(Clone, Default)]
struct Ports {
    taken: Vec<Point>,
    loops: Vec<f64>,
}

impl Ports {
    /// Takes the first direction that has `room` radians on both sides, or else the roomiest.
    fn claim(&mut self, directions: [i8; 8], room: f64) -> f64 {
        let crowding = |angle: &f64| {
            let closeness = self.taken.iter().map(|taken| taken.dot(Point::polar(*angle)));
            (closeness.fold(Point::polar(room).x, f64::max) * 1000.).round() as i32
        };
        let angles = directions.into_iter().map(|eighths| f64::from(eighths) * FRAC_PI_4);
        let angle = angles.min_by_key(crowding).unwrap_or(PI);
        self.taken.push(Point::polar(angle));
        angle
    }

    /// Adds a loop in a free direction. Past four loops there is none, so the others nest.
    fn add_loop(&mut self, node: &Node) -> Stroke {
        const AROUND: usize = 4;
        let count = self.loops.len();
        let angle = match count.checked_sub(AROUND) {
            Some(inner) => self.loops[inner],
            None => self.claim(LOOP_DIRECTIONS, 1.),
        };
        self.loops.push(angle);
        Stroke::round(node, angle, count / AROUND)
    }
}

/// Spreads the arrows between each two states, unless they are bent by hand.
fn bends(arrows: &[Arrow], nodes: &[Node], labels: &[Caption]) -> Vec<f64> {
    let mut bends: Vec<f64> = arrows.iter().map(|arrow| arrow.bend.unwrap_or(0.)).collect();
    let mut bundles = rustc_hash::FxHashMap::<_, Vec<usize>>::default();
    for (index, arrow) in arrows.iter().enumerate() {
        if arrow.from != arrow.to && arrow.bend.is_none() {
            let ends = (arrow.from.min(arrow.to), arrow.from.max(arrow.to));
            bundles.entry(ends).or_default().push(index);
        }
    }
    // A bundle is the arrows between two states. None depends on another, so hash order does not
    // matter.
    for ((low, high), bundle) in bundles {
        let (forward, backward): (Vec<usize>, _) =
            bundle.iter().partition(|&&i| arrows[i].from == low);
        let normal = (nodes[high].centre - nodes[low].centre).normal();
        // Two arrows have their labels outside. More need room for labels between them.
        let widest = bundle.iter().map(|&index| labels[index].reach(normal)).fold(0., f64::max);
        let spacing = if bundle.len() > 2 { 2. * widest + 18. } else { 40. };
        let half = spacing * (bundle.len() - 1) as f64 / 2.;
        let middle = detour(nodes, low, high, half);
        for (place, &index) in forward.iter().chain(&backward).enumerate() {
            let bend = middle + half - spacing * place as f64;
            bends[index] = if arrows[index].from == low { bend } else { -bend };
        }
    }
    bends
}

/// The least bend with which a bundle passes the other states, if it reaches `half` to each side.
fn detour(nodes: &[Node], from: usize, to: usize, half: f64) -> f64 {
    const CLEARANCE: f64 = 8.;
    let (start, end) = (nodes[from].centre, nodes[to].centre);
    let others = nodes.iter().filter(|node| node.state != from && node.state != to);
    let is_clear = |bend: f64| {
        let curve = Curve::arc(start, end, bend);
        let line = Polyline::of(curve);
        let mut near =
            others.clone().filter(|node| line.distance(node.frame(), CLEARANCE + 1.) <= CLEARANCE);
        near.all(|node| curve.samples().all(|point| node.gap(point) > CLEARANCE))
    };
    // Longer arrows swing wider, so that those over one row of states nest.
    let step = (start.distance(end) / 6.).clamp(30., 120.);
    let detours = [0., -1., 1., -1.5, 1.5, -2., 2.].map(|steps| steps * (step + half));
    detours
        .into_iter()
        .find(|bend| is_clear(bend - half) && (half == 0. || is_clear(bend + half)))
        .unwrap_or(0.)
}
