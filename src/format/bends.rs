//! Carries the bends of a drawing's arrows over to a revision of it.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::drawing::Arrow;
use crate::lts::composed;

/// Gives each new arrow the bend of an old one between the same states. Arrows with equal labels
/// are paired first.
pub fn keep_bends(old: &[Arrow], new_index: impl Fn(usize) -> Option<usize>, new: &mut [Arrow]) {
    let mut old: Vec<&Arrow> = old.iter().collect();
    let mut new: Vec<&mut Arrow> = new.iter_mut().collect();
    for by_label in [true, false] {
        let label =
            |arrow: &Arrow| if by_label { composed(&arrow.label).into() } else { String::new() };
        let mut unpaired = FxHashMap::<_, VecDeque<usize>>::default();
        for (index, arrow) in old.iter().enumerate() {
            let key = (new_index(arrow.from), new_index(arrow.to), label(arrow));
            unpaired.entry(key).or_default().push_back(index);
        }
        let mut is_paired = vec![false; old.len()];
        new.retain_mut(|arrow| {
            let key = (Some(arrow.from), Some(arrow.to), label(arrow));
            let Some(index) = unpaired.get_mut(&key).and_then(VecDeque::pop_front) else {
                return true;
            };
            is_paired[index] = true;
            arrow.bend = old[index].bend;
            arrow.label = keep_spelling(&old[index].label, &arrow.label);
            false
        });
        let mut is_paired = is_paired.into_iter();
        old.retain(|_| is_paired.next() == Some(false));
    }
}

/// The `typed` text, or the `old` one if they differ only in how their accents are encoded.
pub fn keep_spelling(old: &str, typed: &str) -> String {
    if composed(old) == typed { old } else { typed }.into()
}
