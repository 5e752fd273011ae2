//! From what the user does to the model's actions.

use yew::{Callback, MouseEvent};

use crate::browser::preferences::prefers_reduced_motion;
use crate::model::action::Action;
use crate::model::analysis::state::AnalysisAction;

pub type Dispatch = Callback<Action>;

/// A listener that dispatches `action` on a click.
pub fn on(dispatch: &Dispatch, action: impl Into<Action>) -> Callback<MouseEvent> {
    let action = action.into();
    dispatch.reform(move |_| action.clone())
}

/// Starts the play, unless the user wants nothing to move by itself.
pub fn autoplay(dispatch: &Dispatch) {
    if !prefers_reduced_motion() {
        dispatch.emit(AnalysisAction::Autoplay.into());
    }
}
