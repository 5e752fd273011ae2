//! Which part of a drawing is in view. Screen points count from the panel's top left corner.

use ltsdist::unstable::figure::{Point, Rect};

const MARGIN: f64 = 22.;
/// Fitting enlarges a small drawing no further.
pub const LARGEST_FIT: f64 = 1.45;
/// Labels cannot be read below this scale.
pub const LEGIBLE_SCALE: f64 = 0.55;
const CLOSE_UP_SCALE: f64 = 0.8;
const MIN_SCALE: f64 = 0.02;
const MAX_SCALE: f64 = 4.;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The size of the panel, in screen pixels.
    pub size: Point,
    pub centre: Point,
    pub scale: f64,
    /// Whether the user has panned or zoomed. If not, the camera keeps the drawing in view.
    pub is_manual: bool,
    /// Whether only the current move is in view, because the whole drawing is too large to read.
    pub is_close_up: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            size: Point::new(640., 320.),
            centre: Point::default(),
            scale: 1.,
            is_manual: false,
            is_close_up: false,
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

    /// The SVG transform from the drawing to the screen. Unlike a `viewBox`, it does not make the
    /// browser lay out all text again whenever the view moves.
    pub fn transform(self) -> String {
        format!("translate({}) scale({})", self.to_screen(Point::default()), self.scale)
    }

    pub fn shows(self, frame: Rect) -> bool {
        self.view().contains(frame.min) && self.view().contains(frame.max)
    }

    pub fn fit(&mut self, bounds: Option<Rect>) {
        self.fit_up_to(bounds, LARGEST_FIT);
    }

    pub fn fit_up_to(&mut self, bounds: Option<Rect>, largest_scale: f64) {
        let frame = bounds.unwrap_or(Rect::around(Point::default(), self.size));
        let margin = Point::new(MARGIN, MARGIN.min(self.size.y / 18.));
        let room = self.size - margin * if bounds.is_some() { 2. } else { 0. };
        let scale = (room.x / frame.size().x).min(room.y / frame.size().y).min(largest_scale);
        self.scale = scale.max(MIN_SCALE);
        self.centre = frame.centre();
        self.is_manual = false;
        self.is_close_up = false;
    }

    /// Zooms in on `part`, unless the whole drawing is legible or a close-up shows `part` already.
    pub fn approach(&mut self, part: Rect) {
        let is_needed =
            if self.is_close_up { !self.shows(part) } else { self.scale < LEGIBLE_SCALE };
        if is_needed && !self.is_manual {
            let before = self.scale;
            self.fit(Some(part));
            // A change of scale distracts the viewer, and makes the browser lay out every label
            // again.
            let is_kept = (LEGIBLE_SCALE..=self.scale).contains(&before);
            self.scale = if is_kept { before } else { self.scale.min(CLOSE_UP_SCALE) };
            self.is_close_up = true;
        }
    }

    pub fn pan(&mut self, by: Point) {
        self.centre = self.centre - by * self.scale.recip();
        self.is_manual = true;
    }

    /// Zooms by `factor`, so that what is under the screen point `at` stays there.
    pub fn zoom(&mut self, factor: f64, at: Point) {
        let anchor = self.to_drawing(at);
        self.scale = (self.scale * factor).clamp(MIN_SCALE, MAX_SCALE);
        self.pan(at - self.to_screen(anchor));
    }
}
