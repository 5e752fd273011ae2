//! mCRL2's `.fsm`: parameters, states, transitions and perhaps the initial state, with a line `---`
//! between each two sections. States count from 1, and are named by the values of the parameters.

use super::aut::natural;
use super::automaton::Automaton;
use super::builder::DrawingBuilder;
use super::cursor::{Cursor, QUOTES};
use super::error::ParseError;
use super::input::Input;
use super::multi_action;
use super::reader::Request;
use crate::drawing::Arrow;
use crate::number::quote;

const DIVIDER: &str = "---";

pub fn recognizes(input: Input) -> bool {
    let starts_well = |line| line == DIVIDER || parameter(input, line).is_ok();
    input.lines().next().is_some_and(starts_well) && input.lines().any(|line| line == DIVIDER)
}

pub fn read<'a>(input: Input<'a>, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
    let end = &input.text()[input.text().len()..];
    if input.lines().filter(|&line| line == DIVIDER).count() < 2 {
        let cause = "expected parameters, states and transitions with ‘---’ between them; the file may be truncated";
        return Err(input.error(end, cause));
    }
    let mut lines = input.lines();
    let mut automaton = Automaton::new(input, request);
    let domains =
        section(&mut lines).map(|line| parameter(input, line)).collect::<Result<Vec<_>, _>>()?;
    // LearnLib writes a finite automaton with one parameter, whose values are `accept` and
    // `reject`.
    let is_acceptor = matches!(&domains[..], [values] if values.iter().all(|value| matches!(*value, "accept" | "reject")));
    for line in section(&mut lines) {
        let number = automaton.builder.drawing.states.len() + 1;
        let name = state_name(input, line, &domains, number)?;
        let state = automaton.builder.add_state(line, &name)?;
        if is_acceptor && name.ends_with(": accept") {
            automaton.add_accepting(line, state)?;
        }
    }
    let builder = &mut automaton.builder;
    let mut reader =
        Transitions { input, lists_states: !builder.drawing.states.is_empty(), builder };
    for line in section(&mut lines) {
        reader.transition(line)?;
    }
    let initial = match lines.next() {
        Some(line) => reader.state(line)?,
        None if reader.builder.drawing.states.is_empty() => reader.builder.add_state(end, "1")?,
        None => 0,
    };
    if let Some(line) = lines.next() {
        return Err(Cursor { input, rest: line }.expected("nothing after the initial state"));
    }
    reader.builder.drawing.initial = Some(initial);
    automaton.finish(request)
}

fn section<'a>(lines: &mut impl Iterator<Item = &'a str>) -> impl Iterator<Item = &'a str> {
    lines.take_while(|&line| line != DIVIDER)
}

/// The values in `name(2) Sort "false" "true"`.
fn parameter<'a>(input: Input<'a>, line: &'a str) -> Result<Vec<&'a str>, ParseError> {
    let unexpected =
        || Cursor { input, rest: line }.expected("a parameter like ‘b(2) Bool \"false\" \"true\"’");
    let (_, rest) = line.split_once('(').ok_or_else(unexpected)?;
    let (count, rest) = rest.split_once(')').ok_or_else(unexpected)?;
    let values: Vec<&str> = rest.split(QUOTES).skip(1).step_by(2).collect();
    match natural(input, count.trim())? {
        // A parameter that announces no values is skipped, whatever stands in its column.
        0 => Ok(Vec::new()),
        promised if promised == values.len() => Ok(values),
        promised => {
            let cause =
                format!("the parameter announces {promised} values but has {}", values.len());
            Err(input.error(count, cause))
        }
    }
}

/// The number of a state and its values, as in `2: true, d1`, cut short if they are very long.
fn state_name(
    input: Input,
    line: &str,
    domains: &[Vec<&str>],
    number: usize,
) -> Result<String, ParseError> {
    const LONGEST: usize = 200;
    let found = line.split_whitespace().count();
    // LearnLib lists states even where there are no parameters.
    if found != domains.len() && !domains.is_empty() {
        let cause =
            format!("expected {} values, one for each parameter, found {found}", domains.len());
        return Err(input.error(line, cause));
    }
    let mut name = number.to_string();
    let mut separator = ": ";
    for (index, domain) in
        line.split_whitespace().zip(domains).filter(|(_, domain)| !domain.is_empty())
    {
        let missing = || input.error(index, format!("the parameter has no value {index}"));
        let value = domain.get(natural(input, index)?).ok_or_else(missing)?;
        if name.len() + value.len() <= LONGEST {
            name.extend([separator, value]);
        } else if !name.ends_with('…') {
            name.extend([separator, "…"]);
        }
        separator = ", ";
    }
    Ok(name)
}

struct Transitions<'b, 'a> {
    input: Input<'a>,
    builder: &'b mut DrawingBuilder<'a>,
    /// Whether the file lists its states. A file without parameters does not, and any number is a
    /// state.
    lists_states: bool,
}

impl<'a> Transitions<'_, 'a> {
    fn transition(&mut self, line: &'a str) -> Result<(), ParseError> {
        let input = self.input;
        let unexpected =
            || Cursor { input, rest: line }.expected("a transition like ‘1 2 \"label\"’");
        let (states, label) = line.split_once(QUOTES).ok_or_else(unexpected)?;
        let (from, to) = states.trim().split_once(char::is_whitespace).ok_or_else(unexpected)?;
        let unclosed = || input.error(label, "the label's quotation mark is never closed");
        let label = label.strip_suffix(QUOTES).ok_or_else(unclosed)?;
        // LearnLib gives a Mealy machine's input and output.
        let label = match label.split(QUOTES).collect::<Vec<_>>()[..] {
            [label] => multi_action::sorted(label),
            [input, between, output] if between.trim().is_empty() => {
                format!("{input} / {output}").into()
            }
            _ => return Err(unexpected()),
        };
        let arrow = Arrow::new(self.state(from)?, label, self.state(to.trim())?);
        self.builder.add_transition(line, arrow)
    }

    fn state(&mut self, text: &str) -> Result<usize, ParseError> {
        if text.starts_with('[') {
            let cause =
                format!("{} is a probabilistic target, which is not supported", quote(text));
            return Err(self.input.error(text, cause));
        }
        let number = natural(self.input, text)?;
        while !self.lists_states && self.builder.drawing.states.len() < number {
            let name = (self.builder.drawing.states.len() + 1).to_string();
            self.builder.add_state(text, &name)?;
        }
        let count = self.builder.drawing.states.len();
        if !(1..=count).contains(&number) {
            let cause = format!(
                "there is no state {number}: the states are numbered from 1 to {}",
                count.max(1)
            );
            return Err(self.input.error(text, cause));
        }
        Ok(number - 1)
    }
}
