//! Puts each label beside its arrow, where it covers the least.

use rustc_hash::FxHashMap;

use super::{Caption, Node, Point, Rect, Stroke};

/// Places along an arrow, the best first.
const TIMES: [f64; 9] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86];
const GAP: f64 = 7.;

pub fn place(
    nodes: &[Node],
    entry: Option<Stroke>,
    strokes: &[Stroke],
    labels: &[Caption],
) -> Vec<Rect> {
    let mut obstacles = Obstacles::default();
    for node in nodes {
        obstacles.add(node.frame(), 30);
    }
    for stroke in strokes.iter().chain(&entry) {
        for point in stroke.span.samples() {
            obstacles.add(Rect::around(point, Point::new(2., 2.)), 2);
        }
        obstacles.add(Rect::around(stroke.line.0[3], Point::new(10., 10.)), 4);
    }
    let frames = strokes.iter().zip(labels).map(|(stroke, label)| {
        let mut best = (u32::MAX, Rect::default());
        for frame in candidates(stroke, label) {
            let cost = obstacles.cost(frame);
            if cost < best.0 {
                best = (cost, frame);
            }
            if cost == 0 {
                break;
            }
        }
        obstacles.add(best.1.grown(3.), 40);
        best.1
    });
    frames.collect()
}

/// The outside of a curve comes first, and for a straight arrow its upper side.
fn candidates(stroke: &Stroke, label: &Caption) -> impl Iterator<Item = Rect> {
    let span = stroke.span;
    let left = span.direction(0.5).normal();
    let bulge = (span.at(0.5) - stroke.tail().towards(stroke.tip(), 0.5)).dot(left);
    let is_straight = bulge.abs() < 1.;
    let outside = if is_straight { left.dot(Point::new(0.01, -1.)) } else { bulge }.signum();
    let places: Vec<_> = if is_straight {
        TIMES.iter().flat_map(|&time| [(time, outside), (time, -outside)]).collect()
    } else {
        [outside, -outside].iter().flat_map(|&side| TIMES.map(|time| (time, side))).collect()
    };
    places.into_iter().map(move |(time, side)| {
        let away = span.direction(time).normal() * side;
        Rect::around(span.at(time) + away * (label.reach(away) + GAP), label.size)
    })
}

/// Rectangles with the cost of covering them, sorted into the squares of a grid.
#[derive(Default)]
struct Obstacles(FxHashMap<(i32, i32), Vec<(Rect, u32)>>);

impl Obstacles {
    fn add(&mut self, frame: Rect, cost: u32) {
        for square in Self::squares(frame) {
            self.0.entry(square).or_default().push((frame, cost));
        }
    }

    fn cost(&self, frame: Rect) -> u32 {
        let near = Self::squares(frame).filter_map(|square| self.0.get(&square)).flatten();
        near.filter(|(other, _)| other.overlaps(frame)).map(|(_, cost)| cost).sum()
    }

    fn squares(frame: Rect) -> impl Iterator<Item = (i32, i32)> {
        let range = |min: f64, max: f64| (min / 64.).floor() as i32..=(max / 64.).floor() as i32;
        range(frame.min.x, frame.max.x)
            .flat_map(move |x| range(frame.min.y, frame.max.y).map(move |y| (x, y)))
    }
}
