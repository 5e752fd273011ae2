//! Where the key, the label and the worth of an offer go in a drawing.

use ltsdist::unstable::figure::{Caption, Figure, Point, Rect};

use crate::model::analysis::offers::Offer;
use crate::model::editor::item::Item;
use crate::model::editor::state::KEY_WIDTH;
use crate::model::editor::targets::state_tag;

pub struct OfferTag {
    pub frame: Rect,
    pub key: Rect,
    /// The label of a transition, which the tag covers. The tag of a state has none.
    pub label: Option<(Point, String)>,
    pub worth: Option<(Point, String)>,
}

impl OfferTag {
    /// Lays out the tag of `offer` at `place`. `view` is the part of `figure` that is on screen.
    pub fn at(place: Item, offer: &Offer, figure: &Figure, view: Rect) -> Option<Self> {
        let worth = offer.worth.as_ref().map(|worth| Caption::new(&format!("⇒ {worth}")));
        let worth_width = worth.as_ref().map_or(0., |worth| worth.size.x + 10.);
        let (mut frame, beneath, label) = match place {
            Item::State(state) => {
                let node = figure.node(state)?;
                (state_tag(node, worth_width), node.frame(), None)
            }
            Item::Transition(transition) => {
                let link = figure.link(transition)?;
                (link.tag(KEY_WIDTH + worth_width), link.label_frame, Some(link.label.text.clone()))
            }
        };
        // A tag is wider than the item beneath it, so at the edge of the view it is moved inwards.
        if view.overlaps(beneath) {
            let inwards = |axis: fn(Point) -> f64| {
                axis(view.min - frame.min).max(0.) + axis(view.max - frame.max).min(0.)
            };
            let shift = Point::new(inwards(|point| point.x), inwards(|point| point.y));
            frame = Rect::around(frame.centre() + shift, frame.size());
        }
        let at = |x| Point::new(x, frame.centre().y);
        let key = Rect { max: Point::new(frame.min.x + KEY_WIDTH, frame.max.y), ..frame };
        Some(Self {
            frame,
            key,
            label: label
                .map(|text| (at(f64::midpoint(key.max.x, frame.max.x - worth_width)), text)),
            worth: worth.map(|worth| (at(frame.max.x - worth_width / 2. - 2.), worth.text)),
        })
    }
}
