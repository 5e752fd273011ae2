//! Documents and the worker's responses, for the tests of every layer.

use ltsdist::document::{Arrow, Document, Drawing, State};
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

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
