//! Checks the play that is shown: each round is legal, and together they are worth the value.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::refutation::{Refutation, Verdict, ensure};
use crate::game::{Challenge, Phase, Play, Problem, Round, Side, Tally, WeakMove};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::{Place, Plan, Situation, Strategy};

pub const ILLEGAL_ROUND: &str = "a round of the play is not legal";
pub const WRONG_END: &str = "the play ends or repeats where it does not";
pub const NOT_OPTIMAL: &str = "a round of the play is not optimal";
pub const WRONG_UTILITY: &str = "the play is not worth the value";

/// Checks the play of a branching game against a `strategy` that is confirmed already.
pub fn branching(
    problem: &Problem,
    strategy: &mut dyn Strategy,
    value: &Value,
    play: &Play,
) -> Verdict {
    let mut tally = Tally::new(&problem.options);
    let mut at = Some(Situation::at(problem.start()));
    let mut cycle_start = None;
    for (index, round) in play.stem.iter().chain(&play.cycle).enumerate() {
        let before = at.ok_or_else(|| Refutation::Wrong(WRONG_END.into()))?;
        if index == play.stem.len() {
            cycle_start = Some(before.position);
        }
        let (challenge, answer) = moves(problem, problem.challenges(before.position), round, None)?;
        at = answer.and_then(|answer| before.after(problem, challenge, answer));
        tally.record(&round.weight);
        let rest = at.as_ref().map_or(Ok(Value::ZERO), |at| strategy.value(at))?;
        ensure(tally.utility(rest) == *value, NOT_OPTIMAL)?;
    }
    let end = at.map(|at| at.position);
    let is_complete = match cycle_start {
        Some(start) => end == Some(start),
        None => end.is_none_or(|end| problem.challenges(end).next().is_none()),
    };
    ensure(is_complete, WRONG_END)?;
    ensure(Tally::of_play(play, &problem.options) == *value, WRONG_UTILITY)
}

pub fn linear(problem: &Problem, value: &Value, play: &Play) -> Verdict {
    let game = problem.options.game;
    let mut states = problem.start().states();
    // The number, side and phase of the latest path.
    let mut latest: Option<(usize, Side, Phase)> = None;
    let mut is_over = false;
    let mut cycle_start = None;
    for (index, round) in play.stem.iter().chain(&play.cycle).enumerate() {
        ensure(!is_over, WRONG_END)?;
        if index == play.stem.len() {
            cycle_start = Some((states, round.path));
        }
        let (path, sides): (usize, Vec<_>) = match latest {
            None => (0, game.sides(game.opening()).collect()),
            Some((path, side, phase)) if round.path == Some(path) => (path, vec![(side, phase)]),
            Some((path, _, phase)) => (path + 1, game.paths_after(phase).collect()),
        };
        let challenges = sides.into_iter().flat_map(|(side, next_phase)| {
            let [hers, his] = side.orient(states);
            let steps = problem.moves(side).challenges(hers);
            steps.map(move |step| Challenge { side, hers, his, step, next_phase })
        });
        let (challenge, answer) = moves(problem, challenges, round, Some(path))?;
        latest = Some((path, challenge.side, challenge.next_phase));
        is_over = round.ready || !round.weight.is_finite();
        if let Some(answer) = answer {
            states = challenge.side.orient([challenge.step.to, answer.to]);
        }
    }
    let end = (states, latest.map(|(path, ..)| path));
    ensure(cycle_start.is_none_or(|start| start == end && !is_over), WRONG_END)?;
    ensure(Tally::of_play(play, &problem.options) == *value, WRONG_UTILITY)
}

/// Checks that the challenges of a legal `play` are those of the maximizer's `plan`, so that its
/// answers are the best ones to what the play shows.
pub fn follows(problem: &Problem, plan: &Arc<Plan>, play: &Play) -> Verdict {
    let mut place = Some(Place::start(plan, &RBig::ZERO));
    let mut cycle_start = None;
    for (index, round) in play.stem.iter().chain(&play.cycle).enumerate() {
        let before = place.ok_or_else(|| Refutation::Wrong(WRONG_END.into()))?;
        let (challenge, answer) =
            moves(problem, before.challenge().into_iter(), round, round.path)?;
        let answer = answer.filter(|_| round.weight.is_finite());
        place = answer.map(|answer| before.after(problem, challenge, answer));
        if index == play.stem.len() {
            cycle_start = Some(before);
        }
    }
    let is_complete = match cycle_start {
        Some(_) => place == cycle_start,
        None => place.is_none_or(|end| end.challenge().is_none()),
    };
    ensure(is_complete, WRONG_END)
}

/// The challenge and the answer of a `round`, if it tells them truly and they are legal.
fn moves(
    problem: &Problem,
    mut challenges: impl Iterator<Item = Challenge>,
    round: &Round,
    path: Option<usize>,
) -> Result<(Challenge, Option<Successor>), Refutation> {
    let is_made = |side, step: Successor| round.transition(side) == Some(step.number as usize);
    let challenge = challenges
        .find(|challenge| challenge.side == round.side && is_made(round.side, challenge.step))
        .ok_or_else(|| Refutation::Wrong(ILLEGAL_ROUND.into()))?;
    let answer = problem.answers(challenge).find(|&answer| is_made(round.side.other(), answer));
    ensure(answer.is_some() || problem.answers(challenge).next().is_none(), ILLEGAL_ROUND)?;
    ensure(*round == Round { path, ..problem.round(challenge, answer) }, ILLEGAL_ROUND)?;
    for side in Side::BOTH {
        let weak_move = round.weak_move(side);
        ensure(weak_move.is_none_or(|made| is_walkable(problem, side, made)), ILLEGAL_ROUND)?;
        ensure(round.side == Side::Left || !takes_may_step(problem, round, side), ILLEGAL_ROUND)?;
    }
    Ok((challenge, answer))
}

fn takes_may_step(problem: &Problem, round: &Round, side: Side) -> bool {
    let numbers = match round.weak_move(side) {
        Some(made) => made.steps.clone(),
        None => Vec::from_iter(round.transition(side)),
    };
    let mut steps =
        numbers.into_iter().filter_map(|number| problem.system(side).transition(number));
    problem.options.modal && steps.any(|step| step.label.to_string().starts_with('?'))
}

/// Whether the steps of a weak move are a path of the user's system with just its label visible.
pub fn is_walkable(problem: &Problem, side: Side, made: &WeakMove) -> bool {
    let mut state = made.from;
    let mut labels = Vec::new();
    for &number in &made.steps {
        match problem.system(side).transition(number) {
            Some(transition) if transition.from == state => {
                labels.push(transition.label);
                state = transition.to;
            }
            _ => return false,
        }
    }
    let is_visible = |label: &_| !problem.options.is_silent(label);
    let shown = [&made.label].into_iter().filter(|label| is_visible(label));
    state == made.to && labels.into_iter().filter(|label| is_visible(label)).eq(shown)
}
