//! The game that the worker keeps solved, with what it was made of.

use ltsdist::document::Document;
use ltsdist::unstable::comparison::{self, Kind, Solution};
use ltsdist::unstable::explain::DrawnMove;
use ltsdist::unstable::game::{Move, Player};
use ltsdist::unstable::play::Contest;
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{ChoiceError, Limit, Lts, Options, Play, Side, WeakMove};
use ltsdist_protocol::explanation::Witness;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::Refusal;

/// A linear game gets one part in this many of the budget until it is chosen, so that one that
/// explodes does not keep the others waiting.
const LINEAR_SHARE: usize = 40;

pub struct CurrentGame {
    /// The number by which requests name this game.
    pub id: u64,
    pub left: Lts,
    pub right: Lts,
    pub options: Options,
    pub solution: Solution,
    /// The solutions under other options, while their intervals are tightened stage by stage.
    pub searches: Vec<(Options, Solution)>,
    /// The witness is kept once it has been asked for, as it is sent with the table of every round.
    pub witness: Option<Witness>,
}

impl CurrentGame {
    pub fn new(mut document: Document, request: &Request) -> Result<Self, Refusal> {
        document.settings.max_positions = request.max_positions;
        if let Some([left, right]) = request.start {
            document.left.initial = Some(left);
            document.right.initial = Some(right);
        }
        let system = |side| {
            document
                .drawing(side)
                .to_lts_under(&document.settings)
                .map_err(|_| Refusal::Unfinished(side))
        };
        let left = system(Side::Left)?;
        let right = system(Side::Right)?;
        let options = document.settings;
        let solution = comparison::compare(&left, &right, &options)?;
        let id = request.game;
        Ok(Self { id, left, right, options, solution, searches: Vec::new(), witness: None })
    }

    /// Does the work that the `topic` needs on any interval, and tells whether more could be done.
    pub fn tighten_for(&mut self, topic: &Topic) -> bool {
        let stage = match topic {
            Topic::Play { prefix, stage, .. } if *prefix == PlayPrefix::default() => *stage,
            Topic::Explanation(Question::Spectrum { .. } | Question::Pairs) => 0,
            _ => LAST_STAGE,
        };
        self.solution.tighten(stage)
    }

    /// A move as the page draws it. `weak` is what the engine gives with the move if there are
    /// silent steps.
    pub fn drawn(&self, id: Move, weak: Option<&WeakMove>) -> DrawnMove {
        DrawnMove::new(id.side().pick(&self.left, &self.right), &self.options, id, weak)
    }

    /// Solves the same systems under other `options`.
    pub fn solve_under(&self, options: &Options) -> Result<Solution, Limit> {
        let mut options = options.clone();
        if Kind::of(&options) == Kind::Linear && options.game != self.options.game {
            options.max_positions /= LINEAR_SHARE;
        }
        comparison::solve(&self.left, &self.right, &options)
    }

    /// The complete rounds, and the contest if a person has had a say in them.
    pub fn play(&mut self, prefix: &PlayPrefix) -> Result<(Play, Option<Contest>), Refusal> {
        let PlayPrefix { people, moves } = prefix;
        let solution = &mut self.solution;
        if people.is_empty() && moves.is_empty() {
            return Ok((solution.play()?, None));
        }
        let mut contest = replay(solution, moves, people)?;
        if people.is_empty() {
            // Whoever watches has chosen the moves of both.
            let chosen = replay(solution, moves, &[Player::Maximizer, Player::Minimizer])?;
            contest = Contest { mistakes: chosen.mistakes, latest: chosen.latest, ..contest };
        }
        Ok((contest.play.clone(), Some(contest)))
    }
}

/// A link may hold any moves, and only those count that are legal.
fn replay(solution: &mut Solution, moves: &[Move], people: &[Player]) -> Result<Contest, Refusal> {
    let mut contest = solution.contest(moves, people);
    if let Err(ChoiceError::Illegal(index)) = contest {
        contest = solution.contest(&moves[..index], people);
    }
    contest.map_err(|error| match error {
        ChoiceError::Limit(limit) => limit.into(),
        error => Refusal::Failure(error.to_string()),
    })
}
