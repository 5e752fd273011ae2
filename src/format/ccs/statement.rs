//! The grammar of a program: definitions, and what each tool writes between them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::dialect::{Dialect, is_lone_term};
use super::parser::{Context, ListKind, Parser, starts_channel};
use super::program::{Definition, Program, Property};
use super::terms::{NameId, Term, TermId};
use super::tokens::Tokens;
use super::{handshakes, overbars};
use crate::format::cursor::{Cursor, is_keyword};
use crate::format::error::ParseError;
use crate::format::input::Input;
use crate::format::warning::{Warning, listed};
use crate::game::Game;
use crate::number::quote;

const DEFINITION: &str = "a definition like ‘P = a.P;’";

/// The Workbench's commands that ask for a relation of the spectrum, and whether it is weak.
const RELATIONS: [(&str, &str, bool); 4] = [
    ("eq", "bisim", true),
    ("strongeq", "bisim", false),
    ("mayeq", "trace-eq", true),
    ("maypre", "trace", true),
];

pub fn parse(input: Input) -> Result<Program, ParseError> {
    match Dialect::of(input) {
        Dialect::Caal => parse_as(input, Dialect::Caal).or_else(|error| {
            // The definitions of equiv.io have no semicolons, but neither has a text that only
            // lacks its last one.
            let has_semicolon = Dialect::Caal.symbols(input).any(|(symbol, _)| symbol == ';');
            if has_semicolon || error == missing_last_semicolon(input) {
                return Err(error);
            }
            parse_as_guessed(input, Dialect::EquivIo, "equiv.io").or(Err(error))
        }),
        Dialect::PseuCo if is_lone_term(input) => {
            parse_as_guessed(input, Dialect::PseuCo, "pseuCo")
        }
        dialect => parse_as(input, dialect),
    }
}

fn missing_last_semicolon(input: Input) -> ParseError {
    Cursor { input, rest: &input.text()[input.text().len()..] }.expected("‘;’")
}

/// Parses a text that does not show that it is for the `tool`, and warns where that matters.
fn parse_as_guessed<'a>(
    input: Input<'a>,
    dialect: Dialect,
    tool: &str,
) -> Result<Program<'a>, ParseError> {
    let mut program = parse_as(input, dialect)?;
    let cause = format!(
        "tools differ in how tightly this operator binds, and it is read as in {tool}; add brackets to be sure"
    );
    program.warnings.extend(dialect.ambiguous_operator(input).map(|at| input.warning(at, cause)));
    Ok(program)
}

fn parse_as(input: Input, dialect: Dialect) -> Result<Program, ParseError> {
    let tokens = Tokens::new(input, dialect);
    let mut pass = Pass::run(tokens, Context::default())?;
    let context = pass.context();
    if context != Context::default() {
        let warnings = pass.warn_of_capital_actions();
        pass = Pass::run(tokens, context)?;
        pass.parser.program.warnings.extend(warnings);
    }
    pass.check_names()?;
    let Parser { mut program, uses, .. } = pass.parser;
    program.warnings.extend(handshakes::warn_of_plain_names(&program, &uses));
    Ok(program)
}

/// One reading of the whole text.
struct Pass<'a> {
    parser: Parser<'a>,
    list_kinds: FxHashMap<NameId, ListKind>,
    /// Whether `agent` has shown that commands of the Workbench may stand between definitions.
    has_commands: bool,
}

impl<'a> Pass<'a> {
    fn run(tokens: Tokens<'a>, context: Context) -> Result<Self, ParseError> {
        let mut lines = tokens.cursor.input.lines();
        let has_commands = lines.any(|line| {
            line.split_whitespace().next().is_some_and(|word| is_keyword(word, &["agent"]))
        });
        let parser = Parser::new(tokens, context);
        let mut pass = Self { parser, list_kinds: FxHashMap::default(), has_commands };
        let outcome = pass.statements();
        let Parser { tokens, uses, .. } = &pass.parser;
        // In pseuCo a `;` after a definition is a sequence. If no process ends in `1`, it would cut
        // off all that follows.
        let ends_definition =
            outcome.is_ok() || tokens.rest().is_empty() || tokens.rest().starts_with(":=");
        if let Some(at) = uses.sequence.filter(|_| !uses.has_exit && ends_definition) {
            let cause = "in pseuCo ‘;’ waits for a process to end in ‘1’, and none does; a definition ends with its line";
            return Err(tokens.error(at, cause));
        }
        outcome.map(|()| pass)
    }

    fn statements(&mut self) -> Result<(), ParseError> {
        while !self.parser.tokens.rest().is_empty() {
            match self.parser.tokens.dialect {
                Dialect::Caal | Dialect::NewCentury => self.workbench_statement()?,
                Dialect::PseuCo => self.pseuco_statement()?,
                Dialect::EquivIo => self.equiv_io_statement()?,
            }
        }
        Ok(())
    }

    fn workbench_statement(&mut self) -> Result<(), ParseError> {
        let tokens = &mut self.parser.tokens;
        let (word, after) = tokens.peek_word();
        if tokens.eat_keyword(&["set"]) {
            self.list_definition(ListKind::Set)?;
        } else if tokens.eat_keyword(&["relabel"]) {
            self.list_definition(ListKind::Relabelling)?;
        } else if tokens.eat_keyword(&["agent", "proc"]) {
            self.definition("=")?;
        } else if self.has_commands
            && word.starts_with(starts_channel)
            && !after.rest().starts_with(['=', '.'])
        {
            self.command()?;
        } else {
            self.definition("=")?;
        }
        let tokens = &mut self.parser.tokens;
        if tokens.dialect == Dialect::Caal { tokens.expect(";") } else { Ok(()) }
    }

    /// Reads a command of the Workbench up to its semicolon. It asks about the processes, and
    /// changes none.
    fn command(&mut self) -> Result<(), ParseError> {
        let Parser { tokens, program, .. } = &mut self.parser;
        let start = *tokens;
        let command = tokens.word();
        if let Some(&(_, game, is_weak)) = RELATIONS.iter().find(|(known, ..)| *known == command) {
            let mut arguments = *tokens;
            if arguments.eat("(")
                && let Some(processes) = two_names(&mut arguments)
                && arguments.eat(")")
                && let Ok(game) = game.parse()
            {
                program.properties.push(Property { processes, game, is_weak });
            } else {
                program.unnamed_comparisons += 1;
            }
        }
        if command == "input" && program.warnings.is_empty() {
            let cause = "‘input’ is not followed; copy the other file into this one";
            program.warnings.push(program.input.warning(command, cause));
        }
        while !tokens.rest().is_empty() && !tokens.rest().starts_with(';') {
            // This is a misspelled definition, or the command has swallowed one.
            if tokens.rest().starts_with('=') && command != "prop" {
                return Err(start.cursor.expected(DEFINITION));
            }
            if tokens.string()?.is_none() {
                tokens.cursor.take_char();
                tokens.skip_space();
            }
        }
        Ok(())
    }

    fn pseuco_statement(&mut self) -> Result<(), ParseError> {
        let at = self.parser.tokens.rest();
        let (word, after) = self.parser.tokens.peek_word();
        if is_keyword(word, &["range", "const"]) && after.rest().starts_with(char::is_uppercase) {
            return Err(self.parser.value_passing(at));
        }
        if after.rest().starts_with(":=") {
            return self.definition(":=");
        }
        let Parser { program, defining, .. } = &mut self.parser;
        // The main process gets a name that the text has not used.
        let mut names =
            (1..).map(|number| if number == 1 { "Main".into() } else { format!("Main{number}") });
        let name = names.find(|name| program.terms.names.find(name).is_none()).unwrap_or_default();
        *defining = program.terms.names.intern(name);
        let first_call = program.calls.len();
        let body = self.parser.process(0)?;
        let Parser { tokens, program, defining, .. } = &mut self.parser;
        if !tokens.rest().is_empty() {
            return Err(tokens.cursor.expected("nothing after the main process"));
        }
        if let Some(call) = program.calls[first_call..].iter().find(|call| call.callee == *defining)
        {
            let cause = format!("the process {} is not defined", program.quoted(call.callee));
            return Err(tokens.error(call.at, cause));
        }
        if let Term::Constant(name) = program.terms.get(body) {
            program.main = Some(name);
            return Ok(());
        }
        let name = *defining;
        program.main = Some(name);
        self.define(at, name, body)
    }

    fn equiv_io_statement(&mut self) -> Result<(), ParseError> {
        if self.parser.tokens.eat("@") {
            return self.directive();
        }
        // An annotation such as `P(x=1, y=2)` only places a state in equiv.io's picture.
        let mut ahead = self.parser.tokens;
        let has_name = ahead.string()?.is_some() || !ahead.word().is_empty();
        if has_name && ahead.eat("(") {
            ahead
                .cursor
                .take_while(|c| c.is_alphanumeric() || c.is_whitespace() || "=,-_".contains(c));
            ahead.expect(")")?;
            self.parser.tokens = ahead;
            return Ok(());
        }
        self.definition("=")
    }

    /// Reads what follows an `@`.
    fn directive(&mut self) -> Result<(), ParseError> {
        let Parser { tokens, program, .. } = &mut self.parser;
        let directive = tokens.word();
        if matches!(directive, "compare" | "compareSilent") {
            let (game, is_weak) = (Game::BISIMULATION, directive == "compareSilent");
            match two_names(&mut tokens.clone()) {
                Some(processes) => program.properties.push(Property { processes, game, is_weak }),
                None => program.unnamed_comparisons += 1,
            }
        }
        if directive == "preprocessing" && program.warnings.is_empty() {
            let cause = "‘@preprocessing’ is not applied: the systems are read as they are written";
            program.warnings.push(program.input.warning(directive, cause));
        }
        loop {
            if tokens.string()?.is_none() && tokens.word().is_empty() {
                return Err(tokens.cursor.expected("an argument"));
            }
            if !tokens.eat(",") {
                return Ok(());
            }
        }
    }

    fn definition(&mut self, sign: &str) -> Result<(), ParseError> {
        let at = self.parser.tokens.rest();
        let name = self.parser.process_name(DEFINITION)?;
        self.parser.tokens.expect(sign)?;
        self.parser.defining = name;
        let body = self.parser.process(0)?;
        self.define(at, name, body)
    }

    fn define(&mut self, at: &'a str, name: NameId, body: TermId) -> Result<(), ParseError> {
        let program = &mut self.parser.program;
        program.processes.push(name);
        match program.definitions.insert(name, Definition { at, name, body }) {
            Some(_) => Err(self.defined_twice(at, name)),
            None => Ok(()),
        }
    }

    fn list_definition(&mut self, kind: ListKind) -> Result<(), ParseError> {
        let parser = &mut self.parser;
        let at = parser.tokens.rest();
        let name = parser.name(DEFINITION)?;
        parser.tokens.expect("=")?;
        let list = match kind {
            ListKind::Set => parser.tokens.expect("{").and_then(|()| parser.set())?,
            ListKind::Relabelling => {
                parser.tokens.expect("[").and_then(|()| parser.relabelling())?
            }
        };
        self.list_kinds.insert(name, kind);
        match parser.program.lists.insert(name, list) {
            Some(_) => Err(self.defined_twice(at, name)),
            None => Ok(()),
        }
    }

    fn defined_twice(&self, at: &str, name: NameId) -> ParseError {
        let cause = format!("{} is defined twice", self.parser.program.quoted(name));
        self.parser.tokens.error(at, cause)
    }

    fn context(&self) -> Context {
        let Parser { program, uses, .. } = &self.parser;
        Context {
            handshakes: handshakes::channels(&program.terms, uses),
            actions: self.undefined_actions().map(|(_, name)| name.clone()).collect(),
            nils: self
                .undefined_names()
                .map(|(_, name)| name)
                .filter(|name| is_nil(name))
                .cloned()
                .collect(),
            overbars: overbars::outputs(program),
            has_exit: uses.has_exit,
        }
    }

    /// The names that are called as processes and have no definition, and their places.
    fn undefined_names(&self) -> impl Iterator<Item = (&'a str, &String)> {
        let program = &self.parser.program;
        let calls = program.calls.iter();
        let undefined = calls.filter(|call| !program.definitions.contains_key(&call.callee));
        undefined.map(|call| (call.at, &program.terms.names[call.callee]))
    }

    /// The names without a definition, which equiv.io reads as actions, and their places.
    fn undefined_actions(&self) -> impl Iterator<Item = (&'a str, &String)> {
        let is_equiv_io = self.parser.tokens.dialect == Dialect::EquivIo;
        self.undefined_names().filter(move |(_, name)| is_equiv_io && !is_nil(name))
    }

    /// Warns of undefined names that start with a capital, as they may be misspelled processes.
    fn warn_of_capital_actions(&self) -> Option<Warning> {
        let mut seen = FxHashSet::default();
        let capital: Vec<_> = (self.undefined_actions())
            .filter(|(_, name)| name.starts_with(char::is_uppercase) && seen.insert(*name))
            .collect();
        let names = listed(capital.iter().map(|(_, name)| quote(name)));
        let cause = format!("a name without a definition is read as an action: {names}");
        Some(self.parser.program.input.warning(capital.first()?.0, cause))
    }

    fn check_names(&self) -> Result<(), ParseError> {
        let Parser { tokens, program, uses, .. } = &self.parser;
        let undefined = |at, kind, name| {
            Err(tokens.error(at, format!("the {kind} {} is not defined", program.quoted(name))))
        };
        for call in &program.calls {
            if !program.definitions.contains_key(&call.callee) {
                return undefined(call.at, "process", call.callee);
            }
        }
        for &(at, name, kind) in &uses.lists {
            if self.list_kinds.get(&name) != Some(&kind) {
                let kind = if kind == ListKind::Set { "set" } else { "relabelling" };
                return undefined(at, kind, name);
            }
        }
        if program.processes.is_empty() {
            return Err(program.input.error_at(0, "there is no definition like ‘P = a.P;’"));
        }
        Ok(())
    }
}

fn is_nil(name: &str) -> bool {
    is_keyword(name, &["nil"])
}

/// Reads `P, Q`.
fn two_names(tokens: &mut Tokens) -> Option<[String; 2]> {
    let left = tokens.word();
    let right = if tokens.eat(",") { tokens.word() } else { "" };
    (!left.is_empty() && !right.is_empty()).then(|| [left.into(), right.into()])
}
