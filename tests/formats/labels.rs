//! Every label belongs, to the eye, to its own arrow. The measure here is naive, and shares nothing
//! with the placement.

use std::path::Path;
use std::{env, fs};

use ltsdist::document::{Arrow, Contents, Drawing, State, read};
use ltsdist::unstable::figure::{Figure, Link, Point, Rect, arrange};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

#[derive(Debug, Default)]
struct Count {
    labels: usize,
    /// The labels that are nearer to another arrow than to their own, by their centre or their
    /// frame.
    misread: usize,
    /// The labels that lie on a state or on another label, or are crossed by another arrow.
    crowded: usize,
    /// The labels that stand in a gap of their own arrow, and not beside it.
    on_line: usize,
}

fn count(drawings: &[Drawing]) -> Count {
    let mut count = Count::default();
    for figure in drawings.iter().map(Figure::of) {
        let arrows: Vec<Vec<Point>> = figure.links.iter().map(points).collect();
        for (index, link) in figure.links.iter().enumerate() {
            let frame = link.label_frame;
            let others = || (0..arrows.len()).filter(|&other| other != index);
            let is_misread_from = |part: Rect| {
                let own = distance(part, &arrows[index]);
                others().any(|other| distance(part, &arrows[other]) < own)
            };
            let centre = Rect::around(frame.centre(), Point::default());
            let is_crowded =
                figure.nodes.iter().any(|node| node.frame().grown(-6.).overlaps(frame))
                    || others().any(|other| {
                        figure.links[other].label_frame.overlaps(frame)
                            || distance(frame, &arrows[other]) == 0.
                    });
            count.labels += 1;
            count.misread += usize::from(is_misread_from(frame) || is_misread_from(centre));
            count.crowded += usize::from(is_crowded);
            count.on_line += usize::from(distance(centre, &arrows[index]) < 4.);
        }
    }
    count
}

/// Points along an arrow, about two pixels apart.
fn points(link: &Link) -> Vec<Point> {
    let [a, b, c, d] = link.stroke.span.0;
    let count = ((a.distance(b) + b.distance(c) + c.distance(d)) / 2.).ceil().max(1.);
    (0..=count as u32).map(|n| link.stroke.span.at(f64::from(n) / count)).collect()
}

fn distance(frame: Rect, points: &[Point]) -> f64 {
    let outside = |at: f64, min: f64, max: f64| (min - at).max(at - max).max(0.);
    let gap = |at: &Point| {
        Point::new(outside(at.x, frame.min.x, frame.max.x), outside(at.y, frame.min.y, frame.max.y))
    };
    points.iter().map(|at| gap(at).length()).fold(f64::INFINITY, f64::min)
}

fn laid_out(mut drawing: Drawing) -> Drawing {
    drawing.states.iter_mut().for_each(|state| state.auto = true);
    drawing.transitions.iter_mut().for_each(|arrow| arrow.bend = None);
    arrange(&mut drawing);
    drawing
}

fn drawings_in(folder: &Path) -> Vec<Drawing> {
    let mut drawings = Vec::new();
    for entry in fs::read_dir(folder).expect("a folder") {
        let path = entry.expect("a file").path();
        let bytes = fs::read(&path).expect("a file");
        match read(&path.to_string_lossy(), &bytes).expect("a good file") {
            Contents::System(drawing) => drawings.push(drawing),
            Contents::Document(document) => drawings.extend([document.left, document.right]),
        }
    }
    drawings
}

fn examples() -> Vec<Drawing> {
    drawings_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("static/examples"))
}

/// Ten systems of each size from 2 to 15, all of whose states can be reached.
fn random_systems(transitions_per_state: f64) -> Vec<Drawing> {
    const LABELS: [&str; 8] =
        ["a", "b:1", "tau", "coin", "tea:3", "close", "train:60", "request:1/2"];
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[13; 32]);
    let system = |size: usize| {
        let mut drawing = Drawing::default();
        drawing.initial = Some(0);
        drawing.states = (0..size).map(|n| State::new(format!("s{n}"), 0., 0.)).collect();
        for index in 1..=(size as f64 * transitions_per_state) as usize {
            let from = rng.random_range(0..index.min(size));
            let to = if index < size { index } else { rng.random_range(0..size) };
            drawing.transitions.push(Arrow::new(from, LABELS[rng.random_range(0..8)], to));
        }
        laid_out(drawing)
    };
    (2..=15).flat_map(|size| [size; 10]).map(system).collect()
}

#[test]
fn the_examples_are_clear_as_drawn_and_when_laid_out_afresh() {
    let afresh = examples().into_iter().map(laid_out).collect();
    for drawings in [examples(), afresh] {
        let count = count(&drawings);
        assert_eq!((count.misread, count.crowded), (0, 0), "{count:?}");
    }
}

#[test]
fn two_cycles_through_one_state_are_clear() {
    let text = "s0 -coin-> s1 -coffee:2-> s0\ns0 -card:1-> s2 -tea:3-> s3 -receipt-> s0";
    let Ok(Contents::System(drawing)) = read("", text.as_bytes()) else { panic!("not read") };
    let count = count(&[drawing]);
    assert_eq!((count.labels, count.misread, count.crowded, count.on_line), (5, 0, 0, 0));
}

#[test]
fn no_long_label_is_nearer_to_another_arrow() {
    let lengthen = |mut drawing: Drawing| {
        for arrow in &mut drawing.transitions {
            arrow.label.insert_str(0, "ClientKeyExchange_Alert_");
        }
        laid_out(drawing)
    };
    let drawings = Vec::from_iter(random_systems(3.).into_iter().step_by(3).map(lengthen));
    assert_eq!(count(&drawings).misread, 0);
}

#[test]
fn no_label_of_a_random_system_is_nearer_to_another_arrow() {
    for transitions_per_state in [1.5, 2., 3.] {
        let count = count(&random_systems(transitions_per_state));
        assert_eq!(count.misread, 0, "{count:?}");
    }
}

/// Prints the table of `docs/page.md`. `SYSTEMS` may name a folder of further files.
#[test]
#[ignore = "it measures, and checks nothing"]
fn measure() {
    println!("examples: {:?}", count(&examples()));
    println!("afresh: {:?}", count(&Vec::from_iter(examples().into_iter().map(laid_out))));
    for density in [1.5, 2., 3.] {
        println!("{density} transitions a state: {:?}", count(&random_systems(density)));
    }
    let further = env::var_os("SYSTEMS").map(|folder| drawings_in(Path::new(&folder)));
    for drawing in further.into_iter().flatten().filter(|drawing| drawing.states.len() <= 100) {
        println!("{} states: {:?}", drawing.states.len(), count(&[drawing]));
    }
}
