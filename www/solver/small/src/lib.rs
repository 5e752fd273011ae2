//! The solver as the WebAssembly module that every page loads, which is built for size.
//!
//! This is a crate of its own because Cargo optimizes a module as a whole only if no other crate can
//! depend on it.

pub use ltsdist_solver::respond;
