//! The root component. It owns the model, and carries out what the model asks of the world.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use ltsdist::Side;
use ltsdist::document::Document;
use web_sys::{Element, EventTarget, Storage};
use yew::prelude::*;

use super::widgets::{Icon, icon_button};
use super::{Dispatch, chart, help, keys, menus, panel, settings, traces, transport, verdict};
use crate::browser::autosave::Autosave;
use crate::browser::{Host, shelf};
use crate::model::playback::{Control, Playback};
use crate::model::{Action, Model, Outcome, Popup, examples};

const STYLES: &str = concat!(
    include_str!("../../../static/styles/base.css"),
    include_str!("../../../static/styles/layout.css"),
    include_str!("../../../static/styles/canvas.css"),
    include_str!("../../../static/styles/play.css"),
);

const UNSAVED: &str = "This browser’s storage is full or blocked, so your changes are not being \
    saved. To keep them, choose Export and then Document.";

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub root: Element,
    pub host: Host,
    pub document: Option<Document>,
    /// Whether this is the whole page, with its menus, its keys and its autosave.
    pub is_standalone: bool,
}

pub struct App {
    model: Model,
    dispatch: Dispatch,
    autosave: Option<Autosave<Option<Storage>>>,
    is_unsaved: bool,
    /// What the world has been told so far.
    published: Rc<Document>,
    asked: u64,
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

        let restored = document.clone().map(Ok).or_else(|| autosave.as_mut()?.restore());
        let example = || examples::all().next().unwrap_or_default();
        let mut model = Model::new(restored.clone().and_then(Result::ok).unwrap_or_else(example));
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
        let on_storage = dispatch.reform(|()| Action::Refresh);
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
            asked: 0,
            timer: None,
            _listeners: listeners,
        };
        context.props().host.showing(&app.published.to_json());
        app.ask_worker(context);
        app
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let host = &context.props().host;
        if let (Action::Open(_), Some(autosave)) = (&action, &mut self.autosave)
            && !examples::is_untouched(&self.published)
        {
            autosave.set_aside();
        }
        let (is_answer, is_refresh) =
            (matches!(action, Action::Solved(..)), action == Action::Refresh);
        let was_solved = self.model.story().is_some();
        self.model.update(action);

        self.ask_worker(context);
        self.keep_time();
        if let Some(story) = self.model.story().filter(|_| is_answer && !was_solved) {
            host.solved(&story.report);
        }
        let is_dragging = Side::BOTH.iter().any(|&side| self.model.board(side).gesture.is_some());
        if !is_dragging && !Rc::ptr_eq(&self.published, self.model.document()) {
            self.published = Rc::clone(self.model.document());
            self.save();
            host.showing(&self.published.to_json());
        } else if is_refresh && self.autosave.as_ref().is_some_and(Autosave::is_orphaned) {
            self.save();
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Self { model, dispatch, .. } = self;
        let is_standalone = context.props().is_standalone;
        html! {
            <div class={classes!("app", is_standalone.then_some("standalone"))}>
                <style>{STYLES}</style>
                if is_standalone {
                    {menus::bar(model, dispatch)}
                }
                {self.notices()}
                <div class="question">
                    {settings::view(&model.document().settings, dispatch)}
                    {verdict::view(model, dispatch)}
                </div>
                <div class="stage">
                    {for Side::BOTH.map(|side| panel::view(model, side, dispatch))}
                </div>
                {transport::view(model, dispatch)}
                <div class={classes!("play", model.story().is_none().then_some("stale"))}>
                    if let Some(told) = &model.told {
                        {traces::view(told, &model.playback, dispatch)}
                        {chart::view(told, &model.playback)}
                    }
                </div>
                if model.popup == Some(Popup::Help) {
                    {help::view(dispatch)}
                }
            </div>
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        context.props().host.cancel();
    }
}

impl App {
    fn ask_worker(&mut self, context: &Context<Self>) {
        let (host, question) = (context.props().host.clone(), self.model.question);
        if std::mem::replace(&mut self.asked, question) == question {
            return;
        }
        if self.model.outcome == Outcome::Solving {
            let answer = host.solve(self.model.document().to_json());
            context.link().send_future(async move { Action::Solved(question, answer.await) });
        } else {
            host.cancel();
        }
    }

    /// Sets a timer for the current step, unless it has one.
    fn keep_time(&mut self) {
        let playback = self.model.playback;
        let Some(story) = self.model.story().filter(|_| playback.is_playing) else {
            return self.timer = None;
        };
        if self.timer.as_ref().is_none_or(|(timed, _)| *timed != playback) {
            let tick = self.dispatch.reform(|()| Action::Playback(Control::Tick));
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

    fn notices(&self) -> Html {
        let warnings = self.model.story().iter().flat_map(|story| &story.warnings).map(|warning| {
            html! { <p class="notice" role="status">{format!("Solved as given, but {warning}.")}</p> }
        }).collect::<Html>();
        html! {
            <div class="notices">
                if let Some(notice) = &self.model.notice {
                    <p class="notice" role="alert">
                        <span>{notice}</span>
                        {icon_button(Icon::Close, "Dismiss", self.dispatch.reform(|_| Action::Notify(None)))}
                    </p>
                }
                if self.is_unsaved {
                    <p class="notice" role="alert">{UNSAVED}</p>
                }
                {warnings}
            </div>
        }
    }
}
