//! What every explanation is drawn with.

use ltsdist::document::Document;
use yew::Callback;

use crate::model::action::TabAction;
use crate::model::update::tabs::TabState;

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    /// The document that the explanation is about.
    pub document: &'a Document,
    pub state: &'a TabState,
    pub send: &'a Callback<TabAction>,
}

impl Scene<'_> {
    /// A listener that sends `action`.
    pub fn on<E: 'static>(self, action: TabAction) -> Callback<E> {
        self.send.reform(move |_| action.clone())
    }

    /// A listener that highlights two states, or none.
    pub fn highlight<E: 'static>(self, states: Option<[usize; 2]>) -> Callback<E> {
        self.on(TabAction::Highlight(states))
    }
}
