//! Where the drawings, the headings and the lines of the caption go.

use super::content::{Panel, Slide};
use crate::figure::caption::{Caption, FONT_SIZE, text_width};
use crate::figure::plane::{Point, Rect};

const MARGIN: f64 = 16.;
const GUTTER: f64 = 56.;
const LINE_HEIGHT: f64 = 1.5 * FONT_SIZE;
/// A caption under narrow drawings may be this wide.
const CAPTION_WIDTH: f64 = 480.;

/// Where everything goes. The origin is the slide's upper left corner.
pub struct Arrangement<'a> {
    pub size: Point,
    pub panels: Vec<PlacedPanel<'a>>,
    /// Each line with its centre.
    pub caption: Vec<(Point, String)>,
}

pub struct PlacedPanel<'a> {
    pub panel: &'a Panel,
    /// What is added to the figure's coordinates to get the slide's.
    pub shift: Point,
    pub heading: (Point, String),
}

impl Slide {
    pub(super) fn arrange(&self) -> Arrangement<'_> {
        let headings = Vec::from_iter(self.panels.iter().map(|panel| heading(&panel.heading)));
        let frames = self.panels.iter().zip(&headings).map(|(panel, heading)| {
            let bounds = panel.figure.bounds().unwrap_or_default().grown(6.);
            // Bold type runs wider.
            let width = text_width(heading) * 1.1;
            bounds.union(Rect::around(bounds.centre(), Point::new(width, 0.)))
        });
        let frames: Vec<Rect> = frames.collect();
        let row = frames.iter().map(|frame| frame.size().x + GUTTER).sum::<f64>() - GUTTER;
        let height = frames.iter().map(|frame| frame.size().y).fold(0., f64::max);
        let lines = wrap(&self.caption, row.max(CAPTION_WIDTH));
        let width = lines.iter().map(|line| text_width(line)).fold(row.max(0.), f64::max);

        let has_headings = headings.iter().any(|heading| !heading.is_empty());
        let top = MARGIN + if has_headings { 1.5 * LINE_HEIGHT } else { 0. };
        let mut left = MARGIN + (width - row) / 2.;
        let panels = self.panels.iter().zip(frames).zip(headings).map(|((panel, frame), text)| {
            let centre = Point::new(left + frame.size().x / 2., top + height / 2.);
            left += frame.size().x + GUTTER;
            let heading = (Point::new(centre.x, MARGIN + LINE_HEIGHT / 2.), text);
            PlacedPanel { panel, shift: centre - frame.centre(), heading }
        });
        let panels = panels.collect();

        let below = |lines: usize| top + height + LINE_HEIGHT * lines as f64;
        let bottom = below(lines.len()) + if lines.is_empty() { 0. } else { LINE_HEIGHT / 2. };
        let centres = (1..).map(|line| Point::new(MARGIN + width / 2., below(line)));
        let size = Point::new((width + 2. * MARGIN).ceil(), (bottom + MARGIN).ceil());
        Arrangement { size, panels, caption: centres.zip(lines).collect() }
    }
}

/// The heading on one line. It is shortened only if it is far too long for a slide.
fn heading(text: &str) -> String {
    let line = wrap(text, f64::INFINITY).concat();
    if text_width(&line) > 2. * CAPTION_WIDTH { Caption::new(&line).text } else { line }
}

/// Breaks `text` between words, and within a word that is wider than a line.
fn wrap(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut room = 0.;
    let words = text.split(|c: char| c == ' ' || c.is_control()).filter(|word| !word.is_empty());
    for word in words {
        room -= text_width(" ");
        match lines.last_mut() {
            Some(line) if text_width(word) <= room => line.push(' '),
            _ => room = -1.,
        }
        for character in word.split_inclusive(|_| true) {
            if text_width(character) > room + 1e-6 {
                lines.push(String::new());
                room = width;
            }
            room -= text_width(character);
            if let Some(line) = lines.last_mut() {
                *line += character;
            }
        }
    }
    lines
}
