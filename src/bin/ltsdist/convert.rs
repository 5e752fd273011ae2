//! `ltsdist convert`.

use std::path::PathBuf;

use ltsdist::document::{Contents, Document, Drawing};
use ltsdist::unstable::figure::{Figure, Panel, Slide};
use ltsdist::{Format, Side, decode};

use crate::file::{Files, Location, MAX_FILE_BYTES};
use crate::{Failure, output};

/// The most states and transitions in a picture, as routing the arrows takes quadratic time.
const MAX_PICTURED: usize = 2000;

#[derive(clap::Args)]
pub struct Conversion {
    /// A system or a document; FILE#NAME chooses a CCS process, or a document's left or right
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// An .aut, .dot, .csv, .txt, .json, .svg or .tex file; FILE.json#left or #right replaces one
    /// side of a document
    #[arg(value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    files: Files,
}

impl Conversion {
    pub fn run(mut self) -> Result<(), Failure> {
        let source = Location::new(&self.input);
        let target = Location::new(&self.output);
        let contents = self.files.contents(&source)?;
        let with_settings = |contents| {
            let mut document = into_document(contents);
            document.settings.modal |= self.files.modal;
            document
        };
        let text = match (target.extension().as_str(), &target.part) {
            ("json", None) => with_settings(contents).to_json() + "\n",
            ("json", Some(side)) => {
                let document = replace_side(&target, side, into_system(contents))?;
                with_settings(Contents::Document(document)).to_json() + "\n"
            }
            (_, Some(_)) => return Err(target.refusal("only a .json document has sides")),
            ("svg", None) => slide(&source, with_settings(contents))?.to_svg(),
            ("tex" | "tikz", None) => slide(&source, with_settings(contents))?.to_tikz(),
            (extension, None) => {
                let format = format(extension).ok_or_else(|| {
                    target.refusal("OUT must end in .aut, .dot, .csv, .txt, .json, .svg or .tex")
                })?;
                into_system(contents).write(format).map_err(|why| source.refusal(why))?
            }
        };
        Ok(target.write(&text)?)
    }
}

fn format(extension: &str) -> Option<Format> {
    let extension = if extension == "gv" { "dot" } else { extension };
    Format::ALL.iter().copied().find(|format| format.extension() == extension)
}

fn into_document(contents: Contents) -> Document {
    match contents {
        Contents::Document(document) => document,
        Contents::System(drawing) => {
            let mut document = Document::default();
            document.left = drawing;
            document
        }
    }
}

/// The system in the file. Of a document it is the first side that is not empty.
fn into_system(contents: Contents) -> Drawing {
    let Document { left, right, .. } = into_document(contents);
    if left.states.is_empty() {
        return right;
    }
    if !right.states.is_empty() {
        output::complain("warning", "this is the left system; IN#left or IN#right chooses one");
    }
    left
}

fn replace_side(target: &Location, side: &str, drawing: Drawing) -> Result<Document, Failure> {
    let side = Side::BOTH.into_iter().find(|known| known.to_string() == side);
    let side = side.ok_or_else(|| target.refusal("a document's sides are ‘#left’ and ‘#right’"))?;
    let mut document = Document::default();
    if target.path.exists() {
        document = target.parse(MAX_FILE_BYTES, |_, bytes| Document::from_json(&decode(bytes)))?;
    }
    *document.drawing_mut(side) = drawing;
    Ok(document)
}

fn slide(source: &Location, document: Document) -> Result<Slide, Failure> {
    let Document { left, right, title, settings, .. } = document;
    let drawings = [left, right].into_iter().filter(|drawing| !drawing.states.is_empty());
    let panels = drawings.map(|drawing| {
        if drawing.states.len().max(drawing.transitions.len()) > MAX_PICTURED {
            let cause =
                format!("a picture holds at most {MAX_PICTURED} states and transitions each");
            return Err(source.refusal(cause));
        }
        let figure = Figure::of(&drawing).under(&drawing, &settings);
        Ok(Panel::new(&drawing.name, figure, &drawing))
    });
    Ok(Slide { panels: panels.collect::<Result<_, _>>()?, caption: title })
}
