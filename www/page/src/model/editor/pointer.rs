//! Drawing by mouse, pen or finger. There are no tools to choose: what a drag does depends on where
//! it starts.

use ltsdist::unstable::figure::{Node, Placed, Point, RADIUS, Rect, Stroke};

use super::edits::Edits;
use super::item::{End, Item, Target};
use super::state::{Editor, Gesture, Pointer};

const DOUBLE_CLICK_MILLISECONDS: f64 = 450.;
/// A drag that stays within this many screen pixels of its start is taken for a slip of the hand,
/// and draws nothing.
const NUDGE: f64 = 44.;

impl Editor {
    pub(super) fn press(&mut self, pointer: Pointer, edits: &mut Edits) {
        self.typing = None;
        self.pointers.retain(|other| other.id != pointer.id);
        self.pointers.push(pointer);
        if self.pointers.len() > 1 {
            edits.history.cancel_step();
            self.gesture = Some(Gesture::Pan);
        } else if !matches!(self.gesture, Some(Gesture::Aim { .. })) {
            edits.history.end_step();
            self.gesture =
                Some(Gesture::Press(self.target(pointer.at, pointer.is_touch), pointer.at));
        }
    }

    pub(super) fn drag(&mut self, pointer: Pointer, edits: &mut Edits) {
        if let Some(Gesture::Press(target, start)) = self.gesture {
            self.gesture = self.drag_from(target, start, pointer, edits).or(self.gesture);
        }
        let before = self.span_of_pointers();
        if let Some(down) = self.pointers.iter_mut().find(|down| down.id == pointer.id) {
            *down = pointer;
        }
        let point = self.camera.to_drawing(pointer.at);
        let snap = |point, moving| if pointer.alt { point } else { self.snap(point, moving) };
        match self.gesture {
            None => self.hover = self.target(pointer.at, pointer.is_touch),
            Some(Gesture::Press(..) | Gesture::Stray) => {}
            Some(Gesture::Aim { anchor, transition, nudged_from, .. }) => {
                let nudged_from = nudged_from.filter(|&start| {
                    self.is_nudge(anchor, start, pointer.at, transition.is_none())
                });
                let to = snap(point, &[]);
                self.gesture = Some(Gesture::Aim { anchor, to, transition, nudged_from });
            }
            Some(Gesture::Carry) => self.token.iter_mut().for_each(|token| token.follow(point)),
            Some(Gesture::Move(state, offset)) => {
                let centre = edits.drawing().states[state].centre();
                edits.shift(&self.selection, snap(point - offset, &self.selection) - centre);
            }
            Some(Gesture::Bend(transition)) => edits.bend(transition, point, !pointer.alt),
            Some(Gesture::Frame(corner, _)) => {
                self.gesture = Some(Gesture::Frame(corner, point));
                self.selection = self.items_in(Rect::holding([corner, point]).unwrap_or_default());
            }
            Some(Gesture::Pan) => self.pan(before),
        }
    }

    pub(super) fn release(&mut self, pointer: Pointer, edits: &mut Edits) {
        if !self.pointers.iter().any(|down| down.id == pointer.id) {
            return;
        }
        self.drag(pointer, edits);
        self.pointers.retain(|other| other.id != pointer.id);
        match self.gesture.take_if(|_| self.pointers.is_empty()) {
            Some(Gesture::Press(target, _)) if self.is_editable_by(pointer.is_touch) => {
                self.click(target, pointer, edits)
            }
            Some(Gesture::Press(..)) => self.selection.clear(),
            Some(Gesture::Aim { anchor, to, transition, nudged_from }) => {
                if self.lands(anchor, to, nudged_from) {
                    self.finish_aim(anchor, to, transition, edits);
                } else if transition.is_none() {
                    // The user may have meant to move the state. Selecting it shows the grip for
                    // that.
                    self.selection = vec![Item::State(anchor)];
                }
            }
            _ => {}
        }
        if pointer.is_touch {
            self.hover = None;
        }
    }

    pub(super) fn lose_pointer(&mut self, edits: &mut Edits) {
        // An arrow that the keys steer has no pointer to lose.
        let lost = self.gesture.take_if(|_| !self.pointers.is_empty());
        if matches!(lost, Some(Gesture::Move(..) | Gesture::Bend(_))) {
            edits.history.cancel_step();
        }
        self.pointers.clear();
        self.hover = None;
    }

    /// The gesture that a press has become, once the pointer has moved far enough.
    fn drag_from(
        &mut self,
        target: Option<Target>,
        start: Point,
        pointer: Pointer,
        edits: &Edits,
    ) -> Option<Gesture> {
        let least_drag = if pointer.is_touch { 10. } else { 5. };
        if pointer.at.distance(start) < least_drag {
            return None;
        }
        let nudged_from = Some(start);
        let start = self.camera.to_drawing(start);
        let to = self.camera.to_drawing(pointer.at);
        let is_in_group = |item| self.selection.len() > 1 && self.selection.contains(&item);
        Some(match target {
            None if self.token.is_some() => Gesture::Carry,
            None if pointer.is_touch || self.is_on_drawing(start) => Gesture::Stray,
            None if pointer.shift && self.is_editable() => Gesture::Frame(start, to),
            None => Gesture::Pan,
            Some(Target::Item(item @ Item::State(anchor)))
                if !pointer.shift && !is_in_group(item) =>
            {
                // A wobble inside the circle is still a click. A loop has to leave and return.
                if self.figure.nodes[anchor].gap(to) < 0. {
                    return None;
                }
                self.selection.clear();
                Gesture::Aim { anchor, to, transition: None, nudged_from }
            }
            Some(Target::Item(Item::State(state)) | Target::Grip(state)) => {
                if !self.selection.contains(&Item::State(state)) {
                    self.selection = vec![Item::State(state)];
                }
                Gesture::Move(state, start - self.figure.nodes[state].centre)
            }
            Some(Target::Item(item @ Item::Transition(transition))) => {
                self.selection = vec![item];
                Gesture::Bend(transition)
            }
            Some(Target::End(transition, end)) => {
                self.detach_end(transition, end, nudged_from, edits)
            }
        })
    }

    pub(super) fn detach_end(
        &mut self,
        transition: usize,
        end: End,
        nudged_from: Option<Point>,
        edits: &Edits,
    ) -> Gesture {
        let arrow = &edits.drawing().transitions[transition];
        let (anchor, loose) =
            if end == End::Tip { (arrow.from, arrow.to) } else { (arrow.to, arrow.from) };
        self.selection = vec![Item::Transition(transition)];
        let to = self.figure.nodes[loose].centre;
        Gesture::Aim { anchor, to, transition: Some((transition, end)), nudged_from }
    }

    /// Whether the drag of an arrow is still so short that it may be a slip. A new arrow must also
    /// get clear of its state.
    fn is_nudge(&self, anchor: usize, start: Point, at: Point, is_new: bool) -> bool {
        let point = self.camera.to_drawing(at);
        let nodes = &self.figure.nodes;
        let is_in_another = nodes.iter().any(|node| node.state != anchor && node.gap(point) < 0.);
        let is_at_rim = is_new && nodes[anchor].gap(point) * self.camera.scale < NUDGE / 2.;
        !is_in_another && (start.distance(at) < NUDGE || is_at_rim)
    }

    /// Whether dropping the loose end of an arrow at `to` draws anything. A loop has to come back
    /// into its state.
    fn lands(&self, anchor: usize, to: Point, nudged_from: Option<Point>) -> bool {
        let is_beside_anchor =
            self.state_near(to) == Some(anchor) && self.figure.nodes[anchor].gap(to) > 6.;
        nudged_from.is_none() && !is_beside_anchor
    }

    /// Attaches the loose end of an arrow to the state at `to`, and returns that state. Where there
    /// is no state, it adds one.
    pub(super) fn finish_aim(
        &mut self,
        anchor: usize,
        to: Point,
        transition: Option<(usize, End)>,
        edits: &mut Edits,
    ) -> usize {
        let existing = self.state_near(to);
        let state = existing.unwrap_or_else(|| edits.add_state(to));
        // A new state is selected, so that a name which is typed next goes to it.
        let new_state = existing.is_none().then_some(Item::State(state));
        match transition {
            Some((transition, end)) => {
                edits.attach(transition, end, state);
                if let Some(new_state) = new_state {
                    self.selection = vec![new_state];
                }
            }
            None => {
                let transition = edits.add_transition(anchor, state);
                self.start_typing(Item::Transition(transition), edits.drawing(), new_state);
            }
        }
        state
    }

    /// The arrow that the user is dragging, and the state on which it would land.
    pub fn preview(&self) -> Option<(Stroke, Option<Node>)> {
        let Some(Gesture::Aim { anchor, to, transition, nudged_from }) = self.gesture else {
            return None;
        };
        let nodes = &self.figure.nodes;
        if !self.lands(anchor, to, nudged_from) {
            let beyond = Node::blank(to + (to - nodes[anchor].centre).unit() * RADIUS);
            let has_room = transition.is_none() && nodes[anchor].gap(to) > 12.;
            return has_room.then(|| (Stroke::arc(&nodes[anchor], &beyond, 0.), None));
        }
        let landing = self.state_near(to);
        let loose = landing.map_or(Node::blank(to), |state| nodes[state].clone());
        let stroke = match transition {
            _ if landing == Some(anchor) => Stroke::round(&loose, -90_f64.to_radians(), 0),
            Some((_, End::Tail)) => Stroke::arc(&loose, &nodes[anchor], 0.),
            _ => Stroke::arc(&nodes[anchor], &loose, 0.),
        };
        Some((stroke, Some(loose)))
    }

    fn click(&mut self, target: Option<Target>, pointer: Pointer, edits: &mut Edits) {
        let is_double = self.last_click.replace((pointer, target)).is_some_and(|(last, on)| {
            pointer.milliseconds - last.milliseconds < DOUBLE_CLICK_MILLISECONDS
                && pointer.at.distance(last.at) < 24.
                && on.is_some() == target.is_some()
        });
        let Some(item) = target.map(Target::item) else {
            self.selection.clear();
            if is_double {
                self.last_click = None;
                let state = edits.add_state(self.snap(self.camera.to_drawing(pointer.at), &[]));
                self.selection = vec![Item::State(state)];
            }
            return;
        };
        let is_unlabelled = item.state().is_none() && item.text(edits.drawing()).trim().is_empty();
        if pointer.shift && self.selection.contains(&item) {
            self.selection.retain(|&selected| selected != item);
        } else if pointer.shift {
            self.selection.push(item);
        } else if is_double || is_unlabelled {
            self.start_typing(item, edits.drawing(), None);
        } else {
            self.selection = vec![item];
        }
    }

    /// One pointer drags the view. Two also zoom it.
    fn pan(&mut self, before: Rect) {
        let after = self.span_of_pointers();
        self.camera.pan(after.centre() - before.centre());
        if before.size().length() > 10. {
            self.camera.zoom(after.size().length() / before.size().length(), after.centre());
        }
    }

    fn span_of_pointers(&self) -> Rect {
        Rect::holding(self.pointers.iter().map(|down| down.at)).unwrap_or_default()
    }
}
