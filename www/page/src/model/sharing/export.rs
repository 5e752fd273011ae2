//! What can be saved as a file.

use ltsdist::unstable::figure::{Figure, Mark, Panel, Slide};
use ltsdist::{Format, Side};
use ltsdist_protocol::file::Writing;

use crate::model::analysis::marks::Marks;
use crate::model::state::Model;
use crate::narration::names::system_name;
use crate::narration::phrase::plain_text;
use crate::narration::rounds::narrate;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Export {
    Document,
    /// The page itself with the document inside.
    Page,
    System(Side, Format),
    Systems(Picture),
    Round(Picture),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Picture {
    Svg,
    Png,
    Tikz,
}

/// A file to save. `js/files.js` makes a `.png` of SVG and an `.html` of a document.
pub struct File {
    pub name: String,
    /// The document as JSON. It is empty if the file is a picture.
    pub json: String,
    /// What the worker is to write, unless the file is the document itself.
    pub writing: Option<Writing>,
}

impl Export {
    pub fn file(self, model: &Model) -> File {
        let document = model.document();
        let file = |title, extension, json, writing| File {
            name: format!("{}.{extension}", stem(title)),
            json,
            writing,
        };
        match self {
            Self::Document => file(&document.title, "json", document.to_json() + "\n", None),
            Self::Page => file(&document.title, "html", document.to_json(), None),
            Self::System(side, format) => {
                let writing = Writing::System { side, extension: format.extension().into() };
                file(
                    &document.drawing(side).name,
                    format.extension(),
                    document.to_json(),
                    Some(writing),
                )
            }
            Self::Systems(picture) | Self::Round(picture) => {
                let slide = slide(model, matches!(self, Self::Round(_)));
                let (extension, writing) = match picture {
                    Picture::Svg => ("svg", Writing::Svg(slide)),
                    Picture::Png => ("png", Writing::Svg(slide)),
                    Picture::Tikz => ("tex", Writing::Tikz(slide)),
                };
                file(&document.title, extension, String::new(), Some(writing))
            }
        }
    }
}

fn slide(model: &Model, shows_round: bool) -> Slide {
    let document = model.document();
    let mark = |marks: Marks| Mark {
        state: marks.state,
        player: marks.player(),
        transitions: marks.made.map(|made| made.transitions).unwrap_or_default(),
    };
    let panel = |side| Panel {
        mark: Marks::of(&model.analysis, side).filter(|_| shows_round).map(mark),
        ..Panel::new(
            system_name(document, side),
            Figure::clone(&model.editor(side).figure),
            document.drawing(side),
        )
    };
    let caption = match model.analysis.play() {
        Some(play) if shows_round => {
            plain_text(narrate(play, document, model.analysis.playback.step))
        }
        _ => String::new(),
    };
    Slide { panels: Side::BOTH.map(panel).into(), caption }
}

fn stem(title: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = Vec::from_iter(words).join("-").chars().take(60).collect();
    if stem.is_empty() { "ltsdist".into() } else { stem.to_ascii_lowercase() }
}
