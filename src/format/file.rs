//! Opens a file of any format.
//!
//! What a file says is read, or named in a warning, or the file is refused with its cause.

use super::builder::DrawingBuilder;
use super::detect::{Syntax, extension};
use super::document::Contents;
use super::encoding::{decode, misread_word};
use super::error::ParseError;
use super::input::Input;
use super::language::ACCEPTANCE;
use super::limits::{MAX_BYTES, MAX_STATES, MAX_TRANSITIONS};
use super::reader::{Reader, Request};
use super::{aut, ccs, csv, dot, fsm, jflap, json, notation, revision, unsupported};
use crate::drawing::{Arrow, Document, Drawing, Language, State};
use crate::figure::arrange;
use crate::game::Side;
use crate::lts::{self, Lts};
use crate::number::quote;

/// Reads a system in any format of the manual, or a document, in any usual encoding. [`Reader`]
/// also gives the warnings.
///
/// The content decides the format when `name` does not, so pasted text needs no name. A name such
/// as `model.ccs#Spec` or `saved.json#right` chooses one process or one side.
///
/// ```
/// use ltsdist::Format;
/// use ltsdist::document::{Contents, read};
///
/// let Contents::System(clock) = read("", b"Clock = tick:1.Clock;")? else { unreachable!() };
/// assert_eq!(clock.write(Format::Aut)?, "des (0,1,1)\n(0,\"tick:1\",0)\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// At the first fault, and if the system is too large to hold as a drawing.
pub fn read(name: &str, bytes: &[u8]) -> Result<Contents, ParseError> {
    Reader::default().read(name, bytes)
}

impl Lts {
    /// Reads one system as [`read`] does, but draws nothing, so
    /// that an `.aut` file may be far larger. [`Reader`] also gives the
    /// warnings.
    ///
    /// # Errors
    /// At the first fault. A missing label is one, and so is a document of which `name` chooses
    /// no side.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, ParseError> {
        Reader::default().read_lts(name, bytes)
    }
}

impl Reader {
    /// Reads a system or a document as [`read`] does, and keeps the warnings.
    ///
    /// # Errors
    /// At the first fault, and if the system is too large to hold as a drawing.
    pub fn read(&mut self, name: &str, bytes: &[u8]) -> Result<Contents, ParseError> {
        self.warnings.clear();
        let request = &mut Request { reader: self, part: None, wants_one_system: false };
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

    /// Reads one system as [`Lts::read`] does, and keeps the warnings.
    ///
    /// # Errors
    /// At the first fault. A missing label counts as a fault.
    pub fn read_lts(&mut self, name: &str, bytes: &[u8]) -> Result<Lts, ParseError> {
        self.warnings.clear();
        let request = &mut Request { reader: self, part: None, wants_one_system: true };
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
}

/// The result of one format's reader.
#[allow(clippy::large_enum_variant, reason = "it is matched at once and never stored")]
enum Parsed<'a> {
    Lts(Lts),
    Builder(DrawingBuilder<'a>),
    Contents(Contents),
}

struct File<'a> {
    input: Input<'a>,
    syntax: Syntax,
    extension: String,
}

impl<'a> File<'a> {
    /// Checks that the file is text, finds its format, and moves the `#part` of `name` into
    /// `request`.
    fn open<'n>(
        name: &'n str,
        bytes: &[u8],
        text: &'a str,
        request: &mut Request<'n>,
    ) -> Result<Self, ParseError> {
        let name = match name.rsplit_once('#') {
            // In `model#2.ccs` the `#` belongs to the name.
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
        let input = Input::new(text);
        if input.text().is_empty() {
            return Err(refusal("the file is empty".into()));
        }
        if let Some((word, fault)) = misread_word(bytes, input.text()) {
            let cause = format!("{} {fault}; save the file as UTF-8", quote(word));
            request.warn(input.warning(word, cause));
        }
        Ok(Self { input, syntax: Syntax::of(&extension, input), extension })
    }

    fn read(&self, request: &mut Request) -> Result<Parsed<'a>, ParseError> {
        let input = self.input;
        let parsed = self.parse(request);
        // Almost any text can be read as CSV, so CSV without a header may well be something else.
        let is_doubtful = match self.syntax {
            Syntax::Csv => !csv::has_header(input),
            Syntax::Ccs | Syntax::Document | Syntax::Jflap | Syntax::Notation => parsed.is_err(),
            _ => false,
        };
        // `init P;` is a whole specification of mCRL2, and a system in the notation too.
        let is_unmarked = is_doubtful || self.syntax == Syntax::Notation;
        let by_extension = unsupported::by_extension(&self.extension).filter(|_| is_unmarked);
        let by_content = || if is_doubtful { unsupported::by_content(input) } else { None };
        if let Some(advice) = by_extension.or_else(by_content) {
            return Err(refusal(advice.into()));
        }
        if let Some(part) = request.part.filter(|part| !part.is_empty() && parsed.is_ok()) {
            let part = quote(&format!("#{part}"));
            let cause = format!("{part} is ignored, as this file holds one system");
            request.warn(input.warning(input.text(), cause));
        }
        let is_automaton = matches!(self.syntax, Syntax::Dot | Syntax::Fsm | Syntax::Jflap);
        if request.reader.language
            && parsed.is_ok()
            && !is_automaton
            && !input.text().contains(ACCEPTANCE)
        {
            let cause = format!(
                "this format has no accepting states, so the system is read as it is; end each accepted word in a step ‘{ACCEPTANCE}’"
            );
            request.warn(input.warning(input.text(), cause));
        }
        parsed
    }

    fn parse(&self, request: &mut Request) -> Result<Parsed<'a>, ParseError> {
        let input = self.input;
        Ok(match self.syntax {
            Syntax::Aut if request.wants_one_system => {
                Parsed::Lts(aut::read(input, lts::MAX_STATES, usize::MAX)?)
            }
            Syntax::Aut => Parsed::Lts(aut::read(input, MAX_STATES, MAX_TRANSITIONS)?),
            Syntax::Caal => Parsed::Contents(ccs::project::read(input, request)?),
            Syntax::Ccs => Parsed::Contents(ccs::read(input, request)?),
            Syntax::Csv => Parsed::Builder(csv::read(input, request)?),
            Syntax::Document => Parsed::Contents(read_document(input, request)?),
            Syntax::Dot => Parsed::Builder(dot::read(input, request)?),
            Syntax::Fsm => Parsed::Builder(fsm::read(input, request)?),
            Syntax::Jflap => Parsed::Builder(jflap::read(input, request)?),
            Syntax::Notation => Parsed::Builder(notation::read(input)?),
        })
    }
}

/// The whole document, or the side that the name chooses.
fn read_document(input: Input, request: &mut Request) -> Result<Contents, ParseError> {
    let mut document = Document::read(input, &mut request.reader.warnings)?;
    let part = request.part.take();
    let chosen = Side::BOTH.into_iter().find(|side| part == Some(&side.to_string()));
    for side in Side::BOTH.into_iter().filter(|&side| chosen.is_none_or(|chosen| chosen == side)) {
        let drawing = document.drawing(side);
        if let (Some(source), Err(error)) = (&drawing.source, revision::check(drawing)) {
            let text = if source.language == Language::Ccs { "CCS" } else { "text" };
            let cause = format!(
                "the {side} drawing is used, though it is not what its {text} says ({error})"
            );
            request.warn(input.warning(json::find_key(input, &side.to_string()), cause));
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
        // In a drawing an empty label is one that is not typed yet. The label `0` has no action
        // either.
        let label = Some(step.label.to_string()).filter(|label| !label.is_empty());
        Arrow::new(step.from, label.unwrap_or_else(|| "0".into()), step.to)
    });
    Drawing {
        initial: Some(lts.initial()),
        states: (0..lts.state_count()).map(state).collect(),
        transitions: arrows.collect(),
        ..Drawing::default()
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
