//! The worker for files. It reads and writes them, and generates drawings from CCS.

pub mod ccs;
mod open;
mod write;
