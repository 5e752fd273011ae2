//! What a person is told about their own play.

use ltsdist::document::Document;
use ltsdist_protocol::contest::{Decision, Mistake};
use ltsdist_protocol::play::{Ending, UnrolledPlay};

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
        phrases.extend(about_repetition(mistake, play).map(Plain));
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
            " in round {round} was a mistake that costs {cost}: it is worth {}, and ",
            made.worth,
        )),
        name(better, "ending the path"),
        Plain(format!(" is worth {}.", better.worth)),
    ]
}

/// A worth assumes optimal play after its move. But a mistake in the cycle is made again on every
/// lap, so the play can lose more than the mistake is said to cost.
fn about_repetition(mistake: &Mistake, play: &UnrolledPlay) -> Option<String> {
    let (Ending::Cycles { start, length }, Some(contest)) = (play.ending, &play.contest) else {
        return None;
    };
    let repeats = |mistake: &Mistake| {
        let is_step = mistake.made.drawn.as_ref().is_some_and(|it| it.id.transition().is_some());
        is_step && (start..start + length).contains(&mistake.round)
    };
    let is_alone = contest.mistakes.iter().filter(|other| repeats(other)).count() == 1;
    let total = contest.utility.as_ref()?.difference(&mistake.better.worth);
    repeats(mistake).then(|| match total.filter(|total| is_alone && *total != mistake.cost) {
        Some(total) => format!(" It repeats on every lap, which costs {total} in all."),
        None => " It repeats on every lap.".into(),
    })
}
