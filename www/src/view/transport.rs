//! The playback controls and the sentence of the round.

use yew::prelude::*;

use super::widgets::{Icon, Select, icon_button, typed_text};
use super::{Dispatch, on};
use crate::model::Model;
use crate::model::playback::{Control, SPEEDS};
use crate::model::study::{Outcome, Study, Wish};
use crate::oracle::Refusal;
use crate::story::{Moment, Phrase, narrate};

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let (playback, story) = (model.study.playback, model.study.story());
    let control = dispatch.reform(|control| Wish::Playback(control).into());
    let button =
        |icon, name, what| icon_button(icon, name, story.map(|_| control.reform(move |_| what)));
    let last = story.map_or(0, |story| playback.last_step(story));
    let seek = |event: InputEvent| Control::Seek(typed_text(&event).parse().unwrap_or(0));
    let place = match story.map(|story| story.moment(playback.step)) {
        Some(Moment::Challenge(round) | Moment::Answer(round)) => format!("Round {round}"),
        Some(Moment::End) => "End".into(),
        Some(Moment::Start) => "Start".into(),
        None => String::new(),
    };
    html! {
        <div class="transport">
            <div class="controls" role="group" aria-label="Playback">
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
                    disabled={story.is_none()} oninput={control.reform(seek)}
                />
                <Select
                    name="Speed" choices={Vec::from(SPEEDS.map(|speed| format!("{speed}×").into()))}
                    chosen={playback.speed} onchoose={control.reform(Control::Speed)}
                />
            </div>
            <p class="sentence" aria-live="polite">
                <span class="place">{place}</span>
                <span>{sentence(model, dispatch)}</span>
            </p>
        </div>
    }
}

pub fn phrases(phrases: Vec<Phrase>) -> Html {
    let phrase = |phrase| match phrase {
        Phrase::Plain(text) => text.into(),
        Phrase::Maximizer(text) => html! { <b class="maximizer">{text}</b> },
        Phrase::Minimizer(text) => html! { <b class="minimizer">{text}</b> },
        Phrase::Verdict(text) => html! { <b>{text}</b> },
    };
    phrases.into_iter().map(phrase).collect()
}

fn sentence(model: &Model, dispatch: &Dispatch) -> Html {
    match (model.study.story(), &model.study.outcome) {
        (Some(story), _) => phrases(narrate(story, model.document(), model.study.playback.step)),
        (_, Outcome::Unfinished) => {
            "The distance appears as soon as both drawings are complete.".into()
        }
        (_, Outcome::Cancelled) => "Solving was cancelled. Any edit solves anew.".into(),
        (_, Outcome::Refused(refusal)) => refused(refusal, dispatch),
        _ => html! { <span class="late">{solving(&model.study)}</span> },
    }
}

pub fn solving(study: &Study) -> Html {
    // A screen reader is spared the running count.
    html! { <>{"Solving… "}<span aria-hidden="true">{&study.progress}</span></> }
}

pub fn refused(refusal: &Refusal, dispatch: &Dispatch) -> Html {
    html! {
        <>
            {format!("Not solved: {}. ", refusal.cause)}
            if refusal.is_over_budget {
                <button onclick={on(dispatch, Wish::RaiseBudget)}>{"Allow four times as many"}</button>
            }
        </>
    }
}
