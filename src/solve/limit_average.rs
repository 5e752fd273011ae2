//! The limit-average distance: a mean-payoff game, solved by strategy iteration.
//!
//! Under a profile, a position's *gain* is the mean of the cycle that it reaches, and its *bias*
//! is what it collects above that mean on the way. Both players compare gains, and then biases.
//! Once neither can improve, the biases prove that neither can close a cycle with a better mean.
//!
//! Ties could make the iteration go round, since a bias is only fixed up to a constant for each
//! cycle. So a cycle that keeps its gain keeps its bias, and the minimizer starts each response on
//! all such cycles that are left to him. Then each step of the maximizer raises a gain, or raises
//! a bias and lowers none, and no strategy recurs. See Dhingra and Gaubert, *How to solve large
//! scale deterministic games with mean payoff by policy iteration*, 2006.

use std::cmp::Ordering;
use std::mem;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::attractor::finite_part;
use super::improvement::{Piece, Profile, Valuation, backwards, optimize};
use super::strategies::{Positional, Subgame};
use super::{Journal, Solved};
use crate::game::arena::{Answer, Arena, PositionId, WeightId};
use crate::index::{Id, IdVec, define_id};
use crate::{Player, Value};

pub fn solve(arena: &Arena, journal: &mut Journal) -> impl Solved + use<> {
    let (game, mut strategies) = finite_part(arena, journal);
    let (weights, unit) = integer_weights(arena);
    let mut means = Means::solve(&game, weights, |player, profile, means| {
        journal.improvement(player, &game, profile, |at| Value::of(means.gain(at) * &unit));
    });
    strategies.refine(&game, |a, b| means.compare(a, b));
    let infinite = game.removed;
    let value =
        move |p| if infinite[p] { Value::INFINITY } else { Value::of(means.gain(p) * &unit) };
    Positional { strategies, value }
}

/// The weights as integers without a common factor, and the unit in which they count.
pub fn integer_weights(arena: &Arena) -> (IdVec<WeightId, IBig>, RBig) {
    let units = arena.weights.iter().filter(|weight| !weight.is_zero());
    let (factor, multiple) = units.fold((UBig::ZERO, UBig::ONE), |(factor, multiple), weight| {
        let missing = weight.denominator() / (&multiple).gcd(weight.denominator());
        (factor.gcd(weight.numerator().unsigned_abs()), multiple * missing)
    });
    let unit = RBig::from_parts(factor.max(UBig::ONE).into(), multiple);
    (arena.weights.map(|weight| (weight / &unit).floor()), unit)
}

define_id! {
    /// Stands for a gain. Between evaluations, a greater id is a greater gain.
    GainId
}

/// The gains and biases of a profile. A play that ends counts as a cycle of weight 0.
pub struct Means {
    weights: IdVec<WeightId, IBig>,
    gains: IdVec<GainId, RBig>,
    gain_of: IdVec<PositionId, GainId>,
    /// Multiplied by the denominator of the gain, which makes it an integer.
    bias: IdVec<PositionId, IBig>,
}

impl Means {
    pub fn solve(
        game: &Subgame,
        weights: IdVec<WeightId, IBig>,
        observe: impl FnMut(Player, &Profile, &mut Self),
    ) -> Self {
        let mut means = Self {
            weights,
            gains: [RBig::ZERO].into_iter().collect(),
            gain_of: game.arena.per_position(GainId::default()),
            bias: game.arena.per_position(IBig::ZERO),
        };
        optimize(game, &mut means, observe);
        means
    }

    pub fn gain(&self, position: PositionId) -> &RBig {
        &self.gains[self.gain_of[position]]
    }

    /// The bias of a position that plays `answer`.
    fn bias_through(&self, answer: Answer) -> IBig {
        let gain = self.gain(answer.target);
        &self.weights[answer.weight] * gain.denominator() - gain.numerator()
            + &self.bias[answer.target]
    }

    /// Whether playing `answer` gives `position` the gain and the bias that it has.
    fn is_tight(&self, position: PositionId, answer: Answer) -> bool {
        self.gain_of[position] == self.gain_of[answer.target]
            && self.bias[position] == self.bias_through(answer)
    }

    fn sort_gains(&mut self) {
        let mut sorted = self.gains.to_vec();
        sorted.sort_unstable();
        sorted.dedup();
        let ranks = self.gains.map(|gain| GainId::new(sorted.partition_point(|g| g < gain)));
        self.gain_of = self.gain_of.map(|&gain| ranks[gain]);
        self.gains = sorted.into_iter().collect();
    }
}

impl Valuation for Means {
    fn evaluate(&mut self, profile: &Profile) {
        let old_gains = mem::take(&mut self.gains);
        let zero = self.gains.push(RBig::ZERO);
        backwards(profile, |piece| match piece {
            Piece::End(position) => self.gain_of[position] = zero,
            Piece::Step(position, answer) => {
                self.gain_of[position] = self.gain_of[answer.target];
                self.bias[position] = self.bias_through(answer);
            }
            Piece::Cycle(position, answers) => {
                let lap: IBig = answers.iter().map(|answer| &self.weights[answer.weight]).sum();
                let gain = RBig::from_parts(lap, answers.len().into());
                if gain != old_gains[self.gain_of[position]] {
                    self.bias[position] = IBig::ZERO;
                }
                self.gain_of[position] = self.gains.push(gain);
            }
        });
        self.sort_gains();
    }

    fn compare(&mut self, a: Answer, b: Answer) -> Ordering {
        let by_gain = self.gain_of[a.target].cmp(&self.gain_of[b.target]);
        by_gain.then_with(|| self.bias_through(a).cmp(&self.bias_through(b)))
    }

    /// Wherever tight answers can go on forever, they do. A depth-first search finds them.
    fn prepare_response(&mut self, game: &Subgame, profile: &mut Profile) {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            Unseen,
            /// Also while on the stack: to come back there is to close a cycle.
            Endless,
            Stuck,
        }
        let mut marks = profile.map(|round| round.map_or(Mark::Endless, |_| Mark::Unseen));
        let mut stack = Vec::new();
        for start in game.positions() {
            let mut next = Some(start);
            loop {
                match next.map(|position| (position, marks[position], profile[position])) {
                    Some((position, Mark::Unseen, Some((challenge, answer)))) => {
                        marks[position] = Mark::Endless;
                        stack.push((position, (challenge, answer), game.answers_to(challenge)));
                    }
                    Some((_, Mark::Endless, _)) => break,
                    _ => {}
                }
                let Some((position, (_, tried), untried)) = stack.last_mut() else { break };
                let tight = untried
                    .map(|answer| game.arena.answers[answer])
                    .find(|&answer| self.is_tight(*position, answer));
                next = tight.map(|answer| answer.target);
                match tight {
                    Some(answer) => *tried = answer,
                    None => {
                        marks[*position] = Mark::Stuck;
                        stack.pop();
                    }
                }
            }
            for (position, round, _) in stack.drain(..) {
                profile[position] = Some(round);
            }
        }
    }
}
