//! Antichains of sets of gaps. Looking through them is most of a search's work.

use std::sync::Arc;

use super::gaps::{Bound, Gaps};
use super::work::{Undecided, Work};
use crate::index::Id;

const LANES: usize = 8;
/// So many signatures are compared for one unit of work.
const SIGNATURES_PER_UNIT: usize = 8;

/// The least gap in each of a few groups of states. If a known set covers a new one, no lane of the
/// new set is greater. So a few vector instructions rule out most members.
#[derive(Clone, Copy)]
struct Signature([f32; LANES]);

/// Sets of gaps of which none covers another. Each keeps the number that its caller gave it.
#[derive(Default)]
pub struct Antichain {
    signatures: Vec<Signature>,
    members: Vec<(Arc<Gaps>, usize)>,
}

impl Signature {
    fn of(gaps: &Gaps) -> Self {
        let mut lanes = [f32::INFINITY; LANES];
        for (state, gap) in gaps {
            let lane = &mut lanes[state.index() % LANES];
            *lane = lane.min(gap.approx as f32);
        }
        Self(lanes)
    }

    #[inline(always)]
    fn may_cover(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(true, |all, (known, ours)| all & (ours <= known))
    }
}

impl Antichain {
    #[inline(never)]
    pub fn covers(&self, ours: &Gaps, bound: &Bound, work: &mut Work) -> Result<bool, Undecided> {
        let signature = Signature::of(ours);
        // The latest members are the likeliest.
        for (index, known) in self.signatures.iter().enumerate().rev() {
            if known.may_cover(&signature) {
                work.spend(ours.len())?;
                if bound.covers(&self.members[index].0, ours, work) {
                    work.spend((self.members.len() - index) / SIGNATURES_PER_UNIT)?;
                    return Ok(true);
                }
            }
        }
        work.spend(1 + self.members.len() / SIGNATURES_PER_UNIT).map(|()| false)
    }

    /// Adds `gaps` that are not covered, and tells the numbers of the members that they displace.
    #[inline(never)]
    pub fn insert(
        &mut self,
        gaps: Arc<Gaps>,
        number: usize,
        bound: &Bound,
        work: &mut Work,
    ) -> Result<Vec<usize>, Undecided> {
        work.spend(1 + self.members.len() / SIGNATURES_PER_UNIT)?;
        let signature = Signature::of(&gaps);
        let mut displaced = Vec::new();
        for index in (0..self.signatures.len()).rev() {
            if signature.may_cover(&self.signatures[index]) {
                work.spend(gaps.len())?;
                if bound.covers(&gaps, &self.members[index].0, work) {
                    self.signatures.swap_remove(index);
                    displaced.push(self.members.swap_remove(index).1);
                }
            }
        }
        self.signatures.push(signature);
        self.members.push((gaps, number));
        Ok(displaced)
    }

    pub fn members(&self) -> impl Iterator<Item = &Gaps> {
        self.members.iter().map(|(gaps, _)| &**gaps)
    }
}
