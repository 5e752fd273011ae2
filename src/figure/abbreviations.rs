//! Short forms of long names and labels, in which different texts never look the same.
//!
//! A long text keeps its start and its end, where a weight stands. If other texts have the same two
//! ends, it also keeps the part of its middle in which they differ.

use std::collections::{BTreeMap, BTreeSet};

use crate::drawing::{Document, Drawing};

/// The most characters that a drawing shows of a text that has no look-alike.
const SHORT: usize = 32;
/// The most characters that count as a whole text. TeX could not set a much longer one.
const WHOLE: usize = 1000;
/// How many of the characters come from the end of the text.
const END: usize = 10;
/// Comparing more texts than this would slow down each step of a play, so these are shown whole.
const MAX_COMPARED: usize = 10_000;
/// How often the part that differs is shortened in turn.
const MAX_DEPTH: usize = 3;

/// How to show the names and labels of some drawings that are seen together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abbreviations {
    longest: usize,
    /// The short form of each text that has the same two ends as another.
    look_alikes: BTreeMap<String, String>,
}

impl Abbreviations {
    /// Shortens each long text without regard to any other.
    pub const PLAIN: Self = Self { longest: SHORT, look_alikes: BTreeMap::new() };
    /// Keeps texts whole.
    pub const NONE: Self = Self { longest: WHOLE, look_alikes: BTreeMap::new() };

    /// The short forms for both drawings of a document. A label that looks like one on the other
    /// side would make a mismatch look like a match.
    pub fn in_document(document: &Document) -> Self {
        Self::of([&document.left, &document.right])
    }

    /// The short forms that tell all names and labels of the `drawings` apart.
    pub fn of<'a>(drawings: impl IntoIterator<Item = &'a Drawing>) -> Self {
        Self::among(drawings.into_iter().flat_map(|drawing| {
            let names = drawing.states.iter().map(|state| &state.name);
            names.chain(drawing.transitions.iter().map(|arrow| &arrow.label))
        }))
    }

    /// The short forms that tell the `texts` apart.
    pub fn among(texts: impl Iterator<Item = impl AsRef<str>>) -> Self {
        let texts: Vec<_> = texts.take(MAX_COMPARED + 1).collect();
        if texts.len() > MAX_COMPARED {
            return Self::NONE;
        }
        let texts = texts.iter().map(|text| text.as_ref().trim());
        Self { longest: SHORT, look_alikes: told_apart(texts, MAX_DEPTH) }
    }

    /// The form in which `document` shows `text`. It is quick unless the text is long.
    pub fn shorten_in(document: &Document, text: &str) -> String {
        let is_long = split(text, SHORT).is_some();
        if is_long { Self::in_document(document) } else { Self::PLAIN }.shorten(text)
    }

    /// The form in which `text` is shown.
    pub fn shorten(&self, text: &str) -> String {
        let text = text.trim();
        self.look_alikes.get(text).cloned().unwrap_or_else(|| without_middle(text, self.longest))
    }
}

fn without_middle(text: &str, longest: usize) -> String {
    split(text, longest).map_or_else(|| text.into(), |[start, _, end]| format!("{start}…{end}"))
}

/// The start, the middle and the end of a text that has more than `longest` characters.
fn split(text: &str, longest: usize) -> Option<[&str; 3]> {
    text.chars().nth(longest)?;
    let (middle, _) = text.char_indices().nth(longest - END - 1)?;
    let (end, _) = text.char_indices().nth_back(END - 1)?;
    Some([&text[..middle], &text[middle..end], &text[end..]])
}

/// A short form for each of the `texts` that has the same two ends as another.
fn told_apart<'a>(texts: impl Iterator<Item = &'a str>, depth: usize) -> BTreeMap<String, String> {
    let mut groups = BTreeMap::<_, BTreeSet<&str>>::new();
    for [start, middle, end] in texts.filter_map(|text| split(text, SHORT)) {
        groups.entry((start, end)).or_default().insert(middle);
    }
    let mut forms = BTreeMap::new();
    for ((start, end), middles) in groups.into_iter().filter(|(_, middles)| middles.len() > 1) {
        let before = shared_bytes(middles.iter().map(|middle| middle.chars()));
        let after = shared_bytes(middles.iter().map(|middle| middle[before..].chars().rev()));
        let differing = |middle: &'a str| &middle[before..middle.len() - after];
        let inner = (depth > 0).then(|| {
            let parts: Vec<&str> = middles.iter().copied().map(differing).collect();
            told_apart(parts.into_iter(), depth - 1)
        });
        let [left, right] = [before, after].map(|bytes| if bytes > 0 { "…" } else { "" });
        for middle in middles {
            let part = differing(middle);
            let part = inner.as_ref().map_or_else(
                || part.into(),
                |inner| inner.get(part).cloned().unwrap_or_else(|| without_middle(part, SHORT)),
            );
            forms.insert([start, middle, end].concat(), [start, left, &part, right, end].concat());
        }
    }
    forms
}

/// The length of what all `texts` begin with and can do without. The word in which they start to
/// differ is not part of it, unless that word is long.
fn shared_bytes(mut texts: impl Iterator<Item = impl Iterator<Item = char>>) -> usize {
    const LONGEST_WORD: usize = 12;
    let mut shared: Vec<char> = texts.next().into_iter().flatten().collect();
    for text in texts {
        shared.truncate(text.zip(&shared).take_while(|(own, other)| own == *other).count());
    }
    let word = shared.iter().rev().take(LONGEST_WORD).take_while(|c| c.is_alphanumeric()).count();
    let left_out = &shared[..shared.len() - word];
    // An ellipsis is as wide as two characters.
    if left_out.len() > 2 { left_out.iter().map(|c| c.len_utf8()).sum() } else { 0 }
}
