//! From the bytes of a file to its text.

use std::borrow::Cow;

/// The characters of Windows-1252 from 0x80 to 0x9F. Its other bytes are their own code points.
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
        _ => str::from_utf8(bytes).map_or_else(|_| not_utf8(bytes).into(), Cow::Borrowed),
    }
}

/// The first word of a file's `text` that was probably decoded wrongly, and why.
pub fn misread_word<'a>(bytes: &[u8], text: &'a str) -> Option<(&'a str, &'static str)> {
    if text.is_ascii() || str::from_utf8(bytes).is_ok() {
        return None;
    }
    let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let is_unicode = matches!(
        bytes,
        [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, ..] | [_, 0, ..]
    );
    if is_unicode {
        let word = words.find(|word| word.contains(char::REPLACEMENT_CHARACTER))?;
        Some((word, "has bytes that are no character"))
    } else {
        let word = words.find(|word| !looks_western(word))?;
        Some((word, "is read as Windows-1252, but does not look Western"))
    }
}

/// Western words are mostly ASCII. Other alphabets turn into runs of accented letters, or into
/// symbols between letters.
fn looks_western(word: &str) -> bool {
    const SHORT_WORDS: [&str; 8] = ["à", "À", "è", "È", "é", "É", "å", "Å"];
    const PUNCTUATION: &str = "€£§°µ·×÷«»¡¿ªº©®±²„“”‘’´–—…•\u{a0}";
    let is_accented = |c: char| c.is_alphabetic() && !c.is_ascii() && !PUNCTUATION.contains(c);
    let has_run = word.split(|c| !is_accented(c)).any(|run| run.chars().count() > 2);
    let has_symbol =
        word.chars().any(|c| !c.is_ascii() && !is_accented(c) && !PUNCTUATION.contains(c));
    let has_only_accents =
        !word.is_empty() && word.chars().all(is_accented) && !SHORT_WORDS.contains(&word);
    !(has_run || has_symbol || has_only_accents)
}

/// A file that is UTF-8 but for a few stray bytes keeps its other characters.
fn not_utf8(bytes: &[u8]) -> String {
    let non_ascii = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let valid: usize = bytes.utf8_chunks().map(|chunk| non_ascii(chunk.valid())).sum();
    let invalid: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    if valid <= invalid {
        return bytes.iter().copied().map(windows_1252).collect();
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().copied().map(windows_1252));
    }
    text
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(byte.into())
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
    fn a_stray_byte_spoils_nothing_else() {
        assert_eq!(decode(b"caf\xc3\xa9 th\xc3\xa9 \x80"), "café thé €");
    }
}
