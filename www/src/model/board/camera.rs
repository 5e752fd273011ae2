//! Which part of a drawing is in view. Screen points count from the panel's top left corner.

use ltsdist::figure::{Point, Rect};

const MARGIN: f64 = 22.;
/// Fitting enlarges a small drawing no further.
const LARGEST_FIT: f64 = 1.45;
const SCALES: (f64, f64) = (0.02, 4.);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Of the panel, in screen pixels.
    pub size: Point,
    pub centre: Point,
    pub scale: f64,
    /// Whether the user has panned or zoomed. If not, the camera keeps the drawing in view.
    pub is_steered: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            size: Point::new(640., 320.),
            centre: Point::default(),
            scale: 1.,
            is_steered: false,
        }
    }
}

impl Camera {
    pub fn to_drawing(self, screen: Point) -> Point {
        self.centre + (screen - self.size * 0.5) * self.scale.recip()
    }

    pub fn to_screen(self, point: Point) -> Point {
        (point - self.centre) * self.scale + self.size * 0.5
    }

    pub fn view(self) -> Rect {
        Rect::around(self.centre, self.size * self.scale.recip())
    }

    pub fn shows(self, frame: Rect) -> bool {
        self.view().contains(frame.min) && self.view().contains(frame.max)
    }

    pub fn fit(&mut self, bounds: Option<Rect>) {
        let frame = bounds.unwrap_or(Rect::around(Point::default(), self.size));
        let margin = Point::new(MARGIN, MARGIN.min(self.size.y / 18.));
        let room = self.size - margin * if bounds.is_some() { 2. } else { 0. };
        let scale = (room.x / frame.size().x).min(room.y / frame.size().y);
        self.scale = scale.min(LARGEST_FIT).max(SCALES.0);
        (self.centre, self.is_steered) = (frame.centre(), false);
    }

    pub fn pan(&mut self, by: Point) {
        (self.centre, self.is_steered) = (self.centre - by * self.scale.recip(), true);
    }

    /// What is under the screen point `at` stays there.
    pub fn zoom(&mut self, factor: f64, at: Point) {
        let anchor = self.to_drawing(at);
        self.scale = (self.scale * factor).clamp(SCALES.0, SCALES.1);
        self.pan(at - self.to_screen(anchor));
    }
}
