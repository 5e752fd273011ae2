//! Labels as numbers that two systems share.

use super::label::Modality;
use crate::index::{Id, define_id};

define_id! {
    /// What a label means, however it is spelled and in whichever system.
    LabelId
}

impl LabelId {
    /// Of every silent step. No transition has it unless some labels are silent.
    pub const SILENT: Self = Self(0);
}

define_id! {
    /// A meaning and a modality. So states that are bisimilar by their letters can stand for each
    /// other in a specification too.
    Letter
}

impl Letter {
    /// Of a silent must transition, and of the empty move.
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

    /// Whether it is among the moves of that modality. A must transition is a may transition too.
    #[inline(always)]
    pub fn is(self, modality: Modality) -> bool {
        self.modality() <= modality
    }
}
