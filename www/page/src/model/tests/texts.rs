use std::rc::Rc;

use ltsdist::Side::{self, Left, Right};
use ltsdist::document::Document;
use ltsdist::unstable::drawing;
use ltsdist::unstable::figure::Point;
use ltsdist_protocol::ccs::Agreement;

use super::support::{attributes, generate, solve};
use crate::model::action::Action;
use crate::model::document::reshape::Reshape;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::editor::state::Pointer;
use crate::model::state::{Announcement, Loss, Model, Popup};
use crate::model::teaching::examples;
use crate::testing::document;

const PROGRAM: &str = "* Two clocks
Impl = (Spring | Hand) \\ {push};
Spring = 'push.Spring;
Hand = push.tick:2.Hand;
Spec = tick:1.tick:1.Spec;
";

fn act(model: &mut Model, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        model.update(action);
        solve(model);
    }
}

fn typing(side: Side, text: &str) -> [Action; 3] {
    [Action::OpenText(side), Action::Retype(side, text.into()), Action::EndStep]
}

fn command(command: Command) -> Action {
    Action::Edit(Left, Input::Command(command))
}

/// [`PROGRAM`], typed into an empty document.
fn clocks() -> Model {
    let mut model = Model::new(examples::blank());
    act(&mut model, typing(Left, PROGRAM));
    model
}

fn labels(model: &Model, side: Side) -> Vec<&str> {
    model.document().drawing(side).transitions.iter().map(|arrow| arrow.label.as_str()).collect()
}

/// The text and the process that the document holds.
fn stored(model: &Model, side: Side) -> Option<(&str, &str)> {
    let source = drawing::source(model.document().drawing(side))?;
    Some((&source.text, &source.process))
}

#[test]
fn one_program_fills_both_sides_in_one_step() {
    let mut model = Model::new(examples::blank());
    // The field loses the focus before the worker has replied.
    for action in typing(Left, PROGRAM) {
        model.update(action);
    }
    solve(&mut model);
    assert_eq!(stored(&model, Left), Some((PROGRAM, "Spec")));
    assert_eq!(stored(&model, Right), Some((PROGRAM, "Impl")));
    assert_eq!(labels(&model, Right), ["tau", "tick:2"]);

    act(&mut model, typing(Right, &PROGRAM.replace(":1", ":3").replace(":2", ":4")));
    assert_eq!([labels(&model, Left), labels(&model, Right)], [["tick:3"; 2], ["tau", "tick:4"]]);
    act(&mut model, [Action::Undo]);
    assert_eq!(model.document(), clocks().document());
    act(&mut model, [Action::Undo]);
    assert_eq!(**model.document(), examples::blank());
}

#[test]
fn a_drawn_side_stays_until_it_is_given_a_process() {
    let mut model = Model::new(document("0 a 1", "0 b 1"));
    act(&mut model, typing(Left, PROGRAM));
    assert_eq!((labels(&model, Right), stored(&model, Right)), (vec!["b"], None));
    let choice = model.process_choice(Right).unwrap();
    assert_eq!((choice.chosen, choice.processes.len()), (None, 4));

    act(&mut model, [Action::ChooseProcess { side: Right, owner: Left, process: "Hand".into() }]);
    assert_eq!(labels(&model, Right), ["push", "tick:2"]);
    assert!(model.shares_ccs());
    act(&mut model, [Action::Undo]);
    assert_eq!((labels(&model, Right), stored(&model, Left).is_some()), (vec!["b"], true));
}

#[test]
fn a_fault_keeps_the_text_and_the_last_good_drawing_through_a_reload() {
    let mut model = clocks();
    let faulty = PROGRAM.replace("tick:2.Hand", "tick:2.Hnad");
    act(&mut model, typing(Left, &faulty));
    let mut reloaded = Model::new(Document::from_json(&model.document().to_json()).unwrap());
    act(&mut reloaded, [Action::OpenText(Left)]);
    for model in [&model, &reloaded] {
        let shown = model.shown_text(Left).unwrap();
        assert_eq!((shown.typed, shown.parts()[1]), (faulty.as_str(), "Hnad"));
        assert_eq!(labels(model, Right), ["tau", "tick:2"]);
    }
}

#[test]
fn a_renamed_process_stays_on_its_side() {
    let mut model = clocks();
    let renamed = PROGRAM.replace("Impl", "Clock");
    act(&mut model, typing(Left, &renamed));
    assert_eq!(stored(&model, Right), Some((renamed.as_str(), "Clock")));
}

#[test]
fn a_late_reply_is_dropped_and_waiting_text_is_never_lost() {
    let mut model = clocks();
    model.update(Action::Retype(Left, PROGRAM.replace(":1", ":7")));
    let late = generate(&model).unwrap();
    let latest = PROGRAM.replace(":1", ":8");
    model.update(Action::Retype(Left, latest.clone()));
    model.update(late);
    assert_eq!(labels(&model, Left), ["tick:1"; 2]);
    assert_eq!(model.shown_text(Left).unwrap().typed, latest);

    model.update(Action::Undo);
    assert_eq!(model.shown_text(Left).unwrap().typed, PROGRAM);
    act(&mut model, [Action::Redo]);
    assert_eq!(labels(&model, Left), ["tick:1"; 2]);
    let redraw = model.redraw_action(Left).unwrap();
    assert_eq!(model.sources.report(Left).unwrap().agreement, Agreement::Different);
    act(&mut model, [redraw]);
    assert_eq!(labels(&model, Left), ["tick:8"; 2]);
}

#[test]
fn a_very_large_process_is_drawn_on_request_only() {
    let mut model = clocks();
    act(&mut model, typing(Left, "Spec = a.0; C = a.b.c.C; Impl = C|C|C|C|C|C|C;"));
    act(&mut model, [Action::ShareText(Left)]);
    assert_eq!([labels(&model, Left), labels(&model, Right)], [vec!["a"], vec!["tau", "tick:2"]]);
    assert_eq!(model.unseen_disagreement(Right), Some(&Agreement::Large(2187)));
    let redraw = model.redraw_action(Right).unwrap();
    act(&mut model, [redraw]);
    assert_eq!(
        (model.document().right.states.len(), model.unseen_disagreement(Right)),
        (2187, None)
    );
}

#[test]
fn a_worker_that_fails_loses_no_text() {
    let mut model = clocks();
    model.update(Action::Retype(Left, "Spec = a.0;".into()));
    let request = model.sources.request(model.document()).unwrap();
    model.update(Action::Generated(request, Err("out of memory".into())));
    assert_eq!(stored(&model, Left), Some(("Spec = a.0;", "Spec")));
    assert_eq!(model.shown_text(Left).unwrap().fault.unwrap().cause, "out of memory");
    assert_eq!(model.sources.request(model.document()), None);
}

#[test]
fn the_text_notation_takes_the_place_of_ccs_on_one_side_only() {
    let mut model = clocks();
    act(&mut model, ["", "p", "p -a", "p -a-> q"].map(|text| Action::Retype(Left, text.into())));
    assert_eq!((labels(&model, Left), model.ccs(Left)), (vec!["a"], None));
    assert_eq!(stored(&model, Right), Some((PROGRAM, "Impl")));
}

#[test]
fn a_change_by_hand_asks_first_and_a_move_does_not() {
    let select = command(Command::Confirm);
    for edit in [
        command(Command::Delete),
        command(Command::AddState),
        command(Command::Rewrite(Some("x".into()))),
        Action::Reshape(Left, Reshape::Minimize),
    ] {
        let mut model = clocks();
        act(&mut model, [select.clone(), command(Command::Nudge(Point::new(1., 0.)))]);
        assert_eq!(model.popup, None);
        assert!(!model.document().left.states[0].auto);
        let before = Rc::clone(model.document());

        act(&mut model, [edit.clone()]);
        assert!(matches!(model.popup, Some(Popup::HandEdit(_))), "{edit:?}");
        assert_eq!(model.document(), &before);
        act(&mut model, [Action::AcceptHandEdit]);
        assert_ne!(model.document().left.states, before.left.states);
        assert_eq!((stored(&model, Left), stored(&model, Right).is_some()), (None, true));
        act(&mut model, [Action::Undo]);
        assert_eq!(model.document(), &before);
    }
}

#[test]
fn a_locked_side_keeps_its_text_and_still_shows_its_terms() {
    let mut model = clocks();
    act(&mut model, [Action::SetUp(attributes("lock=right").0)]);
    let right = model.document().right.clone();
    act(&mut model, typing(Right, "P = a.0;"));
    act(&mut model, [Action::ChooseProcess { side: Right, owner: Left, process: "Hand".into() }]);
    act(&mut model, typing(Left, &PROGRAM.replace("tick", "tock")));
    assert_eq!((labels(&model, Left), &model.document().right), (vec!["tock:1"; 2], &right));
    assert!(model.process_choice(Right).is_none());

    let editor = model.editor(Right);
    let at = editor.camera.to_screen(editor.figure.nodes[1].centre);
    act(&mut model, [Action::Edit(Right, Input::Move(Pointer { at, ..Pointer::default() }))]);
    assert_eq!(model.term(Right).unwrap().term, "(Spring | tick:2.Hand) \\ {push}");
}

#[test]
fn the_text_notation_is_kept_with_its_comments_and_its_faults() {
    for (text, fault) in [("p -a-> q # the only step", ""), ("p -a-> q\nq -b:1/0-> p", "b:1/0->")] {
        let mut model = Model::new(document("0 old 1", "0 b 1"));
        act(&mut model, typing(Left, text));
        act(&mut model, [Action::ToggleText(Left), Action::ToggleText(Left)]);
        let mut reloaded = Model::new(Document::from_json(&model.document().to_json()).unwrap());
        act(&mut reloaded, [Action::OpenText(Left)]);
        for model in [&mut model, &mut reloaded] {
            let shown = model.shown_text(Left).unwrap();
            assert_eq!((shown.typed, shown.parts()[1]), (text, fault));
            act(model, [command(Command::AddState)]);
            assert!(matches!(
                model.announcement,
                Some(Announcement::Replaced(Loss::Text(Left), _))
            ));
            act(model, [Action::Undo]);
            assert_eq!(model.shown_text(Left).unwrap().typed, text);
        }
    }
}

#[test]
fn a_text_that_says_no_more_than_its_drawing_follows_an_edit_by_hand() {
    let mut model = Model::new(examples::blank());
    act(&mut model, typing(Left, "p -a-> q -b-> p"));
    act(&mut model, [command(Command::AddState)]);
    assert_eq!((&model.announcement, stored(&model, Left)), (&None, None));
    assert!(model.shown_text(Left).unwrap().typed.contains("s0"));
    act(&mut model, [Action::Undo]);
    assert_eq!(model.shown_text(Left).unwrap().typed, "p -a-> q -b-> p");
}

#[test]
fn another_program_replaces_a_shared_one_on_the_other_side_only_on_request() {
    let mut model = clocks();
    let pasted = "Lamp = on.off.Lamp;\nTorch = on.Torch;";
    act(&mut model, typing(Left, pasted));
    assert_eq!(model.popup, Some(Popup::ShareText(Left)));
    assert_eq!(stored(&model, Right), Some((PROGRAM, "Impl")));
    act(&mut model, [Action::ShareText(Left)]);
    assert_eq!(stored(&model, Right).unwrap().0, pasted);
    act(&mut model, [Action::Undo, Action::Undo]);
    assert_eq!(model.document(), clocks().document());
}
