//! Generates a drawing from its source, in any language, and keeps what was placed by hand.

use super::error::ParseError;
use super::input::Input;
use super::{ccs, notation};
use crate::drawing::{Drawing, Language, Source};
use crate::figure::arrange;
use crate::number::quote;

/// Makes `drawing` show `source` and keep it. States and arrows keep their places where they can.
///
/// A text is not kept if the drawing is written as exactly that text anyway. The document then
/// stays readable for earlier releases.
///
/// # Errors
/// At the first fault in the text. The drawing then keeps the text, and shows its old system.
pub fn revise(drawing: &mut Drawing, source: Source) -> Result<(), ParseError> {
    let generated = generate(drawing, &source);
    drawing.source = Some(source);
    let mut revised = Drawing { source: drawing.source.clone(), ..generated? };
    if revised != *drawing {
        arrange(&mut revised);
    }
    let is_implied = |source: &Source| {
        source.language == Language::Notation && source.text == notation::write(&revised)
    };
    if revised.source.as_ref().is_some_and(is_implied) {
        revised.source = None;
    }
    *drawing = revised;
    Ok(())
}

/// Checks that the drawing is the system that its source says, if it has a source.
///
/// # Errors
/// At the first fault in the text, or at its start if the two differ.
pub fn check(drawing: &Drawing) -> Result<(), ParseError> {
    let Some(source) = &drawing.source else { return Ok(()) };
    if drawing.is_same_system(&generate(drawing, source)?) {
        return Ok(());
    }
    let cause = match source.language {
        Language::Ccs => format!("the drawing differs from the process {}", quote(&source.process)),
        Language::Notation => "the drawing differs from the text".into(),
    };
    Err(Input::new(&source.text).error_at(0, cause))
}

/// The text to edit beside a drawing: its source, or else the drawing in the text notation.
pub fn editable_source(drawing: &Drawing) -> Source {
    drawing.source.clone().unwrap_or_else(|| Source::notation(notation::write(drawing)))
}

/// The language of a text that is being typed, and was in the language `previous` before.
///
/// A text with faults may look like neither language. It stays CCS until it has a transition of
/// the text notation.
pub fn language_of(text: &str, previous: Language) -> Language {
    let has_transition =
        || notation::read(Input::new(text)).is_ok_and(|read| !read.drawing.transitions.is_empty());
    let is_ccs = ccs::recognizes(text) || (previous == Language::Ccs && !has_transition());
    if is_ccs { Language::Ccs } else { Language::Notation }
}

/// The drawing that `source` describes, with the layout of `old`. New states have no place yet.
fn generate(old: &Drawing, source: &Source) -> Result<Drawing, ParseError> {
    match source.language {
        Language::Ccs => ccs::generate(old, source),
        Language::Notation => notation::generate(old, &source.text),
    }
}
