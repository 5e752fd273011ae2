//! Points and rectangles. The y axis points down, as in SVG.

use std::fmt;
use std::ops::{Add, Mul, Sub};

use crate::drawing::{State, storable};

/// A point or a vector, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}

impl Point {
    /// The point (`x`, `y`).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at `angle` radians, clockwise from the right.
    pub fn polar(angle: f64) -> Self {
        Self::new(angle.cos(), angle.sin())
    }

    /// The direction in radians, clockwise from the right.
    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    /// The inner product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The Euclidean length.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The Euclidean distance.
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The direction. A vector too short to have one points right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 { Self::new(1., 0.) } else { self * length.recip() }
    }

    /// The unit vector to the left of this one.
    pub fn normal(self) -> Self {
        Self::new(self.y, -self.x).unit()
    }

    /// The point that lies `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The distance to the nearest point between `start` and `end`.
    pub fn distance_to_segment(self, start: Self, end: Self) -> f64 {
        let along = end - start;
        let share = (self - start).dot(along) / along.dot(along).max(1e-9);
        self.distance(start.towards(end, share.clamp(0., 1.)))
    }
}

/// Something that has a place in a drawing.
pub trait Placed {
    /// Where it is.
    fn centre(&self) -> Point;

    /// Moves to the nearest whole pixel that a document may hold.
    fn move_to(&mut self, centre: Point);
}

impl Placed for State {
    fn centre(&self) -> Point {
        Point::new(self.x, self.y)
    }

    fn move_to(&mut self, centre: Point) {
        self.x = storable(centre.x);
        self.y = storable(centre.y);
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// As SVG and TikZ write a pair of coordinates.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.x, self.y)
    }
}

/// A rectangle with level sides.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Rect {
    /// The upper left corner.
    pub min: Point,
    /// The lower right corner.
    pub max: Point,
}

impl Rect {
    /// The rectangle with this centre and size.
    pub fn around(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The smallest rectangle that holds all `points`, if there are any.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(Self::union)
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// With `margin` more on every side.
    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    /// Its middle.
    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// Its width and height.
    pub fn size(self) -> Point {
        self.max - self.min
    }

    /// Whether `point` is inside or on the edge.
    pub fn contains(self, point: Point) -> bool {
        self.overlaps(Self { min: point, max: point })
    }

    /// How far `point` is outside.
    pub fn distance(self, point: Point) -> f64 {
        let outside =
            |axis: fn(Point) -> f64| axis(self.min - point).max(axis(point - self.max)).max(0.);
        Point::new(outside(|point| point.x), outside(|point| point.y)).length()
    }

    /// Whether the two share a point.
    pub fn overlaps(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }
}
