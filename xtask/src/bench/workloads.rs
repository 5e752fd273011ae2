//! The pairs of systems that the benchmark compares. Each is the same on every run.

use std::fs;
use std::path::Path;

use crate::random::Random;

use anyhow::{Context, Result};

/// A source, a label and a target.
type Transition = (usize, String, usize);

/// The texts of a left and a right system.
pub type Pair = [String; 2];

/// Two unrelated systems with one action.
pub fn random(states: usize) -> Pair {
    loose(states, [false, false])
}

/// Two unrelated systems, where each side that `is_loose` has a third of its transitions optional,
/// and their weights widened by 10 each way.
pub fn loose(states: usize, is_loose: [bool; 2]) -> Pair {
    let mut random = Random::default();
    let mut dice = Random::default();
    let [left, right] = is_loose.map(|is_loose| {
        let steps = random_steps(states, &["a"], &mut random);
        let mut transitions = labelled(&steps, |_| 0);
        for (Step { action, weight, .. }, (_, label, _)) in steps.iter().zip(&mut transitions) {
            if is_loose && dice.below(3) == 0 {
                *label = format!("?{action}:[{},{}]", weight - 10, weight + 10);
            }
        }
        transitions
    });
    pair(0, &left, &right, &mut random)
}

/// A system against itself, with each weight moved by up to 2.
pub fn jitter(states: usize) -> Pair {
    let mut random = Random::default();
    let steps = random_steps(states, &ACTIONS, &mut random);
    let moved = labelled(&steps, |_| random.below(5) as i64 - 2);
    pair(0, &labelled(&steps, |_| 0), &moved, &mut random)
}

/// A system against itself, with each state's clock shifted by up to 20.
pub fn skew(states: usize) -> Pair {
    let mut random = Random::default();
    let steps = random_steps(states, &ACTIONS, &mut random);
    let clock = Vec::from_iter((0..states).map(|_| random.below(21) as i64));
    let shifted = labelled(&steps, |step| clock[step.to] - clock[step.from]);
    pair(0, &labelled(&steps, |_| 0), &shifted, &mut random)
}

/// Two chains that differ only in the weight of the loop at their end.
pub fn chain(states: usize) -> Pair {
    with_last_loops(states, path(states, "a"))
}

/// Two chains of silent steps that differ only in the weight of the loop at their end.
pub fn silent_chain(states: usize) -> Pair {
    with_last_loops(states, path(states, "tau"))
}

/// Two silent chains, each with one more silent step back to its start.
pub fn silent_cycle(states: usize) -> Pair {
    let mut cycle = path(states, "tau");
    cycle.push((states - 1, "tau".to_owned(), 0));
    with_last_loops(states, cycle)
}

/// Peterson's algorithm, against a specification whose critical sections take a little longer.
pub fn peterson_and_specification() -> Pair {
    let specification = "Free = enter1.exit1:4.Free + enter2.exit2:6.Free;";
    [PETERSON.to_owned(), specification.to_owned()]
}

/// Peterson's algorithm, against itself with those longer critical sections.
pub fn peterson_and_slower() -> Pair {
    let slower = PETERSON.replace("exit1:3", "exit1:4").replace("exit2:5", "exit2:6");
    [PETERSON.to_owned(), slower]
}

/// The system in an `.aut` file against a copy, and against one with a transition redirected.
pub fn copy_and_mutant(file: &Path) -> Result<[Pair; 2]> {
    let text = fs::read_to_string(file)?;
    let (initial, original) = parse(&text).with_context(|| format!("bad {}", file.display()))?;
    let mut random = Random::default();
    let mut mutant = original.clone();
    mutant[random.below(original.len())].2 = original[random.below(original.len())].2;
    Ok([&original, &mutant].map(|right| pair(initial, &original, right, &mut random)))
}

const PETERSON: &str = include_str!("../../../benches/peterson.ccs");
const ACTIONS: [&str; 4] = ["a", "b", "c", "d"];

struct Step {
    from: usize,
    action: &'static str,
    weight: i64,
    to: usize,
}

fn path(states: usize, label: &str) -> Vec<Transition> {
    (1..states).map(|to| (to - 1, label.to_owned(), to)).collect()
}

fn with_last_loops(states: usize, shared: Vec<Transition>) -> Pair {
    let [left, right] = ["a:3", "a:1"].map(|label| {
        let mut transitions = shared.clone();
        transitions.push((states - 1, label.to_owned(), states - 1));
        transitions
    });
    pair(0, &left, &right, &mut Random::default())
}

/// Three transitions a state, with weights from 0 to 100. The first ones form a ring.
fn random_steps(states: usize, actions: &[&'static str], random: &mut Random) -> Vec<Step> {
    let steps = (0..3 * states).map(|number| Step {
        from: number / 3,
        action: actions[random.below(actions.len())],
        weight: random.below(101) as i64,
        to: if number % 3 == 0 { (number / 3 + 1) % states } else { random.below(states) },
    });
    steps.collect()
}

fn labelled(steps: &[Step], mut shift: impl FnMut(&Step) -> i64) -> Vec<Transition> {
    let transition = |step: &Step| {
        let label = format!("{}:{}", step.action, step.weight + shift(step));
        (step.from, label, step.to)
    };
    steps.iter().map(transition).collect()
}

/// The right system's states get new numbers, so that equal numbers give nothing away.
fn pair(initial: usize, left: &[Transition], right: &[Transition], random: &mut Random) -> Pair {
    let count = 1 + left.iter().fold(initial, |last, (from, _, to)| last.max(*from).max(*to));
    let mut numbers = Vec::from_iter(0..count);
    let left = write(initial, left, &numbers);
    for last in 1..count {
        numbers.swap(last, random.below(last + 1));
    }
    [left, write(initial, right, &numbers)]
}

fn write(initial: usize, transitions: &[Transition], numbers: &[usize]) -> String {
    let mut text = format!("des ({},{},{})\n", numbers[initial], transitions.len(), numbers.len());
    for (from, label, to) in transitions {
        text += &format!("({},\"{label}\",{})\n", numbers[*from], numbers[*to]);
    }
    text
}

/// The initial state and the transitions, of which there must be some.
fn parse(text: &str) -> Option<(usize, Vec<Transition>)> {
    let mut lines = text.lines().filter_map(|line| {
        let (first, rest) = line.split_once('(')?.1.split_once(',')?;
        let (label, last) = rest.rsplit_once(')')?.0.rsplit_once(',')?;
        let label = label.trim().trim_matches('"').to_owned();
        Some((first.trim().parse().ok()?, label, last.trim().parse().ok()?))
    });
    let (initial, ..) = lines.next()?;
    let transitions = Vec::from_iter(lines);
    (!transitions.is_empty()).then_some((initial, transitions))
}
