//! Terms as text: in full, or short enough to name a state.

use super::terms::{Channels, Term, TermId, Terms};

const MAX_NAME_LENGTH: usize = 16;

/// The term with all its operators. A very long one is cut short by `…`.
pub fn in_full(terms: &Terms, term: TermId) -> String {
    let mut speller = Speller { terms, is_short: false, subterms_left: 300 };
    speller.spell(term)
}

/// The term without blanks, if that is short. Of a composition it shows only the components, since
/// the restrictions and relabellings around them never change.
pub fn as_name(terms: &Terms, term: TermId) -> Option<String> {
    let core = if is_wrapped_composition(terms, term) { unwrapped(terms, term) } else { term };
    let mut speller = Speller { terms, is_short: true, subterms_left: 12 };
    let name = speller.spell(core);
    (!name.contains('…') && name.chars().count() <= MAX_NAME_LENGTH).then_some(name)
}

/// Whether `term` is a composition within a restriction or a relabelling.
pub fn is_wrapped_composition(terms: &Terms, term: TermId) -> bool {
    let core = unwrapped(terms, term);
    core != term && matches!(terms.get(core), Term::Parallel(..))
}

/// What is inside a few restrictions and relabellings.
fn unwrapped(terms: &Terms, mut term: TermId) -> TermId {
    for _ in 0..4 {
        if let Term::Restriction(inner, _) | Term::Relabelling(inner, _) = terms.get(term) {
            term = inner;
        }
    }
    term
}

struct Speller<'a> {
    terms: &'a Terms,
    is_short: bool,
    subterms_left: usize,
}

impl Speller<'_> {
    fn spell(&mut self, id: TermId) -> String {
        if self.subterms_left == 0 {
            return "…".into();
        }
        self.subterms_left -= 1;
        let term = self.terms.get(id);
        match term {
            Term::Nil => "0".into(),
            Term::Constant(name) => self.terms.names[name].clone(),
            Term::Prefix(action, next) => {
                format!("{}.{}", self.terms.label(action), self.operand(term, next))
            }
            Term::Choice(left, right) => self.infix(term, left, '+', right),
            Term::Parallel(left, right) if self.is_short => {
                self.infix(term, unwrapped(self.terms, left), '|', unwrapped(self.terms, right))
            }
            Term::Parallel(left, right) => self.infix(term, left, '|', right),
            Term::Sequence(left, right) => self.infix(term, left, ';', right),
            Term::Restriction(..) | Term::Relabelling(..) if self.is_short => "…".into(),
            Term::Restriction(inner, channels) => {
                format!("{} \\ {}", self.operand(term, inner), self.restricted(channels))
            }
            Term::Relabelling(inner, channels) => {
                format!("{}[{}]", self.operand(term, inner), self.renamings(channels))
            }
        }
    }

    fn infix(&mut self, term: Term, left: TermId, operator: char, right: TermId) -> String {
        let blank = if self.is_short { "" } else { " " };
        let left = self.operand(term, left);
        format!("{left}{blank}{operator}{blank}{}", self.operand(term, right))
    }

    /// Spells an operand, in brackets wherever the dialects disagree on what binds tighter.
    fn operand(&mut self, parent: Term, id: TermId) -> String {
        let is_bare = match (parent, self.terms.get(id)) {
            (_, Term::Nil | Term::Constant(_) | Term::Relabelling(..)) => true,
            (Term::Restriction(..) | Term::Relabelling(..), _) => false,
            (_, Term::Prefix(..)) => true,
            (_, term) => std::mem::discriminant(&parent) == std::mem::discriminant(&term),
        };
        let text = self.spell(id);
        if is_bare { text } else { format!("({text})") }
    }

    fn restricted(&self, channels: Channels) -> String {
        let names = |list| self.terms.lists[list].iter().map(|&(name, _)| &*self.terms.names[name]);
        let items: Vec<&str> = match channels {
            Channels::Named(name) => return self.terms.names[name].clone(),
            Channels::Listed(list) => names(list).collect(),
            Channels::AllBut(list) => ["*"].into_iter().chain(names(list)).collect(),
        };
        format!("{{{}}}", items.join(", "))
    }

    fn renamings(&self, channels: Channels) -> String {
        let names = &self.terms.names;
        match channels {
            Channels::Named(name) => names[name].clone(),
            Channels::Listed(list) | Channels::AllBut(list) => {
                let pairs = self.terms.lists[list].iter().map(|&(old, new)| {
                    format!("{}/{}", new.map_or("tau", |new| &names[new]), names[old])
                });
                pairs.collect::<Vec<_>>().join(", ")
            }
        }
    }
}
