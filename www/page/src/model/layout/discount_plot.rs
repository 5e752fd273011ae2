//! Where the points of the discounted distance against λ go, in hundredths of the plot.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::figure::Point;
use ltsdist::{Lambda, Value};

use super::chart::{Scale, highest};

pub struct DiscountPlot<'a> {
    pub line: Vec<Point>,
    /// The upper ends of the intervals, unless all values are exact.
    pub upper_line: Option<Vec<Point>>,
    /// The number at the top edge, unless all are 0.
    pub top: Option<&'a Number>,
    /// The chosen λ with its value.
    pub chosen: Option<Point>,
}

impl<'a> DiscountPlot<'a> {
    pub fn of(
        discounts: &'a [(f64, [Number; 2])],
        lambda: &Lambda,
        value: Option<&'a Number>,
    ) -> Self {
        let values = discounts.iter().flat_map(|(_, ends)| ends).chain(value);
        let scale = Scale::holding(values.clone().map(|value| value.approx));
        let point = |lambda: f64, value: &Number| Point::new(100. * lambda, scale.y(value.approx));
        let [line, upper_line] = [0, 1].map(|end| {
            Vec::from_iter(discounts.iter().map(|(lambda, ends)| point(*lambda, &ends[end])))
        });
        Self {
            upper_line: Some(upper_line).filter(|upper_line| *upper_line != line),
            line,
            top: highest(values).filter(|top| !top.is_zero()),
            chosen: value.map(|value| point(Value::from(lambda.clone()).to_f64(), value)),
        }
    }
}
