//! Which part of the worker responds to what.

use ltsdist::Limit;
use ltsdist::document::Document;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

use super::game::SolvedGame;
use super::{explanation, graph, play, spectrum};

/// Solves the game of `document` for this one request, and keeps nothing. It needs no browser.
pub fn solve_and_respond(document: Document, request: &Request) -> Result<Response, Refusal> {
    respond(&mut SolvedGame::new(document, request)?, &request.topic)
}

pub fn respond(game: &mut SolvedGame, topic: &Topic) -> Result<Response, Refusal> {
    let is_tightening = game.tighten_for(topic);
    Ok(match topic {
        Topic::Play { prefix, bound, .. } => {
            let play = play::unroll(game, prefix, bound.as_ref())?;
            Response::Play(UnrolledPlay { is_tightening, ..play }.into())
        }
        Topic::Explanation(question) => Response::Explanation(explain(game, question)?.into()),
    })
}

fn explain(game: &mut SolvedGame, question: &Question) -> Result<Explanation, Limit> {
    Ok(match question {
        Question::Graph { .. } | Question::Steps { .. } | Question::BestMoves { .. }
            if game.options.bounding().is_some() =>
        {
            Explanation::Subsets(explanation::sums(game)?)
        }
        Question::Graph { .. } | Question::Steps { .. } if game.options.game.is_linear() => {
            Explanation::Subsets(explanation::subsets(game)?)
        }
        Question::Graph { moves, first, lead_rounds, unfolded } => {
            Explanation::Graph(graph::game_graph(game, moves, *first, *lead_rounds, unfolded)?)
        }
        Question::BestMoves { history } => match explanation::best_moves(game, history)? {
            Some(found) => Explanation::BestMoves(found.into()),
            None => Explanation::Subsets(explanation::subsets(game)?),
        },
        Question::Steps { unfolded } => Explanation::Steps(explanation::steps(game, unfolded)?),
        Question::Changes { varied } => Explanation::Changes(explanation::changes(game, *varied)?),
        Question::Spectrum { has_all_games, stage } => {
            Explanation::Spectrum(spectrum::spectrum(game, *has_all_games, *stage))
        }
        Question::Pairs => Explanation::Pairs(explanation::pairs(game)?),
    })
}
