//! Which part of the worker responds to what.

use ltsdist::Limit;
use ltsdist::document::Document;
use ltsdist::unstable::comparison::Kind;
use ltsdist_protocol::play::UnrolledPlay;
use ltsdist_protocol::request::{Question, Request, Topic};
use ltsdist_protocol::response::{Explanation, Refusal, Response};

use super::game::CurrentGame;
use super::{explanation, graph, play, spectrum};

/// Solves the game of `document` for this one request, and keeps nothing. It needs no browser.
pub fn solve_and_respond(document: Document, request: &Request) -> Result<Response, Refusal> {
    respond(&mut CurrentGame::new(document, request)?, &request.topic)
}

pub fn respond(game: &mut CurrentGame, topic: &Topic) -> Result<Response, Refusal> {
    let is_tightening = game.tighten_for(topic);
    Ok(match topic {
        Topic::Play { prefix, bound, .. } => {
            let play = play::unroll(game, prefix, bound.as_ref())?;
            Response::Play(UnrolledPlay { is_tightening, ..play }.into())
        }
        Topic::Explanation(question) => Response::Explanation(explain(game, question)?.into()),
    })
}

fn explain(game: &mut CurrentGame, question: &Question) -> Result<Explanation, Limit> {
    let is_about_positions = matches!(
        question,
        Question::Graph { .. } | Question::Steps { .. } | Question::BestMoves { .. }
    );
    // A linear game has no positions, and is explained by its subset construction.
    match Kind::of(&game.options) {
        Kind::Linear if is_about_positions => {
            return explanation::subsets(game).map(Explanation::Subsets);
        }
        Kind::Sums if is_about_positions => {
            return explanation::sums(game).map(Explanation::Subsets);
        }
        _ => {}
    }
    Ok(match question {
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
