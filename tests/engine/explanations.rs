//! What the page says about a game is true of it, on seeded random systems.

use std::collections::BTreeMap;

use ltsdist::unstable::explain::{self, Number, SubsetMove};
use ltsdist::unstable::game::Player;
use ltsdist::unstable::solve::Event;
use ltsdist::{Distance, Options, Value};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{
    System, assert_often, check_play, check_verdict, exact, linear_options, options, seeded,
    solution, system, value,
};

/// A system with few labels, so that many pairs are similar and the others differ only deep down.
fn plain_system() -> impl Strategy<Value = System> {
    system(4).prop_map(|system| system.relabelled(|label| if label == "a:2" { "b" } else { "a" }))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_sequence_of_moves_beats_the_computer(
        left in system(4), right in system(4), options in options(),
        person in select(vec![Player::Maximizer, Player::Minimizer]),
        picks in prop::collection::vec(any::<Index>(), 40),
    ) {
        let mut solution = solution(&left, &right, &options);
        let value = solution.value().clone();
        let mut contest = solution.contest(&[], &[person])?;
        let mut worth = value.clone();
        for pick in picks {
            if contest.choices.is_empty() {
                break;
            }
            let choice = pick.get(&contest.choices).clone();
            let index = contest.moves.len();
            contest.moves.push(choice.step);
            contest = solution.contest(&contest.moves, &[person])?;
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
        let contest = solution.contest(&[], &[])?;
        prop_assert_eq!(contest.utility.as_ref(), Some(solution.value()));
    }



    #[test]
    fn each_pair_has_the_value_of_a_game_that_starts_there(
        left in system(3), right in system(3), options in options(),
    ) {
        let rows = explain::pairs(&left.lts(), &right.lts(), &options, 9)?;
        prop_assert_eq!((rows.len(), rows[0].len()), (left.states, right.states));
        for (l, r) in (0..left.states).flat_map(|l| (0..right.states).map(move |r| (l, r))) {
            let (left, right) = (System { initial: l, ..left.clone() }, System { initial: r, ..right.clone() });
            prop_assert_eq!(&rows[l][r][..], vec![value(&left, &right, &options); 2]);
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
fn a_formula_or_a_relation_bears_out_each_discrete_verdict() {
    assert_often((plain_system(), plain_system(), options()), |(left, right, mut options)| {
        options.distance = Distance::Discrete;
        let mut solution = solution(&left, &right, &options);
        check_verdict(&mut solution, [&left, &right]);
        // A formula is the usual outcome, so it is the relations that are counted.
        Ok(solution.value().is_finite())
    });
}

#[test]
fn no_set_of_the_whole_subset_construction_is_empty() {
    let inputs = (system(3), system(3), linear_options(), "trace(-eq)?");
    assert_often(inputs, |(left, right, mut options, game)| {
        options.game = game.parse()?;
        let moves = explain::all_subsets(&solution(&left, &right, &options)).unwrap_or_default();
        for SubsetMove { challenge, his } in &moves {
            prop_assert!(!his[1].is_empty());
            let side = challenge.id.side();
            let is_next = |next: &&SubsetMove| {
                (next.challenge.id.side(), next.challenge.from) == (side, challenge.to)
                    && next.his[0] == his[1]
            };
            let expected = side.pick(&left, &right).successors(challenge.to).count();
            prop_assert_eq!(moves.iter().filter(is_next).count(), expected);
        }
        Ok(!moves.is_empty())
    });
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
