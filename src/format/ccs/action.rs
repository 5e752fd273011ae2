//! The grammar of an action, in each dialect.

use super::dialect::Dialect;
use super::parser::{Parser, starts_channel};
use super::terms::{Action, NameId, Polarity};
use super::tokens::APOSTROPHES;
use crate::format::error::ParseError;
use crate::lts::composed;

impl Parser<'_> {
    /// The action that comes next, if one does.
    pub fn action(&mut self) -> Result<Option<Action>, ParseError> {
        let is_may = self.tokens.eat("?");
        let (word, after) = self.tokens.peek_word();
        let is_nil = word == "nil" && !after.rest().starts_with(['.', ':', '!', '?']);
        let action = match self.tokens.dialect {
            _ if is_nil => None,
            _ if self.context.overbars.contains_key(&*composed(word)) => Some(self.output()?),
            Dialect::Caal | Dialect::NewCentury => self.primed_action()?,
            Dialect::PseuCo => self.pseuco_action()?,
            Dialect::EquivIo => self.equiv_io_action()?,
        };
        let mut action = match action {
            Some(action) => Action { is_may, ..action },
            None if is_may => return Err(self.tokens.cursor.expected("an action after ‘?’")),
            None => return Ok(None),
        };
        if self.tokens.eat(":") {
            action.weight = Some(self.program.terms.weights.intern(self.tokens.weight()?));
        }
        Ok(Some(action))
    }

    /// Reads `a` or `'a`, and also `a!` or `a?` if the program uses them as a handshake.
    fn primed_action(&mut self) -> Result<Option<Action>, ParseError> {
        if self.tokens.cursor.eat_any(&APOSTROPHES) {
            return self.output().map(Some);
        }
        let (word, after) = self.tokens.peek_word();
        if !word.starts_with(starts_channel) {
            return Ok(None);
        }
        if let Some(stem) = word.strip_suffix(['!', '?'])
            && self.context.handshakes.contains(&*composed(stem))
        {
            self.tokens = after;
            let polarity = if word.ends_with('!') { Polarity::Send } else { Polarity::Receive };
            return Ok(Some(on(self.intern(stem)?, polarity)));
        }
        let channel = self.channel_or_tau()?;
        if let Some(channel) = channel {
            self.uses.inputs.push((word, channel));
        }
        Ok(Some(Action { channel, ..Action::TAU }))
    }

    fn output(&mut self) -> Result<Action, ParseError> {
        let channel = self.channel()?;
        self.uses.outputs.push(channel);
        Ok(on(channel, Polarity::Output))
    }

    fn pseuco_action(&mut self) -> Result<Option<Action>, ParseError> {
        let mut ahead = self.tokens.cursor;
        let word = Dialect::PseuCo.word(&mut ahead);
        if !word.starts_with(starts_channel) {
            return Ok(None);
        }
        // A value stands on the line of its action. The next line may hold the main process.
        ahead.skip_blanks();
        let has_mark = ahead.eat_any(&['!', '?']);
        ahead.skip_blanks();
        let starts_value = |c: char| c.is_alphanumeric() || matches!(c, '"' | '-' | '!');
        let is_bracket = ahead.rest.starts_with('(') && !ahead.rest.starts_with("(*");
        if is_bracket || (has_mark && ahead.rest.starts_with(starts_value)) {
            return Err(self.value_passing(word));
        }
        Ok(Some(match self.channel_or_tau()? {
            None => Action::TAU,
            Some(channel) if self.tokens.eat("!") => on(channel, Polarity::Send),
            Some(channel) if self.tokens.eat("?") => on(channel, Polarity::Receive),
            Some(_) if word == "e" => self.exit(),
            Some(channel) => on(channel, Polarity::Input),
        }))
    }

    /// Reads an action of equiv.io, where case does not tell it from a process. A name is an action
    /// if a dot or `!` follows it, or if it has no definition.
    fn equiv_io_action(&mut self) -> Result<Option<Action>, ParseError> {
        let (word, after) = self.tokens.peek_word();
        let is_action = after.rest().starts_with(['.', '!', ':'])
            || self.context.actions.contains(&*composed(word));
        if !is_action || word.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(None);
        }
        self.tokens = after;
        if Dialect::EquivIo.is_tau(word) {
            return Ok(Some(Action::TAU));
        }
        let polarity = if self.tokens.eat("!") { Polarity::BangOutput } else { Polarity::Input };
        Ok(Some(on(self.intern(word)?, polarity)))
    }

    pub fn exit(&mut self) -> Action {
        self.uses.has_exit = true;
        on(self.program.terms.names.intern("e".into()), Polarity::Exit)
    }
}

fn on(channel: NameId, polarity: Polarity) -> Action {
    Action { channel: Some(channel), polarity, ..Action::TAU }
}
