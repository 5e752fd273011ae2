//! The subset construction of a linear game in words.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{Number, SubsetMove};
use ltsdist::{Distance, Options, Side};

use super::names::{move_label, state_name};

/// Only this many states of a set are named, because a longer list would not be read.
const MAX_STATES: usize = 8;

pub fn introduction(settings: &Options, value: &Number) -> String {
    let way = match settings.distance {
        Distance::Pointwise if value.is_zero() => "at no cost".into(),
        Distance::Pointwise => format!("while paying less than {value} in each round"),
        _ => "with the same labels".into(),
    };
    let silent = if settings.is_weak() { ", taking any silent steps" } else { "" };
    format!(
        "The minimizer sees the maximizer’s whole path before he answers. Under each of her \
         states are all states that he can reach {way}{silent}."
    )
}

pub fn conclusion(distance: Distance, value: &Number) -> String {
    match distance {
        _ if value.is_zero() => {
            "Whatever the path is, the minimizer always has a state left.".into()
        }
        Distance::Cantor => {
            "This path leaves the minimizer no state, and no path does so sooner.".into()
        }
        _ if value.is_finite() => {
            format!(
                "This path leaves the minimizer no state, so he must pay {value}. That much is always enough."
            )
        }
        _ => "This path leaves the minimizer no state, so he has no answer.".into(),
    }
}

pub fn about_all_moves(value: &Number) -> String {
    let cost = if value.is_zero() { "nothing".into() } else { format!("at most {value} a round") };
    format!("If the minimizer pays {cost}, no move of any path leaves him without a state:")
}

/// A move of the subset construction, as `s0 {t0} –a→ s1 {t1, t2}`.
pub fn subset_move(document: &Document, SubsetMove { challenge, his }: &SubsetMove) -> String {
    let side = challenge.id.side();
    let [before, after] =
        [(challenge.from, &his[0]), (challenge.to, &his[1])].map(|(hers, his)| {
            format!("{} {}", state_name(document, side, hers), his_states(document, side, his))
        });
    format!("{before} –{}→ {after}", move_label(document, challenge))
}

/// The minimizer's states as `{t1, t2}`, against a path on this `side`.
pub fn his_states(document: &Document, side: Side, his: &[usize]) -> String {
    if his.is_empty() {
        return "∅".into();
    }
    let name = |&state: &usize| state_name(document, side.other(), state);
    let mut names = Vec::from_iter(his.iter().take(MAX_STATES).map(name));
    if his.len() > MAX_STATES {
        names.push("…".into());
    }
    format!("{{{}}}", names.join(", "))
}
