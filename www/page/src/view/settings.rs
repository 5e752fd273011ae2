//! The choice of distance, game and label distance, each with a line that explains it.

use ltsdist::{Distance, Invalid, LabelDistance, Options, Value};
use yew::prelude::*;

use super::dispatch::{Dispatch, on};
use super::widgets::{Entry, Select, typed_text};
use crate::model::action::Action;
use crate::model::layout::screen::ScreenAction;
use crate::model::settings::fields::{games_on_offer, with_typed_depth};
use crate::model::state::{Model, Popup};
use crate::narration::settings::{
    About, about_distance, about_game, about_labels, about_ranges, game_name,
};

pub fn view(model: &Model, dispatch: &Dispatch) -> Html {
    let settings = &model.document().settings;
    let is_locked = !model.permits(&Action::configure(settings.clone()));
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

/// A button that sums the settings up in one line, and opens them.
pub fn summary(model: &Model, dispatch: &Dispatch) -> Html {
    let settings = &model.document().settings;
    html! {
        <button
            class="quiet summary" aria-expanded={model.screen.shows_settings().to_string()}
            onclick={on(dispatch, ScreenAction::ToggleSettings)}
        >
            <span class="spoken">{"Settings: "}</span>
            <b>
                {about_distance(settings.distance).name}
                if settings.distance == Distance::Discounted {
                    {format!(", λ\u{a0}=\u{a0}{}", settings.lambda)}
                }
            </b>
            <span>
                {game_name(settings, settings.game)}
                {settings.is_weak().then_some(", silent steps")}
            </span>
        </button>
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
        let share = Value::from(lambda.clone()).to_f64();
        let set_lambda = self.ontext(|settings, text| {
            settings.lambda = text.parse().map_err(|why: Invalid| why.to_string())?;
            Ok(())
        });
        let oninput = {
            let set_lambda = set_lambda.clone();
            move |event: InputEvent| {
                // The slider has only valid values.
                let _ = set_lambda.emit(typed_text(&event));
            }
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
        let game = self.settings.game;
        let games = games_on_offer(game);
        let choices =
            Vec::from_iter(games.iter().map(|&game| game_name(&self.settings, game).into()));
        let chosen = games.iter().position(|&other| other == game).unwrap_or_default();
        let onchoose = self.onchoose(move |settings, index| settings.game = games[index]);
        let ontext = self.ontext(move |settings, text| {
            settings.game = with_typed_depth(game, text)?;
            Ok(())
        });
        html! {
            <div class="setting">
                <fieldset disabled={self.is_locked}>
                    <Select name="Game" {choices} {chosen} {onchoose}/>
                    if let Some(depth) = game.depth() {
                        <span aria-hidden="true">{"depth"}</span>
                        <Entry name="Nesting depth" kind="number" value={depth.to_string()} {ontext} ondone={self.ondone()}/>
                    }
                </fieldset>
                <p>{about_game(game)}</p>
            </div>
        }
    }

    fn labels(&self) -> Html {
        let labels = self.settings.labels;
        let entries = self.settings.table.entries().count();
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
                {explanation(if self.settings.modal { about_ranges(labels) } else { about_labels(labels) })}
            </div>
        }
    }

    fn select<T: Copy + PartialEq>(
        &self,
        name: &'static str,
        all: &'static [T],
        current: T,
        about: fn(T) -> About,
        set: fn(&mut Options, T),
    ) -> Html {
        let choices: Vec<_> = all.iter().map(|&choice| about(choice).name.into()).collect();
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
        set: impl Fn(&mut Options, &str) -> Result<(), String> + 'static,
    ) -> Callback<String, Result<(), String>> {
        let Self { settings, dispatch, .. } = self.clone();
        Callback::from(move |text: String| {
            let mut settings = settings.clone();
            set(&mut settings, &text)?;
            dispatch.emit(Action::Configure { settings, is_final: false });
            Ok(())
        })
    }

    fn ondone(&self) -> Callback<()> {
        self.dispatch.reform(|()| Action::EndStep)
    }
}

fn explanation(About { meaning, formula, .. }: About) -> Html {
    html! { <p>{meaning}{" "}{Html::from_html_unchecked(format!("<math>{formula}</math>").into())}</p> }
}
