//! Where a drawing's circles, arrows and labels go: the automatic layout, geometry and slides.

mod abbreviations;
mod caption;
mod curve;
mod geometry;
mod graph;
mod labels;
mod layout;
mod node;
mod plane;
mod polyline;
mod routes;
mod slide;
mod stroke;
#[cfg(test)]
mod tests;

pub use abbreviations::Abbreviations;
pub use caption::{Caption, FONT_SIZE};
pub use curve::Curve;
pub use geometry::{Figure, Link};
pub use layout::arrange;
pub use node::{Node, RADIUS};
pub use plane::{Placed, Point, Rect};
pub use slide::{Mark, Panel, Slide};
pub use stroke::Stroke;
