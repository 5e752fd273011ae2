//! The questions that are asked before a file replaces a drawing.

use ltsdist::Side;
use ltsdist::document::Contents;
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use crate::model::document::files::{Opening, ReadFile};

pub fn which_side(file: &ReadFile, dispatch: &Dispatch) -> Html {
    let Contents::System(system) = &*file.contents else { return Html::default() };
    let (states, transitions) = (system.states.len(), system.transitions.len());
    let open = |side| Opening::Files(vec![ReadFile { side: Some(side), ..file.clone() }]);
    html! {
        <>
            <p>{format!("States: {states}. Transitions: {transitions}. Undo brings the old system back.")}</p>
            <div class="choices">
                for side in Side::BOTH {
                    <button onclick={on(dispatch, open(side))}>{side.pick("Left", "Right")}</button>
                }
            </div>
        </>
    }
}
