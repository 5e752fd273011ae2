//! A label-distance table as CSV: `left label, right label, distance`, one pair a line.

use super::text::{Line, lines};
use crate::{Invalid, ParseError, Table};

impl Table {
    /// Reads rows of a left label, a right label and a distance, set apart by commas, semicolons
    /// or tabs. The first row may be a header whose last column is `distance`.
    ///
    /// # Errors
    /// At the first row that has not three fields, or that [`Table::insert`] refuses.
    pub fn from_csv(text: &str) -> Result<Self, ParseError> {
        let mut table = Self::default();
        for (row, line) in lines(text).enumerate() {
            let [left, right, distance] = fields(line)?;
            let is_header = row == 0 && distance.eq_ignore_ascii_case("distance");
            if is_header || [&left, &right, &distance].iter().all(|field| field.is_empty()) {
                continue;
            }
            let at = |field: &str, why: Invalid| {
                line.error(&line.text[line.text.rfind(field).unwrap_or(0)..], why)
            };
            let left = left.parse().map_err(|why| at(&left, why))?;
            let right = right.parse().map_err(|why| at(&right, why))?;
            let value = distance.parse().map_err(|why| at(&distance, why))?;
            table.insert(left, right, value).map_err(|why| at(&distance, why))?;
        }
        Ok(table)
    }
}

/// Commas are tried last, because they also occur in labels and in decimals.
fn fields(line: Line) -> Result<[String; 3], ParseError> {
    let split = |delimiter: u8| {
        let mut format = csv::ReaderBuilder::new();
        format.has_headers(false).delimiter(delimiter).trim(csv::Trim::All);
        let record = format.from_reader(line.text.as_bytes()).into_records().next()?.ok()?;
        // A quoted field that follows a space keeps its quotes, so they are taken off here.
        let bare = |field: &str| {
            field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(field).into()
        };
        record.iter().map(bare).collect::<Vec<String>>().try_into().ok()
    };
    b"\t;,".iter().copied().find_map(split).ok_or_else(|| {
        line.error(line.text, "expected three fields: left label, right label, distance")
    })
}
