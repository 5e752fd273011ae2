//! Names and labels that look the same are the same.

use std::borrow::Cow;

use icu_normalizer::ComposingNormalizerBorrowed;

/// `text` with its accents composed (NFC).
pub fn composed(text: &str) -> Cow<'_, str> {
    // Nothing below the combining marks ever changes.
    if text.chars().all(|c| c < '\u{300}') {
        return text.into();
    }
    ComposingNormalizerBorrowed::new_nfc().normalize(text)
}
