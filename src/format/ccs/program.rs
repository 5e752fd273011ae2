//! A program of CCS, once it is parsed.

use rustc_hash::FxHashMap;

use super::terms::{ListId, NameId, TermId, Terms};
use crate::format::input::Input;
use crate::format::warning::Warning;
use crate::game::Game;
use crate::lts::composed;
use crate::number::quote;

pub struct Program<'a> {
    pub input: Input<'a>,
    pub terms: Terms,
    /// The names of the processes, as the text orders them.
    pub processes: Vec<NameId>,
    /// The process that the text itself calls the main one.
    pub main: Option<NameId>,
    pub definitions: FxHashMap<NameId, Definition<'a>>,
    /// The sets and the relabellings that have a name.
    pub lists: FxHashMap<NameId, ListId>,
    pub calls: Vec<Call<'a>>,
    pub properties: Vec<Property>,
    /// How many more comparisons the text asks for, of terms that have no name.
    pub unnamed_comparisons: usize,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Copy)]
pub struct Definition<'a> {
    pub at: &'a str,
    pub name: NameId,
    pub body: TermId,
}

/// One process's mention of another.
pub struct Call<'a> {
    pub at: &'a str,
    pub caller: NameId,
    pub callee: NameId,
    /// Whether the call stands within a static operator: `|`, a restriction or a relabelling.
    pub is_enclosed: bool,
}

/// A relation between two processes that the file asks about.
#[derive(Clone)]
pub struct Property {
    /// The names of the left and the right process.
    pub processes: [String; 2],
    pub game: Game,
    pub is_weak: bool,
}

impl<'a> Program<'a> {
    pub fn new(input: Input<'a>) -> Self {
        Self {
            input,
            terms: Terms::default(),
            processes: Vec::new(),
            main: None,
            definitions: FxHashMap::default(),
            lists: FxHashMap::default(),
            calls: Vec::new(),
            properties: Vec::new(),
            unnamed_comparisons: 0,
            warnings: Vec::new(),
        }
    }

    pub fn find(&self, process: &str) -> Option<Definition<'a>> {
        let name = self.terms.names.find(&composed(process).into())?;
        self.definitions.get(&name).copied()
    }

    /// Whether both processes of `property` are defined. A tool may keep a property of a process
    /// that has since been renamed.
    pub fn defines(&self, property: &Property) -> bool {
        property.processes.iter().all(|name| self.find(name).is_some())
    }

    pub fn quoted(&self, name: NameId) -> String {
        quote(&self.terms.names[name])
    }
}
