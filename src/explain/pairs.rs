//! The distance between every left and every right state.

use crate::comparison::ends_from;
use crate::game::{Limit, Options, Problem};
use crate::index::ids;
use crate::lts::Lts;
use crate::number::Value;

/// The ends of the distances, with a row for each left state and a column for each right one, for at most
/// `most` states a side.
pub fn pairs(
    left: &Lts,
    right: &Lts,
    options: &Options,
    most: usize,
) -> Result<Vec<Vec<[Value; 2]>>, Limit> {
    let [rows, columns] = [left, right].map(|system| system.state_count().min(most));
    let row = |left| ids(0..columns).map(move |right| [left, right]);
    let starts = Vec::from_iter(ids(0..rows).flat_map(row));
    let ends = ends_from(&Problem::new(left, right, options)?, &starts)?;
    Ok(ends.chunks(columns.max(1)).map(<[_]>::to_vec).collect())
}
