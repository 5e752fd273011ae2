//! The proof of a discrete distance in words.

use ltsdist::unstable::explain::Relation;
use ltsdist::unstable::game::Phase;
use ltsdist::{Options, Side};

pub fn relation_heading(relation: &Relation, settings: &Options) -> String {
    let weak = if settings.is_weak() { "weak " } else { "" };
    let Phase::On { side, switches } = relation.phase else {
        if settings.modal {
            return format!("A {weak}modal refinement, by which the left refines the right:");
        }
        return format!("A {weak}bisimulation:");
    };
    let ready = if settings.game.has_ready_move() { "ready " } else { "" };
    let depth = if switches > 0 { format!("{}-nested ", switches + 1) } else { String::new() };
    let moves = match (settings.modal, side) {
        (false, _) => "",
        (true, Side::Left) => ", on all transitions",
        (true, Side::Right) => ", on must transitions",
    };
    format!("A {weak}{depth}{ready}simulation of the {side} by the {}{moves}:", side.other())
}

pub fn formula_heading(formula: Option<&str>) -> &'static str {
    match formula {
        Some(_) => "This Hennessy–Milner formula holds on the left and fails on the right:",
        None => "The formula that tells the systems apart is too long to show.",
    }
}

/// Explains the signs that occur in `formula`.
pub fn formula_legend(formula: &str, settings: &Options) -> String {
    let [diamond, square] = if settings.modal {
        [
            "⟨a⟩: after some may move whose range includes that of a",
            "[a]: after every must move whose range lies inside that of a",
        ]
    } else {
        ["⟨a⟩: after some a", "[a]: after every a"]
    };
    let signs = [
        (formula.contains('⟨'), diamond),
        (["]ff", "](", "]⟨", "]["].iter().any(|box_end| formula.contains(box_end)), square),
        (settings.is_weak(), "double brackets allow silent steps"),
        (formula.contains("⟩tt"), "tt: true"),
        (formula.contains("]ff"), "ff: false"),
    ];
    Vec::from_iter(signs.iter().filter(|(is_there, _)| *is_there).map(|(_, meaning)| *meaning))
        .join("; ")
        + "."
}
