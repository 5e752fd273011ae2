//! mCRL2's multi-actions, such as `ring|knock(1)`, whose parts have no order.

use std::borrow::Cow;

/// `label` with its parts in ascending order, if it is a multi-action as mCRL2 writes one.
pub fn sorted(label: &str) -> Cow<'_, str> {
    if !label.contains('|') {
        return label.into();
    }
    match parts(label) {
        Some(mut parts) if parts.iter().all(|part| is_action(part)) && !parts.is_sorted() => {
            parts.sort_unstable();
            parts.join("|").into()
        }
        _ => label.into(),
    }
}

/// The parts of `label` between the bars outside parentheses. It is `None` if a parenthesis closes
/// before it opens.
pub fn parts(label: &str) -> Option<Vec<&str>> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (index, c) in label.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.checked_sub(1)?,
            '|' if depth == 0 => {
                parts.push(&label[start..index]);
                start = index + 1;
            }
            _ => {}
        }
    }
    parts.push(&label[start..]);
    Some(parts)
}

/// Whether `text` is a name, perhaps with arguments.
fn is_action(text: &str) -> bool {
    let name = text.split_once('(').filter(|_| text.ends_with(')')).map_or(text, |(name, _)| name);
    name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '\''))
}
