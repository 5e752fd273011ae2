//! Value iteration on a product: one float for each position, improved in place.

use std::array::from_fn;
use std::cmp::Ordering;
use std::iter::zip;
use std::ops::{Range, Sub};
use std::sync::Arc;

use super::product::{AxisLabelId, LANES, Product};
use crate::budget::Progress;
use crate::game::{Challenge, Phase, Position, Side};
use crate::index::Id;
use crate::lts::Successor;

/// Up to so many weights, of so many left labels, are kept in the order in which a row reads them.
const KEPT_WEIGHTS: usize = 1 << 20;
const KEPT_LABELS: usize = 256;

/// `f32` or `f64`. No score is ever NaN.
pub trait Float: Copy + PartialOrd + Sub<Output = Self> + From<f32> + Send {}

impl Float for f32 {}
impl Float for f64 {}

/// The equation score(p) = settle(max over challenges of min over answers of worth).
pub trait Equation: Send + 'static {
    type Score: Float;

    /// The score of a position at which the play ends.
    const AT_THE_END: f32;

    /// The worth of a round with this `weight` into a position with this `score`.
    fn worth(&self, weight: Self::Score, score: Self::Score) -> Self::Score;

    /// The score of a position from its `best` worth, which is +∞ where a challenge has no answer.
    fn settle(&self, best: Self::Score) -> Self::Score {
        best
    }
}

pub struct Table<E: Equation> {
    pub product: Arc<Product>,
    pub equation: E,
    /// The weights as scores, in the order of [`Product::weights`].
    pub weights: Vec<E::Score>,
    pub scores: Vec<E::Score>,
}

/// What one row needs, for each column or for each move of a column.
struct Scratch<S> {
    best: Vec<S>,
    least: Vec<S>,
    worths: Vec<S>,
    /// The least worth of each move on the right, as a challenge.
    answered: Vec<S>,
    /// Left labels with their weights against each move on the right. Labels may share a place.
    weights: Vec<(Option<AxisLabelId>, Vec<S>)>,
}

impl<S: Float> Scratch<S> {
    fn new(product: &Product) -> Self {
        let columns = || vec![0.0.into(); product.width()];
        let moves = || vec![0.0.into(); product.targets.len()];
        let places = (KEPT_WEIGHTS / (product.targets.len() + 1)).clamp(1, KEPT_LABELS);
        let weights = vec![(None, Vec::new()); places];
        Self { best: columns(), least: columns(), worths: moves(), answered: moves(), weights }
    }
}

impl<E: Equation> Table<E> {
    /// Makes a table in which all scores start at 0.
    pub fn new(product: &Arc<Product>, equation: E, weights: Vec<E::Score>) -> Self {
        let mut scores = vec![0.0.into(); product.cell_count()];
        scores[product.row(Phase::Over, 0)].fill(E::AT_THE_END.into());
        Self { product: Arc::clone(product), equation, weights, scores }
    }

    /// Sweeps until no score moves by more than `tolerance`, and tells whether so many `sweeps`
    /// were enough for that.
    pub fn converge(&mut self, tolerance: E::Score, sweeps: usize) -> bool {
        let product = Arc::clone(&self.product);
        let mut scratch = Scratch::new(&product);
        (0..sweeps).any(|sweep| {
            Progress::Estimates(sweep).report();
            product.rows().fold(true, |is_steady, (phase, class)| {
                self.find_best(phase, class, &mut scratch);
                self.update(product.row(phase, class), &scratch.best, tolerance) && is_steady
            })
        })
    }

    /// Calls `visit` with the phase and the class of each row, and the best worth in each of its
    /// columns.
    pub fn for_each_row(&self, mut visit: impl FnMut(Phase, usize, &[E::Score])) {
        let mut scratch = Scratch::new(&self.product);
        for (phase, class) in self.product.rows() {
            self.find_best(phase, class, &mut scratch);
            visit(phase, class, &scratch.best);
        }
    }

    pub fn score(&self, at: Position) -> E::Score {
        self.scores[self.product.cell(at)]
    }

    /// The answers of finite weight, each with its worth.
    pub fn answers(&self, to: Challenge) -> impl Iterator<Item = (Successor, E::Score)> {
        let problem = &self.product.problem;
        problem.finite_answers(to).filter_map(move |answer| {
            let place = self.product.weight_of(to.side.orient([to.step.letter, answer.letter]))?;
            let score = self.score(problem.target(to, answer));
            Some((answer, self.equation.worth(self.weights[place], score)))
        })
    }

    /// The challenges, each with the worth of its best answer.
    pub fn challenges(&self, at: Position) -> impl Iterator<Item = (Challenge, E::Score)> {
        self.product.problem.challenges(at).map(|challenge| {
            let worths = self.answers(challenge).map(|(_, worth)| worth);
            (challenge, worths.fold(f32::INFINITY.into(), lesser))
        })
    }

    /// The first challenge of the greatest worth.
    pub fn best_challenge(&self, at: Position) -> Option<Challenge> {
        // This takes the least in reverse order, because `max_by` would give ties to the last move.
        self.challenges(at).min_by(|(_, a), (_, b)| order(b, a)).map(|(challenge, _)| challenge)
    }

    /// The answer of the least worth, and among those the first with the closest label.
    pub fn best_answer(&self, to: Challenge) -> Option<Successor> {
        let size = |answer| self.product.problem.weight(to, answer).abs();
        let best = self
            .answers(to)
            .min_by(|&(a, x), &(b, y)| order(&x, &y).then_with(|| size(a).cmp(&size(b))));
        best.map(|(answer, _)| answer)
    }

    /// Stores the new scores of a `row`, and tells whether each stayed within the `tolerance`.
    #[inline(never)]
    fn update(&mut self, row: Range<usize>, best: &[E::Score], tolerance: E::Score) -> bool {
        let mut has_moved = false;
        for (score, &best) in self.scores[row].iter_mut().zip(best) {
            let new = self.equation.settle(best);
            // ∞ − ∞ is NaN, which compares false, so an infinite score counts as unchanged.
            has_moved |= (new - *score > tolerance) | (*score - new > tolerance);
            *score = new;
        }
        !has_moved
    }

    #[inline(never)]
    fn find_best(&self, phase: Phase, class: usize, scratch: &mut Scratch<E::Score>) {
        scratch.best.fill(E::AT_THE_END.into());
        let mut sides = self.product.problem.options.game.sides(phase);
        match (sides.next(), sides.next()) {
            (Some((_, next)), Some((_, same))) if next == same => {
                self.add_challenges(class, next, &Side::BOTH, scratch);
            }
            (first, second) => {
                for (side, next) in first.into_iter().chain(second) {
                    self.add_challenges(class, next, &[side], scratch);
                }
            }
        }
    }

    /// Raises each column's best worth by the challenges on the `sides`, which lead to `next`.
    #[inline(always)]
    fn add_challenges(
        &self,
        class: usize,
        next: Phase,
        sides: &[Side],
        scratch: &mut Scratch<E::Score>,
    ) {
        let Scratch { best, least, worths, answered, weights } = scratch;
        let product = &self.product;
        let [on_the_left, on_the_right] = Side::BOTH.map(|side| sides.contains(&side));
        answered.fill(f32::INFINITY.into());
        for own in &product.left.moves[class] {
            let place = own.label.index() % weights.len();
            let (label, weights) = &mut weights[place];
            if label.replace(own.label) != Some(own.label) {
                let by_label = &self.weights[product.weights_of(own.label)];
                weights.clear();
                weights.extend(product.labels.iter().map(|other| by_label[other.index()]));
            }
            let scores = &self.scores[product.row(next, own.to as usize)];
            let moves = zip(weights.as_chunks::<LANES>().0, product.targets.as_chunks::<LANES>().0);
            for (worths, (weights, targets)) in zip(worths.as_chunks_mut().0, moves) {
                let scores: [_; LANES] = from_fn(|lane| scores[targets[lane] as usize]);
                *worths =
                    from_fn::<_, LANES, _>(|lane| self.equation.worth(weights[lane], scores[lane]));
            }
            // On the right, every move can be an answer.
            if on_the_left && own.is_challenge {
                least.fill(f32::INFINITY.into());
                for layer in &product.layers {
                    keep(lesser, least, &worths[layer.clone()]);
                }
                keep(greater, best, least);
            }
            if on_the_right && own.is_answer {
                keep(lesser, answered, worths);
            }
        }
        if on_the_right {
            for &place in &product.no_challenges {
                answered[place] = f32::NEG_INFINITY.into();
            }
            for layer in &product.layers {
                keep(greater, best, &answered[layer.clone()]);
            }
        }
    }
}

#[inline(always)]
fn keep<S: Float>(pick: impl Fn(S, S) -> S, kept: &mut [S], others: &[S]) {
    for (kept, &other) in kept.iter_mut().zip(others) {
        *kept = pick(*kept, other);
    }
}

/// The lesser of two floats. `f32::min` costs far more for the sake of NaN, which does not occur
/// here.
#[inline(always)]
pub fn lesser<S: Float>(a: S, b: S) -> S {
    if b < a { b } else { a }
}

#[inline(always)]
pub fn greater<S: Float>(a: S, b: S) -> S {
    if a < b { b } else { a }
}

fn order<S: Float>(a: &S, b: &S) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}
