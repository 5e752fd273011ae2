//! The drawing itself. Each state and each transition is a component, which renders only when it
//! changes.

use std::rc::Rc;

use ltsdist::unstable::figure::{Figure, Link, Node, Point, RADIUS, Rect, Stroke};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LinksProps {
    pub figure: Rc<Figure>,
    /// The transitions whose label is missing or wrong.
    pub faulty: Vec<usize>,
    /// Only the labels in this part of the drawing are shown, which keeps a large drawing quick.
    pub legible: Option<Rect>,
}

#[component]
pub fn Links(LinksProps { figure, faulty, legible }: &LinksProps) -> Html {
    let link = |link: &Link| {
        let is_faulty = faulty.contains(&link.transition);
        let has_label = is_faulty || legible.is_some_and(|part| part.overlaps(link.label_frame));
        html! { <Transition link={link.clone()} {is_faulty} {has_label}/> }
    };
    html! {
        <g class="picture">
            <g class="entry">{figure.entry.as_ref().map(arrow)}</g>
            {for figure.links.iter().map(link)}
        </g>
    }
}

#[derive(PartialEq, Properties)]
struct TransitionProps {
    link: Link,
    is_faulty: bool,
    has_label: bool,
}

#[component]
fn Transition(TransitionProps { link, is_faulty, has_label }: &TransitionProps) -> Html {
    let label = if link.label.text.is_empty() { "?" } else { &link.label.text };
    let class = classes!(
        "link",
        is_faulty.then_some("faulty"),
        link.is_silent.then_some("silent"),
        (!link.is_reachable).then_some("dim")
    );
    html! {
        <g {class}>
            <path class="line" d={link.stroke.line.to_string()} stroke-dasharray={link.dashes()}/>
            <path class="head" d={link.stroke.head(1.)}/>
            if *has_label {
                {link.is_label_on_line.then(|| rounded(link.label_frame, 6.))}
                {text(link.label_frame.centre(), label)}
            }
        </g>
    }
}

#[derive(PartialEq, Properties)]
pub struct NodesProps {
    pub figure: Rc<Figure>,
}

#[component]
pub fn Nodes(NodesProps { figure }: &NodesProps) -> Html {
    let state = |node: &Node| html! { <State node={node.clone()}/> };
    html! { <g class="picture">{for figure.nodes.iter().map(state)}</g> }
}

#[derive(PartialEq, Properties)]
struct StateProps {
    node: Node,
}

#[component]
fn State(StateProps { node }: &StateProps) -> Html {
    html! { <g class={classes!("node", (!node.is_reachable).then_some("dim"))}>{state(node)}</g> }
}

pub fn state(node: &Node) -> Html {
    html! {
        <>
            {rounded(node.frame(), RADIUS)}
            {text(node.centre, &node.name.text)}
            if node.is_deadlock {
                <path class="deadlock" d={node.deadlock_mark()}><title>{"deadlock"}</title></path>
            }
        </>
    }
}

pub fn arrow(stroke: &Stroke) -> Html {
    html! {
        <>
            <path class="line" d={stroke.line.to_string()}/>
            <path class="head" d={stroke.head(1.)}/>
        </>
    }
}

pub fn rounded(frame: Rect, radius: f64) -> Html {
    let [x, y, width, height, rx] =
        [frame.min.x, frame.min.y, frame.size().x, frame.size().y, radius]
            .map(|n| format!("{n:.1}"));
    html! { <rect {x} {y} {width} {height} {rx}/> }
}

pub fn text(centre: Point, content: &str) -> Html {
    html! { <text x={format!("{:.1}", centre.x)} y={format!("{:.1}", centre.y)} dy=".35em">{content}</text> }
}
