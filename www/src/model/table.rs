//! The label-distance table as a grid to fill in.

use ltsdist::document::Document;
use ltsdist::{Invalid, Label, Side, Table};

/// A longer side would not be filled in by hand.
pub const MAX_LABELS: usize = 40;

/// The labels that the table has on `side`, and then those in use there, each once.
pub fn labels(document: &Document, side: Side) -> Vec<Label> {
    let listed = document.settings.table.entries().map(|(l, r, _)| side.pick(l, r).clone());
    let typed = document.drawing(side).transitions.iter().filter(|t| !t.label.trim().is_empty());
    let mut labels: Vec<Label> = Vec::new();
    for label in listed.chain(typed.filter_map(|arrow| arrow.label.parse::<Label>().ok())) {
        if labels.len() < MAX_LABELS && !labels.contains(&label) {
            // Sorted, since the table's own order changes while it is edited.
            let place = labels.partition_point(|other| other.to_string() < label.to_string());
            labels.insert(place, label);
        }
    }
    labels
}

/// `table` with this entry as `text` gives it. No text means no entry.
pub fn with_entry(
    table: &Table,
    left: &Label,
    right: &Label,
    text: &str,
) -> Result<Table, Invalid> {
    let mut changed = Table::default();
    for (l, r, distance) in table.entries().filter(|&(l, r, _)| (l, r) != (left, right)) {
        changed.insert(l.clone(), r.clone(), distance.clone())?;
    }
    if !text.trim().is_empty() {
        changed.insert(left.clone(), right.clone(), text.parse()?)?;
    }
    Ok(changed)
}
