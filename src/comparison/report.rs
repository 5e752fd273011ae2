//! Results in the JSON that the command line and `ltsdist.js` share.

use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::solution::{Finding, Solution};
use crate::game::{Game, Limit, Play, Round, Side};
use crate::lts::{Label, Lts};
use crate::number::Value;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    value: Option<Value>,
    /// JSON has no infinity, so that becomes `null`.
    approx: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bounds: Option<[Value; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound: Option<UpperBound>,
    #[serde(skip_serializing_if = "Option::is_none")]
    between: Option<[Value; 2]>,
    play: NamedPlay,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<NamedPlay>,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct UpperBound {
    game: Game,
    value: Value,
    approx: Option<f64>,
}

#[derive(Serialize)]
struct NamedPlay {
    stem: NamedRounds,
    cycle: NamedRounds,
}

/// A play can be long, so each round is named only as it is written.
struct NamedRounds {
    systems: Arc<[Lts; 2]>,
    rounds: Vec<Round>,
}

impl Serialize for NamedRounds {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rounds.iter().map(|round| name_round(&self.systems, round)))
    }
}

#[derive(Serialize)]
struct NamedRound {
    side: Side,
    ready: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<usize>,
    weight: Value,
    left: Option<NamedMove>,
    right: Option<NamedMove>,
}

#[derive(Serialize)]
struct NamedMove {
    from: String,
    label: String,
    to: String,
    /// With silent steps, the transitions that make it up.
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<NamedMove>>,
}

/// The finding and the play, as `ltsdist compare --json` prints them. The `warnings` of the readers
/// come before those of the solution.
///
/// # Errors
/// If the play is too long.
pub fn report(
    solution: &mut Solution,
    mut warnings: Vec<String>,
) -> Result<impl Serialize + use<>, Limit> {
    let own_play = solution.play()?;
    warnings.extend(solution.warnings());
    let named = |play: Play| {
        let [stem, cycle] = [play.stem, play.cycle]
            .map(|rounds| NamedRounds { systems: Arc::clone(&solution.problem.systems), rounds });
        NamedPlay { stem, cycle }
    };
    // Where there is a bounding game, the field `play` holds the play of that game.
    let (play, witness) = match solution.bound() {
        Some(bound) => (bound.play.clone()?, Some(own_play)),
        None => (own_play, None),
    };
    let (value, bounds) = match solution.finding() {
        Finding::Exact(value) => (Some(value), None),
        Finding::Between(lower, upper) => (None, Some([lower, upper])),
        Finding::AtMost(..) => (None, None),
    };
    let approx = |value: &Value| Some(value.to_f64()).filter(|approx| approx.is_finite());
    Ok(Report {
        value,
        approx: approx(solution.value()).filter(|_| solution.interval().is_none()),
        bounds,
        upper_bound: solution.bound().map(|bound| UpperBound {
            game: bound.game,
            value: bound.value.clone(),
            approx: approx(&bound.value),
        }),
        between: solution.interval().map(|ends| ends.map(Value::clone)),
        play: named(play),
        witness: witness.map(named),
        warnings,
    })
}

fn name_round(systems: &[Lts; 2], round: &Round) -> NamedRound {
    let [left, right] = Side::BOTH.map(|side| {
        let system = &systems[side.index()];
        let Some(weak) = round.weak_move(side) else {
            return name_transition(system, round.transition(side)?);
        };
        let steps = weak.steps.iter().map(|&number| name_transition(system, number)).collect();
        Some(NamedMove { steps, ..name_move(system, weak.from, &weak.label, weak.to) })
    });
    let Round { side, ready, path, .. } = *round;
    NamedRound { side, ready, path, weight: round.weight.clone(), left, right }
}

fn name_transition(system: &Lts, number: usize) -> Option<NamedMove> {
    let transition = system.transition(number)?;
    Some(name_move(system, transition.from, transition.label, transition.to))
}

fn name_move(system: &Lts, from: usize, label: &Label, to: usize) -> NamedMove {
    NamedMove {
        from: system.state_name(from),
        label: label.to_string(),
        to: system.state_name(to),
        steps: None,
    }
}
