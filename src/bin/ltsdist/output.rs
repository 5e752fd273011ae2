//! Results for people and for programs.

use std::io::{self, Result, Write};

use ltsdist::unstable::comparison::Solution;
use ltsdist::unstable::explain::{self, Number, why_between};
use ltsdist::unstable::format::ACCEPTANCE;
use ltsdist::unstable::game::{unhidden_silent_actions, unread_specification};
use ltsdist::unstable::lts::labels;
use ltsdist::{
    Distance, Finding, Limit, Lts, Options, Play, Round, Side, Spectrum, Value, WeakMove,
};

/// A longer play is cut short for people. JSON has all of it.
const MAX_ROUNDS: usize = 200;

pub fn json(out: &mut impl Write, result: &impl serde::Serialize) -> Result<()> {
    serde_json::to_writer(&mut *out, result)?;
    writeln!(out)
}

pub fn warn(warnings: &[String]) {
    for warning in warnings {
        complain("warning", warning);
    }
}

/// Notes that silent steps count as actions, which may be the only reason for a distance other than
/// 0.
pub fn mention_silent_steps(systems: &[Lts; 2], options: &Options) {
    let labels = systems.iter().flat_map(labels);
    let actions = unhidden_silent_actions(labels, options);
    if actions.is_empty() {
        return;
    }
    let flag = if actions.contains(&"i") { "--hide i" } else { "--weak" };
    let names = actions.join("’ and ‘");
    let verb = if actions.len() == 1 { "is" } else { "are" };
    complain("note", &format!("‘{names}’ {verb} visible here; for silent steps, add {flag}"));
}

/// Notes how to compare the accepted words of automata, where the options come close to that.
pub fn mention_languages(systems: &[Lts; 2], options: &Options) {
    let has = |action| systems.iter().flat_map(labels).any(|label| label.action() == action);
    if options.game.is_linear() && has("accepting") {
        let advice = "to compare only the accepted words, use --language in place of --marks";
        complain(
            "note",
            &format!("a trace may go on after ‘accepting’, or never get there; {advice}"),
        );
    } else if !options.game.is_linear() && has(ACCEPTANCE) {
        let advice = "to compare only the accepted words, add --game trace-eq";
        complain(
            "note",
            &format!("{} also compares when choices are made; {advice}", options.game),
        );
    }
}

pub fn mention_specifications(systems: &[Lts; 2], options: &Options) {
    if let Some(label) = unread_specification(systems.iter().flat_map(labels), options) {
        let advice = "for may transitions and ranges, add --modal";
        complain("note", &format!("‘{label:.40}’ is an ordinary action here; {advice}"));
    }
}

pub fn complain(kind: &str, message: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

/// The finding, how the weights of its play make it up, and that play.
pub fn comparison(
    out: &mut impl Write,
    systems: &[Lts; 2],
    options: &Options,
    solution: &Solution,
    shown: &Play,
    verified: bool,
) -> Result<()> {
    let verified = if verified { " (verified)" } else { "" };
    write!(out, "{} under {}: ", measure(options), options.game)?;
    let utility = match (&solution.finding(), solution.interval()) {
        (_, Some(ends @ [lower, _])) => {
            writeln!(out, "{}{verified}\n{}", between(ends), why_between(options.distance))?;
            writeln!(out, "The play below attains the lower end.")?;
            Number::new(lower)
        }
        (Finding::Exact(value), _) => {
            writeln!(out, "{}{verified}", with_decimal(value))?;
            Number::new(value)
        }
        (Finding::Between(lower, upper), _) => {
            writeln!(out, "{}", between([lower, upper]))?;
            Number::near(upper)
        }
        (other, _) => return writeln!(out, "{other:?}"),
    };
    let calculation = explain::calculation(shown, options, utility);
    if !calculation.steps.is_empty() {
        writeln!(out, "Calculation: {calculation}")?;
    }
    play(out, systems, shown)
}

fn between([lower, upper]: [&Value; 2]) -> String {
    format!("between {} and {}", with_decimal(lower), with_decimal(upper))
}

fn play(out: &mut impl Write, systems: &[Lts; 2], play: &Play) -> Result<()> {
    let length = play.stem.len() + play.cycle.len();
    if length == 0 {
        return writeln!(out, "The maximizer makes no challenge, so the play is empty.");
    }
    let header = ["round", "challenge", "left", "right", "weight"].map(String::from);
    let rounds = play.rounds().take(length.min(MAX_ROUNDS)).enumerate();
    let rows = rounds.map(|(number, round)| row(systems, number, round));
    writeln!(out)?;
    table(out, [header].into_iter().chain(rows).collect())?;
    if length > MAX_ROUNDS {
        writeln!(out, "… and {} more rounds, which --json lists.", length - MAX_ROUNDS)?;
    }
    writeln!(out)?;
    if play.rounds().next().is_some_and(|round| round.path.is_some()) {
        write!(out, "Each path is laid down whole before it is answered. ")?;
    }
    match play.cycle.len() {
        0 => writeln!(out, "The play ends here."),
        1 => writeln!(out, "Round {} repeats forever.", length - 1),
        _ => writeln!(out, "Rounds {} to {} repeat forever.", play.stem.len(), length - 1),
    }
}

pub fn spectrum(out: &mut impl Write, options: &Options, spectrum: &Spectrum) -> Result<()> {
    let Spectrum { values, between: intervals, refused, .. } = spectrum;
    let rows = (values.iter().map(|(game, value)| (game, with_decimal(value))))
        .chain(intervals.iter().map(|(game, ends)| (game, between(ends.each_ref()))))
        .chain(refused.iter().map(|(game, limit)| (game, format!("not solved: {limit}"))))
        .map(|(game, finding)| [game.to_string(), finding]);
    table(out, [["game".into(), measure(options)]].into_iter().chain(rows).collect())?;
    if !intervals.is_empty() {
        writeln!(out, "\n{}", why_between(options.distance))?;
    }
    if let Some((_, limit)) = refused.first() {
        writeln!(out, "\nRaise the limit with {}.", flag_for(limit))?;
    }
    Ok(())
}

pub fn flag_for(limit: &Limit) -> &'static str {
    if matches!(limit, Limit::Memory(_)) { "--max-memory" } else { "--max-positions" }
}

fn row([left, right]: &[Lts; 2], number: usize, round: &Round) -> [String; 5] {
    let [left, right] = Side::BOTH.map(|side| {
        let system = side.pick(left, right);
        let step = round.transition(side).and_then(|number| system.transition(number));
        printable(&match (round.weak_move(side), step) {
            (Some(weak), _) => weak_move(system, weak),
            (None, Some(step)) => {
                let [from, to] = [step.from, step.to].map(|state| system.state_name(state));
                format!("{from} –{}→ {to}", step.label)
            }
            (None, None) => "no answer".to_owned(),
        })
    });
    let challenge = match round.path {
        _ if round.ready => format!("{} (ready)", round.side),
        Some(path) => format!("{} (path {path})", round.side),
        None => round.side.to_string(),
    };
    [number.to_string(), challenge, left, right, round.weight.to_string()]
}

/// Spells a weak move with each of its steps, unless there are too many to read.
fn weak_move(system: &Lts, weak: &WeakMove) -> String {
    const MAX_STEPS: usize = 4;
    let mut text = system.state_name(weak.from);
    match weak.steps.len() {
        0 => text += " stays",
        1..=MAX_STEPS => {
            for step in weak.steps.iter().filter_map(|&number| system.transition(number)) {
                text += &format!(" –{}→ {}", step.label, system.state_name(step.to));
            }
        }
        steps => {
            text += &format!(" ={}⇒ {} ({steps} steps)", weak.label, system.state_name(weak.to))
        }
    }
    text
}

fn table<const N: usize>(out: &mut impl Write, rows: Vec<[String; N]>) -> Result<()> {
    // One long label should not widen every row.
    const WIDEST: usize = 60;
    let widths: [usize; N] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count().min(WIDEST)).max().unwrap_or(0)
    });
    rows.iter().try_for_each(|row| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  "));
        writeln!(out, "{}", cells.collect::<String>().trim_end())
    })
}

fn measure(options: &Options) -> String {
    let weak = if options.is_weak() { "weak " } else { "" };
    let modal = if options.modal { "modal " } else { "" };
    match options.distance {
        Distance::Discounted => {
            format!("{weak}{modal}discounted distance (λ = {})", options.lambda)
        }
        distance => format!("{weak}{modal}{distance} distance"),
    }
}

/// A fraction with its decimal. Only digits that the nearest float has right are shown.
fn with_decimal(value: &Value) -> String {
    let exact = value.to_string();
    let float = value.to_f64();
    let decimal = format!("{float:.6}");
    let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
    if !exact.contains('/') || !float.is_normal() {
        exact
    } else if decimal.parse().as_ref() == Ok(value) {
        format!("{exact} = {decimal}")
    } else if (1e-3..1e7).contains(&float) {
        format!("{exact} ≈ {decimal}")
    } else {
        format!("{exact} ≈ {float:.3e}")
    }
}

/// Replaces control characters, so that text from a file cannot steer the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
