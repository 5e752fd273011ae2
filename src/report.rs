//! Results in the JSON that the command line and `ltsdist.js` share.

use serde::Serialize;

use crate::game::Problem;
use crate::{Game, Limit, Round, Side, Solution, Value};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    value: Option<Value>,
    /// JSON has no infinity, so that becomes `null`.
    approx: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound: Option<Bound>,
    play: NamedPlay,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct Bound {
    game: Game,
    value: Value,
    approx: f64,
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
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<usize>,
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
        self.report_as(false)
    }

    /// The same for a linear game of which this one is only the [bound](crate::Options::bounding).
    ///
    /// # Errors
    /// As [`Solution::play`].
    pub fn report_as_bound(&mut self) -> Result<impl Serialize + use<>, Limit> {
        self.report_as(true)
    }

    fn report_as(&mut self, is_bound: bool) -> Result<Report, Limit> {
        let play = self.play()?;
        let (value, approx) = (self.value(), self.value().to_f64());
        let problem = &self.problem;
        let named = |rounds: Vec<Round>| rounds.into_iter().map(|r| name(problem, r)).collect();
        Ok(Report {
            value: (!is_bound).then(|| value.clone()),
            approx: (!is_bound).then_some(approx),
            upper_bound: is_bound.then(|| Bound {
                game: problem.options.game,
                value: value.clone(),
                approx,
            }),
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
    NamedRound {
        side: round.side,
        ready: round.ready,
        path: round.path,
        weight: round.weight,
        left,
        right,
    }
}
