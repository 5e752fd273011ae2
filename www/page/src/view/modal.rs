//! The switch for specifications, and the picture of a round's two ranges.

use ltsdist::Side;
use ltsdist_protocol::timeline::Moment;
use yew::prelude::*;

use super::dispatch::{Dispatch, if_permitted};
use super::widgets::Checkbox;
use crate::model::action::Action;
use crate::model::document::reshape::Reshape;
use crate::model::layout::range_picture::RangePicture;
use crate::model::state::Model;
use crate::narration::modal::{about_specifications, ranges_of};

/// The switch shows only if specifications are on, or if a system seems to be one.
pub fn switch(model: &Model, dispatch: &Dispatch) -> Option<Html> {
    let mut settings = model.document().settings.clone();
    let is_checked = settings.modal;
    let unread = model.actions.unread_specification.as_ref().filter(|_| !is_checked);
    if !is_checked && unread.is_none() {
        return None;
    }
    settings.modal = !is_checked;
    let ontoggle = if_permitted(model, dispatch, Action::configure(settings));
    let is_advised = !is_checked && ontoggle.is_some();
    let swap = if_permitted(model, dispatch, Action::Reshape(Side::Left, Reshape::Swap));
    Some(html! {
        <div class={classes!("setting", "switch", is_advised.then_some("advised"))}>
            <Checkbox name="Specifications" {is_checked} {ontoggle}/>
            <p>
                <span role="status">{about_specifications(unread)}</span>
                if let Some(onclick) = swap.filter(|_| is_checked) {
                    <button {onclick}>{"Swap"}</button>
                }
            </p>
        </div>
    })
}

/// The picture is hidden from screen readers, as the sentence beside it says as much.
pub fn ranges(model: &Model) -> Option<Html> {
    let play = model.analysis.play()?;
    let Moment::Answer(round) = play.moment(model.analysis.playback.step) else { return None };
    let ranges = ranges_of(model.document(), &play.rounds[round])?;
    let RangePicture { width, ticks, left, right, overhangs } = RangePicture::of(&ranges);
    let bar = |class: &'static str, y: usize, [start, end]: [usize; 2]| {
        let mut d = format!("M{start} {y}H{end}");
        if start == 0 {
            d += &format!("M5 {}l-5 4 5 4", y - 4);
        }
        if end == width {
            d += &format!("M{} {}l5 4-5 4", end - 5, y - 4);
        }
        html! { <path class={classes!(class, (start == end).then_some("number"))} {d}/> }
    };
    Some(html! {
        <svg class="ranges" aria-hidden="true" width={(width + 48).to_string()} height="44" viewBox={format!("-44 0 {} 44", width + 48)}>
            <text class="side" x="-8" y="11">{"left"}</text>
            <text class="side" x="-8" y="41">{"right"}</text>
            {bar("range", 7, left)}
            {for overhangs.into_iter().map(|part| bar("overhang", 7, part))}
            {bar("range", 37, right)}
            for (x, name) in ticks {
                <text x={x.to_string()} y="27">{name}</text>
            }
        </svg>
    })
}
