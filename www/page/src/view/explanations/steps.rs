//! The solver's steps on the game graph.

use ltsdist_protocol::explanation::Steps;
use yew::prelude::*;

use super::graph::Picture;
use super::scene::Scene;
use crate::model::action::TabAction;
use crate::narration::reasons::about_reason;
use crate::narration::stages::{Stage, too_large};
use crate::view::sentences::{explained, phrases};
use crate::view::widgets::{Icon, icon_button};

/// Gives the explaining text, and the game graph that stands beside it.
pub fn view(found: &Steps, scene: Scene) -> [Html; 2] {
    let document = scene.document;
    let stage = found.steps.as_ref().map(|steps| Stage::new(steps, scene.state.stage));
    let last = found.last_stage().unwrap_or(0);
    let sentence = match (&stage, found.part.nodes.first()) {
        (Some(stage), Some(root)) => stage.sentence(&document.settings, &root.value),
        _ => too_large(found.part.size),
    };
    let go = |icon, name, to: usize| icon_button(icon, name, scene.on(TabAction::Stage(to)));
    let step = stage.as_ref().and_then(Stage::current);
    let words = html! {
        <>
            if last > 0 {
                <div class="stepper" role="group" aria-label="The solver’s steps">
                    {go(Icon::First, "First step", 0)}
                    {go(Icon::Back, "Previous step", scene.state.stage.saturating_sub(1))}
                    {go(Icon::Forward, "Next step", scene.state.stage + 1)}
                    {go(Icon::Last, "Last step", last)}
                    <span class="caption">{format!("Step {} of {last}", scene.state.stage)}</span>
                </div>
            }
            <div class="prose" role="group" aria-label="This step" tabindex="0">
                <p class="stage" aria-live="polite">{explained(&sentence)}</p>
                if let Some(step) = step {
                    for reason in &step.reasons {
                        <p class="reason" onpointerenter={scene.highlight(Some(reason.states))} onpointerleave={scene.highlight(None)}>
                            {phrases(about_reason(reason, &step.event, document))}
                        </p>
                    }
                    if step.unlisted > 0 {
                        <p class="caption">{format!("And {} more.", step.unlisted)}</p>
                    }
                }
            </div>
        </>
    };
    let stage = stage.as_ref().filter(|stage| !stage.is_last);
    [words, Picture { part: &found.part, scene, token: None, stage }.view()]
}
