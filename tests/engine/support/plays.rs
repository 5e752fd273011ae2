//! Checks of a play that rely on the definitions alone, and on nothing in the engine.

use std::collections::BTreeSet;

use dashu_base::Abs;
use dashu_ratio::RBig;
use ltsdist::{Distance, Lts, Options, Play, Round, Side, Transition, Value, WeakMove};

/// A value as a fraction, or `None` for ∞.
pub fn exact(value: &impl ToString) -> Option<RBig> {
    let text = value.to_string();
    (text != "inf").then(|| text.parse().expect("a fraction"))
}

/// The utility of the weights `stem` and then `cycle` forever, or `None` for ∞.
pub fn utility(options: &Options, stem: &[Value], cycle: &[Value]) -> Option<RBig> {
    let lambda = exact(&options.lambda)?;
    let all = || stem.iter().chain(cycle).map(exact);
    match options.distance {
        Distance::Cantor => {
            let first = all().position(|weight| weight != Some(RBig::ZERO));
            return Some(first.map_or(RBig::ZERO, |round| RBig::ONE / RBig::from(round + 1)));
        }
        Distance::Discounted if lambda.is_zero() => {
            return all().next().unwrap_or(Some(RBig::ZERO));
        }
        _ => {}
    }
    let weights: Vec<RBig> = all().collect::<Option<_>>()?;
    let (stem, cycle) = weights.split_at(stem.len());
    let sum = |weights: &[RBig]| weights.iter().fold(RBig::ZERO, |sum, weight| sum + weight);
    let discounted =
        |weights: &[RBig], rest| weights.iter().rfold(rest, |rest, w| w + &lambda * rest);
    Some(match options.distance {
        Distance::Discounted if cycle.is_empty() => discounted(stem, RBig::ZERO),
        Distance::Discounted => {
            let laps = RBig::ONE - lambda.pow(cycle.len() as isize);
            discounted(stem, discounted(cycle, RBig::ZERO) / laps)
        }
        Distance::LimitAverage => sum(cycle) / RBig::from(cycle.len().max(1)),
        Distance::MaxLead if !sum(cycle).is_zero() => return None,
        Distance::MaxLead => {
            let leads = weights.iter().scan(RBig::ZERO, |lead, weight| {
                *lead += weight;
                Some(lead.clone().abs())
            });
            leads.max().unwrap_or_default()
        }
        _ => weights.into_iter().max().unwrap_or_default(),
    })
}

/// Asserts that `play` follows the transitions and the rules, and that it is worth `value`.
pub fn check_play(systems: [&Lts; 2], options: &Options, play: &Play, value: &Value) {
    let weights = |rounds: &[Round]| rounds.iter().map(|r| r.weight.clone()).collect::<Vec<_>>();
    assert_eq!(utility(options, &weights(&play.stem), &weights(&play.cycle)), exact(value));

    let game = options.game.to_string();
    let mut states = systems.map(Lts::initial);
    let mut side = (!game.ends_with("-eq")).then_some(Side::Left);
    let mut switches = options.game.depth().map_or(u32::MAX, |depth| depth - 1);
    let mut is_over = false;
    let mut path = Some(0);
    for round in play.rounds().take(play.stem.len() + 2 * play.cycle.len()) {
        assert!(!is_over, "the play goes on after its end");
        let mut switched = side.replace(round.side) == Some(round.side.other());
        assert_eq!(round.path.is_some(), options.game.is_linear());
        if options.game.is_linear() {
            let is_new_path = std::mem::replace(&mut path, round.path) != round.path;
            assert!(
                !switched
                    || is_new_path
                    || play.rounds().take(1).any(|first| std::ptr::eq(round, first))
            );
            switched |= is_new_path;
        }
        assert_eq!(round.ready, switched && switches == 0);
        assert!(!round.ready || game.contains("ready"));
        switches = switches.saturating_sub(switched.into());
        for ((side, system), state) in Side::BOTH.into_iter().zip(systems).zip(&mut states) {
            assert_eq!(
                round.weak_move(side).is_some(),
                options.is_weak() && round.transition(side).is_some()
            );
            let Some(number) = round.transition(side) else {
                assert!(
                    !can_answer(system, options, round.side, *state) && !round.weight.is_finite()
                );
                continue;
            };
            let numbers = round.weak_move(side).map_or(vec![number], |weak| weak.steps.clone());
            for step in numbers.into_iter().filter_map(|number| system.transition(number)) {
                assert!(
                    is_open(&step, options, round.side),
                    "a may transition on the right's turn"
                );
            }
            match round.weak_move(side) {
                Some(weak) => {
                    assert!(side != round.side || !weak.steps.is_empty(), "an empty challenge");
                    check_weak_move(system, options, weak, std::mem::replace(state, weak.to));
                }
                None => {
                    let step = system.transition(number).expect("a transition");
                    assert_eq!(std::mem::replace(state, step.to), step.from);
                }
            }
        }
        is_over = round.ready || !round.weight.is_finite();
    }
    // In a linear game the maximizer's remaining paths may be empty.
    if play.cycle.is_empty() && !is_over && !options.game.is_linear() {
        for ((candidate, system), state) in Side::BOTH.into_iter().zip(systems).zip(states) {
            let may_take =
                side != Some(candidate.other()) || switches > 0 || game.contains("ready");
            assert!(
                !may_take || !can_challenge(system, options, candidate, state),
                "the maximizer stops too early"
            );
        }
    }
}

/// Asserts that the steps of a weak move lead from `state` to its end, with only its label visible.
fn check_weak_move(system: &Lts, options: &Options, weak: &WeakMove, mut state: usize) {
    assert_eq!(weak.from, state);
    let mut visible = Vec::new();
    for &number in &weak.steps {
        let step = system.transition(number).expect("a transition");
        assert_eq!(std::mem::replace(&mut state, step.to), step.from);
        if !options.is_silent(step.label) {
            visible.push(step.label.to_string());
        }
    }
    assert_eq!(weak.to, state);
    assert_eq!(
        visible,
        Vec::from_iter(Some(weak.label.to_string()).filter(|label| label != "tau"))
    );
}

/// Whether either player may take a `step` in a round whose challenge is on that side.
fn is_open(step: &Transition, options: &Options, challenged: Side) -> bool {
    !(options.modal && challenged == Side::Right && step.label.to_string().starts_with('?'))
}

fn transitions<'a>(
    system: &'a Lts,
    options: &Options,
    challenged: Side,
) -> impl Iterator<Item = Transition<'a>> {
    let all = (0..).map_while(|number| system.transition(number));
    all.filter(move |step| is_open(step, options, challenged))
}

/// Whether a `state` has a challenge. A silent loop is an empty move, and so it is none.
fn can_challenge(system: &Lts, options: &Options, challenged: Side, state: usize) -> bool {
    let mut outgoing = transitions(system, options, challenged).filter(|step| step.from == state);
    outgoing.any(|step| !options.is_silent(step.label) || step.to != state)
}

/// Whether a visible transition can follow.
fn can_answer(system: &Lts, options: &Options, challenged: Side, state: usize) -> bool {
    let mut reached = BTreeSet::from([state]);
    loop {
        let count = reached.len();
        for step in transitions(system, options, challenged) {
            if reached.contains(&step.from) {
                if !options.is_silent(step.label) {
                    return true;
                }
                reached.insert(step.to);
            }
        }
        if reached.len() == count {
            return false;
        }
    }
}
