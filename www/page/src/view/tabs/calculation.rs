//! The utility of the play, written out in MathML.

use ltsdist::Distance;
use ltsdist::unstable::explain::{Calculation, Expression, Function};
use ltsdist_protocol::play::{Ending, UnrolledPlay};
use yew::prelude::*;

use crate::model::action::Action;
use crate::model::analysis::playback::Control;
use crate::model::analysis::state::{AnalysisAction, ShownPlay};
use crate::narration::calculation::about_rule;
use crate::view::dispatch::Dispatch;
use crate::view::sentences::explained;
use crate::view::widgets::filtered;

/// A formula whose LaTeX has more characters than this is set smaller.
const LONG_FORMULA: usize = 300;

pub fn view(
    shown: &ShownPlay,
    pointed: Option<usize>,
    is_hidden: bool,
    dispatch: &Dispatch,
) -> Html {
    let writer = Writer { play: &shown.play, pointed, dispatch };
    let content = match &shown.play.calculation {
        // A person is told the utility of their own play in any case.
        Some(_) if is_hidden && shown.play.contest.is_none() => {
            note("It is hidden with the distance.")
        }
        Some(calculation) => writer.calculation(calculation, shown.document.settings.distance),
        None => note("The utility is worked out here once the play ends or closes a cycle."),
    };
    html! { <section class="calculation" aria-label="Calculation">{content}</section> }
}

fn note(text: &str) -> Html {
    html! { <p class="caption"><b>{"Calculation. "}</b>{explained(text)}</p> }
}

struct Writer<'a> {
    play: &'a UnrolledPlay,
    pointed: Option<usize>,
    dispatch: &'a Dispatch,
}

impl Writer<'_> {
    fn calculation(&self, calculation: &Calculation, distance: Distance) -> Html {
        let steps = calculation.steps.iter().map(|step| ("=", self.expression(step)));
        let forms = calculation.conclusion().into_iter();
        let forms = forms.map(|(relation, text)| (relation, numeral(&text)));
        // Each side of an equation is a formula of its own, as a line breaks only between those.
        let side = |(index, (relation, content)): (usize, (&str, Html))| {
            let is_implied = index == 0 && relation == "=";
            let class = (index == calculation.steps.len()).then_some("result");
            let relation = (!is_implied).then(|| leaf("mo", relation));
            html! { <math {class} displaystyle="true">{relation}{content}</math> }
        };
        let latex = calculation.latex();
        let is_long = latex.len() > LONG_FORMULA;
        let oncopy = self.dispatch.reform(|()| Action::CopyCalculation);
        html! {
            <>
                {note(about_rule(calculation.rule, distance, matches!(self.play.ending, Ending::Cycles { .. })))}
                <div class={classes!("formula", is_long.then_some("long"))} role="group" aria-label="Formula" tabindex="0">
                    {for steps.chain(forms).enumerate().map(side)}
                </div>
                <CopyButton key={latex} {oncopy}/>
            </>
        }
    }

    fn expression(&self, expression: &Expression) -> Html {
        let all = |parts: &[Expression], separator: &str| {
            let mut children = Vec::new();
            for part in parts {
                if !children.is_empty() && !separator.is_empty() {
                    children.push(leaf("mo", separator));
                }
                children.push(self.expression(part));
            }
            children
        };
        match expression {
            Expression::Number(number) => numeral(&number.numeral()),
            Expression::Variable => leaf("mi", "n"),
            Expression::Chain(operator, parts) => element("mrow", all(parts, operator.sign())),
            Expression::Fraction(parts) => element("mfrac", all(parts, "")),
            Expression::Power(base, exponent) => {
                element("msup", vec![self.expression(base), leaf("mn", &exponent.to_string())])
            }
            Expression::Call(Function::Limit, parts) => {
                let limit = element("munder", vec![leaf("mo", "lim"), leaf("mtext", "n → ∞")]);
                element("mrow", [vec![limit], all(parts, "")].concat())
            }
            Expression::Call(function, parts) => {
                let [name, open, close] = function.signs();
                let name = Vec::from_iter((!name.is_empty()).then(|| leaf("mi", name)));
                element(
                    "mrow",
                    [name, vec![bracket(open)], all(parts, ","), vec![bracket(close)]].concat(),
                )
            }
            Expression::Round(round, term) => self.round(*round, self.expression(term)),
            Expression::Part(part, terms) => {
                let terms = html! { <mrow class="part">{self.expression(terms)}</mrow> };
                element("munder", vec![terms, leaf("mtext", part.name())])
            }
            Expression::Omitted(_) | Expression::AndSoOn => leaf("mi", "⋯"),
        }
    }

    /// The term of one round. Pointing at it lights the round up, and a click goes to the round.
    fn round(&self, round: usize, term: Html) -> Html {
        if round >= self.play.rounds.len() {
            return term;
        }
        let point = |round| self.dispatch.reform(move |()| AnalysisAction::Point(round).into());
        let [enter, leave] = [Some(round), None].map(point);
        let seek = AnalysisAction::Playback(Control::Seek(self.play.step_of(round)));
        let go = self.dispatch.reform(move |()| seek.clone().into());
        html! {
            <mrow
                class={classes!("round", (self.pointed == Some(round)).then_some("pointed"))} tabindex="0"
                aria-description={format!("round {round}")}
                onmouseenter={enter.reform(drop)} onmouseleave={leave.reform(drop)}
                onfocus={enter.reform(drop)} onblur={leave.reform(drop)} onclick={go.reform(drop)}
                onkeydown={filtered(&go, |event: KeyboardEvent| (event.key() == "Enter").then_some(()))}
            >
                {term}
            </mrow>
        }
    }
}

fn element(name: &'static str, children: Vec<Html>) -> Html {
    html! { <@{name}>{children}</@> }
}

fn leaf(name: &'static str, text: &str) -> Html {
    element(name, vec![text.into()])
}

/// In some fonts, a bracket that may stretch would also span the names under the terms.
fn bracket(sign: &str) -> Html {
    html! { <mo stretchy="false" lspace="0" rspace="0">{sign}</mo> }
}

fn numeral(text: &str) -> Html {
    match text.split_once('/') {
        Some((numerator, denominator)) => {
            element("mfrac", vec![leaf("mn", numerator), leaf("mn", denominator)])
        }
        None => leaf("mn", text),
    }
}

#[derive(PartialEq, Properties)]
struct CopyProps {
    oncopy: Callback<()>,
}

#[component]
fn CopyButton(CopyProps { oncopy }: &CopyProps) -> Html {
    let is_copied = use_state(|| false);
    let onclick = {
        let is_copied = is_copied.setter();
        oncopy.reform(move |_| is_copied.set(true))
    };
    html! { <button {onclick}>{if *is_copied { "Copied" } else { "Copy as LaTeX" }}</button> }
}
