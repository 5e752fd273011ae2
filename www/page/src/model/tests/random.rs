//! What holds after any sequence of actions.

use ltsdist::document::{Document, Drawing};
use ltsdist::unstable::explain::Parameter;
use ltsdist::unstable::figure::Point;
use ltsdist::{Distance, Side};
use ltsdist_protocol::moves::DrawnMove;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::support::{attributes, file, open, solve};
use crate::model::action::{Action, TabAction};
use crate::model::analysis::bookmark::{Bookmark, Role, Tab};
use crate::model::analysis::marks::Marks;
use crate::model::analysis::playback::Control;
use crate::model::analysis::state::AnalysisAction;
use crate::model::document::files::Opening;
use crate::model::document::reshape::Reshape;
use crate::model::editor::commands::Command;
use crate::model::editor::input::Input;
use crate::model::editor::state::Pointer;
use crate::model::mode::Mode;
use crate::model::state::Model;
use crate::testing::document;

const SETUPS: [&str; 7] = [
    "lock=left",
    "lock=right,settings",
    "lock=settings",
    "mode=watch tabs=play,why",
    "mode=play hide-value",
    "task=guess",
    "task=repair",
];

pub fn any_action() -> impl Strategy<Value = Vec<Action>> {
    let place = || (2..14_i32, 3..9_i32).prop_map(|(x, y)| Point::new(x.into(), y.into()) * 36.);
    let pointer = move || {
        let flags = (0..2, prop::bool::weighted(0.2));
        (place(), flags).prop_map(|(at, (id, shift))| Pointer {
            id,
            at,
            shift,
            ..Pointer::default()
        })
    };
    let directions = [(1., 0.), (0., 1.), (-1., 0.), (0., -1.)].map(|(x, y)| Point::new(x, y));
    let commands = [Command::AddState, Command::Aim, Command::MakeInitial, Command::Unbend]
        .into_iter()
        .chain([Command::Delete, Command::SelectAll, Command::Confirm, Command::Cancel])
        .chain([Command::Rewrite(None), Command::Rewrite(Some("b".into()))])
        .chain(directions.into_iter().flat_map(|d| [Command::Go(d), Command::Nudge(d)]));
    let inputs = prop_oneof![
        4 => (pointer(), place()).prop_map(|(from, at)| {
            let to = Pointer { at, ..from };
            vec![Input::Press(from), Input::Move(to), Input::Release(to)]
        }),
        3 => pointer().prop_map(|at| vec![Input::Press(at), Input::Release(at)]),
        1 => pointer().prop_map(|at| vec![Input::Press(at)]),
        1 => pointer().prop_map(|at| vec![Input::Move(at)]),
        1 => Just(vec![Input::Lose]),
        2 => "[ab]?(:1/[01])?".prop_map(|text| vec![Input::Type(text)]),
        8 => prop::sample::select(Vec::from_iter(commands)).prop_map(|c| vec![Input::Command(c)]),
    ];
    let side = prop::sample::select(vec![Side::Left, Side::Left, Side::Left, Side::Right]);
    let mut hiding_a = ltsdist::Options::default();
    hiding_a.hide.push("a".into());
    let number = Parameter { side: Side::Left, transition: 0, end: None };
    let whole = vec![
        Action::Undo,
        Action::Redo,
        open(document("0 x 0", "0 y 1, 0 z 2")),
        Action::Name(None, "title".into()),
        Action::Name(Some(Side::Left), "heading".into()),
        Opening::Example(1).into(),
        Opening::Files(vec![file(Some(Side::Right), "0 a 1, 1 a 0")]).into(),
        Opening::Files(vec![file(None, "0 c 1")]).into(),
        Opening::Files(Side::BOTH.map(|side| file(Some(side), "0 d 0")).into()).into(),
        Action::Reshape(Side::Left, Reshape::LayOut),
        Action::Reshape(Side::Left, Reshape::Minimize),
        Action::Reshape(Side::Left, Reshape::CopyAcross),
        Action::Reshape(Side::Left, Reshape::Swap),
        Action::Reshape(Side::Right, Reshape::Clear),
        Action::ToggleText(Side::Left),
        Action::Configure { settings: hiding_a, is_final: true },
        Action::Retype(Side::Left, "s0 -a-> s1 -b-> new".into()),
        Action::Retype(Side::Left, "s0 -a".into()),
        Action::Retype(Side::Left, "P = a.b.P + a.Q; Q = b.0;".into()),
        Action::Retype(Side::Left, "P = a.".into()),
        Action::ChooseProcess { side: Side::Right, owner: Side::Left, process: "Q".into() },
        Action::AcceptHandEdit,
        Action::SetMode(Mode::Editing),
        Action::Analysis(AnalysisAction::Role(Role::Minimizer)),
        Action::Analysis(AnalysisAction::Key('1')),
        Action::Analysis(AnalysisAction::Tab(Tab::Graph)),
        Action::Analysis(AnalysisAction::StartAt(Some([1, 0]))),
        Action::Analysis(AnalysisAction::Playback(Control::Last)),
        Action::Analysis(AnalysisAction::ToggleWorths),
        Action::InTab(TabAction::PlayDistance(Distance::Cantor)),
        Action::InTab(TabAction::Relabel(number, "a:7".into())),
    ];
    prop_oneof![
        9 => (side, inputs).prop_map(|(s, all)| all.into_iter().map(|i| Action::Edit(s, i)).collect()),
        4 => prop::sample::select(whole).prop_map(|action| vec![action]),
    ]
}

/// Where the transitions of a move lead in `drawing`, if each follows the one before.
fn walk(drawing: &Drawing, made: &DrawnMove) -> Option<usize> {
    let mut arrows = made.transitions.iter().map(|&transition| &drawing.transitions[transition]);
    arrows.try_fold(made.from, |state, arrow| (arrow.from == state).then_some(arrow.to))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn nothing_that_is_done_on_a_drawing_while_playing_changes_it(
        actions in prop::collection::vec(any_action(), 0..60),
    ) {
        let start = document("0 a 1, 1 b:2 2, 2 a 0", "0 a 0");
        let mut model = Model::new(start.clone());
        model.update(AnalysisAction::Role(Role::Both).into());
        solve(&mut model);
        let is_about_the_rest = |action: &Action| {
            matches!(action, Action::Open(Opening::Document(_) | Opening::Example(_)) | Action::SetMode(_))
                || matches!(action, Action::Configure { .. } | Action::InTab(TabAction::PlayDistance(_)) | Action::Name(None, _))
        };
        for action in actions.into_iter().flatten().filter(|action| !is_about_the_rest(action)) {
            model.update(action);
            solve(&mut model);
            prop_assert_eq!(&**model.document(), &start);
        }
    }

    #[test]
    fn what_the_author_has_locked_or_hidden_stays_so_under_every_action(
        before in prop::collection::vec(any_action(), 0..6),
        setup in prop::sample::select(&SETUPS[..]),
        after in prop::collection::vec(any_action(), 0..50),
    ) {
        let mut model = Model::new(document("0 a 1, 1 b:2 2, 2 a 0", "0 a 0"));
        for action in before.into_iter().flatten() {
            model.update(action);
            solve(&mut model);
        }
        let setup = attributes(setup).0;
        model.update(Action::SetUp(setup.clone()));
        let start = Document::clone(model.document());
        let link = Bookmark { tab: Tab::Why, start: Some([1, 0]), ..Bookmark::default() };
        let tries = [AnalysisAction::Restore(link).into(), AnalysisAction::Role(Role::Watch).into()];
        for action in after.into_iter().flatten().chain(tries) {
            model.update(action);
            solve(&mut model);
            for &side in &setup.locked_sides {
                prop_assert_eq!(model.document().drawing(side), start.drawing(side));
            }
            prop_assert!(!setup.locks_settings || model.document().settings == start.settings);
            let analysis = &model.analysis;
            prop_assert!(setup.tabs.contains(&analysis.tab));
            prop_assert!(setup.offers_roles || analysis.role == setup.role);
            if setup.hides_value {
                prop_assert!(model.is_value_hidden() && analysis.role != Role::Watch);
                prop_assert_eq!((analysis.tab, analysis.shows_worths, analysis.game.start), (Tab::Play, false, None));
            }
        }
    }

    #[test]
    fn any_sequence_of_edits_can_be_saved_undone_and_redone(
        actions in prop::collection::vec(any_action(), 0..60),
    ) {
        let start = document("0 a 1, 1 b:2 2, 2 a 0", "0 a 0");
        let mut model = Model::new(start.clone());
        for action in actions.into_iter().flatten() {
            model.update(action);
            solve(&mut model);
            for side in Side::BOTH {
                let marks = Marks::of(&model.analysis, side);
                if let Some(made) = marks.and_then(|marks| marks.made) {
                    prop_assert_eq!(walk(model.document().drawing(side), &made), Some(made.to));
                }
                model.editor(side).preview();
            }
        }
        let end = Document::clone(model.document());
        prop_assert_eq!(&Document::from_json(&end.to_json())?, &end);

        model.update(Action::SetMode(Mode::Editing));
        model.update(Action::EndStep);
        let mut steps = 0;
        while model.history.can_undo() {
            model.update(Action::Undo);
            steps += 1;
        }
        prop_assert_eq!(&**model.document(), &start);
        for _ in 0..steps {
            model.update(Action::Redo);
        }
        prop_assert_eq!(&**model.document(), &end);
    }
}
