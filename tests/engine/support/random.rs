//! Seeded random systems and options.

use ltsdist::{Choice, Distance, LabelDistance, Lts, Options, Solution, solve};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub fn seeded() -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1910);
    ProptestConfig { cases: 600, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// A system whose initial state is 0 unless it is renamed.
#[derive(Clone, Debug)]
pub struct System {
    pub initial: usize,
    pub states: usize,
    pub transitions: Vec<(usize, &'static str, usize)>,
}

impl System {
    pub fn lts(&self) -> Lts {
        let Self { initial, states, transitions } = self;
        let lines = transitions.iter().map(|(from, label, to)| format!("({from},{label},{to})\n"));
        let header = format!("des ({initial},{},{states})\n", transitions.len());
        Lts::from_aut(&(header + &lines.collect::<String>())).expect("a well-formed system")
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

/// Mostly one action and few dead ends, or nearly every distance would be ∞.
pub fn system(max_states: usize) -> impl Strategy<Value = System> {
    let label = prop_oneof![
        20 => select(vec!["a", "a:1", "a:2", "a:-1", "a:1/2"]),
        1 => Just("b"),
    ];
    (1..=max_states).prop_flat_map(move |states| {
        let step = (label.clone(), 0..states);
        let steps = prop_oneof![12 => prop::collection::vec(step, 1..=3), 1 => Just(Vec::new())];
        prop::collection::vec(steps, states).prop_map(move |outgoing| {
            let numbered = outgoing.into_iter().enumerate();
            let all =
                numbered.flat_map(|(s, steps)| steps.into_iter().map(move |(a, t)| (s, a, t)));
            System { initial: 0, states, transitions: all.collect() }
        })
    })
}

pub fn options() -> impl Strategy<Value = Options> {
    let game = "bisim|([23]-)?(ready-)?sim(-eq)?";
    let lambda = select(vec!["0", "1/2", "9/10", "0.999999"]);
    (select(Distance::ALL), game, lambda, select(LabelDistance::ALL)).prop_map(|choice| {
        let mut options = Options::default();
        options.distance = choice.0;
        options.game = choice.1.parse().expect("a game");
        options.lambda = choice.2.parse().expect("a discount factor");
        options.labels = choice.3;
        options
    })
}

/// The same for the linear games, under the distances that have values there.
pub fn linear_options() -> impl Strategy<Value = Options> {
    let distance = select(vec![
        Distance::Discrete,
        Distance::Pointwise,
        Distance::Pointwise,
        Distance::Cantor,
    ]);
    (options(), distance, "([23]-)?(trace|ready)(-eq)?").prop_map(
        |(mut options, distance, game)| {
            options.distance = distance;
            options.game = game.parse().expect("a game");
            options
        },
    )
}

pub fn solution(left: &System, right: &System, options: &Options) -> Solution {
    solve(&left.lts(), &right.lts(), options).expect("a small game")
}

/// Whether the whole game is built, and not only the parts that are asked for.
pub fn has_whole_game(solution: &Solution) -> bool {
    format!("{solution:?}").contains("is_large: false")
}

/// Follows the `picks` among the choices of two solutions of a branching game. The worths must agree, and each
/// preferred move must have the best of them.
pub fn assert_same_worths(one: &mut Solution, other: &mut Solution, picks: &[prop::sample::Index]) {
    let mut history = Vec::new();
    for pick in picks {
        let [choices, others] =
            [&mut *one, other].map(|it| it.choices(&history).expect("a legal history"));
        let worths = |choices: &[Choice]| {
            Vec::from_iter(choices.iter().map(|choice| (choice.step, choice.worth.clone())))
        };
        assert_eq!(worths(&choices), worths(&others));
        if choices.is_empty() {
            return;
        }
        let all = choices.iter().map(|choice| &choice.worth);
        let best = if history.len() % 2 == 0 { all.max() } else { all.min() };
        assert_eq!(
            choices.iter().find(|choice| choice.preferred).map(|choice| &choice.worth),
            best
        );
        history.push(pick.get(&choices).step);
    }
}
