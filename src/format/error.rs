//! Why a text cannot be read.

use thiserror::Error;

/// A fault at one place in a text.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{line}:{column}: {cause}")]
#[non_exhaustive]
pub struct ParseError {
    /// The line, counted from 1.
    pub line: usize,
    /// The column, in characters and counted from 1.
    pub column: usize,
    /// What is wrong there.
    pub cause: String,
}
