//! Why there is no value yet.

use ltsdist::unstable::budget::Progress;
use ltsdist_protocol::response::Refusal;

pub fn about_refusal(refusal: &Refusal) -> String {
    match refusal {
        Refusal::Unfinished(side) => format!("Not solved: the {side} system is unfinished."),
        Refusal::Limit(limit) => format!("Not solved: {limit}."),
        Refusal::Failure(message) => format!("Not solved: {message}."),
    }
}

/// What the engine is doing, in the words of the command line.
pub fn about_progress(progress: Option<Progress>) -> String {
    progress.map(|progress| progress.to_string()).unwrap_or_default()
}
