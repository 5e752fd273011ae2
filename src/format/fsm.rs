//! mCRL2's `.fsm`: parameters, states, transitions and perhaps the initial state, with a line `---`
//! between each two sections. States count from 1, and are named by the values of the parameters.

use super::aut::natural;
use super::automaton::Automaton;
use super::builder::DrawingBuilder;
use super::cursor::{Cursor, QUOTES};
use super::error::ParseError;
use super::multi_action;
use super::request::Request;
use super::source::Source;
use crate::drawing::Arrow;
use crate::number::quote;

const DIVIDER: &str = "---";

pub fn recognizes(source: Source) -> bool {
    let starts_well = |line| line == DIVIDER || parameter(source, line).is_ok();
    source.lines().next().is_some_and(starts_well) && source.lines().any(|line| line == DIVIDER)
}

pub fn read<'a>(
    source: Source<'a>,
    request: &mut Request,
) -> Result<DrawingBuilder<'a>, ParseError> {
    let end = &source.text()[source.text().len()..];
    if source.lines().filter(|&line| line == DIVIDER).count() < 2 {
        let cause = "expected parameters, states and transitions with ‘---’ between them; the file may be truncated";
        return Err(source.error(end, cause));
    }
    let mut lines = source.lines();
    let mut automaton = Automaton::new(source, request);
    let domains =
        section(&mut lines).map(|line| parameter(source, line)).collect::<Result<Vec<_>, _>>()?;
    // This is how LearnLib writes a finite automaton.
    let is_acceptor = matches!(&domains[..], [values] if values.iter().all(|value| matches!(*value, "accept" | "reject")));
    for line in section(&mut lines) {
        let number = automaton.builder.drawing.states.len() + 1;
        let name = state_name(source, line, &domains, number)?;
        let state = automaton.builder.add_state(line, &name)?;
        if is_acceptor && name.ends_with(": accept") {
            automaton.add_accepting(line, state)?;
        }
    }
    let builder = automaton.finish(request);
    let mut reader =
        Transitions { source, lists_states: !builder.drawing.states.is_empty(), builder };
    for line in section(&mut lines) {
        reader.transition(line)?;
    }
    let initial = match lines.next() {
        Some(line) => reader.state(line)?,
        None if reader.builder.drawing.states.is_empty() => reader.builder.add_state(end, "1")?,
        None => 0,
    };
    if let Some(line) = lines.next() {
        return Err(Cursor { source, rest: line }.expected("nothing after the initial state"));
    }
    reader.builder.drawing.initial = Some(initial);
    Ok(reader.builder)
}

fn section<'a>(lines: &mut impl Iterator<Item = &'a str>) -> impl Iterator<Item = &'a str> {
    lines.take_while(|&line| line != DIVIDER)
}

/// The values in `name(2) Sort "false" "true"`.
fn parameter<'a>(source: Source<'a>, line: &'a str) -> Result<Vec<&'a str>, ParseError> {
    let unexpected = || {
        Cursor { source, rest: line }.expected("a parameter like ‘b(2) Bool \"false\" \"true\"’")
    };
    let (_, rest) = line.split_once('(').ok_or_else(unexpected)?;
    let (count, rest) = rest.split_once(')').ok_or_else(unexpected)?;
    let values: Vec<&str> = rest.split(QUOTES).skip(1).step_by(2).collect();
    match natural(source, count.trim())? {
        // Such a parameter has no values, whatever stands in its column.
        0 => Ok(Vec::new()),
        promised if promised == values.len() => Ok(values),
        promised => {
            let cause =
                format!("the parameter announces {promised} values but has {}", values.len());
            Err(source.error(count, cause))
        }
    }
}

/// The number of a state and its values, as in `2: true, d1`, cut short if they are very long.
fn state_name(
    source: Source,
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
        return Err(source.error(line, cause));
    }
    let mut name = number.to_string();
    let mut separator = ": ";
    for (index, domain) in
        line.split_whitespace().zip(domains).filter(|(_, domain)| !domain.is_empty())
    {
        let missing = || source.error(index, format!("the parameter has no value {index}"));
        let value = domain.get(natural(source, index)?).ok_or_else(missing)?;
        if name.len() + value.len() <= LONGEST {
            name.extend([separator, value]);
        } else if !name.ends_with('…') {
            name.extend([separator, "…"]);
        }
        separator = ", ";
    }
    Ok(name)
}

struct Transitions<'a> {
    source: Source<'a>,
    builder: DrawingBuilder<'a>,
    /// Without parameters the section of states is empty, and any number is a state.
    lists_states: bool,
}

impl<'a> Transitions<'a> {
    fn transition(&mut self, line: &'a str) -> Result<(), ParseError> {
        let source = self.source;
        let unexpected =
            || Cursor { source, rest: line }.expected("a transition like ‘1 2 \"label\"’");
        let (states, label) = line.split_once(QUOTES).ok_or_else(unexpected)?;
        let (from, to) = states.trim().split_once(char::is_whitespace).ok_or_else(unexpected)?;
        let unclosed = || source.error(label, "the label's quotation mark is never closed");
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
            return Err(self.source.error(text, cause));
        }
        let number = natural(self.source, text)?;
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
            return Err(self.source.error(text, cause));
        }
        Ok(number - 1)
    }
}
