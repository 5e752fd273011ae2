//! Where the parts of the chart go, in hundredths of its plot: each round's weight as a bar, and
//! the running value on its way to the distance.

use ltsdist::Distance;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::figure::{Point, Rect};
use ltsdist_protocol::play::{Ending, Round, UnrolledPlay};

use super::traces::total;
use crate::model::analysis::playback::Playback;

/// ∞ is drawn at the top edge, this many times as high as the greatest finite value.
const HEADROOM: f64 = 1.4;
/// After a finite play the mean tends to 0. The chart shows that over this many times the rounds of
/// the play.
const FADING_FACTOR: usize = 6;
/// Two numbers beside the plot are at least this far apart.
const LINE_HEIGHT: f64 = 16.;
const WIDEST_BAR: f64 = 7.;

pub struct Chart<'a> {
    /// The height of 0.
    pub zero: f64,
    /// The greatest number and its height, if there is room to write it.
    pub top: Option<(&'a Number, f64)>,
    /// The rounds that are numbered on the axis, each with its place from left to right.
    pub ticks: Vec<(usize, f64)>,
    pub laps: Vec<Rect>,
    /// There is one bar for each complete round.
    pub bars: Vec<Rect>,
    /// The heights at which the distance is drawn. The maximum lead has two, one on each side of 0.
    pub goals: Vec<f64>,
    /// The running value after each round, including those still to come.
    pub line: Vec<Point>,
    /// How many rounds are complete.
    pub completed: usize,
    /// The point of the round that decides the value, once the playback has reached it.
    pub deciding: Option<Point>,
    axes: Axes,
}

impl<'a> Chart<'a> {
    pub fn of(
        play: &'a UnrolledPlay,
        distance: Distance,
        playback: &Playback,
        is_value_hidden: bool,
    ) -> Self {
        let rounds = &play.rounds[..play.completed(playback.last_step(play))];
        let completed = play.completed(playback.step).min(rounds.len());
        let goal = (!is_value_hidden).then_some(&play.value);
        let mut goals = Vec::from_iter(goal.map(|goal| goal.approx));
        if let [Some(bound)] = goals[..]
            && distance == Distance::MaxLead
            && bound > 0.
        {
            goals.push(Some(-bound));
        }

        // The rounds that are still to come would give a hidden value away.
        let known = if is_value_hidden { &rounds[..completed] } else { rounds };
        let numbers = known.iter().flat_map(|round| [&round.term, total(round, distance)]);
        let fades = distance == Distance::LimitAverage
            && play.ending == Ending::Stops
            && play.utility().is_some_and(Number::is_finite);
        let columns = if fades { FADING_FACTOR * rounds.len() } else { rounds.len() };
        let values = numbers.clone().map(|number| number.approx).chain(goals.iter().copied());
        let axes = Axes { columns, scale: Scale::holding(values) };

        let zero = axes.scale.y(Some(0.));
        let top = highest(numbers.chain(goal)).map(|top| (top, axes.scale.y(top.approx)));
        let ticks = (0..columns).step_by(columns.div_ceil(10).max(1));
        let bar = |index: usize| {
            let end = axes.point(index, rounds[index].term.approx);
            let size =
                Point::new((axes.column_width() * 0.55).min(WIDEST_BAR), (end.y - zero).abs());
            Rect::around(Point::new(end.x, f64::midpoint(end.y, zero)), size)
        };
        let running = |index| axes.point(index, running_value(rounds, index, distance));
        Self {
            zero,
            top: top.filter(|&(_, height)| zero - height > LINE_HEIGHT),
            ticks: ticks.map(|round| (round, axes.x(round))).collect(),
            laps: axes.laps(play.ending, rounds.len()),
            bars: (0..completed).map(bar).collect(),
            goals: goals.iter().map(|&goal| axes.scale.y(goal)).collect(),
            line: (0..if is_value_hidden { completed } else { columns }).map(running).collect(),
            completed,
            deciding: play.deciding.filter(|&round| round < completed).map(running),
            axes,
        }
    }

    /// The strip that belongs to a round, if it has one.
    pub fn column(&self, round: usize) -> Option<Rect> {
        (round < self.axes.columns).then(|| self.axes.band(round, 1))
    }
}

/// The running value after the round `index`. Past the end of the play it is a mean to which
/// nothing more is added.
fn running_value(rounds: &[Round], index: usize, distance: Distance) -> Option<f64> {
    match rounds.get(index) {
        Some(round) => total(round, distance).approx,
        None => Some(rounds.last()?.sum.approx? / (index + 1) as f64),
    }
}

pub fn highest<'a>(numbers: impl Iterator<Item = &'a Number>) -> Option<&'a Number> {
    let height = |number: &Number| number.approx.unwrap_or(f64::INFINITY);
    numbers.max_by(|a, b| height(a).total_cmp(&height(b)))
}

/// Maps values to heights, with 0 in view. The value `None` is ∞.
pub struct Scale {
    low: f64,
    high: f64,
}

impl Scale {
    pub fn holding(values: impl Iterator<Item = Option<f64>> + Clone) -> Self {
        let low = values.clone().flatten().fold(0., f64::min);
        let high = values.clone().flatten().fold(0., f64::max);
        let span = if high > low { high - low } else { 1. };
        let headroom = if values.clone().all(|value| value.is_some()) { 1. } else { HEADROOM };
        Self { low, high: low + span * headroom }
    }

    pub fn y(&self, value: Option<f64>) -> f64 {
        let share = |value: f64| (value - self.low) / (self.high - self.low);
        100. - 100. * value.map_or(1., share)
    }
}

/// Maps a round and a value to a point of the plot.
struct Axes {
    columns: usize,
    scale: Scale,
}

impl Axes {
    fn column_width(&self) -> f64 {
        100. / self.columns.max(3) as f64
    }

    fn x(&self, round: usize) -> f64 {
        (round as f64 + 0.5) * self.column_width()
    }

    fn point(&self, round: usize, value: Option<f64>) -> Point {
        Point::new(self.x(round), self.scale.y(value))
    }

    /// The band behind `length` rounds from `first` on, with a small gap to the next band.
    fn band(&self, first: usize, length: usize) -> Rect {
        let left = first as f64 * self.column_width();
        let width = self.column_width() * length as f64;
        Rect {
            min: Point::new(left, 0.),
            max: Point::new(left + width - (width / 4.).min(0.5), 100.),
        }
    }

    /// A band behind each lap of the cycle that begins in the first `rounds`.
    fn laps(&self, ending: Ending, rounds: usize) -> Vec<Rect> {
        let Ending::Cycles { start, length } = ending else { return Vec::new() };
        (start..rounds)
            .step_by(length)
            .map(|first| self.band(first, length.min(rounds - first)))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::analysis::playback::Control;
    use crate::testing::{document, optimal_play};

    #[test]
    fn the_line_ends_on_the_distance_which_is_drawn_unless_it_is_hidden() {
        let play = optimal_play(&document("0 a 1, 1 b:3 2", "0 a 1, 1 b:1 2"));
        let mut playback = Playback::default();
        playback.rewind(&play, Distance::Pointwise);
        playback.control(Control::Last, &play);
        let at_end = playback;
        let chart = |is_hidden| Chart::of(&play, Distance::Pointwise, &at_end, is_hidden);

        let heights = Vec::from_iter(chart(false).line.iter().map(|point| point.y));
        assert_eq!(heights, [100., 0.]);
        assert_eq!(chart(false).goals, [0.]);
        assert!(chart(true).goals.is_empty());

        playback.control(Control::Seek(2), &play);
        let early = Chart::of(&play, Distance::Pointwise, &playback, true);
        assert_eq!((early.line.len(), early.top), (1, None));
    }
}
