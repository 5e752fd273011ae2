//! A play in which a person takes one role or both, and the optimal strategy takes the rest.

use dashu_base::Abs;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use crate::game::arena::PositionId;
use crate::{Choice, ChoiceError, Move, Play, Player, Round, Solution, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contest {
    /// The moves that were given, and those that the computer added.
    pub moves: Vec<Move>,
    /// The rounds that are complete.
    pub play: Play,
    /// A round that has only its challenge yet. Its weight means nothing.
    pub pending: Option<Round>,
    /// What the person can do now.
    pub choices: Vec<Choice>,
    pub mistakes: Vec<Mistake>,
    /// Once the play has ended or closed a cycle.
    pub utility: Option<Value>,
}

/// A move that is worth less to its player than another.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// An index into [`Contest::moves`].
    pub index: usize,
    pub worth: Value,
    pub better: Choice,
    /// The difference between the two worths.
    pub cost: Value,
}

/// Replays `moves`, and lets the computer go on until it is the turn of one of `people`.
pub fn contest(
    solution: &mut Solution,
    moves: &[Move],
    people: &[Player],
) -> Result<Contest, ChoiceError> {
    let game = solution.whole()?;
    let mut contest = Contest::default();
    let mut walk = game.walk_from(PositionId::default());
    let mut seen = FxHashMap::default();
    loop {
        if let (Some(at), None) = (&walk.at, walk.pending) {
            let here = (contest.play.stem.len(), walk.tally.clone());
            if let Some((start, earlier)) = seen.insert(game.landmark(at)?, here) {
                contest.play.cycle = contest.play.stem.split_off(start);
                contest.utility = Some(walk.tally.repeating_since(&earlier));
                return Ok(contest);
            }
        }
        let choices = game.choices_in(&walk)?;
        let Some(best) = choices.iter().find(|choice| choice.preferred) else {
            if let Some((_, unanswerable)) = walk.pending {
                contest.play.stem.push(unanswerable.round(None));
                walk = game.after_round(&walk, None);
            }
            contest.utility = Some(walk.tally.utility(Value::ZERO));
            return Ok(contest);
        };

        let index = contest.moves.len();
        if index >= moves.len() && people.contains(&Player::of_move(index)) {
            let pending = walk.pending.map(|(_, challenge)| challenge.round(None));
            return Ok(Contest { pending, choices, ..contest });
        }
        let step = moves.get(index).copied().unwrap_or(best.step);
        let illegal = || ChoiceError::Illegal(index);
        let worth = choices.iter().find(|c| c.step == step).ok_or_else(illegal)?.worth.clone();
        if worth != best.worth {
            let gap = |(a, b): (&RBig, &RBig)| Value::of((a - b).abs());
            let cost = worth.finite().zip(best.worth.finite()).map_or(Value::INFINITY, gap);
            contest.mistakes.push(Mistake { index, worth, better: best.clone(), cost });
        }
        contest.play.stem.extend(game.step(&mut walk, step).ok_or_else(illegal)?);
        contest.moves.push(step);
    }
}
