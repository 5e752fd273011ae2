//! Where `pos` puts the nodes.

use super::graph::{Graph, Node};
use crate::drawing::storable;
use crate::format::cursor::finite;

pub const POINTS_PER_PIXEL: f64 = 0.75;
pub const POINTS_PER_INCH: f64 = 72.;

/// Each node's centre in pixels, if it has one.
pub fn places(graph: &Graph) -> Vec<Option<[f64; 2]>> {
    let position = |node: &Node| {
        let text = node.attributes.text("pos").trim().trim_end_matches('!');
        let mut numbers = text.split(',').map(finite);
        Some([numbers.next()??, -numbers.next()??])
    };
    let positions: Vec<_> = graph.nodes.iter().map(position).collect();
    let scale = POINTS_PER_INCH / units_per_inch(graph, &positions) / POINTS_PER_PIXEL;
    let place = |position: [f64; 2]| position.map(|length| storable(length * scale));
    positions.into_iter().map(|position| position.map(place)).collect()
}

/// The unit of `pos`. Graphviz writes points, and then also writes `bb`. It reads inches, unless
/// `inputscale` or its flag `-n` says otherwise. A file does not show that flag, so the unit is
/// inches if the nodes would be piled up in points.
fn units_per_inch(graph: &Graph, positions: &[Option<[f64; 2]>]) -> f64 {
    if graph.attributes.get("bb").is_some() {
        return POINTS_PER_INCH;
    }
    match finite(graph.attributes.text("inputscale")) {
        Some(0.) => return POINTS_PER_INCH,
        Some(scale) if scale >= 1e-6 => return scale,
        _ => {}
    }
    let placed = || positions.iter().flatten();
    let extent = |axis: usize| {
        let values = || placed().map(|position| position[axis]);
        values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
    };
    let least_extent_in_points = 18. * (placed().count() as f64).sqrt().max(2.);
    if extent(0).max(extent(1)) < least_extent_in_points { 1. } else { POINTS_PER_INCH }
}
