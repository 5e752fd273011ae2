//! Strategies for the games in which each challenge is answered at once.

use dashu_base::Abs;
use dashu_ratio::RBig;

use crate::game::{Challenge, Distance, Limit, Position, Problem};
use crate::lts::Successor;
use crate::number::Value;

/// Values, and optimal moves for both players.
pub trait Strategy: Send {
    /// The value of a play that starts here. For the maximum lead it takes in the history too.
    fn value(&mut self, at: &Situation) -> Result<Value, Limit>;

    /// The maximizer's move, unless she has none.
    fn challenge(&mut self, at: &Situation) -> Result<Option<Challenge>, Limit>;

    /// The minimizer's answer to a challenge, unless all have infinite weight.
    fn answer(&mut self, at: &Situation, to: Challenge) -> Result<Option<Successor>, Limit>;

    /// Under the limit average, what decides between moves of the same finite value: how much a
    /// play from here collects above that mean, up to a constant for each cycle.
    fn bias(&mut self, _at: &Situation) -> Option<Value> {
        None
    }
}

/// All that optimal play depends on. Only the maximum lead needs more than the position.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Situation<P = Position> {
    pub position: P,
    /// The sum of the weights so far.
    pub lead: RBig,
    /// The greatest |lead| so far.
    pub peak: RBig,
}

impl<P> Situation<P> {
    /// A play that starts at `position`.
    pub fn at(position: P) -> Self {
        Self { position, lead: RBig::ZERO, peak: RBig::ZERO }
    }

    /// A play that has had no greater |lead| than this one.
    pub fn with_lead(position: P, lead: RBig) -> Self {
        Self { position, peak: lead.clone().abs(), lead }
    }

    /// This history at another position, or at the same position in a quotient.
    pub fn with<Q>(&self, position: Q) -> Situation<Q> {
        Situation { position, lead: self.lead.clone(), peak: self.peak.clone() }
    }
}

impl Situation {
    /// The situation after one more round, unless its weight is infinite and so ends the play.
    pub fn after(
        &self,
        problem: &Problem,
        challenge: Challenge,
        answer: Successor,
    ) -> Option<Self> {
        let position = problem.target(challenge, answer);
        if problem.options.distance != Distance::MaxLead {
            return problem.is_finite(challenge, answer).then(|| Self::at(position));
        }
        let lead = &self.lead + problem.weight(challenge, answer).finite()?;
        let peak = lead.clone().abs().max(self.peak.clone());
        Some(Self { position, lead, peak })
    }
}
