//! The distance between every left and every right state.

use crate::game::Problem;
use crate::game::arena::PositionId;
use crate::index::{Id, ids};
use crate::solve::{Journal, Situation};
use crate::{Limit, Lts, Options, Value};

/// A row for each left state and a column for each right one, for at most `most` states a side.
pub fn pairs(
    left: &Lts,
    right: &Lts,
    options: &Options,
    most: usize,
) -> Result<Vec<Vec<Value>>, Limit> {
    let [rows, columns] = [left, right].map(|system| system.state_count().min(most));
    let starts = ids(0..rows).flat_map(|row| ids(0..columns).map(move |column| (row, column)));
    let problem = Problem { left: left.clone(), right: right.clone(), options: options.clone() };
    let reduction = problem.reduce_from(starts)?;
    let mut solved = crate::solve::solve(&reduction.arena, options, &mut Journal::default())?;
    let mut value = |start| solved.value(&Situation::at(PositionId::new(start)));
    (0..rows).map(|row| (row * columns..).take(columns).map(&mut value).collect()).collect()
}
