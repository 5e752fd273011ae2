//! The root component. It owns the model, and carries out the model's effects and requests.

use std::rc::Rc;

use gloo::events::EventListener;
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
use super::page::{self, Surroundings};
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
    is_unsaved: bool,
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
        let AppProps { root, document, is_standalone, .. } = context.props();
        let dispatch = context.link().callback(Message::Action);
        let tab = (js_sys::Math::random() * 1e9) as u32;
        let mut autosave =
            is_standalone.then(|| Autosave::new(storage::shared(), storage::own(), tab));

        // A link must not take the place of the work that this tab saved before.
        if let (Some(autosave), Some(_)) = (&mut autosave, document) {
            autosave.set_aside();
        }
        let restored = document.clone().map(Ok).or_else(|| autosave.as_mut()?.restore());
        let start = restored.clone().and_then(Result::ok);
        let fallback =
            if *is_standalone { examples::first_visit } else { examples::without_source };
        let mut model = Model::new(start.unwrap_or_else(fallback));
        match restored {
            Some(Ok(_)) => {}
            Some(Err(cause)) => {
                model.notice =
                    Some(format!("Your last work is kept, but was not opened: {cause}."));
            }
            None => {
                model.lesson = is_standalone.then_some(Lesson::Welcome);
                autoplay(&dispatch);
            }
        }

        // On someone else's page, the element takes only the keys that are pressed inside it.
        let keyboard: EventTarget =
            if *is_standalone { window().into() } else { root.clone().into() };
        let on_storage = context.link().callback(|()| Message::Storage);
        let listeners = vec![
            keys::listen(&keyboard, dispatch.clone()),
            EventListener::new(&window(), "storage", move |_| on_storage.emit(())),
        ];
        let mut app = Self {
            report: JsValue::UNDEFINED,
            model,
            dispatch,
            autosave,
            is_unsaved: false,
            asked: None,
            generating: None,
            timer: None,
            _listeners: listeners,
        };
        context.props().host.showing(Snapshot::of(app.model.document()), false);
        app.ask_worker(context);
        app.ask_generator(context);
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let effects = match message {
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
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let AppProps { host, is_standalone, .. } = context.props();
        let surroundings =
            Surroundings { host, is_standalone: *is_standalone, is_unsaved: self.is_unsaved };
        page::view(&self.model, &surroundings, &self.dispatch)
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
            Effect::SetAside => self.autosave.iter_mut().for_each(Autosave::set_aside),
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
        if let Some(autosave) = &mut self.autosave {
            let is_saved = autosave.save(document, js_sys::Date::now() as u64);
            self.is_unsaved = !is_saved && !examples::is_untouched(document);
        }
    }
}
