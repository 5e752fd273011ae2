//! Cubic Bézier curves.

use std::fmt;

use super::plane::Point;

/// A cubic Bézier curve, by its four control points. Its time runs from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    /// An arc whose middle lies `bend` pixels to the left of the straight way.
    pub fn arc(from: Point, to: Point, bend: f64) -> Self {
        let pull = (to - from).normal() * (bend * 4. / 3.);
        Self([from, from.towards(to, 0.25) + pull, from.towards(to, 0.75) + pull, to])
    }

    /// The point at `time`.
    pub fn at(self, time: f64) -> Point {
        self.blossom([time; 3])
    }

    /// The unit tangent at `time`.
    pub fn direction(self, time: f64) -> Point {
        (self.blossom([time, time, 1.]) - self.blossom([time, time, 0.])).unit()
    }

    /// The part between two times, as a curve of its own.
    pub fn between(self, start: f64, end: f64) -> Self {
        let times = [[start; 3], [start, start, end], [start, end, end], [end; 3]];
        Self(times.map(|times| self.blossom(times)))
    }

    /// The time at which the curve leaves a region that holds it at `inside` and not at `outside`.
    pub fn exit(self, mut inside: f64, mut outside: f64, holds: impl Fn(Point) -> bool) -> f64 {
        for _ in 0..16 {
            let middle = f64::midpoint(inside, outside);
            if holds(self.at(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        outside
    }

    /// Points along the curve, a few pixels apart unless it is very long.
    pub fn samples(self) -> impl Iterator<Item = Point> + Clone {
        let [a, b, c, d] = self.0;
        let length = a.distance(b) + b.distance(c) + c.distance(d);
        let count = (length / 8.).clamp(2., 96.) as u32;
        (0..=count).map(move |step| self.at(f64::from(step) / f64::from(count)))
    }

    /// How near it comes to `point`.
    pub fn distance(self, point: Point) -> f64 {
        let segments = self.samples().zip(self.samples().skip(1));
        segments.map(|(a, b)| point.distance_to_segment(a, b)).fold(f64::INFINITY, f64::min)
    }

    /// De Casteljau's construction, with a time of its own for each level.
    fn blossom(self, [first, second, third]: [f64; 3]) -> Point {
        let [a, b, c, d] = self.0;
        let [a, b, c] = [a.towards(b, first), b.towards(c, first), c.towards(d, first)];
        a.towards(b, second).towards(b.towards(c, second), third)
    }
}

/// As SVG path data.
impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = self.0;
        write!(f, "M{a}C{b} {c} {d}")
    }
}
