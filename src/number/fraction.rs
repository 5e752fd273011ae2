//! Exact numbers as people write them: `60`, `-2.5`, `2,5` and `1/3`.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::invalid::{Invalid, quote};

const MAX_DIGITS: usize = 1000;

/// Reads `text` as the fraction that it spells. Gives `None` if it does not look like a number,
/// and an error if it does but cannot be one.
pub fn parse(text: &str) -> Result<Option<RBig>, Invalid> {
    let text = text.trim();
    let (negative, unsigned) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let (first, second) = unsigned.split_once(['.', ',', '/']).unwrap_or((unsigned, ""));
    let mark = unsigned[first.len()..].chars().next();
    let is_complete = match mark {
        Some(',' | '/') => !first.is_empty() && !second.is_empty(),
        _ => !first.is_empty() || !second.is_empty(),
    };
    if !is_complete || !first.bytes().chain(second.bytes()).all(|byte| byte.is_ascii_digit()) {
        return Ok(None);
    }

    let refuse = |cause: String| Err(Invalid(format!("{} {cause}", quote(text))));
    // Documents store a decimal as a fraction, which must be readable again.
    let longest = match mark {
        Some('/') => first.len().max(second.len()),
        _ => first.len().max(1) + second.len(),
    };
    if longest > MAX_DIGITS {
        return refuse(format!("has more than {MAX_DIGITS} digits"));
    }
    if mark == Some(',') && first.len() <= 3 && !first.starts_with('0') && second.len() == 3 {
        return refuse(format!(
            "could mean {first}{second} or {first}.{second}; write one of these"
        ));
    }
    let (numerator, denominator) = match mark {
        None => (digits(first), UBig::ONE),
        Some('/') => (digits(first), digits(second)),
        Some(_) => (digits(&[first, second].concat()), UBig::from(10_u8).pow(second.len())),
    };
    if denominator.is_zero() {
        return refuse("divides by zero".to_owned());
    }
    let magnitude = RBig::from_parts(numerator.into(), denominator);
    Ok(Some(if negative { -magnitude } else { magnitude }))
}

/// Reads `text` as the fraction that it spells, and refuses text that is no number.
pub fn require(text: &str) -> Result<RBig, Invalid> {
    parse(text)?.ok_or_else(|| Invalid(format!("{} is not a number like 0.9 or 1/2", quote(text))))
}

fn digits(text: &str) -> UBig {
    let long = |_| text.bytes().fold(UBig::ZERO, |number, digit| number * 10_u8 + (digit - b'0'));
    text.parse::<u64>().map_or_else(long, UBig::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_the_fraction_that_it_spells() {
        let spellings = [
            ("0.1", "1/10"),
            (".5", "1/2"),
            ("5.", "5"),
            (" +007 ", "7"),
            ("-2/6", "-1/3"),
            ("−2,5", "-5/2"),
            ("0,125", "1/8"),
            ("-0", "0"),
            ("123456789012345678901234567890.5", "246913578024691357802469135781/2"),
        ];
        for (text, fraction) in spellings {
            assert_eq!(require(text).unwrap().to_string(), fraction);
        }
    }

    #[test]
    fn the_longest_decimal_reads_back_as_a_fraction() {
        let longest = require(&format!(".{}", "7".repeat(MAX_DIGITS - 1))).unwrap();
        assert_eq!(require(&longest.to_string()), Ok(longest));
        assert!(require(&format!(".{}", "7".repeat(MAX_DIGITS))).is_err());
    }

    #[test]
    fn other_text_is_no_number() {
        for text in ["", "-", ".", "1/", "/2", "1e3", "1.2.3", "1/-2", "1.5/2", "0x10", "٣", "1_0"]
        {
            assert_eq!(parse(text), Ok(None), "{text}");
        }
    }

    #[test]
    fn a_number_that_cannot_be_read_says_why() {
        let cause = |text: &str| parse(text).unwrap_err().to_string();
        assert_eq!(cause("1/0"), "‘1/0’ divides by zero");
        assert_eq!(cause("1,000"), "‘1,000’ could mean 1000 or 1.000; write one of these");
        assert!(cause(&"9".repeat(1001)).ends_with("…’ has more than 1000 digits"));
    }
}
