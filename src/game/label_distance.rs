//! How far one label is from another.

use dashu_ratio::RBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::index::{IdVec, Interner, define_id};
use crate::lts::Label;
use crate::number::{Invalid, Value, quote, spelled_by_name};

/// The distance from a left label with weight x to a right label with weight y.
///
/// With the ranges of a [specification](crate::Options::modal), it is how far the left range
/// sticks out of the right one: at either end, at the top, or at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LabelDistance {
    /// |x − y| if the actions are equal, else ∞.
    Absolute,
    /// max(0, x − y) if the actions are equal, else ∞.
    Excess,
    /// 0 if the labels are equal, else 1.
    Mismatch,
}

spelled_by_name!(LabelDistance, "a label distance", {
    Absolute: "absolute",
    Excess: "excess",
    Mismatch: "mismatch",
});

impl LabelDistance {
    /// What two labels must have in common for their distance to be finite.
    pub(super) fn kind(self, label: &Label) -> &str {
        match self {
            Self::Absolute | Self::Excess => label.action(),
            Self::Mismatch => "",
        }
    }

    /// The distance between two labels of one kind.
    pub(super) fn within_kind(self, left: &Label, right: &Label) -> Value {
        if self == Self::Mismatch {
            return Value::of(u8::from(!left.refines(right)));
        }
        let [below, above] = Self::overhangs(left, right);
        if self == Self::Excess { above } else { above.max(below) }
    }

    /// How far the left weight reaches below the right one, and how far above.
    pub(crate) fn overhangs(left: &Label, right: &Label) -> [Value; 2] {
        let [low, high] = left.ends();
        let [floor, ceiling] = right.ends();
        [
            overhang(low, floor, |low, floor| floor - low),
            overhang(high, ceiling, |high, ceiling| high - ceiling),
        ]
    }

    pub(super) fn between(self, left: &Label, right: &Label) -> Value {
        if self.kind(left) != self.kind(right) {
            return Value::INFINITY;
        }
        self.within_kind(left, right)
    }
}

/// How far the `end` of a range is beyond the `bound` at the same end of another. `None` is infinite.
fn overhang(end: Option<&RBig>, bound: Option<&RBig>, beyond: fn(&RBig, &RBig) -> RBig) -> Value {
    match (end, bound) {
        (_, None) => Value::ZERO,
        (None, Some(_)) => Value::INFINITY,
        (Some(end), Some(bound)) => Value::of(beyond(end, bound).max(RBig::ZERO)),
    }
}

define_id!(EntryId);

/// Distances for single pairs of labels, which override a [`LabelDistance`].
#[derive(Clone, Debug, Default)]
pub struct Table {
    pairs: Interner<EntryId, (Label, Label)>,
    distances: IdVec<EntryId, Value>,
}

impl Table {
    /// Sets the distance from a label of the left system to one of the right system.
    ///
    /// # Errors
    /// If it is negative, is not 0 between equal labels, or contradicts an earlier entry.
    pub fn insert(&mut self, left: Label, right: Label, distance: Value) -> Result<(), Invalid> {
        let subject = format!("the distance from {} to {}", quoted(&left), quoted(&right));
        if distance < Value::ZERO {
            return Err(Invalid(format!("{subject} cannot be negative")));
        }
        if left == right && distance != Value::ZERO {
            return Err(Invalid(format!("{subject} must be 0, as they are the same label")));
        }
        let pair = (left, right);
        match self.pairs.find(&pair).map(|entry| &self.distances[entry]) {
            Some(earlier) if *earlier == distance => {}
            Some(earlier) => return Err(Invalid(format!("{subject} is already {earlier}"))),
            None => {
                self.pairs.intern(pair);
                self.distances.push(distance);
            }
        }
        Ok(())
    }

    /// Whether the table has no entry.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// The table's entry, or else the distance by `rule`.
    pub fn distance(&self, rule: LabelDistance, left: &Label, right: &Label) -> Value {
        match self.pairs.find(&(left.clone(), right.clone())) {
            Some(entry) => self.distances[entry].clone(),
            None => rule.between(left, right),
        }
    }

    /// Names three labels, of the table or `in_use`, that break the triangle inequality.
    pub(crate) fn broken_triangle<'a>(
        &'a self,
        rule: LabelDistance,
        in_use: impl Iterator<Item = &'a Label>,
    ) -> Option<String> {
        let mut labels = Interner::<EntryId, _>::default();
        for label in self.pairs.iter().flat_map(|(x, y)| [x, y]).chain(in_use) {
            labels.intern(label);
        }
        // Each rule obeys the inequality, so a broken triangle has an entry as one of its sides.
        let mut triangles = self
            .pairs
            .iter()
            .flat_map(|(x, y)| labels.iter().flat_map(move |&z| [[x, z, y], [x, y, z], [z, x, y]]));
        triangles.find_map(|[a, b, c]| {
            let direct = self.distance(rule, a, c);
            let detour = self.distance(rule, a, b).plus(&self.distance(rule, b, c));
            (direct > detour).then(|| {
                let [a, b, c] = [a, b, c].map(quoted);
                format!(
                    "the table breaks the triangle inequality: {a} to {c} is {direct}, \
                     but only {detour} by way of {b}"
                )
            })
        })
    }

    /// The left label, the right label and the distance of each entry, in order.
    pub fn entries(&self) -> impl Iterator<Item = (&Label, &Label, &Value)> {
        self.pairs.iter().zip(self.distances.iter()).map(|((x, y), distance)| (x, y, distance))
    }
}

fn quoted(label: &Label) -> String {
    quote(&label.to_string())
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.entries().eq(other.entries())
    }
}

impl Eq for Table {}

/// In JSON a table is a list of `[left, right, distance]`.
impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.entries())
    }
}

impl<'de> Deserialize<'de> for Table {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut table = Self::default();
        for (left, right, distance) in Vec::deserialize(deserializer)? {
            table.insert(left, right, distance).map_err(de::Error::custom)?;
        }
        Ok(table)
    }
}
