//! Names and labels that look the same are the same.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// `text` with its accents composed (NFC).
pub fn composed(text: &str) -> Cow<'_, str> {
    // Nothing below the combining marks ever changes.
    if text.chars().all(|c| c < '\u{300}') { text.into() } else { text.nfc().collect() }
}
