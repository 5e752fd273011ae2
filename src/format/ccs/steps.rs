//! The operational rules of CCS. A handshake weighs the sum of its two halves, and is
//! optional if either is.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::program::Program;
use super::terms::{Action, Channels, List, NameId, Polarity, Term, TermId};
use crate::index::{Id, sorted_set};

/// How many steps of subterms may be derived in all. It bounds time and memory alike.
const MAX_WORK: usize = 2_000_000;
/// How many operators and definitions may stand between a state and its actions.
pub const MAX_DEPTH: usize = 500;

pub type Step = (Action, TermId);

pub enum Stop {
    Unguarded(NameId),
    TooDeep,
    TooLarge,
}

pub struct Stepper<'p, 'a> {
    pub program: &'p mut Program<'a>,
    /// The constant that each body of a definition stands for.
    constants: FxHashMap<TermId, NameId>,
    /// The steps of each subterm, as states share most of them. `None` marks a term whose steps are
    /// being derived.
    known: FxHashMap<TermId, Option<Rc<[Step]>>>,
    /// The definitions that are being unfolded, the innermost last.
    unfolding: Vec<NameId>,
    /// Whether a process recurs within a static operator, which then may pile up around it.
    has_static_recursion: bool,
    work: usize,
}

impl<'p, 'a> Stepper<'p, 'a> {
    pub fn new(program: &'p mut Program<'a>, has_static_recursion: bool) -> Self {
        let mut constants = FxHashMap::default();
        for &name in &program.processes {
            constants.entry(program.definitions[&name].body).or_insert(name);
        }
        let (known, unfolding) = Default::default();
        Self { program, constants, known, unfolding, has_static_recursion, work: 0 }
    }

    /// The steps of `term`, each once.
    pub fn distinct_steps(&mut self, term: TermId) -> Result<Vec<Step>, Stop> {
        let mut seen = FxHashSet::default();
        Ok(self.steps(term, 0)?.iter().copied().filter(|&step| seen.insert(step)).collect())
    }

    fn steps(&mut self, term: TermId, depth: usize) -> Result<Rc<[Step]>, Stop> {
        match self.known.get(&term) {
            Some(Some(steps)) => return Ok(steps.clone()),
            // Only a definition can lead back to a term.
            Some(None) => return Err(Stop::Unguarded(self.unfolding.pop().unwrap_or_default())),
            None if depth == MAX_DEPTH => return Err(Stop::TooDeep),
            None => self.known.insert(term, None),
        };
        let steps: Rc<[Step]> = self.derive(term, depth + 1)?.into();
        self.spend(1 + steps.len())?;
        self.known.insert(term, Some(steps.clone()));
        Ok(steps)
    }

    fn derive(&mut self, term: TermId, depth: usize) -> Result<Vec<Step>, Stop> {
        Ok(match self.program.terms.get(term) {
            Term::Nil => Vec::new(),
            Term::Prefix(action, next) => vec![(action, next)],
            Term::Constant(name) => {
                self.unfolding.push(name);
                let steps = self.steps(self.program.definitions[&name].body, depth)?;
                self.unfolding.pop();
                steps.to_vec()
            }
            Term::Choice(left, right) => {
                [self.steps(left, depth)?, self.steps(right, depth)?].concat()
            }
            Term::Parallel(left, right) => {
                let lefts = self.steps(left, depth)?;
                let rights = self.steps(right, depth)?;
                let mut steps = self.wrap(&lefts, &|next| Term::Parallel(next, right));
                steps.extend(self.wrap(&rights, &|next| Term::Parallel(left, next)));
                steps.retain(|(action, _)| action.polarity != Polarity::Exit);
                steps.extend(self.handshakes(&lefts, &rights)?);
                steps
            }
            Term::Sequence(first, second) => {
                let firsts = self.steps(first, depth)?;
                let mut steps = self.wrap(&firsts, &|next| Term::Sequence(next, second));
                for step in &mut steps {
                    if step.0.polarity == Polarity::Exit {
                        *step = (step.0.hidden(), second);
                    }
                }
                steps
            }
            Term::Restriction(inner, channels) => {
                let mut steps = self.steps(inner, depth)?.to_vec();
                self.spend(steps.len() / 8)?;
                steps.retain(|&(action, _)| !self.is_restricted(channels, action));
                self.wrap(&steps, &|next| Term::Restriction(next, channels))
            }
            Term::Relabelling(inner, channels) => {
                let mut steps = self.steps(inner, depth)?.to_vec();
                for (action, _) in &mut steps {
                    *action = self.relabelled(channels, *action);
                }
                self.wrap(&steps, &|next| Term::Relabelling(next, channels))
            }
        })
    }

    fn wrap(&mut self, steps: &[Step], context: &dyn Fn(TermId) -> Term) -> Vec<Step> {
        steps.iter().map(|&(action, next)| (action, self.compose(context(next)))).collect()
    }

    /// A component that is back at its definition goes by its name again. Otherwise `C | D` and
    /// `Cell[f] | D` would be two states where `C = Cell[f]`.
    fn compose(&mut self, term: Term) -> TermId {
        if self.has_static_recursion
            && let Some(inner) = self.equivalent_subterm(term)
        {
            return inner;
        }
        let terms = &mut self.program.terms;
        let id = terms.add(term);
        match self.constants.get(&id) {
            Some(&name) if terms.get(id) == term => terms.add(Term::Constant(name)),
            _ => id,
        }
    }

    /// The term within some restrictions and relabellings of `term` that together have no effect.
    /// `P[b/a][b/a]` behaves as `P[b/a]`. There are only finitely many effects, so this keeps
    /// `P = a.(P[b/a])` finite.
    fn equivalent_subterm(&mut self, mut term: Term) -> Option<TermId> {
        let mut layers = Vec::new();
        while let Term::Restriction(inner, channels) | Term::Relabelling(inner, channels) = term {
            layers.push((matches!(term, Term::Restriction(..)), channels, inner));
            term = self.program.terms.get(inner);
        }
        if layers.len() < 2 {
            return None;
        }
        // One new name stands for all the channels that no layer mentions.
        let mentioned = layers.iter().flat_map(|&(_, channels, _)| self.list(channels));
        let other = NameId::new(self.program.terms.names.len());
        let channels = sorted_set(mentioned.map(|&(channel, _)| channel).chain([other]).collect());
        let polarities = [Polarity::Input, Polarity::BangOutput, Polarity::Exit];
        let actions = channels.into_iter().flat_map(|channel| {
            polarities.map(|polarity| Action { channel: Some(channel), polarity, ..Action::TAU })
        });

        // The effect of a subterm is what it makes of each action of the process in the middle.
        let mut effect: Vec<Option<Action>> = actions.map(Some).collect();
        let mut subterms = Vec::new();
        for &(is_restriction, channels, inner) in layers.iter().rev() {
            subterms.push((inner, effect.clone()));
            for action in &mut effect {
                *action = if is_restriction {
                    action.filter(|&action| !self.is_restricted(channels, action))
                } else {
                    action.map(|action| self.relabelled(channels, action))
                };
            }
            self.work += effect.len();
            if self.work > MAX_WORK {
                return None;
            }
        }
        subterms.into_iter().find(|(_, earlier)| *earlier == effect).map(|(inner, _)| inner)
    }

    fn handshakes(&mut self, lefts: &[Step], rights: &[Step]) -> Result<Vec<Step>, Stop> {
        // Comparing two actions costs far less than deriving a step.
        self.spend(lefts.len().saturating_mul(rights.len()) / 64)?;
        let mut steps = Vec::new();
        for &(one, left) in lefts.iter().filter(|(action, _)| action.channel.is_some()) {
            let fits =
                |other: &Action| other.channel == one.channel && other.polarity.meets(one.polarity);
            for &(other, right) in rights.iter().filter(|(other, _)| fits(other)) {
                let weights = &mut self.program.terms.weights;
                let mut cost = 1;
                let weight = match (one.weight, other.weight) {
                    (Some(x), Some(y)) => {
                        let sum = weights[x].1.plus(&weights[y].1);
                        let spelling = sum.to_string();
                        cost += spelling.len();
                        Some(weights.intern((spelling, sum)))
                    }
                    (x, y) => x.or(y),
                };
                let action = if one.polarity == Polarity::Exit { one } else { one.hidden() };
                let action = Action { weight, is_may: one.is_may || other.is_may, ..action };
                steps.push((action, self.compose(Term::Parallel(left, right))));
                self.spend(cost)?;
            }
        }
        Ok(steps)
    }

    fn is_restricted(&self, channels: Channels, action: Action) -> bool {
        let is_listed = self.look_up(channels, action).is_some();
        let is_internal = action.channel.is_none() || action.polarity == Polarity::Exit;
        !is_internal && is_listed != matches!(channels, Channels::AllBut(_))
    }

    fn relabelled(&self, channels: Channels, action: Action) -> Action {
        match self.look_up(channels, action) {
            // equiv.io's `\hide{a}` leaves `a!` visible.
            _ if action.polarity == Polarity::BangOutput => action,
            Some(None) => action.hidden(),
            Some(channel) => Action { channel, ..action },
            None => action,
        }
    }

    /// The entry of `channels` for the channel of `action`, if there is one. In a relabelling it is
    /// the new name.
    fn look_up(&self, channels: Channels, action: Action) -> Option<Option<NameId>> {
        let list = self.list(channels);
        let index = list.binary_search_by_key(&action.channel?, |&(channel, _)| channel).ok()?;
        Some(list[index].1)
    }

    fn list(&self, channels: Channels) -> &List {
        &self.program.terms.lists[match channels {
            Channels::Listed(list) | Channels::AllBut(list) => list,
            Channels::Named(name) => self.program.lists[&name],
        }]
    }

    fn spend(&mut self, work: usize) -> Result<(), Stop> {
        self.work += work;
        if self.work > MAX_WORK { Err(Stop::TooLarge) } else { Ok(()) }
    }
}
