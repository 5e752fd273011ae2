//! What a person is told about their own play.

use ltsdist::document::Document;
use ltsdist_protocol::contest::{Decision, Mistake};
use ltsdist_protocol::play::UnrolledPlay;

use super::names::{in_full, move_name, subject};
use super::phrase::Phrase::{self, Conclusion, Plain};

/// The outcome, if there is one, and the latest mistake. Where the distance is hidden, there is
/// only the utility.
pub fn feedback(play: &UnrolledPlay, document: &Document, is_value_hidden: bool) -> Vec<Phrase> {
    let Some(contest) = &play.contest else { return Vec::new() };
    let mut phrases = Vec::new();
    if let Some(utility) = &contest.utility {
        let subject = subject(play);
        let distance = if is_value_hidden {
            String::new()
        } else if contest.is_distance_achieved {
            format!(", which is the {subject}")
        } else {
            format!("; the distance is {}", in_full(play.distance()))
        };
        let utility = in_full(utility);
        phrases.push(Conclusion(format!("This play’s utility is {utility}{distance}. ")));
    }
    if is_value_hidden {
        return phrases;
    }
    if let Some(player) = contest.loser_by_cycling {
        let name = player.name();
        phrases.push(Plain(format!(
            "Each lap keeps the worth, but the {name} loses it by never leaving the cycle."
        )));
    } else if let Some(mistake) = contest.mistakes.last() {
        phrases.extend(about_mistake(mistake, document));
    }
    phrases
}

fn about_mistake(mistake: &Mistake, document: &Document) -> [Phrase; 4] {
    let Mistake { round, player, made, better, cost, .. } = mistake;
    let name = |decision: &Decision, ending: &str| match &decision.drawn {
        Some(drawn) => Phrase::of(*player, move_name(document, drawn)),
        None => Phrase::of(*player, ending.into()),
    };
    [
        name(made, "Ending the path"),
        Plain(format!(
            " in round {round} was a mistake that costs {}: it is worth {}, and ",
            cost.headline(),
            made.worth.headline(),
        )),
        name(better, "ending the path"),
        Plain(format!(" is worth {}.", better.worth.headline())),
    ]
}
