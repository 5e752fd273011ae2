//! The size of a text.

use super::abbreviations::Abbreviations;
use super::plane::Point;

/// The size of names and labels.
pub const FONT_SIZE: f64 = 16.;

/// A name or a label as it is shown.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Caption {
    /// The text, which may be shortened.
    pub text: String,
    /// Its width and height.
    pub size: Point,
}

impl Caption {
    /// `text` on one line, and without its middle if it is long.
    pub fn new(text: &str) -> Self {
        Self::under(text, &Abbreviations::PLAIN)
    }

    /// `text` on one line, in the form that the `abbreviations` give it.
    pub fn under(text: &str, abbreviations: &Abbreviations) -> Self {
        let text = abbreviations.shorten(text).replace(char::is_control, " ");
        Self { size: Point::new(text_width(&text).max(FONT_SIZE), 1.15 * FONT_SIZE), text }
    }

    /// How far the text reaches from its centre in the direction `unit`.
    pub fn reach(&self, unit: Point) -> f64 {
        f64::midpoint(unit.x.abs() * self.size.x, unit.y.abs() * self.size.y)
    }
}

/// The width of all of `text`, in pixels.
pub fn text_width(text: &str) -> f64 {
    text.chars().map(advance).sum::<f64>() * FONT_SIZE
}

/// A generous guess at a character's width in ems, as the font is the reader's.
fn advance(character: char) -> f64 {
    match character {
        'i' | 'j' | 'l' | 'I' | ' ' | '.' | ',' | ':' | ';' | '\'' | '|' | '!' => 0.32,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '-' | '/' => 0.41,
        'm' | 'w' | 'M' | 'W' | '…' | '\u{2e80}'.. => 1.,
        'A'..='Z' => 0.72,
        _ => 0.63,
    }
}
