//! The words on the game graph.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::Phase;
use ltsdist::{Distance, Game, Options};
use ltsdist_protocol::graph::{Edge, GraphPart, Node};

use super::names::phase_note;

/// An edge lists at most this many costs, because a longer list would cover other edges.
const MAX_WEIGHTS: usize = 3;

/// Explains the marks that occur in this `part` of the graph, apart from the two kinds of nodes.
pub fn legend(part: &GraphPart, settings: &Options) -> String {
    let has = |test: &dyn Fn(&Node) -> bool| part.nodes.iter().any(test);
    let has_weights = part.edges.iter().any(|edge| edge_weights(edge, settings.distance).is_some());
    let is_bound = |node: &Node| !phase_note(node.phase, settings.game).is_empty();
    let has_silent_move =
        |node: &Node| node.challenge.iter().any(|(_, made)| made.silent_steps > 0);
    let entries = [
        (has_weights, "A number on an edge is the round’s cost."),
        (has(&|node| node.is_repeat), "↩\u{a0}repeats a node that is drawn elsewhere."),
        (has(&|node| node.phase == Phase::Over), "“end” follows a ready move."),
        (has(&is_bound), "“left, 1⇄” is the maximizer’s side, and how many switches remain."),
        (
            has(&has_silent_move),
            "A move includes its silent steps; τ is a move of silent steps only.",
        ),
        (has(&Node::is_folded), "A dashed node unfolds on a click."),
    ];
    let mut legend = String::new();
    for (_, entry) in entries.iter().filter(|(is_there, _)| *is_there) {
        legend += &format!(" {entry}");
    }
    if let Some([lead, peak]) = &part.lead {
        legend += &format!(" All values are for the current lead, {lead}");
        legend +=
            &if peak.is_zero() { ".".into() } else { format!(", and its greatest size, {peak}.") };
    }
    if !part.is_whole {
        let size = part.size.map_or("a large game".into(), |size| format!("{size} positions"));
        legend += &format!(" This is the part around the play, of {size}.");
    }
    legend
}

/// What follows the value of a node.
pub fn node_note(node: &Node, game: Game) -> String {
    match phase_note(node.phase, game) {
        _ if node.unlisted > 0 => format!(" +{} moves", node.unlisted),
        _ if node.is_unanswerable => " no answer".into(),
        note if node.challenge.is_none() && !note.is_empty() => format!(" {note}"),
        _ => String::new(),
    }
}

/// The weights of the answers that share an edge, if they are worth writing.
pub fn edge_weights(edge: &Edge, distance: Distance) -> Option<String> {
    // Where labels are only equal or not, every finite weight is 0.
    if edge.answers.is_empty() || matches!(distance, Distance::Discrete | Distance::Cantor) {
        return None;
    }
    let mut weights =
        Vec::from_iter(edge.answers.iter().map(|(_, weight)| Number::to_string(weight)));
    weights.dedup();
    if weights.len() > MAX_WEIGHTS {
        weights.truncate(MAX_WEIGHTS - 1);
        weights.push("…".into());
    }
    Some(weights.join(", "))
}
