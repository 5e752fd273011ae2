//! A solved game with what it was made of.

use ltsdist::document::Document;
use ltsdist::unstable::comparison;
use ltsdist::unstable::explain::DrawnMove;
use ltsdist::unstable::game::Player;
use ltsdist::unstable::play::Contest;
use ltsdist::unstable::solve::LAST_STAGE;
use ltsdist::{ChoiceError, Comparison, Limit, Lts, Move, Options, Play, Side, Solution, WeakMove};
use ltsdist_protocol::explanation::Witness;
use ltsdist_protocol::request::{PlayPrefix, Question, Request, Topic};
use ltsdist_protocol::response::Refusal;

/// A linear game gets one part in this many of the budget until it is chosen, so that one that
/// explodes does not keep the others waiting.
const LINEAR_SHARE: usize = 40;

pub struct SolvedGame {
    /// As in [`Request::game`].
    pub id: u64,
    pub left: Lts,
    pub right: Lts,
    pub options: Options,
    pub comparison: Comparison,
    /// Those under other options whose intervals are tightened stage by stage.
    pub searches: Vec<(Options, Comparison)>,
    /// Once it has been asked for, as it is sent with the table of every round.
    pub witness: Option<Witness>,
}

impl SolvedGame {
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
        let comparison = comparison::compare_loosely(&left, &right, &options)?;
        let id = request.game;
        Ok(Self { id, left, right, options, comparison, searches: Vec::new(), witness: None })
    }

    /// Does the work that the `topic` needs on any interval, and tells whether more could be done.
    pub fn tighten_for(&mut self, topic: &Topic) -> bool {
        let stage = match topic {
            Topic::Play { prefix, stage, .. } if *prefix == PlayPrefix::default() => *stage,
            Topic::Explanation(Question::Spectrum { .. } | Question::Pairs) => 0,
            _ => LAST_STAGE,
        };
        comparison::tighten(&mut self.comparison, stage)
    }

    /// Where the options have a bounding game, it is that game's.
    pub fn solution(&mut self) -> &mut Solution {
        comparison::solution(&mut self.comparison)
    }

    /// `weak` is what the engine gives with the move if there are silent steps.
    pub fn drawn(&self, id: Move, weak: Option<&WeakMove>) -> DrawnMove {
        DrawnMove::new(id.side.pick(&self.left, &self.right), &self.options, id, weak)
    }

    /// The same systems under other `options`, which have no bounding game.
    pub fn solve_under(&self, options: &Options) -> Result<Solution, Limit> {
        let mut options = options.clone();
        if options.game.is_linear() && options.game != self.options.game {
            options.max_positions /= LINEAR_SHARE;
        }
        ltsdist::solve(&self.left, &self.right, &options)
    }

    /// The complete rounds, and the contest if a person has had a say in them.
    pub fn play(&mut self, prefix: &PlayPrefix) -> Result<(Play, Option<Contest>), Refusal> {
        let PlayPrefix { people, moves } = prefix;
        let comparison = &mut self.comparison;
        if people.is_empty() && moves.is_empty() {
            return Ok((comparison::own_play(comparison)?, None));
        }
        let mut contest = replay(comparison, moves, people)?;
        if people.is_empty() {
            // Whoever watches has chosen the moves of both.
            let chosen = replay(comparison, moves, &[Player::Maximizer, Player::Minimizer])?;
            contest = Contest { mistakes: chosen.mistakes, latest: chosen.latest, ..contest };
        }
        Ok((contest.play.clone(), Some(contest)))
    }
}

/// A link may hold any moves, and only those count that are legal.
fn replay(
    comparison: &mut Comparison,
    moves: &[Move],
    people: &[Player],
) -> Result<Contest, Refusal> {
    let mut play = |moves| comparison::own_contest(comparison, moves, people);
    let mut contest = play(moves);
    if let Err(ChoiceError::Illegal(index)) = contest {
        contest = play(&moves[..index]);
    }
    contest.map_err(|error| match error {
        ChoiceError::Limit(limit) => limit.into(),
        error => Refusal::Failure(error.to_string()),
    })
}
