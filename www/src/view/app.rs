//! The root component. It owns the model, and carries out what the model asks of the world.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use ltsdist::Side;
use ltsdist::document::Document;
use web_sys::{Element, EventTarget, Storage};
use yew::prelude::*;

use super::{Dispatch, keys, menus, page};
use crate::browser::autosave::Autosave;
use crate::browser::{Host, shelf};
use crate::model::playback::{Control, Playback};
use crate::model::study::Wish;
use crate::model::{Action, Errand, Model, examples};
use crate::oracle::Question;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub root: Element,
    pub host: Host,
    pub document: Option<Document>,
    /// Whether this is the whole page, with its menus, its keys and its autosave.
    pub is_standalone: bool,
}

pub struct App {
    pub model: Model,
    dispatch: Dispatch,
    autosave: Option<Autosave<Option<Storage>>>,
    is_unsaved: bool,
    /// What the world has been told so far.
    published: Rc<Document>,
    asked: Option<Question>,
    timer: Option<(Playback, Timeout)>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Action;
    type Properties = AppProps;

    fn create(context: &Context<Self>) -> Self {
        let AppProps { root, document, is_standalone, .. } = context.props();
        let dispatch = context.link().callback(|action| action);
        let tab = (js_sys::Math::random() * 1e9) as u32;
        let mut autosave = is_standalone.then(|| Autosave::new(shelf::shared(), shelf::own(), tab));

        // A link must not take the place of the work that this tab saved before.
        autosave.iter_mut().filter(|_| document.is_some()).for_each(Autosave::set_aside);
        let restored = document.clone().map(Ok).or_else(|| autosave.as_mut()?.restore());
        let start = restored.clone().and_then(Result::ok);
        let mut model = Model::new(start.unwrap_or_else(examples::greeting));
        match restored {
            Some(Ok(_)) => {}
            Some(Err(cause)) => {
                model.notice =
                    Some(format!("Your last work is kept, but was not opened: {cause}."));
            }
            None => menus::autoplay(&dispatch),
        }

        // On someone else's page, only the keys that are pressed inside are ours.
        let keyboard: EventTarget =
            if *is_standalone { window().into() } else { root.clone().into() };
        let on_storage = dispatch.reform(|()| Action::Run(Errand::CheckAutosave));
        let listeners = vec![
            keys::listen(&keyboard, dispatch.clone()),
            EventListener::new(&window(), "storage", move |_| on_storage.emit(())),
        ];
        let mut app = Self {
            published: Rc::clone(model.document()),
            model,
            dispatch,
            autosave,
            is_unsaved: false,
            asked: None,
            timer: None,
            _listeners: listeners,
        };
        context.props().host.showing(&app.published.to_json());
        app.ask_worker(context);
        app
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let host = &context.props().host;
        match (&action, &mut self.autosave) {
            (Action::Run(errand), _) => self.run(*errand, host),
            (Action::Present(is_on), _) if *is_on != self.model.is_presenting => {
                host.present(*is_on)
            }
            (Action::Open(_) | Action::Import(..), Some(autosave))
                if !examples::is_untouched(&self.published) =>
            {
                autosave.set_aside();
            }
            _ => {}
        }
        let (was_solved, attempts) =
            (self.model.study.story().is_some(), self.model.exercise.attempts);
        self.model.update(action);

        self.ask_worker(context);
        self.keep_time();
        let Model { study, exercise, .. } = &self.model;
        if let Some(story) = study.story().filter(|_| !was_solved && study.start.is_none()) {
            host.fire("result", &story.report);
        }
        if let Some(verdict) = exercise.verdict.as_ref().filter(|_| exercise.attempts != attempts) {
            host.fire("verdict", &serde_json::to_string(verdict).unwrap_or_default());
        }
        let is_dragging = Side::BOTH.iter().any(|&side| self.model.board(side).gesture.is_some());
        if !is_dragging && !Rc::ptr_eq(&self.published, self.model.document()) {
            self.published = Rc::clone(self.model.document());
            self.save();
            host.showing(&self.published.to_json());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        page::view(&self.model, context.props(), self.is_unsaved, &self.dispatch)
    }

    fn destroy(&mut self, context: &Context<Self>) {
        context.props().host.cancel();
    }
}

impl App {
    fn ask_worker(&mut self, context: &Context<Self>) {
        let (host, question) = (context.props().host.clone(), self.model.study.question());
        if std::mem::replace(&mut self.asked, question.clone()) == question {
            return;
        }
        let Some(question) = question else { return host.cancel() };
        let document = self.model.study.posed.to_json();
        context.link().send_future_batch(async move {
            let answer = host.ask(&document, &question).await;
            answer.map(|answer| Action::Answered(question, answer))
        });
    }

    fn run(&mut self, errand: Errand, host: &Host) {
        match errand {
            Errand::PickFiles(side) => host.pick(side.map(|side| side.to_string())),
            Errand::Export(export) => match export.file(&self.model) {
                Ok((name, text)) => host.save(&name, &text),
                Err(cause) => self.model.notice = Some(cause),
            },
            Errand::CheckAutosave => {
                if self.autosave.as_ref().is_some_and(Autosave::is_orphaned) {
                    self.save();
                }
            }
        }
    }

    /// Sets a timer for the current step, unless it has one.
    fn keep_time(&mut self) {
        let playback = self.model.study.playback;
        let Some(story) = self.model.study.story().filter(|_| playback.is_playing) else {
            return self.timer = None;
        };
        if self.timer.as_ref().is_none_or(|(timed, _)| *timed != playback) {
            let tick = self.dispatch.reform(|()| Wish::Playback(Control::Tick).into());
            self.timer =
                Some((playback, Timeout::new(playback.duration(story), move || tick.emit(()))));
        }
    }

    fn save(&mut self) {
        if let Some(autosave) = &mut self.autosave {
            let is_saved = autosave.save(&self.published, js_sys::Date::now() as u64);
            self.is_unsaved = !is_saved && !examples::is_untouched(&self.published);
        }
    }
}
