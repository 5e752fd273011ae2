//! Ranges of weights as people write them: `[1,2]`, `[60,∞)` and `[1,5; 2]`.

use std::fmt;

use dashu_ratio::RBig;

use super::fraction;
use super::invalid::{Invalid, quote};

/// The numbers from `low` to `high`, both included. A missing end is infinite.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Range {
    pub low: Option<RBig>,
    pub high: Option<RBig>,
}

/// One end of a range. The variants are in ascending order.
#[derive(PartialEq, PartialOrd)]
enum End {
    MinusInfinity,
    Finite(RBig),
    Infinity,
}

impl Range {
    /// Reads a range. Gives `None` if `text` does not look like one, and an error if it looks like
    /// one but is not valid.
    pub fn parse(text: &str) -> Result<Option<Self>, Invalid> {
        let text = text.trim();
        if !looks_like_a_range(text) {
            return Ok(None);
        }
        let refuse = |cause: &str| Err(Invalid(format!("{} {cause}", quote(text))));
        let Some(inside) = text[1..].strip_suffix([']', ')', '[']) else {
            return refuse("is not closed; write a range as in [1,2]");
        };
        // If a semicolon separates the ends, a comma is a decimal mark.
        let separator = if inside.contains(';') { ';' } else { ',' };
        let ends = inside.split(separator).map(End::parse).collect::<Result<Vec<_>, _>>()?;
        let Ok([Some(low), Some(high)]) = <[_; 2]>::try_from(ends) else {
            return refuse("needs two numbers, as in [1,2], [60,inf] or [1,5; 2]");
        };
        let is_open_at = |end: &End, is_closed: bool| matches!(end, End::Finite(_)) && !is_closed;
        if is_open_at(&low, text.starts_with('[')) || is_open_at(&high, text.ends_with(']')) {
            return refuse("leaves out a finite end; a range includes its ends, as in [1,2]");
        }
        if low > high || low == End::Infinity || high == End::MinusInfinity {
            return refuse("is empty; the lower end comes first");
        }
        Ok(Some(Self { low: low.finite(), high: high.finite() }))
    }

    /// The only member of the range, if it has just one.
    pub fn number(&self) -> Option<&RBig> {
        self.low.as_ref().filter(|_| self.low == self.high)
    }

    /// The range of all sums of one member of each range.
    pub fn plus(&self, other: &Self) -> Self {
        let sum = |x: &Option<RBig>, y: &Option<RBig>| Some(x.as_ref()? + y.as_ref()?);
        Self { low: sum(&self.low, &other.low), high: sum(&self.high, &other.high) }
    }
}

impl From<RBig> for Range {
    fn from(number: RBig) -> Self {
        Self { low: Some(number.clone()), high: Some(number) }
    }
}

/// Writes the range as the weight of a label.
impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(number) = self.number() {
            return number.fmt(f);
        }
        let low = self.low.as_ref().map_or("-inf".into(), RBig::to_string);
        let high = self.high.as_ref().map_or("inf".into(), RBig::to_string);
        write!(f, "[{low},{high}]")
    }
}

/// Whether `text` opens with a bracket and has a number at one of its ends. So `[x,y]` is only
/// text.
pub fn looks_like_a_range(text: &str) -> bool {
    let Some(rest) = text.strip_prefix(['[', '(', ']']) else { return false };
    let inside = rest.trim_end_matches([']', ')', '[']);
    let is_number = |end: &str| {
        let unsigned = end.trim().trim_start_matches(['-', '−', '+', '.']);
        unsigned.starts_with(|c: char| c.is_ascii_digit()) || is_infinity(unsigned)
    };
    let mut ends = inside.split([',', ';']);
    ends.next().into_iter().chain(ends.next_back()).any(is_number)
}

pub(super) fn is_infinity(text: &str) -> bool {
    ["inf", "infinity", "∞"].iter().any(|name| text.trim().eq_ignore_ascii_case(name))
}

impl End {
    fn parse(text: &str) -> Result<Option<Self>, Invalid> {
        let text = text.trim();
        Ok(match text.strip_prefix(['-', '−']) {
            Some(rest) if is_infinity(rest) => Some(Self::MinusInfinity),
            _ if is_infinity(text.trim_start_matches('+')) => Some(Self::Infinity),
            _ => fraction::parse(text)?.map(Self::Finite),
        })
    }

    fn finite(self) -> Option<RBig> {
        match self {
            Self::Finite(number) => Some(number),
            Self::MinusInfinity | Self::Infinity => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_read_as_people_write_it() {
        let spellings = [
            ("[1,2]", Some("1"), Some("2")),
            ("[ -1/3 , 0.5 ]", Some("-1/3"), Some("1/2")),
            ("[0,5]", Some("0"), Some("5")),
            ("[1,5; 2]", Some("3/2"), Some("2")),
            ("[1;2,5]", Some("1"), Some("5/2")),
            ("[60,inf]", Some("60"), None),
            ("[60,∞)", Some("60"), None),
            ("[60; +Infinity[", Some("60"), None),
            ("(−∞,3]", None, Some("3")),
            ("]-inf,inf[", None, None),
        ];
        for (text, low, high) in spellings {
            let [low, high] = [low, high].map(|end| end.map(|end| end.parse().unwrap()));
            assert_eq!(Range::parse(text), Ok(Some(Range { low, high })), "{text}");
        }
    }

    #[test]
    fn other_text_is_no_range() {
        for text in ["", "[", "[]", "[x,y]", "(d1)", "a[1,2]", "1,2", "[info]", "[,]"] {
            assert_eq!(Range::parse(text), Ok(None), "{text}");
        }
    }

    #[test]
    fn a_range_that_cannot_be_read_says_why() {
        let faults = [
            ("is empty", &["[2,1]", "[inf,inf]", "[-inf,-inf]", "[inf,3]", "[3,-inf]"][..]),
            ("leaves out a finite end", &["(1,2]", "[1,2)", "]1,2]", "[1,2[", "(1,inf)"]),
            ("needs two numbers", &["[1]", "[1,5,2]", "[1,x]", "[x,1]", "[1..2]", "[1,]"]),
            ("is not closed", &["[1,2", "[1,2]x"]),
            ("divides by zero", &["[1/0,2]"]),
            ("could mean", &["[1,000; 2]"]),
        ];
        for (fault, texts) in faults {
            for text in texts {
                assert!(Range::parse(text).unwrap_err().0.contains(fault), "{text}");
            }
        }
    }
}
