//! What must hold of every file and every drawing. The property tests and the fuzzer share it.

use std::collections::{HashMap, HashSet};

use ltsdist::document::{self, Contents, Document, Drawing, Reader};
use ltsdist::unstable::drawing::{Source, detach};
use ltsdist::unstable::format::{Remedy, Switch, remedy};
use ltsdist::unstable::format::{notation, revise};
use ltsdist::{Format, Label, Lts, ParseError, decode};
use unicode_normalization::UnicodeNormalization;

const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

/// A file is refused at a place within it, or holds drawings that survive every format.
pub fn check_file(name: &str, bytes: &[u8]) {
    check_warnings(name, bytes);
    match document::read(name, bytes) {
        Err(error) => check_place(&error, bytes),
        Ok(Contents::System(drawing)) => {
            match Lts::read(name, bytes) {
                Ok(lts) => assert_eq!(steps(&lts), steps(&drawing.to_lts().expect("a system"))),
                Err(error) => assert!(drawing.to_lts().is_err(), "{error}"),
            }
            check_drawing(&drawing);
        }
        Ok(Contents::Document(document)) => {
            assert_eq!(Document::from_json(&document.to_json()).as_ref(), Ok(&document));
            check_drawing(&document.left);
            check_drawing(&document.right);
        }
    }
}

/// Warnings are few and lie within the file, and a switch answers all that offer it.
fn check_warnings(name: &str, bytes: &[u8]) {
    for switch in [None, Some(Switch::Marks), Some(Switch::Language)] {
        let mut reader = Reader::default();
        reader.marks = switch == Some(Switch::Marks);
        reader.language = switch == Some(Switch::Language);
        if let Err(error) = reader.read_lts(name, bytes) {
            check_place(&error, bytes);
        }
        assert!(reader.warnings.len() < 20, "{:?}", reader.warnings);
        for warning in &reader.warnings {
            assert!(is_within(bytes, warning.line, warning.column), "{warning}");
            if let Some(Remedy::Switches(offers)) = remedy(warning) {
                assert!(offers.iter().all(|&(offer, _)| Some(offer) != switch), "{warning}");
            }
        }
    }
}

pub fn check_place(error: &ParseError, bytes: &[u8]) {
    assert!(is_within(bytes, error.line, error.column), "{error}");
}

fn is_within(bytes: &[u8], line: usize, column: usize) -> bool {
    let text = decode(bytes).replace("\r\n", "\n");
    let line = text.split(LINE_ENDS).nth(line - 1);
    line.is_some_and(|line| column <= line.chars().count() + 1)
}

/// The text view changes nothing, and whatever is written reads as the same system, with or
/// without a name.
pub fn check_drawing(drawing: &Drawing) {
    let text = notation::write(drawing);
    let [mut revised, mut unchanged] = [drawing.clone(), drawing.clone()];
    detach(&mut unchanged);
    assert_eq!(revise(&mut revised, Source::notation(&text)), Ok(()), "{text}");
    assert_eq!(revised, unchanged, "{text}");
    let original = drawing.to_lts();
    for &format in Format::ALL {
        let written = drawing.write(format);
        assert_eq!(written.is_ok(), fits(drawing, format), "{format:?}: {written:?}\n{text}");
        let Ok(text) = written else { continue };
        for name in [&format!("a.{}", format.extension()), ""] {
            let (original, copy) = match (&original, Lts::read(name, text.as_bytes())) {
                (Ok(original), Ok(copy)) => (original, copy),
                (Err(_), Err(_)) => continue,
                (original, copy) => panic!("{text}\n{original:?} became {copy:?}"),
            };
            assert_eq!(copy.state_count(), original.state_count(), "{text}");
            assert_eq!(shape(&copy), shape(original), "{text}");
        }
    }
}

/// Whether `format` can say what the drawing does, as the manual has it.
fn fits(drawing: &Drawing, format: Format) -> bool {
    let labels = || drawing.transitions.iter().map(|arrow| arrow.label.trim());
    let has_readable_labels = labels().all(|label| label.parse::<Label>().is_ok());
    match format {
        Format::Text => true,
        Format::Dot => has_readable_labels,
        Format::Aut => drawing.to_lts().is_ok() && labels().all(fits_aut),
        Format::Csv => {
            let names = drawing.states.iter().map(|state| state.name.trim().nfc().collect());
            let names: HashSet<String> = names.filter(|name: &String| !name.is_empty()).collect();
            has_readable_labels && drawing.initial.is_some() && names.len() == drawing.states.len()
        }
        other => panic!("{other:?} has no law yet"),
    }
}

/// Whether mCRL2 and we both read the label back as it is.
fn fits_aut(label: &str) -> bool {
    let mut depth = 0;
    let mut parts = vec![String::new()];
    for c in label.chars() {
        depth += i32::from(c == '(') - i32::from(c == ')');
        match parts.last_mut() {
            _ if depth < 0 || c == '"' || LINE_ENDS.contains(&c) => return false,
            Some(part) if c != '|' || depth > 0 => part.push(c),
            _ => parts.push(String::new()),
        }
    }
    !parts.contains(&String::new()) && parts.is_sorted()
}

fn steps(lts: &Lts) -> Vec<(usize, Label, usize)> {
    let all = (0..).map_while(|number| lts.transition(number));
    all.map(|step| (step.from, step.label.clone(), step.to)).collect()
}

/// The transitions, with the states numbered as they are met from the initial one on.
fn shape(lts: &Lts) -> Vec<(usize, Label, usize)> {
    let mut numbers = HashMap::from([(lts.initial(), 0)]);
    let mut number = |state| {
        let next = numbers.len();
        *numbers.entry(state).or_insert(next)
    };
    steps(lts).into_iter().map(|(from, label, to)| (number(from), label, number(to))).collect()
}
