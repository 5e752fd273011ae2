//! How the student is doing at the task that the author has set.

use ltsdist::unstable::explain::Number;
use ltsdist::{Side, Value};
use ltsdist_protocol::play::UnrolledPlay;
use serde::Serialize;

use super::setup::{Setup, Task};
use crate::model::analysis::bookmark::Role;
use crate::narration::names::subject;

/// The `detail` of the `verdict` event.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Verdict {
    pub task: &'static str,
    pub correct: bool,
    /// Whether a wrong guess is only a rounding of the fraction.
    #[serde(skip)]
    pub is_close: bool,
}

#[derive(Default)]
pub struct Exercise {
    /// The verdict on the latest attempt, until the game changes or the attempt is taken back.
    pub verdict: Option<Verdict>,
    pub attempts: u32,
    /// Whether any attempt was right.
    pub is_done: bool,
}

impl Exercise {
    pub fn guess(&mut self, guess: &Value, play: &UnrolledPlay) {
        self.grade("guess", guess.to_string() == play.exact);
        if let Some(verdict) = self.verdict.as_mut().filter(|verdict| !verdict.correct) {
            verdict.is_close = is_close(guess.to_f64(), play);
        }
    }

    /// Judges a new play, if the task is about it.
    pub fn review(&mut self, task: &Task, play: &UnrolledPlay) {
        match (task, &play.contest) {
            (Task::Achieve, Some(contest)) if contest.utility.is_some() => {
                self.grade("achieve", contest.is_distance_achieved);
            }
            (Task::Achieve, _) => self.verdict = None,
            (Task::Repair(_), _) if self.verdict.is_none() && !play.is_tightening => {
                self.grade("repair", play.is_within_bound);
            }
            (Task::Guess | Task::Repair(_), _) => {}
        }
    }

    fn grade(&mut self, task: &'static str, correct: bool) {
        self.verdict = Some(Verdict { task, correct, is_close: false });
        self.attempts += 1;
        self.is_done |= correct;
    }
}

/// Whether the value is a fraction, and `guess` is within a hundredth of it or is a rounding of it.
fn is_close(guess: f64, play: &UnrolledPlay) -> bool {
    let Some(value) = play.value.approx.filter(|_| play.exact.contains('/')) else { return false };
    let error = (guess - value).abs();
    let is_rounded = |(scale, units): (f64, f64)| {
        ((guess * scale).round() - guess * scale).abs() < 1e-9 && error * scale <= units
    };
    guess != 0.
        && (error <= value / 100.
            || [(10., 0.5), (100., 1.), (1000., 1.)].into_iter().any(is_rounded))
}

/// What the student is asked to do, if anything.
pub fn instruction(setup: &Setup, play: Option<&UnrolledPlay>) -> Option<String> {
    let subject = play.map_or("distance", subject);
    Some(match setup.task.as_ref()? {
        Task::Guess => format!("What is the {subject}? You may play the game to find out."),
        Task::Achieve => {
            let role = match setup.role {
                Role::Minimizer => "as the minimizer",
                Role::Both => "both sides",
                _ => "as the maximizer",
            };
            format!("Play {role} so that the play’s utility is the {subject}.")
        }
        Task::Repair(bound) => {
            let side = setup.locked_sides.first().map_or(Side::Right, |locked| locked.other());
            format!("Edit the {side} system until the distance is at most {}.", Number::new(bound))
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{document, optimal_play};

    #[test]
    fn a_rounded_guess_is_close_but_wrong() {
        let cases = [
            ("2/3", "2/3", true, false),
            ("2/3", "0.67", false, true),
            ("2/3", "0.66", false, true),
            ("2/3", "0.7", false, true),
            ("2/3", "0.6", false, false),
            ("2/3", "1", false, false),
            ("2/3", "inf", false, false),
            ("3510/271", "13", false, true),
            ("1/300", "0", false, false),
            ("59", "59.1", false, false),
        ];
        for (value, guess, correct, is_close) in cases {
            let play = optimal_play(&document(&format!("0 a:{value} 1"), "0 a 1"));
            let mut exercise = Exercise::default();
            exercise.guess(&guess.parse().unwrap(), &play);
            assert_eq!(
                exercise.verdict,
                Some(Verdict { task: "guess", correct, is_close }),
                "{guess}"
            );
        }
    }
}
