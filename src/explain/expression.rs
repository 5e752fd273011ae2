//! Arithmetic as it is written on paper, and its spelling as plain text and as LaTeX.
//!
//! Parentheses are part of an expression, so no writer has to know of precedence.

use std::fmt::{self, Write};
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::number::{Number, superscript};
use crate::number::Value;

/// A formula over exact numbers, in which 0 · ∞ does not occur.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Expression {
    /// A number.
    Number(Number),
    /// The n that grows in a [limit](Function::Limit).
    Variable,
    /// Operands with the same operator between them.
    Chain(Operator, Vec<Expression>),
    /// A numerator and a denominator.
    Fraction(Vec<Expression>),
    /// A base and its exponent.
    Power(Box<Expression>, usize),
    /// Arguments between the function's brackets.
    Call(Function, Vec<Expression>),
    /// What one round of a play contributes.
    Round(usize, Box<Expression>),
    /// A part with its name written under it.
    Part(Part, Box<Expression>),
    /// Dots for the terms of these rounds.
    Omitted(Range<usize>),
    /// Dots at the end of a geometric series.
    AndSoOn,
}

/// What stands between the operands of a [chain](Expression::Chain).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Operator {
    /// +
    Plus,
    /// −
    Minus,
    /// ·
    Times,
}

/// What stands around the arguments of a [call](Expression::Call).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Function {
    /// Only parentheses.
    Identity,
    /// The absolute value.
    Abs,
    /// The greatest argument.
    Max,
    /// The limit as [n](Expression::Variable) grows.
    Limit,
}

/// A part of a calculation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Part {
    /// The rounds that are played once.
    Stem,
    /// The first lap of the cycle.
    Cycle,
    /// The factors by which that lap and all later ones count.
    Laps,
}

impl Operator {
    /// The sign of the operator.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Plus => "+",
            Self::Minus => "−",
            Self::Times => "·",
        }
    }
}

impl Function {
    /// The name of the function and its two brackets. Each may be empty.
    pub fn signs(self) -> [&'static str; 3] {
        match self {
            Self::Identity => ["", "(", ")"],
            Self::Abs => ["", "|", "|"],
            Self::Max => ["max", "(", ")"],
            Self::Limit => ["lim", "", ""],
        }
    }
}

impl Part {
    /// The name that is written under the part.
    pub fn name(self) -> &'static str {
        match self {
            Self::Stem => "stem",
            Self::Cycle => "cycle",
            Self::Laps => "all laps",
        }
    }
}

impl Expression {
    pub(super) fn number(value: &Value) -> Self {
        Self::Number(Number::new(value))
    }

    pub(super) fn whole(number: usize) -> Self {
        Self::number(&Value::of(number))
    }

    /// A number that can follow an operator.
    pub(super) fn operand(value: &Value) -> Self {
        let number = Self::number(value);
        if *value < Value::ZERO { number.inside(Function::Identity) } else { number }
    }

    pub(super) fn power(base: &Value, exponent: usize) -> Self {
        let number = Number::new(base);
        let is_compound = number.numeral().contains(['/', '≈']);
        let base = Self::Number(number);
        match exponent {
            1 => base,
            _ if is_compound => Self::Power(base.inside(Function::Identity).into(), exponent),
            _ => Self::Power(base.into(), exponent),
        }
    }

    /// Adds `value`, or subtracts its opposite.
    pub(super) fn plus(self, value: &Value) -> Self {
        let operator = if *value < Value::ZERO { Operator::Minus } else { Operator::Plus };
        self.with(operator, Self::number(&value.abs()))
    }

    pub(super) fn with(self, operator: Operator, other: Self) -> Self {
        Self::Chain(operator, vec![self, other])
    }

    pub(super) fn over(self, denominator: Self) -> Self {
        Self::Fraction(vec![self, denominator])
    }

    pub(super) fn inside(self, function: Function) -> Self {
        Self::Call(function, vec![self])
    }

    /// The expression in LaTeX, for mathematics mode and with no package.
    pub fn latex(&self) -> String {
        let joined =
            |parts: &[Self], sign| Vec::from_iter(parts.iter().map(Self::latex)).join(sign);
        match self {
            Self::Number(number) => latex_of(&number.numeral()),
            Self::Variable => "n".into(),
            Self::Chain(Operator::Plus, parts) => joined(parts, " + "),
            Self::Chain(Operator::Minus, parts) => joined(parts, " - "),
            Self::Chain(Operator::Times, parts) => joined(parts, r" \cdot "),
            Self::Fraction(parts) => format!(r"\frac{{{}}}", joined(parts, "}{")),
            Self::Power(base, exponent) => format!("{}^{{{exponent}}}", base.latex()),
            Self::Call(function, parts) => {
                let [before, after] = match function {
                    Function::Identity => [r"\left(", r"\right)"],
                    Function::Abs => [r"\left|", r"\right|"],
                    Function::Max => [r"\max\left(", r"\right)"],
                    Function::Limit => [r"\lim_{n \to \infty} ", ""],
                };
                format!("{before}{}{after}", joined(parts, ", "))
            }
            Self::Round(_, term) => term.latex(),
            Self::Part(part, terms) => {
                format!(
                    r"\underbrace{{{}}}_{{\textrm{{\scriptsize {}}}}}",
                    terms.latex(),
                    part.name()
                )
            }
            Self::Omitted(_) | Self::AndSoOn => r"\cdots".into(),
        }
    }
}

/// Any written form of a [`Number`] in LaTeX.
pub(super) fn latex_of(numeral: &str) -> String {
    if let Some(rounded) = numeral.strip_prefix('≈') {
        return format!(r"{{\approx}}{}", latex_of(rounded));
    }
    if let Some(opposite) = numeral.strip_prefix('−') {
        return format!("-{}", latex_of(opposite));
    }
    if let Some((mantissa, raised)) = numeral.split_once("×10") {
        let lower = |high| "-0123456789".chars().find(|&low| superscript(low).starts_with(high));
        let exponent = String::from_iter(raised.chars().filter_map(lower));
        return format!(r"{mantissa} \times 10^{{{exponent}}}");
    }
    match numeral.split_once('/') {
        Some((numerator, denominator)) => format!(r"\frac{{{numerator}}}{{{denominator}}}"),
        None => numeral.replace('∞', r"\infty"),
    }
}

/// Writes the expression on one line.
impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts = |parts: &[Self]| Vec::from_iter(parts.iter().map(Self::to_string));
        match self {
            Self::Number(number) => f.write_str(&number.numeral()),
            Self::Variable => f.write_char('n'),
            Self::Chain(operator, parts) => {
                f.write_str(&texts(parts).join(&format!(" {} ", operator.sign())))
            }
            Self::Fraction(parts) => {
                // Unlike a fraction bar, a slash needs parentheses around a compound operand.
                let held = |text: String| {
                    if text.contains([' ', '/']) { format!("({text})") } else { text }
                };
                f.write_str(&Vec::from_iter(texts(parts).into_iter().map(held)).join("/"))
            }
            Self::Power(base, exponent) => write!(f, "{base}{}", superscript(exponent)),
            Self::Call(function, parts) => {
                let [name, open, close] = function.signs();
                let open = if open.is_empty() { " " } else { open };
                write!(f, "{name}{open}{}{close}", texts(parts).join(", "))
            }
            Self::Round(_, inner) | Self::Part(_, inner) => inner.fmt(f),
            Self::Omitted(_) | Self::AndSoOn => f.write_char('…'),
        }
    }
}
