//! The shape of a state.

use super::abbreviations::Abbreviations;
use super::caption::Caption;
use super::plane::{Placed, Point, Rect};
use crate::drawing::State;

/// The radius of a state.
pub const RADIUS: f64 = 22.;

/// A state: a circle, stretched sideways if its name is long.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Node {
    /// Its index in the drawing.
    pub state: usize,
    /// Where it is.
    pub centre: Point,
    /// The text inside.
    pub name: Caption,
    /// Whether the initial state can reach it.
    pub is_reachable: bool,
    /// Whether no transition leaves it.
    pub is_deadlock: bool,
}

impl Node {
    pub(super) fn new(index: usize, state: &State, abbreviations: &Abbreviations) -> Self {
        Self {
            state: index,
            name: Caption::under(&state.name, abbreviations),
            ..Self::blank(state.centre())
        }
    }

    /// A state that is not in the drawing yet.
    pub fn blank(centre: Point) -> Self {
        Self { centre, ..Self::default() }
    }

    /// The rectangle around it.
    pub fn frame(&self) -> Rect {
        Rect::around(self.centre, Point::new(RADIUS + self.stretch(), RADIUS) * 2.)
    }

    /// How far `point` is from the rim. It is negative inside.
    pub fn gap(&self, point: Point) -> f64 {
        let offset = point - self.centre;
        Point::new((offset.x.abs() - self.stretch()).max(0.), offset.y).length() - RADIUS
    }

    /// The point of the rim that faces the direction `angle`.
    pub fn rim(&self, angle: f64) -> Point {
        self.arc_centre(angle) + Point::polar(angle) * RADIUS
    }

    /// A short bar under the name, as SVG path data.
    pub fn deadlock_mark(&self) -> String {
        format!("M{}h12", self.centre + Point::new(-6., RADIUS * 0.6))
    }

    /// The centre of the circle that makes up the rim in the direction `angle`.
    pub(super) fn arc_centre(&self, angle: f64) -> Point {
        self.centre + Point::new((Point::polar(angle).x * 2.).clamp(-1., 1.) * self.stretch(), 0.)
    }

    fn stretch(&self) -> f64 {
        let excess = self.name.size.x / 2. + 3. - RADIUS;
        if excess > 0. { excess + 5. } else { 0. }
    }
}
