//! What a reader is asked to do, beyond reading the text.

use super::warning::Warning;

#[derive(Default)]
pub struct Request<'a> {
    /// What follows the `#` in the file's name. A reader that uses it takes it out, and otherwise
    /// the user is warned that it is ignored.
    pub part: Option<&'a str>,
    /// Whether a file that holds a comparison should give one system all the same.
    pub wants_one_system: bool,
    /// Whether what an automaton marks becomes transitions, and not warnings.
    pub reads_marks: bool,
    /// Whether an automaton stands for the words that it accepts.
    pub reads_language: bool,
    /// Whether the system is a specification, so that what a file marks as may transitions is read.
    pub is_modal: bool,
    /// Whether the drawing of a process keeps its CCS.
    pub keeps_ccs: bool,
    /// Whether a file's other comparisons stay on offer once one is chosen.
    pub is_interactive: bool,
    /// Where the reader reports whatever it guesses or leaves out.
    pub warnings: Vec<Warning>,
}
