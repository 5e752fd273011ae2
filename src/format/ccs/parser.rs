//! What the parser knows, and the parts of the grammar that all dialects share: names and lists.

use rustc_hash::{FxHashMap, FxHashSet};

use super::program::Program;
use super::terms::{List, ListId, NameId};
use super::tokens::{APOSTROPHES, Tokens};
use crate::format::error::ParseError;
use crate::index::sorted_set;
use crate::lts::composed;

/// Names are limited in length, as each is copied into every label and state that has it.
const MAX_NAME_BYTES: usize = 1000;

pub struct Parser<'a> {
    pub tokens: Tokens<'a>,
    pub program: Program<'a>,
    pub context: Context,
    pub uses: Uses<'a>,
    /// The process whose body is being read.
    pub defining: NameId,
}

/// What only the whole program shows about its words. A first pass finds it, and if there is
/// anything, a second pass uses it.
#[derive(Default, PartialEq)]
pub struct Context {
    /// The channels whose `a!` and `a?` are two halves, and not two names.
    pub handshakes: FxHashSet<String>,
    /// In equiv.io, the names without a definition. Each stands for one action.
    pub actions: FxHashSet<String>,
    /// The spellings of `Nil` that have no definition, and so mean `0`.
    pub nils: FxHashSet<String>,
    /// The channel of each output that is written with a bar.
    pub overbars: FxHashMap<String, String>,
    pub has_exit: bool,
}

/// How the text uses its names.
#[derive(Default)]
pub struct Uses<'a> {
    pub inputs: Vec<(&'a str, NameId)>,
    pub outputs: Vec<NameId>,
    pub restricted: Vec<NameId>,
    /// Each old channel with its new one.
    pub renamings: List,
    /// Where a set or a relabelling is called by its name.
    pub lists: Vec<(&'a str, NameId, ListKind)>,
    /// The last prefix that has no process after it.
    pub open_prefix: Option<&'a str>,
    /// The first `;` between two processes.
    pub sequence: Option<&'a str>,
    pub has_exit: bool,
    pub has_parallel: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum ListKind {
    Set,
    Relabelling,
}

type Item = (NameId, Option<NameId>);

impl<'a> Parser<'a> {
    pub fn new(tokens: Tokens<'a>, context: Context) -> Self {
        let mut program = Program::new(tokens.cursor.input);
        program.terms.has_exit = context.has_exit;
        Self { tokens, program, context, uses: Uses::default(), defining: NameId::default() }
    }

    /// The name of a process, a set or a relabelling.
    pub fn name(&mut self, what: &str) -> Result<NameId, ParseError> {
        match self.tokens.cursor.peek() {
            Some(c) if c.is_uppercase() => self.identifier(),
            Some(c) if c.is_alphabetic() => {
                Err(self.tokens.cursor.expected("a name with a capital"))
            }
            _ => Err(self.tokens.cursor.expected(what)),
        }
    }

    pub fn channel(&mut self) -> Result<NameId, ParseError> {
        let (word, _) = self.tokens.peek_word();
        if self.tokens.dialect.is_tau(word) || !word.starts_with(starts_channel) {
            let what = "a channel, which starts in lower case and is not ‘tau’";
            return Err(self.tokens.cursor.expected(what));
        }
        self.identifier()
    }

    pub fn channel_or_tau(&mut self) -> Result<Option<NameId>, ParseError> {
        let (word, after) = self.tokens.peek_word();
        if self.tokens.dialect.is_tau(word) {
            self.tokens = after;
            return Ok(None);
        }
        self.channel().map(Some)
    }

    pub fn identifier(&mut self) -> Result<NameId, ParseError> {
        let word = self.tokens.word();
        self.intern(word)
    }

    pub fn intern(&mut self, word: &str) -> Result<NameId, ParseError> {
        if word.len() > MAX_NAME_BYTES {
            let cause = format!("a name may have at most {MAX_NAME_BYTES} bytes");
            return Err(self.tokens.error(word, cause));
        }
        let name = composed(word).replace(APOSTROPHES, "'");
        Ok(self
            .program
            .terms
            .names
            .intern(self.context.overbars.get(&name).cloned().unwrap_or(name)))
    }

    /// Reads channels and the closing brace.
    pub fn set(&mut self) -> Result<ListId, ParseError> {
        self.list("}", Self::restricted_channel)
    }

    pub fn restricted_channel(&mut self) -> Result<Item, ParseError> {
        let channel = self.channel()?;
        self.uses.restricted.push(channel);
        Ok((channel, None))
    }

    /// Reads pairs `new/old` and the closing bracket.
    pub fn relabelling(&mut self) -> Result<ListId, ParseError> {
        self.list("]", |parser| {
            let new = parser.channel_or_tau()?;
            parser.tokens.expect("/")?;
            let old = parser.channel()?;
            parser.uses.renamings.push((old, new));
            Ok((old, new))
        })
    }

    pub fn list(
        &mut self,
        closer: &str,
        item: fn(&mut Self) -> Result<Item, ParseError>,
    ) -> Result<ListId, ParseError> {
        let at = self.tokens.rest();
        let mut list = List::new();
        while !self.tokens.eat(closer) {
            if !list.is_empty() && !self.tokens.eat(",") {
                return Err(self.tokens.cursor.expected(&format!("‘,’ or ‘{closer}’")));
            }
            list.push(item(self)?);
        }
        let list = sorted_set(list);
        if let Some(pair) = list.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let cause = format!("{} gets two new names", self.program.quoted(pair[0].0));
            return Err(self.tokens.error(at, cause));
        }
        Ok(self.program.terms.lists.intern(list))
    }

    pub fn value_passing(&self, at: &str) -> ParseError {
        let cause = "value-passing CCS is not read; write one action and one process for each \
                     value, as in ‘put0.Full0 + put1.Full1’";
        self.tokens.error(at, cause)
    }
}

pub fn starts_channel(c: char) -> bool {
    c.is_alphabetic() && !c.is_uppercase()
}
