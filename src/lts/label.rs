//! Labels: an action and a weight.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::{fmt, str::FromStr};

use dashu_ratio::RBig;

use super::unicode::composed;
use crate::number::{self, Invalid, Range, looks_like_a_range};

/// An action and an exact weight, such as `close`, `train:60`, `2.5` or `pay:-1/3`.
///
/// A label displays as it was written and compares by what it means:
///
/// ```
/// # use ltsdist::Label;
/// assert_eq!("a:0.50".parse::<Label>()?, "a:1/2".parse()?);
/// assert_eq!("b".parse::<Label>()?, "b:0".parse()?);
/// # Ok::<(), ltsdist::Invalid>(())
/// ```
#[derive(Clone, Debug)]
pub struct Label {
    text: Arc<str>,
    action_length: usize,
    weight: RBig,
    /// The range that takes the place of `weight` in a label [of a specification](Self::specified).
    /// It has more than one member.
    range: Option<Box<Range>>,
}

/// Whether a specification requires a transition or only allows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Modality {
    Must,
    May,
}

impl Label {
    /// The text before the weight. It is empty if the label is only a number.
    pub fn action(&self) -> &str {
        &self.text[..self.action_length]
    }

    /// Whether the action is the usual name of a silent step.
    pub(crate) fn is_tau(&self) -> bool {
        matches!(self.action(), "tau" | "τ")
    }

    /// Whether the action is `name`, perhaps with data after it, as in `r1(d1)` or `G !TRUE`.
    pub(crate) fn is_hidden_by(&self, name: &str) -> bool {
        let name = composed(name.trim());
        let data = self.action().strip_prefix(&*name).filter(|_| !name.is_empty());
        data.is_some_and(|data| data.chars().next().is_none_or(|c| c == '(' || c.is_whitespace()))
    }

    pub(crate) fn weight(&self) -> &RBig {
        &self.weight
    }

    /// The label of a silent move.
    pub(crate) fn tau() -> Self {
        Self { text: "tau".into(), action_length: "tau".len(), weight: RBig::ZERO, range: None }
    }

    /// Reads the label as a specification does: `?` makes a may transition and is no part of the
    /// label, and the weight can be a range.
    pub(crate) fn specified(&self) -> Result<(Modality, Self), Invalid> {
        let (modality, text) = match self.text.strip_prefix('?') {
            Some(rest) => (Modality::May, rest.trim_start()),
            None => (Modality::Must, &*self.text),
        };
        let (action, weight) = split(text);
        let Some(range) = Range::parse(weight)? else { return Ok((modality, text.parse()?)) };
        let (weight, range) = match range.number() {
            Some(number) => (number.clone(), None),
            None => (RBig::ZERO, Some(Box::new(range))),
        };
        Ok((modality, Self { text: text.into(), action_length: action.len(), weight, range }))
    }

    /// Whether a specification would read more in this label than an action and a number.
    pub(crate) fn looks_specified(&self) -> bool {
        self.text.starts_with('?') || looks_like_a_range(split(&self.text).1)
    }

    pub(crate) fn has_range(&self) -> bool {
        self.range.is_some()
    }

    /// The least and the greatest weight that the label allows. An infinite end is `None`.
    pub(crate) fn ends(&self) -> [Option<&RBig>; 2] {
        match &self.range {
            Some(range) => [range.low.as_ref(), range.high.as_ref()],
            None => [Some(&self.weight); 2],
        }
    }

    /// Whether `other` allows each weight that this label does, whatever their actions.
    pub(crate) fn has_weights_within(&self, other: &Self) -> bool {
        let [low, high] = self.ends();
        let [floor, ceiling] = other.ends();
        floor.is_none_or(|floor| low.is_some_and(|low| floor <= low))
            && ceiling.is_none_or(|ceiling| high.is_some_and(|high| high <= ceiling))
    }

    /// Whether `other` allows all that this label does. Without ranges, they are then equal.
    pub(crate) fn refines(&self, other: &Self) -> bool {
        self.action() == other.action() && self.has_weights_within(other)
    }
}

impl FromStr for Label {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let text = &*composed(text.trim());
        let (action, weight) = split(text);
        let (action, weight) = match number::parse(weight)? {
            Some(weight) => (action, weight),
            None => (text, RBig::ZERO),
        };
        Ok(Self { text: text.into(), action_length: action.len(), weight, range: None })
    }
}

/// The action and the weight, if what follows the last colon is a weight.
fn split(text: &str) -> (&str, &str) {
    let (action, weight) = text.rsplit_once(':').unwrap_or(("", text));
    (action.trim_end(), weight.trim_start())
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        self.action() == other.action() && self.weight == other.weight && self.range == other.range
    }
}

impl Eq for Label {}

impl Hash for Label {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.action(), &self.weight, &self.range).hash(state);
    }
}

crate::number::serde_as_text!(Label);

/// Whether a specification takes the text of a label for that of a may transition.
pub fn is_may(label: &str) -> bool {
    label.trim_start().starts_with('?')
}

/// The text of the label with the other modality.
pub fn with_other_modality(label: &str) -> String {
    label.trim_start().strip_prefix('?').map_or_else(|| format!("?{label}"), String::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_weight_is_the_number_after_the_last_colon() {
        let labels = [
            ("close", "close", "0"),
            ("train:60", "train", "60"),
            ("2.5", "", "5/2"),
            ("pay : -1/3", "pay", "-1/3"),
            ("a:b:1", "a:b", "1"),
            ("a:1:b", "a:1:b", "0"),
            ("a:", "a:", "0"),
            ("G !TRUE", "G !TRUE", "0"),
            ("", "", "0"),
        ];
        for (text, action, weight) in labels {
            let label: Label = text.parse().unwrap();
            assert_eq!((label.action(), label.weight.to_string().as_str()), (action, weight));
            assert_eq!(label.to_string(), text);
        }
    }

    #[test]
    fn a_specification_reads_a_question_mark_and_a_range() {
        let specified = |text: &str| text.parse::<Label>().unwrap().specified().unwrap();
        let labels = [
            ("?a", Modality::May, "a"),
            ("? a:2", Modality::May, "a:[2,2]"),
            ("?0.5", Modality::May, "1/2"),
            ("a?", Modality::Must, "a?:0"),
            ("a : [1,5; 2]", Modality::Must, "a:[3/2,2]"),
            ("?[60,∞)", Modality::May, "[60,inf]"),
        ];
        for (text, modality, same) in labels {
            assert_eq!(specified(text), (modality, specified(same).1), "{text}");
        }
        assert_eq!(specified("??a").1.action(), "?a");
        assert_eq!(specified("a:b:[1,2]").1.action(), "a:b");
        assert_ne!(specified("a:[0,1]").1, specified("a").1);
    }
}
