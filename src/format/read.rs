//! Opens a file of any format.
//!
//! What a file says is read, or named in a warning, or the file is refused with its cause.

use super::builder::DrawingBuilder;
use super::detect::{Syntax, extension};
use super::document::Contents;
use super::encoding::{decode, misread_word};
use super::error::ParseError;
use super::limits::{MAX_BYTES, MAX_STATES, MAX_TRANSITIONS};
use super::request::Request;
use super::source::Source;
use super::{aut, ccs, csv, dot, fsm, jflap, json, notation, unsupported};
use crate::drawing::{Arrow, Document, Drawing, State};
use crate::game::Side;
use crate::lts::{self, Lts};
use crate::number::quote;

/// What the file holds. `arrange` places the states of a drawing that was not saved as one.
pub fn contents<'a>(
    name: &'a str,
    bytes: &[u8],
    request: &mut Request<'a>,
    arrange: fn(&mut Drawing),
) -> Result<Contents, ParseError> {
    check_size(bytes)?;
    let text = decode(bytes);
    let file = File::open(name, bytes, &text, request)?;
    let mut contents = match file.read(request)? {
        Parsed::Lts(lts) => Contents::System(drawing_of(&lts)),
        Parsed::Builder(builder) => Contents::System(builder.drawing),
        Parsed::Contents(contents) => contents,
    };
    match &mut contents {
        _ if file.syntax == Syntax::Document => {}
        Contents::System(drawing) => arrange(drawing),
        Contents::Document(Document { left, right, .. }) => {
            arrange(left);
            arrange(right);
        }
    }
    Ok(contents)
}

/// The one system that the file holds or its name chooses.
pub fn system<'a>(
    name: &'a str,
    bytes: &[u8],
    request: &mut Request<'a>,
) -> Result<Lts, ParseError> {
    request.wants_one_system = true;
    let text = decode(bytes);
    let file = File::open(name, bytes, &text, request)?;
    if file.syntax != Syntax::Aut {
        check_size(bytes)?;
    }
    match file.read(request)? {
        Parsed::Lts(lts) => Ok(lts),
        Parsed::Builder(builder) => builder.into_lts(),
        Parsed::Contents(Contents::Document(_)) => Err(no_side(None)),
        Parsed::Contents(Contents::System(drawing)) => drawing
            .to_lts()
            .map_err(|faults| refusal(format!("the system is unfinished: {}", faults[0]))),
    }
}

impl Lts {
    /// Reads one system as [`document::read`](crate::document::read) does, but draws nothing, so
    /// that an `.aut` file may be far larger. [`Reader`](crate::document::Reader) also gives the
    /// warnings.
    ///
    /// # Errors
    /// At the first fault. A missing label is one, and so is a document of which `name` chooses
    /// no side.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, ParseError> {
        system(name, bytes, &mut Request::default())
    }
}

/// What a reader gives.
#[allow(clippy::large_enum_variant, reason = "it is matched at once and never stored")]
enum Parsed<'a> {
    Lts(Lts),
    Builder(DrawingBuilder<'a>),
    Contents(Contents),
}

struct File<'a> {
    source: Source<'a>,
    syntax: Syntax,
    extension: String,
}

impl<'a> File<'a> {
    /// Checks that it is text, finds its format, and moves the part of `name` into `request`.
    fn open<'n>(
        name: &'n str,
        bytes: &[u8],
        text: &'a str,
        request: &mut Request<'n>,
    ) -> Result<Self, ParseError> {
        let name = match name.rsplit_once('#') {
            // In `model#2.ccs` the mark belongs to the name.
            Some((name, part)) if !part.contains(['.', '/', '\\']) => {
                request.part = Some(part);
                name
            }
            _ => name,
        };
        let extension = extension(name);
        if let Some(advice) = unsupported::binary(&extension, bytes, text) {
            return Err(refusal(advice.into()));
        }
        let source = Source::new(text);
        if source.text().is_empty() {
            return Err(refusal("the file is empty".into()));
        }
        if let Some((word, fault)) = misread_word(bytes, source.text()) {
            let cause = format!("{} {fault}; save the file as UTF-8", quote(word));
            request.warnings.push(source.warning(word, cause));
        }
        Ok(Self { source, syntax: Syntax::of(&extension, source), extension })
    }

    fn read(&self, request: &mut Request) -> Result<Parsed<'a>, ParseError> {
        let source = self.source;
        let parsed = self.parse(request);
        // Almost any text has rows and cells.
        let is_doubtful = match self.syntax {
            Syntax::Csv => !csv::has_header(source),
            Syntax::Ccs | Syntax::Jflap | Syntax::Notation => parsed.is_err(),
            _ => false,
        };
        // `init P;` is a whole specification of mCRL2, and a system in the notation too.
        let is_unmarked = is_doubtful || self.syntax == Syntax::Notation;
        let by_extension = unsupported::by_extension(&self.extension).filter(|_| is_unmarked);
        let by_content = || if is_doubtful { unsupported::by_content(source) } else { None };
        if let Some(advice) = by_extension.or_else(by_content) {
            return Err(refusal(advice.into()));
        }
        if let Some(part) = request.part.filter(|part| !part.is_empty()) {
            let part = quote(&format!("#{part}"));
            let cause = format!("{part} is ignored, as this file holds one system");
            request.warnings.push(source.warning(source.text(), cause));
        }
        parsed
    }

    fn parse(&self, request: &mut Request) -> Result<Parsed<'a>, ParseError> {
        let source = self.source;
        Ok(match self.syntax {
            Syntax::Aut if request.wants_one_system => {
                Parsed::Lts(aut::read(source, lts::MAX_STATES, usize::MAX)?)
            }
            Syntax::Aut => Parsed::Lts(aut::read(source, MAX_STATES, MAX_TRANSITIONS)?),
            Syntax::Caal => Parsed::Contents(ccs::project::read(source, request)?),
            Syntax::Ccs => Parsed::Contents(ccs::read(source, request)?),
            Syntax::Csv => Parsed::Builder(csv::read(source, request)?),
            Syntax::Document => Parsed::Contents(read_document(source, request)?),
            Syntax::Dot => Parsed::Builder(dot::read(source, request)?),
            Syntax::Fsm => Parsed::Builder(fsm::read(source, request)?),
            Syntax::Jflap => Parsed::Builder(jflap::read(source, request)?),
            Syntax::Notation => Parsed::Builder(notation::read(source)?),
        })
    }
}

/// The whole document, or the side that the name chooses.
fn read_document(source: Source, request: &mut Request) -> Result<Contents, ParseError> {
    let mut document = Document::read(source, &mut request.warnings)?;
    let part = request.part.take();
    let chosen = Side::BOTH.into_iter().find(|side| part == Some(&side.to_string()));
    for side in Side::BOTH.into_iter().filter(|&side| chosen.is_none_or(|chosen| chosen == side)) {
        if let Err(error) = ccs::check(document.drawing(side)) {
            let cause =
                format!("the {side} drawing is used, though it is not what its CCS says ({error})");
            request.warnings.push(source.warning(json::find_key(source, &side.to_string()), cause));
        }
    }
    match (part, chosen) {
        (None, _) => Ok(Contents::Document(document)),
        (Some(_), Some(side)) => Ok(Contents::System(std::mem::take(document.drawing_mut(side)))),
        (Some(_), None) => Err(no_side(part)),
    }
}

fn no_side(part: Option<&str>) -> ParseError {
    let wrong = part.map(|part| format!(", not {}", quote(part))).unwrap_or_default();
    refusal(format!("a document has two systems; choose ‘#left’ or ‘#right’{wrong}"))
}

fn drawing_of(lts: &Lts) -> Drawing {
    let state = |number| State::unplaced(lts.state_name(number));
    let arrows = (0..).map_while(|number| lts.transition(number)).map(|step| {
        // In a drawing an empty label is one not yet typed, and `0` means the same.
        let label = Some(step.label.to_string()).filter(|label| !label.is_empty());
        Arrow::new(step.from, label.unwrap_or_else(|| "0".into()), step.to)
    });
    Drawing {
        name: String::new(),
        initial: Some(lts.initial()),
        states: (0..lts.state_count()).map(state).collect(),
        transitions: arrows.collect(),
        ccs: None,
    }
}

fn check_size(bytes: &[u8]) -> Result<(), ParseError> {
    if bytes.len() > MAX_BYTES {
        return Err(refusal(format!("the file is larger than {} MiB", MAX_BYTES >> 20)));
    }
    Ok(())
}

/// A fault of the file as a whole.
fn refusal(cause: String) -> ParseError {
    ParseError { line: 1, column: 1, cause }
}
