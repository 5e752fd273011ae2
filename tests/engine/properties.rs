//! Laws that hold for all systems, tried on seeded random ones.

use std::collections::HashMap;

use ltsdist::unstable::game::Move;
use ltsdist::{Distance, Game, LabelDistance, Lts, Options, Value, compare, solve, spectrum};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::support::{
    System, any_options, check_play, ends, exact, options, seeded, solution, system, value,
};

impl System {
    /// This system with other numbers for its states, and its transitions in the opposite order.
    fn renamed(&self, shift: usize) -> Self {
        let rename = |state: usize| (self.states - state + shift) % self.states;
        let transitions = self.transitions.iter().rev().map(|&(s, a, t)| (rename(s), a, rename(t)));
        Self { initial: rename(self.initial), transitions: transitions.collect(), ..*self }
    }
}

/// The arrows of the paper's spectrum figure, each from the greater value to the smaller.
fn arrows() -> Vec<[String; 2]> {
    let mut arrows = Vec::new();
    for k in 1..=3 {
        let level = |k, forms: [&str; 2]| [forms[0], forms[1]].map(|form| format!("{k}-{form}"));
        for [plain, ready] in [["sim", "ready-sim"], ["trace", "ready"]] {
            let [plain_eq, ready_eq] = [plain, ready].map(|form| format!("{form}-eq"));
            let above = if k < 3 { format!("{}-{plain}", k + 1) } else { "bisim".into() };
            let above_eq = if k < 3 { format!("{}-{plain_eq}", k + 1) } else { "bisim".into() };
            let above_ready = if k < 3 { format!("{}-{ready}", k + 1) } else { "bisim".into() };
            let levels = [
                vec![above_ready, above_eq],
                vec![format!("{k}-{ready_eq}"), above],
                level(k, [ready, &plain_eq]).into(),
                vec![format!("{k}-{plain}")],
            ];
            for pair in levels.windows(2) {
                arrows.extend(
                    pair[0]
                        .iter()
                        .flat_map(|a| pair[1].iter().map(move |b| [a.clone(), b.clone()])),
                );
            }
        }
        let across = [
            ["sim", "trace"],
            ["sim-eq", "trace-eq"],
            ["ready-sim", "ready"],
            ["ready-sim-eq", "ready-eq"],
        ];
        arrows.extend(across.map(|forms| level(k, forms)));
    }
    arrows
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_arrow_of_the_spectrum_is_an_inequality(
        left in system(4), right in system(4), mut options in options(),
    ) {
        // With this small budget, some games keep an interval.
        options.max_positions = 20_000;
        // Each game is solved alone, as `spectrum` itself relies on some arrows.
        let mut found = HashMap::new();
        let mut at = |name: &str| {
            let mut options = options.clone();
            options.game = name.parse().unwrap();
            found.entry(options.game).or_insert_with(|| ends(&compare(&left.lts(), &right.lts(), &options).unwrap())).clone()
        };
        for [greater, smaller] in arrows() {
            let ([_, high], [low, _]) = (at(&greater), at(&smaller));
            prop_assert!(high >= low, "{greater} is below {smaller}");
        }
        let all = spectrum(&left.lts(), &right.lts(), &options, 3)?;
        let values = all.values.into_iter().map(|(game, value)| (game, [value.clone(), value]));
        prop_assert_eq!(HashMap::from_iter(values.chain(all.between)), found);
    }

    #[test]
    fn the_triangle_inequality_holds(
        a in system(3), b in system(3), c in system(3), options in any_options(),
    ) {
        let legs = [value(&a, &b, &options), value(&b, &c, &options)];
        if let [Some(first), Some(second)] = legs.map(|leg| exact(&leg)) {
            let direct = exact(&value(&a, &c, &options));
            prop_assert!(direct.is_some_and(|direct| direct <= first + second));
        }
    }

    #[test]
    fn names_and_order_do_not_matter(
        left in system(5), right in system(5), options in any_options(), shift in 0..5_usize,
    ) {
        let renamed = value(&left.renamed(shift), &right.renamed(1), &options);
        prop_assert_eq!(renamed, value(&left, &right, &options));
    }

    #[test]
    fn a_bisimilar_copy_is_as_good_as_the_original(
        left in system(4), right in system(4), options in any_options(), choices: u64,
    ) {
        let (left_copy, right_copy) = (left.doubled(choices), right.doubled(!choices));
        prop_assert_eq!(value(&left_copy, &right_copy, &options), value(&left, &right, &options));
        prop_assert_eq!(value(&left, &left_copy, &options), Value::ZERO);
    }

    #[test]
    fn the_play_is_legal_and_worth_the_value(
        left in system(9), right in system(9), options in any_options(),
    ) {
        let mut solution = solution(&left, &right, &options);
        let play = solution.play()?;
        check_play([&left.lts(), &right.lts()], &options, &play, solution.value());
    }

    #[test]
    fn the_verifier_accepts_the_solution(left in system(4), right in system(4), options in any_options()) {
        prop_assert_eq!(solution(&left, &right, &options).verify(), Ok(()));
    }

    /// Few different weights make for many ties, on which a careless policy iteration cycles.
    #[test]
    fn the_limit_average_survives_ties(left in system(14), right in system(14), mut options in options()) {
        options.distance = Distance::LimitAverage;
        options.labels = LabelDistance::Mismatch;
        prop_assert_eq!(solution(&left, &right, &options).verify(), Ok(()));
    }

    /// After any mistakes, the preferred move is a best one and is worth what the last move was.
    #[test]
    fn worths_agree_along_any_play(
        left in system(4), right in system(4), options in options(),
        picks in prop::collection::vec(any::<Index>(), 10),
    ) {
        let mut solution = solution(&left, &right, &options);
        let mut promised = solution.value().clone();
        let mut history: Vec<Move> = Vec::new();
        for (turn, pick) in picks.iter().enumerate() {
            let choices = solution.choices(&history)?;
            let worths = choices.iter().map(|choice| &choice.worth);
            let Some(best) = (if turn % 2 == 0 { worths.max() } else { worths.min() }) else { break };
            prop_assert_eq!(best, &promised);
            let preferred = choices.iter().filter(|choice| choice.preferred);
            prop_assert_eq!(preferred.map(|choice| &choice.worth).collect::<Vec<_>>(), [best]);
            promised = pick.get(&choices).worth.clone();
            history.push(pick.get(&choices).step);
        }
    }
}

proptest! {
    #![proptest_config(seeded(36))]

    /// From a thousand positions on, floats choose where strategy iteration starts. Some of these
    /// weights are too large for them, and for machine integers.
    #[test]
    fn a_start_from_floats_ends_in_a_solution_that_the_verifier_accepts(
        steps in prop::array::uniform2(prop::collection::vec((0..5_usize, 0..40_usize), 120)),
        is_extreme: bool, mut options in options(),
        distance in prop::sample::select(vec![Distance::Discounted, Distance::LimitAverage, Distance::MaxLead]),
    ) {
        let last = if is_extreme { "a:10000000000000000000000000000000000000000.1" } else { "a:4" };
        let [left, right] = steps.map(|steps| {
            let steps = steps.into_iter().enumerate();
            let transitions = steps.map(|(n, (label, to))| (n / 3, ["a", "a:1", "a:7", "a:-1/3", last][label], to));
            System { initial: 0, states: 40, transitions: transitions.collect() }
        });
        options.distance = distance;
        // Floats only find where the lead drifts off, as it does under bisimulation.
        if distance == Distance::MaxLead {
            options.game = Game::BISIMULATION;
        }
        prop_assert_eq!(solution(&left, &right, &options).verify(), Ok(()));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Floats lose very small and very large numbers, or keep only a few of their bits.
    #[test]
    fn discounting_is_exact_at_the_ends_of_the_range_of_floats(
        steps in prop::collection::vec((0..3_usize, 0..8_usize, 0..3_usize), 3..9), lambda in 0..3_usize,
    ) {
        let small = |digits: &str, zeros| format!("0.{}{digits}", "0".repeat(zeros));
        let large = |digits: &str, zeros| format!("{digits}{}", "0".repeat(zeros));
        let weights = [
            "0".into(), "1".into(), large("1", 300), large("3", 99),
            small("1", 150), small("24", 323), small("26", 323), small("7", 323),
        ];
        let lambdas = [small("1", 330), small("24", 323), format!("0.{}", "9".repeat(300))];
        let lines = steps.iter().map(|&(from, weight, to)| format!("{from} -{}-> {to}\n", weights[weight]));
        let left = Lts::read(".txt", lines.collect::<String>().as_bytes())?;
        let mut options = Options::default();
        options.distance = Distance::Discounted;
        options.lambda = lambdas[lambda].parse()?;
        let right = Lts::read(".txt", b"s -0-> s")?;
        prop_assert_eq!(solve(&left, &right, &options)?.verify(), Ok(()));
    }
}
