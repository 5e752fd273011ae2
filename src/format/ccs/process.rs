//! The grammar of a process. The dialects have the same operators, but rank them differently. From
//! the loosest to the tightest:
//!
//! | dialect | operators |
//! | --- | --- |
//! | CAAL and both Workbenches | `+`, then `|`, the prefix, and restriction and relabelling |
//! | pseuCo | `;`, then `|`, `+`, restriction, and the prefix |
//! | equiv.io | `+` and `|` alike from the right, then restriction, and the prefix |

use super::dialect::Dialect;
use super::parser::{ListKind, Parser, starts_channel};
use super::program::Call;
use super::terms::{Action, Channels, ListId, NameId, Polarity, Term, TermId};
use crate::format::error::ParseError;
use crate::format::limits::MAX_NESTING;

type Parsed = Result<TermId, ParseError>;

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Choice,
    Parallel,
    Sequence,
}

impl Operator {
    fn symbol(self) -> &'static str {
        match self {
            Self::Choice => "+",
            Self::Parallel => "|",
            Self::Sequence => ";",
        }
    }

    fn term(self) -> fn(TermId, TermId) -> Term {
        match self {
            Self::Choice => Term::Choice,
            Self::Parallel => Term::Parallel,
            Self::Sequence => Term::Sequence,
        }
    }
}

impl Parser<'_> {
    /// Reads a process that stands within `depth` parentheses.
    pub fn process(&mut self, depth: usize) -> Parsed {
        use Operator::{Choice, Parallel, Sequence};
        match self.tokens.dialect {
            Dialect::Caal | Dialect::NewCentury => self.ranked(&[Choice, Parallel], depth),
            Dialect::PseuCo => self.ranked(&[Sequence, Parallel, Choice], depth),
            Dialect::EquivIo => self.unranked(depth),
        }
    }

    /// Reads operands with `operators` between them. The first operator binds the loosest.
    fn ranked(&mut self, operators: &[Operator], depth: usize) -> Parsed {
        let Some((&operator, tighter)) = operators.split_first() else {
            return self.operand(depth);
        };
        let first_call = self.program.calls.len();
        let mut parts = Vec::new();
        loop {
            let open_prefix = self.uses.open_prefix.take();
            parts.push(self.ranked(tighter, depth)?);
            let at = self.tokens.rest();
            let is_last = !self.tokens.eat(operator.symbol());
            if operator == Operator::Sequence && !is_last {
                self.uses.sequence.get_or_insert(at);
            }
            if let (Some(at), Operator::Sequence, false) =
                (self.uses.open_prefix, operator, is_last)
            {
                return Err(self.tokens.error(at, "before ‘;’, end this action in ‘.1’ or ‘.0’"));
            }
            self.uses.open_prefix = self.uses.open_prefix.or(open_prefix);
            if is_last {
                break;
            }
        }
        if parts.len() > 1 && operator == Operator::Parallel {
            self.uses.has_parallel = true;
            self.enclose(first_call);
        }
        Ok(self.program.terms.join(&parts, operator.term()))
    }

    /// Reads operands with `+` and `|` between them, so that `a + b | c + d` is `a + (b | (c +
    /// d))`.
    fn unranked(&mut self, depth: usize) -> Parsed {
        let mut first_enclosed_call = None;
        let mut operands = Vec::new();
        let mut last = loop {
            let first_call = self.program.calls.len();
            let operand = self.operand(depth)?;
            let mut operators = [Operator::Choice, Operator::Parallel].into_iter();
            let Some(operator) = operators.find(|next| self.tokens.eat(next.symbol())) else {
                break operand;
            };
            if operator == Operator::Parallel {
                first_enclosed_call.get_or_insert(first_call);
            }
            operands.push((operand, operator));
        };
        for run in operands.chunk_by(|a, b| a.1 == b.1).rev() {
            let parts: Vec<_> = run.iter().map(|&(operand, _)| operand).chain([last]).collect();
            last = self.program.terms.join(&parts, run[0].1.term());
        }
        if let Some(first_call) = first_enclosed_call {
            self.enclose(first_call);
        }
        Ok(last)
    }

    /// A chain of prefixes, the process after them, and restrictions and relabellings.
    fn operand(&mut self, depth: usize) -> Parsed {
        let first_call = self.program.calls.len();
        let mut actions = Vec::new();
        let last = loop {
            let at = self.tokens.rest();
            let Some(action) = self.action()? else { break self.atom(depth)? };
            actions.push(action);
            if !self.continues_after(action)? {
                self.uses.open_prefix = Some(at);
                break self.program.terms.add(Term::Nil);
            }
        };
        if matches!(self.tokens.dialect, Dialect::Caal | Dialect::NewCentury) {
            let last = self.wrapped(last, first_call)?;
            Ok(self.prefixed(actions, last))
        } else {
            let chain = self.prefixed(actions, last);
            self.wrapped(chain, first_call)
        }
    }

    fn prefixed(&mut self, actions: Vec<Action>, last: TermId) -> TermId {
        let terms = &mut self.program.terms;
        actions.into_iter().rfold(last, |next, action| terms.add(Term::Prefix(action, next)))
    }

    /// Reads the dot after an action. Some dialects may leave out a final `.0`.
    fn continues_after(&mut self, action: Action) -> Result<bool, ParseError> {
        if self.tokens.eat(".") {
            return Ok(true);
        }
        match self.tokens.dialect {
            Dialect::EquivIo if action.polarity == Polarity::BangOutput => {
                // A name may also start the next definition or annotation.
                let (word, after) = self.tokens.peek_word();
                let is_name = !word.is_empty() && !after.rest().starts_with(['=', '(']);
                Ok(is_name || self.tokens.rest().starts_with('('))
            }
            Dialect::EquivIo | Dialect::PseuCo => Ok(false),
            _ if self.tokens.rest().starts_with('(') => Err(self.value_passing(self.tokens.rest())),
            _ => {
                Err(self.tokens.cursor.expected("‘.’ and a process after the action, as in ‘a.0’"))
            }
        }
    }

    /// `process` within the restrictions and relabellings that follow it.
    fn wrapped(&mut self, mut process: TermId, first_call: usize) -> Parsed {
        let start = self.tokens.rest();
        loop {
            let term = if self.tokens.eat("\\") {
                self.restriction(process)?
            } else if self.tokens.eat("[") {
                Term::Relabelling(process, self.renamings()?)
            } else {
                break;
            };
            process = self.program.terms.add(term);
        }
        if self.tokens.rest().len() < start.len() {
            self.enclose(first_call);
        }
        Ok(process)
    }

    fn restriction(&mut self, process: TermId) -> Result<Term, ParseError> {
        let dialect = self.tokens.dialect;
        let (word, mut after) = self.tokens.peek_word();
        if dialect == Dialect::EquivIo && word == "hide" && after.eat("{") {
            self.tokens = after;
            return Ok(Term::Relabelling(process, Channels::Listed(self.any_names()?)));
        }
        let channels = if !self.tokens.eat("{") {
            if word.starts_with(starts_channel) {
                let list = vec![self.restricted_channel()?];
                Channels::Listed(self.program.terms.lists.intern(list))
            } else {
                self.named_list(ListKind::Set)?
            }
        } else if dialect == Dialect::EquivIo {
            Channels::Listed(self.any_names()?)
        } else if self.tokens.eat("*") {
            self.tokens.eat(",");
            Channels::AllBut(self.set()?)
        } else {
            Channels::Listed(self.set()?)
        };
        Ok(Term::Restriction(process, channels))
    }

    /// A set in equiv.io, whose channels may have capitals.
    fn any_names(&mut self) -> Result<ListId, ParseError> {
        self.list("}", |parser| match parser.tokens.peek_word() {
            ("", _) => Err(parser.tokens.cursor.expected("a channel")),
            _ => Ok((parser.identifier()?, None)),
        })
    }

    fn renamings(&mut self) -> Result<Channels, ParseError> {
        let (word, after) = self.tokens.peek_word();
        if word.starts_with(char::is_uppercase) && after.rest().starts_with(']') {
            let named = self.named_list(ListKind::Relabelling)?;
            self.tokens.expect("]")?;
            return Ok(named);
        }
        self.relabelling().map(Channels::Listed)
    }

    fn named_list(&mut self, kind: ListKind) -> Result<Channels, ParseError> {
        let at = self.tokens.rest();
        let name = self.name("a set like ‘{a, b}’")?;
        self.uses.lists.push((at, name, kind));
        Ok(Channels::Named(name))
    }

    fn atom(&mut self, depth: usize) -> Parsed {
        let at = self.tokens.rest();
        if self.tokens.eat("(") {
            if depth == MAX_NESTING {
                return Err(self.program.input.too_deep(at, "parentheses"));
            }
            let inside = self.process(depth + 1)?;
            return self.tokens.expect(")").map(|()| inside);
        }
        let (word, after) = self.tokens.peek_word();
        let is_number = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
        if at.starts_with('$') || (is_number && after.rest().starts_with('.')) {
            let cause = "timed CCS is not read; write a delay as an action with a weight, as in \
                         ‘wait:2.P’";
            return Err(self.tokens.error(at, cause));
        }
        let term = match (self.tokens.dialect, word) {
            (_, "0" | "𝟎") => Term::Nil,
            _ if self.context.nils.contains(word) => Term::Nil,
            // Only equiv.io could define a process with this name.
            (dialect, "nil") if dialect != Dialect::EquivIo => Term::Nil,
            (Dialect::PseuCo, "1") => Term::Prefix(self.exit(), self.program.terms.add(Term::Nil)),
            _ => return self.constant(),
        };
        self.tokens = after;
        Ok(self.program.terms.add(term))
    }

    fn constant(&mut self) -> Parsed {
        let at = self.tokens.rest();
        let callee = self.process_name("a process")?;
        self.program.calls.push(Call { at, caller: self.defining, callee, is_enclosed: false });
        Ok(self.program.terms.add(Term::Constant(callee)))
    }

    pub fn process_name(&mut self, what: &str) -> Result<NameId, ParseError> {
        let at = self.tokens.rest();
        let (name, parameters) = match self.tokens.dialect {
            Dialect::EquivIo if !self.tokens.peek_word().0.is_empty() => return self.identifier(),
            Dialect::PseuCo => (self.name(what)?, '['),
            _ => (self.name(what)?, '('),
        };
        if self.tokens.rest().starts_with(parameters) {
            return Err(self.value_passing(at));
        }
        Ok(name)
    }

    /// Marks the calls from `first_call` on as standing within a static operator.
    fn enclose(&mut self, first_call: usize) {
        for call in &mut self.program.calls[first_call..] {
            call.is_enclosed = true;
        }
    }
}
