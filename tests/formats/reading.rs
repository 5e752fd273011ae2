//! How the tests of formats say what a text reads as.

use ltsdist::Lts;
use ltsdist::document::{self, Contents, Drawing, Reader};
use ltsdist::unstable::format::notation;

pub fn drawing(name: &str, bytes: impl AsRef<[u8]>) -> Drawing {
    match document::read(name, bytes.as_ref()) {
        Ok(Contents::System(drawing)) => drawing,
        other => panic!("{}\n{other:?}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

/// The system in the notation, on one line, and the warnings.
pub fn read(name: &str, text: &str, marks: bool) -> (String, Vec<String>) {
    let mut reader = Reader::default();
    reader.marks = marks;
    let system = match reader.read(name, text.as_bytes()) {
        Ok(Contents::System(drawing)) => notation::write(&drawing).trim().replace('\n', "; "),
        other => panic!("{text}\n{other:?}"),
    };
    (system, reader.warnings.iter().map(ToString::to_string).collect())
}

/// Each text reads as the notation beside it and has no warning, by the name of its file and by
/// its content alone.
pub fn assert_read(name: &str, cases: &[(&str, &str)]) {
    for &(text, expected) in cases {
        for name in [name, ""] {
            assert_eq!(read(name, text, false), (expected.into(), vec![]), "{text}");
        }
    }
}

/// Each text has one warning, which starts as the string beside it.
pub fn assert_warned(name: &str, cases: &[(&str, &str)]) {
    for (text, start) in cases {
        let (_, warnings) = read(name, text, false);
        assert!(warnings.len() == 1 && warnings[0].starts_with(start), "{text}\n{warnings:?}");
    }
}

pub fn assert_refused(name: &str, cases: &[(&str, &str)]) {
    for (text, start) in cases {
        let message = Lts::read(name, text.as_bytes()).expect_err(text).to_string();
        assert!(message.starts_with(start), "{text}\n{message}");
    }
}
