//! The play on top of a drawing. The browser animates it, from the rules in the style sheet.

use ltsdist::unstable::figure::{Figure, Point, RADIUS, Rect};
use ltsdist::unstable::game::Player;
use yew::prelude::*;

use super::picture::{rounded, state, text};
use crate::model::analysis::marks::{Marks, Motion};
use crate::model::analysis::offers::Offer;
use crate::model::editor::item::Item;
use crate::model::layout::offer_tag::OfferTag;

/// Bands under the transitions of the cycle, of a linear game's path, and those that a tab lights up.
pub fn bands(figure: &Figure, marks: &Marks) -> Html {
    let band = |class: Classes, transitions: &[usize]| {
        let links = figure.links.iter().filter(|link| transitions.contains(&link.transition));
        let d: String = links.map(|link| link.stroke.track.to_string()).collect();
        html! { <path {class} {d}/> }
    };
    let player = marks.player().map(Player::name);
    let lit = [&marks.supports[..], &marks.pointed].concat();
    html! { <>{band("cycle".into(), &marks.cycle)}{band(classes!("path", player), &marks.path)}{band("lit".into(), &lit)}</> }
}

/// The current move. It lies under the states, so that the token comes out of one and goes into the
/// next.
/// Each transition has a token of its own, which waits under a state before and after its turn.
pub fn travel(figure: &Figure, marks: &Marks) -> Option<Html> {
    let made = marks.made.as_ref()?;
    let player = marks.player()?;
    let step = |(place, &transition): (usize, &usize)| {
        let link = figure.link(transition)?;
        let is_visible = made.visible == Some(transition);
        let head = if is_visible { 1.35 } else { 1.1 };
        Some(html! {
            <g class={classes!((!is_visible).then_some("silently"))} style={format!("--place:{place}")}>
                if link.is_may {
                    <path class="line dashed" d={link.stroke.line.to_string()} stroke-dasharray={link.dashes()}/>
                } else {
                    <path class="line" d={link.stroke.line.to_string()} pathLength="1"/>
                }
                <path class="head" d={link.stroke.head(head)}/>
                if is_visible {
                    <g class="tag">{rounded(link.tag(0.), 6.)}{text(link.label_frame.centre(), &link.label.text)}</g>
                }
                if marks.motion.is_some() {
                    <g class="token" style={format!("offset-path:path('{}')", link.stroke.track)}>
                        {token(player)}
                    </g>
                }
            </g>
        })
    };
    let steps = made.transitions.iter().enumerate().filter_map(step);
    Some(animated(marks, "taken", steps.collect()))
}

/// Marks the state that the system is in.
pub fn arrival(figure: &Figure, marks: &Marks) -> Html {
    let Some(node) = figure.node(marks.state) else { return Html::default() };
    let badge = format!("translate({})", figure.free_corner(node));
    animated(
        marks,
        "reached",
        html! {
            <>
                {state(node)}
                if let Some((player, _)) = marks.turn {
                    <g transform={badge} class="badge">
                        if marks.made.is_some() {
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

/// The moves that the user can make, each with its key and, if asked for, its worth. `carried` is
/// the offer along which the token is being dragged, with the token's place.
pub fn offers(figure: &Figure, marks: &Marks, carried: Option<(usize, Point)>, view: Rect) -> Html {
    let offer = |(index, offer): (usize, &Offer)| {
        let is_followed = carried.is_some_and(|(followed, _)| followed == index);
        let ends_here = matches!(offer.places[..], [Item::State(_)]);
        let way = offer.walked.iter().filter_map(|&transition| figure.link(transition));
        let way: String = way.map(|link| link.stroke.span.to_string()).collect();
        html! {
            <g class={classes!("offer", offer.player.name(), is_followed.then_some("followed"))}>
                if ends_here || offer.walked.len() > 1 {
                    <path class="way" d={way}/>
                }
                {for offer.places.iter().filter_map(|&place| offer_at(place, offer, figure, view))}
            </g>
        }
    };
    marks.offers.iter().enumerate().map(offer).collect()
}

/// The token that the user can drag: at the rim of its state, or on its way.
pub fn users_token(
    figure: &Figure,
    (state, player): (usize, Player),
    carried: Option<(usize, Point)>,
) -> Option<Html> {
    let at = match carried {
        Some((_, at)) => at,
        None => figure.free_corner(figure.node(state)?),
    };
    let class = classes!("badge", "users-token", player.name());
    Some(html! { <g {class} transform={format!("translate({at}) scale(1.2)")}>{token(player)}</g> })
}

fn offer_at(place: Item, offer: &Offer, figure: &Figure, view: Rect) -> Option<Html> {
    let OfferTag { frame, key, label, worth } = OfferTag::at(place, offer, figure, view)?;
    let glow = match place {
        Item::State(state) => {
            html! { <g class="end">{rounded(figure.node(state)?.frame().grown(4.), RADIUS + 4.)}</g> }
        }
        Item::Transition(transition) => {
            html! { <path class="glow" d={figure.link(transition)?.stroke.span.to_string()}/> }
        }
    };
    Some(html! {
        <>
            {glow}
            {rounded(frame, 6.)}
            <g class="key">{rounded(key, 6.)}{text(key.centre(), &String::from_iter(offer.key))}</g>
            {label.map(|(at, label)| text(at, &label))}
            if let Some((at, worth)) = worth {
                <g class="worth">{text(at, &worth)}</g>
            }
        </>
    })
}

/// A ring around the state that the user points at in another view.
pub fn highlighted(figure: &Figure, marks: &Marks) -> Option<Html> {
    let frame = figure.node(marks.highlighted?)?.frame();
    Some(html! { <g class="highlighted">{rounded(frame.grown(8.), RADIUS + 8.)}</g> })
}

/// The maximizer points up and the minimizer down, so that colour is not the only cue.
fn token(player: Player) -> Html {
    let d = if player == Player::Maximizer { "M0-5.5l5 9h-10z" } else { "M0 5.5l5-9h-10z" };
    html! { <><circle r="9.5"/><path {d}/></> }
}

/// A new key makes a new element, which starts the animation over.
fn animated(marks: &Marks, class: &'static str, content: Html) -> Html {
    let player = marks.player().map(Player::name);
    let Motion { step, milliseconds } = marks.motion.unwrap_or_default();
    let class = classes!(class, player, marks.motion.map(|_| "in-motion"));
    // A mark that belongs to no transition appears with the last transition of the move.
    let last = marks.made.as_ref().map_or(0, |made| made.transitions.len().saturating_sub(1));
    let style = format!("--travel:{milliseconds}ms;--place:{last}");
    html! { <g key={step} {class} {style}>{content}</g> }
}
