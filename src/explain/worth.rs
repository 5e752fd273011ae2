//! What one round is worth: its weight, combined with the value of the position that it leads to.

use serde::{Deserialize, Serialize};

use super::expression::{Expression, Function, Operator};
use super::number::Number;
use crate::game::{Challenge, Distance, Limit, Options, Problem};
use crate::lts::Successor;
use crate::number::Value;
use crate::strategy::{Situation, Strategy};

/// A number and how it comes about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equation {
    /// The left side.
    pub formula: Expression,
    /// The right side.
    pub result: Number,
}

/// An [`Equation`] whose result can still be compared.
pub(super) struct Worth {
    pub formula: Expression,
    pub value: Value,
}

impl Worth {
    /// The worth of a round with a finite `weight` that is played from `at`, where `rest` is the
    /// value of the position that it leads to.
    pub fn of<P>(options: &Options, at: &Situation<P>, weight: &Value, rest: &Value) -> Self {
        let number = Expression::number;
        let (formula, value) = match options.distance {
            Distance::Discrete | Distance::LimitAverage => (number(rest), rest.clone()),
            Distance::Pointwise => {
                let formula = Expression::Call(Function::Max, vec![number(weight), number(rest)]);
                (formula, weight.max(rest).clone())
            }
            Distance::Discounted if options.counts_first_round_only() => {
                (number(weight), weight.clone())
            }
            Distance::Discounted => {
                let later =
                    number(&options.lambda.clone().into()).with(Operator::Times, number(rest));
                let value = weight.plus(&rest.times(&options.lambda.0));
                (number(weight).with(Operator::Plus, later), value)
            }
            Distance::Cantor if *rest == Value::ZERO => (number(rest), Value::ZERO),
            Distance::Cantor => {
                let rounds = rest.map(|share| share.pow(-1));
                let formula = Expression::whole(1).over(Expression::whole(1).plus(&rounds));
                (formula, rounds.plus(&Value::of(1)).map(|rounds| rounds.pow(-1)))
            }
            Distance::MaxLead => {
                let [lead, peak] = [&at.lead, &at.peak].map(|number| Value::of(number.clone()));
                let mut terms =
                    vec![number(&lead).plus(weight).inside(Function::Abs), number(rest)];
                if peak != Value::ZERO {
                    terms.insert(0, number(&peak));
                }
                let value = lead.plus(weight).abs().max(peak).max(rest.clone());
                (Expression::Call(Function::Max, terms), value)
            }
        };
        Self { formula, value }
    }

    /// The bias of a round that leads to a position with this `gain` and this `bias`.
    pub fn bias(weight: &Value, gain: &Value, bias: &Value) -> Self {
        let excess = Expression::number(weight).with(Operator::Minus, Expression::number(gain));
        let value = weight.plus(&gain.map(|gain| -gain)).plus(bias);
        Self { formula: excess.plus(bias), value }
    }

    pub fn written(self) -> Equation {
        Equation { result: Number::new(&self.value), formula: self.formula }
    }
}

/// One answer, with its weight and its worth.
pub(super) struct Outcome {
    pub answer: Successor,
    pub weight: Value,
    pub next: Situation,
    pub next_value: Value,
    pub worth: Worth,
    pub bias: Option<Worth>,
}

impl Outcome {
    /// Weighs an `answer`, or gives `None` if the round weighs ∞.
    pub fn of(
        problem: &Problem,
        strategy: &mut dyn Strategy,
        at: &Situation,
        challenge: Challenge,
        answer: Successor,
    ) -> Result<Option<Self>, Limit> {
        let Some(next) = at.after(problem, challenge, answer) else { return Ok(None) };
        // The next position's value leaves the earlier leads out.
        let next = Situation::with_lead(next.position, next.lead);
        let weight = problem.weight(challenge, answer);
        let next_value = strategy.value(&next)?;
        let worth = Worth::of(&problem.options, at, &weight, &next_value);
        let bias = strategy.bias(&next).map(|bias| Worth::bias(&weight, &next_value, &bias));
        Ok(Some(Self { answer, weight, next, next_value, worth, bias }))
    }

    /// The key by which the minimizer orders his answers. The least is his best.
    pub fn rank(&self) -> (&Value, Option<&Value>) {
        (&self.worth.value, self.bias.as_ref().map(|bias| &bias.value))
    }
}
