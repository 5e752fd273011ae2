//! Proven bounds on the discounted utility of a play, where the fraction would be too long.
//!
//! The sum is worked out in 19 decimal digits, with an exponent that cannot run out. Nothing is
//! negative and nothing is subtracted, so relative errors only add up. Each conversion, product
//! and quotient is off by less than 10⁻¹⁸, and each sum by less than twice that.

use std::fmt;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use super::solved_game::SolvedGame;
use crate::game::{Limit, Options, Play, Round};
use crate::number::Value;

const LEAST_MANTISSA: u128 = 10_u128.pow(18);
/// A round adds at most ten of those errors. Twice that covers their products too.
const ERRORS_PER_ROUND: u128 = 20;
/// The bounds are rounded outwards to 12 digits.
const DROPPED: u128 = 10_u128.pow(7);
/// Up to this length of a play, the bounds are within a relative 10⁻⁹ of each other.
const MAX_ROUNDS: usize = 20_000_000;

/// What stands in for a value that has too many digits, beside its upper bound.
pub struct Enclosure {
    pub lower: Value,
    /// The warning that tells the user so.
    pub caveat: String,
}

/// The ends of a game. If its value has too many digits, both are a close upper bound.
pub fn ends_or_enclosure(
    game: &mut dyn SolvedGame,
    options: &Options,
) -> Result<([Value; 2], Option<Enclosure>), Limit> {
    let (limit, digits) = match game.ends() {
        Err(limit @ Limit::Digits(digits)) => (limit, digits),
        ends => return Ok((ends?, None)),
    };
    // The strategies can be had even where the value is too long.
    let [lower, upper] = enclose(&game.play()?, &options.lambda.0).ok_or(limit)?;
    let caveat =
        format!("{limit}, so there are only bounds: the value lies between {lower} and {upper}");
    let (lower, upper) = lower.to_value(digits).zip(upper.to_value(digits)).ok_or(limit)?;
    Ok(([upper.clone(), upper], Some(Enclosure { lower, caveat })))
}

/// The number mantissa × 10^exponent.
#[derive(Clone, Copy, Debug, Default)]
struct Decimal {
    mantissa: u128,
    exponent: i64,
}

/// A lower and an upper bound, unless a weight is infinite or the play is too long.
fn enclose(play: &Play, lambda: &RBig) -> Option<[Decimal; 2]> {
    let length = Some(play.stem.len() + play.cycle.len()).filter(|&length| length <= MAX_ROUNDS)?;
    let factor = Decimal::of(lambda);
    let discounted = |rounds: &[Round], rest| {
        rounds.iter().try_rfold(rest, |rest: Decimal, round| {
            Some(rest.times(factor).plus(Decimal::of(round.weight.finite()?)))
        })
    };
    // 1 − λⁿ = (1 − λ)(1 + λ + … + λⁿ⁻¹), which cancels no digits when λ is near 1.
    let zero = Decimal::default();
    let gap = Decimal::of(&(RBig::ONE - lambda));
    let divisor = play.cycle.iter().fold(zero, |sum, _| sum.times(factor).plus(gap));
    let Decimal { mantissa, exponent } =
        discounted(&play.stem, discounted(&play.cycle, zero)?.over(divisor))?;

    let slack = (mantissa * ERRORS_PER_ROUND * (length as u128 + 1)).div_ceil(LEAST_MANTISSA);
    let bounds = [(mantissa - slack) / DROPPED, (mantissa + slack).div_ceil(DROPPED)];
    Some(
        bounds
            .map(|mantissa| Decimal { mantissa, exponent: exponent + i64::from(DROPPED.ilog10()) }),
    )
}

impl Decimal {
    /// The exact value, unless it takes more than this many `digits`.
    fn to_value(self, digits: usize) -> Option<Value> {
        let exponent =
            isize::try_from(self.exponent).ok().filter(|e| e.unsigned_abs() <= digits)?;
        Some(Value::of(RBig::from(self.mantissa) * RBig::from(10).pow(exponent)))
    }

    /// Cuts a mantissa of 19 digits or more down to 19.
    fn new(mantissa: u128, exponent: i64) -> Self {
        let excess = mantissa.checked_ilog10().unwrap_or(0).saturating_sub(LEAST_MANTISSA.ilog10());
        Self { mantissa: mantissa / 10_u128.pow(excess), exponent: exponent + i64::from(excess) }
    }

    fn of(number: &RBig) -> Self {
        let bits = number.numerator().bit_len() as i64 - number.denominator().bit_len() as i64;
        // The magnitude is known to within a digit or two, so the quotient has at least 19.
        let exponent = bits * 30103 / 100_000 - 22;
        let scaled = number * RBig::from(10).pow(-exponent as isize);
        Self::new(scaled.floor().unsigned_abs().try_into().unwrap_or(0), exponent)
    }

    fn times(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    /// 0 over 0 is 0, which is what an empty cycle is worth.
    fn over(self, other: Self) -> Self {
        let quotient = (self.mantissa * LEAST_MANTISSA * 10).checked_div(other.mantissa);
        Self::new(quotient.unwrap_or(0), self.exponent - other.exponent - 19)
    }

    fn plus(self, other: Self) -> Self {
        let size = |number: Self| (number.mantissa > 0, number.exponent);
        let (small, large) = if size(self) < size(other) { (self, other) } else { (other, self) };
        let shift = (large.exponent - small.exponent).clamp(0, 20) as u32;
        Self::new(large.mantissa + small.mantissa / 10_u128.pow(shift), large.exponent)
    }
}

/// A decimal is written like `6.32120742768e4`.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = (self.mantissa as u64).to_string();
        let (first, rest) = digits.split_at(1);
        write!(f, "{first}.{rest}e{}", self.exponent + rest.len() as i64)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::game::{Distance, Side, Tally};

    fn rounds() -> impl Strategy<Value = Vec<Round>> {
        let [tiny, huge] = ["1/3", "7"].map(|start| format!("{start}{}", "0".repeat(400)));
        let weights = ["0", "0", "0", "1", "1/3", "9.999999999999999999999", &tiny, &huge];
        let round = select(Vec::from(weights.map(|text| text.parse::<Value>().unwrap()))).prop_map(
            |weight| Round {
                side: Side::Left,
                challenge: 0,
                answer: None,
                weight,
                ready: false,
                path: None,
                weak_moves: Vec::new(),
            },
        );
        prop::collection::vec(round, 0..8)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1000, ..Default::default() })]

        #[test]
        fn the_bounds_are_tight_around_the_exact_sum(
            stem in rounds(), cycle in rounds(), lambda in "0\\.(9{0,30}|0{0,30})[1-9]",
        ) {
            let options = Options { distance: Distance::Discounted, lambda: lambda.parse()?, ..Options::default() };
            let play = Play { stem, cycle };
            let exact = Tally::of_play(&play, &options);
            let bounds = enclose(&play, &options.lambda.0).unwrap();
            let [lower, upper] = bounds.map(|bound| bound.to_value(10_000).unwrap());
            prop_assert!(lower <= exact && exact <= upper);
            prop_assert!(upper <= lower.times(&"1000000001/1000000000".parse().unwrap()));
        }
    }
}
