//! How much a file may hold.

pub const MAX_STATES: usize = 250_000;
pub const MAX_TRANSITIONS: usize = 1_000_000;
/// The most bytes in a file. Its names and its labels each have the same limit, since a default in
/// DOT can give one long text to many states.
pub const MAX_BYTES: usize = 64 << 20;
/// How deep brackets may nest. It bounds the recursion of every reader.
pub const MAX_NESTING: usize = 100;
