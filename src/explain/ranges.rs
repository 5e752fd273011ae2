//! How far the range of a left label sticks out of that of a right one.

use crate::game::{LabelDistance, Options};
use crate::lts::Label;
use crate::number::Value;

/// Two weights of one action, of which at least one is a range.
#[derive(Clone, Debug, PartialEq)]
pub struct Ranges {
    /// The lower and the upper end of the left range. An infinite end is `None`.
    pub left: [Option<Value>; 2],
    /// The lower and the upper end of the right range. An infinite end is `None`.
    pub right: [Option<Value>; 2],
    /// How far the left one reaches below the right one, and how far above.
    pub overhangs: [Value; 2],
}

/// Compares the ranges of two labels. It gives `None` unless the `options` read ranges, the actions
/// are equal, and one label has a range.
pub fn ranges(labels: [&Label; 2], options: &Options) -> Option<Ranges> {
    let [left, right] = labels.map(|label| options.read(label).1);
    if left.action() != right.action() || !left.has_range() && !right.has_range() {
        return None;
    }
    let ends = |label: &Label| label.ends().map(|end| end.cloned().map(Value::of));
    let overhangs = LabelDistance::overhangs(&left, &right);
    Some(Ranges { left: ends(&left), right: ends(&right), overhangs })
}
