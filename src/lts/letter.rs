//! Labels as numbers that two systems share.

use super::label::Modality;
use crate::index::{Id, define_id};

define_id! {
    /// The number of a label, whatever its spelling and in whichever system it occurs.
    LabelId
}

impl LabelId {
    /// The id of every silent step. No transition has it unless some labels are silent.
    pub const SILENT: Self = Self(0);
}

define_id! {
    /// A label with a modality. States that are bisimilar by their letters can stand for each other
    /// in a specification too.
    Letter
}

impl Letter {
    /// The letter of a silent must transition, and of the empty move.
    pub const SILENT: Self = Self(0);

    pub fn of(label: LabelId, modality: Modality) -> Self {
        Self::new(2 * label.index() + usize::from(modality == Modality::May))
    }

    #[inline(always)]
    pub fn label(self) -> LabelId {
        LabelId(self.0 / 2)
    }

    #[inline(always)]
    pub fn modality(self) -> Modality {
        if self.0 % 2 == 1 { Modality::May } else { Modality::Must }
    }

    pub fn with(self, modality: Modality) -> Self {
        Self::of(self.label(), modality)
    }

    #[inline(always)]
    pub fn is_silent(self) -> bool {
        self.label() == LabelId::SILENT
    }

    /// Whether the letter is among the moves of that modality. A must transition is a may
    /// transition too.
    #[inline(always)]
    pub fn is(self, modality: Modality) -> bool {
        self.modality() <= modality
    }
}
