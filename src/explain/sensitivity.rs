//! What to change: the transitions on which a value rests, and how it follows one of their weights.

use std::cmp::Reverse;
use std::sync::Arc;

use dashu_base::Abs;
use dashu_ratio::RBig;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::calculation::rounds_that_count;
use super::moves::DrawnMove;
use super::number::Number;
use crate::comparison::{Solution, solve};
use crate::game::{LabelDistance, Limit, Move, Options, Problem, Round, Side};
use crate::index::Id;
use crate::lts::{Label, Lts, Modality};
use crate::number::Value;
use crate::solve::LAST_STAGE;

/// A plot goes on for this many steps beyond the weight and beyond the one that it meets.
const MARGIN: i32 = 3;
/// Each point is a game of its own, and may have this many positions.
const MAX_POSITIONS: usize = 20_000;

/// One number in the label of one transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    /// Its system.
    pub side: Side,
    /// The number of the transition.
    pub transition: usize,
    /// Which end of a range the number is, if the label has a range.
    pub end: Option<End>,
}

/// One end of a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum End {
    /// The least weight.
    Low,
    /// The greatest weight.
    High,
}

/// A transition that is taken in a round which makes the optimal play's utility more than 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Support {
    /// Its system.
    pub side: Side,
    /// Its number.
    pub transition: usize,
    /// Whether its round has a finite weight.
    pub is_answered: bool,
    /// The numbers that can be varied, with the one that matters most first. There are none if its
    /// round has no weights to compare.
    pub parameters: Vec<Parameter>,
}

/// The distance that results when a parameter is set to another number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The number that the parameter is set to.
    pub weight: Number,
    /// The whole label with that number in it.
    pub label: String,
    /// Whether it is the number that is there now.
    pub is_current: bool,
    /// The distance or its interval, or `None` if that game is too large.
    pub distance: Option<Number>,
}

/// The transitions on which the value rests, from the heaviest round to the lightest. In each round
/// the implementation's transition comes first: that is on the right, unless the left is to refine
/// it.
pub fn supports(solution: &mut Solution) -> Result<Vec<Support>, Limit> {
    let play = solution.play()?;
    let problem = solution.problem();
    let rounds = Vec::from_iter(play.stem.iter().chain(&play.cycle));
    let mut counting = rounds_that_count(&play, &problem.options);
    counting.sort_by_cached_key(|&index| Reverse(rounds[index].weight.abs()));

    let implementation = if problem.options.modal { Side::Left } else { Side::Right };
    let mut seen = FxHashSet::default();
    let mut supports = Vec::new();
    for round in counting.into_iter().map(|index| rounds[index]) {
        // Where no answer has a finite weight, the answer that the play shows is only the closest.
        let labels = comparable_labels(problem, round);
        let (is_comparable, is_answered) = (labels.is_some(), round.weight.is_finite());
        let first_end = labels.map(|labels| costlier_end(&labels, &problem.options));
        for side in [implementation, implementation.other()] {
            let counts = side == round.side || is_comparable || is_answered;
            let Some(transition) = visible(problem, round, side).filter(|_| counts) else {
                continue;
            };
            if seen.insert((side, transition)) {
                let label = label_of(problem, side, transition).filter(|_| is_comparable);
                let mut ends = label.map(|(_, label)| variable_ends(&label)).unwrap_or_default();
                ends.sort_by_key(|&end| end != first_end);
                let parameters = ends.into_iter().map(|end| Parameter { side, transition, end });
                supports.push(Support {
                    side,
                    transition,
                    is_answered,
                    parameters: parameters.collect(),
                });
            }
        }
    }
    Ok(supports)
}

/// The distance for evenly spaced numbers of a `parameter`. They include its present number and the
/// one that it meets in the optimal play. There are none if the systems have no such parameter.
pub fn samples(solution: &mut Solution, parameter: Parameter) -> Result<Vec<Sample>, Limit> {
    let Parameter { side, transition, end } = parameter;
    let play = solution.play()?;
    let problem = solution.problem();
    let Some((modality, label)) = label_of(problem, side, transition) else {
        return Ok(Vec::new());
    };
    let exists = variable_ends(&label).contains(&end);
    let Some(present) = number_at(&label, end).filter(|_| exists) else { return Ok(Vec::new()) };

    let rounds = play.stem.iter().chain(&play.cycle);
    let taking = rounds.filter(|round| visible(problem, round, side) == Some(transition));
    let opposite = taking.rev().max_by_key(|round| round.weight.abs()).and_then(|round| {
        let [_, other] = side.orient(comparable_labels(problem, round)?);
        let nearest = other.ends().into_iter().flatten().min_by_key(|&y| (y - present).abs());
        end.and_then(|_| number_at(&other, end)).or(nearest).cloned()
    });

    let max_positions = problem.options.max_positions.min(MAX_POSITIONS);
    let options = Options { max_positions, ..problem.options.clone() };
    let mut samples = Vec::new();
    let mut is_too_large = false;
    for weight in grid(present, opposite.as_ref().unwrap_or(present)) {
        let Some(text) = spelled(modality, &label, end, &weight) else { continue };
        let is_current = weight == *present;
        let mut distance = None;
        if !is_too_large {
            distance = value_with(problem, &options, parameter, &text);
            is_too_large = distance.is_none();
        }
        samples.push(Sample {
            weight: Number::new(&Value::of(weight)),
            label: text,
            is_current,
            distance,
        });
    }
    Ok(samples)
}

fn value_with(problem: &Problem, options: &Options, at: Parameter, label: &str) -> Option<Number> {
    let mut systems = <[Lts; 2]>::clone(&problem.systems);
    let changed = &mut systems[at.side.index()];
    let id = Arc::make_mut(&mut changed.labels).push(label.parse().ok()?);
    changed.edges[Id::new(at.transition)].label = id;
    let [left, right] = &systems;
    let mut solution = solve(left, right, options).ok()?;
    solution.tighten(LAST_STAGE);
    Some(Number::between(solution.ends()))
}

/// Rising numbers that include `one` and `other`, in whole steps if a few whole steps join the two.
fn grid(one: &RBig, other: &RBig) -> impl Iterator<Item = RBig> {
    let gap = (one - other).abs();
    let divides = |&parts: &i32| (&gap / RBig::from(parts)).is_int();
    let (parts, step) = match [4, 5, 3, 2].into_iter().find(divides) {
        _ if gap.is_zero() || gap.is_one() => (2, RBig::ONE),
        Some(parts) => (parts, &gap / RBig::from(parts)),
        None => (4, &gap / RBig::from(4)),
    };
    let least = one.min(other).clone();
    (-MARGIN..=parts + MARGIN).map(move |steps| &least + &step * RBig::from(steps))
}

/// The transition whose label the move on `side` has.
fn visible(problem: &Problem, round: &Round, side: Side) -> Option<usize> {
    let id = Move::Take { side, transition: round.transition(side)? };
    DrawnMove::in_problem(problem, id, round.weak_move(side)).visible
}

fn label_of(problem: &Problem, side: Side, transition: usize) -> Option<(Modality, Label)> {
    let written = problem.system(side).transition(transition)?.label;
    let (modality, label) = problem.options.read(written);
    Some((modality, label.into_owned()))
}

/// The left and the right label of a round, if they have the same action.
fn comparable_labels(problem: &Problem, round: &Round) -> Option<[Label; 2]> {
    let label = |side| Some(label_of(problem, side, visible(problem, round, side)?)?.1);
    Some([label(Side::Left)?, label(Side::Right)?]).filter(|[a, b]| a.action() == b.action())
}

/// The end at which the left range sticks out further, as far as the `options` charge for that.
fn costlier_end([left, right]: &[Label; 2], options: &Options) -> End {
    let [below, above] = LabelDistance::overhangs(left, right);
    let is_excess =
        options.distance.uses_label_distance() && options.labels == LabelDistance::Excess;
    if is_excess || above > below { End::High } else { End::Low }
}

fn variable_ends(label: &Label) -> Vec<Option<End>> {
    let ends = if label.has_range() { vec![Some(End::Low), Some(End::High)] } else { vec![None] };
    ends.into_iter().filter(|&end| number_at(label, end).is_some()).collect()
}

fn number_at(label: &Label, end: Option<End>) -> Option<&RBig> {
    label.ends()[usize::from(end == Some(End::High))]
}

/// The `label` with another number at this `end`, unless that leaves its range empty.
fn spelled(modality: Modality, label: &Label, end: Option<End>, number: &RBig) -> Option<String> {
    let text = |number: &RBig| {
        let value = Value::of(number.clone());
        let numeral = Number::new(&value).numeral().replace('−', "-");
        if numeral.starts_with('≈') { value.to_string() } else { numeral }
    };
    let [low, high] = label.ends();
    let range = |low: Option<&RBig>, high: Option<&RBig>| {
        let is_empty = low.zip(high).is_some_and(|(low, high)| low > high);
        let [low, high] = [low.map_or("-inf".into(), text), high.map_or("inf".into(), text)];
        (!is_empty).then(|| format!("[{low}, {high}]"))
    };
    let weight = match end {
        None => text(number),
        Some(End::Low) => range(Some(number), high)?,
        Some(End::High) => range(low, Some(number))?,
    };
    let mark = if modality == Modality::May { "?" } else { "" };
    let colon = if label.action().is_empty() { "" } else { ":" };
    Some(format!("{mark}{}{colon}{weight}", label.action()))
}
