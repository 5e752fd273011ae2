//! From what the user does to the model's actions.

use yew::{Callback, MouseEvent};

use crate::browser::preferences::prefers_reduced_motion;
use crate::model::action::Action;
use crate::model::analysis::state::AnalysisAction;
use crate::model::state::Model;

pub type Dispatch = Callback<Action>;

/// A listener that dispatches `action` on a click.
pub fn on(dispatch: &Dispatch, action: impl Into<Action>) -> Callback<MouseEvent> {
    let action = action.into();
    dispatch.reform(move |_| action.clone())
}

/// What a control does that stands for `action`, unless the model does not permit it.
pub fn if_permitted<Event>(
    model: &Model,
    dispatch: &Dispatch,
    action: impl Into<Action>,
) -> Option<Callback<Event>> {
    let action = action.into();
    model.permits(&action).then(|| dispatch.reform(move |_| action.clone()))
}

/// Starts the play, unless the user wants nothing to move by itself.
pub fn autoplay(dispatch: &Dispatch) {
    if !prefers_reduced_motion() {
        dispatch.emit(AnalysisAction::Autoplay.into());
    }
}
