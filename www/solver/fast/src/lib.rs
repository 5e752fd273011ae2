//! The solver as the WebAssembly module for large systems, which is built for speed. It also has
//! `compare` and `spectrum` of `ltsdist.js`.

mod library;

pub use ltsdist_solver::respond;
