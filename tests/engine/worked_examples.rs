//! Worked examples of what the conformance cases leave open: ties, tables, sizes and limits.

use ltsdist::{ChoiceError, Distance, Limit, Lts, Move, Options, Side, Solution, Table, solve};

use crate::support::{check_play, named, numbered};

/// Solves a game, and checks its play.
fn solved(left: &Lts, right: &Lts, options: &Options) -> Solution {
    let mut solution = solve(left, right, options).expect("a game within the limits");
    let play = solution.play().expect("a play within the limits");
    check_play([left, right], options, &play, solution.value());
    solution
}

/// The value of the simulation game, and the labels of its play.
fn outcome(left: &str, right: &str, distance: Distance) -> String {
    let systems = [numbered(left), numbered(right)];
    let mut solution = solved(&systems[0], &systems[1], &named(distance, "sim"));
    let play = solution.play().expect("a play");
    let rounds = play.stem.iter().chain(&play.cycle).map(|round| {
        let [left, right] = Side::BOTH.map(|side| {
            let step = round
                .transition(side)
                .and_then(|n| side.pick(&systems[0], &systems[1]).transition(n));
            step.map_or("-".into(), |step| step.label.to_string())
        });
        format!(" {left}|{right}")
    });
    format!("{} by{}", solution.value(), rounds.collect::<String>())
}

#[test]
fn the_maximizer_takes_the_quickest_way() {
    let (left, right) = ("0 slow 1, 1 slow 2, 2 x:5 3, 0 fast 2", "0 slow 0, 0 fast 0, 0 x 0");
    assert_eq!(outcome(left, right, Distance::Pointwise), "5 by fast|fast x:5|x");
    assert_eq!(outcome(left, right, Distance::MaxLead), "5 by fast|fast x:5|x");
    assert_eq!(outcome(left, right, Distance::Discrete), "inf by fast|fast x:5|x");
}

#[test]
fn the_minimizer_holds_out_longest() {
    let (left, right) = ("0 a 1, 1 a 2", "0 a:5 1, 1 a:-5 3, 0 a:1 2, 2 a:5 3");
    assert_eq!(outcome(left, right, Distance::Pointwise), "5 by a|a:1 a|a:5");
    let right = "0 a:5 1, 1 a:-5 3, 0 a:1 2, 2 a:4 3";
    assert_eq!(outcome(left, right, Distance::MaxLead), "5 by a|a:1 a|a:4");
    for &distance in &[Distance::Discounted, Distance::LimitAverage, Distance::MaxLead] {
        let found = outcome("0 a 0", "0 a 1, 0 a:9 2, 2 a:9 1", distance);
        assert_eq!(found, "inf by a|a:9 a|a:9 a|-");
    }
}

#[test]
fn among_equal_answers_the_closer_label_wins() {
    let right = "0 b 1, 0 a:9 1, 0 a:2 1, 0 a:4 1";
    assert_eq!(outcome("0 a:1 1", right, Distance::Discrete), "inf by a:1|a:2");
    assert_eq!(outcome("0 a:1 1", right, Distance::LimitAverage), "0 by a:1|a:2");
    let found = outcome("0 x:9 1, 1 a:1 2", "0 x 1, 1 a:3 2, 1 a:1 2", Distance::MaxLead);
    assert_eq!(found, "9 by x:9|x a:1|a:1");
}

#[test]
fn huge_weights_beside_tiny_ones_reach_few_leads() {
    let left = numbered("0 a 0, 0 b:1000000 1, 1 a 1");
    let right = numbered("0 a:0.001 0, 0 a:-0.001 0, 0 b 1, 1 a:0.001 1, 1 a:-0.001 1");
    let mut options = named(Distance::MaxLead, "sim");
    options.max_positions = 1000;
    assert_eq!(solved(&left, &right, &options).value().to_string(), "1000000");
}

#[test]
fn differences_beyond_any_float_decide_the_value() {
    let huge = format!("1{}", "0".repeat(400));
    for base in ["1", &huge] {
        let right =
            format!("0 a:{base}.00000000000000000000002 0, 0 a:{base}.00000000000000000000001 0");
        for distance in [Distance::Pointwise, Distance::Discounted, Distance::LimitAverage] {
            let found = outcome("0 a 0", &right, distance);
            assert!(found.ends_with(&format!("by a|a:{base}.00000000000000000000001")), "{found}");
        }
    }
}

/// In floats 0.1 + 0.4/2 is above 0.3, so the answer that costs a little more looks cheaper.
#[test]
fn a_rounding_error_never_decides_between_two_answers() {
    let right = "0 a:0.3000000000000000000001 2, 2 a 3, 0 a:0.1 1, 1 a:0.4 3";
    assert_eq!(outcome("0 a 1, 1 a 2", right, Distance::Discounted), "3/10 by a|a:0.1 a|a:0.4");
}

#[test]
fn a_long_chain_needs_no_stack() {
    const LENGTH: usize = 100_000;
    let chain = |last: &str| {
        let steps: String = (1..LENGTH).map(|to| format!("({},a,{to})\n", to - 1)).collect();
        let end = LENGTH - 1;
        Lts::from_aut(&format!("des (0,{LENGTH},{LENGTH})\n{steps}({end},{last},{end})")).unwrap()
    };
    let (left, right) = (chain("a:3"), chain("a:1"));
    let expected = [
        (Distance::Discrete, "inf"),
        (Distance::Pointwise, "2"),
        (Distance::LimitAverage, "2"),
        (Distance::Cantor, "1/100000"),
        (Distance::MaxLead, "inf"),
    ];
    for (distance, value) in expected {
        let mut solution = solved(&left, &right, &named(distance, "bisim"));
        assert_eq!((solution.value().to_string().as_str(), solution.verify()), (value, Ok(())));
    }
    let discounted = solve(&left, &right, &named(Distance::Discounted, "bisim")).unwrap();
    let denominator = dashu_int::UBig::ONE << (LENGTH - 3);
    assert_eq!(discounted.value().to_string(), format!("1/{denominator}"));
}

#[test]
fn a_table_takes_the_left_label_first_whoever_moves() {
    let (tea, coffee) = (numbered("0 tea 1"), numbered("0 coffee 1"));
    let mut options = named(Distance::Pointwise, "bisim");
    options.table = Table::from_csv("left,right,distance\ntea,coffee,1/2").unwrap();
    assert_eq!(solved(&tea, &coffee, &options).value().to_string(), "1/2");
    assert_eq!(solved(&coffee, &tea, &options).value().to_string(), "inf");
    assert_eq!(solved(&tea, &coffee, &options).warnings(), [""; 0]);
}

#[test]
fn a_table_that_breaks_the_triangle_inequality_is_solved_with_a_warning() {
    let mut options = named(Distance::Pointwise, "sim");
    options.table = Table::from_csv("a,b,1\nb,c,1\na,c,5").unwrap();
    let solution = solved(&numbered("0 a 1"), &numbered("0 c 1"), &options);
    assert_eq!(solution.value().to_string(), "5");
    let warning =
        "the table breaks the triangle inequality: ‘a’ to ‘c’ is 5, but only 2 by way of ‘b’";
    assert_eq!(solution.warnings(), [warning]);
}

#[test]
fn a_worth_includes_the_history() {
    let (left, right) = (numbered("0 a:4 1, 1 a 2"), numbered("0 a:3 1, 0 a 1, 1 a:2 2, 1 a:6 2"));
    let on = |side, transition| Move { side, transition };
    let after_mistake = [on(Side::Left, 0), on(Side::Right, 1), on(Side::Left, 1)];
    let expected = [
        (Distance::Pointwise, ["4", "6"]),
        (Distance::Discounted, ["5", "7"]),
        (Distance::MaxLead, ["4", "4"]),
        (Distance::LimitAverage, ["0", "0"]),
    ];
    for (distance, worths) in expected {
        let mut solution = solved(&left, &right, &named(distance, "sim"));
        let choices = solution.choices(&after_mistake).unwrap();
        assert_eq!(choices.iter().map(|c| c.worth.to_string()).collect::<Vec<_>>(), worths);
        assert_eq!(solution.choices(&[on(Side::Right, 0)]), Err(ChoiceError::Illegal(0)));
    }
}

#[test]
fn a_question_that_met_a_limit_never_gets_a_wrong_answer_later() {
    let (left, right) =
        (numbered("0 a 1, 1 a 1"), numbered("0 a 2, 0 a 1, 1 a:1 1, 1 a:-9 1, 2 a 2"));
    let history = [Move { side: Side::Left, transition: 0 }];
    let mut options = named(Distance::MaxLead, "sim");
    let expected = solved(&left, &right, &options).choices(&history);
    let mut outcomes = Vec::new();
    for max_positions in 3..40 {
        options.max_positions = max_positions;
        let mut solution = solve(&left, &right, &options).unwrap();
        for choices in [(); 3].map(|()| solution.choices(&history)) {
            assert!(choices == expected || choices == Err(Limit::Leads(max_positions).into()));
            outcomes.push(choices.is_ok());
        }
    }
    assert!(outcomes.contains(&false) && outcomes.contains(&true), "the budgets span the limit");
}

#[test]
fn each_limit_says_what_was_too_large() {
    let refusal = |left: &str, right: &str, distance| {
        let mut options = named(distance, "sim");
        options.max_positions = 3;
        solve(&numbered(left), &numbered(right), &options).unwrap_err()
    };
    let many_loops = ["0 a 0"; 8].join(",");
    assert_eq!(refusal("0 a 1, 1 a 2, 2 a 3", "0 a 0", Distance::Cantor), Limit::Positions(3));
    assert_eq!(refusal(&many_loops, &many_loops, Distance::Cantor), Limit::Moves(48));
    assert_eq!(refusal("0 a 0", "0 a:1 0, 0 a:-9 0", Distance::MaxLead), Limit::Leads(3));
}

#[test]
fn the_minimizer_puts_off_a_lead_that_he_cannot_avoid() {
    let right = "0 a 1, 0 a 4, 1 a:5 2, 2 a 3, 4 a 5, 5 a:5 6";
    assert_eq!(outcome("0 a 1, 1 a 2, 2 a 3", right, Distance::MaxLead), "5 by a|a a|a a|a:5");
}
