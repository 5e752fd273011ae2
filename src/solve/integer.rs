//! Integers of any size that are as quick as machine numbers while they are small.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_int::IBig;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Integer {
    Small(i64),
    /// Only a number that does not fit an `i64` has this form.
    Large(Box<IBig>),
}

impl Integer {
    pub const ZERO: Self = Self::Small(0);

    /// self × factor + first + second.
    #[inline(always)]
    pub fn times_plus(&self, factor: &Self, first: &Self, second: &Self) -> Self {
        let small = || {
            let [Self::Small(a), Self::Small(b), Self::Small(c), Self::Small(d)] =
                [self, factor, first, second]
            else {
                return None;
            };
            // WebAssembly has no quick way to check a 64-bit product.
            let product = i64::from(i32::try_from(*a).ok()?) * i64::from(i32::try_from(*b).ok()?);
            product.checked_add(*c)?.checked_add(*d)
        };
        small().map_or_else(|| self.large_times_plus(factor, first, second), Self::Small)
    }

    #[cold]
    fn large_times_plus(&self, factor: &Self, first: &Self, second: &Self) -> Self {
        Self::from(&*self.to_big() * &*factor.to_big() + &*first.to_big() + &*second.to_big())
    }

    #[cold]
    pub fn to_big(&self) -> Cow<'_, IBig> {
        match self {
            Self::Small(number) => Cow::Owned(IBig::from(*number)),
            Self::Large(number) => Cow::Borrowed(number),
        }
    }
}

impl From<IBig> for Integer {
    fn from(number: IBig) -> Self {
        i64::try_from(&number).map_or_else(|_| Self::Large(Box::new(number)), Self::Small)
    }
}

impl Ord for Integer {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => a.cmp(b),
            _ => self.to_big().cmp(&other.to_big()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_big_integers_around_every_border() {
        let borders = [0, 31, 63, 80].map(|bits| IBig::ONE << bits);
        let near = borders.iter().flat_map(|border| [border - 1, border.clone(), -border]);
        let numbers = Vec::from_iter(near.map(|big| (Integer::from(big.clone()), big)));
        let pairs = || numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b)));
        for (a, b) in pairs() {
            assert_eq!(a.0.cmp(&b.0), a.1.cmp(&b.1));
            for (c, d) in pairs() {
                assert_eq!(a.0.times_plus(&b.0, &c.0, &d.0), (&a.1 * &b.1 + &c.1 + &d.1).into());
            }
        }
    }
}
