//! The reports of a long solve.

use std::cell::RefCell;

use ltsdist::unstable::budget::{Progress, on_progress};
use ltsdist::{Distance, Lts, Options, solve};

thread_local! {
    /// The listener is global and hears the other tests too, so each thread keeps its own reports.
    static HEARD: RefCell<Vec<Progress>> = RefCell::default();
}

#[test]
fn a_long_solve_tells_its_phases_in_order() {
    let [left, right] = [0, 1].map(|shift| {
        let step = |from| format!("({from},a:{},{})\n", from + shift, (from + 1) % 5000);
        Lts::from_aut(&format!("des (0,5000,5000)\n{}", String::from_iter((0..5000).map(step))))
    });
    let mut options = Options::default();
    options.distance = Distance::LimitAverage;
    on_progress(|progress| HEARD.with_borrow_mut(|heard| heard.push(progress)));
    HEARD.take();
    solve(&left.unwrap(), &right.unwrap(), &options).unwrap();

    let mut heard = Vec::from_iter(HEARD.take().iter().map(Progress::to_string));
    heard.dedup_by(|a, b| a.split(':').next() == b.split(':').next());
    let expected = [
        "merging equal states: 4096 classes",
        "building the game: 4096 positions",
        "estimating the values: 0 rounds",
    ];
    assert_eq!(heard, expected);
}
