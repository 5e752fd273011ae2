//! What lies under a pointer, and where things snap to.

use ltsdist::unstable::figure::{Figure, Link, Node, Point, RADIUS, Rect};

use super::item::{End, Item, Target};
use super::state::{Editor, Gesture, KEY_WIDTH, Pointer};

const GRID: f64 = 10.;
/// How far beyond the rim of its state a token can be taken hold of.
const TOKEN_REACH: f64 = 15.;

/// The centre of a state's grip. It keeps its size on the screen at any `scale`.
pub fn grip(node: &Node, scale: f64) -> Point {
    let angle = -2.3;
    node.rim(angle) + Point::polar(angle) * (7. / scale)
}

/// The frame of the key of a move that ends at `node`, with `extra` room beside the key.
pub fn state_tag(node: &Node, extra: f64) -> Rect {
    let centre = Point::new(node.centre.x, node.frame().min.y - 6.);
    Rect::around(centre, Point::new(KEY_WIDTH + extra, KEY_WIDTH - 2.))
}

impl Editor {
    /// The states whose grip is shown.
    pub fn states_with_grip(&self) -> impl Iterator<Item = &Node> {
        let hovered = self.hover.and_then(|target| target.item().state());
        let selected = self.only_selected().and_then(Item::state).filter(|&s| Some(s) != hovered);
        hovered.into_iter().chain(selected).filter_map(|state| self.figure.node(state))
    }

    /// The two ends of the selected transition.
    pub fn selected_ends(&self) -> impl Iterator<Item = (Target, Point)> {
        let is_selected =
            |link: &&Link| self.only_selected() == Some(Item::Transition(link.transition));
        self.figure.links.iter().find(is_selected).into_iter().flat_map(|link| {
            [(End::Tail, link.stroke.tail()), (End::Tip, link.stroke.tip())]
                .map(|(end, place)| (Target::End(link.transition, end), place))
        })
    }

    pub fn only_selected(&self) -> Option<Item> {
        if let [item] = self.selection[..] { Some(item) } else { None }
    }

    /// What a press at the screen point `at` would take hold of. A finger reaches further.
    pub fn target(&self, at: Point, is_touch: bool) -> Option<Target> {
        if !self.is_editable_by(is_touch) {
            return None;
        }
        let point = self.camera.to_drawing(at);
        let scale = self.camera.scale;
        let reach = self.reach(is_touch);
        let Figure { nodes, links, .. } = &*self.figure;
        let state = nearest(nodes.iter().map(|node| (node.state, node.gap(point))), reach);
        // However small the drawing is, no handle takes the middle of a state away from it.
        let in_core = state.is_some_and(|state| nodes[state].gap(point) < -RADIUS / 2.);
        let is_inside = state.is_some_and(|state| nodes[state].gap(point) < 0.);

        let grips =
            self.states_with_grip().map(|node| (Target::Grip(node.state), grip(node, scale)));
        let handles = grips
            .chain(self.selected_ends())
            .map(|(handle, place)| (handle, place.distance(point)));
        let handle = nearest(handles, reach * 1.1).filter(|_| !in_core);

        let arrows = links.iter().map(|link| (link.transition, gap(link, point, reach)));
        let arrow = nearest(arrows, reach).filter(|_| !is_inside).map(|transition| {
            let on_tip = links[transition].stroke.tip().distance(point) < 14.;
            let whole = Target::Item(Item::Transition(transition));
            if on_tip { Target::End(transition, End::Tip) } else { whole }
        });
        handle.or(arrow).or(state.map(|state| Target::Item(Item::State(state))))
    }

    /// Finds which of the `offered` things was clicked. Each comes with the item at which it is
    /// shown.
    pub fn clicked<T>(
        &self,
        click: Pointer,
        offered: impl Iterator<Item = (T, Item)>,
    ) -> Option<T> {
        let point = self.camera.to_drawing(click.at);
        let reach = self.reach(click.is_touch);
        let gap_to = |place| match place {
            Item::State(state) => {
                let node = self.figure.node(state)?;
                Some(if state_tag(node, 0.).contains(point) { 0. } else { node.gap(point) })
            }
            Item::Transition(transition) => {
                let link = self.figure.link(transition)?;
                let is_on_tag = link.tag(KEY_WIDTH).contains(point);
                Some(if is_on_tag { 0. } else { gap(link, point, reach) })
            }
        };
        nearest(offered.filter_map(|(offer, place)| Some((offer, gap_to(place)?))), reach)
    }

    /// Whether `point` is on a state or an arrow. Arrows do not count in a large drawing, where
    /// nearly every point is on one.
    pub(super) fn is_on_drawing(&self, point: Point) -> bool {
        let reach = self.reach(false);
        let Figure { nodes, links, .. } = &*self.figure;
        nodes.iter().any(|node| node.gap(point) < 0.)
            || (!self.is_large() && links.iter().any(|link| gap(link, point, reach) < reach))
    }

    fn reach(&self, is_touch: bool) -> f64 {
        (if is_touch { 20. } else { 11. }) / self.camera.scale
    }

    /// Whether a finger that comes down at `at` draws or plays, rather than scrolls the page.
    /// `token` is the state from which the user can drag a token.
    pub fn claims_touch(&self, at: Point, token: Option<usize>) -> bool {
        matches!(self.gesture, Some(Gesture::Aim { .. }))
            || self.target(at, true).is_some()
            || token.is_some_and(|state| self.is_on_token(state, at))
    }

    /// Whether the screen point `at` is on `state`, or on the token at its rim.
    pub fn is_on_token(&self, state: usize, at: Point) -> bool {
        let point = self.camera.to_drawing(at);
        self.figure.node(state).is_some_and(|node| node.gap(point) < TOKEN_REACH)
    }

    /// The state on which an arrow ends if it is dropped at `point`. That includes a state so near
    /// that a new one would not fit.
    pub fn state_near(&self, point: Point) -> Option<usize> {
        nearest(self.figure.nodes.iter().map(|node| (node.state, node.gap(point))), RADIUS + 6.)
    }

    /// Moves `point` in line with a nearby state that is not `moving`, or else onto the grid.
    pub fn snap(&self, point: Point, moving: &[Item]) -> Point {
        let others = self.figure.nodes.iter().filter(|n| !moving.contains(&Item::State(n.state)));
        let snap = |axis: fn(Point) -> f64| {
            let lines = others.clone().map(|node| axis(node.centre));
            let line =
                nearest(lines.map(|at| (at, (at - axis(point)).abs())), 9. / self.camera.scale);
            line.unwrap_or((axis(point) / GRID).round() * GRID)
        };
        Point::new(snap(|point| point.x), snap(|point| point.y))
    }

    /// Every item with the place of its name or label.
    pub(super) fn items(&self) -> impl Iterator<Item = (Item, Point)> {
        let states = self.figure.nodes.iter().map(|node| (Item::State(node.state), node.centre));
        let links = self.figure.links.iter();
        states.chain(links.map(|l| (Item::Transition(l.transition), l.label_frame.centre())))
    }

    pub(super) fn items_in(&self, frame: Rect) -> Vec<Item> {
        self.items().filter(|(_, place)| frame.contains(*place)).map(|(item, _)| item).collect()
    }
}

fn gap(link: &Link, point: Point, reach: f64) -> f64 {
    let on_label = link.label_frame.grown(reach / 3.).contains(point);
    let hull = Rect::holding(link.stroke.span.0).unwrap_or_default().grown(reach);
    match (on_label, hull.contains(point)) {
        (true, _) => 0.,
        (false, true) => link.stroke.span.distance(point),
        (false, false) => f64::INFINITY,
    }
}

/// The candidate with the least distance, if that is within `reach`.
pub fn nearest<T>(candidates: impl Iterator<Item = (T, f64)>, reach: f64) -> Option<T> {
    let near = candidates.filter(|(_, distance)| *distance <= reach);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(candidate, _)| candidate)
}
