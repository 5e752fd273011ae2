//! The games that a course names, and what tells each from the one before it.

use ltsdist::Game;
use ltsdist::document::Document;
use ltsdist_protocol::values::{Gain, Power};

use super::names::move_name;
use super::phrase::Phrase::{self, Maximizer, Plain};

/// What the maximizer does in one of the named games.
pub fn about_named_game(game: Game) -> &'static str {
    match game.depth() {
        None => "The maximizer switches sides freely",
        Some(2..) => "The maximizer may switch sides once",
        _ if game.is_linear() => "The maximizer shows a whole path first",
        _ if game.has_ready_move() => "The maximizer may end with one move on the right",
        _ => "The maximizer shows one move at a time",
    }
}

pub fn about_gain(Gain { power, first_use }: &Gain, document: &Document) -> Vec<Phrase> {
    let (gained, used) = match power {
        Power::Adapting => ("The maximizer gains by seeing each answer before her next move", ""),
        Power::ReadyMove => ("The maximizer gains a last challenge on the right", "it is"),
        Power::OneSwitch => {
            ("The maximizer gains by playing on after she has switched", "she switches with")
        }
        Power::MoreSwitches => ("The maximizer gains by switching again", "she comes back with"),
    };
    match first_use {
        Some((round, made)) => vec![
            Plain(format!("{gained}: in round {round} {used} ")),
            Maximizer(move_name(document, made)),
            Plain(".".into()),
        ],
        None => vec![Plain(format!("{gained}."))],
    }
}
