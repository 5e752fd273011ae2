//! Where no answer matches a challenge, the label of the other side that comes nearest to it.
//!
//! Two long labels often differ in one word, which is hard to find by eye and may be cut out of a
//! drawing. So it is that word which is named.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use ltsdist::document::Document;
use ltsdist::{Label, Side};
use ltsdist_protocol::moves::DrawnMove;

use super::names::{shortened, state_name};

/// A label with more characters than this is named by the part that differs.
const SHORT: usize = 24;

/// The sentences about the nearest label that the answering side has in `state`. There are none if
/// it has the challenge's label or nothing like it, or if the `shown` answer says it all.
pub fn about_nearest_label(
    document: &Document,
    challenge: &DrawnMove,
    state: usize,
    shown: Option<&DrawnMove>,
) -> Option<String> {
    let label = |made: &DrawnMove| {
        Some(&*document.drawing(made.id.side()).transitions[made.visible?].label)
    };
    let plain = |text| without_modality(document, text);
    let wanted = plain(label(challenge)?);
    let side = challenge.id.side().other();
    let offered = Vec::from_iter(visible_labels(document, side, state).into_iter().map(plain));
    let parsed = wanted.parse::<Label>();
    if offered.iter().any(|other| other.parse() == parsed) {
        return None;
    }
    let shown = shown.and_then(label).map(plain);
    let rank = |&other: &&str| {
        let has_same_head = head(other) == head(wanted);
        // Among labels of one action the engine has shown the one with the nearest weight.
        let is_shown_action = has_same_head && shown == Some(other) && !other.contains('/');
        (is_shown_action, has_same_head, shared_ends(wanted, other).iter().sum::<usize>())
    };
    let nearest = offered.into_iter().min_by_key(|other| Reverse(rank(other)))?;
    let (_, has_same_head, shared) = rank(&nearest);
    if !has_same_head && 2 * shared < wanted.len().min(nearest.len()) {
        return None;
    }

    let state = state_name(document, side, state);
    let opening = format!(" No move from {state} has the challenge’s label. The nearest");
    if [wanted, nearest].iter().all(|text| text.chars().count() <= SHORT) {
        return (shown != Some(nearest)).then(|| format!("{opening} is ‘{nearest}’."));
    }
    let [ours, theirs] = differing_words(wanted, nearest).map(shortened);
    Some(format!("{opening} has ‘{theirs}’ in place of ‘{ours}’."))
}

fn without_modality<'a>(document: &Document, label: &'a str) -> &'a str {
    label.trim().strip_prefix('?').filter(|_| document.settings.modal).unwrap_or(label).trim()
}

/// The visible labels that can follow `state`, after any silent steps.
fn visible_labels(document: &Document, side: Side, state: usize) -> Vec<&str> {
    let is_silent = |label: &str| label.parse().is_ok_and(|it| document.settings.is_silent(&it));
    let mut arrows = Vec::from_iter(&document.drawing(side).transitions);
    arrows.sort_by_key(|arrow| arrow.from);
    let mut labels = Vec::new();
    let mut reached = BTreeSet::from([state]);
    let mut waiting = vec![state];
    while let Some(state) = waiting.pop() {
        let first = arrows.partition_point(|arrow| arrow.from < state);
        for arrow in arrows[first..].iter().take_while(|arrow| arrow.from == state) {
            if !is_silent(&arrow.label) {
                labels.push(&*arrow.label);
            } else if reached.insert(arrow.to) {
                waiting.push(arrow.to);
            }
        }
    }
    labels
}

/// The action of `action:weight`, or the input of a Mealy machine's `input / output`.
fn head(label: &str) -> &str {
    label.split([':', '/']).next().unwrap_or(label).trim_end()
}

/// How many bytes two texts share at their start, and how many more at their end.
fn shared_ends(a: &str, b: &str) -> [usize; 2] {
    fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs.take_while(|(x, y)| x == y).map(|(x, _)| x.len_utf8()).sum()
    }
    let start = shared(a.chars().zip(b.chars()));
    [start, shared(a[start..].chars().rev().zip(b[start..].chars().rev()))]
}

/// The part of each text in which they differ, widened to whole words so that neither is empty.
fn differing_words<'a>(a: &'a str, b: &'a str) -> [&'a str; 2] {
    let is_in_word = char::is_alphanumeric;
    let [start, end] = shared_ends(a, b);
    let (mut before, mut after) = (&a[..start], &a[a.len() - end..]);
    if start + end == a.len().min(b.len()) {
        // One text only adds something, so the word beside the addition is taken along.
        if before.is_empty() {
            after = after.trim_start_matches(|c| !is_in_word(c));
        }
        before = before.trim_end_matches(|c| !is_in_word(c));
    }
    let start = before.trim_end_matches(is_in_word).len();
    let end = after.trim_start_matches(is_in_word).len();
    [a, b].map(|text| &text[start..text.len() - end])
}

#[cfg(test)]
mod tests {
    use crate::narration::phrase::plain_text;
    use crate::narration::rounds::narrate;
    use crate::testing::{document, optimal_play};

    /// What is said of the nearest label when the right side has `offered` against `wanted`.
    fn told(wanted: &str, offered: &[&str]) -> Option<String> {
        let steps = vec!["1 x 2"; offered.len()].join(", ");
        let mut document = document("0 x 1", &format!("{steps}, 0 tau 1"));
        document.left.transitions[0].label = wanted.into();
        for (arrow, &label) in document.right.transitions.iter_mut().zip(offered) {
            arrow.label = label.into();
        }
        document.settings.game = "sim".parse().unwrap();
        document.settings.weak = true;
        let text = plain_text(narrate(&optimal_play(&document), &document, 2));
        let (_, rest) =
            text.split_once(" No move from t0 has the challenge’s label. The nearest ")?;
        Some(rest.split(" This round").next()?.into())
    }

    #[test]
    fn a_misspelled_label_is_named() {
        assert_eq!(told("coffee", &["tea", "cofee", "cocoa"]).unwrap(), "is ‘cofee’.");
        assert_eq!(told("café", &["tea", "cafè"]).unwrap(), "is ‘cafè’.");
    }

    #[test]
    fn nothing_is_added_if_no_label_is_near_or_the_answer_is_the_nearest() {
        assert_eq!(told("coffee", &["tea", "water"]), None);
        assert_eq!(told("coffee", &["cofee", "tea"]), None);
        assert_eq!(told("coffee:2", &["tea", "coffee:3"]), None);
    }

    #[test]
    fn long_labels_are_told_apart_by_the_words_that_differ() {
        let wanted = "Subscribe / Empty__SubAck__Closed";
        let other_input = "UnSubscribe / Empty__SubAck__Closed";
        let cases = [
            ("Subscribe / Empty__PubAck__Closed", "‘PubAck’ in place of ‘SubAck’"),
            ("Subscribe / Empty__SubAck__Closed__Pub", "‘Closed__Pub’ in place of ‘Closed’"),
            ("Subscribe / Empty__SubAck", "‘SubAck’ in place of ‘SubAck__Closed’"),
        ];
        for (offered, words) in cases {
            assert_eq!(told(wanted, &[other_input, offered]), Some(format!("has {words}.")));
        }
    }
}
