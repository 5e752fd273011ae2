//! The exact discounted values of a profile, on demand and within a budget of digits.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_ratio::RBig;
use rustc_hash::{FxHashMap, FxHashSet};

use super::strategy_iteration::Profile;
use crate::game::arena::{Answer, Arena, PositionId};
use crate::game::{Limit, Options};

pub struct Fractions {
    arena: Arc<Arena>,
    lambda: RBig,
    max_digits: usize,
    profile: Profile,
    known: FxHashMap<PositionId, RBig>,
    /// What [`Self::have_same_weights`] has found.
    compared: FxHashMap<[PositionId; 2], bool>,
}

impl Fractions {
    /// A fraction grows with the length of its play, so keeping all of them along a chain would
    /// take quadratic memory. A value is kept only if there are at most this many bits for each
    /// step since the last one that was kept.
    const BITS_PER_STEP: usize = 1024;

    pub fn new(arena: &Arc<Arena>, options: &Options) -> Self {
        Self {
            arena: Arc::clone(arena),
            lambda: options.lambda.0.clone(),
            max_digits: options.budget().digits(),
            profile: Profile::default(),
            known: FxHashMap::default(),
            compared: FxHashMap::default(),
        }
    }

    pub fn follow(&mut self, profile: &Profile) {
        self.profile.clone_from(profile);
        self.known.clear();
        self.compared.clear();
    }

    /// `number` × λ^`steps`, unless its denominator would be too long.
    fn discounted(&self, number: RBig, steps: usize) -> Result<RBig, Limit> {
        if number.is_zero() {
            return Ok(number);
        }
        let bits = |number: &RBig| number.denominator().bit_len() as u64 - 1;
        if (bits(&number) + steps as u64 * bits(&self.lambda)) * 3 / 10 > self.max_digits as u64 {
            return Err(Limit::Digits(self.max_digits));
        }
        Ok(if steps == 1 {
            number * &self.lambda
        } else {
            number * self.lambda.pow(steps as isize)
        })
    }

    pub fn compare(&mut self, a: Answer, b: Answer) -> Result<Ordering, Limit> {
        if a == b {
            return Ok(Ordering::Equal);
        }
        if self.have_same_weights([a.target, b.target]) {
            return Ok(self.arena.weights[a.weight].cmp(&self.arena.weights[b.weight]));
        }
        let (after_a, after_b) = (self.value(a.target)?, self.value(b.target)?);
        if a.weight == b.weight {
            return Ok(after_a.cmp(&after_b));
        }
        Ok(self.worth(a, after_a)?.cmp(&self.worth(b, after_b)?))
    }

    /// Whether the plays from two positions are known to agree in every weight. A nested game is
    /// full of such ties, and along a chain each would take a long fraction.
    fn have_same_weights(&mut self, mut pair: [PositionId; 2]) -> bool {
        let mut walked = Vec::new();
        let are_same = loop {
            if pair[0] == pair[1] {
                break true;
            }
            if let Some(&are_same) = self.compared.get(&pair) {
                break are_same;
            }
            // Two cycles can take the product of their lengths to come round.
            if self.compared.len() > 2 * self.arena.position_count() {
                break false;
            }
            // If the walk comes back here, it has met no difference and never will.
            self.compared.insert(pair, true);
            walked.push(pair);
            match pair.map(|position| self.profile[position].map(|(_, answer)| answer)) {
                [None, None] => break true,
                [Some(a), Some(b)] if a.weight == b.weight => pair = [a.target, b.target],
                _ => break false,
            }
        };
        self.compared.extend(walked.into_iter().map(|pair| (pair, are_same)));
        are_same
    }

    fn worth(&self, answer: Answer, afterwards: RBig) -> Result<RBig, Limit> {
        Ok(self.discounted(afterwards, 1)? + &self.arena.weights[answer.weight])
    }

    pub fn value(&mut self, mut position: PositionId) -> Result<RBig, Limit> {
        let mut path: Vec<(PositionId, Answer)> = Vec::new();
        let mut on_path = FxHashSet::default();
        let mut value = loop {
            if let Some(known) = self.known.get(&position) {
                break known.clone();
            }
            let Some((_, answer)) = self.profile[position] else { break RBig::ZERO };
            if !on_path.insert(position) {
                let cycle = path.split_off(path.iter().take_while(|(p, _)| *p != position).count());
                let lap =
                    cycle.iter().try_rfold(RBig::ZERO, |rest, &(_, a)| self.worth(a, rest))?;
                let value = if lap.is_zero() {
                    lap
                } else {
                    lap / (RBig::ONE - self.discounted(RBig::ONE, cycle.len())?)
                };
                self.known.insert(position, value.clone());
                break value;
            }
            path.push((position, answer));
            position = answer.target;
        };
        // The steps between two values that are kept are summed up on their own, in small numbers.
        let mut sum = RBig::ZERO;
        let mut steps = 0;
        while let Some((position, answer)) = path.pop() {
            sum = self.worth(answer, sum)?;
            steps += 1;
            let is_kept = steps * Self::BITS_PER_STEP >= value.denominator().bit_len();
            if is_kept || path.is_empty() {
                value = self.discounted(value, steps)? + sum;
                sum = RBig::ZERO;
                steps = 0;
            }
            if is_kept {
                self.known.insert(position, value.clone());
            }
        }
        Ok(value)
    }
}
