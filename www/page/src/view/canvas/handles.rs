//! What shows while editing: highlights, grips and the arrow that is being drawn.

use ltsdist::unstable::figure::{Point, RADIUS, Rect};
use yew::prelude::*;

use super::picture::{arrow, rounded};
use crate::model::editor::item::{Item, Target};
use crate::model::editor::state::{Editor, Gesture};
use crate::model::editor::targets::grip;

/// A glow under what is selected or pointed at.
pub fn highlights(editor: &Editor) -> Html {
    let glow = |item: Item, class: &'static str| {
        let shape = match item {
            Item::State(_) => rounded(editor.frame(item)?.grown(6.), RADIUS + 6.),
            Item::Transition(transition) => {
                let link = editor.figure.link(transition)?;
                html! { <><path d={link.stroke.span.to_string()}/>{rounded(link.label_frame.grown(3.), 6.)}</> }
            }
        };
        Some(html! { <g {class}>{shape}</g> })
    };
    let hovered = editor.hover.filter(|_| editor.gesture.is_none()).map(Target::item);
    html! {
        <g>
            {hovered.and_then(|item| glow(item, "hovered"))}
            {for editor.selection.iter().filter_map(|&item| glow(item, "selected"))}
        </g>
    }
}

pub fn view(editor: &Editor) -> Html {
    let scale = editor.camera.scale;
    let handle = |at: Point, content: Html| {
        html! { <g class="handle" transform={format!("translate({at}) scale({})", scale.recip())}>{content}</g> }
    };
    let cross = "M-6 0H6M0-6V6M-4-2l-2 2 2 2M4-2l2 2-2 2M-2-4l2-2 2 2M-2 4l2 2 2-2";
    let content = match (editor.gesture, editor.preview()) {
        (_, Some((stroke, landing))) => {
            html! { <g class="preview">{landing.map(|node| rounded(node.frame(), RADIUS))}{arrow(&stroke)}</g> }
        }
        (Some(Gesture::Frame(from, to)), _) => {
            html! { <g class="frame">{Rect::holding([from, to]).map(|frame| rounded(frame, 0.))}</g> }
        }
        _ if editor.typing.is_some() => Html::default(),
        _ => html! {
            <>
                for node in editor.states_with_grip() {
                    {handle(grip(node, scale), html! { <><circle class="grip" r="11"/><path d={cross}/></> })}
                }
                for (_, end) in editor.selected_ends() {
                    {handle(end, html! { <circle r="6"/> })}
                }
            </>
        },
    };
    html! { <g>{content}</g> }
}
