//! Results in the JSON that the command line and `ltsdist.js` share.

use serde::{Serialize, Serializer};

use crate::game::Problem;
use crate::{Game, Limit, Lts, Options, Round, Side, Solution, Value, solve};

#[derive(Serialize)]
struct Report {
    value: Value,
    /// JSON has no infinity, so that becomes `null`.
    approx: f64,
    play: NamedPlay,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct NamedPlay {
    stem: Vec<NamedRound>,
    cycle: Vec<NamedRound>,
}

#[derive(Serialize)]
struct NamedRound {
    side: Side,
    ready: bool,
    weight: Value,
    left: Option<NamedTransition>,
    right: Option<NamedTransition>,
}

#[derive(Serialize)]
struct NamedTransition {
    from: String,
    label: String,
    to: String,
}

impl Solution {
    /// The value and the optimal play, as `ltsdist compare --json` prints them.
    ///
    /// # Errors
    /// As [`Solution::play`].
    pub fn report(&mut self) -> Result<impl Serialize + use<>, Limit> {
        let play = self.play()?;
        let problem = &self.problem;
        let named = |rounds: Vec<Round>| rounds.into_iter().map(|r| name(problem, r)).collect();
        Ok(Report {
            value: self.value().clone(),
            approx: self.value().to_f64(),
            play: NamedPlay { stem: named(play.stem), cycle: named(play.cycle) },
            warnings: self.warnings(),
        })
    }
}

fn name(problem: &Problem, round: Round) -> NamedRound {
    let [left, right] = Side::BOTH.map(|side| {
        let system = side.pick(&problem.left, &problem.right);
        let transition = system.transition(round.transition(side)?)?;
        Some(NamedTransition {
            from: system.state_name(transition.from),
            label: transition.label.to_string(),
            to: system.state_name(transition.to),
        })
    });
    NamedRound { side: round.side, ready: round.ready, weight: round.weight, left, right }
}

/// One distance under every game. It serializes as `ltsdist spectrum --json` prints it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Spectrum {
    /// From simulation up to bisimulation.
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(Game, Value)>,
    /// As [`Solution::warnings`].
    pub warnings: Vec<String>,
}

/// Solves every game up to the nesting `depth`, and bisimulation. [`Options::game`] is ignored.
///
/// # Errors
/// If one of the games outgrows [`Options::max_positions`].
pub fn spectrum(left: &Lts, right: &Lts, options: &Options, depth: u8) -> Result<Spectrum, Limit> {
    let mut spectrum = Spectrum { values: Vec::new(), warnings: Vec::new() };
    for game in Game::up_to(depth.into()) {
        let solution = solve(left, right, &Options { game, ..options.clone() })?;
        spectrum.values.push((game, solution.value().clone()));
        if game == Game::BISIMULATION {
            spectrum.warnings = solution.warnings();
        }
    }
    Ok(spectrum)
}

fn as_map<S: Serializer>(values: &[(Game, Value)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().map(|(game, value)| (game, value)))
}
