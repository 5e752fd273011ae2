//! Two systems under the rules of one game.

use std::sync::Arc;

use super::limit::Limit;
use super::moves::Moves;
use super::options::Options;
use super::position::{Challenge, Position};
use super::round::{Move, Round, WeakMove};
use super::rules::{Game, Phase};
use super::side::Side;
use super::weights::Weights;
use crate::budget::Budget;
use crate::index::Id;
use crate::lts::{Alphabet, Label, Letter, Lts, StateId, Successor};
use crate::number::Value;

#[derive(Clone, Debug)]
pub struct Problem {
    /// The two systems, as the user gave them.
    pub systems: Arc<[Lts; 2]>,
    pub options: Options,
    pub weights: Arc<Weights>,
    moves: Arc<[Moves; 2]>,
}

impl Problem {
    pub fn new(left: &Lts, right: &Lts, options: &Options) -> Result<Arc<Self>, Limit> {
        for (side, system) in Side::BOTH.into_iter().zip([left, right]) {
            if let Some(number) =
                system.first_transition_with(|label| options.check(label).is_err())
            {
                return Err(Limit::Unreadable(side, number));
            }
        }
        let (alphabet, systems) = Alphabet::of([left, right], |label| {
            let (modality, label) = options.read(label);
            (modality, Some(label).filter(|label| !options.hides(label)))
        });
        Ok(Arc::new(Self {
            systems: Arc::new([left.clone(), right.clone()]),
            options: options.clone(),
            weights: Arc::new(Weights::new(alphabet, options)),
            moves: Arc::new(Moves::of(systems)),
        }))
    }

    /// This game on quotients of the systems. It is for solvers: its states and moves are not the
    /// user's, so none of its rounds may be shown.
    pub fn on_quotients(&self, moves: [Moves; 2]) -> Arc<Self> {
        Arc::new(Self { moves: Arc::new(moves), ..self.clone() })
    }

    /// These systems and weights under the rules of another game.
    pub fn with_game(&self, game: Game) -> Arc<Self> {
        Arc::new(Self { options: Options { game, ..self.options.clone() }, ..self.clone() })
    }

    pub fn system(&self, side: Side) -> &Lts {
        &self.systems[side.index()]
    }

    pub fn moves(&self, side: Side) -> &Moves {
        &self.moves[side.index()]
    }

    pub fn has_silent_steps(&self) -> bool {
        self.moves.iter().any(Moves::are_weak)
    }

    /// The budget that is left for the game beside the two systems.
    pub fn budget(&self) -> Budget {
        /// A state or a transition takes about this much in all the copies and classes that are
        /// made.
        const BYTES: usize = 96;
        let size = |system: &Lts| system.state_count() + system.edges.len();
        let size = self.systems.iter().map(size).sum::<usize>();
        self.options.budget().beside(size.saturating_mul(BYTES))
    }

    pub fn state_counts(&self) -> [usize; 2] {
        self.moves.each_ref().map(|moves| moves.transitions().state_count())
    }

    pub fn pair_count(&self) -> usize {
        let [left, right] = self.state_counts();
        left.saturating_mul(right)
    }

    pub fn start(&self) -> Position {
        self.start_at(self.moves.each_ref().map(|moves| moves.transitions().initial))
    }

    /// The first position of a play from other states than the initial ones.
    pub fn start_at(&self, states: [StateId; 2]) -> Position {
        Position::new(states, self.options.game.opening())
    }

    #[inline]
    pub fn challenges(&self, position: Position) -> impl Iterator<Item = Challenge> {
        self.options.game.sides(position.phase).flat_map(move |(side, next_phase)| {
            let [hers, his] = side.orient(position.states());
            let steps = self.moves(side).challenges(hers);
            steps.map(move |step| Challenge { side, hers, his, step, next_phase })
        })
    }

    /// The minimizer's answers to a challenge, also those of infinite weight.
    #[inline]
    pub fn answers(&self, to: Challenge) -> impl Iterator<Item = Successor> {
        self.moves(to.side.other()).answers(to.his, to.step.letter)
    }

    #[inline]
    pub fn finite_answers(&self, to: Challenge) -> impl Iterator<Item = Successor> {
        self.answers(to).filter(move |&answer| self.is_finite(to, answer))
    }

    /// The challenge that a move makes at a position, if the move is legal there.
    pub fn challenge_named(&self, at: Position, step: Move) -> Option<Challenge> {
        self.challenges(at).find(|challenge| challenge.as_move() == step)
    }

    /// The answer that a move gives to a challenge, if the move is legal there.
    pub fn answer_named(&self, to: Challenge, step: Move) -> Option<Successor> {
        self.answers(to).find(|&answer| to.answered_by(answer) == step)
    }

    /// The minimizer's choice if all his answers weigh ∞.
    pub fn closest_answer(&self, to: Challenge) -> Option<Successor> {
        self.answers(to).min_by_key(|&answer| self.difference(to, answer))
    }

    /// Where a round leads. All ready moves share one last position, whose states mean nothing.
    #[inline]
    pub fn target(&self, challenge: Challenge, answer: Successor) -> Position {
        match challenge.next_phase {
            Phase::Over => Position { phase: Phase::Over, ..self.start() },
            phase => Position::new(challenge.side.orient([challenge.step.to, answer.to]), phase),
        }
    }

    pub fn weight(&self, challenge: Challenge, answer: Successor) -> Value {
        self.weights.between(letters(challenge, answer))
    }

    #[inline]
    pub fn is_finite(&self, challenge: Challenge, answer: Successor) -> bool {
        self.weights.is_finite(letters(challenge, answer))
    }

    /// How far apart the two labels of a round are. This only breaks ties.
    pub fn difference(&self, challenge: Challenge, answer: Successor) -> Value {
        self.weights.difference(letters(challenge, answer))
    }

    /// A round as the user sees it. Without an answer it weighs ∞.
    pub fn round(&self, challenge: Challenge, answer: Option<Successor>) -> Round {
        let Challenge { side, hers, his, step, next_phase } = challenge;
        let weak_challenge = self.weak_move(side, hers, step);
        let weak_answer = answer.and_then(|answer| self.weak_move(side.other(), his, answer));
        Round {
            side,
            challenge: step.number as usize,
            answer: answer.map(|answer| answer.number as usize),
            weight: answer.map_or(Value::INFINITY, |answer| self.weight(challenge, answer)),
            ready: next_phase == Phase::Over,
            path: None,
            weak_moves: weak_challenge.into_iter().chain(weak_answer).collect(),
        }
    }

    /// The label of a move, as the user spelled it.
    pub fn label(&self, side: Side, from: StateId, step: Successor) -> Option<Label> {
        match self.weak_move(side, from, step) {
            Some(weak) => Some(weak.label),
            None => Some(self.system(side).transition(step.number as usize)?.label.clone()),
        }
    }

    /// With silent steps, a move in the user's own transitions.
    pub fn weak_move(&self, side: Side, from: StateId, step: Successor) -> Option<WeakMove> {
        if !self.options.is_weak() {
            return None;
        }
        let steps = self.moves(side).steps(from, step);
        let visible = steps.iter().find(|step| !step.is_silent());
        let visible = visible.and_then(|step| self.system(side).transition(step.number as usize));
        Some(WeakMove {
            from: from.index(),
            label: visible.map_or_else(Label::tau, |transition| transition.label.clone()),
            to: step.to.index(),
            steps: steps.iter().map(|step| step.number as usize).collect(),
        })
    }
}

/// The left and the right letter of a round.
#[inline]
pub(super) fn letters(challenge: Challenge, answer: Successor) -> [Letter; 2] {
    challenge.side.orient([challenge.step.letter, answer.letter])
}
