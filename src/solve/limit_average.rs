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

use super::arena_strategy::{ArenaStrategy, Situation};
use super::attractor::finite_part;
use super::functional_graph::Piece;
use super::guess::guess_profile;
use super::integer::Integer;
use super::journal::Journal;
use super::ranks::ranked;
use super::strategies::{Strategies, Subgame};
use super::strategy_iteration::{Profile, Valuation, backwards, optimize, played};
use crate::game::arena::{Answer, AnswerId, Arena, ChallengeId, PositionId, WeightId};
use crate::game::{Limit, Player};
use crate::index::{IdVec, define_id};
use crate::number::Value;

pub fn solve(arena: &Arena, journal: &mut Journal) -> impl ArenaStrategy + use<> {
    let (game, mut strategies) = finite_part(arena, journal);
    let (weights, unit) = integer_weights(&arena.weights);
    let mut means = Means::solve(&game, weights, Goal::Greatest, &mut |player, profile, means| {
        journal.improvement(player, &game, profile, |at| {
            (Value::of(means.gain(at) * &unit), Some(Value::of(means.bias(at) * &unit)))
        });
    });
    strategies.refine(&game, |a, b| means.compare(a, b));
    Solved { strategies, infinite: game.removed, means, unit }
}

struct Solved {
    strategies: Strategies,
    infinite: IdVec<PositionId, bool>,
    means: Means,
    unit: RBig,
}

impl ArenaStrategy for Solved {
    fn value(&mut self, at: &Situation) -> Result<Value, Limit> {
        let gain = || Value::of(self.means.gain(at.position) * &self.unit);
        Ok(if self.infinite[at.position] { Value::INFINITY } else { gain() })
    }

    fn challenge(&mut self, at: &Situation) -> Result<Option<ChallengeId>, Limit> {
        Ok(self.strategies.challenge[at.position])
    }

    fn answer(&mut self, _: &Situation, to: ChallengeId) -> Result<Option<AnswerId>, Limit> {
        Ok(self.strategies.answer[to])
    }

    fn bias(&mut self, at: &Situation) -> Option<Value> {
        (!self.infinite[at.position]).then(|| Value::of(self.means.bias(at.position) * &self.unit))
    }
}

/// The weights as integers without a common factor, and the unit in which they count.
pub fn integer_weights(weights: &IdVec<WeightId, RBig>) -> (IdVec<WeightId, IBig>, RBig) {
    let units = weights.iter().filter(|weight| !weight.is_zero());
    let (factor, multiple) = units.fold((UBig::ZERO, UBig::ONE), |(factor, multiple), weight| {
        let missing = weight.denominator() / (&multiple).gcd(weight.denominator());
        (factor.gcd(weight.numerator().unsigned_abs()), multiple * missing)
    });
    let unit = RBig::from_parts(factor.max(UBig::ONE).into(), multiple);
    (weights.map(|weight| (weight / &unit).floor()), unit)
}

define_id! {
    /// The number of a gain. Between evaluations, a greater id is a greater gain.
    GainId
}

struct Gain {
    mean: RBig,
    denominator: Integer,
    minus_numerator: Integer,
}

impl Gain {
    fn new(mean: RBig) -> Self {
        let denominator = IBig::from(mean.denominator().clone()).into();
        Self { denominator, minus_numerator: (-mean.numerator()).into(), mean }
    }
}

/// The mean that the maximizer is after.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Greatest,
    /// The iteration stops as soon as the mean is above 0 at every position.
    Positive,
}

/// The gains and biases of a profile. A play that ends counts as a cycle of weight 0.
pub struct Means {
    goal: Goal,
    weights: IdVec<WeightId, IBig>,
    quick_weights: IdVec<WeightId, Integer>,
    gains: IdVec<GainId, Gain>,
    gain_of: IdVec<PositionId, GainId>,
    /// Each bias times the denominator of its gain, which makes it an integer.
    bias: IdVec<PositionId, Integer>,
}

impl Means {
    pub fn solve(
        game: &Subgame,
        weights: IdVec<WeightId, IBig>,
        goal: Goal,
        observe: &mut dyn FnMut(Player, &Profile, &mut Self),
    ) -> Self {
        let guess = guess_profile(game, &weights.map(|weight| weight.to_f64().value()), 1.0);
        let mut means = Self {
            quick_weights: weights.map(|weight| weight.clone().into()),
            weights,
            goal,
            gains: [Gain::new(RBig::ZERO)].into_iter().collect(),
            gain_of: game.arena.per_position(GainId::default()),
            bias: game.arena.per_position(Integer::ZERO),
        };
        optimize(game, guess, &mut means, observe);
        means
    }

    pub fn gain(&self, position: PositionId) -> &RBig {
        &self.gains[self.gain_of[position]].mean
    }

    fn bias(&self, position: PositionId) -> RBig {
        RBig::from_parts(
            self.bias[position].to_big().into_owned(),
            self.gain(position).denominator().clone(),
        )
    }

    /// The bias of a position that plays `answer`.
    #[inline(always)]
    fn bias_through(&self, answer: Answer) -> Integer {
        let Gain { denominator, minus_numerator, .. } = &self.gains[self.gain_of[answer.target]];
        let weight = &self.quick_weights[answer.weight];
        weight.times_plus(denominator, minus_numerator, &self.bias[answer.target])
    }

    /// Whether playing `answer` gives `position` the gain and the bias that it has.
    fn is_tight(&self, position: PositionId, answer: Answer) -> bool {
        self.gain_of[position] == self.gain_of[answer.target]
            && self.bias[position] == self.bias_through(answer)
    }

    fn sort_gains(&mut self) {
        let (ranks, means) = ranked(&self.gains.map(|gain| gain.mean.clone()));
        self.gain_of = self.gain_of.map(|&gain| ranks[gain]);
        self.gains = means.into_iter().map(Gain::new).collect();
    }
}

impl Valuation for Means {
    fn evaluate(&mut self, profile: &Profile) {
        let old_gains = mem::take(&mut self.gains);
        let zero = self.gains.push(Gain::new(RBig::ZERO));
        backwards(profile, |piece| match piece {
            Piece::End(position) => self.gain_of[position] = zero,
            Piece::Step(position) => {
                let answer = played(profile, position);
                self.gain_of[position] = self.gain_of[answer.target];
                self.bias[position] = self.bias_through(answer);
            }
            Piece::Cycle(positions) => {
                let position = positions[0];
                let weights = positions.iter().map(|&at| &self.weights[played(profile, at).weight]);
                let gain = RBig::from_parts(weights.sum(), positions.len().into());
                if gain != old_gains[self.gain_of[position]].mean {
                    self.bias[position] = Integer::ZERO;
                }
                self.gain_of[position] = self.gains.push(Gain::new(gain));
            }
        });
        self.sort_gains();
    }

    #[inline(always)]
    fn compare(&mut self, a: Answer, b: Answer) -> Ordering {
        let by_gain = self.gain_of[a.target].cmp(&self.gain_of[b.target]);
        by_gain.then_with(|| self.bias_through(a).cmp(&self.bias_through(b)))
    }

    fn is_enough(&self, game: &Subgame) -> bool {
        self.goal == Goal::Positive && game.positions().all(|at| *self.gain(at) > RBig::ZERO)
    }

    /// Switches to tight answers wherever those can go on forever. A depth-first search finds them.
    fn prepare_response(&mut self, game: &Subgame, profile: &mut Profile) {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            Unseen,
            /// A position on the stack has this mark too, because to come back to it closes a
            /// cycle.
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
                        stack.push((position, (challenge, answer), game.answers_of(challenge)));
                    }
                    Some((_, Mark::Endless, _)) => break,
                    _ => {}
                }
                let Some((position, (_, tried), untried)) = stack.last_mut() else { break };
                let tight = untried.find(|&answer| self.is_tight(*position, answer));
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
