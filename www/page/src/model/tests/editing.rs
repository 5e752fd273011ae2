use std::rc::Rc;

use ltsdist::document::Drawing;
use ltsdist::unstable::figure::{Figure, Placed, Point};
use ltsdist::{Distance, Side};
use ltsdist_protocol::response::Refusal;

use super::support::{attributes, open, solve};
use crate::model::action::Action;
use crate::model::analysis::bookmark::{Role, Tab};
use crate::model::analysis::game::Status;
use crate::model::analysis::marks::Marks;
use crate::model::analysis::offers::Offer;
use crate::model::analysis::playback::Control;
use crate::model::analysis::state::{Analysis, AnalysisAction};
use crate::model::document::same_system::is_same_picture;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::editor::item::Item;
use crate::model::editor::state::Pointer;
use crate::model::editor::targets::grip;
use crate::model::state::Model;
use crate::narration::feedback;
use crate::narration::phrase::plain_text;
use crate::narration::status::about_refusal;
use crate::testing::{document, response};

/// Works on the left panel, in the coordinates of its drawing.
struct User {
    model: Model,
    milliseconds: f64,
}

impl User {
    fn on(left: &str) -> Self {
        let mut model = Model::new(document(left, "0 a 1"));
        model.update(Action::Edit(Side::Left, Input::Zoom(1., None)));
        Self { model, milliseconds: 0. }
    }

    fn send(&mut self, input: Input) {
        self.model.update(Action::Edit(Side::Left, input));
    }

    fn pointer(&self, (x, y): (f64, f64)) -> Pointer {
        let at = self.model.editor(Side::Left).camera.to_screen(Point::new(x, y));
        Pointer { at, milliseconds: self.milliseconds, ..Pointer::default() }
    }

    fn drag(&mut self, way: &[(f64, f64)]) {
        self.milliseconds += 1000.;
        self.stroke(way);
    }

    fn stroke(&mut self, way: &[(f64, f64)]) {
        let way: Vec<_> = way.iter().map(|&point| self.pointer(point)).collect();
        self.send(Input::Press(way[0]));
        for &pointer in &way {
            self.send(Input::Move(pointer));
        }
        self.send(Input::Release(way[way.len() - 1]));
    }

    fn double_click(&mut self, at: (f64, f64)) {
        self.drag(&[at]);
        self.stroke(&[at]);
    }

    fn write(&mut self, text: &str) {
        self.send(Input::Type(text.into()));
        self.send(Input::Command(Command::Confirm));
    }

    fn drawing(&self) -> &Drawing {
        &self.model.document().left
    }

    fn transitions(&self) -> Vec<String> {
        let name = |state: usize| &self.drawing().states[state].name;
        let arrows = self.drawing().transitions.iter();
        arrows.map(|t| format!("{} {} {}", name(t.from), t.label, name(t.to))).collect()
    }
}

#[test]
fn dragging_makes_a_new_state_a_transition_or_a_loop() {
    let mut user = User::on("");
    user.double_click((0., 0.));
    user.drag(&[(0., 0.), (152., 4.)]);
    user.write("a");
    user.drag(&[(150., 0.), (5., 30.)]);
    user.write("b");
    user.drag(&[(150., 0.), (150., -70.), (150., -5.)]);
    user.write("c");
    assert_eq!(user.transitions(), ["s0 a s1", "s1 b s0", "s1 c s1"]);
    assert_eq!(user.drawing().states[1].centre(), Point::new(150., 0.));
    assert_eq!(user.drawing().initial, Some(0));
}

#[test]
fn a_new_state_takes_the_name_that_is_typed_next() {
    let mut user = User::on("0 a 1");
    let name = |user: &mut User, name: &str| {
        user.send(Input::Command(Command::Rewrite(Some(name.into()))));
        user.send(Input::Command(Command::Confirm));
    };
    user.double_click((0., 100.));
    name(&mut user, "idle");
    user.drag(&[(0., 100.), (150., 100.)]);
    user.write("go");
    name(&mut user, "busy");
    assert_eq!(user.transitions(), ["s0 a s1", "idle go busy"]);
}

#[test]
fn a_wobble_is_a_click() {
    let mut user = User::on("0 a 1");
    user.drag(&[(0., 0.), (12., 3.)]);
    assert_eq!(user.model.editor(Side::Left).selection, [Item::State(0)]);
    assert!(!user.model.history.can_undo());
}

#[test]
fn a_loop_has_to_leave_its_state_and_come_back() {
    for way in [&[(0., -30.)][..], &[(0., -30.), (0., 0.)], &[(0., -90.), (0., -40.)]] {
        let mut user = User::on("0 a 1");
        user.drag(&[&[(0., 0.)], way].concat());
        assert_eq!(user.transitions(), ["s0 a s1"], "{way:?}");
    }
}

#[test]
fn after_typing_the_figure_is_the_one_that_a_reload_would_show() {
    let mut user = User::on("0 a 1, 0 b 1, 1 c 0, 0 d 2");
    user.drag(&[(150., 0.), (300., 0.)]);
    user.write("a_label_that_is_in_the_way");
    assert_eq!(*user.model.editor(Side::Left).figure, Figure::of(user.drawing()));
}

#[test]
fn a_drag_is_one_step_and_so_is_a_transition_with_its_label() {
    let mut user = User::on("0 a 1");
    let start = user.drawing().clone();
    user.drag(&[(150., 0.)]);
    let editor = user.model.editor(Side::Left);
    let Point { x, y } = grip(&editor.figure.nodes[1], editor.camera.scale);
    user.drag(&[(x, y), (x, y + 30.), (x + 1., y + 81.)]);
    assert_eq!(user.drawing().states[1].centre(), Point::new(150., 80.));
    let moved = user.drawing().clone();
    user.drag(&[(0., 0.), (0., -100.)]);
    user.send(Input::Type("g".into()));
    user.write("go");
    for earlier in [moved, start] {
        user.model.update(Action::Undo);
        assert_eq!(*user.drawing(), earlier);
    }
}

#[test]
fn a_transition_bends_and_its_end_moves() {
    let mut user = User::on("0 a 1, 1 b 2");
    user.drag(&[(75., 0.), (75., -40.)]);
    assert_eq!(user.drawing().transitions[0].bend, Some(40.));
    user.drag(&[(272., 0.), (0., 0.)]);
    assert_eq!(user.transitions(), ["s0 a s1", "s1 b s0"]);
}

#[test]
fn deleting_a_state_keeps_the_other_transitions_on_their_states() {
    let mut user = User::on("0 a 1, 1 b 2, 2 c 2");
    user.drag(&[(0., 0.)]);
    user.send(Input::Command(Command::Delete));
    assert_eq!(user.transitions(), ["s1 b s2", "s2 c s2"]);
    assert_eq!(
        (user.drawing().initial, &user.model.analysis.game.status),
        (None, &Status::Unfinished)
    );
}

#[test]
fn escape_brings_back_the_old_label_and_takes_back_a_new_transition() {
    let mut user = User::on("0 a 1");
    for start in [vec![(75., 0.)], vec![(150., 0.), (150., 100.)]] {
        if let [at] = start[..] {
            user.double_click(at)
        } else {
            user.drag(&start)
        }
        user.send(Input::Type("oops".into()));
        user.send(Input::Command(Command::Cancel));
    }
    assert_eq!(user.transitions(), ["s0 a s1"]);
    assert_eq!((user.drawing().states.len(), user.model.history.can_undo()), (2, false));
}

#[test]
fn a_response_to_an_earlier_request_is_never_shown() {
    let mut model = Model::new(document("0 a:1 1", "0 a:3 1"));
    let request = model.analysis.request().unwrap();
    let stale = Ok(response(model.document(), request.topic.clone()));
    let mut settings = model.document().settings.clone();
    settings.distance = Distance::Cantor;
    model.update(Action::Configure { settings, is_final: true });
    model.update(Action::Responded(request, stale));
    assert_eq!(model.analysis.play(), None);
    solve(&mut model);
    assert_eq!(model.analysis.play().unwrap().value.headline(), "1");
    model.update(Action::Undo);
    assert_eq!(model.analysis.play(), None);
}

#[test]
fn moving_a_state_leaves_the_play_alone() {
    let mut user = User::on("0 a 1");
    solve(&mut user.model);
    user.model.update(Action::Analysis(AnalysisAction::Playback(Control::Forward)));
    user.drag(&[(0., 0.)]);
    user.send(Input::Command(Command::Nudge(Point::new(0., 1.))));
    assert_eq!((user.drawing().states[0].y, user.model.analysis.playback.step), (10., 1));
    assert!(user.model.analysis.play().is_some());
}

#[test]
fn a_large_system_shows_the_surroundings_of_the_play() {
    let chain: String = (0..400).map(|state| format!("{state} a {},", state + 1)).collect();
    let mut model = Model::new(document(&chain, "0 a 0"));
    solve(&mut model);
    for step in [0, 1, 12, 13, 14, 555, 801] {
        model.update(Action::Analysis(AnalysisAction::Playback(Control::Seek(step))));
        let editor = model.editor(Side::Left);
        let marks = Marks::of(&model.analysis, Side::Left).unwrap();
        assert!(editor.is_excerpt && editor.figure.nodes.len() < 30);
        let current = editor.figure.node(marks.state).unwrap().frame();
        assert!(editor.camera.shows(current) && editor.camera.scale > 0.5, "step {step}");
        let walked = marks.made.map(|made| made.transitions).unwrap_or_default();
        // At the last of these steps the challenge is on the right.
        assert_eq!(walked.is_empty(), matches!(step, 0 | 801));
        assert!(walked.iter().all(|&transition| editor.figure.link(transition).is_some()));
    }
}

fn act(model: &mut Model, action: AnalysisAction) {
    model.update(Action::Analysis(action));
    solve(model);
    model.update(Action::Analysis(AnalysisAction::Playback(Control::Last)));
}

fn feedback(model: &Model) -> String {
    let play = model.analysis.play().unwrap();
    plain_text(feedback::feedback(play, model.document(), model.is_value_hidden()))
}

#[test]
fn typing_keeps_the_last_good_drawing_and_the_places_of_states() {
    let mut user = User::on("0 a 1, 1 b 2");
    let start = user.drawing().clone();
    user.model.update(Action::ToggleText(Side::Left));
    let mut retype = |text: &str| {
        user.model.update(Action::Retype(Side::Left, text.into()));
        solve(&mut user.model);
        (user.transitions(), user.model.shown_text(Side::Left).unwrap().parts()[1].to_owned())
    };
    assert_eq!(retype("s0 -a-> s1"), (vec!["s0 a s1".into()], String::new()));
    assert_eq!(retype("s0 -a-> s1\né -b:1/0-> s2").0, ["s0 a s1"]);
    assert!(retype("s0 -a-> s1\né -b:1/0-> s2").1.contains("1/0"));
    retype("s0 -a-> s1 -b-> s2 # as before");
    assert!(is_same_picture(user.drawing(), &start));

    user.double_click((75., 0.));
    user.write("go");
    assert!(user.model.shown_text(Side::Left).unwrap().typed.contains("s0 -go-> s1"));
}

#[test]
fn a_click_on_an_offered_transition_is_a_move_and_no_edit() {
    let mut user = User::on("0 a:4 1, 1 a 2");
    act(&mut user.model, AnalysisAction::Role(Role::Both));
    user.drag(&[(75., 0.)]);
    solve(&mut user.model);
    let made = ltsdist::unstable::game::Move::Take { side: Side::Left, transition: 0 };
    assert_eq!(user.model.analysis.bookmark().moves, [made]);
    assert_eq!(user.model.editor(Side::Left).selection, []);
}

#[test]
fn a_mistake_is_named_with_its_cost_and_can_be_taken_back() {
    let mut model = Model::new(document("0 a:1 1", "0 a:2 1, 0 a:5 2"));
    act(&mut model, AnalysisAction::Role(Role::Both));
    act(&mut model, AnalysisAction::Key('1'));
    act(&mut model, AnalysisAction::Key('2'));
    assert_eq!(
        feedback(&model),
        "This play’s utility is 4, which is the distance. a:5 → t2 in round 0 was a mistake that \
         costs 3: it is worth 4, and a:2 → t1 is worth 1."
    );
    act(&mut model, AnalysisAction::TakeBack(0));
    assert_eq!((feedback(&model), model.analysis.offers().len()), (String::new(), 3));
}

#[test]
fn cycling_without_ever_taking_the_costly_move_is_explained() {
    let mut model = Model::new(document("0 wait 0, 0 pay:3 1", "0 wait 0, 0 pay 1"));
    act(&mut model, AnalysisAction::Role(Role::Maximizer));
    act(&mut model, AnalysisAction::Key('1'));
    assert!(feedback(&model).starts_with(
        "This play’s utility is 0; the distance is 3. Each lap keeps the worth, but the maximizer"
    ));
}

fn weak(left: &str, right: &str) -> Model {
    let mut document = document(left, right);
    document.settings.weak = true;
    Model::new(document)
}

fn offered(model: &Model) -> Vec<String> {
    let worded = |offer: Offer| format!("{} {}", offer.name, offer.worth.unwrap_or_default());
    model.analysis.offers().into_iter().map(worded).map(|line| line.trim().into()).collect()
}

#[test]
fn a_weak_move_is_chosen_by_its_label_and_then_by_its_end() {
    let mut model = weak("0 a:1 1", "0 tau 1, 1 a:2 2, 2 tau 3, 2 b 2, 0 a:5 3");
    act(&mut model, AnalysisAction::Role(Role::Both));
    act(&mut model, AnalysisAction::Key('1'));
    act(&mut model, AnalysisAction::ToggleWorths);
    let labels = ["a:5 → t3 4", "a:2 → … 1"];
    assert_eq!(offered(&model), labels);
    act(&mut model, AnalysisAction::Key('2'));
    assert_eq!(offered(&model), ["a:2 → t2 ∞", "a:2 → t3 1", "Back"]);
    act(&mut model, AnalysisAction::Key('3'));
    assert_eq!(offered(&model), labels);

    act(&mut model, AnalysisAction::Key('2'));
    act(&mut model, AnalysisAction::Key('2'));
    let made = Marks::of(&model.analysis, Side::Right).unwrap().made.unwrap();
    assert_eq!((made.transitions, made.visible), (vec![0, 1, 2], Some(1)));
}

#[test]
fn a_silent_challenge_is_answered_by_a_click_on_a_state() {
    let mut user = User { model: weak("0 tau 1", "0 tau 1"), milliseconds: 0. };
    act(&mut user.model, AnalysisAction::Role(Role::Both));
    act(&mut user.model, AnalysisAction::Key('2'));
    assert_eq!(offered(&user.model), ["stay at s0", "τ → s1"]);
    user.drag(&[(0., 0.)]);
    solve(&mut user.model);
    let answer = user.model.analysis.play().unwrap().rounds[0].answer.clone();
    assert!(answer.unwrap().is_empty());
    assert_eq!(user.model.editor(Side::Left).selection, []);
}

#[test]
fn the_token_is_dragged_through_silent_steps_to_the_end_of_a_weak_move() {
    let left = "0 tau 1, 1 a 2, 2 tau 3";
    for (end, walked) in [(300., vec![0, 1]), (450., vec![0, 1, 2])] {
        let mut user = User { model: weak(left, "0 a 1"), milliseconds: 0. };
        act(&mut user.model, AnalysisAction::Role(Role::Both));
        user.drag(&[(0., 0.), (150., 5.), (225., 5.), (end, 0.)]);
        solve(&mut user.model);
        let challenge = &user.model.analysis.play().unwrap().rounds[0].challenge;
        assert_eq!(challenge.transitions, walked);
    }
}

#[test]
fn a_large_system_shows_both_ends_of_a_long_weak_move() {
    let label = |state| if state == 500 { "a:3" } else { "tau" };
    let chain: String = (0..1000).map(|n| format!("{n} {} {},", label(n), n + 1)).collect();
    let mut model = weak(&chain, "0 a:1 1");
    solve(&mut model);
    let step = model.analysis.play().unwrap().step_of(0);
    model.update(AnalysisAction::Playback(Control::Seek(step)).into());
    let marks = Marks::of(&model.analysis, Side::Left).unwrap();
    let made = marks.made.unwrap();
    assert!(made.silent_steps >= 500 && made.visible == Some(500));
    let figure = &model.editor(Side::Left).figure;
    assert!(figure.node(0).is_some() && figure.node(marks.state).is_some());
    assert!(figure.links.len() < 30);
    assert_eq!([0, 500].map(|n| figure.link(n).unwrap().is_silent), [true, false]);
}

#[test]
fn a_bookmark_from_anywhere_leads_somewhere() {
    let mut model = Model::new(document("0 a 0", "0 a 0"));
    let moves = r#"[{"side":"left","transition":0},{"side":"left","transition":9}]"#;
    let json = format!(r#"{{"role":"both","moves":{moves},"start":[7,0],"step":{}}}"#, usize::MAX);
    model.update(Action::Analysis(AnalysisAction::Restore(serde_json::from_str(&json).unwrap())));
    solve(&mut model);
    let bookmark = model.analysis.bookmark();
    assert_eq!((bookmark.moves.len(), bookmark.start, bookmark.step), (1, None, 1));
}

#[test]
fn a_hidden_value_shows_nowhere_until_it_is_guessed() {
    let mut model = Model::new(document("0 a:1 1", "0 a:2.5 1, 0 a:1 1"));
    model.update(Action::SetUp(attributes("task=guess").0));
    for forbidden in [
        AnalysisAction::Role(Role::Watch),
        AnalysisAction::Tab(Tab::Pairs),
        AnalysisAction::ToggleWorths,
        AnalysisAction::Key('1'),
    ] {
        act(&mut model, forbidden);
    }
    let Analysis { role, tab, shows_worths, .. } = model.analysis;
    assert_eq!((role, tab, shows_worths), (Role::Maximizer, Tab::Play, false));
    assert_eq!(feedback(&model), "This play’s utility is 0. ");
    for (guess, is_hidden) in [("1", true), ("1.50", false)] {
        model.update(Action::Guess(guess.parse().unwrap()));
        assert_eq!(model.is_value_hidden(), is_hidden);
    }
}

#[test]
fn undo_does_not_bring_back_what_the_host_has_replaced_under_a_lock() {
    let mut model = Model::new(document("0 a 1", "0 a 1"));
    model.update(Action::SetUp(attributes("lock=left").0));
    let next = Rc::new(document("0 b 1", "0 a 1"));
    model.update(Action::Load(Rc::clone(&next)));
    model.update(Action::Undo);
    assert_eq!(*model.document(), next);
}

#[test]
fn a_refusal_names_what_was_too_large_and_the_budget_can_be_raised() {
    let mut document = document("0 a 1, 1 a 2, 2 a 0", "0 a 1, 1 a 0");
    document.settings.max_positions = 2;
    let mut model = Model::new(document);
    solve(&mut model);
    let Status::Refused(refusal) = &model.analysis.game.status else { panic!("not refused") };
    assert!(matches!(refusal, Refusal::Limit(_)));
    assert_eq!(about_refusal(refusal), "Not solved: the game has more than 2 positions.");
    act(&mut model, AnalysisAction::RaiseBudget);
    assert_eq!(model.analysis.play().unwrap().exact, "0");
}

#[test]
fn a_raised_budget_lasts_for_its_own_document_only() {
    let mut model = Model::new(document("0 a 1, 1 a 0", "0 a 0"));
    let budget = |model: &Model| model.analysis.request().unwrap().max_positions;
    let usual = budget(&model);
    for action in [AnalysisAction::RaiseBudget, AnalysisAction::StartAt(Some([1, 0]))] {
        model.update(action.into());
        assert_eq!(budget(&model), 4 * usual);
    }
    model.update(open(document("0 b 0", "0 b 0")));
    assert_eq!(budget(&model), usual);
}
