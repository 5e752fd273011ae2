//! The headings and notes of the table of traces, and of the chart beside it.

use ltsdist::Distance;
use ltsdist::document::Document;
use ltsdist_protocol::moves::DrawnMove;
use ltsdist_protocol::play::UnrolledPlay;

use super::names::move_label;

/// What a round's cost is called.
pub fn weight_name(distance: Distance) -> &'static str {
    if distance == Distance::MaxLead { "left − right" } else { "cost" }
}

/// What a round's cost is called after any discount.
pub fn term_name(distance: Distance) -> &'static str {
    if distance == Distance::Discounted { "discounted cost" } else { weight_name(distance) }
}

/// What the running total of the costs is called.
pub fn total_name(distance: Distance) -> &'static str {
    match distance {
        Distance::Discounted => "sum so far",
        Distance::LimitAverage => "mean so far",
        Distance::MaxLead => "lead",
        Distance::Pointwise => "worst so far",
        _ => "value so far",
    }
}

/// What stands in a trace for a move, or for the lack of one.
pub fn trace_entry(document: &Document, drawn: Option<&DrawnMove>) -> String {
    match drawn {
        Some(drawn) if drawn.is_empty() => "stays".into(),
        Some(drawn) => move_label(document, drawn),
        None => "no answer".into(),
    }
}

/// What follows the number of the round `index` at `step`.
pub fn round_note(play: &UnrolledPlay, index: usize, step: usize) -> &'static str {
    let round = &play.rounds[index];
    if index >= play.begun(step) {
        ""
    } else if play.is_decided_by(index, step) {
        match (round.is_ready, round.is_switch) {
            (true, _) => " ready, decides",
            (_, true) => " switch, decides",
            _ => " decides",
        }
    } else if round.is_ready {
        " ready"
    } else if index > 0 && round.path_start == Some(index) {
        " new path"
    } else if round.is_switch {
        " switch"
    } else {
        ""
    }
}
