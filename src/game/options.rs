//! What to measure.

use std::borrow::Cow;
use std::{fmt, str::FromStr};

use dashu_ratio::RBig;

use super::label_distance::{LabelDistance, Table};
use super::rules::Game;
use crate::budget::Budget;
use crate::lts::{Label, Modality};
use crate::number::{self, Invalid, Value, quote, serde_as_text, spelled_by_name};

/// Which distance to compute, in which game. Start from [`Options::default`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How the weights of a play make up its utility. It is point-wise by default.
    pub distance: Distance,
    /// Where the maximizer may challenge. It is bisimulation by default.
    pub game: Game,
    /// The factor of the discounted distance, 1/2 by default.
    pub lambda: Lambda,
    /// The distance between two labels, absolute by default.
    pub labels: LabelDistance,
    /// Pairs of labels for which `labels` does not hold.
    pub table: Table,
    /// Whether the actions `tau` and `τ` are silent steps. Off by default.
    pub weak: bool,
    /// More actions that are silent, which implies `weak`. A name also hides the actions that go on
    /// from it with `(` or a blank, so `r1` hides `r1(d1)`.
    pub hide: Vec<String>,
    /// Whether the systems are specifications, of which the left refines the right. A label that
    /// starts with `?` is then a may transition, and a weight can be a range such as `[60,inf]`.
    /// Off by default.
    pub modal: bool,
    /// The most positions that a game may have, four million by default. It may have sixteen
    /// times as many moves, and a discounted value a quarter as many digits. Where a solver stores no
    /// moves, it may have eight times as many positions.
    pub max_positions: usize,
    /// The most bytes that a game may take, as reckoned from its size. By default it is all that a
    /// program can address.
    pub max_memory: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            distance: Distance::Pointwise,
            game: Game::BISIMULATION,
            lambda: Lambda(RBig::ONE / RBig::from(2)),
            labels: LabelDistance::Absolute,
            table: Table::default(),
            weak: false,
            hide: Vec::new(),
            modal: false,
            max_positions: 4_000_000,
            max_memory: usize::MAX,
        }
    }
}

impl Options {
    pub(crate) fn budget(&self) -> Budget {
        Budget::new(self.max_positions, self.max_memory)
    }

    /// Whether λ = 0 makes even an infinite weight count for nothing after the first round.
    pub(crate) fn counts_first_round_only(&self) -> bool {
        self.distance == Distance::Discounted && self.lambda.0.is_zero()
    }

    /// Whether there are silent steps, by [`Options::weak`] or by [`Options::hide`].
    pub fn is_weak(&self) -> bool {
        self.weak || !self.hide.is_empty()
    }

    /// Whether a transition with this label is a silent step.
    pub fn is_silent(&self, label: &Label) -> bool {
        self.is_weak() && self.hides(&self.read(label).1)
    }

    /// Whether a label, as it is [read](Self::read), is silent.
    pub(crate) fn hides(&self, label: &Label) -> bool {
        let is_hidden = self.hide.iter().any(|name| label.is_hidden_by(name));
        is_hidden || self.is_weak() && label.is_tau()
    }

    /// Checks that these options can read a label. Without [`Options::modal`] they read any.
    ///
    /// # Errors
    /// If its range is malformed, empty or open at a finite end, or is not one number under the
    /// maximum lead.
    pub fn check(&self, label: &Label) -> Result<(), Invalid> {
        if !self.modal {
            return Ok(());
        }
        let (_, specified) = label.specified()?;
        if self.distance == Distance::MaxLead && specified.has_range() && !self.hides(&specified) {
            let label = quote(&label.to_string());
            return Err(Invalid(format!(
                "{label} has a range, and the maximum lead needs one number; choose another distance"
            )));
        }
        Ok(())
    }

    /// The modality and the label that these options read in a label. A label that fails the
    /// [check](Self::check) stays as it is.
    pub(crate) fn read<'a>(&self, label: &'a Label) -> (Modality, Cow<'a, Label>) {
        match self.modal.then(|| label.specified()) {
            Some(Ok((modality, specified))) => (modality, Cow::Owned(specified)),
            _ => (Modality::Must, Cow::Borrowed(label)),
        }
    }

    /// The table with its labels as they are [read](Self::read), and why an entry is left out.
    pub(crate) fn read_table(&self) -> (Cow<'_, Table>, Option<Invalid>) {
        if !self.modal {
            return (Cow::Borrowed(&self.table), None);
        }
        let mut table = Table::default();
        let mut fault = None;
        for (left, right, distance) in self.table.entries() {
            let added = left
                .specified()
                .and_then(|(_, left)| table.insert(left, right.specified()?.1, distance.clone()));
            fault = fault.or(added.err());
        }
        (Cow::Owned(table), fault)
    }

    /// The options of the branching counterpart, whose value is an upper bound, if these options
    /// ask for a linear game under the discounted, limit-average or maximum-lead distance. No
    /// method solves every such game, and [`compare`](crate::compare) gives its value or an
    /// interval.
    pub fn bounding(&self) -> Option<Self> {
        let is_bounded = self.game.is_linear() && self.distance.adds_weights_up();
        is_bounded.then(|| Self { game: self.game.counterpart(), ..self.clone() })
    }
}

/// The names in a list such as `r1, s2(d1,d2)`. A comma between brackets belongs to its name.
pub fn action_list(text: &str) -> Vec<String> {
    let mut depth = 0_usize;
    let names = text.split(|c| {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c == ',' && depth == 0
    });
    names.map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect()
}

/// How the weights w₀, w₁, … of a play's rounds make up its utility.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Distance {
    /// 0 if the labels are always equal, else ∞.
    Discrete,
    /// The greatest weight.
    Pointwise,
    /// Σ λⁿ wₙ.
    Discounted,
    /// The mean weight in the long run.
    LimitAverage,
    /// 1/(1 + n) for the first round n with different labels, or 0.
    Cantor,
    /// The greatest |w₀ + … + wₙ|, where a weight is the left number minus the right one.
    MaxLead,
}

spelled_by_name!(Distance, "a distance", {
    Discrete: "discrete",
    Pointwise: "pointwise",
    Discounted: "discounted",
    LimitAverage: "limit-average",
    Cantor: "cantor",
    MaxLead: "max-lead",
});

impl Distance {
    /// Whether many rounds make up the utility, and not a single one.
    pub(crate) fn adds_weights_up(self) -> bool {
        matches!(self, Self::Discounted | Self::LimitAverage | Self::MaxLead)
    }

    /// The utility of a play that an infinite weight ends after this many `rounds`, that one included.
    pub(crate) fn of_mismatch(self, rounds: u32) -> Value {
        match self {
            Self::Cantor => Value::of(RBig::ONE / RBig::from(rounds)),
            _ => Value::INFINITY,
        }
    }

    /// Whether [`Options::labels`] and [`Options::table`] give the weights.
    pub fn uses_label_distance(self) -> bool {
        matches!(self, Self::Pointwise | Self::Discounted | Self::LimitAverage)
    }
}

/// A discount factor: a rational λ with 0 ≤ λ < 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lambda(pub(crate) RBig);

impl From<Lambda> for Value {
    fn from(lambda: Lambda) -> Self {
        Self::of(lambda.0)
    }
}

impl FromStr for Lambda {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let lambda = number::require(text)?;
        if lambda < RBig::ZERO || lambda >= RBig::ONE {
            return Err(Invalid(format!("λ must be at least 0 and below 1, not {}", quote(text))));
        }
        Ok(Self(lambda))
    }
}

impl fmt::Display for Lambda {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

serde_as_text!(Lambda);

/// The label with the action that the `options` find in it, without `?` and without a range.
pub fn as_read(label: &Label, options: &Options) -> Label {
    options.read(label).1.into_owned()
}
