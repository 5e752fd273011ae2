//! Where the points of the distance against one weight go, in hundredths of the plot.

use ltsdist::unstable::explain::Sample;
use ltsdist::unstable::figure::Point;

use super::chart::Scale;

pub struct WeightPlot<'a> {
    pub points: Vec<(&'a Sample, Point)>,
    /// The runs of neighbours that have a finite distance.
    pub lines: Vec<Vec<Point>>,
    /// The sample with the least distance, if that is less than the present one. Among equals it is
    /// the nearest to the present weight.
    pub best: Option<&'a Sample>,
}

impl<'a> WeightPlot<'a> {
    pub fn of(samples: &'a [Sample]) -> Self {
        let value = |sample: &Sample| sample.distance.as_ref().map(|distance| distance.approx);
        let scale = Scale::holding(samples.iter().filter_map(value));
        let place = |(index, sample): (usize, &'a Sample)| {
            let x = (index as f64 + 0.5) * 100. / samples.len() as f64;
            (sample, Point::new(x, scale.y(value(sample).unwrap_or(Some(0.)))))
        };
        let points = Vec::from_iter(samples.iter().enumerate().map(place));
        let runs = points.split(|(sample, _)| value(sample).flatten().is_none());
        let lines = runs.map(|run| run.iter().map(|&(_, point)| point).collect()).collect();

        let current = samples.iter().position(|sample| sample.is_current).unwrap_or(0);
        let height = |index: usize| value(&samples[index]).flatten().unwrap_or(f64::INFINITY);
        let best = (0..samples.len()).min_by(|&a, &b| {
            height(a).total_cmp(&height(b)).then(a.abs_diff(current).cmp(&b.abs_diff(current)))
        });
        let best = best.filter(|&best| height(best) < height(current)).map(|best| &samples[best]);
        Self { points, lines, best }
    }
}
