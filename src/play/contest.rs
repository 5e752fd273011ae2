//! A play in which people take either role, both or none, and the strategies take the rest.

use std::ops::Range;

use dashu_base::Abs;
use rustc_hash::FxHashMap;

use super::choice::{Choice, ChoiceError};
use super::partial_play::{Candidate, Candidates, PartialPlay, Transcript};
use crate::game::{Limit, Move, Play, Player, Round, Tally, WeakMove};
use crate::number::Value;

/// A person is offered only this many cycles to repeat: the shortest, and any that is best.
const MAX_REPEATS: usize = 3;

/// How far a play with people has got, and what they have done wrong.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contest {
    /// The moves that were given, and those that the computer added.
    pub moves: Vec<Move>,
    /// The rounds that are complete.
    pub play: Play,
    /// The rounds that have only their challenge. Their weights mean nothing.
    pub pending: Vec<Round>,
    /// The index of the latest move that a person chose.
    pub latest: Option<usize>,
    /// What a person can do now. It is empty once the play is over.
    pub choices: Vec<Choice>,
    /// The mistakes, in the order in which they were made.
    pub mistakes: Vec<Mistake>,
    /// What the play is worth, once it has ended or closed a cycle.
    pub utility: Option<Value>,
    /// The rounds whose challenges the maximizer has said that she will repeat forever.
    pub repeated: Option<Range<usize>>,
    /// Whether the worths of the choices are only lower bounds.
    pub has_unknown_worths: bool,
    /// Whether a person has moved where worths were unknown. Such a move may be a mistake too.
    pub has_unjudged_moves: bool,
}

/// A decision that is worth less to its player than another.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// An index into [`Contest::moves`].
    pub index: usize,
    /// The round that the move belongs to.
    pub round: usize,
    /// Who made the mistake.
    pub player: Player,
    /// What the player did.
    pub made: Decision,
    /// What the optimal strategy does.
    pub better: Decision,
}

/// A move, or the end of a path.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    /// `None` means that the maximizer ends her path.
    pub step: Option<Move>,
    /// With silent steps, what the move is made of.
    pub weak_move: Option<WeakMove>,
    /// The utility of the whole play, if both play optimally after the decision.
    pub worth: Value,
}

impl Mistake {
    /// The difference between the worths of the two decisions.
    pub fn cost(&self) -> Value {
        match (self.made.worth.finite(), self.better.worth.finite()) {
            (Some(made), Some(better)) => Value::of((made - better).abs()),
            _ => Value::INFINITY,
        }
    }
}

/// The play in which both players follow their strategies.
pub fn optimal(play: Box<dyn PartialPlay + '_>) -> Result<Play, Limit> {
    match run(play, &[], &[]) {
        Ok(contest) => Ok(contest.play),
        Err(ChoiceError::Limit(limit)) => Err(limit),
        Err(ChoiceError::Illegal(_)) => unreachable!("no move was given"),
    }
}

/// Replays the `given` moves, and lets the strategies go on until one of the `people` has to move.
pub fn contest(
    play: Box<dyn PartialPlay + '_>,
    given: &[Move],
    people: &[Player],
) -> Result<Contest, ChoiceError> {
    let options = play.problem().options.clone();
    let mut contest = run(play, given, people)?;
    if contest.choices.is_empty() {
        contest.utility = Some(Tally::of_play(&contest.play, &options));
    }
    Ok(contest)
}

fn run(
    mut play: Box<dyn PartialPlay + '_>,
    given: &[Move],
    people: &[Player],
) -> Result<Contest, ChoiceError> {
    let max_rounds = play.problem().options.max_positions;
    let mut contest = Contest::default();
    let mut visits = FxHashMap::default();
    let mut cycle_start = None;
    while !play.turn().is_empty() {
        if let Some((visit, round)) = play.visit()? {
            // Two short cycles of states can make one very long cycle of pairs.
            if round > max_rounds {
                return Err(Limit::Positions(max_rounds).into());
            }
            cycle_start = visits.insert(visit, round);
            if cycle_start.is_some() {
                break;
            }
        }
        let index = contest.moves.len();
        if let Some(&step) = given.get(index) {
            contest.judge(play.as_mut(), people, step)?;
            if !play.make(step)? {
                return Err(ChoiceError::Illegal(index));
            }
            contest.moves.push(step);
        } else if !contest.move_or_offer(play.as_mut(), people)? {
            if contest.choices.is_empty() {
                play.finish();
            }
            break;
        }
    }
    let Transcript { mut play, mut pending, repeated } = play.into_transcript();
    if let Some(start) = cycle_start {
        play.cycle = play.stem.split_off(start);
        pending.clear();
    }
    Ok(Contest { play, pending, repeated, ..contest })
}

impl Contest {
    /// Lets the computer move, and tells whether it has. It has not if nobody can move, or if a
    /// person has to choose.
    fn move_or_offer(
        &mut self,
        play: &mut dyn PartialPlay,
        people: &[Player],
    ) -> Result<bool, Limit> {
        let count = self.moves.len();
        for &player in play.turn() {
            let is_person = people.contains(&player);
            if !is_person && self.choices.is_empty() {
                play.move_optimally(player, &mut self.moves)?;
                if self.moves.len() > count {
                    return Ok(true);
                }
                continue;
            }
            let Candidates { mut all, are_exact, .. } = play.candidates(player)?;
            // A person ends a path by calling for the computer's answer, so that is offered too.
            all.retain(|candidate| is_person || candidate.preferred);
            drop_long_cycles(&mut all);
            self.has_unknown_worths |= !are_exact && !all.is_empty();
            self.choices.extend(all.iter().map(|it| Choice::new(play.problem(), player, it)));
        }
        Ok(false)
    }

    /// Notes what people have decided by the next move. The first answer to a path holds two
    /// decisions: that the maximizer ends the path, and how the minimizer answers.
    fn judge(
        &mut self,
        play: &mut dyn PartialPlay,
        people: &[Player],
        step: Move,
    ) -> Result<(), Limit> {
        let turn = play.turn();
        for (place, &player) in turn.iter().enumerate() {
            if people.contains(&player) {
                let own = play.candidates(player)?;
                let next = turn.get(place + 1).map(|&next| play.candidates(next)).transpose()?;
                self.judge_decision(play, player, &own, next.as_ref(), step);
            }
            if player == play.player_of(step) {
                break;
            }
        }
        Ok(())
    }

    /// The `player` has made one of their `own` moves, or has left the turn to the `next` player.
    fn judge_decision(
        &mut self,
        play: &dyn PartialPlay,
        player: Player,
        own: &Candidates,
        next: Option<&Candidates>,
        step: Move,
    ) {
        if own.all.is_empty() {
            return;
        }
        let index = self.moves.len();
        self.latest = Some(index);
        if !own.are_exact || next.is_some_and(|next| !next.are_exact) {
            self.has_unjudged_moves = true;
            return;
        }
        let decision = |candidate: Option<&Candidate>| match candidate {
            Some(candidate) => {
                let Choice { step, weak_move, worth, .. } =
                    Choice::new(play.problem(), player, candidate);
                Some(Decision { step: Some(step), weak_move, worth })
            }
            None => {
                let reply = next?.all.iter().find(|reply| reply.preferred)?;
                Some(Decision { step: None, weak_move: None, worth: reply.worth.clone() })
            }
        };
        if let Some(made) = decision(own.all.iter().find(|candidate| candidate.id == step))
            && let Some(better) = decision(own.all.iter().find(|candidate| candidate.preferred))
            && made.worth != better.worth
        {
            self.mistakes.push(Mistake { index, round: own.round, player, made, better });
        }
    }
}

/// Keeps at most [`MAX_REPEATS`] moves that repeat a cycle. They are listed from the longest on.
fn drop_long_cycles(candidates: &mut Vec<Candidate>) {
    let repeats = |candidate: &Candidate| matches!(candidate.id, Move::Repeat { .. });
    let mut surplus =
        candidates.iter().filter(|it| repeats(it)).count().saturating_sub(MAX_REPEATS);
    candidates.retain(|candidate| {
        let is_dropped = surplus > 0 && repeats(candidate) && !candidate.preferred;
        surplus -= usize::from(is_dropped);
        !is_dropped
    });
}
