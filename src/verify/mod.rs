//! Checks a solution against the rules, without using any solver.
//!
//! Fix the minimizer's strategy: if the maximizer cannot get more than the claimed value, the true
//! value is at most that. Fix hers: if he cannot get away with less, it is at least that. The game
//! is always that of the systems as they were given, so whatever a method merged is checked too.

mod claims;
mod cycles;
mod invariant;
mod lead;
mod linear;
mod plan;
mod play;
mod positional;
mod refutation;
mod search;
#[cfg(test)]
mod sums_tests;
#[cfg(test)]
mod tests;

pub use claims::Extent;
pub use refutation::Refutation;

use std::sync::Arc;

use crate::game::{Distance, Play, Problem};
use crate::number::Value;
use crate::strategy::{Invariant, Plan, Situation, Strategy};
use claims::Claims;
use refutation::{Verdict, ensure};

/// Confirms `strategy` to some `extent`, and by it the value and the play.
pub fn branching(
    problem: &Problem,
    extent: Extent,
    strategy: &mut dyn Strategy,
    value: &Value,
    play: &Play,
) -> Verdict {
    let mut claims = Claims::new(problem, extent, strategy)?;
    match problem.options.distance {
        Distance::MaxLead => lead::verify(&mut claims)?,
        _ => positional::verify(&mut claims)?,
    }
    let confirmed = strategy.value(&Situation::at(problem.start()))?;
    ensure(confirmed == *value, &format!("the value is {confirmed}, not {value}"))?;
    play::branching(problem, strategy, value, play)
}

/// Confirms the value of a linear game, and that the play is legal and worth that.
pub fn linear(problem: &Problem, value: &Value, play: &Play) -> Verdict {
    linear::verify(problem, value)?;
    ensure(play.cycle.is_empty(), play::WRONG_END)?;
    play::linear(problem, value, play)
}

/// In a linear game whose weights add up, confirms that the maximizer's `plan` gets her the `lower`
/// end whatever the minimizer answers, and that the `witness` is legal and worth that.
pub fn lower_end(problem: &Problem, plan: &Arc<Plan>, witness: &Play, lower: &Value) -> Verdict {
    plan::verify(problem, plan, lower)?;
    play::follows(problem, plan, witness)?;
    play::linear(problem, lower, witness)
}

/// In a linear game whose weights add up, confirms that the minimizer can keep to the `upper` end.
/// The proof is the `invariant`, or else his strategy for the branching game, whose value
/// `counterpart` must be confirmed already.
pub fn upper_end(
    problem: &Problem,
    invariant: Option<&Invariant>,
    counterpart: &Value,
    upper: &Value,
) -> Verdict {
    match invariant {
        Some(invariant) => invariant::verify(problem, invariant, upper),
        None => ensure(counterpart <= upper, refutation::MAXIMIZER_GETS_MORE),
    }
}
