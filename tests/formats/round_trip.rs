//! Seeded drawings, with the worst names and labels, through every format and back.

use ltsdist::Format;
use ltsdist::document::{self, Arrow, Contents, Document, Drawing, State};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::laws;

const PIECES: &[&str] = &[
    "a", "b", "s0", "0", "1", "2,5", "1/0", ":", " ", "-", "−", "->", "→", ">", "<b>", "\"", "“",
    "”", "'", "\\", "\\N", "\\u{41}", "&amp;", "#", "//", "~2", ";", ",", "|", "\t", "\n", "\r",
    "=", "@", "{", "(", "é", "e\u{301}", "\u{338}", "漢", "\u{feff}", "\u{4}", "\0", "initial",
    "none", "start", "from", "to", "digraph", "des",
];
const SAMPLES: &[(&str, &str)] = &[
    ("a.aut", include_str!("../samples/cafe.aut")),
    ("a.ccs", include_str!("../samples/cafe.ccs")),
    ("a.csv", include_str!("../samples/cafe.csv")),
    ("a.dot", include_str!("../samples/cafe.dot")),
    ("a.txt", include_str!("../samples/cafe.txt")),
    ("a.fsm", include_str!("../samples/cafe.fsm")),
    ("a.jff", include_str!("../samples/cafe.jff")),
    ("a.caal", include_str!("../samples/cafe.caal")),
    ("a.cwb", include_str!("../samples/cafe.cwb")),
    ("a.ccs", include_str!("../samples/cafe-pseuco.ccs")),
    ("a.ccs", include_str!("../samples/cafe-equiv-io.ccs")),
    ("a.json", include_str!("../released/0.1.0/document.json")),
];

fn text() -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..4).prop_map(|pieces| pieces.concat())
}

prop_compose! {
    fn state()(name in text(), x: i16, y: i16, auto: bool) -> State {
        let mut state = State::new(name, x.into(), y.into());
        state.auto = auto;
        state
    }
}

prop_compose! {
    fn drawing()(
        name in text(),
        states in prop::collection::vec(state(), 1..5),
        initial in prop::option::weighted(0.9, any::<Index>()),
        arrows in prop::collection::vec((any::<[Index; 2]>(), text(), any::<Option<i8>>()), 0..5),
    ) -> Drawing {
        let mut drawing = Drawing::default();
        for ([from, to], label, bend) in arrows {
            let mut arrow = Arrow::new(from.index(states.len()), label, to.index(states.len()));
            arrow.bend = bend.map(f64::from);
            drawing.transitions.push(arrow);
        }
        drawing.initial = initial.map(|index| index.index(states.len()));
        (drawing.name, drawing.states) = (name, states);
        drawing
    }
}

/// What a reader makes of a name or a label.
fn tidy(text: &str) -> String {
    text.trim()
        .replace("e\u{301}", "é")
        .replace("=\u{338}", "≠")
        .replace(">\u{338}", "≯")
        .replace("→\u{338}", "↛")
}

fn spelled_out(drawing: &Drawing) -> Vec<[String; 3]> {
    let name = |state: usize| &drawing.states[state].name;
    drawing
        .transitions
        .iter()
        .map(|t| [name(t.from), &t.label, name(t.to)].map(|s| tidy(s)))
        .collect()
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn a_drawing_survives_every_format(drawing in drawing()) {
        laws::check_drawing(&drawing);
        let mut document = Document::default();
        document.right = drawing;
        prop_assert_eq!(document::read("", document.to_json().as_bytes())?, Contents::Document(document));
    }

    #[test]
    fn names_and_spellings_survive(drawing in drawing(), format in select(&[Format::Dot, Format::Csv, Format::Text])) {
        if let (Ok(_), Ok(text)) = (drawing.to_lts(), drawing.write(format)) {
            let Contents::System(copy) = document::read("", text.as_bytes())? else { panic!("{text}") };
            prop_assert_eq!(spelled_out(&copy), spelled_out(&drawing), "{}", text);
        }
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_at_a_place_within_it(
        (name, sample) in select(SAMPLES),
        is_named: bool,
        place: Index,
        removed in 0..4_usize,
        inserted in text(),
    ) {
        let mut text: Vec<char> = sample.chars().collect();
        let start = place.index(text.len());
        text.splice(start..text.len().min(start + removed), inserted.chars());
        laws::check_file(if is_named { name } else { "" }, String::from_iter(text).as_bytes());
    }
}
