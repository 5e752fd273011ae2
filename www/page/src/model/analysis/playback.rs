//! Where the animation stands. A step is one move, so a round takes two.

use ltsdist::Distance;
use ltsdist_protocol::play::{Ending, UnrolledPlay};
use ltsdist_protocol::timeline::Moment;

pub const SPEEDS: [f64; 5] = [0.5, 1., 2., 4., 8.];
/// How long the token takes for one transition at the normal speed, and for each further one.
const TRAVEL_MILLISECONDS: f64 = 800.;
const FURTHER_MILLISECONDS: f64 = 500.;
/// On a move with more transitions than this, the token hurries.
const UNHURRIED_STEPS: usize = 6;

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
    pub fn rewind(&mut self, play: &UnrolledPlay, distance: Distance) {
        // A sum or a mean needs more rounds to show where it is heading.
        let converges = matches!(distance, Distance::Discounted | Distance::LimitAverage);
        let horizon = whole_laps(play, if converges { 18 } else { 6 });
        *self = Self { step: 0, horizon, is_moving: false, ..*self };
    }

    /// Plays on to the end of a contest that has grown, or goes back to the end of one that has
    /// shrunk.
    pub fn catch_up(&mut self, play: &UnrolledPlay) {
        self.horizon = play.rounds.len();
        if self.step < self.last_step(play) {
            self.is_playing = true;
            self.advance(play);
        } else {
            self.stop_at(self.last_step(play));
        }
    }

    /// Stops at `step`, even if that lies beyond the timeline.
    pub fn return_to(&mut self, step: usize, play: &UnrolledPlay) {
        self.horizon = self.horizon.max(whole_laps(play, step.div_ceil(2).min(play.rounds.len())));
        self.control(Control::Seek(step), play);
    }

    /// The last step of the timeline.
    pub fn last_step(&self, play: &UnrolledPlay) -> usize {
        match play.ending {
            Ending::Open => play.move_count(),
            Ending::Cycles { .. } => 2 * self.horizon,
            Ending::Stops | Ending::CutShort => play.move_count() + 1,
        }
    }

    pub fn control(&mut self, control: Control, play: &UnrolledPlay) {
        let last = self.last_step(play);
        match control {
            Control::Toggle if self.is_playing => self.is_playing = false,
            Control::Toggle => {
                if self.step == last && self.horizon == play.rounds.len() {
                    self.step = 0;
                }
                self.is_playing = true;
                self.advance(play);
            }
            Control::Tick => self.advance(play),
            Control::Forward => {
                self.is_playing = false;
                self.advance(play);
            }
            Control::Back => self.stop_at(self.step.saturating_sub(1)),
            Control::First => self.stop_at(0),
            Control::Last => self.stop_at(last),
            Control::Seek(step) => self.stop_at(step.min(last)),
            Control::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Control::Faster => self.control(Control::Speed(self.speed + 1), play),
            Control::Slower => self.speed = self.speed.saturating_sub(1),
        }
    }

    /// How long the current step is shown, in milliseconds.
    pub fn duration(&self, play: &UnrolledPlay) -> u32 {
        let milliseconds = match play.moment(self.step) {
            _ if play.contest.is_some() => 1000.,
            Moment::Start | Moment::Challenge(_) => 1400.,
            Moment::Answer(_) | Moment::End => 2400.,
        };
        let steps = play.move_at(self.step).map_or(1, |made| made.transitions.len());
        (milliseconds / SPEEDS[self.speed] + self.travel_time(steps) - self.travel_time(1)) as u32
    }

    /// How long the token takes for a move of so many transitions, in milliseconds.
    pub fn travel_time(&self, steps: usize) -> f64 {
        let further = steps.clamp(1, UNHURRIED_STEPS) - 1;
        (TRAVEL_MILLISECONDS + FURTHER_MILLISECONDS * further as f64) / SPEEDS[self.speed]
    }

    fn stop_at(&mut self, step: usize) {
        *self = Self { step, is_playing: false, is_moving: false, ..*self };
    }

    fn advance(&mut self, play: &UnrolledPlay) {
        if self.step == self.last_step(play) {
            self.horizon = whole_laps(play, 2 * self.horizon);
        }
        let last = self.last_step(play);
        if self.step < last {
            self.step += 1;
            self.is_moving = true;
        }
        self.is_playing &= self.step < last || self.horizon < play.rounds.len();
    }
}

/// Rounds `rounds` up to whole laps of the cycle, and to at least two laps, as far as the play is
/// known.
fn whole_laps(play: &UnrolledPlay, rounds: usize) -> usize {
    let Ending::Cycles { start, length } = play.ending else { return play.rounds.len() };
    let laps = rounds.saturating_sub(start).div_ceil(length).max(2);
    (start + laps * length).min(play.rounds.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{document, optimal_play};

    fn playing(system: &str) -> (Playback, UnrolledPlay) {
        let play = optimal_play(&document(system, system));
        let mut playback = Playback::default();
        playback.rewind(&play, Distance::Pointwise);
        playback.control(Control::Toggle, &play);
        (playback, play)
    }

    #[test]
    fn a_finite_play_stops_at_its_end_and_then_starts_over() {
        let (mut playback, play) = playing("0 a 1");
        for _ in 0..9 {
            playback.control(Control::Tick, &play);
        }
        assert_eq!((play.moment(playback.step), playback.is_playing), (Moment::End, false));
        playback.control(Control::Toggle, &play);
        assert_eq!(play.moment(playback.step), Moment::Challenge(0));
    }

    #[test]
    fn a_cycle_plays_on_past_the_timeline_but_scrubbing_leaves_it_alone() {
        let (mut playback, play) = playing("0 a 1, 1 b 0");
        playback.control(Control::Seek(999), &play);
        assert_eq!((playback.step, playback.horizon), (12, 6));
        playback.control(Control::Toggle, &play);
        assert_eq!((playback.step, playback.horizon, playback.is_playing), (13, 12, true));
    }
}
