//! A slide as TikZ. Arrows and labels hang on their states, so the code can be edited by hand.

use super::arrangement::PlacedPanel;
use super::content::{Panel, Slide};
use super::latex::escape;
use super::style::{Badge, Colour, Look};
use crate::figure::curve::Curve;
use crate::figure::geometry::{Figure, Link};
use crate::figure::node::{Node, RADIUS};
use crate::figure::plane::Point;

/// At this scale the page's type is LaTeX's 10 pt.
const CENTIMETRES_PER_PIXEL: f64 = 0.022;
/// TeX has no length beyond 575 cm, so a larger picture is drawn closer together.
const MAX_CENTIMETRES: f64 = 250.;

const OPENING: &str = r"\documentclass[tikz, border=6pt]{standalone}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usetikzlibrary{arrows.meta, automata, shapes.misc}
\begin{document}
\begin{tikzpicture}[
    >={Stealth[length=7pt]}, auto, line width=0.8pt, initial text=, initial distance=6mm,
    every state/.style={minimum size=9.7mm, inner sep=1pt},
    wide/.style={rounded rectangle, inner xsep=4pt},
    deadlock/.style={path picture={
      \draw[solid, line width=1.4pt] (path picture bounding box.center) ++(-1.3mm, -2.9mm) -- ++(2.6mm, 0);}},
    current/.style={draw=#1, fill=#1!14, line width=2pt},
    taken/.style={#1, line width=2pt, >={Stealth[length=9pt]},
      every node/.style={fill=#1, text=white, rounded corners=3pt, inner sep=2.5pt, outer sep=3pt}}]
";
const CLOSING: &str = "\\end{tikzpicture}\n\\end{document}\n";

impl Slide {
    /// A whole LaTeX document, whose picture can be copied into another.
    pub fn to_tikz(&self) -> String {
        let arrangement = self.arrange();
        let extent = arrangement.size.x.max(arrangement.size.y);
        let scale = CENTIMETRES_PER_PIXEL.min(MAX_CENTIMETRES / extent);
        let mut picture = Picture { code: OPENING.into(), scale };
        for Colour { name, hex } in [Colour::INK, Colour::DIM, Colour::MAXIMIZER, Colour::MINIMIZER]
        {
            picture.code += &format!("  \\definecolor{{{name}}}{{HTML}}{{{hex}}}\n");
        }
        for (index, PlacedPanel { panel, shift, heading }) in arrangement.panels.iter().enumerate()
        {
            picture.text(heading, "[font=\\bfseries]");
            picture.panel(panel, &format!("p{index}s"), *shift);
        }
        arrangement.caption.iter().for_each(|line| picture.text(line, ""));
        picture.code + CLOSING
    }
}

struct Picture {
    code: String,
    scale: f64,
}

impl Picture {
    fn text(&mut self, (centre, text): &(Point, String), options: &str) {
        if !text.is_empty() {
            let at = self.at(*centre);
            let text = escape(text);
            self.code += &format!("  \\node{options} at {at} {{\\strut {text}}};\n");
        }
    }

    /// Adds a drawing. The node of each state is named by `prefix` and the state's index.
    fn panel(&mut self, panel: &Panel, prefix: &str, shift: Point) {
        let figure = &panel.figure;
        for node in &figure.nodes {
            let options = state_options(panel, node).join(", ");
            let state = node.state;
            let name = escape(&node.name.text);
            let at = self.at(node.centre + shift);
            self.code += &format!("  \\node[{options}] ({prefix}{state}) at {at} {{{name}}};\n");
        }
        for link in &figure.links {
            let Curve([start, .., end]) = link.stroke.track;
            let Some((from, to)) = nearest(figure, start).zip(nearest(figure, end)) else {
                continue;
            };
            let colour = match panel.link_look(link) {
                Look { colour, is_marked: true } => format!(", taken={}", colour.name),
                Look { colour: Colour::INK, .. } => String::new(),
                Look { colour, .. } => format!(", {}", colour.name),
            };
            let dashes = match (link.is_may, link.is_silent) {
                (false, false) => "",
                (false, true) => ", densely dotted",
                (true, false) => ", dashed",
                (true, true) => ", dash dot",
            };
            let way = self.way(link.stroke.span, from, to);
            let label = label(link);
            let (from, to) = (from.state, to.state);
            self.code += &format!(
                "  \\draw[->{dashes}{colour}] ({prefix}{from}) {way} {label} ({prefix}{to});\n"
            );
        }
        if let Some(badge) = panel.badge() {
            let centre = self.at(badge.centre + shift);
            let colour = badge.colour.name;
            let radius = Badge::RADIUS * self.scale;
            let [a, b, c] = badge.triangle().map(|corner| self.at(corner + shift));
            self.code += &format!(
                "  \\draw[white, fill={colour}] {centre} circle[radius={radius:.2}];\n  \
                 \\fill[white] {a} -- {b} -- {c} -- cycle;\n"
            );
        }
    }

    fn way(&self, Curve([_, out, back, _]): Curve, from: &Node, to: &Node) -> String {
        let is_straight = from.state != to.state
            && [out, back]
                .iter()
                .all(|point| point.distance_to_segment(from.centre, to.centre) < 1.);
        let [out, back] = [out - from.centre, back - to.centre].map(|offset| self.at(offset));
        if is_straight { "--".into() } else { format!(".. controls +{out} and +{back} ..") }
    }

    fn at(&self, point: Point) -> String {
        format!("({:.2}, {:.2})", point.x * self.scale, 0. - point.y * self.scale)
    }
}

fn nearest(figure: &Figure, point: Point) -> Option<&Node> {
    figure.nodes.iter().min_by(|a, b| a.gap(point).total_cmp(&b.gap(point)))
}

fn state_options(panel: &Panel, node: &Node) -> Vec<String> {
    let mut options = vec!["state".to_owned()];
    if let Some(entry) = panel.figure.entry.filter(|entry| node.gap(entry.tip()).abs() < 2.) {
        options.push(format!("initial {}", side(entry.tail() - entry.tip())));
    }
    if node.frame().size().x > 2. * RADIUS + 1. {
        options.push("wide".into());
    }
    if node.is_deadlock {
        options.push("deadlock".into());
    }
    if !node.is_reachable {
        options.push("dim, dashed".into());
    }
    let look = panel.node_look(node);
    if look.is_marked {
        options.push(format!("current={}", look.colour.name));
    }
    options
}

/// TikZ's word for the side that is nearest to a direction.
fn side(Point { x, y }: Point) -> &'static str {
    let is_level = x.abs() + 1. > y.abs();
    match is_level {
        true if x < 0. => "left",
        true => "right",
        false if y < 0. => "above",
        false => "below",
    }
}

/// The node of a label, at the point of the arrow and on the side that the figure chose for it.
fn label(link: &Link) -> String {
    let span = link.stroke.span;
    let centre = link.label_frame.centre();
    let slant = |time: &f64| (centre - span.at(*time)).unit().dot(span.direction(*time)).abs();
    let times = (2..=18).map(|step| f64::from(step) / 20.);
    let cost = |time: &f64| span.at(*time).distance(centre) * (1. + slant(time));
    let time = times.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(0.5);
    let is_left = (centre - span.at(time)).dot(span.direction(time).normal()) > 0.;
    let side = match (link.is_label_on_line, is_left) {
        (true, _) => ", auto=false, anchor=center, fill=white",
        (false, true) => "",
        (false, false) => ", swap",
    };
    format!("node[pos={time}{side}] {{{}}}", escape(&link.label.text))
}
