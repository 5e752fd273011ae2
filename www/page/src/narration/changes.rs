//! The words beside the transitions on which the value rests, and beside the plot of one weight.

use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist::unstable::explain::{End, Parameter, Sample};
use ltsdist::unstable::figure::Abbreviations;
use ltsdist_protocol::explanation::Changes;

use super::names::state_name;

pub fn introduction(changes: &Changes) -> String {
    let subject = if changes.value.is_interval() { "lower end" } else { "distance" };
    if changes.supports.is_empty() {
        return format!("The {subject} is 0, so no transition is to blame.");
    }
    let advice = match changes.plot {
        Some(_) => "Choose one to vary its weight.",
        None if changes.supports.iter().all(|support| support.is_answered) => {
            "No weight helps: they meet other actions, at a cost that the settings fix."
        }
        None => "No weight helps: the other side has no move there that can answer.",
    };
    format!("In the optimal play, the {subject} rests on these transitions. {advice}")
}

/// A transition as `t1 –train:58→ t2`, or nothing if the drawing no longer has it.
pub fn transition_name(document: &Document, side: Side, transition: usize) -> String {
    let Some(arrow) = document.drawing(side).transitions.get(transition) else {
        return String::new();
    };
    let [from, to] = [arrow.from, arrow.to].map(|state| state_name(document, side, state));
    format!("{from} –{}→ {to}", Abbreviations::shorten_in(document, &arrow.label))
}

pub fn number_name(end: Option<End>) -> &'static str {
    match end {
        None => "weight",
        Some(End::Low) => "lower end",
        Some(End::High) => "upper end",
    }
}

pub fn plot_title(document: &Document, Parameter { side, transition, end }: Parameter) -> String {
    let name = transition_name(document, side, transition);
    format!("The distance against the {} of {name}, on the {side}", number_name(end))
}

pub fn sample_value(sample: &Sample) -> String {
    match &sample.distance {
        Some(interval) if interval.is_interval() => interval.to_string(),
        Some(distance) => distance.headline().into(),
        None => "too large".into(),
    }
}
