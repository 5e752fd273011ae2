//! The subset construction of a linear game in words.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{Number, SubsetMove};
use ltsdist::{Distance, Options, Side};

use super::names::{move_label, state_name};

/// A longer list of states would not be read.
const MAX_STATES: usize = 8;

pub fn introduction(settings: &Options, value: &Number) -> String {
    let way = match settings.distance {
        Distance::Pointwise if value.is_zero() => "at no cost".into(),
        Distance::Pointwise => format!("while paying less than {value} in each round"),
        _ => "with the same labels".into(),
    };
    let silent = if settings.is_weak() { ", taking any silent steps" } else { "" };
    format!(
        "He sees her whole path, so he can keep his options open. Under each state of her path \
         are all that he can reach {way}{silent}."
    )
}

pub fn conclusion(distance: Distance, value: &Number) -> String {
    match distance {
        _ if value.is_zero() => "Whatever she lays down, he always has a state left.".into(),
        Distance::Cantor => "She leaves him no state, and cannot do so any sooner.".into(),
        _ if value.is_finite() => {
            format!("She leaves him no state, so he must pay {value}. That much is always enough.")
        }
        _ => "She leaves him no state, so he has no answer.".into(),
    }
}

pub fn about_all_moves(value: &Number) -> String {
    let cost = if value.is_zero() { "nothing".into() } else { format!("at most {value} a round") };
    format!("If he pays {cost}, no move of any path leaves him without a state:")
}

/// As `s0 {t0} –a→ s1 {t1, t2}`.
pub fn subset_move(document: &Document, SubsetMove { challenge, his }: &SubsetMove) -> String {
    let side = challenge.id.side();
    let [before, after] =
        [(challenge.from, &his[0]), (challenge.to, &his[1])].map(|(hers, his)| {
            format!("{} {}", state_name(document, side, hers), his_states(document, side, his))
        });
    format!("{before} –{}→ {after}", move_label(document, challenge))
}

/// As `{t1, t2}`, for a path on this `side`.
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
