//! What automata mark and a transition system has no word for, such as accepting states, outputs of
//! states and empty moves.
//!
//! Two automata that differ only in these would be at the distance 0. So each kind gets a warning,
//! or on request becomes transitions, which makes the difference count.

use super::builder::DrawingBuilder;
use super::cursor::is_keyword;
use super::error::ParseError;
use super::input::Input;
use super::language::accepted_words;
use super::reader::Request;
use super::specification::MayTransitions;
use super::warning::{Switch, first_of};
use crate::drawing::Arrow;
use crate::index::sorted_set;
use crate::lts::{Label, composed};
use crate::number::quote;

const NO_INITIAL_STATE: &str = "there is no initial state; mark one in the file, or end the file's \
                                name in ‘#’ and the name of a state";

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Accepting,
    Output,
    SeveralLabels,
    EmptyMove,
    SeveralInitial,
    InputAndOutput,
    /// A label that JFLAP reads one letter at a time.
    Word,
}

/// The marks of one kind that were left out.
struct LeftOut<'a> {
    mark: Mark,
    /// The place of the first mark.
    at: &'a str,
    /// The state or the label that has the first mark.
    example: String,
    count: usize,
}

/// An edge as the file has it.
pub struct Edge<'a> {
    pub at: &'a str,
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// The separate labels, if `label` seems to list several.
    pub alternatives: Vec<String>,
    pub is_may: bool,
}

pub struct Automaton<'a> {
    input: Input<'a>,
    pub builder: DrawingBuilder<'a>,
    /// Whether a label is a word, of which each character is a letter.
    pub has_words: bool,
    reads_marks: bool,
    reads_language: bool,
    /// The accepting states, if a language is read.
    accepting: Vec<usize>,
    left_out: Vec<LeftOut<'a>>,
    may_transitions: MayTransitions<'a>,
    /// The first label such as `01`, which equals `1`, as both are weights.
    padded_number: Option<(&'a str, String)>,
    /// The transitions with a label such as `0/1`, and its two numbers.
    fractions: Vec<(&'a str, usize, [u32; 2])>,
}

impl<'a> Automaton<'a> {
    pub fn new(input: Input<'a>, request: &Request) -> Self {
        Self {
            input,
            builder: DrawingBuilder::new(input),
            has_words: false,
            reads_marks: request.reads_marks(),
            reads_language: request.reader.language,
            accepting: Vec::new(),
            left_out: Vec::new(),
            may_transitions: MayTransitions::new(request),
            padded_number: None,
            fractions: Vec::new(),
        }
    }

    pub fn add_edge(&mut self, edge: Edge<'a>) -> Result<(), ParseError> {
        let Edge { at, from, to, label, alternatives, is_may } = edge;
        let is_split = !alternatives.is_empty() && self.reads(Mark::SeveralLabels, at, &label);
        for mut label in if is_split { alternatives } else { vec![label] } {
            let mut from = from;
            if is_empty_word(&label) {
                if self.reads(Mark::EmptyMove, at, &label) {
                    label = "tau".into();
                }
            } else if self.is_word(&label) && self.reads(Mark::Word, at, &label) {
                (from, label) = self.add_all_but_the_last_letter(at, from, &label)?;
            }
            if is_may {
                self.may_transitions.apply(at, &mut label);
            }
            if label.len() > 1
                && label.starts_with('0')
                && label.bytes().all(|byte| byte.is_ascii_digit())
            {
                self.padded_number.get_or_insert_with(|| (at, label.clone()));
            }
            if let Some(numbers) = fraction(&label) {
                self.fractions.push((at, self.builder.drawing.transitions.len(), numbers));
                self.builder.add_unchecked(at, Arrow::new(from, label, to))?;
            } else {
                self.builder.add_transition(at, Arrow::new(from, label, to))?;
            }
        }
        Ok(())
    }

    /// Whether `label` is a word of several letters. Many people name actions in JFLAP all the same,
    /// so unless a language is asked for, only a word with few different letters counts.
    fn is_word(&self, label: &str) -> bool {
        let is_likely = || {
            label.chars().all(char::is_alphanumeric)
                && sorted_set(label.chars().collect()).len() <= 3
        };
        self.has_words
            && label != "tau"
            && composed(label).chars().count() > 1
            && (self.reads_language || is_likely())
    }

    /// Adds a path that spells `word` up to its last letter. Gives its end, and that letter.
    fn add_all_but_the_last_letter(
        &mut self,
        at: &str,
        mut from: usize,
        word: &str,
    ) -> Result<(usize, String), ParseError> {
        let mut name = format!("{}·", self.builder.drawing.states[from].name);
        let word = composed(word).replace(char::is_whitespace, "␣");
        let mut letters = word.chars();
        let last = letters.next_back();
        for letter in letters {
            name.push(letter);
            let to = self.builder.add_state(at, &name)?;
            self.builder.add_transition(at, Arrow::new(from, letter, to))?;
            from = to;
        }
        Ok((from, last.into_iter().collect()))
    }

    /// The labels that `label` lists, if it has several. A bar without blanks is taken for part of
    /// a multi-action, unless a language is read.
    pub fn alternatives(&self, label: &str) -> Vec<String> {
        let has_bar = label.contains(if self.reads_language { "|" } else { " | " });
        let by_bars = if has_bar { separated(label, '|') } else { Vec::new() };
        if by_bars.is_empty() { separated(label, ',') } else { by_bars }
    }

    pub fn add_accepting(&mut self, at: &'a str, state: usize) -> Result<(), ParseError> {
        if self.reads_language {
            self.accepting.push(state);
            return Ok(());
        }
        self.add_loop(Mark::Accepting, at, state, "accepting".into())
    }

    pub fn add_output(
        &mut self,
        at: &'a str,
        state: usize,
        output: &str,
    ) -> Result<(), ParseError> {
        self.add_loop(Mark::Output, at, state, format!("output({output})"))
    }

    /// Makes the `states` initial. Each comes with the place in the file that says so.
    pub fn set_initial(&mut self, states: &[(&'a str, usize)]) -> Result<(), ParseError> {
        let Some(&(at, first)) = states.first() else { return Ok(()) };
        let name = self.builder.drawing.states[first].name.clone();
        let other = states.iter().find(|&&(_, state)| state != first);
        if !other.is_some_and(|&(at, _)| self.reads(Mark::SeveralInitial, at, &name)) {
            return self.builder.set_initial(at, first);
        }
        let start = self.builder.add_state(at, "start")?;
        for &(at, state) in states {
            self.builder.add_transition(at, Arrow::new(start, "tau", state))?;
        }
        self.builder.set_initial(at, start)
    }

    pub fn finish(mut self, request: &mut Request) -> Result<DrawingBuilder<'a>, ParseError> {
        self.settle_fractions(request);
        for left_out in &self.left_out {
            let (fact, switches) = left_out.fact_and_switches();
            let warning = self.input.warning(left_out.at, fact);
            // No switch could add to a language what it leaves out.
            let is_final = self.reads_language;
            request.warn(if is_final { warning } else { warning.offering(switches) });
        }
        self.may_transitions.finish(self.input, request);
        if let Some((at, label)) = self.padded_number {
            let cause = format!(
                "the label {} is a number, so its leading zeros do not count",
                quote(&label)
            );
            request.warn(self.input.warning(at, cause));
        }
        if self.builder.drawing.initial.is_none() {
            self.builder.note_unfinished(self.input.text(), NO_INITIAL_STATE);
        }
        if !self.reads_language {
            return Ok(self.builder);
        }
        if self.accepting.is_empty() {
            let cause = "no state is accepting, so this automaton accepts no word";
            request.warn(self.input.warning(self.input.text(), cause));
        }
        accepted_words(self.input, &self.builder.into_finished()?, &self.accepting)
    }

    /// Decides whether labels such as `0/1` are fractions, or inputs with their outputs. Nobody
    /// writes a weight as `0/1` or `1/1`, so these suggest a Mealy machine, and `1/0` proves it.
    fn settle_fractions(&mut self, request: &mut Request) {
        let fractions = std::mem::take(&mut self.fractions);
        let find = |is_telling: fn([u32; 2]) -> bool| {
            let &(at, _, [input, output]) =
                fractions.iter().find(|(.., pair)| is_telling(*pair))?;
            Some((at, format!("{input}/{output}")))
        };
        if let Some((at, label)) = find(|[_, output]| output == 0) {
            if !self.reads_marks {
                let cause = format!(
                    "{} is no fraction, so each such label is read as an input and its output",
                    quote(&label)
                );
                request.warn(self.input.warning(at, cause));
            }
        } else if !find(|[input, output]| input == 0 || output == 1 || input == output)
            .is_some_and(|(at, label)| self.reads(Mark::InputAndOutput, at, &label))
        {
            return;
        }
        for (_, index, _) in fractions {
            let label = &mut self.builder.drawing.transitions[index].label;
            *label = label.replace('/', " / ");
        }
    }

    fn add_loop(
        &mut self,
        mark: Mark,
        at: &'a str,
        state: usize,
        label: String,
    ) -> Result<(), ParseError> {
        let name = self.builder.drawing.states[state].name.clone();
        if self.reads(mark, at, &name) {
            self.builder.add_transition(at, Arrow::new(state, label, state))?;
        }
        Ok(())
    }

    /// Whether this mark is to be read. If not, it is counted for a warning.
    fn reads(&mut self, mark: Mark, at: &'a str, example: &str) -> bool {
        let is_read = match mark {
            Mark::Output => self.reads_marks,
            Mark::Word => self.reads_language,
            _ => self.reads_marks || self.reads_language,
        };
        if is_read {
            return true;
        }
        match self.left_out.iter_mut().find(|left_out| left_out.mark == mark) {
            Some(left_out) => left_out.count += 1,
            None => self.left_out.push(LeftOut { mark, at, example: example.into(), count: 1 }),
        }
        false
    }
}

impl LeftOut<'_> {
    /// What was left out, and what each switch that answers it would do.
    fn fact_and_switches(&self) -> (String, &'static [(Switch, &'static str)]) {
        use Switch::{Language, Marks};
        let example = quote(&self.example);
        let examples = first_of(self.count, &self.example);
        match self.mark {
            Mark::Accepting => (
                format!("accepting states count as ordinary ones ({examples})"),
                &[
                    (Language, "reading a language compares the accepted words"),
                    (Marks, "reading marks gives each such state a loop ‘accepting’"),
                ],
            ),
            Mark::Output => (
                format!("the outputs of states are not compared ({examples})"),
                &[(Marks, "reading marks gives each a loop ‘output(…)’")],
            ),
            Mark::SeveralLabels => (
                format!("an edge that seems to list several labels is one transition ({examples})"),
                &[(Marks, "reading marks makes one for each")],
            ),
            Mark::EmptyMove => (
                format!("{example} is an ordinary action"),
                &[(Marks, "reading marks makes it ‘tau’")],
            ),
            Mark::SeveralInitial => (
                format!("several states are initial, and only {example} is taken"),
                &[(Marks, "reading marks starts with a ‘tau’ to each")],
            ),
            Mark::InputAndOutput => (
                format!("{example} is a fraction"),
                &[(Marks, "reading marks makes it an input and its output")],
            ),
            Mark::Word => (
                format!(
                    "a word is one action, though JFLAP reads one letter at a time ({examples})"
                ),
                &[(Language, "reading a language splits it")],
            ),
        }
    }
}

fn is_empty_word(label: &str) -> bool {
    matches!(label, "ε" | "ϵ" | "ɛ" | "𝜀" | "𝜖" | "λ" | "𝜆")
        || is_keyword(
            label.trim_matches(['<', '>', '$']),
            &["eps", "epsilon", "varepsilon", "lambda"],
        )
}

fn fraction(label: &str) -> Option<[u32; 2]> {
    let (numerator, denominator) = label.split_once('/')?;
    Some([numerator.parse().ok()?, denominator.parse().ok()?])
}

/// The labels in `a, b`, `a | b` or `x/1, y/2`, if there are several. A separator in brackets or in
/// a weight lists nothing, and neither does one among the outputs in `x / y, z`.
fn separated(label: &str, separator: char) -> Vec<String> {
    let mut depth = 0_usize;
    let separates = |c: char| {
        match c {
            '(' | '[' | '{' | '<' | '⟨' => depth += 1,
            ')' | ']' | '}' | '>' | '⟩' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c == separator && depth == 0
    };
    let parts: Vec<&str> = label.split(separates).map(str::trim).collect();
    let has_output = |part: &&str| part.contains('/');
    let has_comma_in_weight = separator == ','
        && parts.len() == 2
        && !parts[1].contains(':')
        && label.parse::<Label>().is_ok_and(|parsed| {
            let is_weighted = !parsed.action().is_empty() && parsed.action() != label;
            is_weighted || parsed.specified().is_ok_and(|(_, specified)| specified.has_range())
        });
    let is_list = parts.len() > 1
        && !has_comma_in_weight
        && !parts.contains(&"")
        && (parts.iter().all(has_output) || !parts.iter().any(has_output));
    if is_list { parts.into_iter().map(String::from).collect() } else { Vec::new() }
}
