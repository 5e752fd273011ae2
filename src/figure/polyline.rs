//! A curve as a few straight pieces, to measure how near things come to it.

use super::curve::Curve;
use super::plane::{Point, Rect};

pub struct Polyline {
    points: Vec<Point>,
    pub bounds: Rect,
}

impl Polyline {
    /// The pieces stay within about half a pixel of any curve that fits a screen.
    pub fn of(curve: Curve) -> Self {
        let [start, first, second, end] = curve.0;
        let swing =
            first.distance_to_segment(start, end).max(second.distance_to_segment(start, end));
        let pieces = (1.6 * swing.sqrt()).clamp(1., 40.) as u32;
        let points =
            Vec::from_iter((0..=pieces).map(|n| curve.at(f64::from(n) / f64::from(pieces))));
        Self { bounds: Rect::holding(points.iter().copied()).unwrap_or_default(), points }
    }

    /// How near it comes to `frame`, or `limit` if that is less.
    pub fn distance(&self, frame: Rect, limit: f64) -> f64 {
        let reach = frame.grown(limit);
        if !self.bounds.overlaps(reach) {
            return limit;
        }
        let mut least = limit;
        for piece in self.points.windows(2) {
            let (start, end) = (piece[0], piece[1]);
            if crosses(reach, start, end) {
                least = least.min(distance(frame, start, end));
            }
        }
        least
    }
}

/// Whether the segment meets the frame. By the separating axis theorem, it does unless an axis of
/// the frame or the normal of the segment separates them.
fn crosses(frame: Rect, start: Point, end: Point) -> bool {
    let half = frame.size() * 0.5;
    let along = (end - start) * 0.5;
    let offset = start + along - frame.min - half;
    offset.x.abs() <= half.x + along.x.abs()
        && offset.y.abs() <= half.y + along.y.abs()
        && (offset.x * along.y - offset.y * along.x).abs()
            <= half.x * along.y.abs() + half.y * along.x.abs()
}

/// The distance between the frame and the segment. Two convex shapes that do not meet are nearest
/// at a corner of one of them.
fn distance(frame: Rect, start: Point, end: Point) -> f64 {
    if crosses(frame, start, end) {
        return 0.;
    }
    let Rect { min, max } = frame;
    let corners = [min, max, Point::new(min.x, max.y), Point::new(max.x, min.y)];
    let from_corners = corners.into_iter().map(|corner| corner.distance_to_segment(start, end));
    from_corners.fold(frame.distance(start).min(frame.distance(end)), f64::min)
}
