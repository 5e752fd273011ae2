//! The text view, minimization and slides.

use std::collections::BTreeSet;

use ltsdist::Options;
use ltsdist::document::{Arrow, Contents, Document, Drawing, Reader, State, Unfinished};
use ltsdist::unstable::drawing::{Source, source};
use ltsdist::unstable::figure::{Abbreviations, Figure, Mark, Panel, Placed, Slide};
use ltsdist::unstable::format::{check, editable_source, notation, revise};
use ltsdist::unstable::game::Player;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn typed(text: &str) -> Drawing {
    retyped(Drawing::default(), text)
}

fn retyped(mut drawing: Drawing, text: &str) -> Drawing {
    revise(&mut drawing, Source::notation(text)).expect("good notation");
    drawing
}

/// A drawing in which every state is placed by hand, and every arrow is bent.
fn crafted() -> Drawing {
    let mut drawing = typed("a -x-> b -y-> c\na -z-> b");
    drawing.name = "Heading".into();
    drawing.states = ["a", "b", "c"]
        .iter()
        .zip(1..)
        .map(|(&n, i)| State::new(n, f64::from(100 * i), 7.))
        .collect();
    drawing.transitions.iter_mut().zip(1..).for_each(|(arrow, i)| arrow.bend = Some(f64::from(i)));
    drawing
}

fn placed(drawing: &Drawing) -> Vec<(&str, f64)> {
    drawing.states.iter().filter(|state| !state.auto).map(|state| (&*state.name, state.x)).collect()
}

fn bends(drawing: &Drawing) -> Vec<Option<f64>> {
    drawing.transitions.iter().map(|arrow| arrow.bend).collect()
}

#[test]
fn an_edit_of_the_text_keeps_what_was_made_by_hand() {
    let edited = retyped(crafted(), "d -w-> c\na -z-> b\nb -y:2-> c\na -x-> b");
    assert_eq!(edited.name, "Heading");
    assert_eq!(placed(&edited), [("a", 100.), ("b", 200.), ("c", 300.)]);
    assert_eq!(bends(&edited), [None, Some(3.), Some(2.), Some(1.)]);
    let new = &edited.states[3];
    assert!(
        new.auto && edited.states[..3].iter().all(|old| old.centre().distance(new.centre()) > 44.)
    );
}

#[test]
fn a_renamed_state_keeps_its_place() {
    let all = retyped(crafted(), "p -x-> q -y-> r\np -z-> q");
    assert_eq!(placed(&all), [("p", 100.), ("q", 200.), ("r", 300.)]);
    assert_eq!(bends(&all), bends(&crafted()));
    let one = retyped(crafted(), "a -x-> q -y-> c");
    assert_eq!(placed(&one), [("a", 100.), ("q", 200.), ("c", 300.)]);
}

#[test]
fn empty_text_is_an_empty_drawing() {
    assert_eq!(typed(""), Drawing::default());
    assert_eq!(typed(" \n# nothing").states, []);
    assert_eq!(notation::write(&Drawing::default()), "");
}

#[test]
fn a_document_keeps_the_text_notation_with_its_comments_and_faults() {
    let mut document = Document::default();
    let reopened = |document: &Document| {
        let json = document.to_json();
        let mut reader = Reader::default();
        assert_eq!(reader.read("", json.as_bytes()), Ok(Contents::Document(document.clone())));
        (json, reader.warnings)
    };
    document.left = typed("a -x-> b # why");
    let (json, warnings) = reopened(&document);
    assert!(json.contains(r#""version":3"#) && warnings.is_empty(), "{json}");
    assert!(json.contains(r#""source":{"language":"notation","text":"a -x-> b # why"}"#));

    let faulty = Source::notation("a -x-> b # why\nb -y");
    let error = revise(&mut document.left, faulty.clone());
    assert_eq!((editable_source(&document.left), check(&document.left)), (faulty, error));
    assert_eq!(document.left.transitions, [Arrow::new(0, "x", 1)]);
    assert!(reopened(&document).1[0].cause.contains("not what its text says (2:3:"));

    document.left = typed("initial a\na -x-> b\n");
    assert_eq!(source(&document.left), None, "the drawing is written as this very text");
    assert!(reopened(&document).0.contains(r#""version":1"#));
}

#[test]
fn a_class_keeps_the_name_and_place_of_its_first_reachable_state() {
    let drawing = typed("lost -b-> d\ninitial s\ns -a:0.5-> t -b-> d\ns -a:1/2-> u -b:0-> e");
    let minimal = drawing.minimized().unwrap();
    assert_eq!(notation::write(&minimal), "initial s\ns -a:0.5-> t\nt -b-> d\n");
    assert_eq!(minimal.states, drawing.states[1..4]);
    assert_eq!(Drawing::default().minimized(), Err(vec![Unfinished::NoInitialState]));
}

#[test]
fn a_long_chain_is_minimal_even_under_a_hub() {
    const LENGTH: usize = 100_000;
    let mut drawing = typed("initial hub\n");
    drawing.states.resize(LENGTH + 1, State::new("", 0., 0.));
    drawing.transitions.extend((1..LENGTH).map(|state| Arrow::new(state, "a", state + 1)));
    drawing.transitions.extend((1..=LENGTH).map(|state| Arrow::new(0, "b", state)));
    assert!(drawing.minimized() == Ok(drawing));
}

fn slide(text: &str, caption: &str) -> Slide {
    let panel = |player| Panel {
        heading: caption.into(),
        figure: Figure::of(&typed(text)),
        mark: Some(Mark { state: 1, transitions: vec![0], player: Some(player) }),
    };
    Slide {
        panels: vec![panel(Player::Maximizer), panel(Player::Minimizer)],
        caption: caption.into(),
    }
}

#[test]
fn a_slide_keeps_text_as_text() {
    let slide = slide("\"</text><x>\" -\\input{x}%&-> \"$\"", "∞ λ² 漢\u{1}\u{ffff}");
    let (svg, tikz) = (slide.to_svg(), slide.to_tikz());
    assert!(svg.contains(">&lt;/text&gt;&lt;x&gt;<") && svg.contains(">\\input{x}%&amp;<"));
    assert!(!svg.contains(['\u{1}', '\u{ffff}']) && !svg.contains("var("));
    assert!(tikz.contains(r"{\textbackslash{}input\{x\}\%\&}") && tikz.contains(r"{\$}"));
    assert!(tikz.contains(r"$\infty$ $\lambda$$^{2}$ {\tiny[U+6F22]}") && tikz.is_ascii());
}

#[test]
fn a_slide_shows_each_players_move() {
    let slide = slide("s -a-> t -b-> t", "");
    let (svg, tikz) = (slide.to_svg(), slide.to_tikz());
    for (hex, name) in [("B84A00", "maximizer"), ("00679F", "minimizer")] {
        let heavy = format!(r##"stroke="#{hex}" stroke-width="3.5""##);
        assert_eq!(svg.matches(&heavy).count(), 2, "one arrow and one state");
        assert!(
            tikz.contains(&format!("taken={name}]")) && tikz.contains(&format!("current={name}]"))
        );
    }
    assert!(tikz.contains("\\node[state, initial left] (p0s0)"), "{tikz}");
}

#[test]
fn a_slide_draws_silent_steps_faint() {
    let drawing = typed("s -tau-> t -a-> u -b:1-> s");
    let mut options = Options::default();
    let dotted = |options: &Options| {
        let figure = Figure::of(&drawing).under(&drawing, options);
        let slide =
            Slide { panels: vec![Panel { figure, ..Panel::default() }], ..Slide::default() };
        let svg =
            slide.to_svg().matches(r##"#737C8B" stroke-width="1.5" stroke-dasharray"##).count();
        [svg, slide.to_tikz().matches("densely dotted, dim]").count()]
    };
    assert_eq!(dotted(&options), [0, 0]);
    options.hide = vec!["b".into()];
    assert_eq!(dotted(&options), [2, 2]);
}

#[test]
fn a_slide_dashes_may_transitions_unlike_silent_steps() {
    let drawing = typed("s -?a-> t -?tau-> u -tau-> s -b-> s");
    let mut options = Options::default();
    options.weak = true;
    for (modal, counts) in [(false, [0, 0, 1]), (true, [1, 1, 1])] {
        options.modal = modal;
        let figure = Figure::of(&drawing).under(&drawing, &options);
        let slide =
            Slide { panels: vec![Panel { figure, ..Panel::default() }], ..Slide::default() };
        let (svg, tikz) = (slide.to_svg(), slide.to_tikz());
        assert_eq!(
            [r#""9 5""#, r#""9 3 2 3""#, r#""2 3""#].map(|it| svg.matches(it).count()),
            counts
        );
        assert_eq!(
            ["->, dashed]", "->, dash dot", "->, densely dotted"]
                .map(|it| tikz.matches(it).count()),
            counts
        );
    }
}

#[test]
fn a_long_caption_wraps_and_loses_nothing() {
    let caption = "word ".repeat(60) + &"x".repeat(200);
    let svg = Slide { panels: Vec::new(), caption: caption.clone() }.to_svg();
    let lines = svg.lines().filter_map(|line| line.strip_suffix("</text>")?.split_once('>'));
    let lines: Vec<&str> = lines.map(|(_, text)| text).collect();
    assert!(lines.iter().all(|line| line.len() <= 70) && lines[0].ends_with("word"));
    assert_eq!(lines.concat().replace(' ', ""), caption.replace(' ', ""));
}

/// The greatest bisimulation, straight from its definition.
fn bisimilar(count: usize, arrows: &[Arrow]) -> Vec<Vec<bool>> {
    let steps = |state| arrows.iter().filter(move |arrow| arrow.from == state);
    let mut related = vec![vec![true; count]; count];
    loop {
        let answers =
            |p, q| steps(p).all(|x| steps(q).any(|y| x.label == y.label && related[x.to][y.to]));
        let row = |p| Vec::from_iter((0..count).map(|q| answers(p, q) && answers(q, p)));
        let next = Vec::from_iter((0..count).map(row));
        if next == related {
            return related;
        }
        related = next;
    }
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn minimization_agrees_with_the_definition(
        count in 1..12_usize,
        arrows in prop::collection::vec((0..99_usize, "a|a|b", 0..99_usize), 0..24),
    ) {
        let mut drawing = Drawing::default();
        drawing.initial = Some(count - 1);
        drawing.states = (0..count).map(|state| State::new(state.to_string(), 0., 0.)).collect();
        drawing.transitions = arrows.iter().map(|(p, a, q)| Arrow::new(p % count, a, q % count)).collect();

        let related = bisimilar(count, &drawing.transitions);
        let mut reached = std::collections::BTreeSet::from([count - 1]);
        for arrow in (0..count).flat_map(|_| &drawing.transitions) {
            reached.extend(reached.contains(&arrow.from).then_some(arrow.to));
        }
        let first = |state: usize| *reached.iter().find(|&&other| related[state][other]).unwrap();
        let used = drawing.transitions.iter().filter(|arrow| reached.contains(&arrow.from));
        let mut expected = Vec::from_iter(used.map(|t| (first(t.from), &t.label, first(t.to))));
        expected.sort();
        expected.dedup();

        let minimal = drawing.minimized().unwrap();
        let original = |state: usize| minimal.states[state].name.parse::<usize>().unwrap();
        let mut found = Vec::from_iter(minimal.transitions.iter().map(|t| (original(t.from), &t.label, original(t.to))));
        found.sort();
        prop_assert_eq!(found, expected);
        prop_assert_eq!(minimal.initial.map(original), Some(first(count - 1)));
        prop_assert_eq!(minimal.states.len(), reached.iter().filter(|&&state| first(state) == state).count());
    }
}

#[test]
fn long_labels_that_end_alike_show_the_part_that_differs() {
    let label = |answer| format!("SubscribeWithRetention / first_{answer}_and_second_Disconnected");
    let [left, right] =
        ["Accepted", "Acknowledged"].map(|it| typed(&format!("p -{}-> q", label(it))));
    let shown = |abbreviations: &Abbreviations| {
        Figure::after(&left, &Figure::default(), abbreviations).links[0].label.text.clone()
    };
    assert_eq!(shown(&Abbreviations::of([&left])), "SubscribeWithRetentio…sconnected");
    assert_eq!(
        shown(&Abbreviations::of([&left, &right])),
        "SubscribeWithRetentio…Accepted…sconnected"
    );
}

#[test]
fn a_slide_has_whole_labels_and_room_for_them() {
    let label = "a label that is far too long to be shown whole in a drawing on the screen:60";
    let mut drawing = typed(&format!("p -{label}-> q"));
    drawing.states = vec![State::new("p", 0., 0.), State::new("q", 400., 0.)];
    let panel = Panel::new("Long", Figure::of(&drawing), &drawing);
    let Figure { nodes, links, .. } = &panel.figure;
    assert!(nodes.iter().all(|node| !node.frame().overlaps(links[0].label_frame)));
    assert!(nodes[1].centre.x - nodes[0].centre.x > links[0].label.size.x);
    let slide = Slide { panels: vec![panel], caption: String::new() };
    assert!(slide.to_svg().contains(label) && slide.to_tikz().contains(label));
    assert!(!slide.to_svg().contains("fragment"));

    let short = crafted();
    assert_eq!(Panel::new("", Figure::of(&short), &short).figure, Figure::of(&short));
}

#[test]
fn a_slide_of_a_part_says_that_it_is_a_fragment() {
    let drawing = typed("p -a-> q -b-> r -c-> s");
    let mut figure = Figure::of(&drawing);
    figure.nodes.drain(..2);
    figure.links.drain(..2);
    let panel = Panel::new("Chain", figure, &drawing);
    assert_eq!(panel.heading, "Chain (a fragment: 2 of 4 states, 1 of 3 transitions)");
    assert_eq!((panel.figure.links[0].transition, &*panel.figure.links[0].label.text), (2, "c"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(32), ..ProptestConfig::default() })]

    #[test]
    fn different_texts_have_different_short_forms(
        middles in prop::collection::btree_set("(é{20}|a|b|_|xxxx xxxx xxxx ){0,12}", 1..30)
    ) {
        let texts = Vec::from_iter(middles.iter().map(|it| format!("<{:-^40}{it}{:-^20}>", "", "")));
        let abbreviations = Abbreviations::among(texts.iter());
        let forms: BTreeSet<_> = texts.iter().map(|text| abbreviations.shorten(text)).collect();
        prop_assert_eq!(forms.len(), texts.len());
    }
}
