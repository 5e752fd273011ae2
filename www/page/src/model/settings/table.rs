//! The label-distance table as a grid to fill in.

use ltsdist::document::Document;
use ltsdist::unstable::explain::Number;
use ltsdist::{Invalid, Label, Options, Side, Table};

/// Nobody would fill in a grid with more labels on a side than this.
pub const MAX_LABELS: usize = 40;

/// The labels that the table has on `side`, and the visible ones in use there, each once.
pub fn labels(document: &Document, side: Side) -> Vec<Label> {
    let listed = document.settings.table.entries().map(|(l, r, _)| side.pick(l, r).clone());
    let typed = document.drawing(side).transitions.iter().filter(|t| !t.label.trim().is_empty());
    let mut labels: Vec<Label> = Vec::new();
    let used = typed.filter_map(|arrow| arrow.label.parse::<Label>().ok());
    for label in listed.chain(used.filter(|label| !document.settings.is_silent(label))) {
        if labels.len() < MAX_LABELS && !labels.contains(&label) {
            labels.push(label);
        }
    }
    // The table's own order changes while it is edited.
    labels.sort_by_key(Label::to_string);
    labels
}

/// The text of an entry, which is empty if there is none.
pub fn entry(table: &Table, left: &Label, right: &Label) -> String {
    let found = table.entries().find(|&(l, r, _)| (l, r) == (left, right));
    found.map(|(.., distance)| distance.to_string()).unwrap_or_default()
}

/// The distance that two labels have without an entry.
pub fn by_rule(settings: &Options, left: &Label, right: &Label) -> Number {
    Number::new(&Table::default().distance(settings.labels, left, right))
}

/// Returns `table` with the distance between two labels set to `text`. An empty text removes the
/// entry.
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
