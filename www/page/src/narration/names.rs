//! What things are called. The user's own names and labels are as short as in a drawing.

use ltsdist::document::Document;
use ltsdist::unstable::explain::{Number, WeightSource, weight_source};
use ltsdist::unstable::figure::{Abbreviations, Caption};
use ltsdist::unstable::game::{Move, Phase};
use ltsdist::{Game, Side};
use ltsdist_protocol::moves::DrawnMove;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::values::Finding;

/// What to call the value of the play: the distance, or the lower end of its interval.
pub fn subject(play: &UnrolledPlay) -> &'static str {
    if play.interval.is_some() { "lower end" } else { "distance" }
}

/// Cuts a long text that is no state name or label of the drawings.
pub fn shortened(text: &str) -> String {
    Caption::new(text).text
}

/// The heading of a system in full, or else the name of its side.
pub fn system_name(document: &Document, side: Side) -> &str {
    let name = &document.drawing(side).name;
    if name.trim().is_empty() { side.pick("Left", "Right") } else { name }
}

pub fn state_name(document: &Document, side: Side, state: usize) -> String {
    Abbreviations::shorten_in(document, &document.drawing(side).states[state].name)
}

/// A left and a right state as `s0, t0`.
pub fn pair_name(document: &Document, [left, right]: [usize; 2]) -> String {
    [state_name(document, Side::Left, left), state_name(document, Side::Right, right)].join(", ")
}

/// A position as `(s0, t0)`, with its phase if one pair of states may stand for several positions.
pub fn position_name(document: &Document, states: [usize; 2], phase: Phase) -> String {
    let pair = pair_name(document, states);
    match phase {
        Phase::On { side, switches } if has_phases(document.settings.game) => {
            let switches = match switches {
                0 => "no switch".into(),
                1 => "1 switch".into(),
                count => format!("{count} switches"),
            };
            format!("({pair}) on the {side} with {switches}")
        }
        _ => format!("({pair})"),
    }
}

/// A phase in short, as `left, 1⇄`.
pub fn phase_note(phase: Phase, game: Game) -> String {
    match phase {
        Phase::On { side, switches } if has_phases(game) => format!("{side}, {switches}⇄"),
        _ => String::new(),
    }
}

fn has_phases(game: Game) -> bool {
    game.is_equivalence() || game.depth() != Some(1)
}

pub fn move_label(document: &Document, drawn: &DrawnMove) -> String {
    match drawn.visible {
        Some(visible) => Abbreviations::shorten_in(
            document,
            &document.drawing(drawn.id.side()).transitions[visible].label,
        ),
        None => "τ".into(),
    }
}

/// A move as `close → s1`.
pub fn move_name(document: &Document, drawn: &DrawnMove) -> String {
    let end = state_name(document, drawn.id.side(), drawn.to);
    if let Move::Repeat { round, .. } = drawn.id {
        format!("repeat from round {round}")
    } else if drawn.is_empty() {
        format!("stay at {end}")
    } else {
        format!("{} → {end}", move_label(document, drawn))
    }
}

/// What a player plays: a label, with any silent steps, and where it leads.
pub fn move_in_words(document: &Document, drawn: &DrawnMove) -> String {
    let label = move_label(document, drawn);
    let end = state_name(document, drawn.id.side(), drawn.to);
    let steps = match drawn.silent_steps {
        0 if drawn.is_empty() => return format!("staying at {end}"),
        0 => return move_name(document, drawn),
        1 => format!("one silent step to {end}"),
        count => format!("{count} silent steps to {end}"),
    };
    if drawn.visible.is_some() { format!("{label} with {steps}") } else { steps }
}

/// Where the weight of these two moves comes from, if their labels do not show it.
pub fn hidden_rule(
    document: &Document,
    challenge: &DrawnMove,
    answer: &DrawnMove,
) -> Option<WeightSource> {
    let [left, right] =
        challenge.id.side().pick([challenge, answer], [answer, challenge]).map(|made| {
            document.drawing(made.id.side()).transitions[made.visible?].label.parse().ok()
        });
    weight_source([&left?, &right?], &document.settings)
}

/// A number with its decimal, as `9/5 = 1.8`, or just `2`.
pub fn in_full(number: &Number) -> String {
    match number.byline() {
        Some(byline) => format!("{} {byline}", number.headline()),
        None => number.headline().into(),
    }
}

/// A finding, with its number as `spell` writes it.
pub fn finding_text(finding: &Finding, spell: fn(&Number) -> String) -> String {
    match finding {
        Finding::Exact(number) | Finding::Between(number) => spell(number),
        Finding::TooLarge => "too large".into(),
        Finding::HasRange => "no ranges".into(),
    }
}
