//! What the browser does for the model, for tests.

use std::rc::Rc;

use ltsdist::Side;
use ltsdist::document::{Contents, Document};

use crate::model::action::Action;
use crate::model::document::files::{Opening, ReadFile};
use crate::model::document::sources::Generated;
use crate::model::state::Model;
use crate::model::teaching::setup::Setup;
use crate::testing::respond;
use ltsdist_files::ccs;

/// The reply to the model's request for drawings from CCS, if it has one.
pub fn generate(model: &Model) -> Option<Action> {
    let request = model.sources.request(model.document())?;
    let mut document = model.document_for(&request);
    let reports = ccs::run(&mut document, &request.jobs);
    Some(Action::Generated(request, Ok(Generated { document: document.into(), reports })))
}

/// Does the workers' jobs until nothing is left to ask.
pub fn solve(model: &mut Model) {
    while let Some(reply) = generate(model) {
        model.update(reply);
    }
    while let Some(request) = model.analysis.request() {
        let response = respond(&model.analysis.game.document, &request);
        model.update(Action::Responded(request, response));
    }
}

/// What attributes such as `mode=play lock=left` set up.
pub fn attributes(text: &str) -> (Setup, Vec<String>) {
    let pairs = text.split_whitespace().map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    Setup::read(&|name| pairs.clone().find(|pair| pair.0 == name).map(|pair| pair.1.into()))
}

pub fn open(document: Document) -> Action {
    Opening::Document(Rc::new(document)).into()
}

/// A file with one system, such as `0 a 1, 1 b 0`.
pub fn file(side: Option<Side>, system: &str) -> ReadFile {
    let contents = Rc::new(Contents::System(crate::testing::document(system, "").left));
    ReadFile { id: 0, side, is_text: false, contents, warnings: Vec::new() }
}
