//! The two traces, growing side by side with each round's weight.

use ltsdist::Side;
use ltsdist_protocol::moves::DrawnMove;
use yew::prelude::*;

use crate::model::analysis::playback::{Control, Playback};
use crate::model::analysis::state::{AnalysisAction, ShownPlay};
use crate::model::layout::traces::{Span, mover, shown_rounds, spans, total};
use crate::narration::names::{shortened, system_name};
use crate::narration::traces::{round_note, total_name, trace_entry, weight_name};
use crate::view::dispatch::{Dispatch, on};
use crate::view::sentences::explained;
use crate::view::widgets::Scroller;

pub fn view(
    ShownPlay { play, document }: &ShownPlay,
    playback: &Playback,
    pointed: Option<usize>,
    dispatch: &Dispatch,
) -> Html {
    // A round that the user points at is shown, even if the playback has not reached it.
    let step = pointed.map_or(playback.step, |round| play.step_of(round).max(playback.step));
    let distance = document.settings.distance;
    let shown = shown_rounds(play, playback, pointed);
    let current = pointed.or(play.round(step));
    let class = |index: usize| {
        classes!(
            (current == Some(index)).then_some("current"),
            (pointed == Some(index)).then_some("pointed"),
            play.is_decided_by(index, step).then_some("deciding"),
        )
    };
    let row = |heading: Html, cell: &dyn Fn(usize) -> Option<Html>| {
        html! {
            <tr>
                <th scope="row">{heading}</th>
                for index in shown.clone() {
                    <td class={class(index)}>{cell(index)}</td>
                }
            </tr>
        }
    };
    let number = |index: usize| {
        let onclick = on(dispatch, AnalysisAction::Playback(Control::Seek(play.step_of(index))));
        let note = round_note(play, index, step);
        Some(html! { <button tabindex="-1" {onclick}>{index}<small>{note}</small></button> })
    };
    let label = |index: usize, side: Side| {
        let player = mover(play, index, side, step)?;
        let made = play.rounds[index].move_on(side);
        let is_missing = made.is_none_or(DrawnMove::is_empty);
        let class = classes!("move", player.name(), is_missing.then_some("missing"));
        Some(html! { <span {class}>{trace_entry(document, made)}</span> })
    };
    let complete = |index: usize| play.rounds[..play.completed(step)].get(index);
    let weight = |index| Some(complete(index)?.weight.to_string().into());
    let total = |index| Some(total(complete(index)?, distance).to_string().into());
    html! {
        <Scroller class="traces" name="Traces" moment={(current.unwrap_or(0), step)} across={0.8}>
            <table>
                {row("round".into(), &number)}
                for side in Side::BOTH {
                    {row(shortened(system_name(document, side)).into(), &|index| label(index, side))}
                }
                {row(explained(weight_name(distance)), &weight)}
                {row(explained(total_name(distance)), &total)}
                {spans(play.ending, shown.clone()).map(laps)}
            </table>
        </Scroller>
    }
}

/// A bracket under each lap of the cycle.
fn laps(spans: Vec<Span>) -> Html {
    html! {
        <tr class="laps">
            <th scope="row"><span class="spoken">{"laps"}</span></th>
            for span in spans {
                <td colspan={span.length.to_string()}>
                    if let Some(lap) = span.lap {
                        <div class="lap">{explained(if lap == 0 { "↻ cycle" } else { "↻" })}</div>
                    }
                </td>
            }
        </tr>
    }
}
