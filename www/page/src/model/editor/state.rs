//! What a panel shows, and what is going on in it.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Document, Drawing, Unfinished};
use ltsdist::unstable::figure::{Abbreviations, Figure, Point, Rect};

use super::camera::{Camera, LEGIBLE_SCALE};
use super::excerpt;
use super::item::{End, Item, Target};
use super::token::TokenDrag;

/// The room for the key beside the label of an offered move.
pub const KEY_WIDTH: f64 = 24.;
/// A drawing with more transitions than this leaves out illegible labels, and does not place all
/// labels anew after an edit.
const MANY_TRANSITIONS: usize = 100;
const FEW_STATES: usize = 8;
const LEAST_WHOLE_SCALE: f64 = 0.4;
/// At a smaller scale a label is a smudge of four pixels.
const LEAST_LABEL_SCALE: f64 = 0.3;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Editor {
    pub figure: Rc<Figure>,
    /// The bounds of the figure.
    pub bounds: Option<Rect>,
    /// Whether the labels keep their places while the user types. They are placed anew afterwards.
    pub is_provisional: bool,
    pub faults: Vec<Unfinished>,
    /// Whether the drawing is so large that only the surroundings of the play are shown.
    pub is_excerpt: bool,
    /// Whether the drawing is a specification.
    pub is_modal: bool,
    /// Whether the drawing is fixed, because the author has locked it or someone plays.
    pub is_locked: bool,
    /// Whether a finger edits. If not, it only scrolls, zooms and plays.
    pub takes_touch: bool,
    pub camera: Camera,
    pub selection: Vec<Item>,
    pub hover: Option<Target>,
    /// The state under the pointer, even where nothing can be edited.
    pub pointed: Option<usize>,
    pub gesture: Option<Gesture>,
    pub typing: Option<Typing>,
    /// The token that the latest press has taken hold of.
    pub token: Option<TokenDrag>,
    /// The pointers that are down, where they were last seen.
    pub(super) pointers: Vec<Pointer>,
    pub(super) last_click: Option<(Pointer, Option<Target>)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pointer {
    pub id: i32,
    /// The place of the pointer in the panel, in screen pixels.
    pub at: Point,
    pub milliseconds: f64,
    pub is_touch: bool,
    pub shift: bool,
    /// Holding Alt turns snapping off.
    pub alt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// The pointer is down, and has not moved far enough for a drag.
    Press(Option<Target>, Point),
    /// An arrow has one end on the state `anchor`, and its other end loose at `to`. The arrow is
    /// new, unless `transition` names an existing one and its loose end.
    Aim {
        anchor: usize,
        to: Point,
        transition: Option<(usize, End)>,
        /// Where the drag began on the screen, for as long as it is so short that it may be a slip.
        nudged_from: Option<Point>,
    },
    /// The selection follows this state, which is held at an offset from its centre.
    Move(usize, Point),
    Bend(usize),
    /// The user selects everything between two corners.
    Frame(Point, Point),
    Pan,
    /// The user drags the token along a move.
    Carry,
    /// The drag does nothing here. It is a swipe that scrolls the page, or it is on a fixed
    /// drawing.
    Stray,
}

/// A name or a label that is being typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Typing {
    pub item: Item,
    /// The text before the typing.
    pub original: String,
    /// What is selected after Enter.
    pub(super) next: Option<Item>,
}

impl Editor {
    pub fn is_editable(&self) -> bool {
        !self.is_locked && !self.is_excerpt
    }

    pub(super) fn is_editable_by(&self, is_touch: bool) -> bool {
        self.is_editable() && (self.takes_touch || !is_touch)
    }

    pub fn carried_token(&self) -> Option<&TokenDrag> {
        self.token.as_ref().filter(|_| self.gesture == Some(Gesture::Carry))
    }

    /// Whether an edit is going on that should be undone as one.
    pub fn is_busy(&self) -> bool {
        self.gesture.is_some() || self.typing.is_some()
    }

    /// Lets go of everything that refers to the drawing by index.
    pub fn deselect(&mut self) {
        self.hover = None;
        self.pointed = None;
        self.gesture = None;
        self.typing = None;
        self.token = None;
        self.last_click = None;
        self.selection.clear();
        self.pointers.clear();
    }

    pub fn redraw(&mut self, document: &Document, side: Side) {
        let drawing = document.drawing(side);
        self.is_modal = document.settings.modal;
        self.faults = drawing.to_lts_under(&document.settings).err().unwrap_or_default();
        self.is_excerpt = excerpt::is_needed(drawing);
        self.is_provisional = self.typing.is_some();
        if self.is_excerpt {
            self.deselect();
            self.follow(document, side, drawing.initial.unwrap_or(0), &[]);
        } else {
            let keeps_labels = self.is_large() || self.is_provisional;
            let earlier = if keeps_labels { Rc::clone(&self.figure) } else { Rc::default() };
            let figure = Figure::after(drawing, &earlier, &Abbreviations::in_document(document));
            self.show(figure.under(drawing, &document.settings));
        }
    }

    fn show(&mut self, figure: Figure) {
        self.bounds = figure.bounds();
        self.figure = Rc::new(figure);
    }

    pub fn is_large(&self) -> bool {
        self.figure.links.len() > MANY_TRANSITIONS
    }

    /// A drawing of a few states is better seen whole, even in small type, than cut off.
    pub fn is_legible(&self) -> bool {
        let is_small = self.figure.nodes.len() <= FEW_STATES;
        self.camera.scale >= if is_small { LEAST_WHOLE_SCALE } else { LEGIBLE_SCALE }
    }

    /// The part of the drawing whose labels are worth showing, if any is. Laying out text is what
    /// takes a browser longest.
    pub fn legible_part(&self) -> Option<Rect> {
        if !self.is_large() {
            return self.bounds;
        }
        (self.camera.scale >= LEAST_LABEL_SCALE).then(|| self.camera.view())
    }

    /// If the panel shows an excerpt, cuts a new one around the state `start` and these
    /// transitions.
    pub fn follow(&mut self, document: &Document, side: Side, start: usize, transitions: &[usize]) {
        if self.is_excerpt {
            let drawing = document.drawing(side);
            let figure = excerpt::around(drawing, start, transitions)
                .with_texts(drawing, &Abbreviations::in_document(document));
            self.show(figure.under(drawing, &document.settings));
            self.camera.fit(self.bounds);
        }
    }

    /// Brings some states and transitions near enough to read.
    pub fn approach(&mut self, items: &[Item]) {
        if !self.camera.is_close_up && self.is_legible() {
            return;
        }
        let frame = |&item: &Item| match item {
            Item::State(_) => self.frame(item),
            Item::Transition(transition) => {
                let link = self.figure.link(transition)?;
                Some(link.tag(KEY_WIDTH).union(Rect::around(link.stroke.tail(), Point::default())))
            }
        };
        if let Some(part) = items.iter().filter_map(frame).reduce(Rect::union) {
            self.camera.approach(part.grown(12.));
        }
    }

    /// Zooms out if the drawing has outgrown the view, but never in the middle of a gesture.
    pub fn keep_in_view(&mut self) {
        let bounds = self.bounds;
        let is_cut_off = bounds.is_some_and(|bounds| !self.camera.shows(bounds));
        let is_free = !self.camera.is_manual && !self.camera.is_close_up;
        if is_cut_off && is_free && self.gesture.is_none() {
            let scale = self.camera.scale;
            self.camera.fit(bounds);
            self.camera.scale = self.camera.scale.min(scale);
        }
    }

    /// Where the name or the label of `item` is.
    pub fn frame(&self, item: Item) -> Option<Rect> {
        match item {
            Item::State(state) => Some(self.figure.node(state)?.frame()),
            Item::Transition(transition) => Some(self.figure.link(transition)?.label_frame),
        }
    }

    /// The transitions whose label is missing or wrong.
    pub fn faulty_transitions(&self) -> Vec<usize> {
        let transition = |fault: &Unfinished| match fault {
            Unfinished::Transition(transition, _) => Some(*transition),
            _ => None,
        };
        self.faults.iter().filter_map(transition).collect()
    }

    pub fn start_typing(&mut self, item: Item, drawing: &Drawing, next: Option<Item>) {
        self.selection = vec![item];
        self.typing = Some(Typing { item, original: item.text(drawing).into(), next });
    }
}
