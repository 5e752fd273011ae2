//! What a person is told about their own play.

use ltsdist::document::Document;
use ltsdist::explain::Player;

use super::contest::{Contest, Mistake};
use super::narration::in_full;
use super::{Phrase, Story, describe};

use Phrase::{Plain, Verdict};

/// The outcome, if there is one, and the latest mistake. Where the distance is a secret, there is
/// only the utility.
pub fn feedback(story: &Story, document: &Document, is_secret: bool) -> Vec<Phrase> {
    let Some(contest) = &story.contest else { return Vec::new() };
    let mut phrases = Vec::new();
    if let Some(utility) = &contest.utility {
        let distance = match contest.is_distance_achieved {
            _ if is_secret => String::new(),
            true => ", which is the distance".into(),
            false => format!("; the distance is {}", in_full(&story.value)),
        };
        phrases.push(Verdict(format!("This play’s utility is {}{distance}. ", in_full(utility))));
    }
    if let (Some(player), false) = (contest.staller, is_secret) {
        let name = player.name();
        phrases.push(Plain(format!(
            "Each lap keeps the worth, but the {name} loses it by never leaving the cycle."
        )));
    } else if let (Some(mistake), false) = (contest.mistakes.last(), is_secret) {
        phrases.extend(blame(mistake, contest, document));
    }
    phrases
}

fn blame(mistake: &Mistake, contest: &Contest, document: &Document) -> [Phrase; 4] {
    let Mistake { index, worth, better, cost } = mistake;
    let player = Player::of_move(*index);
    let phrase = if player == Player::Maximizer { Phrase::Maximizer } else { Phrase::Minimizer };
    let [worth, best, cost] = [worth, &better.worth, cost].map(|number| number.headline());
    [
        phrase(describe(contest.moves[*index], document)),
        Plain(format!(
            " in round {} was a mistake that costs {cost}: it is worth {worth}, and ",
            index / 2
        )),
        phrase(describe(better.step, document)),
        Plain(format!(" is worth {best}.")),
    ]
}
