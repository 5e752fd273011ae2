//! Every drawing and every text that was on screen can be got back, whatever the user does next.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Document, Drawing};
use ltsdist::unstable::drawing;
use ltsdist::unstable::format::notation;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::random::any_action;
use super::support::{file, generate};
use crate::browser::autosave::{Autosave, saves};
use crate::model::action::Action;
use crate::model::analysis::bookmark::Role;
use crate::model::analysis::state::AnalysisAction;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::document::same_system::is_same_picture;
use crate::model::effect::Effect;
use crate::model::state::{Model, Popup};
use crate::model::teaching::examples::has_own_drawings;
use crate::testing::{MemoryStore, document};

/// What is pasted, into a text view or onto a drawing. No two texts have much in common.
const TEXTS: [&str; 7] = [
    "idle_state",
    "p -a-> q -b-> p # with a comment",
    "u -go-> v\nv -stop:1/0-> w",
    "x -one-> y\ny -two-> z\nz -three-> x",
    "Spec = tick.Spec;\nImpl = tick.tock.Impl; * shared",
    "Lamp = on.off.Lamp",
    "Broken = a.(Missing;",
];

#[derive(Clone, Debug)]
enum Step {
    /// The actions of one gesture or one button.
    Act(Vec<Action>),
    PasteIntoText(Side, &'static str),
    PasteOntoDrawing(Side, &'static str),
    /// Says yes to the question that is open.
    Agree,
    Reload,
}

/// A tab of the browser, with the part of the root component that saves.
struct Tab {
    model: Model,
    autosave: Autosave<MemoryStore>,
    shared: MemoryStore,
    time: u64,
}

impl Tab {
    fn send(&mut self, action: Action) {
        for effect in self.model.update(action) {
            self.time += 1;
            match effect {
                Effect::Publish { document, .. } => {
                    assert!(self.autosave.save(&document, self.time))
                }
                Effect::SetAside(document) => self.autosave.set_aside(&document, self.time),
                _ => {}
            }
        }
    }

    fn take(&mut self, step: Step) {
        match step {
            Step::Act(actions) => actions.into_iter().for_each(|action| self.send(action)),
            Step::PasteIntoText(side, text) => {
                self.send(Action::OpenText(side));
                self.send(Action::Retype(side, text.into()));
            }
            Step::PasteOntoDrawing(side, text) => {
                let as_file = ReadFile { is_text: true, ..file(Some(side), "0 pasted 1") };
                let as_name = self.model.paste_into_selection(side, text);
                self.send(as_name.unwrap_or(Opening::Files(vec![as_file]).into()));
            }
            Step::Agree => match self.model.popup.clone() {
                Some(Popup::ShareText(side)) => self.send(Action::ShareText(side)),
                Some(Popup::WhichSide(file)) => {
                    let file = ReadFile { side: Some(Side::Left), is_text: false, ..file };
                    self.send(Opening::Files(vec![file]).into());
                }
                _ => self.send(Action::AcceptHandEdit),
            },
            Step::Reload => {
                self.send(Action::Leave);
                self.autosave.suspend(&self.model.history);
                self.model = Model::resume(self.autosave.resume().unwrap());
            }
        }
    }

    fn texts(&self) -> [String; 2] {
        Side::BOTH.map(|side| match self.model.source(side) {
            Some(source) => source.text.clone(),
            None => notation::write(self.model.document().drawing(side)),
        })
    }

    /// Presses Undo and then Redo for as long as they do something, and lists the drawings.
    fn walk_history(&mut self) -> Vec<Drawing> {
        self.send(Action::Analysis(AnalysisAction::Role(Role::Watch)));
        self.send(Action::Leave);
        while self.model.history.can_undo() {
            self.send(Action::Undo);
        }
        let mut found = Vec::new();
        loop {
            found.extend(Side::BOTH.map(|side| self.model.document().drawing(side).clone()));
            if !self.model.history.can_redo() {
                return found;
            }
            self.send(Action::Redo);
        }
    }
}

/// A step, and whether the worker draws the typed texts before the next one.
fn any_step() -> impl Strategy<Value = (Step, bool)> {
    let paste = || (prop::sample::select(&Side::BOTH[..]), prop::sample::select(&TEXTS[..]));
    let gesture =
        any_action().prop_filter("texts are pasted", |all| !matches!(all[0], Action::Retype(..)));
    let history = prop::sample::select(vec![Action::Undo, Action::Undo, Action::Redo]);
    let step = prop_oneof![
        10 => gesture.prop_map(|actions| Step::Act([&[Action::EndStep], &actions[..]].concat())),
        3 => history.prop_map(|action| Step::Act(vec![action])),
        3 => paste().prop_map(|(side, text)| Step::PasteIntoText(side, text)),
        1 => paste().prop_map(|(side, text)| Step::PasteOntoDrawing(side, text)),
        2 => Just(Step::Agree),
        1 => Just(Step::Reload),
    ];
    (step, prop::bool::weighted(0.8))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_drawing_and_text_that_was_on_screen_can_be_got_back(
        steps in prop::collection::vec(any_step(), 0..40),
    ) {
        let start = document("0 a 1, 1 b:2 2, 2 a 0", "0 a 0");
        let [shared, own] = [(); 2].map(|()| MemoryStore::with_room(usize::MAX));
        let mut autosave = Autosave::new(shared.clone(), own, 1);
        autosave.save(&start, 0);
        let mut tab = Tab { model: Model::new(start), autosave, shared, time: 0 };
        let mut documents: Vec<Rc<Document>> = Vec::new();
        let mut texts = Vec::new();
        for (step, is_worker_quick) in steps {
            let before = (Rc::clone(tab.model.document()), tab.texts());
            // What is on screen in the middle of a drag or of a label is not work yet.
            if !tab.model.is_busy() {
                documents.push(Rc::clone(&before.0));
                texts.extend(before.1.clone());
            }
            let is_reload = matches!(step, Step::Reload);
            let is_open = matches!(&step, Step::Act(all) if all.iter().any(Action::may_replace_work));
            let was_waiting = tab.model.sources.is_waiting();
            tab.take(step);
            if is_reload {
                prop_assert_eq!(&tab.texts(), &before.1);
                prop_assert!(was_waiting || *tab.model.document() == before.0);
            }
            // What an opening has replaced outlasts the tab as well.
            if is_open && !was_waiting && has_own_drawings(&before.0) && *tab.model.document() != before.0 {
                prop_assert!(saves(&tab.shared).any(|save| save.document.as_ref() == Ok(&*before.0)));
            }
            while let Some(reply) = generate(&tab.model).filter(|_| is_worker_quick) {
                tab.send(reply);
            }
        }

        let found = tab.walk_history();
        for seen in documents.iter().flat_map(|document| [&document.left, &document.right]) {
            prop_assert!(found.iter().any(|it| is_same_picture(it, seen)), "lost: {seen:?}");
        }
        for text in texts {
            let has_text = |it: &Drawing| match drawing::source(it) {
                Some(source) if source.text == text => true,
                _ => notation::write(it) == text,
            };
            prop_assert!(found.iter().any(has_text), "lost: {text:?}");
        }
    }
}
