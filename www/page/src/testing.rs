//! Documents and the worker's responses, for the tests of every layer.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use ltsdist::document::{Arrow, Document, Drawing, State};
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

use crate::browser::storage::Store;

/// Both the request and the response go through their bytes, as they do in the browser.
pub fn respond(document: &Document, request: &Request) -> Result<Response, Refusal> {
    let request: Request = postcard::from_bytes(&postcard::to_allocvec(request).unwrap()).unwrap();
    let response = ltsdist_solver::solve_and_respond(document.clone(), &request);
    postcard::from_bytes(&postcard::to_allocvec(&response).unwrap()).unwrap()
}

pub fn response(document: &Document, topic: Topic) -> Response {
    respond(document, &Request { game: 0, start: None, max_positions: 100_000, topic }).unwrap()
}

pub fn explanation(document: &Document, question: Question) -> Explanation {
    let Response::Explanation(found) = response(document, Topic::Explanation(question)) else {
        panic!("not an explanation")
    };
    *found
}

pub fn optimal_play(document: &Document) -> UnrolledPlay {
    let topic = Topic::Play { prefix: PlayPrefix::default(), bound: None, stage: LAST_STAGE };
    let Response::Play(play) = response(document, topic) else { panic!("not a play") };
    *play
}

/// Each system is a list such as `0 a:1 2, 2 b 0`. Its states stand in a row, 150 apart.
pub fn document(left: &str, right: &str) -> Document {
    let mut document = Document::default();
    document.left = drawing('s', left);
    document.right = drawing('t', right);
    document
}

fn drawing(prefix: char, transitions: &str) -> Drawing {
    let mut drawing = Drawing::default();
    for words in transitions.split_terminator(',').map(|t| Vec::from_iter(t.split_whitespace())) {
        let [from, to] = [words[0], words[2]].map(|state| state.parse().expect("a number"));
        drawing.transitions.push(Arrow::new(from, words[1], to));
    }
    let last = drawing.transitions.iter().map(|arrow| arrow.from.max(arrow.to)).max();
    let state = |n: usize| State::new(format!("{prefix}{n}"), 150. * n as f64, 0.);
    drawing.states = last.into_iter().flat_map(|last| 0..=last).map(state).collect();
    drawing.initial = last.map(|_| 0);
    drawing
}

/// A store with room for so many texts. Its clones share them.
#[derive(Clone)]
pub struct MemoryStore {
    texts: Rc<RefCell<BTreeMap<String, String>>>,
    room: usize,
}

impl MemoryStore {
    pub fn with_room(room: usize) -> Self {
        Self { texts: Rc::default(), room }
    }
}

impl Store for MemoryStore {
    fn keys(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn put(&mut self, key: &str, text: &str) -> bool {
        let has_room = self.keys().len() < self.room;
        has_room.then(|| self.texts.borrow_mut().insert(key.into(), text.into())).is_some()
    }

    fn remove(&mut self, key: &str) {
        self.texts.borrow_mut().remove(key);
    }
}
