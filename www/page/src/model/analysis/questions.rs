//! What the user has chosen inside the tabs, and the question for the worker that follows from it.

use ltsdist::document::Document;
use ltsdist::unstable::explain::Parameter;
use ltsdist::unstable::game::Move;
use ltsdist::{Distance, Options};
use ltsdist_protocol::play::{Ending, UnrolledPlay};
use ltsdist_protocol::request::Question;
use serde::{Deserialize, Serialize};

use super::game::CurrentGame;

/// A view of a large drawing or game moves on with the play after this many rounds.
pub const ROUNDS_PER_EXCERPT: usize = 6;

/// A part of the tab Why. Links store it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Section {
    /// The max–min table or, in a linear game, the sets of states.
    #[default]
    Moves,
    Steps,
    Changes,
}

impl Section {
    /// The sections that these settings have. A linear game is not solved on a graph, so it has no
    /// steps to show.
    pub fn all(settings: &Options) -> &'static [Self] {
        if settings.game.is_linear() {
            &[Self::Moves, Self::Changes]
        } else {
            &[Self::Moves, Self::Steps, Self::Changes]
        }
    }
}

/// The choices inside the tabs that outlast a game.
#[derive(Default)]
pub struct TabChoices {
    pub section: Section,
    /// The number against which the distance is plotted.
    pub varied: Option<Parameter>,
    pub shows_all_games: bool,
}

impl TabChoices {
    /// Gives up what makes no sense in the `new` document. A plot outlasts the edit of a label.
    pub fn follow(&mut self, old: &Document, new: &Document) {
        self.varied.take_if(|varied| {
            let ends = |document: &Document| {
                let arrow = document.drawing(varied.side).transitions.get(varied.transition);
                arrow.map(|arrow| (arrow.from, arrow.to))
            };
            old.title != new.title || ends(old) != ends(new)
        });
        if !Section::all(&new.settings).contains(&self.section) {
            self.section = Section::default();
        }
    }

    pub fn why(&self, game: &CurrentGame, play: &UnrolledPlay, step: usize) -> Question {
        let is_linear = play.rounds.first().is_some_and(|round| round.path_start.is_some());
        match self.section {
            Section::Moves if is_linear => Question::BestMoves { history: Vec::new() },
            Section::Moves => {
                Question::BestMoves { history: moves_of(play, table_round(play, step)) }
            }
            Section::Steps => Question::Steps { unfolded: game.unfolded.clone() },
            Section::Changes => Question::Changes { varied: self.varied },
        }
    }
}

pub fn graph(game: &CurrentGame, play: &UnrolledPlay, step: usize) -> Question {
    let first = excerpt_start(play, step);
    let has_lead = game.document.settings.distance == Distance::MaxLead;
    Question::Graph {
        moves: moves_of(play, first + ROUNDS_PER_EXCERPT),
        first,
        lead_rounds: if has_lead { table_round(play, step) } else { 0 },
        unfolded: game.unfolded.clone(),
    }
}

/// The first of the rounds that an excerpt shows at `step`.
pub fn excerpt_start(play: &UnrolledPlay, step: usize) -> usize {
    let round = play.round(step).unwrap_or(0);
    round - round % ROUNDS_PER_EXCERPT
}

/// The round whose position the max–min table shows at `step`. A later lap counts as the first. The
/// round that ends a play leads to no position, so the table stays before it.
pub fn table_round(play: &UnrolledPlay, step: usize) -> usize {
    let round = play.completed(step);
    match (play.ending, play.rounds[..round].last()) {
        (Ending::Cycles { start, length }, _) if round >= start => start + (round - start) % length,
        (_, Some(last)) if last.is_ready || !last.weight.is_finite() => round - 1,
        _ => round,
    }
}

/// The challenges and the answers of the first `rounds`, in turn.
pub fn moves_of(play: &UnrolledPlay, rounds: usize) -> Vec<Move> {
    let rounds = play.rounds.iter().take(rounds);
    let moves = rounds.flat_map(|round| [Some(&round.challenge), round.answer.as_ref()]);
    moves.flatten().map(|made| made.id).collect()
}
