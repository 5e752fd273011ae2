//! The solver's steps in terms of the game graph, each with what it changed and why.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::moves::DrawnMove;
use super::number::Number;
use super::worth::{Equation, Worth};
use crate::comparison::Solution;
use crate::game::arena::{Answer, AnswerId, ChallengeId, PositionId};
use crate::game::{Distance, Limit, Phase, Player, Reduction, Scope};
use crate::index::Id;
use crate::number::Value;
use crate::solve::{ArenaStrategy, Entry, Event, Journal, solve_arena};
use crate::strategy::Situation;

/// The journal grows with the square of the game, and nobody steps through a larger one.
const MAX_POSITIONS: usize = 500;
/// A step gives the reasons for this many positions, those nearest to the first.
const MAX_REASONS: usize = 16;

/// One step of a solver.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// What it did.
    pub event: Event<Number>,
    /// The ids of positions with the values found for them. For a bound these are leads.
    pub findings: Vec<(usize, Number)>,
    /// For an improvement, the ids of the challenge and the answer now played at each position.
    pub rounds: Vec<(usize, usize)>,
    /// A reason for each of the first positions that the step changed.
    pub reasons: Vec<Reason>,
    /// How many changed positions have no reason listed.
    pub unlisted: usize,
}

/// Why a step changed one position.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    /// The left and the right state.
    pub states: [usize; 2],
    /// What the rules remember there.
    pub phase: Phase,
    /// The maximizer's challenge at the position, after the step.
    pub challenge: DrawnMove,
    /// The rest of the reason.
    pub cause: Cause,
}

/// What a [`Reason`] says about its challenge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    /// No answer to the challenge has a finite weight.
    Unanswerable,
    /// Even the minimizer's best answer leads into an earlier layer, or along a drift.
    Forced(DrawnMove),
    /// The minimizer's best answer has this weight. The weight is the threshold, or else the answer
    /// leads to where the threshold is forced.
    Costly(DrawnMove, Number),
    /// From the first lead, the challenge forces a lead as great as the second.
    Breaks(Number, Number),
    /// The challenge is the maximizer's first guess, and this answer is the minimizer's.
    Guessed(DrawnMove),
    /// The player of the step has given up one move for another.
    Switched(Box<Switch>),
}

/// Two moves, and the two numbers that decided between them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Switch {
    /// The old move and the new one.
    pub moves: [DrawnMove; 2],
    /// What each was worth by the values before the step. A challenge counts as its best answer.
    pub worths: [Equation; 2],
    /// The gain of both moves, if it is equal under the limit average. The worths are then biases.
    pub equal_gain: Option<Number>,
}

/// Runs the solver again and notes what it does, unless the game is too large to follow.
pub fn steps(solution: &Solution) -> Result<Option<Vec<Step>>, Limit> {
    let problem = solution.problem();
    let scope = Scope { budget: problem.budget().capped(MAX_POSITIONS), ..Scope::whole(problem) };
    let Ok(game) = Reduction::new(problem, scope) else { return Ok(None) };
    let mut journal = Journal::recording();
    let strategy = solve_arena(&game.arena, &problem.options, &mut journal)?;
    let mut reader = Reader { game: &game, strategy, numbers: FxHashMap::default() };
    let entries = journal.into_entries();
    let mut steps = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        let previous = entries[..index].last().filter(|previous| !previous.profile.is_empty());
        steps.push(reader.step(entry, previous)?);
    }
    Ok(Some(steps))
}

/// Reads a journal in the moves of the systems.
struct Reader<'a> {
    game: &'a Reduction,
    /// What the solver found in the end. Only an improvement is ever revised.
    strategy: Box<dyn ArenaStrategy>,
    /// Most findings recur from step to step, and spelling one is slow.
    numbers: FxHashMap<Value, Number>,
}

impl Reader<'_> {
    /// Reads one `entry`. `previous` is the improvement before it, if there is one.
    fn step(&mut self, entry: &Entry, previous: Option<&Entry>) -> Result<Step, Limit> {
        let is_changed = |(at, _): &&(PositionId, Value)| match (&entry.event, previous) {
            (Event::BoundHolds(..), _) => false,
            (Event::Improvement(_), None) => entry.profile[*at].is_some(),
            (Event::Improvement(Player::Minimizer), Some(old)) => {
                entry.profile[*at] != old.profile[*at]
            }
            (Event::Improvement(Player::Maximizer), Some(old)) => {
                let challenge = |entry: &Entry| entry.profile[*at].map(|(challenge, _)| challenge);
                challenge(entry) != challenge(old)
            }
            _ => true,
        };
        let changed = Vec::from_iter(entry.findings.iter().filter(is_changed));
        let mut reasons = Vec::new();
        for (at, finding) in changed.iter().take(MAX_REASONS) {
            reasons.extend(match entry.event {
                Event::Improvement(player) => self.improvement(*at, player, entry, previous),
                _ => self.settlement(*at, &entry.event, finding)?,
            });
        }

        let mut spelled = |value: &Value| {
            self.numbers.entry(value.clone()).or_insert_with(|| Number::new(value)).clone()
        };
        let findings =
            entry.findings.iter().map(|(at, value)| (at.index(), spelled(value))).collect();
        let played = entry.profile.iter().flatten();
        let ids = |&(challenge, answer): &(ChallengeId, Answer)| {
            Some((challenge.index(), self.answer_id(challenge, answer)?.index()))
        };
        Ok(Step {
            event: entry.event.clone().map(|value| Number::new(&value)),
            findings,
            rounds: played.filter_map(ids).collect(),
            unlisted: changed.len() - reasons.len(),
            reasons,
        })
    }

    fn settlement(
        &mut self,
        position: PositionId,
        event: &Event<Value>,
        finding: &Value,
    ) -> Result<Option<Reason>, Limit> {
        let lead = finding.finite().filter(|_| matches!(event, Event::BoundFails(..)));
        let at = Situation::with_lead(position, lead.cloned().unwrap_or_default());
        let Some(challenge) = self.strategy.challenge(&at)? else { return Ok(None) };
        let answer = self.strategy.answer(&at, challenge)?;
        let made = answer.and_then(|answer| self.answer(position, challenge, answer));
        let cause = match (event, answer.zip(made)) {
            (_, None) => Cause::Unanswerable,
            (Event::BoundFails(..), _) => {
                Cause::Breaks(Number::new(finding), Number::new(&self.strategy.value(&at)?))
            }
            (Event::Threshold(_), Some((answer, made))) => {
                Cause::Costly(made, Number::new(&Value::of(self.game.arena.weight(answer).clone())))
            }
            (_, Some((_, made))) => Cause::Forced(made),
        };
        Ok(self.reason(position, challenge, cause))
    }

    fn improvement(
        &self,
        at: PositionId,
        player: Player,
        entry: &Entry,
        previous: Option<&Entry>,
    ) -> Option<Reason> {
        let named =
            |(challenge, answer)| self.answer(at, challenge, self.answer_id(challenge, answer)?);
        let new @ (challenge, _) = entry.profile[at]?;
        let Some(previous) = previous else {
            return self.reason(at, challenge, Cause::Guessed(named(new)?));
        };
        let old = previous.profile[at]?;
        let moves = match player {
            Player::Maximizer => [self.challenge(at, old.0)?, self.challenge(at, challenge)?],
            Player::Minimizer => [named(old)?, named(new)?],
        };
        let weigh = |&answer: &Answer| self.weigh(answer, previous);
        let before = weigh(&old.1)?;
        let answers = self.game.arena.answers_of(challenge).iter().filter_map(weigh);
        let after = answers.min_by_key(|(worth, bias)| {
            (worth.value.clone(), bias.as_ref().map(|bias| bias.value.clone()))
        })?;

        let is_tie = before.0.value == after.0.value;
        let equal_gain = is_tie.then(|| Number::new(&before.0.value));
        let worths = [before, after].map(|(worth, bias)| bias.filter(|_| is_tie).unwrap_or(worth));
        let switch = Switch { moves, worths: worths.map(Worth::written), equal_gain };
        self.reason(at, challenge, Cause::Switched(switch.into()))
    }

    /// The worth and any bias of an answer by the values of `entry`, unless it leads to ∞.
    fn weigh(&self, answer: Answer, entry: &Entry) -> Option<(Worth, Option<Worth>)> {
        let options = &self.game.problem.options;
        let place = entry.findings.binary_search_by_key(&answer.target, |&(at, _)| at).ok()?;
        let weight = Value::of(self.game.arena.weights[answer.weight].clone());
        let rest = &entry.findings[place].1;
        let has_bias = options.distance == Distance::LimitAverage;
        let bias = has_bias.then(|| Worth::bias(&weight, rest, &entry.biases[place]));
        Some((Worth::of(options, &Situation::at(()), &weight, rest), bias))
    }

    fn reason(&self, at: PositionId, challenge: ChallengeId, cause: Cause) -> Option<Reason> {
        let position = self.game.positions[at];
        let states = position.states().map(Id::index);
        Some(Reason {
            states,
            phase: position.phase,
            challenge: self.challenge(at, challenge)?,
            cause,
        })
    }

    fn challenge(&self, at: PositionId, id: ChallengeId) -> Option<DrawnMove> {
        let (_, challenge) = self.game.challenges(at).find(|&(own, _)| own == id)?;
        Some(DrawnMove::challenge(&self.game.problem, challenge))
    }

    fn answer(&self, at: PositionId, to: ChallengeId, id: AnswerId) -> Option<DrawnMove> {
        let (_, challenge) = self.game.challenges(at).find(|&(own, _)| own == to)?;
        let (_, answer) = self.game.answers(to, challenge).find(|&(own, _)| own == id)?;
        Some(DrawnMove::answer(&self.game.problem, challenge, answer))
    }

    fn answer_id(&self, challenge: ChallengeId, answer: Answer) -> Option<AnswerId> {
        self.game.arena.answers_to(challenge).find(|&id| self.game.arena.answers[id] == answer)
    }
}
