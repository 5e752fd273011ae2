//! The solver's worker. It keeps the latest solution and responds to requests about it.

mod contest;
mod crossings;
mod entry;
mod explanation;
mod findings;
mod game;
mod graph;
mod graph_layout;
mod memory;
mod named_games;
mod play;
mod spectrum;
mod topics;

pub use entry::respond;
pub use memory::memory_of_a_tab;
pub use topics::solve_and_respond;
