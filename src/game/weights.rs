//! What two labels weigh.
//!
//! Letters fall into *kinds*. Two letters have a finite weight if and only if they are of one kind
//! and the left range fits the right one, unless the user's table makes an *exception* of them.

use rustc_hash::FxHashMap;

use super::label_distance::LabelDistance;
use super::options::{Distance, Options};
use crate::index::{Id, IdVec, Interner};
use crate::lts::{Alphabet, Kind, Label, LabelId, Letter};
use crate::number::Value;

/// Every method takes the left system's letter first.
#[derive(Debug)]
pub struct Weights {
    labels: IdVec<LabelId, Label>,
    rule: Rule,
    has_ranges: bool,
    kinds: IdVec<LabelId, Kind>,
    exceptions: FxHashMap<[LabelId; 2], Value>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rule {
    /// Two labels weigh 0 if the left one refines the right one, and else ∞.
    Refinement,
    /// Two labels with equal actions weigh the left number minus the right one.
    Lead,
    Distance(LabelDistance),
}

impl Weights {
    pub fn new(Alphabet { labels }: Alphabet, options: &Options) -> Self {
        let rule = match options.distance {
            distance if distance.uses_label_distance() => Rule::Distance(options.labels),
            Distance::MaxLead => Rule::Lead,
            _ => Rule::Refinement,
        };
        let has_ranges = labels.iter().any(Label::has_range);
        let kinds = match rule {
            Rule::Refinement if !has_ranges => {
                labels.ids().map(|id| Kind::new(id.index())).collect()
            }
            Rule::Refinement | Rule::Lead => kinds_by(&labels, Label::action),
            Rule::Distance(distance) => kinds_by(&labels, |label| distance.kind(label)),
        };
        let exceptions = exceptions(&labels, options);
        Self { labels, rule, has_ranges, kinds, exceptions }
    }

    pub fn between(&self, letters: [Letter; 2]) -> Value {
        let pair = letters.map(Letter::label);
        if let Some(exception) = self.exceptions.get(&pair) {
            return exception.clone();
        }
        if !self.is_finite(letters) {
            return Value::INFINITY;
        }
        let [left, right] = pair.map(|label| &self.labels[label]);
        match self.rule {
            Rule::Refinement => Value::ZERO,
            Rule::Lead => Value::of(left.weight() - right.weight()),
            Rule::Distance(distance) => distance.within_kind(left, right),
        }
    }

    /// Whether [`Self::between`] is finite, without the arithmetic.
    #[inline]
    pub fn is_finite(&self, [left, right]: [Letter; 2]) -> bool {
        let (left, right) = (left.label(), right.label());
        match self.exceptions.get(&[left, right]) {
            Some(exception) => exception.is_finite(),
            None if self.kinds[left] != self.kinds[right] => false,
            None => !self.has_ranges || self.fits(&self.labels[left], &self.labels[right]),
        }
    }

    /// Whether the right label allows all that the left one does. The rule weighs that 0.
    pub fn refines(&self, [left, right]: [Letter; 2]) -> bool {
        let (left, right) = (left.label(), right.label());
        left == right || self.has_ranges && self.labels[left].refines(&self.labels[right])
    }

    /// How far apart two letters are, whatever the distance. It only breaks ties.
    pub fn difference(&self, letters: [Letter; 2]) -> Value {
        let [left, right] = letters.map(|letter| &self.labels[letter.label()]);
        LabelDistance::Absolute.between(left, right)
    }

    pub fn kinds(&self) -> &IdVec<LabelId, Kind> {
        &self.kinds
    }

    /// The kinds split until their members are alike in which weights are finite, unless there are
    /// exceptions.
    pub fn uniform_kinds(&self) -> IdVec<LabelId, Kind> {
        let mut uniform = Interner::default();
        let split = |label| {
            let own = (self.rule == Rule::Refinement).then_some(label);
            uniform.intern((self.kinds[label], own, self.infinite_ends(&self.labels[label])))
        };
        if self.has_ranges { self.labels.ids().map(split).collect() } else { self.kinds.clone() }
    }

    /// The pairs of letters for which the table overrides the rule, in no particular order.
    pub fn exceptions(&self) -> impl Iterator<Item = [LabelId; 2]> {
        self.exceptions.keys().copied()
    }

    /// Whether only an exception weighs other than 0 or ∞.
    pub fn are_zero_or_infinite(&self) -> bool {
        let is_alone = |label: LabelId| self.kinds[label].index() == label.index();
        self.rule == Rule::Refinement || self.kinds.ids().all(is_alone)
    }

    /// The weight of any two letters of one kind where the left does not refine the right, if the
    /// rule has only one finite weight for them.
    pub fn uniform(&self) -> Option<Value> {
        (self.rule == Rule::Distance(LabelDistance::Mismatch)).then(|| Value::of(1))
    }

    /// Whether two labels of one kind have a finite weight.
    fn fits(&self, left: &Label, right: &Label) -> bool {
        if self.rule == Rule::Refinement {
            return left.has_weights_within(right);
        }
        let [left, right] = [left, right].map(|label| self.infinite_ends(label));
        left[0] <= right[0] && left[1] <= right[1]
    }

    /// Whether the lower and the upper end of a label's range are infinite, as far as the rule
    /// measures them.
    fn infinite_ends(&self, label: &Label) -> [bool; 2] {
        let [low, high] = label.ends().map(|end| end.is_none());
        match self.rule {
            Rule::Distance(LabelDistance::Absolute) => [low, high],
            Rule::Distance(LabelDistance::Excess) => [false, high],
            _ => [false, false],
        }
    }
}

/// Visible labels are of one kind if they have the same `text`. Kinds count up as they first occur.
fn kinds_by(labels: &IdVec<LabelId, Label>, text: impl Fn(&Label) -> &str) -> IdVec<LabelId, Kind> {
    let mut kinds = Interner::default();
    let texts = labels.ids().map(|id| (id != LabelId::SILENT).then(|| text(&labels[id])));
    texts.map(|text| kinds.intern(text)).collect()
}

/// The entries of the table that count, and whose labels occur and are visible.
fn exceptions(labels: &IdVec<LabelId, Label>, options: &Options) -> FxHashMap<[LabelId; 2], Value> {
    if options.table.is_empty() || !options.distance.uses_label_distance() {
        return FxHashMap::default();
    }
    let visible = labels.ids().filter(|&label| label != LabelId::SILENT);
    let label_ids = FxHashMap::from_iter(visible.map(|label| (&labels[label], label)));
    let (table, _) = options.read_table();
    let entries = table.entries().filter_map(|(left, right, distance)| {
        Some(([*label_ids.get(left)?, *label_ids.get(right)?], distance.clone()))
    });
    entries.collect()
}
