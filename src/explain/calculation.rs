//! The utility of one play, written out.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::expression::{Expression, Function, Operator, Part, latex_of};
use super::number::Number;
use crate::game::{Distance, Options, Play, Tally};
use crate::number::Value;

/// A list of more rounds is abridged.
const MAX_TERMS: usize = 6;
/// An abridged list keeps this many terms at its start, its last term, and any term that decides.
const KEPT_TERMS: usize = 3;
/// The discounted sum of a longer play has too many digits to be of help.
const MAX_SUMMED: usize = 60;

/// A chain of equations, from the weights of a play to its utility.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calculation {
    /// The case of the distance's definition that gives the calculation its form.
    pub rule: Rule,
    /// Expressions that each equal the result. There are none where there is nothing to work out.
    pub steps: Vec<Expression>,
    /// The utility.
    pub result: Number,
}

/// The case of a distance's definition that applies to a play.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rule {
    /// The play has no rounds.
    Empty,
    /// The greatest weight.
    Greatest,
    /// 1/(1 + n) for the first round whose weight is not 0.
    FirstMismatch,
    /// No round has a weight other than 0.
    NoMismatch,
    /// The discounted sum of a play that ends.
    Sum,
    /// The discounted sum of a stem, and a geometric series over the laps of a cycle.
    Series,
    /// λ is 0.
    FirstRound,
    /// One weight is infinite, and so is the sum.
    Infinite,
    /// The mean of the cycle.
    Mean,
    /// The mean of a play that ends, which tends to 0.
    Vanishing,
    /// The greatest |lead|.
    GreatestLead,
    /// Each lap adds to the lead.
    Drift,
}

/// Writes out the utility of a `play`. The `utility` is taken on trust, and is not worked out
/// again.
pub fn calculation(play: &Play, options: &Options, utility: Number) -> Calculation {
    let (rule, steps) = Weights::of(play).steps(options);
    Calculation { rule, steps, result: utility }
}

/// The rounds of the stem and the first lap that make the utility more than 0.
pub(super) fn rounds_that_count(play: &Play, options: &Options) -> Vec<usize> {
    let weights = Weights::of(play);
    let rounds = match weights.rule(options) {
        Rule::Empty | Rule::NoMismatch | Rule::Vanishing => 0..0,
        Rule::FirstRound => 0..1,
        Rule::Mean | Rule::Drift => weights.cycle(),
        Rule::GreatestLead => 0..greatest(weights.leads().iter().map(Value::abs)) + 1,
        Rule::Sum | Rule::Series if weights.are_finite() => weights.rounds(),
        _ => {
            let heaviest = weights.all[weights.heaviest()];
            let is_heaviest = |&round: &usize| weights.all[round] == heaviest;
            let rounds = weights.rounds().filter(is_heaviest);
            return rounds.filter(|_| *heaviest != Value::ZERO).collect();
        }
    };
    rounds.filter(|&round| *weights.all[round] != Value::ZERO).collect()
}

/// The place of the first greatest value.
fn greatest<T: Ord>(values: impl Iterator<Item = T>) -> usize {
    let first = values.enumerate().min_by(|(_, a), (_, b)| b.cmp(a));
    first.map_or(0, |(place, _)| place)
}

/// The weights of a play's stem and of one lap of its cycle.
struct Weights<'a> {
    all: Vec<&'a Value>,
    stem_length: usize,
}

impl<'a> Weights<'a> {
    fn of(play: &'a Play) -> Self {
        let all = play.stem.iter().chain(&play.cycle).map(|round| &round.weight).collect();
        Self { all, stem_length: play.stem.len() }
    }

    fn rounds(&self) -> Range<usize> {
        0..self.all.len()
    }

    fn cycle(&self) -> Range<usize> {
        self.stem_length..self.all.len()
    }

    fn are_finite(&self) -> bool {
        self.all.iter().all(|weight| weight.is_finite())
    }

    fn heaviest(&self) -> usize {
        greatest(self.all.iter())
    }

    fn total(&self, rounds: Range<usize>) -> Value {
        self.all[rounds].iter().fold(Value::ZERO, |sum, weight| sum.plus(weight))
    }

    /// The lead after each round.
    fn leads(&self) -> Vec<Value> {
        let mut lead = Value::ZERO;
        let after = |weight: &&Value| {
            lead = lead.plus(weight);
            lead.clone()
        };
        self.all.iter().map(after).collect()
    }

    fn rule(&self, options: &Options) -> Rule {
        let ends = self.cycle().is_empty();
        match options.distance {
            _ if self.all.is_empty() => Rule::Empty,
            Distance::Discrete | Distance::Pointwise => Rule::Greatest,
            Distance::Cantor if self.are_finite() => Rule::NoMismatch,
            Distance::Cantor => Rule::FirstMismatch,
            Distance::Discounted if options.counts_first_round_only() => Rule::FirstRound,
            Distance::Discounted if ends => Rule::Sum,
            Distance::Discounted => Rule::Series,
            _ if !self.are_finite() => Rule::Infinite,
            Distance::LimitAverage if ends => Rule::Vanishing,
            Distance::LimitAverage => Rule::Mean,
            Distance::MaxLead if self.total(self.cycle()) == Value::ZERO => Rule::GreatestLead,
            Distance::MaxLead => Rule::Drift,
        }
    }

    fn steps(&self, options: &Options) -> (Rule, Vec<Expression>) {
        let rule = self.rule(options);
        let weight = |round: usize| Expression::operand(self.all[round]);
        let sum = |rounds| Expression::Chain(Operator::Plus, terms(rounds, None, &weight));
        let steps = match rule {
            Rule::Empty | Rule::NoMismatch => Vec::new(),
            Rule::Greatest => {
                let terms = terms(self.rounds(), Some(self.heaviest()), &weight);
                vec![Expression::Call(Function::Max, terms)]
            }
            Rule::FirstMismatch => {
                let round = self.heaviest();
                let n = Expression::Round(round, Expression::whole(round).into());
                vec![Expression::whole(1).over(Expression::whole(1).with(Operator::Plus, n))]
            }
            Rule::FirstRound => vec![sum(0..1)],
            Rule::Sum => vec![self.discounted(self.rounds(), options)],
            Rule::Series => self.series(options),
            Rule::Infinite => vec![sum(self.rounds())],
            Rule::Mean => vec![sum(self.cycle()).over(Expression::whole(self.cycle().len()))],
            Rule::Vanishing => {
                vec![sum(self.rounds()).over(Expression::Variable).inside(Function::Limit)]
            }
            Rule::GreatestLead => self.greatest_lead(),
            Rule::Drift => {
                let lap = Expression::Part(Part::Cycle, sum(self.cycle()).into());
                let laps = Expression::Variable.with(Operator::Times, lap.inside(Function::Abs));
                vec![laps.inside(Function::Limit)]
            }
        };
        (rule, steps)
    }

    fn discounted(&self, rounds: Range<usize>, options: &Options) -> Expression {
        let lambda = Value::from(options.lambda.clone());
        let term = |round: usize| {
            let weight = Expression::number(self.all[round]);
            match round {
                0 => weight,
                _ => Expression::power(&lambda, round).with(Operator::Times, weight),
            }
        };
        Expression::Chain(Operator::Plus, terms(rounds, None, &term))
    }

    fn series(&self, options: &Options) -> Vec<Expression> {
        let lambda = Value::from(options.lambda.clone());
        let length = self.cycle().len();
        let one = || Expression::whole(1);
        let after_stem = |stem: Expression, rest: Expression| match self.stem_length {
            0 => rest,
            _ => stem.with(Operator::Plus, rest),
        };

        let [second, third] = [1, 2].map(|laps| Expression::power(&lambda, laps * length));
        let laps =
            Expression::Chain(Operator::Plus, vec![one(), second, third, Expression::AndSoOn]);
        let laps = Expression::Part(Part::Laps, laps.into()).inside(Function::Identity);
        let cycle = Expression::Part(Part::Cycle, self.discounted(self.cycle(), options).into());
        let stem =
            Expression::Part(Part::Stem, self.discounted(0..self.stem_length, options).into());
        let series = cycle.inside(Function::Identity).with(Operator::Times, laps);
        let mut steps = vec![after_stem(stem, series)];

        if let Some([stem, lap]) = self.short_sums(options) {
            let remainder = one().with(Operator::Minus, Expression::power(&lambda, length));
            steps.push(after_stem(stem, lap.over(remainder)));
        }
        steps
    }

    /// The discounted sums of the stem and of the first lap, if both can be read exactly.
    fn short_sums(&self, options: &Options) -> Option<[Expression; 2]> {
        if self.all.len() > MAX_SUMMED {
            return None;
        }
        let mut tally = Tally::new(options);
        let (stem, lap) = self.all.split_at(self.stem_length);
        let mut sum = |weights: &[&Value]| {
            let sum =
                weights.iter().fold(Value::ZERO, |sum, weight| sum.plus(&tally.record(weight)));
            let number = Number::new(&sum);
            (!number.numeral().starts_with('≈')).then_some(Expression::Number(number))
        };
        Some([sum(stem)?, sum(lap)?])
    }

    /// Each lead as the one before it plus a weight, and then worked out.
    fn greatest_lead(&self) -> Vec<Expression> {
        let leads = self.leads();
        let peak = Some(greatest(leads.iter().map(Value::abs)));
        let added = |round: usize| match round.checked_sub(1) {
            Some(previous) => Expression::number(&leads[previous]).plus(self.all[round]),
            None => Expression::number(self.all[round]),
        };
        let written = terms(self.rounds(), peak, &|round| added(round).inside(Function::Abs));
        let worked_out =
            terms(self.rounds(), peak, &|round| Expression::number(&leads[round].abs()));
        [written, worked_out].map(|terms| Expression::Call(Function::Max, terms)).into()
    }
}

/// A term for each of the `rounds`, or dots for most of them. The `deciding` one is always there.
fn terms(
    rounds: Range<usize>,
    deciding: Option<usize>,
    term: &dyn Fn(usize) -> Expression,
) -> Vec<Expression> {
    let is_kept = |&round: &usize| {
        rounds.len() <= MAX_TERMS
            || round < rounds.start + KEPT_TERMS
            || round + 1 == rounds.end
            || Some(round) == deciding
    };
    let mut terms = Vec::new();
    let mut next = rounds.start;
    for round in rounds.clone().filter(is_kept) {
        if next < round {
            terms.push(Expression::Omitted(next..round));
        }
        terms.push(Expression::Round(round, term(round).into()));
        next = round + 1;
    }
    terms
}

impl Calculation {
    /// What follows the steps: the exact result and its decimal, each after `=` or `≈`.
    pub fn conclusion(&self) -> Vec<(&'static str, String)> {
        let related = |text: &str| match text.strip_prefix('≈') {
            Some(rounded) => ("≈", rounded.to_owned()),
            None => ("=", text.to_owned()),
        };
        let mut forms = vec![related(self.result.headline()), related(self.result.decimal())];
        forms.dedup();
        forms
    }

    /// The calculation in LaTeX, for mathematics mode and with no package.
    pub fn latex(&self) -> String {
        let spell = |relation: &str, numeral: &str| {
            format!(" {} {}", relation.replace('≈', r"\approx"), latex_of(numeral))
        };
        self.spelled(Expression::latex, spell)
    }

    fn spelled(&self, step: fn(&Expression) -> String, form: fn(&str, &str) -> String) -> String {
        let steps = self.steps.iter().map(|expression| format!(" = {}", step(expression)));
        let forms = self.conclusion().into_iter().map(|(relation, text)| form(relation, &text));
        String::from_iter(steps.chain(forms)).replacen(" = ", "", 1)
    }
}

/// Writes the calculation on one line.
impl fmt::Display for Calculation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelled(Expression::to_string, |sign, text| format!(" {sign} {text}")))
    }
}
