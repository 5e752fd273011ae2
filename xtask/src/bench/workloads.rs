//! The pairs of systems that the benchmark compares. Each is the same on every run.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// A source, a label and a target.
type Transition = (usize, String, usize);

/// The `.aut` texts of a left and a right system.
pub type Pair = [String; 2];

/// Two unrelated systems with one action.
pub fn random(states: usize) -> Pair {
    let mut dice = Dice::default();
    let [left, right] = [(); 2].map(|()| labelled(&draw(states, &["a"], &mut dice), |_| 0));
    pair(0, &left, &right, &mut dice)
}

/// A system against itself, with each weight moved by up to 2.
pub fn jitter(states: usize) -> Pair {
    let mut dice = Dice::default();
    let steps = draw(states, &ACTIONS, &mut dice);
    let moved = labelled(&steps, |_| dice.below(5) as i64 - 2);
    pair(0, &labelled(&steps, |_| 0), &moved, &mut dice)
}

/// A system against itself, with each state's clock shifted by up to 20.
pub fn skew(states: usize) -> Pair {
    let mut dice = Dice::default();
    let steps = draw(states, &ACTIONS, &mut dice);
    let clock = Vec::from_iter((0..states).map(|_| dice.below(21) as i64));
    let shifted = labelled(&steps, |step| clock[step.to] - clock[step.from]);
    pair(0, &labelled(&steps, |_| 0), &shifted, &mut dice)
}

/// Two chains that differ only in the weight of the loop at their end.
pub fn chain(states: usize) -> Pair {
    let [left, right] = ["a:3", "a:1"].map(|last| {
        let links = (1..states).map(|to| (to - 1, "a".to_owned(), to));
        Vec::from_iter(links.chain([(states - 1, last.to_owned(), states - 1)]))
    });
    pair(0, &left, &right, &mut Dice::default())
}

/// The system in an `.aut` file against a copy, and against one with a transition redirected.
pub fn copy_and_mutant(file: &Path) -> Result<[Pair; 2]> {
    let text = fs::read_to_string(file)?;
    let (initial, original) = parse(&text).with_context(|| format!("bad {}", file.display()))?;
    let mut dice = Dice::default();
    let mut mutant = original.clone();
    mutant[dice.below(original.len())].2 = original[dice.below(original.len())].2;
    Ok([&original, &mutant].map(|right| pair(initial, &original, right, &mut dice)))
}

const ACTIONS: [&str; 4] = ["a", "b", "c", "d"];

struct Step {
    from: usize,
    action: &'static str,
    weight: i64,
    to: usize,
}

/// Three transitions a state, with weights from 0 to 100. The first ones form a ring.
fn draw(states: usize, actions: &[&'static str], dice: &mut Dice) -> Vec<Step> {
    let steps = (0..3 * states).map(|number| Step {
        from: number / 3,
        action: actions[dice.below(actions.len())],
        weight: dice.below(101) as i64,
        to: if number % 3 == 0 { (number / 3 + 1) % states } else { dice.below(states) },
    });
    steps.collect()
}

fn labelled(steps: &[Step], mut shift: impl FnMut(&Step) -> i64) -> Vec<Transition> {
    let transition = |s: &Step| (s.from, format!("{}:{}", s.action, s.weight + shift(s)), s.to);
    steps.iter().map(transition).collect()
}

/// The right system's states get new numbers, so that equal numbers give nothing away.
fn pair(initial: usize, left: &[Transition], right: &[Transition], dice: &mut Dice) -> Pair {
    let count = 1 + left.iter().fold(initial, |last, (from, _, to)| last.max(*from).max(*to));
    let mut numbers = Vec::from_iter(0..count);
    let left = write(initial, left, &numbers);
    for last in 1..count {
        numbers.swap(last, dice.below(last + 1));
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
    Some((initial, Vec::from_iter(lines))).filter(|(_, transitions)| !transitions.is_empty())
}

/// Knuth's 64-bit linear congruential generator.
#[derive(Default)]
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005);
        self.0 = self.0.wrapping_add(1_442_695_040_888_963_407);
        (((self.0 >> 32) * bound as u64) >> 32) as usize
    }
}
