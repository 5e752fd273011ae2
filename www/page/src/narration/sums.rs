//! Why a linear game whose weights add up has its value or its interval.

use ltsdist::document::Document;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::explain::why_between;
use ltsdist::{Distance, Options};
use ltsdist_protocol::explanation::{SubsetStep, UpperEnd};

use super::names::{in_full, state_name};
use super::settings::game_name;

/// Only this many answers are named, because a longer list would not be read.
const MAX_ANSWERS: usize = 4;

pub fn introduction(settings: &Options) -> String {
    let sum = match settings.distance {
        Distance::MaxLead => "the leads that he can have there without doing worse",
        Distance::Discounted => "the least discounted sum that gets him there",
        _ => "the least sum that gets him there",
    };
    format!(
        "The minimizer sees the maximizer’s whole path. Under each of her states are his, with {sum}."
    )
}

/// What the minimizer's best answer to the witness is worth, and why no path is worth more than the
/// upper end.
pub fn conclusion(settings: &Options, lower: &Number, upper: &UpperEnd) -> String {
    let attained = format!("The best answer to this path is worth {}.", in_full(lower));
    if !lower.is_finite() {
        return attained;
    }
    let more = match &upper.interval {
        Some(_) if !upper.value.is_finite() => {
            return format!("{attained} No bound is known. {}", why_between(settings.distance));
        }
        Some(_) => format!("more than {}", upper.value.decimal()),
        None => "more".into(),
    };
    let counterpart = game_name(settings, settings.game.counterpart()).to_ascii_lowercase();
    let reason = if upper.is_counterparts {
        format!("even {counterpart} does not, where the minimizer must answer at once")
    } else {
        format!(
            "a search over all paths proves it. Under {counterpart} she gets {}",
            upper.counterpart
        )
    };
    let why = upper.interval.as_ref().map_or("", |_| why_between(settings.distance));
    format!("{attained} No path gets the maximizer {more}: {reason}. {why}")
}

/// The minimizer's states with their sums, each as `t1: 3`.
pub fn his_answers(document: &Document, step: &SubsetStep) -> Vec<String> {
    let name = |(&state, sum)| {
        format!("{}: {}", state_name(document, step.side.other(), state), Number::decimal(sum))
    };
    let mut answers = Vec::from_iter(step.his.iter().zip(&step.sums).take(MAX_ANSWERS).map(name));
    if step.his.len() > MAX_ANSWERS {
        answers.push("…".into());
    }
    answers
}
