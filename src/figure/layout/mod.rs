//! Automatic layout: trees in layers, and other systems so that distances on the page follow
//! distances in the graph, which makes cycles round.

mod stress;
mod tree;

use super::abbreviations::Abbreviations;
use super::geometry::{Figure, spacing};
use super::graph::neighbours;
use super::node::RADIUS;
use super::plane::{Placed, Point, Rect};
use crate::drawing::Drawing;
use tree::Forest;

/// A larger drawing is laid out as a tree, as the stress layout takes quadratic time.
const MAX_STRESS_STATES: usize = 300;
/// A drawing with no more transitions than this is spread out where its labels need it.
const MAX_SPREAD_TRANSITIONS: usize = 80;
/// The factors by which a drawing may be spread out, sideways and downwards.
const SPREADS: [(f64, f64); 8] =
    [(1., 1.), (1.2, 1.), (1.45, 1.), (1.75, 1.), (1.2, 1.15), (1.5, 1.2), (1.85, 1.2), (1.6, 1.4)];
/// How many times as wide as high a panel usually is.
const PANEL_SHAPE: f64 = 2.4;

/// Places the states that are marked `auto`, and leaves the others where they are.
pub fn arrange(drawing: &mut Drawing) {
    if !drawing.states.iter().any(|state| state.auto) {
        return;
    }
    let neighbours = neighbours(drawing);
    let root = drawing.initial.unwrap_or(0);
    let forest = Forest::span(&neighbours, root);
    let abbreviations = Abbreviations::of([&*drawing]);
    let has_loop = drawing.transitions.iter().any(|arrow| arrow.from == arrow.to);
    let down = 2. * RADIUS + if has_loop { 76. } else { 50. };
    let spacing = Point::new(spacing(drawing, &abbreviations), down);
    let fixed = Vec::from_iter(drawing.states.iter().map(|s| (!s.auto).then(|| s.centre())));
    let is_free = fixed.iter().all(Option::is_none);
    let places = if neighbours.len() > MAX_STRESS_STATES || (is_free && forest.is_whole_graph) {
        forest.places(spacing)
    } else if is_free {
        let stretch = stretch(drawing);
        let places = stress::place_all(&neighbours, root, spacing.x);
        places.into_iter().map(|place| Point::new(place.x * stretch, place.y)).collect()
    } else {
        stress::place_among(&neighbours, &fixed, spacing.x)
    };
    let may_spread = is_free && drawing.transitions.len() <= MAX_SPREAD_TRANSITIONS;
    let spread =
        if may_spread { best_spread(drawing, &places, &abbreviations) } else { SPREADS[0] };
    put(drawing, &places, spread);
}

fn put(drawing: &mut Drawing, places: &[Point], (across, down): (f64, f64)) {
    for (state, place) in drawing.states.iter_mut().zip(places) {
        if state.auto {
            state.move_to(Point::new(place.x * across, place.y * down));
        }
    }
}

/// The spread that suits the labels best. Spreading distorts the drawing, and makes its text
/// smaller once it outgrows a panel, so it has a penalty in the same units as the labels' places.
fn best_spread(
    drawing: &mut Drawing,
    places: &[Point],
    abbreviations: &Abbreviations,
) -> (f64, f64) {
    let size = Rect::holding(places.iter().copied()).unwrap_or_default().size();
    let height_in_panel = |(across, down): (f64, f64)| {
        (size.x * across / PANEL_SHAPE).max(size.y * down) + 4. * RADIUS
    };
    let price_of_shrinking = 80. + 10. * drawing.transitions.len() as f64;
    let mut best = SPREADS[0];
    let mut least = f64::INFINITY;
    for spread in SPREADS {
        let shrinking = height_in_panel(spread) / height_in_panel(SPREADS[0]) - 1.;
        let price = 16. * (spread.0 - 1.) + price_of_shrinking * shrinking;
        if price < least {
            put(drawing, places, spread);
            let (_, crowding) = Figure::with_crowding(drawing, &Figure::default(), abbreviations);
            let cost = price + f64::from(crowding);
            if cost < least {
                best = spread;
                least = cost;
            }
        }
    }
    best
}

/// The factor by which to widen a dense drawing, such as a parallel composition. Its labels need
/// more room, and a panel has that sideways.
fn stretch(drawing: &Drawing) -> f64 {
    let arrows = drawing.transitions.iter().filter(|arrow| arrow.from != arrow.to).count();
    let density = arrows as f64 / drawing.states.len() as f64;
    if drawing.states.len() < 8 { 1. } else { (density - 0.5).clamp(1., 1.8) }
}
