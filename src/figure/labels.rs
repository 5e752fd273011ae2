//! Puts each label where it covers the least, and where no arrow is nearer to it than its own.
//!
//! That is beside the arrow if there is room. If not, the label goes into a gap in the arrow, where
//! no other can be nearer. So there always is a place that cannot be misread.

use super::caption::Caption;
use super::node::Node;
use super::plane::{Point, Rect};
use super::polyline::Polyline;
use super::stroke::Stroke;

/// Places along an arrow, the best first.
const TIMES: [f64; 11] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8, 0.14, 0.86];
/// The gap between a label and its arrow, in pixels.
const GAP: f64 = 7.;
/// A label that is nearer than this to another arrow may seem to belong to it.
const CLEARANCE: f64 = 13.;
/// A label's own arrow must be nearer than any other by this much.
const MARGIN: f64 = 2.;
/// A drawing with at most this many labels is tried again, with the badly placed labels going
/// first.
const FEW_LABELS: usize = 60;

/// The penalties for a place of a label. They add up.
mod cost {
    pub const NEAR_ANOTHER_ARROW: u32 = 2;
    pub const FAR_FROM_ITS_ARROW: u32 = 4;
    pub const ON_ITS_LINE: u32 = 10;
    pub const ON_AN_ARROWHEAD: u32 = 20;
    pub const CROSSED: u32 = 25;
    pub const ON_A_STATE: u32 = 60;
    pub const ON_A_LABEL: u32 = 80;
    pub const ON_A_CROSSING: u32 = 1000;
    pub const MISREAD: u32 = 100_000;
}

#[derive(Clone, Copy)]
pub struct Place {
    pub frame: Rect,
    pub is_on_line: bool,
    pub cost: u32,
}

/// What labels have to keep clear of.
pub struct Scene<'a> {
    states: Vec<Rect>,
    /// The arrows of the transitions, and then the arrow into the initial state.
    strokes: Vec<Stroke>,
    lines: Vec<Polyline>,
    labels: &'a [Caption],
}

impl<'a> Scene<'a> {
    pub fn new(
        nodes: &[Node],
        entry: Option<Stroke>,
        strokes: &[Stroke],
        labels: &'a [Caption],
    ) -> Self {
        let strokes = Vec::from_iter(strokes.iter().copied().chain(entry));
        Self {
            states: nodes.iter().map(|node| node.frame().grown(-2.)).collect(),
            lines: strokes.iter().map(|stroke| Polyline::of(stroke.span)).collect(),
            strokes,
            labels,
        }
    }

    /// Whether the arrow with this index is so near `frame` that a label there should be placed
    /// again.
    pub fn is_near(&self, arrow: usize, frame: Rect) -> bool {
        self.lines[arrow].distance(frame, CLEARANCE) < CLEARANCE
    }

    /// A place for each label. One that has a place in `kept` stays there.
    pub fn place(&self, kept: &[Option<Place>]) -> Vec<Place> {
        let total = |places: &[Place]| places.iter().map(|place| place.cost).sum::<u32>();
        let mut order = Vec::from_iter((0..kept.len()).filter(|&index| kept[index].is_none()));
        let mut best = self.place_in_order(&order, kept);
        let mut latest = best.clone();
        for _ in 0..if kept.len() <= FEW_LABELS { 3 } else { 0 } {
            let (first, others): (Vec<usize>, Vec<usize>) =
                order.iter().partition(|&&index| latest[index].cost >= cost::ON_ITS_LINE);
            if first.is_empty() {
                break;
            }
            order = [first, others].concat();
            latest = self.place_in_order(&order, kept);
            if total(&latest) < total(&best) {
                best.clone_from(&latest);
            }
        }
        best
    }

    fn place_in_order(&self, order: &[usize], kept: &[Option<Place>]) -> Vec<Place> {
        let mut places = kept.to_vec();
        for &index in order {
            places[index] = self.best_place(index, &places);
        }
        places.into_iter().flatten().collect()
    }

    /// The first of the places that cost the least.
    fn best_place(&self, index: usize, places: &[Option<Place>]) -> Option<Place> {
        let label = &self.labels[index];
        let region = self.lines[index].bounds.grown(1.5 * label.size.length() + 2. * CLEARANCE);
        let is_near = |frame: &Rect| frame.overlaps(region);
        let others =
            (0..self.lines.len()).filter(|&n| n != index && is_near(&self.lines[n].bounds));
        let surroundings = Surroundings {
            own: &self.lines[index],
            lines: others.map(|other| &self.lines[other]).collect(),
            states: self.states.iter().copied().filter(is_near).collect(),
            labels: places.iter().flatten().map(|it| it.frame.grown(2.)).filter(is_near).collect(),
            heads: self.strokes.iter().map(head).filter(is_near).collect(),
        };
        let mut best: Option<Place> = None;
        for (frame, is_on_line) in candidates(&self.strokes[index], label) {
            let least = best.map_or(u32::MAX, |best| best.cost);
            let cost = surroundings.cost(frame, is_on_line, least);
            if cost < least {
                best = Some(Place { frame, is_on_line, cost });
            }
            if cost == 0 {
                break;
            }
        }
        best
    }
}

fn head(stroke: &Stroke) -> Rect {
    Rect::around(stroke.line.0[3], Point::new(10., 10.))
}

/// The part of the scene that one label can come near.
struct Surroundings<'a> {
    own: &'a Polyline,
    lines: Vec<&'a Polyline>,
    states: Vec<Rect>,
    labels: Vec<Rect>,
    heads: Vec<Rect>,
}

impl Surroundings<'_> {
    /// The sum of the penalties for a label in `frame`. Counting stops once it reaches `limit`.
    fn cost(&self, frame: Rect, is_on_line: bool, limit: u32) -> u32 {
        let mut total = if is_on_line { cost::ON_ITS_LINE } else { 0 };
        for (obstacles, cost) in [
            (&self.labels, cost::ON_A_LABEL),
            (&self.states, cost::ON_A_STATE),
            (&self.heads, cost::ON_AN_ARROWHEAD),
        ] {
            if total >= limit {
                return total;
            }
            total += cost * obstacles.iter().filter(|other| other.overlaps(frame)).count() as u32;
        }

        // A reader may judge by the nearest letter or by the middle of the word.
        let centre = Rect::around(frame.centre(), Point::default());
        let reach = frame.size().length() + CLEARANCE;
        let own_gap = self.own.distance(frame, reach);
        let own_distance = self.own.distance(centre, reach) + MARGIN;
        if !is_on_line && own_gap == 0. {
            total += cost::CROSSED;
        } else if own_gap > CLEARANCE {
            total += cost::FAR_FROM_ITS_ARROW;
        }
        for line in &self.lines {
            if total >= limit {
                break;
            }
            let gap = line.distance(frame, CLEARANCE.max(own_gap) + MARGIN);
            let is_as_near = line.distance(centre, own_distance) < own_distance;
            if is_on_line {
                if is_as_near {
                    total += cost::ON_A_CROSSING;
                } else if gap < MARGIN {
                    total += cost::CROSSED;
                }
            } else if is_as_near || gap < own_gap + MARGIN {
                total += cost::MISREAD;
            } else if gap < CLEARANCE {
                total += cost::NEAR_ANOTHER_ARROW;
            }
        }
        total
    }
}

/// Frames for a label, each with whether it is on the line. The outside of a curve comes first, and
/// for a straight arrow its upper side.
fn candidates(stroke: &Stroke, label: &Caption) -> impl Iterator<Item = (Rect, bool)> {
    let span = stroke.span;
    let left = span.direction(0.5).normal();
    let bulge = (span.at(0.5) - stroke.tail().towards(stroke.tip(), 0.5)).dot(left);
    let is_straight = bulge.abs() < 1.;
    let outside = if is_straight { left.dot(Point::new(0.01, -1.)) } else { bulge }.signum();
    let beside: Vec<_> = if is_straight {
        TIMES.iter().flat_map(|&time| [(time, outside), (time, -outside)]).collect()
    } else {
        [outside, -outside].iter().flat_map(|&side| TIMES.map(|time| (time, side))).collect()
    };
    let beside = beside.into_iter().map(move |(time, side)| {
        let away = span.direction(time).normal() * side;
        (Rect::around(span.at(time) + away * (label.reach(away) + GAP), label.size), false)
    });
    beside.chain(TIMES.into_iter().map(move |time| (Rect::around(span.at(time), label.size), true)))
}
