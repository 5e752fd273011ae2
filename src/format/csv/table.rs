//! A label-distance table as CSV: `left label, right label, distance`, one pair a line.

use super::rows::{Cell, Rows, column, filled};
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::game::Table;
use crate::number::Invalid;

impl Table {
    /// Reads rows of a left label, a right label and a distance, set apart by commas, semicolons
    /// or tabs. A header that has a column `distance` may put them in another order.
    ///
    /// # Errors
    /// At the first row that has not three fields, or that [`Table::insert`] refuses.
    pub fn from_csv(text: &str) -> Result<Self, ParseError> {
        let input = Input::new(text);
        let (header, rows) = Rows::below_header(input, read_header);
        let (columns, width) = header.unwrap_or(([0, 1, 2], 3));
        let mut table = Self::default();
        for row in rows.clone() {
            let mut row = row?;
            rows.rejoin_decimal(&mut row, width, columns[2]);
            let cells = columns.map(|column| row.get(column).filter(|cell| !cell.text.is_empty()));
            let ([Some(left), Some(right), Some(distance)], true) = (cells, filled(&row) <= width)
            else {
                let cause = "expected three fields: left label, right label, distance";
                return Err(input.error(row[0].at, cause));
            };
            let blame = |cell: &Cell, why: Invalid| input.error(cell.at, why.0);
            let left = left.text.parse().map_err(|why| blame(left, why))?;
            let right = right.text.parse().map_err(|why| blame(right, why))?;
            let value = distance.text.parse().map_err(|why| blame(distance, why))?;
            table.insert(left, right, value).map_err(|why| blame(distance, why))?;
        }
        Ok(table)
    }
}

/// The columns of the left label, the right label and the distance, and the number of all columns.
fn read_header(row: &[Cell]) -> Option<([usize; 3], usize)> {
    let distance = column(row, &["distance"])?;
    // In a row of data, `distance` is a label and the third cell a number.
    if row.get(2)?.text.parse::<crate::number::Value>().is_ok() {
        return None;
    }
    let named = column(row, &["left", "leftlabel", "from"])
        .zip(column(row, &["right", "rightlabel", "to"]));
    let mut others = (0..row.len()).filter(|&other| other != distance);
    let (left, right) = named.or_else(|| others.next().zip(others.next()))?;
    Some(([left, right, distance], row.len()))
}
