//! Each distance, game and label distance, with a line that explains it.

use ltsdist::{Distance, Game, LabelDistance, Options};

use super::names::shortened;

/// A line under a control has room for this many names.
const MAX_NAMES: usize = 3;

pub struct About {
    pub name: &'static str,
    pub meaning: &'static str,
    /// A formula in MathML, which ends the sentence of the meaning.
    pub formula: &'static str,
}

macro_rules! weight {
    () => {
        "<msub><mi>w</mi><mi>n</mi></msub>"
    };
}

pub fn about_distance(distance: Distance) -> About {
    let [name, meaning, formula] = match distance {
        Distance::Discrete => [
            "Discrete",
            "Yes or no: do the labels always match?",
            "<mn>0</mn><mtext>&nbsp;or&nbsp;</mtext><mn>∞</mn>",
        ],
        Distance::Discounted => [
            "Discounted",
            "All rounds add up, later ones less:",
            concat!("<mi mathvariant=normal>Σ</mi><msup><mi>λ</mi><mi>n</mi></msup>", weight!()),
        ],
        Distance::LimitAverage => [
            "Limit-average",
            "The mean cost in the long run:",
            concat!(
                "<mo lspace=0>lim&thinsp;inf</mo><mfrac><mn>1</mn><mi>N</mi></mfrac>",
                "<mi mathvariant=normal>Σ</mi>",
                weight!()
            ),
        ],
        Distance::Cantor => [
            "Cantor",
            "A first mismatch in round n costs",
            "<mn>1</mn><mi>/</mi><mo>(</mo><mn>1</mn><mo>+</mo><mi>n</mi><mo>)</mo>",
        ],
        Distance::MaxLead => [
            "Maximum lead",
            "How far one side gets ahead:",
            concat!(
                "<mo lspace=0>sup</mo><mi>|</mi><msub><mi>w</mi><mn>0</mn></msub>",
                "<mo>+</mo><mi>…</mi><mo>+</mo>",
                weight!(),
                "<mi>|</mi>"
            ),
        ],
        _ => ["Point-wise", "The worst round counts:", concat!("<mo lspace=0>sup</mo>", weight!())],
    };
    About { name, meaning, formula }
}

pub fn about_ranges(labels: LabelDistance) -> About {
    let meaning = match labels {
        LabelDistance::Excess => "How far the left sticks out above.",
        LabelDistance::Mismatch => "A label that does not fit costs 1.",
        _ => "How far the left range sticks out.",
    };
    About { meaning, formula: "", ..about_labels(labels) }
}

pub fn about_labels(labels: LabelDistance) -> About {
    let [name, meaning, formula] = match labels {
        LabelDistance::Excess => [
            "Labels: excess",
            "a:x on the left against a:y costs",
            "<mi>max</mi><mo>(</mo><mn>0</mn><mo>,</mo><mi>x</mi><mo>−</mo><mi>y</mi><mo>)</mo>",
        ],
        LabelDistance::Mismatch => {
            ["Labels: mismatch", "Any two different labels cost", "<mn>1</mn>"]
        }
        _ => [
            "Labels: difference",
            "a:x against a:y costs",
            "<mi>|</mi><mi>x</mi><mo>−</mo><mi>y</mi><mi>|</mi>",
        ],
    };
    About { name, meaning, formula }
}

/// The one name of a game, which the menu, the spectrum and every sentence use.
pub fn game_name(settings: &Options, game: Game) -> String {
    let Some(depth) = game.depth() else {
        return if settings.modal { "Modal refinement" } else { "Bisimulation" }.into();
    };
    let [preorder, equivalence] = match (game.is_linear(), game.has_ready_move()) {
        (false, false) => ["Simulation", "Simulation equivalence"],
        (false, true) => ["Ready simulation", "Ready simulation equivalence"],
        (true, false) => ["Trace inclusion", "Trace equivalence"],
        (true, true) => ["Ready inclusion", "Ready equivalence"],
    };
    let form = if game.is_equivalence() { equivalence } else { preorder };
    if depth > 1 { format!("{depth}-nested {}", form.to_ascii_lowercase()) } else { form.into() }
}

pub fn about_game(game: Game) -> String {
    let Some(depth) = game.depth() else { return "The maximizer switches sides freely.".into() };
    let start = if game.is_equivalence() { "picks a side" } else { "starts on the left" };
    let switches = match depth - 1 {
        0 if game.is_linear() => "plays a whole path".into(),
        _ if game.is_linear() => format!("plays {depth} whole paths"),
        0 => "stays".into(),
        1 => "may switch once".into(),
        count => format!("may switch {count} times"),
    };
    let ready = if game.has_ready_move() { ", plus a ready move" } else { "" };
    format!("The maximizer {start} and {switches}{ready}.")
}

/// What is silent, and which of the usual names of a silent step are still `visible`.
pub fn about_silent_steps(settings: &Options, has_tau: bool, visible: &[&str]) -> String {
    let mut silent = Vec::from_iter(settings.hide.iter().map(String::as_str));
    if settings.weak && silent.is_empty() || settings.is_weak() && has_tau {
        silent.insert(0, "τ");
    }
    let mut sentences = Vec::new();
    if !silent.is_empty() {
        sentences.push(format!("Silent: {}.", short_list(&silent)));
    }
    match visible {
        [] => {}
        [only] => sentences.push(format!("‘{only}’ counts as an action.")),
        several => sentences.push(format!("‘{}’ count as actions.", several.join("’ and ‘"))),
    }
    sentences.join(" ")
}

fn short_list(names: &[&str]) -> String {
    let mut shown = Vec::from_iter(names.iter().take(MAX_NAMES).map(|name| shortened(name)));
    if names.len() > MAX_NAMES {
        shown.push(format!("{} more", names.len() - MAX_NAMES));
    }
    shown.join(", ")
}
