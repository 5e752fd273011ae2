//! Opening files, documents and examples over the user's work.

use std::rc::Rc;

use ltsdist::Distance;
use ltsdist::Side::{Left, Right};
use ltsdist::document::Contents;
use ltsdist_protocol::file::{FileWarning, Switch};

use super::support::{attributes, file, solve};
use crate::model::action::Action;
use crate::model::analysis::state::AnalysisAction;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::document::reshape::Reshape;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::effect::Effect;
use crate::model::state::{Announcement, Loss, Model, Popup};
use crate::model::teaching::examples;
use crate::narration::names::system_name;
use crate::testing::document;

#[test]
fn a_warning_lasts_as_long_as_the_system_of_its_file() {
    let warning =
        FileWarning { text: String::new(), switches: vec![Switch::Marks], parts: Vec::new() };
    let mut model = Model::new(document("0 mine 1", "0 mine 1"));
    for (id, side, system) in [(0, Left, "0 a 1"), (1, Right, "0 b 1"), (2, Left, "0 c 1")] {
        let file = ReadFile { id, warnings: vec![warning.clone(); 2], ..file(Some(side), system) };
        model.update(Opening::Files(vec![file]).into());
    }
    let reread = |model: &Model| model.file_warnings.answered_by(Switch::Marks);
    assert_eq!(reread(&model), [(1, Some(Right)), (2, Some(Left))]);
    model.update(Action::Undo);
    assert_eq!(reread(&model), [(1, Some(Right))]);
    model.update(Opening::Example(0).into());
    assert!(model.file_warnings.shown.is_empty());
}

/// With Specifications on, the specification is on the right, and otherwise often on the left.
#[test]
fn a_new_document_calls_neither_side_the_specification() {
    let blank = examples::blank();
    assert_eq!([Left, Right].map(|side| system_name(&blank, side)), ["Left", "Right"]);
}

fn mine() -> Model {
    Model::new(document("0 mine 1", "0 too 1"))
}

fn opening(file: ReadFile) -> Action {
    Opening::Files(vec![file]).into()
}

#[test]
fn whatever_replaces_a_drawing_says_so_and_sets_it_aside() {
    let cases = [
        (opening(file(Some(Left), "0 a 1")), Loss::System(Left)),
        (Action::Reshape(Right, Reshape::Clear), Loss::System(Right)),
        (Action::Reshape(Left, Reshape::CopyAcross), Loss::System(Right)),
        (Opening::Example(1).into(), Loss::BothSystems),
    ];
    for (action, loss) in cases {
        let mut model = mine();
        let before = Rc::clone(model.document());
        let effects = model.update(action);
        assert!(matches!(&effects[0], Effect::SetAside(document) if *document == before));
        assert_eq!(model.announcement, Some(Announcement::Replaced(loss, Rc::clone(&before))));
        model.update(Action::Undo);
        assert_eq!((model.document(), &model.announcement), (&before, &None));
    }
}

#[test]
fn pasted_text_is_a_name_or_else_asks_before_it_replaces_a_drawing() {
    let mut model = mine();
    assert_eq!(model.paste_into_selection(Left, "idle"), None);
    model.update(opening(ReadFile { is_text: true, ..file(Some(Left), "") }));
    assert!(model.notice.as_ref().unwrap().contains("no transition"));
    model.update(opening(ReadFile { is_text: true, ..file(Some(Left), "0 a 1") }));
    assert!(matches!(model.popup, Some(Popup::WhichSide(_))));
    assert_eq!(model.document(), mine().document());

    model.update(Action::Edit(Left, Input::Command(Command::Confirm)));
    assert_eq!(model.paste_into_selection(Left, "p -a-> q\nq -b-> p"), None);
    model.update(model.paste_into_selection(Left, "idle\n").unwrap());
    let left = &model.document().left;
    assert_eq!((left.states[0].name.as_str(), left.transitions.len()), ("idle", 1));
}

#[test]
fn a_document_that_is_opened_on_one_side_asks_first_and_respects_a_lock() {
    let contents = Rc::new(Contents::Document(document("0 a 1", "0 b 1")));
    let whole = ReadFile { contents, ..file(Some(Right), "") };
    let mut model = mine();
    model.update(opening(whole.clone()));
    assert_eq!(model.popup, Some(Popup::WhichSystem(Right, whole.clone())));
    model.update(Action::SetUp(attributes("lock=left").0));
    model.update(opening(ReadFile { side: None, ..whole }));
    assert_eq!(model.document(), mine().document());
}

#[test]
fn work_that_could_not_be_saved_is_replaced_only_on_request() {
    let mut model = mine();
    model.update(Action::Saved(false));
    model.update(Opening::Example(0).into());
    assert_eq!(model.document(), mine().document());
    model.update(Action::OpenAnyway);
    assert_eq!(**model.document(), examples::first_visit());
}

#[test]
fn an_example_with_other_settings_is_set_aside_and_an_untouched_one_is_not() {
    let mut model = Model::new(examples::first_visit());
    let sets_aside =
        |effects: Vec<Effect>| effects.iter().any(|it| matches!(it, Effect::SetAside(_)));
    assert!(!sets_aside(model.update(Opening::Example(1).into())));
    let mut settings = model.document().settings.clone();
    settings.distance = Distance::Cantor;
    model.update(Action::configure(settings));
    assert!(sets_aside(model.update(Opening::Example(2).into())));
}

#[test]
fn two_files_are_one_step_and_end_the_title_of_an_example() {
    let mut model = Model::new(examples::first_visit());
    model
        .update(Opening::Files(vec![file(Some(Left), "0 a 1"), file(Some(Right), "0 b 1")]).into());
    assert_eq!(model.document().title, "");
    model.update(Action::Undo);
    assert_eq!(**model.document(), examples::first_visit());
}

#[test]
fn an_example_that_is_opened_again_starts_from_its_initial_states() {
    let mut model = Model::new(examples::first_visit());
    model.update(AnalysisAction::StartAt(Some([1, 1])).into());
    solve(&mut model);
    model.update(Opening::Example(0).into());
    assert_eq!(model.analysis.request().unwrap().start, None);
}
