//! Sums up a play in which a person takes part.

use std::cmp::Ordering;

use ltsdist::Value;
use ltsdist::unstable::explain::Number;
use ltsdist::unstable::game::Player;
use ltsdist::unstable::play::{self};
use ltsdist_protocol::contest::{Choice, ChoiceGroup, Contest, Decision, Mistake};

use super::game::CurrentGame;

pub fn summarize(game: &CurrentGame, contest: &play::Contest, distance: &Value) -> Contest {
    let decision = |decision: &play::Decision| Decision {
        drawn: decision.step.map(|id| game.drawn(id, decision.weak_move.as_ref())),
        worth: Number::new(&decision.worth),
    };
    let mistake = |mistake: &play::Mistake| Mistake {
        index: mistake.index,
        round: mistake.round,
        player: mistake.player,
        made: decision(&mistake.made),
        better: decision(&mistake.better),
        cost: Number::new(&mistake.cost()),
    };
    let groups = contest.choices.chunk_by(have_one_weak_label);
    Contest {
        moves: contest.moves.clone(),
        choices: groups.map(|choices| group(game, choices)).collect(),
        has_unknown_worths: contest.has_unknown_worths,
        mistakes: contest.mistakes.iter().map(mistake).collect(),
        latest: contest.latest,
        utility: contest.utility.as_ref().map(Number::new),
        is_distance_achieved: contest.utility.as_ref() == Some(distance),
        loser_by_cycling: loser_by_cycling(contest, distance)
            .filter(|_| game.solution.interval().is_none()),
    }
}

fn have_one_weak_label(a: &play::Choice, b: &play::Choice) -> bool {
    let weak_moves = a.weak_move.as_ref().zip(b.weak_move.as_ref());
    let are_steps = [a, b].iter().all(|choice| choice.step.transition().is_some());
    are_steps
        && a.step.side() == b.step.side()
        && weak_moves.is_some_and(|(a, b)| a.label == b.label)
}

fn group(game: &CurrentGame, choices: &[play::Choice]) -> ChoiceGroup {
    let first = &choices[0];
    let worths = choices.iter().map(|choice| &choice.worth);
    let best = if first.player == Player::Minimizer { worths.min() } else { worths.max() };
    let choice = |choice: &play::Choice| Choice {
        drawn: game.drawn(choice.step, choice.weak_move.as_ref()),
        worth: Number::new(&choice.worth),
    };
    ChoiceGroup {
        player: first.player,
        worth: Number::new(best.unwrap_or(&first.worth)),
        moves: choices.iter().map(choice).collect(),
    }
}

/// The player who has lost by going round a cycle forever, although no single move of it was a
/// mistake.
fn loser_by_cycling(contest: &play::Contest, distance: &Value) -> Option<Player> {
    let utility = contest.utility.as_ref().filter(|_| !contest.has_unjudged_moves)?;
    let worth = match contest.mistakes.last() {
        Some(mistake) if mistake.round >= contest.play.stem.len() => return None,
        Some(mistake) => &mistake.made.worth,
        None => distance,
    };
    match utility.cmp(worth) {
        Ordering::Less => Some(Player::Maximizer),
        Ordering::Equal => None,
        Ordering::Greater => Some(Player::Minimizer),
    }
}
