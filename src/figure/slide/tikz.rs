//! A slide as TikZ. Arrows and labels hang on their states, so the code can be edited by hand.

use super::latex::escape;
use super::{Badge, Colour, Look, Panel, Placed, Slide};
use crate::figure::{Curve, Figure, Link, Node, Point, RADIUS};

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
        for (index, Placed { panel, shift, heading }) in arrangement.panels.iter().enumerate() {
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
            let (at, text) = (self.at(*centre), escape(text));
            self.code += &format!("  \\node{options} at {at} {{\\strut {text}}};\n");
        }
    }

    /// Each state's node is called `prefix` and its index.
    fn panel(&mut self, panel: &Panel, prefix: &str, shift: Point) {
        let figure = &panel.figure;
        for node in &figure.nodes {
            let options = state_options(panel, node).join(", ");
            let (state, name) = (node.state, escape(&node.name.text));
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
            let (way, label) = (self.way(link.stroke.span, from, to), label(link));
            let (from, to) = (from.state, to.state);
            self.code +=
                &format!("  \\draw[->{colour}] ({prefix}{from}) {way} {label} ({prefix}{to});\n");
        }
        if let Some(badge) = panel.badge() {
            let (centre, colour) = (self.at(badge.centre + shift), badge.colour.name);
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
    let entry = panel.figure.entry.filter(|entry| node.gap(entry.tip()).abs() < 2.);
    let side = entry.map(|entry| match entry.tail() - entry.tip() {
        Point { x, y } if x.abs() + 1. > y.abs() => {
            if x < 0. {
                "left"
            } else {
                "right"
            }
        }
        Point { y, .. } => {
            if y < 0. {
                "above"
            } else {
                "below"
            }
        }
    });
    let look = panel.node_look(node);
    let options = [
        Some("state".into()),
        side.map(|side| format!("initial {side}")),
        (node.frame().size().x > 2. * RADIUS + 1.).then(|| "wide".into()),
        node.is_deadlock.then(|| "deadlock".into()),
        (!node.is_reachable).then(|| "dim, dashed".into()),
        look.is_marked.then(|| format!("current={}", look.colour.name)),
    ];
    options.into_iter().flatten().collect()
}

/// At the point of the arrow, and on the side, that the figure chose for it.
fn label(link: &Link) -> String {
    let (span, centre) = (link.stroke.span, link.label_frame.centre());
    let slant = |time: &f64| (centre - span.at(*time)).unit().dot(span.direction(*time)).abs();
    let times = (2..=18).map(|step| f64::from(step) / 20.);
    let cost = |time: &f64| span.at(*time).distance(centre) * (1. + slant(time));
    let time = times.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(0.5);
    let is_left = (centre - span.at(time)).dot(span.direction(time).normal()) > 0.;
    let swap = if is_left { "" } else { ", swap" };
    format!("node[pos={time}{swap}] {{{}}}", escape(&link.label.text))
}
