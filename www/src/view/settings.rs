//! The choice of distance, game and label distance, each with a line that explains it.

use ltsdist::{Distance, Game, Invalid, LabelDistance, Options, Value};
use yew::prelude::*;

use super::widgets::{Entry, Select, typed_text};
use super::{Dispatch, on};
use crate::model::{Action, Popup};

/// The spelling of each game without its depth, and its name.
const GAMES: [(&str, &str); 9] = [
    ("sim", "Simulation"),
    ("sim-eq", "Simulation equivalence"),
    ("ready-sim", "Ready simulation"),
    ("ready-sim-eq", "Ready simulation equivalence"),
    ("bisim", "Bisimulation"),
    ("trace", "Trace inclusion"),
    ("trace-eq", "Trace equivalence"),
    ("ready", "Ready inclusion"),
    ("ready-eq", "Ready equivalence"),
];

macro_rules! weight {
    () => {
        "<msub><mi>w</mi><mi>n</mi></msub>"
    };
}

/// The name, the meaning in words, and the formula in MathML.
fn about_distance(distance: Distance) -> [&'static str; 3] {
    match distance {
        Distance::Discrete => [
            "Discrete",
            "Yes or no: do the labels always match?",
            "<mn>0</mn><mtext>&nbsp;or&nbsp;</mtext><mn>∞</mn>",
        ],
        Distance::Discounted => [
            "Discounted",
            "All rounds add up, later ones less:",
            concat!("<mi mathvariant=normal>Σ</mi><msup><mi>λ</mi><mi>n</mi></msup>", weight!()),
        ],
        Distance::LimitAverage => [
            "Limit-average",
            "The mean cost in the long run:",
            concat!(
                "<mo lspace=0>lim&thinsp;inf</mo><mfrac><mn>1</mn><mi>N</mi></mfrac>",
                "<mi mathvariant=normal>Σ</mi>",
                weight!()
            ),
        ],
        Distance::Cantor => [
            "Cantor",
            "A first mismatch in round n costs",
            "<mn>1</mn><mi>/</mi><mo>(</mo><mn>1</mn><mo>+</mo><mi>n</mi><mo>)</mo>",
        ],
        Distance::MaxLead => [
            "Maximum lead",
            "How far one side gets ahead:",
            concat!(
                "<mo lspace=0>sup</mo><mi>|</mi><msub><mi>w</mi><mn>0</mn></msub>",
                "<mo>+</mo><mi>…</mi><mo>+</mo>",
                weight!(),
                "<mi>|</mi>"
            ),
        ],
        _ => ["Point-wise", "The worst round counts:", concat!("<mo lspace=0>sup</mo>", weight!())],
    }
}

fn about_labels(labels: LabelDistance) -> [&'static str; 3] {
    match labels {
        LabelDistance::Excess => [
            "Labels: excess",
            "a:x on the left against a:y costs",
            "<mi>max</mi><mo>(</mo><mn>0</mn><mo>,</mo><mi>x</mi><mo>−</mo><mi>y</mi><mo>)</mo>",
        ],
        LabelDistance::Mismatch => {
            ["Labels: mismatch", "Any two different labels cost", "<mn>1</mn>"]
        }
        _ => [
            "Labels: difference",
            "a:x against a:y costs",
            "<mi>|</mi><mi>x</mi><mo>−</mo><mi>y</mi><mi>|</mi>",
        ],
    }
}

fn about_game(form: &str, game: Game) -> String {
    let Some(depth) = game.depth() else { return "The maximizer switches sides freely.".into() };
    let start = if form.ends_with("-eq") { "picks a side" } else { "starts on the left" };
    let switches = match depth - 1 {
        0 if game.is_linear() => "plays a whole path".into(),
        _ if game.is_linear() => format!("plays {depth} whole paths"),
        0 => "stays".into(),
        1 => "may switch once".into(),
        count => format!("may switch {count} times"),
    };
    let ready = if form.starts_with("ready") { ", plus a ready move" } else { "" };
    format!("The maximizer {start} and {switches}{ready}.")
}

pub fn distance_name(distance: Distance) -> &'static str {
    about_distance(distance)[0]
}

pub fn lambda_share(settings: &Options) -> f64 {
    settings.lambda.to_string().parse().map_or(0., |lambda: Value| lambda.to_f64())
}

pub fn view(settings: &Options, is_locked: bool, dispatch: &Dispatch) -> Html {
    let form = Form { settings: settings.clone(), dispatch: dispatch.clone(), is_locked };
    html! {
        <>
            {form.distance()}
            {form.game()}
            if settings.distance.uses_label_distance() {
                {form.labels()}
            }
        </>
    }
}

#[derive(Clone)]
struct Form {
    settings: Options,
    dispatch: Dispatch,
    is_locked: bool,
}

impl Form {
    fn distance(&self) -> Html {
        let Options { distance, lambda, .. } = &self.settings;
        let share = lambda_share(&self.settings);
        let set_lambda = self.ontext(|settings, text| {
            settings.lambda = text.parse()?;
            Ok(())
        });
        let oninput = {
            let set_lambda = set_lambda.clone();
            move |event: InputEvent| drop(set_lambda.emit(typed_text(&event)))
        };
        html! {
            <div class="setting">
                <fieldset disabled={self.is_locked}>
                    {self.select("Distance", Distance::ALL, *distance, about_distance, |s, d| s.distance = d)}
                    if *distance == Distance::Discounted {
                        <i aria-hidden="true">{"λ"}</i>
                        <input
                            type="range" aria-label="λ slider" min="0" max="0.99" step="0.01"
                            value={share.to_string()} {oninput} onchange={self.ondone().reform(|_| ())}
                        />
                        <Entry name="λ" value={lambda.to_string()} ontext={set_lambda} ondone={self.ondone()}/>
                    }
                </fieldset>
                {explanation(about_distance(*distance))}
            </div>
        }
    }

    fn game(&self) -> Html {
        let (spelling, depth) = (self.settings.game.to_string(), self.settings.game.depth());
        let form = spelling.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        let chosen = GAMES.iter().position(|(known, _)| *known == form).unwrap_or_default();
        let form = GAMES[chosen].0;
        let onchoose = self.onchoose(move |settings, index| {
            let nested = format!("{}-{}", depth.unwrap_or(1), GAMES[index].0);
            settings.game = nested.parse().unwrap_or(Game::BISIMULATION);
        });
        let set_depth = self.ontext(move |settings, text| {
            settings.game = format!("{}-{form}", text.trim()).parse()?;
            Ok(())
        });
        let ontext = move |text| set_depth.emit(text).map_err(|_| "The depth is 1, 2, 3, …".into());
        html! {
            <div class="setting">
                <fieldset disabled={self.is_locked}>
                    <Select name="Game" choices={Vec::from(GAMES.map(|(_, name)| name.into()))} {chosen} {onchoose}/>
                    if let Some(depth) = depth {
                        <span aria-hidden="true">{"depth"}</span>
                        <Entry name="Nesting depth" kind="number" value={depth.to_string()} {ontext} ondone={self.ondone()}/>
                    }
                </fieldset>
                <p>{about_game(form, self.settings.game)}</p>
            </div>
        }
    }

    fn labels(&self) -> Html {
        let (labels, entries) = (self.settings.labels, self.settings.table.entries().count());
        html! {
            <div class="setting">
                <div>
                    <fieldset disabled={self.is_locked}>
                        {self.select("Label distance", LabelDistance::ALL, labels, about_labels, |s, l| s.labels = l)}
                    </fieldset>
                    if entries > 0 || !self.is_locked {
                        <button onclick={on(&self.dispatch, Action::Show(Some(Popup::Table)))}>
                            {if entries == 0 { "Table".into() } else { format!("Table ({entries})") }}
                        </button>
                    }
                </div>
                {explanation(about_labels(labels))}
            </div>
        }
    }

    fn select<T: Copy + PartialEq>(
        &self,
        name: &'static str,
        all: &'static [T],
        current: T,
        about: fn(T) -> [&'static str; 3],
        set: fn(&mut Options, T),
    ) -> Html {
        let choices: Vec<_> = all.iter().map(|&choice| about(choice)[0].into()).collect();
        let chosen = all.iter().position(|&choice| choice == current).unwrap_or_default();
        let onchoose = self.onchoose(move |settings, index| set(settings, all[index]));
        html! { <Select {name} {choices} {chosen} {onchoose}/> }
    }

    fn onchoose(&self, set: impl Fn(&mut Options, usize) + 'static) -> Callback<usize> {
        let settings = self.settings.clone();
        self.dispatch.reform(move |index| {
            let mut settings = settings.clone();
            set(&mut settings, index);
            Action::Configure { settings, is_final: true }
        })
    }

    fn ontext(
        &self,
        set: impl Fn(&mut Options, &str) -> Result<(), Invalid> + 'static,
    ) -> Callback<String, Result<(), String>> {
        let Self { settings, dispatch, .. } = self.clone();
        Callback::from(move |text: String| {
            let mut settings = settings.clone();
            set(&mut settings, &text).map_err(|why| why.to_string())?;
            dispatch.emit(Action::Configure { settings, is_final: false });
            Ok(())
        })
    }

    fn ondone(&self) -> Callback<()> {
        self.dispatch.reform(|()| Action::Seal)
    }
}

fn explanation([_, words, formula]: [&'static str; 3]) -> Html {
    html! { <p>{words}{" "}{Html::from_html_unchecked(format!("<math>{formula}</math>").into())}</p> }
}
