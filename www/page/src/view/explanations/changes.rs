//! What to change: the transitions on which the value rests, and the distance against one weight.

use ltsdist::unstable::explain::{Number, Parameter, Sample, Support};
use ltsdist::unstable::figure::Point;
use ltsdist_protocol::explanation::Changes;
use yew::prelude::*;

use super::scene::Scene;
use crate::model::action::TabAction;
use crate::model::layout::weight_plot::WeightPlot;
use crate::narration::changes::{
    introduction, number_name, plot_title, sample_value, transition_name,
};
use crate::narration::names::shortened;
use crate::view::widgets::plot::{level, mark, polyline, shapes};

/// Gives the explaining text, and the plot that stands beside it.
pub fn view(found: &Changes, scene: Scene) -> [Html; 2] {
    let document = scene.document;
    let chosen = found.plot.as_ref().map(|&(parameter, _)| parameter);
    let support = |support: &Support| {
        let name = transition_name(document, support.side, support.transition);
        let button = |&parameter: &Parameter| {
            let end = parameter.end.map(|_| format!(", {}", number_name(parameter.end)));
            html! {
                <button aria-pressed={(chosen == Some(parameter)).to_string()} onclick={scene.on(TabAction::Vary(parameter))}>
                    {&name}{end}
                </button>
            }
        };
        match &support.parameters[..] {
            [] => html! { <span>{&name}</span> },
            parameters => parameters.iter().map(button).collect(),
        }
    };
    let words = html! {
        <div class="prose" role="group" aria-label="What the value rests on" tabindex="0">
            <p>{introduction(found)}</p>
            <div class="supports">
                {for found.supports.iter().map(support)}
                if found.unlisted > 0 {
                    <span class="caption">{format!("and {} more", found.unlisted)}</span>
                }
            </div>
        </div>
    };
    let plot = found.plot.as_ref().map(|(parameter, samples)| plot(*parameter, samples, scene));
    [words, plot.unwrap_or_default()]
}

fn plot(parameter: Parameter, samples: &[Sample], scene: Scene) -> Html {
    let plot = WeightPlot::of(samples);
    let mut lines = vec![level("axis", 100.)];
    lines.extend(plot.lines.iter().map(|run| polyline("line ahead", run)));
    let point = |&(sample, at): &(&Sample, Point)| {
        html! {
            <div role="listitem" class={classes!("sample", sample.is_current.then_some("present"), is_interval(sample).then_some("inexact"))}>
                {mark("below", Point::new(at.x, 100.), &sample.weight.numeral())}
                <span class="spoken">{if sample.is_current { ", as it is now, gives " } else { " gives " }}</span>
                {mark("over", at, &sample_value(sample))}
                if sample.distance.is_some() {
                    {mark(if sample.is_current { "ring" } else { "dot" }, at, "")}
                }
            </div>
        }
    };
    let has_intervals = samples.iter().any(is_interval);
    // Among intervals, no point is known to be the best.
    let best =
        plot.best.filter(|_| !has_intervals && scene.state.editable.contains(&parameter.side));
    html! {
        <div class="chart weights">
            <p class="caption keys">
                <b>{plot_title(scene.document, parameter)}</b>
                <span class="key-ring">{"now"}</span>
                <span class="key-dot">{if has_intervals { "value or lower end" } else { "solved exactly" }}</span>
                if let Some(Sample { label, .. }) = best {
                    <button onclick={scene.on(TabAction::Relabel(parameter, label.clone()))}>
                        {format!("Make it {}", shortened(label))}
                    </button>
                }
            </p>
            <div class="plot" role="list" aria-label="Points">{shapes(lines)}{for plot.points.iter().map(point)}</div>
        </div>
    }
}

fn is_interval(sample: &Sample) -> bool {
    sample.distance.as_ref().is_some_and(Number::is_interval)
}
