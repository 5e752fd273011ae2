//! Picks as much of the game graph as the page can show.

use ltsdist::unstable::explain;
use ltsdist::unstable::figure::{Abbreviations, Caption};
use ltsdist::unstable::game::{Move, Phase};
use ltsdist::{Limit, Lts, Side};
use ltsdist_protocol::graph::{GameGraph, GraphPart, Node};

use super::game::CurrentGame;
use super::graph_layout::lay_out;

/// A game with no more positions and challenges than this is drawn whole.
const SMALL_GAME: usize = 32;
const FEW_CHALLENGES: usize = 80;
/// A node has room for its value, and for a note beside that.
const MIN_WIDTH: f64 = 72.;
const NOTE_WIDTH: f64 = 74.;

/// The graph along the `moves` from the round `first` on, with the lead after `lead_rounds`.
pub fn game_graph(
    game: &mut CurrentGame,
    moves: &[Move],
    first: usize,
    lead_rounds: usize,
    unfolded: &[usize],
) -> Result<GameGraph, Limit> {
    let ids = explain::trail(&mut game.solution, moves);
    let visited = Vec::from_iter(ids.iter().copied().step_by(2).skip(first));
    let part = graph_part(game, &visited, unfolded, moves.get(..2 * lead_rounds).unwrap_or(moves))?;
    let node = |(step, &id): (usize, &usize)| {
        part.nodes.iter().position(|node| match &node.challenge {
            Some((challenge, _)) => step % 2 == 1 && *challenge == id,
            None => step % 2 == 0 && node.is_position(id),
        })
    };
    Ok(GameGraph { trail: ids.iter().enumerate().map(node).collect(), part })
}

/// The part around the `visited` positions, or all of a small game.
pub fn graph_part(
    game: &mut CurrentGame,
    visited: &[usize],
    unfolded: &[usize],
    history: &[Move],
) -> Result<GraphPart, Limit> {
    let root = visited.first().copied().unwrap_or(0);
    let mut graph =
        explain::graph(&mut game.solution, root, &[visited, unfolded].concat(), history)?;
    if let Some(size @ ..=SMALL_GAME) = graph.size {
        let whole = explain::graph(&mut game.solution, 0, &Vec::from_iter(0..size), history)?;
        let challenges = whole.positions.iter().flat_map(|position| &position.challenges);
        if challenges.count() <= FEW_CHALLENGES {
            graph = whole;
        }
    }
    let abbreviations = Abbreviations::among(texts(&game.left).chain(texts(&game.right)));
    Ok(lay_out(&graph, &|node| width(game, node, &abbreviations)))
}

/// The names and the labels of a system, among which the page shortens the long ones.
fn texts(system: &Lts) -> impl Iterator<Item = String> {
    let names = (0..system.state_count()).map(|state| system.state_name(state));
    let transitions = (0..).map_while(|number| system.transition(number));
    names.chain(transitions.map(|transition| transition.label.to_string()))
}

fn width(game: &CurrentGame, node: &Node, abbreviations: &Abbreviations) -> f64 {
    let system = |side: Side| side.pick(&game.left, &game.right);
    let states = Side::BOTH.into_iter().zip(node.states.into_iter().flatten());
    let names = states.map(|(side, state)| system(side).state_name(state));
    let label = node.challenge.as_ref().map(|(_, made)| {
        let visible = made.visible.and_then(|number| system(made.id.side()).transition(number));
        visible.map_or_else(String::new, |transition| transition.label.to_string())
    });
    let sign = if node.is_repeat { 20. } else { 0. };
    let title: f64 =
        names.chain(label).map(|part| Caption::under(&part, abbreviations).size.x + 9.).sum();

    let is_bound = node.challenge.is_none() && matches!(node.phase, Phase::On { .. });
    let has_phases = game.options.game.is_equivalence() || game.options.game.depth() != Some(1);
    let has_note = node.unlisted > 0 || node.is_unanswerable || (is_bound && has_phases);
    let value =
        Caption::new(&node.value.to_string()).size.x + if has_note { NOTE_WIDTH } else { 0. };
    ((title + sign).max(value) + if node.challenge.is_some() { 12. } else { 24. }).max(MIN_WIDTH)
}
