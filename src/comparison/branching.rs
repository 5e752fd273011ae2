//! A solved game in which the minimizer answers each challenge at once.

use std::sync::Arc;

use super::method::{Extent, Method, Route};
use super::solved_game::SolvedGame;
use crate::game::{Limit, Problem};
use crate::lts::StateId;
use crate::number::Value;
use crate::play::PartialPlay;
use crate::play::branching::BranchingPlay;
use crate::strategy::{Situation, Strategy};
use crate::verify::{self, Refutation};

pub struct Branching {
    problem: Arc<Problem>,
    method: Method,
    strategy: Box<dyn Strategy>,
}

impl Branching {
    pub fn new(route: Route) -> Result<Self, Limit> {
        Ok(Self { strategy: route.branching()?, problem: route.problem, method: route.method })
    }

    /// The value from the states of one of the route's starts.
    pub fn value_from(&mut self, states: [StateId; 2]) -> Result<Value, Limit> {
        self.strategy.value(&Situation::at(self.problem.start_at(states)))
    }
}

impl SolvedGame for Branching {
    fn method(&self) -> Method {
        self.method
    }

    fn ends(&mut self) -> Result<[Value; 2], Limit> {
        self.value_from(self.problem.start().states()).map(|value| [value.clone(), value])
    }

    fn start(&mut self) -> Box<dyn PartialPlay + '_> {
        Box::new(BranchingPlay::new(&self.problem, self.strategy.as_mut()))
    }

    fn verify(&mut self, [value, _]: &[Value; 2]) -> Result<(), Refutation> {
        let play = self.play()?;
        let extent = match self.method.extent {
            Extent::Whole => verify::Extent::Everywhere,
            Extent::OnDemand { .. } => verify::Extent::FromTheStart,
        };
        verify::branching(&self.problem, extent, self.strategy.as_mut(), value, &play)
    }

    fn strategy(&mut self) -> Option<&mut dyn Strategy> {
        Some(self.strategy.as_mut())
    }
}
