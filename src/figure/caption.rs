//! The size of a text.

use super::plane::Point;

/// The size of names and labels.
pub const FONT_SIZE: f64 = 16.;

/// A name or a label as it is shown.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Caption {
    /// A very long text loses its middle, so that a weight at its end stays.
    pub text: String,
    /// Its width and height.
    pub size: Point,
}

impl Caption {
    const LONGEST: usize = 32;

    /// `text` on one line.
    pub fn new(text: &str) -> Self {
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let mut shown: Vec<char> = text.trim().chars().map(printable).collect();
        if shown.len() > Self::LONGEST {
            shown.splice(Self::LONGEST - 11..shown.len() - 10, ['…']);
        }
        let width = shown.iter().copied().map(advance).sum::<f64>().max(1.);
        Self { text: shown.into_iter().collect(), size: Point::new(width, 1.15) * FONT_SIZE }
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
