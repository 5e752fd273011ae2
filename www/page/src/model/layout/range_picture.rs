//! Two ranges as bars over their ends. The ends are evenly spaced, so that a small overhang shows.

use ltsdist::Value;
use ltsdist::unstable::explain::{Number, Ranges};

/// The room for an infinite end, in pixels.
const MARGIN: usize = 22;
const CHARACTER_WIDTH: usize = 8;

#[derive(Debug, PartialEq)]
pub struct RangePicture {
    pub width: usize,
    /// Each finite end with its place.
    pub ticks: Vec<(usize, String)>,
    /// Where each bar starts and ends. An infinite end is at the picture's edge.
    pub left: [usize; 2],
    pub right: [usize; 2],
    /// The parts of the left bar that the right one lacks.
    pub overhangs: Vec<[usize; 2]>,
}

impl RangePicture {
    pub fn of(Ranges { left, right, .. }: &Ranges) -> Self {
        let mut ends = Vec::<&Value>::new();
        for end in left.iter().chain(right).flatten() {
            if let Err(place) = ends.binary_search(&end) {
                ends.insert(place, end);
            }
        }
        let names = Vec::from_iter(ends.iter().map(|end| Number::new(end).to_string()));
        let longest = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
        let spacing = CHARACTER_WIDTH * (2 + longest);
        let width = 2 * MARGIN + spacing * ends.len();
        let place = |index: usize| MARGIN + spacing / 2 + spacing * index;
        let find = |end: &Option<Value>| ends.binary_search(&end.as_ref()?).ok().map(place);
        let bar = |[low, high]: &[_; 2]| [find(low).unwrap_or(0), find(high).unwrap_or(width)];
        let [left @ [low, high], right @ [floor, ceiling]] = [left, right].map(bar);
        let mut overhangs = Vec::new();
        if low < floor {
            overhangs.push([low, floor.min(high)]);
        }
        if high > ceiling {
            overhangs.push([ceiling.max(low), high]);
        }
        Self { width, ticks: (0..).map(place).zip(names).collect(), left, right, overhangs }
    }
}

#[cfg(test)]
mod tests {
    use ltsdist::Options;
    use ltsdist::unstable::explain::ranges;

    use super::*;

    fn picture(left: &str, right: &str) -> RangePicture {
        let mut options = Options::default();
        options.modal = true;
        let [left, right] = [left, right].map(|text| text.parse().unwrap());
        RangePicture::of(&ranges([&left, &right], &options).unwrap())
    }

    #[test]
    fn only_what_the_right_bar_lacks_is_marked() {
        let train = picture("a:[58,inf]", "?a:[60,inf]");
        assert_eq!(train.ticks, [(38, "58".into()), (70, "60".into())]);
        assert_eq!((train.left, train.right), ([38, train.width], [70, train.width]));
        assert_eq!(train.overhangs, [[38, 70]]);
        assert_eq!(picture("a:[0,7]", "a:[2,4]").overhangs.len(), 2);
        assert!(picture("a:[2,4]", "a:[-inf,4]").overhangs.is_empty());
        let apart = picture("a:9", "a:[1,3]");
        assert_eq!(apart.overhangs, [apart.left]);
    }
}
