use super::*;
use crate::drawing::{Arrow, Drawing, Source, State};
use crate::format::revise;

fn drawing(places: &[(f64, f64)], arrows: &[(usize, &str, usize)]) -> Drawing {
    Drawing {
        name: String::new(),
        source: None,
        initial: Some(0),
        states: places
            .iter()
            .zip(0..)
            .map(|(&(x, y), n)| State::new(format!("s{n}"), x, y))
            .collect(),
        transitions: arrows.iter().map(|&(from, label, to)| Arrow::new(from, label, to)).collect(),
    }
}

fn arranged(count: usize, arrows: &[(usize, &str, usize)]) -> Drawing {
    let mut drawing = drawing(&vec![(0., 0.); count], arrows);
    drawing.states.iter_mut().for_each(|state| state.auto = true);
    arrange(&mut drawing);
    drawing
}

#[track_caller]
fn assert_readable(drawing: &Drawing) {
    let Figure { nodes, links, .. } = Figure::of(drawing);
    for (link, arrow) in links.iter().zip(&drawing.transitions) {
        let (frame, name) = (link.label_frame, &link.label.text);
        assert!(nodes[arrow.to].gap(link.stroke.tip()).abs() < 1.5, "{name} misses its target");
        assert!(nodes[arrow.from].gap(link.stroke.tail()).abs() < 0.5, "{name} misses its source");
        for node in &nodes {
            assert!(!node.frame().grown(-4.).overlaps(frame), "{name} covers a state");
            assert!(link.stroke.span.samples().all(|p| node.gap(p) > -0.5), "{name} cuts a state");
        }
        for other in &links {
            assert!(other == link || !other.label_frame.overlaps(frame), "{name} covers a label");
            assert!(
                other.stroke.span.samples().all(|p| !frame.contains(p)),
                "{name} is struck out"
            );
        }
    }
}

#[test]
fn parallel_and_opposite_arrows_are_readable_in_any_direction() {
    let arrows = [(0, "request:10", 1), (1, "no", 0), (0, "b", 1), (1, "acknowledge:2", 0)];
    for count in 1..=arrows.len() {
        for step in 0..16 {
            let to = Point::polar(f64::from(step) * std::f64::consts::PI / 8.) * 240.;
            assert_readable(&drawing(&[(0., 0.), (to.x, to.y)], &arrows[..count]));
        }
    }
}

#[test]
fn loops_keep_out_of_each_others_way() {
    let arrows = [(0, "go", 1), (1, "tick:1", 1), (1, "tock:2", 1), (1, "wait", 1), (0, "idle", 0)];
    assert_readable(&drawing(&[(0., 0.), (200., 0.)], &arrows));
}

#[test]
fn an_arrow_goes_around_the_states_in_its_way() {
    let row = [(0., 0.), (140., 0.), (280., 0.), (420., 0.)];
    assert_readable(&drawing(&row, &[(0, "a", 1), (1, "b", 2), (2, "c", 3), (3, "back", 0)]));
}

#[test]
fn a_long_name_stretches_its_state_and_a_long_label_keeps_its_weight() {
    let label = format!("{}:60", "x".repeat(100));
    let mut long = drawing(&[(0., 0.), (520., 0.)], &[(0, &label, 1), (1, "again", 1)]);
    long.states[1].name = "waiting for the train".into();
    assert_readable(&long);
    let figure = Figure::of(&long);
    assert!(figure.nodes[1].frame().size().x > figure.nodes[1].name.size.x);
    assert!(figure.links[0].label.text.ends_with("…xxxxxxx:60"));
}

#[test]
fn after_a_move_only_the_labels_that_it_disturbs_go_elsewhere() {
    let places = [(0., 0.), (200., 0.), (0., 300.), (200., 300.), (400., 300.)];
    let mut moved = drawing(&places, &[(0, "a", 1), (2, "b", 3)]);
    let before = Figure::of(&moved);
    moved.states[4].move_to(before.links[0].label_frame.centre() + Point::new(0., -15.));
    let after = Figure::after(&moved, &before, &Abbreviations::PLAIN);
    assert!(!after.links[0].label_frame.overlaps(after.nodes[4].frame()));
    assert_eq!(after.links[1], before.links[1]);
}

#[test]
fn states_on_one_spot_give_finite_geometry() {
    let figure = Figure::of(&drawing(&[(1e9, 1e9); 2], &[(0, "a", 1), (1, "", 0)]));
    assert!(figure.bounds().unwrap().size().length().is_finite());
}

#[test]
fn unreachable_states_and_deadlocks_are_marked() {
    let figure =
        Figure::of(&drawing(&[(0., 0.), (99., 0.), (0., 99.)], &[(0, "a", 1), (2, "b", 0)]));
    let marks: Vec<_> = figure.nodes.iter().map(|n| (n.is_reachable, n.is_deadlock)).collect();
    assert_eq!(marks, [(true, false), (true, true), (false, false)]);
}

#[test]
fn a_tree_has_each_parent_midway_above_its_children() {
    let tree = arranged(6, &[(0, "a", 1), (0, "b", 2), (1, "c", 3), (1, "d", 4), (2, "e", 5)]);
    let at = |state: usize| tree.states[state].centre();
    assert!(at(0).y < at(1).y && at(1).y == at(2).y && at(3).y == at(5).y);
    assert_eq!(at(1).x, f64::midpoint(at(3).x, at(4).x));
    assert_readable(&tree);
}

#[test]
fn a_chain_runs_from_left_to_right() {
    let chain = arranged(3, &[(0, "close", 1), (1, "train:60", 2)]);
    assert!(chain.states.windows(2).all(|pair| pair[0].x < pair[1].x && pair[0].y == pair[1].y));
}

#[test]
fn a_cycle_is_a_regular_polygon() {
    for count in 3..=12 {
        let arrows: Vec<_> = (0..count).map(|n| (n, "step:1", (n + 1) % count)).collect();
        let cycle = arranged(count, &arrows);
        let places = || cycle.states.iter().map(State::centre);
        let centre = places().fold(Point::default(), |sum, p| sum + p) * (count as f64).recip();
        let radius = cycle.states[0].centre().distance(centre);
        assert!(places().all(|place| (place.distance(centre) - radius).abs() < 2.), "{count}");
        assert_readable(&cycle);
    }
}

#[test]
fn composed_processes_with_long_names_are_readable() {
    let program = "Cell = in.Full; Full = 'out.Cell;
        C0 = Cell[a/out]; C1 = Cell[a/in, b/out]; C2 = Cell[b/in];
        Two = (C0 | Cell[a/in]) \\ {a};
        Three = (C0 | C1 | C2) \\ {a, b};
        User = think.'acquire.work.'release.User; Semaphore = acquire.release.Semaphore;
        MutualExclusion = (User | User | Semaphore) \\ {acquire, release};
        Idle = request.Waits; Waits = enter:2.Busy; Busy = leave.Idle;
        Interleaved = Idle | Idle;";
    for process in ["Two", "Three", "MutualExclusion", "Interleaved"] {
        let mut drawing = Drawing::default();
        revise(&mut drawing, Source::ccs(program, process)).unwrap();
        assert_readable(&drawing);
    }
}

#[test]
fn states_placed_by_hand_stay_and_the_others_find_room() {
    let arrows = [(0, "a", 1), (1, "b", 2), (1, "c", 3)];
    let mut mixed = drawing(&[(7., 9.), (150., 9.), (0., 0.), (0., 0.), (0., 0.)], &arrows);
    mixed.states[2..].iter_mut().for_each(|state| state.auto = true);
    let before = mixed.clone();
    arrange(&mut mixed);
    assert_eq!(mixed.states[..2], before.states[..2]);
    for (index, state) in mixed.states.iter().enumerate() {
        assert!(mixed.states[..index].iter().all(|s| s.centre().distance(state.centre()) > 60.));
    }
}
