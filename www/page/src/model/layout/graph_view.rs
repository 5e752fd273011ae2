//! The camera on the game graph.

use ltsdist::unstable::figure::{Point, Rect};

use crate::model::editor::camera::Camera;

/// Nodes hold more text than states do, so a small graph is enlarged less than a drawing.
const LARGEST_FIT: f64 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CameraInput {
    Resize(Point),
    /// The bounds of the graph and the frame of its current node, whenever either changes.
    Follow(Rect, Rect),
    /// The pointer with this id has come down at this point of the pane.
    Press(i32, Point),
    Move(i32, Point),
    Release(i32),
    Pan(Point),
    /// Zooms by this factor, around a point or else around the middle.
    Zoom(f64, Option<Point>),
    Fit,
    /// The keyboard has gone to a node with this frame.
    Reveal(Rect),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GraphView {
    pub camera: Camera,
    /// Whether the latest move of the camera followed the play, and so is animated.
    pub is_gliding: bool,
    /// The bounds and the focus of the latest [`CameraInput::Follow`].
    bounds: Option<Rect>,
    focus: Option<Rect>,
    /// The pointers that are down, each with its id.
    pointers: Vec<(i32, Point)>,
}

impl GraphView {
    /// Shows everything within `bounds`, or the surroundings of `focus` if the whole could not be
    /// read. A camera that the user has moved stays where it is.
    fn follow(&mut self, bounds: Rect, focus: Rect) {
        let is_other_graph = self.bounds.replace(bounds) != Some(bounds);
        let is_other_focus = self.focus.replace(focus) != Some(focus);
        if is_other_graph && !self.camera.is_manual {
            self.fit();
        }
        self.is_gliding = !is_other_graph;
        if is_other_graph || is_other_focus {
            self.approach();
        }
    }

    pub fn is_dragged(&self) -> bool {
        !self.pointers.is_empty()
    }

    pub fn handle(&mut self, input: CameraInput) {
        self.is_gliding = false;
        match input {
            CameraInput::Follow(bounds, focus) => self.follow(bounds, focus),
            CameraInput::Resize(size) => {
                self.camera.size = size;
                if !self.camera.is_manual {
                    self.fit();
                    self.approach();
                }
            }
            CameraInput::Press(id, at) => self.pointers.push((id, at)),
            CameraInput::Move(id, at) => self.drag(id, at),
            CameraInput::Release(id) => self.pointers.retain(|&(other, _)| other != id),
            CameraInput::Pan(by) => self.camera.pan(by),
            CameraInput::Zoom(factor, at) => {
                self.camera.zoom(factor, at.unwrap_or(self.camera.size * 0.5));
            }
            CameraInput::Fit => self.fit(),
            CameraInput::Reveal(frame) if !self.camera.shows(frame) => {
                self.camera.centre = frame.centre();
            }
            CameraInput::Reveal(_) => {}
        }
    }

    fn fit(&mut self) {
        self.camera.fit_up_to(self.bounds, LARGEST_FIT);
    }

    /// Zooms in on the focus and its neighbours, with as little empty space in view as possible.
    fn approach(&mut self) {
        let (Some(bounds), Some(focus)) = (self.bounds, self.focus) else { return };
        self.camera.approach(focus.grown(focus.size().y));
        if self.camera.is_close_up && !self.camera.is_manual {
            let half = self.camera.view().size() * 0.5;
            let Rect { min, max } = bounds.grown(focus.size().y / 4.);
            let within = |centre: f64, low: f64, high: f64| match low <= high {
                true => centre.clamp(low, high),
                false => f64::midpoint(low, high),
            };
            let Point { x, y } = self.camera.centre;
            self.camera.centre = Point::new(
                within(x, min.x + half.x, max.x - half.x),
                within(y, min.y + half.y, max.y - half.y),
            );
        }
    }

    /// One pointer pans, and two also zoom.
    fn drag(&mut self, id: i32, to: Point) {
        let other = self.pointers.iter().find(|&&(other, _)| other != id).map(|&(_, at)| at);
        let Some((_, at)) = self.pointers.iter_mut().find(|(own, _)| *own == id) else { return };
        let from = std::mem::replace(at, to);
        match other {
            Some(other) => {
                self.camera.pan((to - from) * 0.5);
                let factor = to.distance(other).max(1.) / from.distance(other).max(1.);
                self.camera.zoom(factor, to.towards(other, 0.5));
            }
            None if from != to => self.camera.pan(to - from),
            None => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn node(x: f64) -> Rect {
        Rect::around(Point::new(x, 0.), Point::new(80., 40.))
    }

    #[test]
    fn a_large_graph_is_followed_from_close_up_until_it_is_fitted_or_dragged() {
        let bounds = node(0.).union(node(9000.));
        let mut view = GraphView::default();
        view.follow(bounds, node(0.));
        assert!(view.camera.shows(node(0.)) && !view.camera.shows(node(4000.)));
        view.handle(CameraInput::Fit);
        view.follow(bounds, node(0.));
        assert!(view.camera.shows(bounds));
        view.follow(bounds, node(4000.));
        assert!(view.camera.shows(node(4000.)) && !view.camera.shows(node(0.)));

        view.handle(CameraInput::Press(1, Point::default()));
        view.handle(CameraInput::Move(1, Point::new(30., 0.)));
        let dragged = view.camera;
        view.follow(bounds, node(9000.));
        assert_eq!(view.camera, dragged);
    }
}
