//! Documents and answers for tests.

use ltsdist::document::{Arrow, Document, Drawing, State};

use super::setup::Setup;
use super::{Action, Model};
use crate::oracle::{Answer, Opening, Oracle, Question, Refusal, Topic};
use crate::story::Story;

/// The worker's answer, by the way that it really takes.
fn consult(document: &Document, question: &Question) -> Result<Answer, Refusal> {
    let question = postcard::to_allocvec(question).unwrap();
    let answer =
        Oracle::default().answer(document.clone(), &postcard::from_bytes(&question).unwrap());
    postcard::from_bytes(&postcard::to_allocvec(&answer).unwrap()).unwrap()
}

pub fn answer(document: &Document, topic: Topic) -> Answer {
    consult(document, &Question { game: 0, start: None, max_positions: 100_000, topic }).unwrap()
}

/// The optimal play.
pub fn story(document: &Document) -> Story {
    let topic = Topic::Story { opening: Opening::default(), bound: None };
    let Answer::Story(story) = answer(document, topic) else { panic!("not a story") };
    *story
}

/// Does the worker's job until nothing is left to ask.
pub fn solve(model: &mut Model) {
    while let Some(question) = model.study.question() {
        let answer = consult(&model.study.posed, &question);
        model.update(Action::Answered(question, answer));
    }
}

/// What attributes such as `mode=play lock=left` set up.
pub fn attributes(text: &str) -> (Setup, Vec<String>) {
    let pairs = text.split_whitespace().map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    Setup::read(&|name| pairs.clone().find(|pair| pair.0 == name).map(|pair| pair.1.into()))
}

/// Each system is a list such as `0 a:1 2, 2 b 0`. Its states stand in a row, 150 apart.
pub fn document(left: &str, right: &str) -> Document {
    let mut document = Document::default();
    (document.left, document.right) = (drawing('s', left), drawing('t', right));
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
