//! The back ends for large systems, on seeded games that are too small to need them.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

use super::sweep::Sweep;
use super::{BackEnd, large, small};
use crate::game::{
    Distance, LabelDistance, Limit, Moves, Options, Play, Problem, Reduction, Scope, Side, Table,
};
use crate::lts::Lts;
use crate::play;
use crate::play::branching::BranchingPlay;
use crate::strategy::{self, Situation};
use crate::verify::{self, Extent};

fn optimal(problem: &Problem, strategy: &mut dyn strategy::Strategy) -> Result<Play, Limit> {
    play::optimal(Box::new(BranchingPlay::new(problem, strategy)))
}

fn system(labels: &'static [&'static str], size: usize) -> impl Strategy<Value = Lts> {
    let step = (select(labels), 0..size);
    let steps =
        prop_oneof![2 * size as u32 => prop::collection::vec(step, 1..4), 1 => Just(vec![])];
    prop::collection::vec(steps, size).prop_map(move |states| {
        let lines = states.iter().enumerate().flat_map(|(from, steps)| {
            steps.iter().map(move |(label, to)| format!("({from},{label},{to})\n"))
        });
        let lines = Vec::from_iter(lines);
        Lts::from_aut(&format!("des (0,{},{size})\n{}", lines.len(), lines.concat())).unwrap()
    })
}

fn options(distance: Distance) -> impl Strategy<Value = Options> {
    let choices = (
        "bisim|([23]-)?(ready-)?sim(-eq)?",
        "1/2|0\\.9|0\\.98|0\\.001",
        select(LabelDistance::ALL),
    );
    (choices, prop::bool::weighted(0.1)).prop_map(move |((game, lambda, labels), has_table)| {
        Options {
            distance,
            game: game.parse().unwrap(),
            lambda: lambda.parse().unwrap(),
            labels,
            table: Table::from_csv(if has_table { "a,b,3\na:1,a,inf" } else { "" }).unwrap(),
            weak: true,
            modal: true,
            ..Options::default()
        }
    })
}

fn runner(cases: u32) -> TestRunner {
    let rng_seed = RngSeed::Fixed(1);
    TestRunner::new(ProptestConfig {
        rng_seed,
        failure_persistence: None,
        cases,
        max_shrink_iters: 1000,
        ..Default::default()
    })
}

/// How many of a thousand games the sweeps decide. Each must be as the whole arena has it.
fn decided(distance: Distance, labels: &'static [&'static str]) -> usize {
    let count = Cell::new(0);
    let games = (system(labels, 6), system(labels, 6), options(distance));
    let outcome = runner(1000).run(&games, |(left, right, options)| {
        let given = Problem::new(&left, &right, &options)?;
        let listed = |side| given.moves(side).listed(given.budget()).unwrap().into_owned();
        let problem = given.on_quotients(Side::BOTH.map(|side| Moves::given(side, listed(side))));
        let start = given.start();
        let Some(mut swept) = Sweep::new(&problem).unwrap().solve(start) else { return Ok(()) };
        if !swept.extend_to(start)? {
            return Ok(());
        }
        count.set(count.get() + 1);

        let game = Reduction::new(&given, Scope::whole(&given))?;
        let mut whole = small::solve(game.clone())?;
        let value = swept.value(&Situation::at(start))?;
        let play = optimal(&given, swept.as_mut())?;
        let verdict = verify::branching(&given, Extent::Everywhere, whole.as_mut(), &value, &play);
        prop_assert_eq!(verdict, Ok(()));
        for at in game.positions.iter().map(|&position| Situation::at(position)) {
            if swept.extend_to(at.position)? {
                prop_assert_eq!(swept.value(&at)?, whole.value(&at)?);
            }
        }
        if !matches!(distance, Distance::LimitAverage | Distance::MaxLead) && value.is_finite() {
            prop_assert_eq!(play, optimal(&given, whole.as_mut())?);
        }
        Ok(())
    });
    outcome.unwrap();
    count.get()
}

const PLAIN: &[&str] = &["a", "a", "a:1", "a:1", "a:2", "a:2.000001", "a:-1", "a:1/3", "a:7", "b"];
const MIXED: &[&str] = &["a", "a:1", "a:2", "a:3", "?a", "?a:[0,2]", "a:[1,inf]", "tau", "?tau"];
const LEADS: &[&str] = &["a", "a:1", "a:1", "a:2", "?a:3", "a:-1/3", "a:0.0001", "tau"];

#[test]
fn the_point_wise_distance_is_that_of_the_whole_game() {
    assert_eq!([PLAIN, MIXED].map(|labels| decided(Distance::Pointwise, labels)), [1000; 2]);
}

#[test]
fn the_discounted_distance_is_that_of_the_whole_game() {
    for labels in [PLAIN, MIXED] {
        assert!(decided(Distance::Discounted, labels) > 200);
    }
}

#[test]
fn the_limit_average_is_that_of_the_whole_game() {
    for labels in [LEADS, MIXED] {
        assert!(decided(Distance::LimitAverage, labels) > 200);
    }
}

#[test]
fn a_drift_is_one_in_the_whole_game() {
    for labels in [PLAIN, LEADS] {
        assert!(decided(Distance::MaxLead, labels) > 200);
    }
}

/// The value that a sweep finds for the simulation game, unless it gives up.
fn swept_value(left: &str, right: &str, distance: Distance) -> Option<String> {
    let [left, right] = [left, right].map(|text| Lts::read(".txt", text.as_bytes()).unwrap());
    let options = Options { distance, game: "sim".parse().unwrap(), ..Options::default() };
    let problem = Problem::new(&left, &right, &options).unwrap();
    let mut swept = Sweep::new(&problem).unwrap().solve(problem.start())?;
    Some(swept.value(&Situation::at(problem.start())).unwrap().to_string())
}

/// With so many different weights, a score has room for only about 256 rounds.
#[test]
fn a_sweep_gives_up_on_a_weight_that_is_too_many_rounds_away() {
    let right = String::from_iter((0..255).map(|weight| format!("t -a:-{weight}-> t\n")));
    let value = |rounds: usize| {
        let chain = (0..rounds).map(|n| format!("{n} -a-> {}\n", n + 1));
        let last = (0..255).map(|weight| format!("{rounds} -a:{}-> end\n", 256 * weight));
        swept_value(&String::from_iter(chain.chain(last)), &right, Distance::Pointwise)
    };
    assert_eq!([100, 400].map(value), [Some("65024".into()), None]);
}

/// The floats look about a million rounds ahead, so they never see the dearer start pay off.
#[test]
fn a_sweep_gives_up_on_a_mean_that_its_floats_get_wrong() {
    let value = |start: u32| {
        let right = format!("t -a-> u -a:1-> u\nt -a:{start}-> v -a-> v");
        swept_value("s -a-> s", &right, Distance::LimitAverage)
    };
    assert_eq!([100, 16_000_000].map(value), [Some("0".into()), None]);
}

#[test]
fn a_sweep_tells_apart_more_labels_than_it_keeps() {
    let loops = |count: usize| {
        let lines = (0..count).map(|weight| format!("(0,a:{weight},0)\n"));
        Lts::from_aut(&format!("des (0,{count},1)\n{}", String::from_iter(lines))).unwrap()
    };
    let options = Options { distance: Distance::Pointwise, ..Options::default() };
    let problem = Problem::new(&loops(1000), &loops(2), &options).unwrap();
    let mut swept = Sweep::new(&problem).unwrap().solve(problem.start()).unwrap();
    assert_eq!(swept.value(&Situation::at(problem.start())).unwrap().to_string(), "998");
}

/// Most of the larger games in this test are swept.
#[test]
fn the_method_for_large_systems_holds_at_every_position() {
    const DENSE: &[&str] = &["a", "a:1", "a:2", "a:5"];
    const SPARSE: &[&str] = &["a", "a", "a:1", "a:1", "?a:2", "a:-1/2", "b"];
    for (labels, size, cases) in [(SPARSE, 6, 1000), (DENSE, 40, 24)] {
        let options = select(Distance::ALL).prop_flat_map(options);
        let games = (system(labels, size), system(labels, size), options);
        let outcome = runner(cases).run(&games, |(left, right, options)| {
            let problem = Problem::new(&left, &right, &Options { weak: false, ..options })?;
            let mut strategy =
                large::solve(&problem, vec![problem.start()], true, BackEnd::Cheaper);
            let value = strategy.value(&Situation::at(problem.start()))?;
            // Thousands of starts, each with its own bound on the lead, take too long to verify.
            let is_slow = size > 10 && problem.options.distance == Distance::MaxLead;
            let extent = if is_slow { Extent::FromTheStart } else { Extent::Everywhere };
            let play = optimal(&problem, strategy.as_mut())?;
            let verdict = verify::branching(&problem, extent, strategy.as_mut(), &value, &play);
            prop_assert_eq!(verdict, Ok(()));
            Ok(())
        });
        outcome.unwrap();
    }
}
