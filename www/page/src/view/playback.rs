//! The playback controls and the sentence of the round.

use ltsdist_protocol::timeline::Moment;
use yew::prelude::*;

use super::dispatch::Dispatch;
use super::modal;
use super::sentences::{phrases, refused, solving};
use super::widgets::{Icon, Select, icon_button, typed_text};
use crate::model::analysis::game::Status;
use crate::model::analysis::playback::{Control, SPEEDS};
use crate::model::analysis::state::AnalysisAction;
use crate::model::state::Model;
use crate::narration::phrase::Phrase;
use crate::narration::rounds::narrate;

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let playback = model.analysis.playback;
    let play = model.analysis.play();
    let control = dispatch.reform(|control| AnalysisAction::Playback(control).into());
    let button =
        |icon, name, what| icon_button(icon, name, play.map(|_| control.reform(move |_| what)));
    let last = play.map_or(0, |play| playback.last_step(play));
    let seek = |event: InputEvent| Control::Seek(typed_text(&event).parse().unwrap_or(0));
    let place = match play.map(|play| play.moment(playback.step)) {
        Some(Moment::Challenge(round) | Moment::Answer(round)) => format!("Round {round}"),
        Some(Moment::End) => "End".into(),
        Some(Moment::Start) => "Start".into(),
        None => String::new(),
    };
    html! {
        <div class="playback">
            <div
                class="controls" role="group" aria-label="Playback"
                aria-busy={model.analysis.is_play_waiting().to_string()}
            >
                {button(Icon::First, "To the start", Control::First)}
                {button(Icon::Back, "Step back", Control::Back)}
                if playback.is_playing {
                    {button(Icon::Pause, "Pause", Control::Toggle)}
                } else {
                    {button(Icon::Play, "Play", Control::Toggle)}
                }
                {button(Icon::Forward, "Step forward", Control::Forward)}
                {button(Icon::Last, "To the end", Control::Last)}
                <input
                    type="range" aria-label="Place in the play" aria-valuetext={place.clone()}
                    max={last.to_string()} value={playback.step.min(last).to_string()}
                    disabled={play.is_none()} oninput={control.reform(seek)}
                />
                <Select
                    name="Speed" choices={Vec::from(SPEEDS.map(|speed| format!("{speed}×").into()))}
                    chosen={playback.speed} onchoose={control.reform(Control::Speed)}
                />
            </div>
            <p class="sentence" aria-live="polite">
                <span class="place">{place}</span>
                <span>{sentence(model, dispatch)}</span>
                {modal::ranges(model)}
            </p>
        </div>
    }
}

fn sentence(model: &Model, dispatch: &Dispatch) -> Html {
    match (model.analysis.play(), &model.analysis.game.status) {
        (Some(play), _) => {
            let mut told = narrate(play, model.document(), model.analysis.playback.step);
            if model.talk.is_some_and(|talk| talk.hides_value) {
                told.retain(|phrase| !matches!(phrase, Phrase::Conclusion(_)));
            }
            phrases(told)
        }
        (_, Status::Unfinished) => {
            "The distance appears as soon as both drawings are complete.".into()
        }
        (_, Status::Cancelled) => "Solving was cancelled. Any edit solves anew.".into(),
        (_, Status::Refused(refusal)) => refused(refusal, dispatch),
        _ => html! { <span class="late">{solving(&model.analysis)}</span> },
    }
}
