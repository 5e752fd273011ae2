//! The part of a large drawing that lies around the play.

use ltsdist::document::{Arrow, Drawing};
use ltsdist::unstable::figure::{Figure, arrange};

const MAX_STATES: usize = 300;
const MAX_TRANSITIONS: usize = 1200;
/// How many transitions an excerpt shows.
const SHOWN: usize = 16;

pub fn is_needed(drawing: &Drawing) -> bool {
    drawing.states.len() > MAX_STATES || drawing.transitions.len() > MAX_TRANSITIONS
}

/// Draws the state `start`, the transitions of `path` and the nearest other transitions. The nodes
/// and links of the figure keep the indices that they have in `drawing`.
pub fn around(drawing: &Drawing, start: usize, path: &[usize]) -> Figure {
    let arrows = &drawing.transitions;
    let leaving = |state| (0..arrows.len()).filter(move |&index| arrows[index].from == state);
    let mut states = vec![start];
    let mut transitions = Vec::new();
    for &transition in path {
        include(&mut transitions, transition);
        include(&mut states, arrows[transition].from);
        include(&mut states, arrows[transition].to);
    }
    for next in 0.. {
        let Some(&state) = states.get(next) else { break };
        for transition in leaving(state).take(SHOWN.saturating_sub(transitions.len()).min(4)) {
            include(&mut transitions, transition);
            include(&mut states, arrows[transition].to);
        }
    }

    let mut part = Drawing::default();
    let local = |state| states.iter().position(|&shown| shown == state);
    part.initial = drawing.initial.and_then(local);
    part.states = states.iter().map(|&state| drawing.states[state].clone()).collect();
    for state in &mut part.states {
        state.auto = true;
    }
    part.transitions.extend(transitions.iter().filter_map(|&index| {
        let Arrow { from, label, to, .. } = &arrows[index];
        Some(Arrow::new(local(*from)?, label, local(*to)?))
    }));
    arrange(&mut part);

    let mut figure = Figure::of(&part);
    for (node, &state) in figure.nodes.iter_mut().zip(&states) {
        node.state = state;
        node.is_reachable = true;
        node.is_deadlock = leaving(state).next().is_none();
    }
    for (link, transition) in figure.links.iter_mut().zip(transitions) {
        link.transition = transition;
        link.is_reachable = true;
    }
    figure
}

fn include(set: &mut Vec<usize>, member: usize) {
    if !set.contains(&member) {
        set.push(member);
    }
}
