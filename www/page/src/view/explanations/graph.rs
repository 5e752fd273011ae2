//! The path-building game, with the play or a stage of the solver on it.

use ltsdist::Side;
use ltsdist::unstable::figure::Point;
use ltsdist_protocol::graph::{Edge, GameGraph, GraphPart, Node};
use yew::prelude::*;

use super::scene::Scene;
use super::viewport::Viewport;
use crate::model::action::TabAction;
use crate::narration::graph::{edge_weights, legend, node_note};
use crate::narration::names::{move_label, state_name};
use crate::narration::stages::Stage;
use crate::view::sentences::explained;

pub fn view(found: &GameGraph, scene: Scene) -> Html {
    let legend = legend(&found.part, &scene.document.settings);
    let picture =
        Picture { part: &found.part, scene, token: found.node_at(scene.state.step), stage: None };
    html! {
        <div class="graph">
            <p class="caption">
                <span class="move maximizer">{"(s, s′)"}</span>{" the maximizer picks a challenge, underlined; "}
                <span class="move minimizer">{"(t, s′, a)"}</span>
                {" the minimizer picks an answer, if one has a finite cost. Under each is its value, and bold moves are optimal."}
                {explained(&legend)}
            </p>
            {picture.view()}
        </div>
    }
}

pub struct Picture<'a> {
    pub part: &'a GraphPart,
    pub scene: Scene<'a>,
    /// The node at which the play is.
    pub token: Option<usize>,
    /// Without a stage of the solver, the final values and strategies are shown.
    pub stage: Option<&'a Stage<'a>>,
}

impl Picture<'_> {
    pub fn view(&self) -> Html {
        let GraphPart { nodes, edges, .. } = self.part;
        let token = self.token.map(|index| {
            let Point { x, y } = nodes[index].frame.min;
            html! { <span class={classes!("graph-token", nodes[index].owner().name())} style={format!("translate:{x:.0}px {y:.0}px")}/> }
        });
        let changed =
            self.stage.and_then(|stage| nodes.iter().position(|node| stage.finding(node).1));
        let focus = nodes
            .get(self.token.or(changed).unwrap_or(0))
            .map(|node| node.frame)
            .unwrap_or_default();
        html! {
            <Viewport name="Game graph" key={self.scene.state.game} bounds={self.part.bounds} {focus}>
                <svg aria-hidden="true">
                    {for edges.iter().map(|edge| self.edge(edge))}
                    {for edges.iter().filter_map(|edge| self.weights(edge))}
                </svg>
                {for nodes.iter().enumerate().map(|(index, node)| self.node(index, node))}
                {token}
            </Viewport>
        }
    }

    fn edge(&self, edge: &Edge) -> Html {
        let is_bold = self.stage.map_or(edge.is_optimal, |stage| stage.plays(edge));
        let player = self.part.nodes[edge.from].owner();
        html! {
            <g class={classes!("edge", player.name(), is_bold.then_some("bold"))}>
                <path d={edge.curve.to_string()}/>
                <path class="point" d={format!("M{}m-2-4.5l8 4.5-8 4.5z", edge.curve.0[3])}/>
            </g>
        }
    }

    fn weights(&self, edge: &Edge) -> Option<Html> {
        let weights = edge_weights(edge, self.scene.document.settings.distance)?;
        let Point { x, y } = edge.caption_place;
        Some(
            html! { <text x={format!("{x:.1}")} y={format!("{y:.1}")} dy=".35em">{weights}</text> },
        )
    }

    fn node(&self, index: usize, node: &Node) -> Html {
        let scene = self.scene;
        let (value, is_changed) = match self.stage {
            Some(stage) => stage.finding(node),
            None => (node.value.to_string(), false),
        };
        let class = classes!(
            "graph-node",
            node.owner().name(),
            node.is_repeat.then_some("repeat"),
            is_changed.then_some("changed"),
            node.is_folded().then_some("folded"),
            (self.token == Some(index)).then_some("current"),
        );
        let Node { frame, states, .. } = *node;
        let [Point { x, y }, size] = [frame.min, frame.size()];
        html! {
            <button
                {class} style={format!("left:{x:.1}px;top:{y:.1}px;width:{:.1}px;height:{:.1}px", size.x, size.y)}
                onpointerenter={scene.highlight(states)} onpointerleave={scene.highlight(None)}
                onfocus={scene.highlight(states)} onblur={scene.highlight(None)}
                onclick={node.is_folded().then(|| scene.on(TabAction::Unfold(node.position)))}
            >
                <span class="spoken">{format!("{} node ", node.owner().name())}</span>
                <span>{node.is_repeat.then_some("↩ ")}{self.title(node)}</span>
                <span><b>{value}</b><small>{node_note(node, self.scene.document.settings.game)}</small></span>
            </button>
        }
    }

    /// The state that a challenge has led to is underlined.
    fn title(&self, node: &Node) -> Html {
        let Some([left, right]) = node.states else { return "end".into() };
        let made = node.challenge.as_ref().map(|(_, made)| made);
        let state = |side: Side| {
            let name = state_name(self.scene.document, side, side.pick(left, right));
            if made.is_some_and(|made| made.id.side() == side) {
                html! { <u>{name}</u> }
            } else {
                name.into()
            }
        };
        let label = made.map(|made| format!(", {}", move_label(self.scene.document, made)));
        html! { <>{"("}{state(Side::Left)}{", "}{state(Side::Right)}{label}{")"}</> }
    }
}
