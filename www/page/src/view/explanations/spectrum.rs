//! The value under the games that a course names or under all, and the other distances beside it.

use ltsdist::unstable::explain::Number;
use ltsdist::unstable::explain::why_between;
use ltsdist::unstable::figure::Point;
use ltsdist::{Distance, Game, Options};
use ltsdist_protocol::values::{Finding, GameFinding, Games, NamedGame, Spectrum};
use yew::prelude::*;

use super::scene::Scene;
use crate::model::action::TabAction;
use crate::model::layout::discount_plot::DiscountPlot;
use crate::model::layout::spectrum::{Line, Node, lines, nodes};
use crate::narration::names::finding_text;
use crate::narration::settings::{about_distance, game_name};
use crate::narration::spectrum::{about_gain, about_named_game};
use crate::view::sentences::phrases;
use crate::view::widgets::plot::{mark, polyline, shapes};

const NAMED_CAPTION: &str = "Each game lets the maximizer do more. Click one to play it.";

pub fn view(spectrum: &Spectrum, scene: Scene) -> Html {
    let settings = &scene.document.settings;
    let distance = |(&distance, value): (&Distance, &Finding)| {
        let onclick = start(scene, TabAction::PlayDistance(distance));
        let is_chosen = distance == settings.distance;
        choice(
            is_chosen,
            about_distance(distance).name,
            None,
            &latest(value, is_chosen, scene),
            onclick,
        )
    };
    let (caption, toggle, games) = match &spectrum.games {
        Games::Named(games) => (NAMED_CAPTION, "Show all games", named(games, scene)),
        Games::All(games) => {
            (whole_caption(games), "Show the main games", figure(games, settings.game, scene))
        }
    };
    let caption = match first_interval(spectrum, settings.distance) {
        Some(_) if spectrum.is_tightening => {
            "Dashed: a proven interval, which is being tightened…".into()
        }
        Some(distance) => format!("Dashed: a proven interval. {}", why_between(distance)),
        None => caption.into(),
    };
    let is_whole = matches!(spectrum.games, Games::All(_));
    html! {
        <div class="spectrum">
            <div>
                <p class="caption">
                    <span>{caption}</span>
                    <button onclick={scene.on(TabAction::ShowAllGames(!is_whole))}>{toggle}</button>
                </p>
                {games}
            </div>
            if !spectrum.distances.is_empty() {
                <div class="distances" role="group" aria-label="All distances under this game">
                    <p class="caption">{format!("Under {}", game_name(settings, settings.game).to_ascii_lowercase())}</p>
                    {for Distance::ALL.iter().zip(&spectrum.distances).map(distance)}
                </div>
            }
            if !spectrum.discounts.is_empty() {
                {plot(&spectrum.discounts, settings, scene.state.value.as_ref())}
            }
        </div>
    }
}

/// The chosen game's interval is the one at the top of the page, which is tightened first.
fn latest(finding: &Finding, is_chosen: bool, scene: Scene) -> Finding {
    match (finding, scene.state.value.clone().filter(|_| is_chosen)) {
        (Finding::Between(_), Some(value)) if value.is_interval() => Finding::Between(value),
        (Finding::Between(_), Some(value)) => Finding::Exact(value),
        _ => finding.clone(),
    }
}

/// What a click does, unless the settings are locked.
fn start(scene: Scene, action: TabAction) -> Option<Callback<MouseEvent>> {
    scene.state.may_configure.then(|| scene.on(action))
}

fn choice(
    is_chosen: bool,
    name: &str,
    note: Option<&str>,
    value: &Finding,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let is_interval = matches!(value, Finding::Between(_));
    let spell: fn(&Number) -> String =
        if is_interval { Number::to_string } else { |number| number.headline().into() };
    html! {
        <button class="quiet choice" aria-pressed={is_chosen.to_string()} {onclick}>
            <span>{name}</span>
            if let Some(note) = note {
                <small>{note}</small>
            }
            <b class={classes!(is_interval.then_some("inexact"))}>{finding_text(value, spell)}</b>
        </button>
    }
}

/// The distance of the first finding that is an interval.
fn first_interval(spectrum: &Spectrum, chosen: Distance) -> Option<Distance> {
    let mut findings = match &spectrum.games {
        Games::Named(games) => Vec::from_iter(games.iter().map(|it| (chosen, &it.finding))),
        Games::All(games) => Vec::from_iter(games.iter().map(|it| (chosen, &it.finding))),
    };
    findings.extend(Distance::ALL.iter().copied().zip(&spectrum.distances));
    let found = findings.into_iter().find(|(_, finding)| matches!(finding, Finding::Between(_)));
    found.map(|(distance, _)| distance)
}

fn named(games: &[NamedGame], scene: Scene) -> Html {
    let solved = scene.document;
    let line = |&NamedGame { game, ref finding, ref gain }: &NamedGame| {
        let onclick = start(scene, TabAction::PlayGame(game));
        let finding = &latest(finding, game == solved.settings.game, scene);
        html! {
            <>
                if let Some(gain) = gain {
                    <p class="gain">{phrases(about_gain(gain, solved))}</p>
                }
                {choice(game == solved.settings.game, &game_name(&solved.settings, game), Some(about_named_game(game)), finding, onclick)}
            </>
        }
    };
    html! { <div class="named-games" role="group" aria-label="Spectrum">{for games.iter().map(line)}</div> }
}

fn whole_caption(games: &[GameFinding]) -> &'static str {
    if games.iter().any(|found| found.rank > Some(0)) {
        "The distance grows along bold lines. 2-sim is 2-nested simulation, and -eq the equivalence."
    } else {
        "2-sim is 2-nested simulation, and -eq the equivalence. Click a game to play it."
    }
}

fn figure(games: &[GameFinding], current: Game, scene: Scene) -> Html {
    let line = |Line { kind, path, grows }| {
        html! { <path class={classes!(kind, grows.then_some("grows"))} d={path}/> }
    };
    let node = |Node { found, centre, heat }| {
        let game = found.game;
        let finding = latest(&found.finding, game == current, scene);
        html! {
            <button
                class={classes!((!matches!(finding, Finding::Exact(_))).then_some("inexact"))}
                style={format!("--along:{:.1}%;--across:{:.1}%;--heat:{heat:.2}", centre.x, centre.y)}
                title={game_name(&scene.document.settings, game)}
                aria-pressed={(game == current).to_string()} onclick={start(scene, TabAction::PlayGame(game))}
            >
                <small>{game.to_string()}</small>
                <b>{finding_text(&finding, Number::to_string)}</b>
            </button>
        }
    };
    html! {
        <div class="games" role="group" aria-label="Spectrum">
            {shapes(vec![html! { <g>{for lines(games).into_iter().map(line)}</g> }])}
            <i style="--along:13%;--across:33%">{"branching"}</i>
            <i style="--along:5%;--across:91%">{"linear"}</i>
            {for nodes(games).map(node)}
        </div>
    }
}

/// The discounted distance against λ.
fn plot(discounts: &[(f64, [Number; 2])], solved: &Options, value: Option<&Number>) -> Html {
    let plot = DiscountPlot::of(discounts, &solved.lambda, value);
    let axes =
        polyline("axis", &[(0., 0.), (0., 100.), (100., 100.)].map(|(x, y)| Point::new(x, y)));
    let ticks = [(0., "0"), (50., "λ"), (100., "1")]
        .map(|(x, name)| mark("below", Point::new(x, 100.), name));
    let title = if plot.upper_line.is_some() {
        "Its two ends against λ"
    } else {
        "The distance against λ"
    };
    let mut lines = vec![axes, polyline("line", &plot.line)];
    lines.extend(plot.upper_line.map(|upper| polyline("goal", &upper)));
    html! {
        <div class="chart" role="img" aria-label="The discounted distance against λ">
            <p class="caption keys">{title}</p>
            <div class="plot">
                {shapes(lines)}
                {plot.top.map(|top| mark("inside", Point::default(), &top.to_string()))}
                {for ticks}
                {plot.chosen.map(|at| mark("ring", at, ""))}
            </div>
        </div>
    }
}
