//! The distance between every left and every right state.

use crate::comparison::values_from;
use crate::game::{Limit, Options, Problem};
use crate::index::ids;
use crate::lts::Lts;
use crate::number::Value;
use crate::solve::sums;

/// The distances, with a row for each left state and a column for each right one, for at most
/// `most` states a side.
pub fn pairs(
    left: &Lts,
    right: &Lts,
    options: &Options,
    most: usize,
) -> Result<Vec<Vec<Value>>, Limit> {
    let [rows, columns] = [left, right].map(|system| system.state_count().min(most));
    let row = |left| ids(0..columns).map(move |right| [left, right]);
    let starts = Vec::from_iter(ids(0..rows).flat_map(row));
    let values = values_from(Problem::new(left, right, options)?, &starts)?;
    Ok(values.chunks(columns.max(1)).map(<[Value]>::to_vec).collect())
}

/// The interval for each pair of states in a linear game whose weights add up. The values of its
/// `counterpart` are the first upper ends.
pub fn pair_intervals(
    left: &Lts,
    right: &Lts,
    counterpart: &Options,
    most: usize,
) -> Result<Vec<Vec<[Value; 2]>>, Limit> {
    let bounds = pairs(left, right, counterpart, most)?;
    Ok(sums::pair_intervals(&Problem::new(left, right, counterpart)?, bounds))
}
