//! Exact values as people read them.

use std::fmt;

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use serde::{Deserialize, Serialize};

use crate::number::Value;

/// A value in its readable forms. Whatever is rounded starts with ≈.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Number {
    /// The integer, the fraction or ∞, unless it is very long.
    fraction: Option<String>,
    decimal: String,
    /// The nearest float, for charts. `None` is ∞.
    pub approx: Option<f64>,
}

impl Number {
    /// A fraction with more characters is not kept.
    const LONGEST_FRACTION: usize = 400;
    /// A fraction with more characters is not shown.
    const LONGEST_HEADLINE: usize = 21;
    /// A numeral with more decimal places is written as a fraction.
    const MOST_PLACES: u32 = 6;

    /// Both forms of an exact value.
    pub fn new(value: &Value) -> Self {
        if !value.is_finite() {
            return Self { fraction: Some("∞".into()), decimal: "∞".into(), approx: None };
        }
        let exact = value.to_string();
        let approx = value.to_f64();
        let decimal = decimal(&exact, approx);
        let sign =
            if decimal == exact || decimal.parse().as_ref() == Ok(value) { "" } else { "≈" };
        Self {
            fraction: (exact.len() <= Self::LONGEST_FRACTION).then(|| exact.replace('-', "−")),
            decimal: format!("{sign}{}", decimal.replace('-', "−")),
            approx: Some(approx.clamp(-1e300, 1e300)),
        }
    }

    /// Makes a number that reads like that of [`Number::new`], but keeps no fraction that is too
    /// long to be shown. Writing such fractions out would be most of the work of a long discounted
    /// play.
    pub fn for_reading(value: &Value) -> Self {
        let is_long = value.finite().is_some_and(|it| it.denominator().bit_len() > 128);
        let approx = value.to_f64();
        if !is_long || !(1e-300..1e300).contains(&approx.abs()) {
            return Self::new(value);
        }
        let decimal = positional(approx).unwrap_or_else(|| scientific(approx, 0));
        Self {
            fraction: None,
            decimal: format!("≈{}", decimal.replace('-', "−")),
            approx: Some(approx),
        }
    }

    /// Makes a rounded number, for a value of which only a close `bound` is known.
    pub fn near(bound: &Value) -> Self {
        let Self { decimal, approx, .. } = Self::new(bound);
        Self {
            fraction: None, decimal: format!("≈{}", decimal.trim_start_matches('≈')), approx
        }
    }

    /// An interval as `1.23–1.31`, rounded outwards. Its headline has more digits, and its place in
    /// a chart is that of the lower end. If the ends meet, it is their value.
    pub fn between([lower, upper]: [&Value; 2]) -> Self {
        if lower == upper {
            return Self::new(lower);
        }
        let ends = |digits| {
            let [lower, upper] =
                [rounded(lower, digits, RBig::floor), rounded(upper, digits, RBig::ceil)];
            format!("{lower}–{upper}")
        };
        Self { fraction: Some(ends(5)), decimal: ends(3), approx: Self::new(lower).approx }
    }

    /// Whether it is [an interval](Self::between).
    pub fn is_interval(&self) -> bool {
        self.decimal.contains('–')
    }

    /// How far two numbers are apart, unless one is ∞, very long or only a bound.
    pub fn difference(&self, other: &Self) -> Option<Self> {
        let [a, b] = [self.value()?, other.value()?];
        Some(Self::new(&Value::of(a.finite()? - b.finite()?).abs()))
    }

    /// Whether it is exactly 0.
    pub fn is_zero(&self) -> bool {
        self.decimal == "0"
    }

    /// Whether it is not ∞.
    pub fn is_finite(&self) -> bool {
        self.approx.is_some()
    }

    /// The fraction if it can be read, or else the decimal.
    pub fn headline(&self) -> &str {
        let is_short = |text: &&str| text.chars().count() <= Self::LONGEST_HEADLINE;
        self.fraction.as_deref().filter(is_short).unwrap_or(&self.decimal)
    }

    /// The decimal form, which starts with ≈ if it is rounded.
    pub fn decimal(&self) -> &str {
        &self.decimal
    }

    /// The form for a calculation: a short exact decimal, or else the headline.
    pub fn numeral(&self) -> String {
        let headline = self.headline();
        let exact_decimal = || {
            let (numerator, denominator) = headline.trim_start_matches('−').split_once('/')?;
            let [numerator, denominator] = [numerator, denominator].map(str::parse::<u64>);
            let (numerator, denominator) = (numerator.ok()?, denominator.ok()?);
            let places = (1..=Self::MOST_PLACES).find(|&n| 10_u64.pow(n) % denominator == 0)?;
            let decimals = numerator % denominator * (10_u64.pow(places) / denominator);
            let sign = if headline.starts_with('−') { "−" } else { "" };
            Some(format!(
                "{sign}{}.{decimals:0width$}",
                numerator / denominator,
                width = places as usize
            ))
        };
        exact_decimal().unwrap_or_else(|| headline.into())
    }

    /// The value itself, unless it is very long or only a bound is known.
    pub fn value(&self) -> Option<Value> {
        self.fraction.as_ref()?.replace('−', "-").parse().ok()
    }

    /// What follows the headline, such as `= 1.8`, if there is more to say.
    pub fn byline(&self) -> Option<String> {
        (self.headline() != self.decimal && !self.is_interval()).then(|| equation(&self.decimal))
    }

    /// The number as the right side of an equation: `= 1.8` or `≈ 0.6561`.
    pub fn equation(&self) -> String {
        equation(&self.to_string())
    }
}

/// The short form: an exact decimal, or else a small fraction, or else a rounded decimal.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_rounded = self.decimal.starts_with('≈');
        let small = self.fraction.as_ref().filter(|text| is_rounded && text.chars().count() <= 6);
        f.write_str(small.unwrap_or(&self.decimal))
    }
}

/// Rounds a `value` that is not negative to so many significant `digits`.
fn rounded(value: &Value, digits: usize, round: fn(&RBig) -> IBig) -> String {
    let Some(number) = value.finite() else { return "∞".into() };
    if number.is_zero() {
        return "0".into();
    }
    let ten = RBig::from(10);
    let length = |whole: &dyn ToString| whole.to_string().len() as isize;
    let mut magnitude = length(number.numerator()) - length(number.denominator());
    let power = |exponent: isize| match exponent {
        ..0 => RBig::ONE / ten.pow(-exponent),
        _ => ten.pow(exponent),
    };
    magnitude += isize::from(*number >= power(magnitude));
    let exponent = magnitude - digits as isize;
    let text = format!("{}e{exponent}", round(&(number / power(exponent))));
    // A float keeps these few digits, and is printed with no others.
    match text.parse::<f64>() {
        Ok(float) if (1e-4..1e7).contains(&float) => float.to_string(),
        Ok(float) if float.is_normal() => format!("{float:e}"),
        _ => text,
    }
}

fn equation(text: &str) -> String {
    text.strip_prefix('≈').map_or_else(|| format!("= {text}"), |rounded| format!("≈ {rounded}"))
}

fn decimal(exact: &str, approx: f64) -> String {
    if exact == "0" {
        return exact.into();
    }
    if let Some(text) = positional(approx) {
        return text;
    }
    // The value may be beyond any float, so its size is read from its digits.
    let (sign, unsigned) = exact.strip_prefix('-').map_or(("", exact), |rest| ("-", rest));
    let (numerator, denominator) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
    let leading = |digits: &str| format!("{digits:0<15.15}").parse::<u64>().unwrap_or(1) as f64;
    let shift = numerator.len() as i64 - denominator.len() as i64;
    format!("{sign}{}", scientific(leading(numerator) / leading(denominator), shift))
}

/// Writes four significant digits and at least two places, unless the number is very small or
/// large.
fn positional(approx: f64) -> Option<String> {
    (1e-4..1e12).contains(&approx.abs()).then(|| {
        let powers = [10., 1., 0.1, 0.01, 0.001];
        let places = 2 + powers.iter().filter(|&&power| approx.abs() < power).count();
        format!("{approx:.places$}").trim_end_matches('0').trim_end_matches('.').to_owned()
    })
}

/// `number` times ten to the power of `shift`.
fn scientific(number: f64, shift: i64) -> String {
    let text = format!("{number:.2e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    format!("{mantissa}×10{}", superscript(shift + exponent.parse().unwrap_or(0)))
}

/// An integer in raised digits.
pub fn superscript(number: impl ToString) -> String {
    let raise = |c| "0123456789-".chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars()).find(|(low, _)| *low == c);
    number.to_string().chars().filter_map(raise).map(|(_, high)| high).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interval_is_rounded_outwards() {
        let cases = [
            (["1/3", "2/3"], "0.333–0.667", "0.33333–0.66667"),
            (["0", "inf"], "0–∞", "0–∞"),
            (["1.9999999999", "2"], "1.99–2", "1.9999–2"),
            (["100", "999.5"], "100–1000", "100–999.5"),
            (["0.00001234", "123456789"], "1.23e-5–1.24e8", "1.234e-5–1.2346e8"),
        ];
        for (ends, short, long) in cases {
            let ends = ends.map(|end| end.parse::<Value>().unwrap());
            let number = Number::between(ends.each_ref());
            assert_eq!((&*number.to_string(), number.headline()), (short, long));
            assert_eq!((number.value(), number.byline()), (None, None));
        }
    }

    #[test]
    fn a_number_for_reading_reads_like_any_other() {
        for factor in ["9/10", "1/7", "1001/1000", "37/3"] {
            let factor: Value = factor.parse().unwrap();
            let mut value: Value = "3".parse().unwrap();
            for _ in 0..400 {
                value = value.times(factor.finite().unwrap());
                let [short, full] = [Number::for_reading(&value), Number::new(&value)];
                assert_eq!(
                    (short.headline(), short.to_string()),
                    (full.headline(), full.to_string())
                );
                assert_eq!(short.approx, full.approx);
            }
        }
    }

    #[test]
    fn only_what_is_rounded_is_marked_as_rounded() {
        let huge = format!("25{}", "0".repeat(400));
        let tiny = format!("-1/{huge}");
        let forms = [
            ("0", "0", "0", None),
            ("100", "100", "100", None),
            ("inf", "∞", "∞", None),
            ("9/5", "1.8", "9/5", Some("= 1.8")),
            ("-1/3", "−1/3", "−1/3", Some("≈ −0.3333")),
            ("2700/271", "≈9.963", "2700/271", Some("≈ 9.963")),
            ("1.00000000000000000000001", "≈1", "≈1", None),
            (&huge, "≈2.50×10⁴⁰¹", "≈2.50×10⁴⁰¹", None),
            (&tiny, "≈−4.00×10⁻⁴⁰²", "≈−4.00×10⁻⁴⁰²", None),
        ];
        for (text, short, headline, byline) in forms {
            let number = Number::new(&text.parse().unwrap());
            assert_eq!(number.to_string(), short);
            assert_eq!((number.headline(), number.byline().as_deref()), (headline, byline));
        }
    }

    #[test]
    fn a_numeral_is_exact_unless_it_says_otherwise() {
        let numerals = [
            ("-1/20", "−0.05"),
            ("0.999999", "0.999999"),
            ("7/3", "7/3"),
            ("1/128", "1/128"),
            ("12", "12"),
        ];
        for (text, numeral) in numerals {
            assert_eq!(Number::new(&text.parse().unwrap()).numeral(), numeral);
        }
    }
}
