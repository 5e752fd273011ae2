//! Every sum that a student is shown comes to what it claims: the calculation of a play, the max–min
//! table of a position, the numbers behind a solver's step and the points of a plot.

use dashu_base::Abs;
use dashu_ratio::RBig;
use ltsdist::unstable::comparison::{Solution, compare, solve};
use ltsdist::unstable::explain::{
    self, Calculation, Cause, Equation, Expression, Function, MaxMin, Number, Operator,
};
use ltsdist::unstable::game::{Move, Player};
use ltsdist::unstable::solve::Event;
use ltsdist::{Distance, Lts, Options, Play, Value};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{
    self, System, assert_often, linear_options, named, numbered, options, seeded, solution, system,
};

/// A fraction, or `None` for ∞.
type Exact = Option<RBig>;

fn exact(number: &Number) -> Exact {
    support::exact(&value(number))
}

fn value(number: &Number) -> Value {
    number.value().expect("a number of a small game is short")
}

fn greatest(values: impl IntoIterator<Item = Exact>) -> Exact {
    values.into_iter().collect::<Option<Vec<_>>>()?.into_iter().max()
}

/// Works a formula out as a reader would, who fills in any dots from the play.
struct Reader<'a> {
    options: &'a Options,
    weights: Vec<Exact>,
}

impl Reader<'_> {
    fn of<'a>(play: &Play, options: &'a Options) -> Reader<'a> {
        let rounds = play.stem.iter().chain(&play.cycle);
        Reader { options, weights: rounds.map(|round| support::exact(&round.weight)).collect() }
    }

    fn evaluate(&self, expression: &Expression) -> Exact {
        match expression {
            Expression::Number(number) => exact(number),
            Expression::Chain(Operator::Plus, parts)
                if parts.last() == Some(&Expression::AndSoOn) =>
            {
                let [first, second, third] =
                    [0, 1, 2].map(|place| self.evaluate(&parts[place]).expect("a number"));
                let ratio = &second / &first;
                assert!(third == &second * &ratio && ratio < RBig::ONE, "{expression}");
                Some(first / (RBig::ONE - ratio))
            }
            Expression::Chain(operator, parts) => {
                let bound = &parts[usize::from(*operator == Operator::Minus)..];
                assert!(
                    *operator == Operator::Plus || !bound.iter().any(is_bare_sum),
                    "{expression}"
                );
                let operands =
                    self.operands(parts, false).into_iter().collect::<Option<Vec<_>>>()?;
                operands.into_iter().reduce(|a, b| match operator {
                    Operator::Plus => a + b,
                    Operator::Minus => a - b,
                    Operator::Times => a * b,
                })
            }
            Expression::Fraction(parts) => {
                Some(self.evaluate(&parts[0])? / self.evaluate(&parts[1])?)
            }
            Expression::Power(base, exponent) => Some(self.evaluate(base)?.pow(*exponent as isize)),
            Expression::Call(Function::Identity, parts) => self.evaluate(&parts[0]),
            Expression::Call(Function::Abs, parts) => self.evaluate(&parts[0]).map(Abs::abs),
            Expression::Call(Function::Max, parts) => greatest(self.operands(parts, true)),
            Expression::Call(Function::Limit, parts) => match &parts[0] {
                Expression::Fraction(parts) if parts[1] == Expression::Variable => {
                    self.evaluate(&parts[0]).map(|_| RBig::ZERO)
                }
                Expression::Chain(Operator::Times, parts) if parts[0] == Expression::Variable => {
                    self.evaluate(&parts[1]).filter(RBig::is_zero)
                }
                other => panic!("no limit is known of {other}"),
            },
            Expression::Round(_, inner) | Expression::Part(_, inner) => self.evaluate(inner),
            Expression::Variable | Expression::Omitted(_) | Expression::AndSoOn => {
                panic!("{expression} is alone")
            }
        }
    }

    fn operands(&self, parts: &[Expression], is_in_max: bool) -> Vec<Exact> {
        let mut operands = Vec::new();
        for part in parts {
            match part {
                Expression::Omitted(rounds) => {
                    operands.extend(rounds.clone().map(|round| self.term(round, is_in_max)))
                }
                Expression::Round(round, _) => {
                    operands.push(self.evaluate(part));
                    assert_eq!(
                        operands.last(),
                        Some(&self.term(*round, is_in_max)),
                        "{part} is not round {round}"
                    );
                }
                _ => operands.push(self.evaluate(part)),
            }
        }
        operands
    }

    /// What a round contributes, by the definition.
    fn term(&self, round: usize, is_in_max: bool) -> Exact {
        let weight = self.weights[round].clone();
        match self.options.distance {
            Distance::Cantor => Some(round.into()),
            Distance::Discounted if round > 0 => {
                Some(weight? * support::exact(&self.options.lambda)?.pow(round as isize))
            }
            Distance::MaxLead if is_in_max => self.weights[..=round]
                .iter()
                .try_fold(RBig::ZERO, |lead, weight| Some(lead + weight.as_ref()?))
                .map(Abs::abs),
            _ => weight,
        }
    }

    fn check(&self, Equation { formula, result }: &Equation) -> Value {
        assert_eq!(self.evaluate(formula), exact(result), "{formula}");
        value(result)
    }
}

fn is_bare_sum(expression: &Expression) -> bool {
    match expression {
        Expression::Round(_, inner) | Expression::Part(_, inner) => is_bare_sum(inner),
        Expression::Chain(operator, parts) => *operator != Operator::Times && parts.len() > 1,
        _ => false,
    }
}

fn check_calculation(play: &Play, options: &Options, utility: &Value) -> Calculation {
    let calculation = explain::calculation(play, options, Number::new(utility));
    assert!(!calculation.steps.is_empty() || *utility == Value::ZERO);
    for step in &calculation.steps {
        assert_eq!(Reader::of(play, options).evaluate(step), support::exact(utility), "{step}");
    }
    calculation
}

/// Asserts that a table's formulas hold, that its max–min is its value, and that the best moves are
/// the marked ones.
fn check_table(table: &MaxMin, options: &Options) {
    let reader = Reader::of(&Play::default(), options);
    let mismatch = if options.distance == Distance::Cantor { "1" } else { "inf" };
    let mut ranks = Vec::new();
    for row in &table.rows {
        let rank = |entry: &explain::Entry| {
            (reader.check(&entry.worth), entry.bias.as_ref().map(|bias| reader.check(bias)))
        };
        let least = row
            .entries
            .iter()
            .map(rank)
            .min()
            .unwrap_or((mismatch.parse().expect("a value"), None));
        assert_eq!(least.0, value(&row.worth));
        assert!(row.unlisted > 0 || least.1 == row.bias.as_ref().map(value));
        let taken = Vec::from_iter(row.entries.iter().filter(|entry| entry.is_best).map(rank));
        assert!(row.entries.is_empty() || taken.len() == 1 && taken[0].0 == least.0);
        assert!(!row.is_best || taken.iter().all(|taken| *taken == least));
        ranks.push((least, row.is_best));
    }
    let claimed = (value(&table.value), table.bias.as_ref().map(value));
    match ranks.iter().max() {
        Some(best) => assert_eq!(*best, (claimed, true)),
        None => {
            assert_eq!(claimed.0, table.lead.as_ref().map_or(Value::ZERO, |lead| value(&lead.peak)))
        }
    }
}

/// Follows any entries from the first table on, and gives the moves.
fn check_tables(solution: &mut Solution, options: &Options, picks: &[(Index, Index)]) -> Vec<Move> {
    let mut history = Vec::new();
    let mut promised = solution.value().clone();
    for (challenge, answer) in picks {
        let table =
            explain::max_min(solution, &history).expect("a small game").expect("a branching game");
        assert_eq!(value(&table.value), promised);
        assert_eq!(
            table.rows.len() + table.unlisted,
            solution.choices(&history).expect("legal moves").len()
        );
        check_table(&table, options);
        if let Some(lead) = &table.lead
            && let Some(safe) = &lead.safe
            && value(&lead.peak) <= value(&safe.bound)
        {
            let is_safe = value(&table.value) <= value(&safe.bound);
            assert!(safe.leads.contains(&(lead.now.clone(), is_safe)) || !safe.is_whole);
        }

        let answerable = Vec::from_iter(table.rows.iter().filter(|row| !row.entries.is_empty()));
        if answerable.is_empty() {
            break;
        }
        let row = challenge.get(&answerable);
        let entry = answer.get(&row.entries);
        history.extend([row.challenge.id, entry.answer.id]);
        promised =
            value(if table.lead.is_some() { &entry.worth.result } else { &entry.next_value });
    }
    history
}

/// Two systems that are plain, have silent steps, or are specifications with silent steps.
fn problem() -> impl Strategy<Value = (System, System, Options)> {
    (system(4), system(4), options(), 0..3).prop_map(|(mut left, mut right, mut options, kind)| {
        options.weak = kind > 0;
        options.modal = kind > 1;
        let has_ranges = options.distance != Distance::MaxLead;
        for (_, label, _) in left.transitions.iter_mut().chain(&mut right.transitions) {
            *label = match *label {
                "a:1/2" if options.weak => "tau",
                "a:1" if options.modal => "?a:1",
                "a:2" if options.modal && has_ranges => "a:[1;inf]",
                "a:-1" if options.modal && has_ranges => "a:[-1;1]",
                other => other,
            };
        }
        (left, right, options)
    })
}

/// A ring or a chain, long enough to be abridged.
fn long_system() -> impl Strategy<Value = System> {
    let labels = prop::collection::vec(select(vec!["a", "a", "a:1", "a:-1", "a:1/3"]), 1..9);
    (labels, any::<Index>()).prop_map(|(labels, end)| {
        let states = labels.len() + 1;
        let target = |from: usize| if from + 2 == states { end.index(states) } else { from + 1 };
        let transitions =
            labels.into_iter().enumerate().map(|(from, label)| (from, label, target(from)));
        System { initial: 0, states, transitions: transitions.collect() }
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_table_and_the_calculation_of_any_play_come_to_what_they_claim(
        (left, right, options) in problem(), picks in prop::collection::vec(any::<(Index, Index)>(), 1..6),
    ) {
        let mut solution = solution(&left, &right, &options);
        let play = solution.play()?;
        check_calculation(&play, &options, solution.value());
        let history = check_tables(&mut solution, &options, &picks);
        let contest = solution.contest(&history, &[])?;
        check_calculation(&contest.play, &options, &contest.utility.unwrap());
    }

    #[test]
    fn the_calculations_of_long_plays_and_of_linear_games_come_to_what_they_claim(
        left in long_system(), right in long_system(), mut options in prop_oneof![3 => options(), 1 => linear_options()],
    ) {
        if options.lambda.to_string().len() > 4 {
            options.lambda = "2/3".parse()?;
        }
        let mut solution = solution(&left, &right, &options);
        let play = solution.play()?;
        let calculation = check_calculation(&play, &options, solution.value());
        prop_assert!(calculation.to_string().chars().count() < 400, "{calculation}");
    }


    #[test]
    fn each_point_of_a_plot_is_the_distance_with_that_label(
        (left, right, options) in problem(), choice in any::<Index>(),
    ) {
        let solution = solution(&left, &right, &options);
        let mut comparison = compare(&left.lts(), &right.lts(), &options)?;
        let supports = explain::supports(&mut comparison)?;
        prop_assert_eq!(supports.is_empty(), *solution.value() == Value::ZERO);
        let parameters = Vec::from_iter(supports.into_iter().flat_map(|support| support.parameters));
        if parameters.is_empty() {
            return Ok(());
        }
        let parameter = *choice.get(&parameters);
        let samples = explain::samples(&mut comparison, parameter)?;
        let current = samples.iter().filter(|sample| sample.is_current).map(|sample| sample.distance.as_ref().map(value));
        prop_assert_eq!(Vec::from_iter(current), [Some(solution.value().clone())]);

        let sample = choice.get(&samples);
        let mut systems = [left, right];
        let changed = &mut systems[parameter.side.pick(0, 1)];
        changed.transitions[parameter.transition].1 = format!("\"{}\"", sample.label).leak();
        let expected = support::solution(&systems[0], &systems[1], &options);
        prop_assert_eq!(sample.distance.as_ref().map(value), Some(expected.value().clone()));
    }
}

#[test]
fn each_switch_of_the_solver_is_to_a_move_that_its_numbers_show_to_be_better() {
    let distances = select(vec![Distance::Discounted, Distance::LimitAverage]);
    assert_often((problem(), distances), |((left, right, mut options), distance)| {
        options.distance = distance;
        let reader = Reader::of(&Play::default(), &options);
        let mut has_switch = false;
        for step in explain::steps(&solution(&left, &right, &options))?.unwrap() {
            prop_assert!(step.unlisted == 0 || step.reasons.len() == 16);
            prop_assert!(!step.reasons.is_empty());
            for reason in step.reasons {
                let Cause::Switched(switch) = reason.cause else { continue };
                let [before, after] = switch.worths.each_ref().map(|worth| reader.check(worth));
                let is_hers = step.event == Event::Improvement(Player::Maximizer);
                prop_assert!(before != after && (after > before) == is_hers);
                prop_assert_ne!(switch.moves[0].id, switch.moves[1].id);
                has_switch = true;
            }
        }
        Ok(has_switch)
    });
}

/// The simulation game with λ = 9/10 between two systems such as `0 a:1 1, 1 b 0`.
fn solved(left: &str, right: &str, distance: &str) -> (Solution, Options) {
    let mut options = named(distance.parse().expect("a distance"), "sim");
    options.lambda = "0.9".parse().expect("a factor");
    (solve(&numbered(left), &numbered(right), &options).expect("a small game"), options)
}

#[test]
fn a_calculation_reads_as_on_paper() {
    let written = |distance| {
        let (mut solution, options) =
            solved("0 a:1 1, 1 a:3 2, 2 a 1", "0 a 1, 1 a 2, 2 a:3 1", distance);
        check_calculation(&solution.play().unwrap(), &options, solution.value())
    };
    let texts = [
        ("discrete", "max(∞) = ∞"),
        ("pointwise", "max(1, 3, 3) = 3"),
        (
            "discounted",
            "1 + (0.9 · 3 + 0.9² · 3) · (1 + 0.9² + 0.9⁴ + …) = 1 + 5.13/(1 − 0.9²) = 28",
        ),
        ("limit-average", "(3 + 3)/2 = 3"),
        ("cantor", "1/(1 + 0) = 1"),
        ("max-lead", "max(|1|, |1 + 3|, |4 − 3|) = max(1, 4, 1) = 4"),
    ];
    for (distance, text) in texts {
        assert_eq!(written(distance).to_string(), text);
    }
    let (mut solution, options) = solved("0 a:1/3 1, 1 a 0", "0 a 0", "limit-average");
    let calculation = check_calculation(&solution.play().unwrap(), &options, solution.value());
    assert_eq!(calculation.latex(), r"\frac{\frac{1}{3} + 0}{2} = \frac{1}{6} \approx 0.1667");
}

#[test]
fn the_plot_of_the_train_reaches_0_at_60() {
    let train = |time| Lts::read("", format!("0 -close-> 1 -train:{time}-> 2").as_bytes()).unwrap();
    let mut comparison = compare(&train(60), &train(58), &Options::default()).unwrap();
    let supports = explain::supports(&mut comparison).unwrap();
    let samples = explain::samples(&mut comparison, supports[0].parameters[0]).unwrap();
    let points = samples
        .iter()
        .map(|sample| format!("{} {}", sample.label, sample.distance.as_ref().unwrap()));
    assert_eq!(
        Vec::from_iter(points)[3..7],
        ["train:58 2", "train:59 1", "train:60 0", "train:61 1"]
    );
    assert_eq!(Vec::from_iter(supports.iter().map(|support| support.transition)), [1, 1]);
}

#[test]
fn a_lead_is_safe_only_if_the_bound_can_be_kept_from_it() {
    // After either first answer the lead must be able to take one more step up.
    let (mut solution, _) = solved("0 a:1 1, 1 a:1 2", "0 a 1, 0 a:2 1, 1 a 2", "max-lead");
    let first = &explain::max_min(&mut solution, &[]).unwrap().unwrap().rows[0];
    let history = [first.challenge.id, first.entries[0].answer.id];
    let safe =
        explain::max_min(&mut solution, &history).unwrap().unwrap().lead.unwrap().safe.unwrap();
    let leads =
        Vec::from_iter(safe.leads.iter().map(|(lead, is_safe)| (lead.headline(), *is_safe)));
    assert_eq!(
        (safe.bound.headline(), safe.is_whole, leads),
        ("1", true, vec![("−1", true), ("1", false)])
    );
}
