//! Short ways to write systems and options, and to solve their game.

use ltsdist::unstable::comparison::{Extent, Solution, solve, solve_by};
use ltsdist::unstable::game::Player;
use ltsdist::unstable::solve::BackEnd;
use ltsdist::{Comparison, Distance, Finding, Lts, Options, Value};

/// A contest in which a person moves for both players.
pub const BOTH: &[Player] = &[Player::Maximizer, Player::Minimizer];

/// A transition: its source, its label and its target.
pub type Step = (usize, &'static str, usize);

/// A system that a test can take apart and change.
#[derive(Clone, Debug)]
pub struct System {
    pub initial: usize,
    pub states: usize,
    pub transitions: Vec<Step>,
}

impl System {
    pub fn lts(&self) -> Lts {
        let Self { initial, states, transitions } = self;
        let lines = transitions.iter().map(|(from, label, to)| format!("({from},{label},{to})\n"));
        let header = format!("des ({initial},{},{states})\n", transitions.len());
        Lts::from_aut(&(header + &lines.collect::<String>())).expect("a well-formed system")
    }

    /// The label and the target of each transition from a `state`.
    pub fn successors(&self, state: usize) -> impl Iterator<Item = (&'static str, usize)> {
        self.transitions.iter().filter(move |step| step.0 == state).map(|step| (step.1, step.2))
    }

    pub fn relabelled(mut self, mut change: impl FnMut(&'static str) -> &'static str) -> Self {
        self.transitions.iter_mut().for_each(|step| step.1 = change(step.1));
        self
    }

    /// Two copies of each state, with the bits of `choices` picking between copies of a target.
    pub fn doubled(&self, choices: u64) -> Self {
        let both =
            self.transitions.iter().flat_map(|&(s, a, t)| [(s, a, t), (s + self.states, a, t)]);
        let transitions = both.zip(0..).map(|((s, a, t), bit)| {
            (s, a, t + self.states * usize::from(choices.rotate_right(bit) % 2 == 1))
        });
        Self { states: 2 * self.states, transitions: transitions.collect(), ..*self }
    }
}

/// A system in the text notation, with commas for line breaks: `s -a:1-> t, t -b-> s`.
pub fn lts(text: &str) -> Lts {
    Lts::read("system.txt", text.replace(", ", "\n").as_bytes()).expect("a well-formed system")
}

/// A system whose states keep their numbers from 0 to 9: `0 a:1 2, 2 b 0`.
pub fn numbered(transitions: &str) -> Lts {
    let lines = transitions.split(',').map(|step| format!("({})", step.trim().replace(' ', ",")));
    let lines = Vec::from_iter(lines);
    Lts::from_aut(&format!("des (0,{},10)\n{}", lines.len(), lines.join("\n"))).expect("a system")
}

/// The default options, with this distance and this game.
pub fn named(distance: Distance, game: &str) -> Options {
    let mut options = Options::default();
    options.distance = distance;
    options.game = game.parse().expect("a game");
    options
}

pub fn solution(left: &System, right: &System, options: &Options) -> Solution {
    solve(&left.lts(), &right.lts(), options).expect("a small game")
}

/// The solution by the method that large systems get. A linear game has none but the usual one.
pub fn solution_on_demand(left: &System, right: &System, options: &Options) -> Solution {
    let mut method = solution(left, right, options).method();
    if !options.game.is_linear() {
        method.extent = Extent::OnDemand { prunes: true, back_end: BackEnd::Cheaper };
    }
    solve_by(&left.lts(), &right.lts(), options, method).expect("a small game")
}

pub fn value(left: &System, right: &System, options: &Options) -> Value {
    solution(left, right, options).value().clone()
}

/// The lower and the upper end of the interval, or else the value twice.
pub fn ends(comparison: &Comparison) -> [Value; 2] {
    match (comparison.finding(), comparison.between()) {
        (Finding::Exact(value), None) => [value.clone(), value.clone()],
        (Finding::AtMost(bound, _), Some([lower, upper])) => {
            assert!(lower < upper && upper <= bound);
            [lower.clone(), upper.clone()]
        }
        other => panic!("{other:?}"),
    }
}
