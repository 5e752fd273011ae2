//! A graph as Graphviz sees it: nodes and edges with their attributes.

use std::rc::Rc;

use super::tokens::Word;
use crate::format::cursor::is_keyword;

/// The attributes that bear on the system or its layout.
#[rustfmt::skip]
const KEYS: &[&str] = &[
    "label", "xlabel", "headlabel", "taillabel", "dir", "key", "modality", "weight",
    "shape", "style", "fillcolor", "peripheries", "width", "pos", "bb", "inputscale", "mclimit",
    "initial", "is_start", "accepting", "final", "is_final",
];

/// The most bytes in a value other than a label. A default is read again for every node or edge, so
/// a long one would take quadratic time.
pub const MAX_VALUE_BYTES: usize = 1000;

/// Each value with the index of its key.
#[derive(Clone, Default)]
pub struct Attributes<'a>(Vec<(usize, Rc<Word<'a>>)>);

impl<'a> Attributes<'a> {
    pub fn get(&self, key: &str) -> Option<&Word<'a>> {
        let slot = slot(key)?;
        self.0.iter().find(|(known, _)| *known == slot).map(|(_, value)| &**value)
    }

    /// The value of `key`, which is empty if it is not set.
    pub fn text(&self, key: &str) -> &str {
        self.get(key).map_or("", |value| &value.text)
    }

    /// Whether the value is one of the lower-case `values`, in any case.
    pub fn is(&self, key: &str, values: &[&str]) -> bool {
        is_keyword(self.text(key).trim(), values)
    }

    pub fn has_flag(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.is(key, &["true", "yes", "1"]))
    }

    pub fn has_style(&self, styles: &[&str]) -> bool {
        self.text("style").split(',').any(|style| is_keyword(style.trim(), styles))
    }

    pub fn is_invisible(&self) -> bool {
        self.has_style(&["invis", "invisible"])
    }

    pub fn set(&mut self, key: &str, value: Word<'a>) {
        let is_sensible = value.text.len() <= MAX_VALUE_BYTES
            || key.to_ascii_lowercase().ends_with("label")
            || key == "key";
        if let Some(slot) = slot(key).filter(|_| is_sensible) {
            self.insert(slot, value.into());
        }
    }

    pub fn update(&mut self, newer: &Self) {
        for (slot, value) in &newer.0 {
            self.insert(*slot, value.clone());
        }
    }

    fn insert(&mut self, slot: usize, value: Rc<Word<'a>>) {
        self.0.retain(|(known, _)| *known != slot);
        self.0.push((slot, value));
    }
}

fn slot(key: &str) -> Option<usize> {
    KEYS.iter().position(|known| key.eq_ignore_ascii_case(known))
}

pub struct Node<'a> {
    pub id: Word<'a>,
    pub attributes: Attributes<'a>,
    /// Whether the node first appears in the legend that TLC adds.
    pub is_in_legend: bool,
}

pub struct Edge<'a> {
    pub at: &'a str,
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes<'a>,
}

#[derive(Default)]
pub struct Graph<'a> {
    pub name: String,
    pub attributes: Attributes<'a>,
    pub nodes: Vec<Node<'a>>,
    pub edges: Vec<Edge<'a>>,
    /// The first edge of a strict graph that took the place of another, or was left out for one.
    pub lost_edge: Option<&'a str>,
}
