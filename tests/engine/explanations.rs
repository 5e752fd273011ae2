//! What the page says about a game is true of it, on seeded random systems.

use std::collections::BTreeMap;

use ltsdist::unstable::comparison;
use ltsdist::unstable::explain::{self, Formula, Number};
use ltsdist::unstable::game::{Phase, Player};
use ltsdist::unstable::solve::Event;
use ltsdist::{Distance, Label, Lts, Options, Side, Value};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{
    System, check_play, exact, linear_options, options, seeded, solution, system,
};

fn successors(system: &Lts, state: usize) -> impl Iterator<Item = (&Label, usize)> {
    let all = (0..).map_while(|number| system.transition(number));
    all.filter(move |step| step.from == state).map(|step| (step.label, step.to))
}

fn holds(formula: &Formula, system: &Lts, state: usize) -> bool {
    let Formula { label, parts, .. } = formula;
    let mut targets = successors(system, state).filter(|step| step.0 == label).map(|step| step.1);
    if formula.is_diamond {
        targets.any(|to| parts.iter().all(|part| holds(part, system, to)))
    } else {
        targets.all(|to| parts.iter().any(|part| holds(part, system, to)))
    }
}

/// Few labels, so that many pairs are similar and the others differ only deep down.
fn plain_system() -> impl Strategy<Value = System> {
    system(4).prop_map(|mut system| {
        system.transitions.iter_mut().for_each(|t| t.1 = if t.1 == "a:2" { "b" } else { "a" });
        system
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_sequence_of_moves_beats_the_computer(
        left in system(4), right in system(4), options in options(),
        person in select(vec![Player::Maximizer, Player::Minimizer]),
        picks in prop::collection::vec(any::<Index>(), 40),
    ) {
        let mut solution = solution(&left, &right, &options);
        let value = solution.value().clone();
        let mut contest = comparison::contest(&mut solution, &[], &[person])?;
        let mut worth = value.clone();
        for pick in picks {
            if contest.choices.is_empty() {
                break;
            }
            let choice = pick.get(&contest.choices).clone();
            let index = contest.moves.len();
            contest.moves.push(choice.step);
            contest = comparison::contest(&mut solution, &contest.moves, &[person])?;
            let cost = contest.mistakes.iter().find(|m| m.index == index).map(|m| exact(&m.cost()));
            let (high, low) = if person == Player::Maximizer { (&worth, &choice.worth) } else { (&choice.worth, &worth) };
            prop_assert!(high >= low);
            let loss = exact(high).zip(exact(low)).map(|(high, low)| high - low);
            prop_assert_eq!(cost, (high != low).then_some(loss));
            worth = choice.worth;
        }
        prop_assert!(contest.mistakes.iter().all(|mistake| mistake.player == person));
        if let Some(utility) = contest.utility {
            check_play([&left.lts(), &right.lts()], &options, &contest.play, &utility);
            let is_no_gain = if person == Player::Maximizer { utility <= worth } else { utility >= worth };
            prop_assert!(is_no_gain, "{person:?} got {utility} where {worth} was optimal");
        }
    }

    #[test]
    fn the_computer_against_itself_gets_the_value(
        left in system(5), right in system(5), options in options(),
    ) {
        let mut solution = solution(&left, &right, &options);
        let contest = comparison::contest(&mut solution, &[], &[])?;
        prop_assert_eq!(contest.utility.as_ref(), Some(solution.value()));
    }

    #[test]
    fn a_formula_or_a_relation_bears_out_each_discrete_verdict(
        left in plain_system(), right in plain_system(), mut options in options(),
    ) {
        options.distance = Distance::Discrete;
        let mut solution = solution(&left, &right, &options);
        let systems = [left.lts(), right.lts()];
        if !solution.value().is_finite() {
            let formula = explain::formula(&mut solution).unwrap();
            prop_assert!(holds(&formula, &systems[0], 0) && !holds(&formula, &systems[1], 0), "{formula}");
            return Ok(());
        }
        let relations = explain::relations(&mut solution)?;
        prop_assert!(!relations.is_empty() && relations[0].pairs.contains(&[0, 0]));
        for relation in relations {
            let sides = Side::BOTH.into_iter().filter(|&candidate| match relation.phase {
                Phase::On { side, .. } => side == candidate,
                _ => true,
            });
            for (side, pair) in sides.flat_map(|side| relation.pairs.iter().map(move |pair| (side, pair))) {
                let (own, other) = side.pick((0, 1), (1, 0));
                for (label, to) in successors(&systems[own], pair[own]) {
                    let mut answers = successors(&systems[other], pair[other]);
                    let stays = |next| relation.pairs.contains(&side.pick([to, next], [next, to]));
                    prop_assert!(answers.any(|(answer, next)| answer == label && stays(next)));
                }
            }
        }
    }

    #[test]
    fn no_set_of_the_whole_subset_construction_is_empty(
        left in system(3), right in system(3), mut options in linear_options(), game in "trace(-eq)?",
    ) {
        options.game = game.parse()?;
        let moves = explain::all_subsets(&solution(&left, &right, &options)).unwrap_or_default();
        for one in &moves {
            prop_assert!(!one.his[1].is_empty());
            let side = one.challenge.id.side;
            let is_next = |other: &&explain::SubsetMove| {
                other.challenge.id.side == side && other.challenge.from == one.challenge.to && other.his[0] == one.his[1]
            };
            let expected = successors(&side.pick(&left, &right).lts(), one.challenge.to).count();
            prop_assert_eq!(moves.iter().filter(is_next).count(), expected);
        }
    }

    #[test]
    fn the_plain_route_of_the_first_download_plays_the_same_or_declines(
        left in system(4), right in system(4), options in prop_oneof![options(), linear_options()],
    ) {
        let plain = comparison::compare_plain(&left.lts(), &right.lts(), &options)?;
        prop_assert_eq!(plain.is_none(), options.game.is_linear() || options.distance == Distance::MaxLead);
        if let Some(mut plain) = plain {
            let mut whole = ltsdist::compare(&left.lts(), &right.lts(), &options)?;
            prop_assert_eq!(plain.finding(), whole.finding());
            prop_assert_eq!(plain.play()?, whole.play()?);
        }
    }

    #[test]
    fn each_pair_has_the_value_of_a_game_that_starts_there(
        left in system(3), right in system(3), options in options(),
    ) {
        let rows = explain::pairs(&left.lts(), &right.lts(), &options, 9)?;
        prop_assert_eq!((rows.len(), rows[0].len()), (left.states, right.states));
        for (l, r) in (0..left.states).flat_map(|l| (0..right.states).map(move |r| (l, r))) {
            let (left, right) = (System { initial: l, ..left.clone() }, System { initial: r, ..right.clone() });
            prop_assert_eq!(&rows[l][r], &solution(&left, &right, &options).value().clone());
        }
    }

    #[test]
    fn the_solvers_steps_end_in_the_values_of_the_graph(
        left in system(3), right in system(3), options in options(),
    ) {
        prop_assume!(options.distance != Distance::Discounted || options.lambda.to_string() != "0");
        let mut solution = solution(&left, &right, &options);
        let mut found = BTreeMap::new();
        for step in explain::steps(&solution)?.unwrap() {
            match step.event {
                Event::BoundHolds(_, least) => drop(found.insert(0, least)),
                Event::BoundFails(..) => {}
                _ => found.extend(step.findings),
            }
        }
        let graph = explain::graph(&mut solution, 0, &Vec::from_iter(0..999), &[])?;
        for node in graph.positions {
            let is_searched = options.distance != Distance::MaxLead || node.id == 0 || !node.value.is_finite();
            let zero = Number::new(&Value::ZERO);
            prop_assert!(!is_searched || *found.get(&node.id).unwrap_or(&zero) == node.value);
            let optimal = node.challenges.iter().filter(|challenge| challenge.is_optimal);
            prop_assert!(optimal.map(|c| &c.value).eq(node.challenges.first().map(|_| &node.value)));
        }
    }
}

#[test]
fn a_formula_reads_as_in_a_textbook() {
    let late =
        System { initial: 0, states: 3, transitions: vec![(0, "a", 1), (1, "b", 2), (1, "c", 2)] };
    let transitions = vec![(0, "a", 1), (0, "a", 2), (1, "b", 3), (2, "c", 3)];
    let early = System { initial: 0, states: 4, transitions };
    let mut options = Options::default();
    options.distance = Distance::Discrete;
    let told = |l, r| explain::formula(&mut solution(l, r, &options)).unwrap().to_string();
    assert_eq!(told(&late, &early), "⟨a⟩(⟨c⟩tt ∧ ⟨b⟩tt)");
    assert_eq!(told(&early, &late), "⟨a⟩[c]ff");
}
