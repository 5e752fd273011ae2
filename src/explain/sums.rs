//! The subset construction with sums, along the witness of a linear game whose weights add up.

use std::collections::BTreeSet;

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::number::Number;
use super::subsets::SubsetStep;
use crate::comparison::Solution;
use crate::game::{Distance, Play, Tally};
use crate::index::Id;
use crate::lts::StateId;
use crate::number::Value;

/// Only this many rounds are listed, because nobody reads on for longer.
const MAX_ROUNDS: usize = 12;
/// The list also ends where the minimizer can have more than this many different leads.
const MAX_ANSWERS: usize = 1000;

/// A step before each path of the `witness` and after each challenge, and whether the steps cover
/// its stem and one lap. Each of the minimizer's states has the least sum that leads there. Under
/// the maximum lead it has each lead that has stayed within that of the witness.
pub fn sum_steps(solution: &Solution, witness: &Play) -> (Vec<SubsetStep>, bool) {
    let problem = solution.problem();
    let is_lead = problem.options.distance == Distance::MaxLead;
    let utility = Tally::of_play(witness, &problem.options);
    let mut tally = Tally::new(&problem.options);
    let mut all = Vec::new();
    let mut played = problem.start().states();
    let mut path = None;
    let mut answers = BTreeSet::new();
    for (index, round) in witness.stem.iter().chain(&witness.cycle).enumerate() {
        if index == MAX_ROUNDS || answers.len() > MAX_ANSWERS {
            return (all, false);
        }
        let side = round.side;
        let [hers, his] = side.orient(played);
        let [own, other] = [side, side.other()].map(|side| problem.moves(side));
        if std::mem::replace(&mut path, round.path) != round.path {
            answers = BTreeSet::from_iter(tally.sum().finite().map(|sum| (his, sum.clone())));
            let (his, sums) = least_first(&answers);
            all.push(SubsetStep {
                side,
                challenge: None,
                weak_move: None,
                hers: hers.index(),
                his,
                sums,
            });
        }
        let mut challenges = own.challenges(hers);
        let Some(step) = challenges.find(|step| step.number as usize == round.challenge) else {
            break;
        };
        let mut after = Vec::new();
        for (state, sum) in &answers {
            for answer in other.answers(*state, step.letter) {
                let weight = problem.weights.between(side.orient([step.letter, answer.letter]));
                let sum = tally.term(&weight).plus(&Value::of(sum.clone()));
                let counts = !is_lead || sum.abs() <= utility;
                after.extend(sum.finite().filter(|_| counts).map(|sum| (answer.to, sum.clone())));
            }
        }
        after.sort();
        if !is_lead {
            after.dedup_by_key(|(state, _)| *state);
        }
        answers = BTreeSet::from_iter(after);
        let (states, sums) = least_first(&answers);
        all.push(SubsetStep {
            side,
            challenge: Some(round.challenge),
            weak_move: round.weak_move(side).cloned(),
            hers: step.to.index(),
            his: states,
            sums,
        });
        tally.record(&round.weight);
        let mut made = other.answers(his, step.letter);
        if let Some(answer) = made.find(|answer| Some(answer.number as usize) == round.answer) {
            played = side.orient([step.to, answer.to]);
        }
    }
    (all, true)
}

/// The sentence that tells why a distance has only an interval.
pub fn why_between(distance: Distance) -> &'static str {
    match distance {
        Distance::Discounted => {
            "No method is known that finds every discounted linear distance, and the search stopped before the ends met."
        }
        Distance::LimitAverage => {
            "No method can find every limit-average linear distance, and the search stopped before the ends met."
        }
        _ => {
            "There can be endlessly many leads to try, and the search stopped before the ends met."
        }
    }
}

fn least_first(answers: &BTreeSet<(StateId, RBig)>) -> (Vec<usize>, Vec<Number>) {
    let mut answers = Vec::from_iter(answers);
    answers.sort_by_cached_key(|(_, sum)| sum.clone().abs());
    let readable = |(state, sum): &(StateId, RBig)| {
        (state.index(), Number::for_reading(&Value::of(sum.clone())))
    };
    answers.into_iter().map(readable).unzip()
}
