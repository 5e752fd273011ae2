//! A system as CSV: one transition a row. A row with only a target is the arrow into the initial
//! state, and a row with only a source is a lone state.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::rows::{Cell, Rows, cell, column, filled};
use crate::drawing::{Arrow, Drawing, Unfinished};
use crate::format::builder::DrawingBuilder;
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::reader::Request;
use crate::format::specification::MayTransitions;
use crate::format::warning::{Warning, listed};
use crate::lts::composed;
use crate::number::{self, Invalid, looks_like_a_range, quote};

const FROM: [&str; 6] = ["from", "source", "src", "fromstate", "sourcestate", "state"];
const TO: [&str; 9] =
    ["to", "target", "destination", "dest", "dst", "tostate", "targetstate", "next", "nextstate"];
const LABEL: [&str; 5] = ["label", "action", "event", "input", "symbol"];
const WEIGHT: [&str; 2] = ["weight", "cost"];
const MODALITY: [&str; 1] = ["modality"];

struct Columns {
    from: usize,
    to: usize,
    label: Option<usize>,
    weight: Option<usize>,
    modality: Option<usize>,
    count: usize,
}

impl Columns {
    const UNNAMED: Self =
        Self { from: 0, to: 1, label: Some(2), weight: None, modality: None, count: 3 };

    fn named(header: &[Cell]) -> Option<Self> {
        let (from, to) = (column(header, &FROM)?, column(header, &TO)?);
        let weight = column(header, &WEIGHT);
        let modality = column(header, &MODALITY);
        let is_spare = |&c: &usize| c != from && c != to && Some(c) != weight;
        let spare = (0..filled(header)).find(is_spare);
        let label = column(header, &LABEL).or(spare.filter(|_| filled(header) == 3));
        // If only one column is left beside the source and the target, it holds the label.
        let modality = modality.filter(|_| modality != label);
        Some(Self { from, to, label, weight, modality, count: header.len() })
    }

    fn is_read(&self, column: usize) -> bool {
        let optional = [self.label, self.weight, self.modality];
        column == self.from || column == self.to || optional.contains(&Some(column))
    }
}

pub fn has_header(input: Input) -> bool {
    Rows::below_header(input, Columns::named).0.is_some()
}

pub fn read<'a>(input: Input<'a>, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
    let (header, rows) = Rows::below_header(input, Columns::named);
    let columns = header.as_ref().unwrap_or(&Columns::UNNAMED);
    let mut builder = DrawingBuilder::new(input);
    let mut may_transitions = MayTransitions::new(request);
    let mut trimmed = None;
    let mut unread = BTreeSet::new();
    for row in rows.clone() {
        let mut row = row?;
        let is_title = header.is_none() && builder.drawing.states.is_empty() && filled(&row) == 1;
        if is_title {
            continue;
        }
        if let Some(number) = columns.weight.or(columns.label) {
            rows.rejoin_range(&mut row, columns.count, number);
            // Without a header, `0,1,2,5` may as well have a column of weights.
            if header.is_some() || row.get(number).is_some_and(|cell| cell.text.contains(':')) {
                rows.rejoin_decimal(&mut row, columns.count, number);
            }
        }
        add_row(input, &mut builder, &mut may_transitions, columns, &row)?;
        for (index, cell) in row.into_iter().enumerate().filter(|(_, cell)| !cell.text.is_empty()) {
            if !columns.is_read(index) {
                unread.insert(index);
            } else if cell.is_trimmed {
                trimmed.get_or_insert(cell);
            }
        }
    }
    may_transitions.finish(input, request);
    request.reader.warnings.extend(warn_of_unread_cells(input, &rows, &unread));
    if let Some(Cell { at, text, .. }) = trimmed {
        let cause =
            format!("spaces at the ends of a cell do not count, so this is {}", quote(&text));
        request.warn(input.warning(at, cause));
    }
    if builder.drawing.states.is_empty() {
        return Err(input.error_at(0, "there is no row of the form ‘from,to,label’"));
    }
    if header.is_none()
        && let Some(cause) = other_column_order(&builder)
    {
        return Err(input.error_at(0, cause));
    }
    builder.assume_initial();
    Ok(builder)
}

/// Warns of the `unread` columns, and of a row above the header that is too wide for a title.
fn warn_of_unread_cells(input: Input, rows: &Rows, unread: &BTreeSet<usize>) -> Vec<Warning> {
    let mut above: Vec<_> = rows.above().collect();
    let header = above.pop().unwrap_or_default();
    let mut warnings = Vec::new();
    if let Some(row) = above.iter().find(|row| filled(row) >= 3) {
        warnings.push(input.warning(row[0].at, "rows above the header are left out"));
    }
    let headings: Vec<&Cell> = unread.iter().filter_map(|&column| header.get(column)).collect();
    if let Some(first) = headings.first() {
        let names = listed(headings.iter().map(|heading| quote(&heading.text)));
        let cause = format!(
            "only ‘from’, ‘to’, ‘label’, ‘weight’ and ‘modality’ are read, and not {names}"
        );
        warnings.push(input.warning(first.at, cause));
    }
    warnings
}

fn add_row<'a>(
    input: Input,
    builder: &mut DrawingBuilder,
    may_transitions: &mut MayTransitions<'a>,
    columns: &Columns,
    row: &[Cell<'a>],
) -> Result<(), ParseError> {
    let needed = [Some(columns.from), Some(columns.to), columns.label];
    if filled(row) > columns.count || needed.into_iter().flatten().any(|c| c >= row.len()) {
        let count = columns.count;
        let found = row.len();
        let advice =
            if found > count { "; put quotes around a label with a separator" } else { "" };
        return Err(
            input.error(row[0].at, format!("expected {count} cells, found {found}{advice}"))
        );
    }
    let given = |column: Option<usize>| row.get(column?).filter(|cell| !cell.text.is_empty());
    let (label, weight) = (given(columns.label), given(columns.weight));
    let mut state = |column: usize| {
        given(Some(column)).map(|cell| builder.state(cell.at, &cell.text, 1)).transpose()
    };
    match (state(columns.from)?, state(columns.to)?, label.or(weight)) {
        (Some(from), Some(to), blamed) => {
            if let Some(weight) = weight.filter(|weight| !looks_like_a_range(&weight.text)) {
                number::require(&weight.text).map_err(|why| input.error(weight.at, why.0))?;
            }
            let parts = Vec::from_iter([label, weight].into_iter().flatten().map(|c| &*c.text));
            let at = blamed.unwrap_or(&row[0]).at;
            let mut label = parts.join(":");
            if let Some(Cell { at, text, .. }) = given(columns.modality) {
                may_transitions
                    .apply_word(at, text, &mut label)
                    .map_err(|why| input.error(at, why.0))?;
            }
            builder.add_transition(at, Arrow::new(from, label, to))
        }
        (None, Some(initial), None) => builder.set_initial(row[columns.to].at, initial),
        (_, None, None) => Ok(()),
        (None, _, Some(_)) => Err(input.error(row[columns.from].at, "the source is missing")),
        (_, None, Some(_)) => Err(input.error(row[columns.to].at, "the target is missing")),
    }
}

/// Why rows without a header probably do not mean from, to, label.
fn other_column_order(builder: &DrawingBuilder) -> Option<&'static str> {
    let [first, others @ ..] = &builder.drawing.transitions[..] else { return None };
    let arrows = || builder.drawing.transitions.iter();
    let sources: FxHashSet<usize> = arrows().map(|arrow| arrow.from).collect();
    let names_source = |label| builder.find(label, 1).is_some_and(|state| sources.contains(&state));
    let is_in_first = |state| state == first.from || state == first.to;
    if others.is_empty() {
        None
    } else if !arrows().any(|arrow| sources.contains(&arrow.to))
        && arrows().any(|arrow| names_source(&arrow.label))
    {
        Some("the third column seems to hold states; add a header such as ‘from,label,to’")
    } else if builder.drawing.initial.is_none()
        && !others.iter().any(|arrow| is_in_first(arrow.from) || is_in_first(arrow.to))
    {
        Some("the first row seems to be a header; name its columns ‘from’, ‘to’ and ‘label’")
    } else {
        None
    }
}

pub fn write(drawing: &Drawing) -> Result<String, Invalid> {
    let initial = drawing.initial.ok_or_else(|| Invalid(Unfinished::NoInitialState.to_string()))?;
    let names = names(drawing)?;
    let mut text = String::from("from,to,label\n");
    if drawing.transitions.first().is_none_or(|first| first.from != initial) {
        text += &format!(",{},\n", names[initial]);
    }
    for Arrow { from, label, to, .. } in &drawing.transitions {
        text += &format!("{},{},{}\n", names[*from], names[*to], cell(label.trim()));
    }
    for state in drawing.lone_states() {
        text += &format!("{},,\n", names[state]);
    }
    // Without a byte-order mark, Excel takes UTF-8 for a local code page.
    Ok(if text.is_ascii() { text } else { format!("\u{feff}{text}") })
}

fn names(drawing: &Drawing) -> Result<Vec<String>, Invalid> {
    let mut taken = FxHashSet::default();
    let cells = drawing.states.iter().map(|state| match state.name.trim() {
        "" => Err(Invalid("in CSV every state needs a name".into())),
        name if taken.insert(composed(name)) => Ok(cell(name)),
        name => Err(Invalid(format!("CSV cannot tell apart two states named {}", quote(name)))),
    });
    cells.collect()
}
