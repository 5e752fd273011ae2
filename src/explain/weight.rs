//! Where a round's weight comes from, if two labels and the label distance do not show that.

use crate::game::{Distance, LabelDistance, Options};
use crate::lts::Label;

/// A rule for a round's weight that its two labels do not show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WeightSource {
    /// The table has an entry for the two labels.
    Table,
    /// One label has no number, and so has 0, while the other has one.
    MissingNumber,
}

/// The hidden rule that gives the weight of a left and a right label, if there is one.
pub fn weight_source(labels: [&Label; 2], options: &Options) -> Option<WeightSource> {
    let [left, right] = labels.map(|label| options.read(label).1);
    let has_label_distance = options.distance.uses_label_distance();
    let (table, _) = options.read_table();
    if has_label_distance && table.entries().any(|(a, b, _)| *a == *left && *b == *right) {
        return Some(WeightSource::Table);
    }
    let compares_numbers = match options.distance {
        Distance::MaxLead => true,
        _ => has_label_distance && options.labels != LabelDistance::Mismatch,
    };
    let is_bare = |label: &Label| label.to_string() == label.action();
    let is_missing = left.action() == right.action() && is_bare(&left) != is_bare(&right);
    (compares_numbers && is_missing).then_some(WeightSource::MissingNumber)
}
