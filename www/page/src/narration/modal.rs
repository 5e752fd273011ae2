//! The words for specifications: which moves count in a round, and how two ranges lie.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{Number, Ranges, ranges};
use ltsdist::unstable::lts::is_may;
use ltsdist::{Distance, Label, LabelDistance, Options, Side, Value};
use ltsdist_protocol::play::Round;

use super::names::shortened;

pub const RULE: &str =
    "After a challenge on the left all transitions count, and on the right only the solid ones.";

/// The line under the switch for specifications. `unread` is a label that only that switch would
/// read.
pub fn about_specifications(unread: Option<&Label>) -> String {
    match unread {
        Some(label) => format!("‘{}’ counts as an action.", shortened(&label.to_string())),
        None => "Left should refine right.".into(),
    }
}

/// Which answers are open to a challenge, if that leaves some out or lets a dashed one in.
pub fn open_answers(document: &Document, side: Side, answering: usize) -> Option<&'static str> {
    has_may_transition(document, side.other(), answering).then(|| {
        side.pick(
            " The right only has to allow it, so a dashed transition can answer too.",
            " The right requires it, so no dashed transition can answer.",
        )
    })
}

/// Whether a specification has a may transition from `state`.
pub fn has_may_transition(document: &Document, side: Side, state: usize) -> bool {
    let mut arrows = document.drawing(side).transitions.iter();
    document.settings.modal && arrows.any(|arrow| arrow.from == state && is_may(&arrow.label))
}

/// The ranges of an answered round, if one of its labels has a range.
pub fn ranges_of(document: &Document, round: &Round) -> Option<Ranges> {
    let [left, right] = Side::BOTH.map(|side| {
        let arrow = &document.drawing(side).transitions[round.move_on(side)?.visible?];
        arrow.label.parse().ok()
    });
    ranges([&left?, &right?], &document.settings)
}

/// Says how far the left range sticks out of the right one, as far as the `settings` charge for
/// that.
pub fn overhang(ranges: &Ranges, settings: &Options) -> String {
    let is_excess =
        settings.distance.uses_label_distance() && settings.labels == LabelDistance::Excess;
    let [below, above] = &ranges.overhangs;
    let counted = [(below, "below", !is_excess), (above, "above", true)];
    let counted = counted.into_iter().filter(|&(by, _, counts)| counts && *by != Value::ZERO);
    let parts = Vec::from_iter(counted.map(|(by, end, _)| match by.is_finite() {
        true => format!("{} {end}", Number::new(by)),
        false => format!("endlessly {end}"),
    }));
    match &parts[..] {
        [] if *below != Value::ZERO => "only the upper end counts".into(),
        [] => "the left stays within the right range".into(),
        _ => format!("the left sticks out {}", parts.join(" and ")),
    }
}

/// What an answer with a range comes to where labels only match or not.
pub fn verdict(distance: Distance, weight: &Number) -> Option<&'static str> {
    let is_yes_or_no = matches!(distance, Distance::Discrete | Distance::Cantor);
    is_yes_or_no.then(|| if weight.is_zero() { "matches it" } else { "does not match it" })
}
