//! The shape of an arrow.

use super::curve::Curve;
use super::node::{Node, RADIUS};
use super::plane::Point;

const HEAD_LENGTH: f64 = 11.;

/// A line with an arrowhead.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Stroke {
    /// The curve from centre to centre, along which a token moves.
    pub track: Curve,
    /// The part of the track from rim to rim.
    pub span: Curve,
    /// The span without the part under the head, where a thick line would blunt the tip.
    pub line: Curve,
}

impl Stroke {
    /// An arrow between two states, whose middle lies `bend` pixels to its left.
    pub fn arc(from: &Node, to: &Node, bend: f64) -> Self {
        Self::along(Curve::arc(from.centre, to.centre, bend), from, to)
    }

    /// A loop that points in the direction `angle`. Each `tier` reaches further out.
    pub fn round(node: &Node, angle: f64, tier: usize) -> Self {
        let centre = node.arc_centre(angle);
        let reach = 108. + 44. * tier as f64;
        let [out, back] = [-0.62, 0.62].map(|spread| centre + Point::polar(angle + spread) * reach);
        Self::along(Curve([centre, out, back, centre]), node, node)
    }

    /// The arrow from nowhere that marks the initial state.
    pub(super) fn entry(node: &Node, angle: f64) -> Self {
        let start = Node::blank(node.rim(angle) + Point::polar(angle) * (RADIUS + 28.));
        Self::along(Curve::arc(start.centre, node.arc_centre(angle), 0.), &start, node)
    }

    fn along(track: Curve, from: &Node, to: &Node) -> Self {
        let start = track.exit(0., 0.5, |point| from.gap(point) < 0.);
        let end = track.exit(1., 0.5, |point| to.gap(point) < 1.);
        let tip = track.at(end);
        let head_start = track.exit(end, start, |point| point.distance(tip) < HEAD_LENGTH - 2.);
        Self { track, span: track.between(start, end), line: track.between(start, head_start) }
    }

    /// Where it leaves its source.
    pub fn tail(&self) -> Point {
        self.span.0[0]
    }

    /// Where it touches its target.
    pub fn tip(&self) -> Point {
        self.span.0[3]
    }

    /// The arrowhead as SVG path data, `scale` times its usual size.
    pub fn head(&self, scale: f64) -> String {
        let (tip, length) = (self.tip(), HEAD_LENGTH * scale);
        let back = (self.line.0[3] - tip).unit() * length;
        let half_width = back.normal() * (length * 0.4);
        format!(
            "M{tip}L{} {} {}Z",
            tip + back + half_width,
            tip + back * 0.8,
            tip + back - half_width
        )
    }
}
