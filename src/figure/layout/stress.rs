//! Stress majorization (Gansner, Koren and North): moves each state in turn to where its
//! distances to the others best match the numbers of steps between them.

use std::f64::consts::PI;

use crate::figure::graph::depths;
use crate::figure::plane::{Point, Rect};

/// Turning by this angle again and again spreads points evenly around a circle.
const GOLDEN_ANGLE: f64 = 2.399_963;
/// The least distance between two states, in lengths of an edge.
const MIN_SEPARATION: f64 = 0.7;

/// Places all states, so that the drawing is wider than high and `root` is at the upper left.
pub fn place_all(neighbours: &[Vec<usize>], root: usize, edge: f64) -> Vec<Point> {
    let steps = steps(neighbours);
    let mut places = classical_scaling(&steps);
    relax(&mut places, &steps, |_| true);

    // A turn that makes an edge of the root horizontal is preferred, as small drawings then look
    // tidy.
    let along_root = neighbours[root].iter().map(|&next| (places[next] - places[root]).angle());
    let turns = along_root.chain((0..24).map(|step| f64::from(step) * PI / 24.));
    let size_in_panel = |&(index, turn): &(usize, f64)| {
        let size = Rect::holding(turned(&places, turn)).unwrap_or_default().size();
        let penalty = if index < neighbours[root].len() { 1. } else { 1.25 };
        (size.x.max(2. * size.y) * penalty * 100.).round() as i64
    };
    let turn = turns.enumerate().min_by_key(size_in_panel).map_or(0., |(_, turn)| turn);
    let places: Vec<_> = turned(&places, turn).collect();

    let outwards = places[root] - Rect::holding(places.clone()).unwrap_or_default().centre();
    let scale = |outwards: f64| if outwards > 0.01 { -edge } else { edge };
    let scaled = |at: Point| Point::new(at.x * scale(outwards.x), at.y * scale(outwards.y));
    places.iter().map(|&place| scaled(place - places[root])).collect()
}

/// Fits the other states in among the `fixed` ones.
pub fn place_among(neighbours: &[Vec<usize>], fixed: &[Option<Point>], edge: f64) -> Vec<Point> {
    let steps = steps(neighbours);
    let start = |state: usize| {
        let anchors = fixed.iter().zip(&steps[state]).filter_map(|(at, far)| Some(((*at)?, *far)));
        let (anchor, far) = anchors.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        anchor * edge.recip() + Point::polar(state as f64 * GOLDEN_ANGLE) * far
    };
    let mut places: Vec<_> = (0..fixed.len()).map(start).collect();
    relax(&mut places, &steps, |state| fixed[state].is_none());
    places.into_iter().map(|place| place * edge).collect()
}

/// The number of edges between each two states. Separate parts count as just out of reach.
fn steps(neighbours: &[Vec<usize>]) -> Vec<Vec<f64>> {
    let rows = Vec::from_iter((0..neighbours.len()).map(|state| depths(neighbours, Some(state))));
    let apart = rows.iter().flatten().flatten().max().map_or(1, |longest| longest / 2 + 1);
    rows.iter().map(|row| row.iter().map(|steps| steps.unwrap_or(apart) as f64).collect()).collect()
}

/// Places for the states that are already untangled: the two main axes of the distances, found by
/// power iteration.
fn classical_scaling(steps: &[Vec<f64>]) -> Vec<Point> {
    let count = steps.len() as f64;
    let seed = |state: usize| Point::polar(state as f64 * GOLDEN_ANGLE);
    let mut places: Vec<_> = (0..steps.len()).map(seed).collect();
    let mut spread = Point::default();
    for _ in 0..40 {
        let pull = |row: &Vec<f64>| sum(row.iter().zip(&places).map(|(d, &p)| p * (-d * d / 2.)));
        places = steps.iter().map(pull).collect();
        let mean = sum(places.iter().copied()) * count.recip();
        places.iter_mut().for_each(|place| *place = *place - mean);
        let moments = sum(places.iter().map(|&place| place * place.x));
        places.iter_mut().for_each(|place| place.y -= place.x * moments.y / moments.x.max(1e-9));
        let squares = sum(places.iter().map(|p| Point::new(p.x * p.x, p.y * p.y)));
        spread = Point::new(squares.x.sqrt().max(1e-9), squares.y.sqrt().max(1e-9));
        places.iter_mut().for_each(|p| *p = Point::new(p.x / spread.x, p.y / spread.y));
    }
    // States with the same neighbours land on one spot, so each gets an offset of its own.
    let scaled = |p: Point| Point::new(p.x * spread.x.sqrt(), p.y * spread.y.sqrt());
    places.into_iter().zip(0..).map(|(place, state)| scaled(place) + seed(state) * 0.1).collect()
}

fn relax(places: &mut [Point], steps: &[Vec<f64>], may_move: impl Fn(usize) -> bool) {
    let count = places.len();
    let sweeps = (4_000_000 / (count * count)).clamp(40, 400);
    for sweep in 0..sweeps {
        for state in (0..count).filter(|&state| may_move(state)) {
            let (mut total, mut weights) = (Point::default(), 0.);
            for other in (0..count).filter(|&other| other != state) {
                let away = places[state] - places[other];
                let ideal = steps[state][other];
                // Once the shape has settled, states that crowd each other push hard.
                let is_crowded = 2 * sweep > sweeps && away.length() < MIN_SEPARATION;
                let (ideal, weight) =
                    if is_crowded { (MIN_SEPARATION * 1.1, 4.) } else { (ideal, ideal.powi(-2)) };
                total = total + (places[other] + away.unit() * ideal) * weight;
                weights += weight;
            }
            if weights > 0. {
                places[state] = total * weights.recip();
            }
        }
    }
}

fn turned(places: &[Point], angle: f64) -> impl Iterator<Item = Point> {
    let axis = Point::polar(angle);
    places.iter().map(move |place| Point::new(place.dot(axis), -place.dot(axis.normal())))
}

fn sum(points: impl Iterator<Item = Point>) -> Point {
    points.fold(Point::default(), |total, point| total + point)
}
