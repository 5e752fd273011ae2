//! Checks the value of a linear game by the plain subset construction: on the systems as they were
//! given, with no antichains, and by iterating to a fixed point.

use std::collections::BTreeSet;

use dashu_ratio::RBig;

use super::refutation::{MAXIMIZER_GETS_MORE, MINIMIZER_PAYS_LESS, Verdict, ensure};
use crate::game::arena::PositionId;
use crate::game::{Challenge, Distance, Limit, Phase, Problem, Side};
use crate::index::{IdVec, Interner};
use crate::lts::StateId;
use crate::number::Value;

/// The maximizer's side, phase and state, and the states that the minimizer can be in.
type Position = (Side, Phase, StateId, BTreeSet<StateId>);

/// What the maximizer can do at a position.
#[derive(Default)]
struct Moves {
    leaves_no_answer: bool,
    extensions: Vec<PositionId>,
    /// For each of the minimizer's states, the paths that the maximizer can begin if she ends this
    /// one.
    endings: Vec<Vec<PositionId>>,
}

pub fn verify(problem: &Problem, value: &Value) -> Verdict {
    if problem.options.distance == Distance::Cantor {
        let rounds = quickest_win(problem, &Value::is_finite)?;
        let truth = rounds.map_or(Value::ZERO, |rounds| Value::of(RBig::ONE / RBig::from(rounds)));
        ensure(truth <= *value, MAXIMIZER_GETS_MORE)?;
        return ensure(truth >= *value, MINIMIZER_PAYS_LESS);
    }
    let exceeds = value.is_finite() && quickest_win(problem, &|weight| weight <= value)?.is_some();
    ensure(!exceeds, MAXIMIZER_GETS_MORE)?;
    let reaches =
        *value == Value::ZERO || quickest_win(problem, &|weight| weight < value)?.is_some();
    ensure(reaches, MINIMIZER_PAYS_LESS)
}

/// In how many rounds the maximizer forces a weight that is not allowed.
fn quickest_win(problem: &Problem, allows: &dyn Fn(&Value) -> bool) -> Result<Option<u32>, Limit> {
    const NEVER: u32 = u32::MAX;
    let (moves, roots) = explore(problem, allows)?;
    let mut rounds = moves.map(|_| NEVER);
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for position in moves.ids().rev() {
            let Moves { leaves_no_answer, extensions, endings } = &moves[position];
            let least =
                |ids: &Vec<PositionId>| ids.iter().map(|&id| rounds[id]).min().unwrap_or(NEVER);
            let extended = if *leaves_no_answer { 1 } else { least(extensions).saturating_add(1) };
            let best = extended.min(endings.iter().map(least).max().unwrap_or(NEVER));
            has_changed |= std::mem::replace(&mut rounds[position], best) != best;
        }
    }
    Ok(rounds.iter().take(roots).copied().filter(|&rounds| rounds != NEVER).min())
}

/// The moves at each position, and how many of the first positions the play can start at.
fn explore(
    problem: &Problem,
    allows: &dyn Fn(&Value) -> bool,
) -> Result<(IdVec<PositionId, Moves>, usize), Limit> {
    let game = problem.options.game;
    let opening = |(side, phase): (Side, Phase), left, right| -> Position {
        (side, phase, side.pick(left, right), BTreeSet::from([side.pick(right, left)]))
    };
    let mut positions = Interner::<PositionId, Position>::default();
    for path in game.sides(game.opening()) {
        positions.intern(opening(path, problem.start().left, problem.start().right));
    }
    let roots = positions.len();
    let mut all = IdVec::default();
    let mut size = 0;
    while let Some((side, phase, hers, his)) = positions.get(all.len()).cloned() {
        let mut moves = Moves::default();
        for step in problem.moves(side).challenges(hers) {
            let mut targets = BTreeSet::new();
            for &his in &his {
                let challenge = Challenge { side, hers, his, step, next_phase: phase };
                let answers = problem.answers(challenge);
                let allowed = answers.filter(|&answer| allows(&problem.weight(challenge, answer)));
                targets.extend(allowed.map(|answer| answer.to));
            }
            size += targets.len();
            if targets.is_empty() {
                moves.leaves_no_answer = true;
            } else if phase != Phase::Over {
                moves.extensions.push(positions.intern((side, phase, step.to, targets)));
            }
            problem.budget().check(positions.len(), size)?;
        }
        for &state in &his {
            let (left, right) = side.pick((hers, state), (state, hers));
            let paths =
                game.paths_after(phase).map(|path| positions.intern(opening(path, left, right)));
            moves.endings.push(paths.collect());
        }
        problem.budget().check(positions.len(), size)?;
        all.push(moves);
    }
    Ok((all, roots))
}
