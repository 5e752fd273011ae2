//! Two systems as the rows and columns of a table of positions. Its moves are never stored.
//!
//! A row or a column is a class of bisimilar states. The columns are sorted by falling number of
//! moves, and their moves are kept in *layers*: all first ones, then all second ones, and so on. So
//! the moves of a layer belong to neighbouring columns, and a whole row is worked out by loops over
//! plain arrays.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::game::{Phase, Position, Problem, Side};
use crate::index::{Id, IdVec, Interner, define_id};
use crate::lts::{LabelId, Letter, Modality, StateId, Successor, bisimilarity};
use crate::number::Value;

define_id! {
    /// The number of a label among those of one [`Axis`].
    AxisLabelId
}
define_id!(PhaseId);

/// A table of weights may have this many entries however few the positions are.
const FEW_LABEL_PAIRS: usize = 1 << 16;

/// This many worths are worked out at once. On single floats, WebAssembly takes the greater of two by
/// a branch, which mostly goes wrong.
pub const LANES: usize = 4;

pub struct Product {
    pub problem: Arc<Problem>,
    /// The phases in which the play goes on. Each has a table of its own.
    phases: Interner<PhaseId, Phase>,
    pub left: Axis,
    pub right: Axis,
    /// The targets of the moves of all columns, layer by layer, padded to a multiple of [`LANES`].
    pub targets: Vec<u32>,
    /// The label of each move in `targets`.
    pub labels: Vec<AxisLabelId>,
    pub layers: Vec<Range<usize>>,
    /// The places in `targets` of the moves that can answer but not challenge.
    pub no_challenges: Vec<usize>,
}

/// The classes of one system.
pub struct Axis {
    /// The class of each state that can be reached.
    class_of: IdVec<StateId, usize>,
    pub moves: Vec<Vec<Edge>>,
    labels: Interner<AxisLabelId, LabelId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Edge {
    pub label: AxisLabelId,
    pub to: u32,
    pub is_challenge: bool,
    pub is_answer: bool,
}

impl Product {
    /// Lays out the product, unless it would not fit the budget or most pairs of states have labels
    /// of their own.
    pub fn new(problem: &Arc<Problem>, bytes_per_cell: usize) -> Option<Self> {
        let left = Axis::new(problem, Side::Left);
        let right = Axis::new(problem, Side::Right);
        let pairs = left.moves.len().checked_mul(right.moves.len())?;
        let label_pairs = left.labels.len().checked_mul(right.labels.len())?;
        if label_pairs > FEW_LABEL_PAIRS.max(pairs / 8) {
            return None;
        }
        let phases = phases(problem, problem.budget().cells(bytes_per_cell) / pairs)?;
        let mut layered = Vec::<Edge>::new();
        let mut layers = Vec::new();
        for place in 0..right.moves[0].len() {
            let start = layered.len();
            layered.extend(right.moves.iter().map_while(|moves| moves.get(place)));
            layers.push(start..layered.len());
        }
        let no_challenges =
            (0..layered.len()).filter(|&place| !layered[place].is_challenge).collect();
        if let Some(&filler) = layered.first() {
            layered.resize(layered.len().next_multiple_of(LANES), filler);
        }
        let (targets, labels) = layered.iter().map(|edge| (edge.to, edge.label)).unzip();
        let problem = Arc::clone(problem);
        Some(Self { problem, phases, left, right, targets, labels, layers, no_challenges })
    }

    /// The number of cells, including the last row, which stands for a play that is over.
    pub fn cell_count(&self) -> usize {
        self.row(Phase::Over, 0).end
    }

    pub fn width(&self) -> usize {
        self.right.moves.len()
    }

    #[inline]
    pub fn row(&self, phase: Phase, class: usize) -> Range<usize> {
        let height = self.left.moves.len();
        let row = match self.phases.find(&phase) {
            Some(phase) => phase.index() * height + class,
            None => self.phases.len() * height,
        };
        row * self.width()..(row + 1) * self.width()
    }

    pub fn cell(&self, at: Position) -> usize {
        self.row(at.phase, self.left.class_of[at.left]).start + self.right.class_of[at.right]
    }

    /// The phase and the left class of each row but the last. Moves tend to lead to later ones, so
    /// those come first.
    pub fn rows(&self) -> impl Iterator<Item = (Phase, usize)> {
        let classes = || (0..self.left.moves.len()).rev();
        self.phases.iter().rev().flat_map(move |&phase| classes().map(move |class| (phase, class)))
    }

    /// For each left label, the weights against all right ones.
    pub fn weights(&self) -> Vec<Value> {
        let pairs =
            self.left.labels.iter().flat_map(|&x| self.right.labels.iter().map(move |&y| [x, y]));
        let letters = pairs.map(|pair| pair.map(|label| Letter::of(label, Modality::Must)));
        letters.map(|letters| self.problem.weights.between(letters)).collect()
    }

    /// The places of one left label among the [weights](Self::weights).
    pub fn weights_of(&self, left: AxisLabelId) -> Range<usize> {
        let count = self.right.labels.len();
        left.index() * count..(left.index() + 1) * count
    }

    /// The place of a left and a right letter among the [weights](Self::weights), if each can be
    /// played.
    pub fn weight_of(&self, [left, right]: [Letter; 2]) -> Option<usize> {
        let weights = self.weights_of(self.left.labels.find(&left.label())?);
        Some(weights.start + self.right.labels.find(&right.label())?.index())
    }
}

impl Axis {
    fn new(problem: &Problem, side: Side) -> Self {
        let moves = problem.moves(side);
        let system = moves.transitions();
        let ([classes], _) = bisimilarity([system], &mut |letter, _| letter.into());
        let is_first =
            |&state: &StateId| classes.of(state).is_some_and(|it| it.representative == state);
        let distinct_moves = |state| {
            let mut seen = FxHashSet::default();
            let all = moves.with_roles(state);
            let is_new = |(step, ..): &(Successor, bool, bool)| {
                seen.insert((step.letter, classes.representative(step.to)))
            };
            (state, Vec::from_iter(all.filter(is_new)))
        };
        let mut members =
            Vec::from_iter(system.successors.keys().filter(is_first).map(distinct_moves));
        if side == Side::Right {
            members.sort_by_key(|(_, moves)| Reverse(moves.len()));
        }

        let mut numbers = IdVec::filled(system.state_count(), 0);
        for (number, &(state, _)) in members.iter().enumerate() {
            numbers[state] = number;
        }
        let class_of: IdVec<_, _> =
            numbers.ids().map(|state| numbers[classes.representative(state)]).collect();
        let mut labels = Interner::default();
        let mut edge = |(step, is_challenge, is_answer): (Successor, bool, bool)| Edge {
            label: labels.intern(step.letter.label()),
            to: class_of[step.to] as u32,
            is_challenge,
            is_answer,
        };
        let moves =
            members.into_iter().map(|(_, moves)| moves.into_iter().map(&mut edge).collect());
        let moves = moves.collect();
        Self { class_of, moves, labels }
    }
}

/// The phases in which the play goes on, unless there are more than `most`.
fn phases(problem: &Problem, most: usize) -> Option<Interner<PhaseId, Phase>> {
    let game = problem.options.game;
    let mut phases = Interner::default();
    phases.intern(game.opening());
    let mut done = 0;
    while let Some(&phase) = phases.get(done).filter(|_| done <= most) {
        for (_, next) in game.sides(phase).filter(|&(_, next)| next != Phase::Over) {
            phases.intern(next);
        }
        done += 1;
    }
    (phases.len() <= most).then_some(phases)
}
