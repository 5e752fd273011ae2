//! Where the animation stands. A step is one move, so a round takes two.

use ltsdist::Distance;

use crate::story::{Ending, Moment, Story};

pub const SPEEDS: [f64; 5] = [0.5, 1., 2., 4., 8.];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    Toggle,
    /// The time of the current step is up.
    Tick,
    Forward,
    Back,
    First,
    Last,
    Seek(usize),
    /// An index into [`SPEEDS`].
    Speed(usize),
    Faster,
    Slower,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playback {
    pub step: usize,
    /// How many rounds the timeline spans. It grows as a cycle repeats.
    pub horizon: usize,
    pub is_playing: bool,
    /// Whether this step follows the one before it, so that its move is animated.
    pub is_moving: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
}

impl Default for Playback {
    fn default() -> Self {
        Self { step: 0, horizon: 0, is_playing: false, is_moving: false, speed: 1 }
    }
}

impl Playback {
    pub fn rewind(&mut self, story: &Story, distance: Distance) {
        // A sum or a mean needs more rounds to show where it is heading.
        let converges = matches!(distance, Distance::Discounted | Distance::LimitAverage);
        let horizon = whole_laps(story, if converges { 18 } else { 6 });
        *self = Self { step: 0, horizon, is_moving: false, ..*self };
    }

    /// Plays on to the end of a contest that has grown, or goes back to that of one that has shrunk.
    pub fn catch_up(&mut self, story: &Story) {
        self.horizon = story.rounds.len();
        if self.step < self.last_step(story) {
            self.is_playing = true;
            self.advance(story);
        } else {
            self.stop_at(self.last_step(story));
        }
    }

    /// Stops at `step`, even if that lies beyond the timeline.
    pub fn return_to(&mut self, step: usize, story: &Story) {
        self.horizon =
            self.horizon.max(whole_laps(story, step.div_ceil(2).min(story.rounds.len())));
        self.control(Control::Seek(step), story);
    }

    /// The last step of the timeline.
    pub fn last_step(&self, story: &Story) -> usize {
        match story.ending {
            Ending::Open => story.move_count(),
            Ending::Cycles { .. } => 2 * self.horizon,
            Ending::Stops | Ending::CutShort => story.move_count() + 1,
        }
    }

    pub fn control(&mut self, control: Control, story: &Story) {
        let last = self.last_step(story);
        match control {
            Control::Toggle if self.is_playing => self.is_playing = false,
            Control::Toggle => {
                if self.step == last && self.horizon == story.rounds.len() {
                    self.step = 0;
                }
                self.is_playing = true;
                self.advance(story);
            }
            Control::Tick => self.advance(story),
            Control::Forward => {
                self.is_playing = false;
                self.advance(story);
            }
            Control::Back => self.stop_at(self.step.saturating_sub(1)),
            Control::First => self.stop_at(0),
            Control::Last => self.stop_at(last),
            Control::Seek(step) => self.stop_at(step.min(last)),
            Control::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Control::Faster => self.control(Control::Speed(self.speed + 1), story),
            Control::Slower => self.speed = self.speed.saturating_sub(1),
        }
    }

    /// How long the current step is shown, in milliseconds.
    pub fn duration(&self, story: &Story) -> u32 {
        let milliseconds = match story.moment(self.step) {
            _ if story.contest.is_some() => 1000.,
            Moment::Start | Moment::Challenge(_) => 1400.,
            Moment::Answer(_) | Moment::End => 2400.,
        };
        (milliseconds / SPEEDS[self.speed]) as u32
    }

    fn stop_at(&mut self, step: usize) {
        *self = Self { step, is_playing: false, is_moving: false, ..*self };
    }

    fn advance(&mut self, story: &Story) {
        if self.step == self.last_step(story) {
            self.horizon = whole_laps(story, 2 * self.horizon);
        }
        let last = self.last_step(story);
        if self.step < last {
            (self.step, self.is_moving) = (self.step + 1, true);
        }
        self.is_playing &= self.step < last || self.horizon < story.rounds.len();
    }
}

/// At least `rounds` rounds and two laps, as far as the story goes.
fn whole_laps(story: &Story, rounds: usize) -> usize {
    let Ending::Cycles { start, length } = story.ending else { return story.rounds.len() };
    let laps = rounds.saturating_sub(start).div_ceil(length).max(2);
    (start + laps * length).min(story.rounds.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::{document, story};

    fn playing(system: &str) -> (Playback, Story) {
        let story = story(&document(system, system));
        let mut playback = Playback::default();
        playback.rewind(&story, Distance::Pointwise);
        playback.control(Control::Toggle, &story);
        (playback, story)
    }

    #[test]
    fn a_finite_play_stops_at_its_end_and_then_starts_over() {
        let (mut playback, story) = playing("0 a 1");
        (0..9).for_each(|_| playback.control(Control::Tick, &story));
        assert_eq!((story.moment(playback.step), playback.is_playing), (Moment::End, false));
        playback.control(Control::Toggle, &story);
        assert_eq!(story.moment(playback.step), Moment::Challenge(0));
    }

    #[test]
    fn a_cycle_plays_on_past_the_timeline_but_scrubbing_leaves_it_alone() {
        let (mut playback, story) = playing("0 a 1, 1 b 0");
        playback.control(Control::Seek(999), &story);
        assert_eq!((playback.step, playback.horizon), (12, 6));
        playback.control(Control::Toggle, &story);
        assert_eq!((playback.step, playback.horizon, playback.is_playing), (13, 12, true));
    }
}
