//! The branching half of the paper's spectrum with its values, and the other distances beside it.

use ltsdist::figure::Point;
use ltsdist::{Distance, Game, Options};
use yew::prelude::*;

use super::chart::highest;
use crate::model::{Action, Model};
use crate::oracle::{Cell, Overview};
use crate::story::Number;
use crate::view::Dispatch;
use crate::view::menus::autoplay;
use crate::view::settings::{distance_name, lambda_share};

/// From the weakest game to the strongest. Each is at most each of the next level.
const LEVELS: [&[&str]; 8] = [
    &["sim"],
    &["ready-sim", "sim-eq"],
    &["ready-sim-eq", "2-sim"],
    &["2-ready-sim", "2-sim-eq"],
    &["2-ready-sim-eq", "3-sim"],
    &["3-ready-sim", "3-sim-eq"],
    &["3-ready-sim-eq"],
    &["bisim"],
];

/// `solved` are the settings that the overview is about.
pub fn view(overview: &Overview, solved: &Options, model: &Model, dispatch: &Dispatch) -> Html {
    let starter = Starter { model, dispatch };
    let distance = |(&distance, value): (&Distance, &Option<Number>)| {
        let onclick = starter.with(|settings| settings.distance = distance);
        html! {
            <button class="quiet" aria-pressed={(distance == solved.distance).to_string()} {onclick}>
                <span>{distance_name(distance)}</span>
                <b>{value.as_ref().map_or("too large", Number::headline)}</b>
            </button>
        }
    };
    html! {
        <div class="spectrum">
            <div>
                <p class="caption">
                    {"The distance under each game. It grows along the bold lines. Click a value to play that game."}
                </p>
                {match &overview.games {
                    Ok(games) => ladder(games, solved.game, &starter),
                    Err(cause) => html! { <p>{format!("Not solved: {cause}.")}</p> },
                }}
            </div>
            <div class="distances" role="group" aria-label="All distances under this game">
                <p class="caption">{format!("Under {}", solved.game)}</p>
                {for Distance::ALL.iter().zip(&overview.distances).map(distance)}
            </div>
            if !overview.discounts.is_empty() {
                {plot(&overview.discounts, solved, model.study.story().map(|story| &story.value))}
            }
        </div>
    }
}

struct Starter<'a> {
    model: &'a Model,
    dispatch: &'a Dispatch,
}

impl Starter<'_> {
    /// Starts the play under the changed settings, unless they are locked.
    fn with(&self, change: impl FnOnce(&mut Options)) -> Option<Callback<MouseEvent>> {
        let (mut settings, dispatch) =
            (self.model.document().settings.clone(), self.dispatch.clone());
        change(&mut settings);
        let start = move |_| {
            dispatch.emit(Action::Configure { settings: settings.clone(), is_final: true });
            autoplay(&dispatch);
        };
        (!self.model.setup.locks_settings).then(|| start.into())
    }
}

fn ladder(games: &[(Game, Cell)], current: Game, starter: &Starter) -> Html {
    // In shares of the figure: along the levels, and across them.
    let level = |index: usize| {
        let names = LEVELS[index];
        names.iter().enumerate().filter_map(move |(row, name)| {
            let along = (index as f64 + 0.5) / LEVELS.len() as f64;
            let across = (row as f64 + 0.5) / names.len() as f64;
            let (game, cell) = games.iter().find(|(game, _)| game.to_string() == *name)?;
            Some((*game, cell, Point::new(along, across) * 100.))
        })
    };
    let steps = (1..LEVELS.len())
        .flat_map(|n| level(n - 1).flat_map(move |a| level(n).map(move |b| (a, b))));
    let line =
        |((_, weak, from), (game, strong, to)): ((Game, &Cell, Point), (Game, &Cell, Point))| {
            let class = classes!(
                (weak.rank != strong.rank).then_some("grows"),
                game.depth().is_none().then_some("limit")
            );
            html! { <path {class} d={format!("M{from}L{to}")}/> }
        };
    let top_rank = games.iter().map(|(_, cell)| cell.rank).max().unwrap_or(0).max(1);
    let node = |(game, cell, Point { x, y }): (Game, &Cell, Point)| {
        html! {
            <button
                style={format!("--along:{x}%;--across:{y}%;--heat:{:.2}", cell.rank as f64 / top_rank as f64)}
                aria-pressed={(game == current).to_string()} onclick={starter.with(|settings| settings.game = game)}
            >
                <small>{game.to_string()}</small>
                <b>{cell.value.to_string()}</b>
            </button>
        }
    };
    html! {
        <div class="ladder" role="group" aria-label="Spectrum">
            <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true"><g>{for steps.map(line)}</g></svg>
            {for (0..LEVELS.len()).flat_map(level).map(node)}
        </div>
    }
}

/// The discounted distance against λ. ∞ has the top edge to itself.
fn plot(discounts: &[(f64, Number)], solved: &Options, value: Option<&Number>) -> Html {
    let lambda = lambda_share(solved);
    let values = discounts.iter().map(|(_, value)| value).chain(value);
    let top = highest(values.clone());
    let headroom = if top.is_some_and(Number::is_finite) { 1. } else { 1.4 };
    let span = values.filter_map(|value| value.approx).fold(f64::MIN_POSITIVE, f64::max) * headroom;
    let point = |lambda: f64, value: &Number| {
        Point::new(14. + 210. * lambda, 196. - 150. * value.approx.map_or(1., |value| value / span))
    };
    let points: String =
        discounts.iter().map(|(lambda, value)| format!("{} ", point(*lambda, value))).collect();
    html! {
        <svg class="chart" viewBox="0 0 236 220" role="img" aria-label="The discounted distance against λ">
            <text x="8" y="14">{"The distance against λ"}</text>
            <path class="axis" d="M14 46V196H224" fill="none"/>
            <text x="20" y="50">{top.filter(|top| !top.is_zero()).map(Number::to_string)}</text>
            <text x="14" y="214" text-anchor="middle">{"0"}</text>
            <text x="119" y="214" text-anchor="middle">{"λ"}</text>
            <text x="224" y="214" text-anchor="middle">{"1"}</text>
            <polyline class="line" {points}/>
            if let Some(Point { x, y }) = value.map(|value| point(lambda, value)) {
                <circle class="deciding" r="6" cx={x.to_string()} cy={y.to_string()}/>
            }
        </svg>
    }
}
