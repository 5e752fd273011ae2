//! The rows and cells of CSV, as spreadsheets and people write them.

use std::borrow::Cow;

use crate::format::cursor::{Cursor, QUOTES};
use crate::format::error::ParseError;
use crate::format::input::{Input, is_line_end};
use crate::number::Range;

/// The separators, in the order in which they are tried. The comma comes late, because it also
/// occurs in labels and in decimals.
pub const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];
/// How many rows may stand above the header, and are looked at to find the separator.
pub const PREVIEW: usize = 30;
const MAX_COLUMNS: usize = 20_000;

pub struct Cell<'a> {
    /// The input from the start of the cell on.
    pub at: &'a str,
    pub text: Cow<'a, str>,
    /// Whether spaces inside its quotation marks were dropped.
    pub is_trimmed: bool,
}

/// The rows that are not blank. Each has at least one cell.
#[derive(Clone)]
pub struct Rows<'a> {
    cursor: Cursor<'a>,
    separator: char,
}

impl<'a> Rows<'a> {
    /// The rows below the first one that `read_header` accepts, or all if there is none.
    pub fn below_header<H>(
        input: Input<'a>,
        read_header: fn(&[Cell]) -> Option<H>,
    ) -> (Option<H>, Self) {
        let mut cursor = Cursor::new(input);
        // Excel's line `sep=;` is skipped, as the rows themselves show their separator.
        if cursor.eat("sep=") {
            cursor.take_line();
        }
        let candidates = SEPARATORS.map(|separator| Self { cursor, separator });
        for mut rows in candidates.clone() {
            let header = rows.by_ref().take(PREVIEW).flatten().find_map(|row| read_header(&row));
            if header.is_some() {
                return (header, rows);
            }
        }
        let wide_rows =
            |rows: &Self| rows.clone().take(PREVIEW).flatten().filter(|row| row.len() >= 3).count();
        let best =
            candidates.into_iter().rev().max_by_key(wide_rows).filter(|rows| wide_rows(rows) > 0);
        (None, best.unwrap_or(Self { cursor, separator: ',' }))
    }

    /// The rows that [`Rows::below_header`] passed over, with the header.
    pub fn above(&self) -> impl Iterator<Item = Vec<Cell<'a>>> {
        let unread = self.cursor.rest.len();
        let rows = Self { cursor: Cursor::new(self.cursor.input), separator: self.separator };
        rows.take(PREVIEW + 1).flatten().take_while(move |row| row[0].at.len() > unread)
    }

    /// Repairs a row with one cell too many, if a decimal comma split the number in `column`.
    pub fn rejoin_decimal(&self, row: &mut Vec<Cell>, width: usize, column: usize) {
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
        let Some([whole, fraction]) = row.get(column..column + 2) else { return };
        let weight = whole.text.rsplit(':').next().unwrap_or_default();
        if self.separator == ','
            && row.len() == width + 1
            && is_digits(weight.trim_start_matches(['-', '−', ' ']))
            && is_digits(&fraction.text)
        {
            row[column].text = format!("{},{}", whole.text, fraction.text).into();
            row.remove(column + 1);
        }
    }

    /// Repairs a row with one cell too many, if the separator split a range in `column`.
    pub fn rejoin_range(&self, row: &mut Vec<Cell>, width: usize, column: usize) {
        let Some([low, high]) = row.get(column..column + 2).filter(|_| row.len() == width + 1)
        else {
            return;
        };
        let joined = format!("{}{}{}", low.text, self.separator, high.text);
        let weight = joined.trim_start_matches('?').rsplit(':').next().unwrap_or_default();
        if matches!(Range::parse(weight), Ok(Some(_))) {
            row[column].text = joined.into();
            row.remove(column + 1);
        }
    }

    fn row(&mut self) -> Result<Vec<Cell<'a>>, ParseError> {
        let mut row = vec![self.cell()?];
        while self.cursor.take_char() == Some(self.separator) {
            if row.len() == MAX_COLUMNS {
                return Err(self.cursor.input.too_many(self.cursor.rest, MAX_COLUMNS, "columns"));
            }
            row.push(self.cell()?);
        }
        Ok(row)
    }

    fn cell(&mut self) -> Result<Cell<'a>, ParseError> {
        let separator = self.separator;
        let cursor = &mut self.cursor;
        let ends = |c: char| c == separator || is_line_end(c);
        cursor.rest = cursor.rest.trim_start_matches(|c: char| c.is_whitespace() && !ends(c));
        let at = cursor.rest;
        let quoted = quotation(cursor)?;
        let after = *cursor;
        let bare = cursor.take(cursor.rest.find(ends).unwrap_or(cursor.rest.len())).trim();
        let is_trimmed = quoted.as_ref().is_some_and(|text| text.trim() != text);
        let text = match quoted {
            None => unescaped(bare).into(),
            Some(text) if bare.is_empty() => unescaped(text.trim()).to_owned().into(),
            Some(_) => return Err(after.expected("the end of the cell after its quotation mark")),
        };
        Ok(Cell { at, text, is_trimmed })
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Vec<Cell<'a>>, ParseError>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.cursor.rest.is_empty() {
            match self.row() {
                Ok(row) if row.iter().all(|cell| cell.text.is_empty()) => {}
                row => return Some(row),
            }
        }
        None
    }
}

fn quotation(cursor: &mut Cursor) -> Result<Option<String>, ParseError> {
    let start = cursor.rest;
    let Some(closers) = cursor.open_quotation() else { return Ok(None) };
    let mut text = String::new();
    loop {
        match cursor.take_char() {
            None => return Err(cursor.unclosed(start, "quotation mark")),
            Some(c) if closers.contains(&c) && !cursor.eat_any(closers) => return Ok(Some(text)),
            Some(c) => text.push(c),
        }
    }
}

/// Whether a spreadsheet would run `text`, or would once the apostrophes that escape it are gone.
fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

fn unescaped(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}

/// A cell that reads back as `text`, and that a spreadsheet takes for text.
pub fn cell(text: &str) -> String {
    let escape = if is_formula(text) { "'" } else { "" };
    let is_special = |c| SEPARATORS.contains(&c) || QUOTES.contains(&c) || is_line_end(c);
    if text.contains(is_special) || text.contains(char::is_control) {
        format!("\"{escape}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{escape}{text}")
    }
}

/// The number of cells up to the last one that is not empty.
pub fn filled(row: &[Cell]) -> usize {
    row.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
}

/// The first column whose heading is one of the lower-case `names`, whatever its case and
/// punctuation.
pub fn column(header: &[Cell], names: &[&str]) -> Option<usize> {
    header.iter().position(|cell| {
        let letters = cell.text.chars().filter(|c| c.is_alphanumeric());
        names.iter().any(|name| letters.clone().map(|c| c.to_ascii_lowercase()).eq(name.chars()))
    })
}
