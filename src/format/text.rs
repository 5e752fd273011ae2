//! From the bytes of a file to lines of text that know their place.

use std::borrow::Cow;

use crate::ParseError;

/// The characters of Windows-1252 from 0x80 to 0x9F. Its others are Unicode's.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text of a file: by its byte-order mark, or else as UTF-8, or else as Windows-1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        Cow::Owned(String::from_utf16_lossy(&units))
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, rest @ ..] | rest @ [1..0x80, 0, 1..0x80, 0, ..] => {
            utf16(rest, u16::from_le_bytes)
        }
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..0x80, 0, 1..0x80, ..] => {
            utf16(rest, u16::from_be_bytes)
        }
        _ => str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().copied().map(windows_1252).collect(), Cow::Borrowed),
    }
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}

/// A line without its ending.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    number: usize,
    pub text: &'a str,
}

impl Line<'_> {
    /// An error at the start of `part`, which is a slice of this line.
    pub fn error(self, part: &str, cause: impl ToString) -> ParseError {
        let offset = part.as_ptr().addr().saturating_sub(self.text.as_ptr().addr());
        let column = 1 + self.text.char_indices().take_while(|(at, _)| *at < offset).count();
        ParseError { line: self.number, column, cause: cause.to_string() }
    }
}

/// The lines that are not blank, whichever way they end.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    // Some tools end a file with EOT or Ctrl+Z.
    let is_trailer = |c: char| c.is_whitespace() || matches!(c, '\u{4}' | '\u{1a}');
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(is_trailer);
    (1..)
        .zip(text.lines().flat_map(|line| line.split('\r')))
        .map(|(number, text)| Line { number, text })
        .filter(|line| !line.text.trim().is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let text = "des café €";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        let marked = format!("\u{feff}{text}");
        let mut files = vec![text.into(), marked.clone().into(), b"des caf\xe9 \x80".to_vec()];
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            files.extend([utf16(text, order), utf16(&marked, order)]);
        }
        for file in files {
            assert_eq!(decode(&file), text);
        }
    }

    #[test]
    fn lines_keep_their_numbers_under_any_ending() {
        let found: Vec<_> =
            lines("a\r\n\r\nb\rc\n \nd\n\u{4}").map(|l| (l.number, l.text)).collect();
        assert_eq!(found, [(1, "a"), (3, "b"), (4, "c"), (6, "d")]);
    }
}
