//! Each round's weight as a bar, and the running value on its way to the distance.

use ltsdist::unstable::figure::{Point, Rect};
use yew::prelude::*;

use crate::model::analysis::playback::Playback;
use crate::model::analysis::state::ShownPlay;
use crate::model::layout::chart::Chart;
use crate::narration::names::subject;
use crate::narration::traces::{term_name, total_name};
use crate::view::widgets::plot::{level, mark, path, polyline, shapes};

pub fn view(
    ShownPlay { play, document }: &ShownPlay,
    playback: &Playback,
    pointed: Option<usize>,
    is_hidden: bool,
) -> Html {
    let distance = document.settings.distance;
    let chart = Chart::of(play, distance, playback, is_hidden);
    let reached = &chart.line[..chart.completed];
    let sign = if chart.goals.len() > 1 { "±" } else { "" };
    let goal = format!("{} {sign}{}", subject(play), play.value);
    let key = |class: &'static str, name: &str| html! { <span {class}>{name}</span> };
    let keys = [
        chart.bars.iter().any(|bar| bar.size().y > 0.).then(|| key("key-bar", term_name(distance))),
        (!chart.line.is_empty()).then(|| key("key-line", total_name(distance))),
        (!chart.goals.is_empty()).then(|| key("key-goal", &goal)),
    ];

    let mut lines = vec![areas("lap", &chart.laps)];
    lines.extend(
        pointed.and_then(|round| chart.column(round)).map(|column| areas("pointed", &[column])),
    );
    lines.extend([level("axis", chart.zero), areas("column", &chart.bars)]);
    lines.extend(chart.goals.iter().map(|&y| level("goal", y)));
    lines.extend([polyline("line ahead", &chart.line), polyline("line", reached)]);

    let mut marks = vec![mark("beside", Point::new(0., chart.zero), "0")];
    marks.extend(chart.top.map(|(top, y)| mark("beside", Point::new(0., y), &top.to_string())));
    let tick = |&(round, x): &(usize, f64)| mark("below", Point::new(x, 100.), &round.to_string());
    marks.extend(chart.ticks.iter().map(tick));
    marks.extend(chart.deciding.map(|at| mark("ring", at, "")));
    marks.extend(reached.last().map(|&at| mark("dot", at, "")));
    html! {
        <div class="chart" role="img" aria-label={format!("Chart of the {}, round by round", total_name(distance))}>
            <p class="caption keys">{for keys.into_iter().flatten()}</p>
            <div class="plot">{shapes(lines)}{marks}</div>
        </div>
    }
}

fn areas(class: &'static str, all: &[Rect]) -> Html {
    let outline = |&Rect { min, max }: &Rect| {
        format!("M{min}L{}L{max}L{}z", Point::new(max.x, min.y), Point::new(min.x, max.y))
    };
    path(class, all.iter().map(outline).collect())
}
