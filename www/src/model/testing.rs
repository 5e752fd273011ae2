//! Documents for tests.

use ltsdist::document::{Arrow, Document, Drawing, State};

/// Each system is a list such as `0 a:1 2, 2 b 0`. Its states stand in a row, 150 apart.
pub fn document(left: &str, right: &str) -> Document {
    let mut document = Document::default();
    (document.left, document.right) = (drawing('s', left), drawing('t', right));
    document
}

fn drawing(prefix: char, transitions: &str) -> Drawing {
    let mut drawing = Drawing::default();
    for words in transitions.split_terminator(',').map(|t| Vec::from_iter(t.split_whitespace())) {
        let [from, to] = [words[0], words[2]].map(|state| state.parse().expect("a number"));
        drawing.transitions.push(Arrow::new(from, words[1], to));
    }
    let last = drawing.transitions.iter().map(|arrow| arrow.from.max(arrow.to)).max();
    let state = |n: usize| State::new(format!("{prefix}{n}"), 150. * n as f64, 0.);
    drawing.states = last.into_iter().flat_map(|last| 0..=last).map(state).collect();
    drawing.initial = last.map(|_| 0);
    drawing
}
