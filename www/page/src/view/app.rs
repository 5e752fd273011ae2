//! The root component. It owns the model, and carries out the model's effects and requests.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use ltsdist::Side;
use ltsdist::document::Document;
use ltsdist_protocol::objects::to_object;
use ltsdist_protocol::request::Request;
use wasm_bindgen::JsValue;
use web_sys::{Element, EventTarget, Storage};
use yew::prelude::*;

use super::dispatch::{Dispatch, autoplay};
use super::keys;
use super::page;
use crate::browser::autosave::Autosave;
use crate::browser::host::{Host, Reply};
use crate::browser::snapshot::Snapshot;
use crate::browser::storage;
use crate::model::action::Action;
use crate::model::analysis::playback::{Control, Playback};
use crate::model::analysis::state::AnalysisAction;
use crate::model::document::sources::Generate;
use crate::model::effect::Effect;
use crate::model::sharing::export::File;
use crate::model::state::Model;
use crate::model::teaching::examples::{self, Lesson};

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub root: Element,
    pub host: Host,
    pub document: Option<Document>,
    /// Whether this is the whole page, with its menus, its keys and its autosave.
    pub is_standalone: bool,
}

pub enum Message {
    Action(Action),
    Reply(Request, Reply),
    /// Another tab has changed the storage.
    Storage,
    /// The page is being closed or reloaded.
    Hide,
}

impl From<Action> for Message {
    fn from(action: Action) -> Self {
        Self::Action(action)
    }
}

pub struct App {
    pub model: Model,
    dispatch: Dispatch,
    autosave: Option<Autosave<Option<Storage>>>,
    /// Has the browser ask before the page is left, for as long as the work is not saved.
    leaving: Option<EventListener>,
    /// What came with the latest play, for the event `result`.
    report: JsValue,
    asked: Option<Request>,
    generating: Option<Generate>,
    timer: Option<(Playback, Timeout)>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = AppProps;

    fn create(context: &Context<Self>) -> Self {
        let AppProps { root, is_standalone, .. } = context.props();
        let dispatch = context.link().callback(Message::Action);
        let tab = (js_sys::Math::random() * 1e9) as u32;
        let mut autosave =
            is_standalone.then(|| Autosave::new(storage::shared(), storage::own(), tab));
        let mut model = first_model(context.props(), autosave.as_mut(), &dispatch);
        model.is_standalone = *is_standalone;

        // On someone else's page, the element takes only the keys that are pressed inside it.
        let keyboard: EventTarget =
            if *is_standalone { window().into() } else { root.clone().into() };
        let on_storage = context.link().callback(|()| Message::Storage);
        let on_hide = context.link().callback(|()| Message::Hide);
        let listeners = vec![
            EventListener::new(&window(), "pagehide", move |_| on_hide.emit(())),
            keys::listen(&keyboard, dispatch.clone()),
            EventListener::new(&window(), "storage", move |_| on_storage.emit(())),
        ];
        let mut app = Self {
            report: JsValue::UNDEFINED,
            model,
            dispatch,
            autosave,
            leaving: None,
            asked: None,
            generating: None,
            timer: None,
            _listeners: listeners,
        };
        context.props().host.showing(Snapshot::of(app.model.document()), false);
        if app.model.history.can_undo() {
            // The tab's own store may have held what the shared one had no room for.
            app.save(&Rc::clone(app.model.document()));
        }
        app.ask_worker(context);
        app.ask_generator(context);
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let is_hidden = matches!(message, Message::Hide);
        let effects = match message {
            Message::Hide => self.model.update(Action::Leave),
            Message::Action(action) => self.model.update(action),
            Message::Reply(request, Reply { response, report }) => {
                self.report = report;
                self.model.update(Action::Responded(request, response))
            }
            Message::Storage => {
                if self.autosave.as_ref().is_some_and(Autosave::is_shown_save_gone) {
                    self.save(&Rc::clone(self.model.document()));
                }
                Vec::new()
            }
        };
        self.ask_worker(context);
        self.ask_generator(context);
        self.set_timer();
        for effect in effects {
            self.run(effect, &context.props().host);
        }
        if let Some(autosave) = self.autosave.as_mut().filter(|_| is_hidden) {
            autosave.suspend(&self.model.history);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        page::view(&self.model, &context.props().host, &self.dispatch)
    }

    fn rendered(&mut self, context: &Context<Self>, _is_first: bool) {
        if self.model.is_presenting() {
            context.props().host.keep_focus();
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        context.props().host.cancel();
    }
}

impl App {
    fn ask_worker(&mut self, context: &Context<Self>) {
        let request = self.model.analysis.request();
        if request == self.asked {
            return;
        }
        self.asked.clone_from(&request);
        let host = context.props().host.clone();
        let Some(request) = request else { return host.cancel() };
        let document = Rc::clone(&self.model.analysis.game.document);
        context.link().send_future_batch(async move {
            let reply = host.ask(&document, &request).await;
            reply.map(|reply| Message::Reply(request, reply))
        });
    }

    fn ask_generator(&mut self, context: &Context<Self>) {
        let request = self.model.sources.request(self.model.document());
        if request == self.generating {
            return;
        }
        self.generating.clone_from(&request);
        let Some(request) = request else { return };
        let host = context.props().host.clone();
        let document = self.model.document_for(&request);
        context.link().send_future_batch(async move {
            let reply = host.generate_drawings(&document, &request.jobs).await.transpose()?;
            Some(Message::Action(Action::Generated(request, reply)))
        });
    }

    fn run(&mut self, effect: Effect, host: &Host) {
        let named = |side: Option<Side>| side.map(|side| side.to_string());
        match effect {
            Effect::Publish { document, is_by_user } => {
                self.save(&document);
                host.showing(Snapshot::of(&document), is_by_user);
            }
            Effect::SetAside(document) => {
                if let Some(autosave) = &mut self.autosave {
                    autosave.set_aside(&document, js_sys::Date::now() as u64);
                }
            }
            Effect::FireResult => host.fire("result", &self.report),
            Effect::FireVerdict(verdict) => host.fire("verdict", &to_object(&verdict)),
            Effect::PickFiles(side) => host.pick(named(side)),
            Effect::Reread { file, side, part, switch } => {
                host.reopen(file, named(side), part, switch.map(|switch| switch.name()))
            }
            Effect::Download(File { name, json, writing }) => {
                host.save(&name, &json, writing.and_then(|it| postcard::to_allocvec(&it).ok()));
            }
            Effect::Copy(text) => host.copy(&text),
            Effect::FullScreen(is_on) => host.present(is_on),
        }
    }

    /// Sets a timer for the end of the playback's current step, unless one is running.
    fn set_timer(&mut self) {
        let playback = self.model.analysis.playback;
        let Some(play) = self.model.analysis.play().filter(|_| playback.is_playing) else {
            self.timer = None;
            return;
        };
        if self.timer.as_ref().is_none_or(|(timed, _)| *timed != playback) {
            let tick = self.dispatch.reform(|()| AnalysisAction::Playback(Control::Tick).into());
            self.timer =
                Some((playback, Timeout::new(playback.duration(play), move || tick.emit(()))));
        }
    }

    fn save(&mut self, document: &Document) {
        let Some(autosave) = &mut self.autosave else { return };
        self.model.update(Action::Saved(autosave.save(document, js_sys::Date::now() as u64)));
        self.leaving = self.model.is_unsaved.then(|| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(
                &window(),
                "beforeunload",
                options,
                Event::prevent_default,
            )
        });
    }
}

/// Goes on from before a reload, or else opens the given document, the newest save or an example.
fn first_model(
    AppProps { host, document, is_standalone, .. }: &AppProps,
    autosave: Option<&mut Autosave<Option<Storage>>>,
    dispatch: &Dispatch,
) -> Model {
    let mut start = document.clone().map(Ok);
    if let Some(autosave) = autosave {
        if let Some(history) =
            (start.is_none() || host.was_edited()).then(|| autosave.resume()).flatten()
        {
            return Model::resume(history);
        }
        match start {
            Some(_) => autosave.begin_anew(),
            None => start = autosave.restore(),
        }
    }
    let example = if *is_standalone { examples::first_visit } else { examples::without_source };
    let mut model = Model::new(start.clone().and_then(Result::ok).unwrap_or_else(example));
    match start {
        Some(Ok(_)) => {}
        Some(Err(cause)) => {
            model.notice = Some(format!("Your last work is kept, but was not opened: {cause}."));
        }
        None => {
            model.lesson = is_standalone.then_some(Lesson::Welcome);
            autoplay(dispatch);
        }
    }
    model
}
