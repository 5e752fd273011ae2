//! The parts of a plot. Places count in hundredths of its area, so that it fills any box and its
//! type keeps its size.

use ltsdist::unstable::figure::Point;
use yew::prelude::*;

/// The layer for lines and areas, which stretches with the plot.
pub fn shapes(content: Vec<Html>) -> Html {
    html! { <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">{content}</svg> }
}

pub fn path(class: &'static str, d: String) -> Html {
    html! { <path {class} {d}/> }
}

pub fn polyline(class: &'static str, points: &[Point]) -> Html {
    let command = |(index, point)| format!("{}{point}", if index == 0 { 'M' } else { 'L' });
    path(class, points.iter().enumerate().map(command).collect())
}

/// A horizontal line across the whole plot.
pub fn level(class: &'static str, y: f64) -> Html {
    polyline(class, &[Point::new(0., y), Point::new(100., y)])
}

/// A text or a dot, which the style sheet sets against the point by its `class`.
pub fn mark(class: &'static str, at: Point, text: &str) -> Html {
    html! { <span {class} style={place(at)}>{text}</span> }
}

pub fn place(at: Point) -> String {
    format!("--x:{:.1}%;--y:{:.1}%", at.x, at.y)
}
