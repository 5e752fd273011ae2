//! How the student is doing at the task that the author has set.

use ltsdist::Value;
use serde::Serialize;

use super::setup::Task;
use crate::story::Story;

/// The `detail` of the `verdict` event.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Verdict {
    pub task: &'static str,
    pub correct: bool,
}

#[derive(Default)]
pub struct Exercise {
    /// On the latest attempt, for as long as that stands.
    pub verdict: Option<Verdict>,
    pub attempts: u32,
    /// Whether any attempt was right.
    pub is_done: bool,
}

impl Exercise {
    pub fn guess(&mut self, guess: &Value, story: &Story) {
        self.grade("guess", guess.to_string() == story.exact);
    }

    /// Judges a new story, if the task is about it.
    pub fn review(&mut self, task: &Task, story: &Story) {
        match (task, &story.contest) {
            (Task::Achieve, Some(contest)) if contest.utility.is_some() => {
                self.grade("achieve", contest.is_distance_achieved);
            }
            (Task::Achieve, _) => self.verdict = None,
            (Task::Repair(_), _) if self.verdict.is_none() => {
                self.grade("repair", story.is_within_bound);
            }
            (Task::Guess | Task::Repair(_), _) => {}
        }
    }

    fn grade(&mut self, task: &'static str, correct: bool) {
        self.verdict = Some(Verdict { task, correct });
        self.attempts += 1;
        self.is_done |= correct;
    }
}
