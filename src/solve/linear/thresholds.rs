//! The weights that a round can have, by rank. Only their order matters to a linear game.

use std::sync::Arc;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use crate::game::arena::WeightId;
use crate::game::{Limit, Problem, Side, Weights};
use crate::index::{Groups, Id, IdVec, Interner, define_id};
use crate::lts::{LabelId, Letter, Modality};
use crate::number::Value;
use crate::solve::ranks::ranked;

define_id! {
    /// The rank of a weight, from 0 up to ∞.
    Level
}

const MAX_TABLE: usize = 1 << 16;

pub struct Thresholds {
    pub weights: IdVec<Level, Value>,
    rule: Arc<Weights>,
    /// The levels of some pairs of a left and a right label.
    listed: FxHashMap<[LabelId; 2], Level>,
    /// The level of any other pair with a finite weight, unless the left label refines the right
    /// one.
    unlisted: Level,
    /// The levels of all pairs, row by row. It is empty if there are too many pairs.
    table: Vec<Level>,
}

impl Thresholds {
    pub fn new(problem: &Problem) -> Result<Self, Limit> {
        let rule = Arc::clone(&problem.weights);
        let mut pairs = Vec::from_iter(rule.exceptions());
        if rule.uniform().is_none() && !rule.are_zero_or_infinite() {
            add_pairs_of_one_kind(&mut pairs, problem)?;
        }

        let mut finite = Interner::<WeightId, RBig>::default();
        let mut number = |weight: Value| weight.finite().map(|known| finite.intern(known.clone()));
        let unlisted = rule.uniform().and_then(&mut number);
        let letters = pairs.iter().map(|pair| pair.map(|id| Letter::of(id, Modality::Must)));
        let numbers = Vec::from_iter(letters.map(|letters| number(rule.between(letters))));
        let (level_of, weights) = ranked::<_, Level>(&finite);
        let mut weights: IdVec<Level, Value> = weights.into_iter().map(Value::of).collect();
        let infinity = weights.push(Value::INFINITY);
        let level = |number: Option<WeightId>| number.map_or(infinity, |number| level_of[number]);
        let listed = pairs.into_iter().zip(numbers).map(|(pair, number)| (pair, level(number)));
        let (listed, unlisted) = (listed.collect(), level(unlisted));
        let mut thresholds = Self { weights, rule, listed, unlisted, table: Vec::new() };
        let letters = || problem.weights.kinds().ids().map(|id| Letter::of(id, Modality::Must));
        if letters().count() <= MAX_TABLE.isqrt() {
            let pairs = letters().flat_map(|left| letters().map(move |right| [left, right]));
            thresholds.table = pairs.map(|pair| thresholds.look_up(pair)).collect();
        }
        Ok(thresholds)
    }

    pub fn infinity(&self) -> Level {
        Level::new(self.weights.len() - 1)
    }

    #[inline(always)]
    pub fn between(&self, letters: [Letter; 2]) -> Level {
        if self.table.is_empty() {
            return self.look_up(letters);
        }
        let [left, right] = letters.map(|letter| letter.label().index());
        self.table[left * self.rule.kinds().len() + right]
    }

    fn look_up(&self, letters: [Letter; 2]) -> Level {
        let pair @ [left, right] = letters.map(Letter::label);
        if left == right {
            return Level::default();
        }
        if !self.rule.is_finite(letters) {
            return self.infinity();
        }
        match self.listed.get(&pair) {
            Some(&level) => level,
            None if self.rule.refines(letters) => Level::default(),
            None => self.unlisted,
        }
    }
}

fn add_pairs_of_one_kind(pairs: &mut Vec<[LabelId; 2]>, problem: &Problem) -> Result<(), Limit> {
    let kinds = problem.weights.kinds();
    let [left, right] = Side::BOTH.map(|side| {
        let mut occurs = kinds.map(|_| false);
        for step in problem.moves(side).transitions().successors.items() {
            occurs[step.letter.label()] = true;
        }
        Vec::from_iter(occurs.ids().filter(|&label| occurs[label]))
    });
    let on_the_right = Groups::new(kinds.len(), right.iter().map(|&y| (kinds[y], y)));
    for x in left {
        pairs.extend(on_the_right[kinds[x]].iter().filter(|&&y| x != y).map(|&y| [x, y]));
        if pairs.len() > problem.options.max_positions {
            return Err(Limit::Labels(problem.options.max_positions));
        }
    }
    Ok(())
}
