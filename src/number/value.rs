//! Exact values, with infinity.

use std::cmp::Ordering;
use std::{fmt, str::FromStr};

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::fraction;
use super::invalid::Invalid;
use super::range::is_infinity;
use super::spelling::serde_as_text;

/// An exact rational number or ∞. It is written `2`, `9/5` or `inf`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Value(Option<RBig>);

impl Value {
    /// The distance between equal systems.
    pub const ZERO: Self = Self(Some(RBig::ZERO));
    /// Greater than every other value.
    pub const INFINITY: Self = Self(None);

    /// Whether this is not ∞.
    pub fn is_finite(&self) -> bool {
        self.0.is_some()
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        self.finite().map_or(f64::INFINITY, |number| number.to_f64().value())
    }

    pub(crate) fn of(number: impl Into<RBig>) -> Self {
        Self(Some(number.into()))
    }

    pub(crate) fn finite(&self) -> Option<&RBig> {
        self.0.as_ref()
    }

    /// Applies `change` to a finite value. ∞ stays ∞.
    pub(crate) fn map(&self, change: impl FnOnce(&RBig) -> RBig) -> Self {
        Self(self.finite().map(change))
    }

    pub(crate) fn abs(&self) -> Self {
        self.map(|number| number.clone().abs())
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self(self.finite().zip(other.finite()).map(|(a, b)| a + b))
    }

    /// Multiplies with 0 × ∞ = 0, because a round that does not count cannot make the distance
    /// infinite.
    pub(crate) fn times(&self, factor: &RBig) -> Self {
        if factor.is_zero() { Self::ZERO } else { self.map(|number| number * factor) }
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Self) -> Ordering {
        (!self.is_finite(), &self.0).cmp(&(!other.is_finite(), &other.0))
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.finite().map_or_else(|| "inf".to_owned(), RBig::to_string))
    }
}

impl FromStr for Value {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        if is_infinity(text) {
            return Ok(Self::INFINITY);
        }
        fraction::require(text).map(Self::of)
    }
}

serde_as_text!(Value);
