//! The play on top of a drawing. The browser animates it, from the rules in the style sheet.

use ltsdist::figure::{Figure, Point, Rect};
use yew::prelude::*;

use super::picture::{arrow, rounded, state, text};
use crate::model::marks::{Marks, Player};

/// A band under the transitions of the cycle.
pub fn cycle(figure: &Figure, marks: &Marks) -> Html {
    let links = figure.links.iter().filter(|link| marks.cycle.contains(&link.transition));
    let d: String = links.map(|link| link.stroke.track.to_string()).collect();
    html! { <path class="cycle" {d}/> }
}

/// The move. It lies under the states, so that the token comes out of one and goes into the next.
pub fn travel(figure: &Figure, marks: &Marks) -> Html {
    let Some((link, (player, _))) = marks.transition.and_then(|t| figure.link(t)).zip(marks.turn)
    else {
        return Html::default();
    };
    let frame = link.label_frame;
    let tag = Rect::around(frame.centre(), frame.size() + Point::new(10., 3.));
    animated(
        marks,
        "taken",
        html! {
            <>
                {arrow(&link.stroke, 1.35)}
                <g class="tag">{rounded(tag, 6.)}{text(frame.centre(), &link.label.text)}</g>
                if marks.motion.is_some() {
                    <g class="token" style={format!("offset-path:path('{}')", link.stroke.track)}>
                        {token(player)}
                    </g>
                }
            </>
        },
    )
}

/// The state that the system is in.
pub fn arrival(figure: &Figure, marks: &Marks) -> Html {
    let Some(node) = figure.node(marks.state) else { return Html::default() };
    let badge = format!("translate({})", node.rim(-0.8) + Point::new(2., -2.));
    animated(
        marks,
        "reached",
        html! {
            <>
                {state(node)}
                if let Some((player, _)) = marks.turn {
                    <g transform={badge} class="badge">
                        if marks.transition.is_some() {
                            {token(player)}
                        } else {
                            <circle r="11"/><path class="cross" d="M-4-4l8 8m0-8l-8 8"/>
                        }
                    </g>
                }
            </>
        },
    )
}

/// The maximizer points up and the minimizer down, so that colour is not the only cue.
fn token(player: Player) -> Html {
    let d = if player == Player::Maximizer { "M0-5.5l5 9h-10z" } else { "M0 5.5l5-9h-10z" };
    html! { <><circle r="9.5"/><path {d}/></> }
}

/// A new key makes a new element, which starts the animation over.
fn animated(marks: &Marks, class: &'static str, content: Html) -> Html {
    let player = marks.turn.map(|(player, _)| player.name());
    let (step, milliseconds) = marks.motion.unwrap_or_default();
    let class = classes!(class, player, marks.motion.map(|_| "in-motion"));
    html! { <g key={step} {class} style={format!("--travel:{milliseconds}ms")}>{content}</g> }
}
