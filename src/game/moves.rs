//! Which moves a state has: its transitions or, with silent steps, its weak moves. In a
//! specification only some of them count in a round, by the side of the challenge.

use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::side::Side;
use crate::budget::{Budget, Overrun};
use crate::index::{Groups, IdVec};
use crate::lts::{Adjacency, Letter, Modality, Saturation, StateId, Successor};

/// Past this many weak moves, those of further states are found again each time.
const MAX_REMEMBERED: usize = 1 << 23;

/// The moves of one system.
#[derive(Debug)]
pub struct Moves {
    side: Side,
    source: Source,
}

#[derive(Debug)]
enum Source {
    Listed(Adjacency),
    Weak(Box<WeakMoves>),
}

/// Weak moves are found when they are first needed.
#[derive(Debug)]
struct WeakMoves {
    saturation: Saturation,
    known: IdVec<StateId, OnceLock<Vec<Successor>>>,
    known_count: AtomicUsize,
}

impl Moves {
    /// The moves of two systems. One silent step in either gives every state an empty move.
    pub fn of([left, right]: [Adjacency; 2]) -> [Self; 2] {
        let is_weak =
            |system: &Adjacency| system.successors.items().iter().any(|step| step.is_silent());
        let moves = if is_weak(&left) || is_weak(&right) { Self::weak } else { Self::given };
        [moves(Side::Left, left), moves(Side::Right, right)]
    }

    /// Takes each successor in the `system` for a move.
    pub fn given(side: Side, system: Adjacency) -> Self {
        Self { side, source: Source::Listed(system) }
    }

    pub fn weak(side: Side, system: Adjacency) -> Self {
        let weak = WeakMoves {
            known: IdVec::filled(system.state_count(), OnceLock::new()),
            known_count: AtomicUsize::new(0),
            saturation: Saturation::new(system),
        };
        Self { side, source: Source::Weak(Box::new(weak)) }
    }

    pub fn are_weak(&self) -> bool {
        matches!(self.source, Source::Weak(_))
    }

    /// The transitions that the moves are made of. States that are bisimilar by these transitions
    /// have equivalent moves.
    pub fn transitions(&self) -> &Adjacency {
        match &self.source {
            Source::Listed(system) => system,
            Source::Weak(weak) => &weak.saturation.system,
        }
    }

    /// The maximizer's moves. An empty one never helps her, so it is not among them.
    #[inline]
    pub fn challenges(&self, from: StateId) -> impl Iterator<Item = Successor> {
        let moves = self.all(from, modality_of_round(self.side));
        moves.filter(move |&step| !is_empty(from, step))
    }

    /// The minimizer's moves against a challenge with this letter, whatever they weigh. A silent
    /// move answers a silent one, and no other.
    #[inline]
    pub fn answers(&self, from: StateId, challenge: Letter) -> impl Iterator<Item = Successor> {
        let moves = self.all(from, modality_of_round(self.side.other()));
        moves.filter(move |step| step.is_silent() == challenge.is_silent())
    }

    /// Every move, with whether it can be a challenge and whether it can be an answer.
    pub fn with_roles(&self, from: StateId) -> impl Iterator<Item = (Successor, bool, bool)> {
        let [own, other] = [self.side, self.side.other()].map(modality_of_round);
        self.all(from, Modality::May).map(move |step| {
            (step, step.letter.is(own) && !is_empty(from, step), step.letter.is(other))
        })
    }

    /// The targets of those [answers](Self::answers) from several states whose letter is `allowed`.
    /// They may repeat.
    pub fn targets(
        &self,
        from: &[StateId],
        challenge: Letter,
        allowed: impl Fn(Letter) -> bool,
    ) -> Vec<StateId> {
        self.targets_in_round(self.side.other(), from, challenge, allowed)
    }

    /// The targets of either player's moves from several states whose letter is `allowed`, in a
    /// round whose challenge is on this `side`.
    pub fn targets_in_round(
        &self,
        side: Side,
        from: &[StateId],
        challenge: Letter,
        allowed: impl Fn(Letter) -> bool,
    ) -> Vec<StateId> {
        let modality = modality_of_round(side);
        match &self.source {
            Source::Listed(system) => {
                let mut targets = Vec::with_capacity(2 * from.len());
                for &state in from {
                    for step in &system.successors[state] {
                        let fits =
                            step.letter.is(modality) && step.is_silent() == challenge.is_silent();
                        // A branch here would be mispredicted half of the time.
                        let count = targets.len() + usize::from(fits & allowed(step.letter));
                        targets.push(step.to);
                        targets.truncate(count);
                    }
                }
                targets
            }
            Source::Weak(weak) if !challenge.is_silent() => {
                weak.saturation.after_visible(from, modality, allowed)
            }
            Source::Weak(weak) if allowed(challenge) => {
                weak.saturation.closure(from.iter().copied(), modality)
            }
            Source::Weak(_) => Vec::new(),
        }
    }

    /// The transitions that make up a move.
    pub fn steps(&self, from: StateId, step: Successor) -> Vec<Successor> {
        match &self.source {
            Source::Listed(_) => vec![step],
            Source::Weak(weak) => weak.saturation.steps(from, step),
        }
    }

    /// How many moves all states have together.
    pub fn count(&self) -> usize {
        self.transitions()
            .successors
            .keys()
            .map(|state| self.all(state, Modality::May).count())
            .sum()
    }

    /// The moves of all states at once.
    pub fn listed(&self, budget: Budget) -> Result<Cow<'_, Adjacency>, Overrun> {
        let system = self.transitions();
        let Source::Weak(weak) = &self.source else { return Ok(Cow::Borrowed(system)) };
        let mut successors = Groups::default();
        for state in system.successors.keys() {
            successors.push(weak.saturation.moves(state));
            budget.check(0, successors.items().len())?;
        }
        Ok(Cow::Owned(Adjacency { initial: system.initial, successors }))
    }

    #[inline]
    fn all(&self, from: StateId, modality: Modality) -> impl Iterator<Item = Successor> {
        let moves = match &self.source {
            Source::Listed(system) => Cow::Borrowed(&system.successors[from]),
            Source::Weak(weak) => weak.of(from),
        };
        let moves = (0..moves.len()).map(move |place| moves[place]);
        moves.filter(move |step| step.letter.is(modality))
    }
}

#[inline(always)]
fn is_empty(from: StateId, step: Successor) -> bool {
    step.is_silent() && step.to == from
}

/// The left system refines the right one. So what the left may do, the right must allow, and what
/// the right must do, the left must do too.
#[inline(always)]
fn modality_of_round(challenged: Side) -> Modality {
    challenged.pick(Modality::May, Modality::Must)
}

impl WeakMoves {
    fn of(&self, state: StateId) -> Cow<'_, [Successor]> {
        if let Some(known) = self.known[state].get() {
            return Cow::Borrowed(known);
        }
        let moves = self.saturation.moves(state);
        if self.known_count.load(Ordering::Relaxed) > MAX_REMEMBERED {
            return Cow::Owned(moves);
        }
        self.known_count.fetch_add(moves.len(), Ordering::Relaxed);
        Cow::Borrowed(self.known[state].get_or_init(|| moves))
    }
}
