//! The solvers, one for each [`objective`], and the ways from a problem to them.
//!
//! The solver of an objective sees an arena, never a system. [`small`] builds the whole arena,
//! [`large`] as little of it as it can, and [`linear`] and [`sums`] search without one. [`weak`] has
//! the quotients for silent steps. A [`Method`](crate::comparison::Method) chooses between them.
//!
//! A browser optimizes a WebAssembly function only between its calls. So the passes that a solver
//! repeats are `#[inline(never)]`, or they would stay slow inside one long call. What they
//! do for each answer is `#[inline(always)]`.

mod arena_strategy;
mod attractor;
mod discounted;
mod first_mismatch;
mod fractions;
mod functional_graph;
mod guess;
mod integer;
mod journal;
pub(crate) mod large;
mod lead;
mod limit_average;
pub(crate) mod linear;
mod objective;
mod optimistic_iteration;
mod partial;
mod pointwise;
mod quotients;
mod ranks;
pub(crate) mod small;
mod strategies;
mod strategy_iteration;
pub(crate) mod sums;
mod sweep;
#[cfg(test)]
mod tests;
pub(crate) mod weak;

pub use journal::Event;
pub use large::BackEnd;
pub use sums::LAST_STAGE;

pub(crate) use arena_strategy::ArenaStrategy;
pub(crate) use journal::{Entry, Journal};
pub(crate) use objective::solve_arena;
