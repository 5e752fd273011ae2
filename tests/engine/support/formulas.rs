//! Checks of the formula or the relations that prove a discrete distance, by their definitions.

use ltsdist::Side;
use ltsdist::unstable::comparison::Solution;
use ltsdist::unstable::explain::{self, Formula};
use ltsdist::unstable::game::Phase;

use super::systems::System;

/// Asserts that a formula tells the `systems` apart if their discrete distance is ∞, and else that
/// the relations hold their initial states and are simulations. Weak moves must be transitions.
pub fn check_verdict(solution: &mut Solution, systems: [&System; 2]) {
    if !solution.value().is_finite() {
        let formula = explain::formula(solution).expect("a short formula");
        assert_eq!(systems.map(|system| holds(&formula, system, 0)), [true, false], "{formula}");
        return;
    }
    let relations = explain::relations(solution).expect("a small game");
    assert!(relations[0].pairs.contains(&[0, 0]));
    for relation in relations {
        let is_open =
            |&side: &Side| !matches!(relation.phase, Phase::On { side: on, .. } if on != side);
        for side in Side::BOTH.into_iter().filter(is_open) {
            let (own, other) = side.pick((0, 1), (1, 0));
            for pair in &relation.pairs {
                for (label, to) in systems[own].successors(pair[own]) {
                    let mut answers = systems[other].successors(pair[other]);
                    let stays = |next| relation.pairs.contains(&side.pick([to, next], [next, to]));
                    assert!(answers.any(|(answer, next)| answer == label && stays(next)));
                }
            }
        }
    }
}

fn holds(formula: &Formula, system: &System, state: usize) -> bool {
    let label = formula.label.to_string();
    let mut targets = system.successors(state).filter(|step| step.0 == label).map(|step| step.1);
    if formula.is_diamond {
        targets.any(|to| formula.parts.iter().all(|part| holds(part, system, to)))
    } else {
        targets.all(|to| formula.parts.iter().any(|part| holds(part, system, to)))
    }
}
