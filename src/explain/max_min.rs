//! Why nobody does better. A position's value is the greatest, over the maximizer's challenges, of
//! the least, over the minimizer's answers, of the round's weight combined with the next value.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::leads::{SafeLeads, safe_leads};
use super::moves::{DrawnMove, situation_after};
use super::number::Number;
use super::worth::{Equation, Outcome, Worth};
use crate::comparison::Solution;
use crate::game::{Challenge, Distance, Limit, Move, Phase, Problem};
use crate::index::Id;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// A table lists this many challenges and this many answers to each, and also the best ones.
const MAX_LISTED: usize = 12;

/// The moves of one position. Its values are those of a play that starts there, except that the
/// maximum lead takes in the history.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MaxMin {
    /// The left and the right state.
    pub states: [usize; 2],
    /// What the rules remember there.
    pub phase: Phase,
    /// The solver's value, which is the greatest worth of a row.
    pub value: Number,
    /// Under the limit average, the solver's bias.
    pub bias: Option<Number>,
    /// The history so far, if the distance is the maximum lead.
    pub lead: Option<Lead>,
    /// The maximizer's challenges.
    pub rows: Vec<Row>,
    /// How many challenges are not listed.
    pub unlisted: usize,
}

/// The history that matters to the maximum lead.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lead {
    /// The sum of the weights so far.
    pub now: Number,
    /// The greatest |lead| so far.
    pub peak: Number,
    /// The leads with which the minimizer can afford to be here, unless the value is ∞.
    pub safe: Option<SafeLeads>,
}

/// A challenge with its answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// The maximizer's move.
    pub challenge: DrawnMove,
    /// What the rules remember after it.
    pub next_phase: Phase,
    /// Whether the maximizer's strategy takes this challenge.
    pub is_best: bool,
    /// The least worth of an answer, or else what an infinite weight is worth.
    pub worth: Number,
    /// The least bias among the answers of that worth.
    pub bias: Option<Number>,
    /// The minimizer's answers of finite weight.
    pub entries: Vec<Entry>,
    /// How many answers of finite weight are not listed.
    pub unlisted: usize,
    /// How many answers weigh ∞.
    pub infinite: usize,
}

/// An answer, which completes a round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// The minimizer's move.
    pub answer: DrawnMove,
    /// Whether the minimizer's strategy takes this answer.
    pub is_best: bool,
    /// The weight of the round.
    pub weight: Number,
    /// The left and the right state after it. A ready move ends the play, and has none.
    pub next: Option<[usize; 2]>,
    /// The value of the next position.
    pub next_value: Number,
    /// The weight combined with the next value.
    pub worth: Equation,
    /// Under the limit average: the weight, less the mean, plus the next bias.
    pub bias: Option<Equation>,
}

/// The table of the position after the complete, legal rounds at the start of `history`. A linear
/// game has none.
pub fn max_min(solution: &mut Solution, history: &[Move]) -> Result<Option<MaxMin>, Limit> {
    let problem = Arc::clone(solution.problem());
    let distance = solution.value().clone();
    let Some(strategy) = solution.game.strategy() else { return Ok(None) };
    let at = situation_after(&problem, history);
    let best = strategy.challenge(&at)?;
    let mut rows = Vec::new();
    let mut unlisted = 0;
    for challenge in problem.challenges(at.position) {
        let is_best = Some(challenge) == best;
        if is_best || rows.len() < MAX_LISTED {
            rows.push(row(&problem, strategy, &at, challenge, is_best)?);
        } else {
            unlisted += 1;
        }
    }

    let mut lead = None;
    if problem.options.distance == Distance::MaxLead {
        let [now, peak] =
            [&at.lead, &at.peak].map(|number| Number::new(&Value::of(number.clone())));
        let safe = safe_leads(&problem, strategy, &at, &distance)?;
        lead = Some(Lead { now, peak, safe });
    }
    Ok(Some(MaxMin {
        states: at.position.states().map(Id::index),
        phase: at.position.phase,
        value: Number::new(&strategy.value(&at)?),
        bias: strategy.bias(&at).as_ref().map(Number::new),
        lead,
        rows,
        unlisted,
    }))
}

fn row(
    problem: &Problem,
    strategy: &mut dyn Strategy,
    at: &Situation,
    challenge: Challenge,
    is_best: bool,
) -> Result<Row, Limit> {
    let best = strategy.answer(at, challenge)?;
    let mut outcomes = Vec::new();
    for answer in problem.answers(challenge) {
        outcomes.extend(Outcome::of(problem, strategy, at, challenge, answer)?);
    }
    let mismatch = problem.options.distance.of_mismatch(1);
    let (worth, bias) = outcomes.iter().map(Outcome::rank).min().unwrap_or((&mismatch, None));
    let mut row = Row {
        challenge: DrawnMove::challenge(problem, challenge),
        next_phase: challenge.next_phase,
        is_best,
        worth: Number::new(worth),
        bias: bias.map(Number::new),
        entries: Vec::new(),
        unlisted: 0,
        infinite: problem.answers(challenge).count() - outcomes.len(),
    };
    for Outcome { answer, weight, next, next_value, worth, bias } in outcomes {
        let is_best = Some(answer) == best;
        if !is_best && row.entries.len() >= MAX_LISTED {
            row.unlisted += 1;
            continue;
        }
        row.entries.push(Entry {
            answer: DrawnMove::answer(problem, challenge, answer),
            is_best,
            weight: Number::new(&weight),
            next: (next.position.phase != Phase::Over)
                .then(|| next.position.states().map(Id::index)),
            next_value: Number::new(&next_value),
            worth: worth.written(),
            bias: bias.map(Worth::written),
        });
    }
    Ok(row)
}
