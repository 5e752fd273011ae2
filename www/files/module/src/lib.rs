//! The worker for files as a WebAssembly module.
//!
//! This is a crate of its own because Cargo optimizes a module as a whole only if no other crate can
//! depend on it, and the tests of the page depend on `ltsdist_files`.

use ltsdist_files as _;
